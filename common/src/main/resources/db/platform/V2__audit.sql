CREATE TABLE audit (
    id     bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    at     timestamptz      NOT NULL DEFAULT now(),
    actor  text COLLATE "C" NOT NULL,
    action text             NOT NULL,
    kind   text             NOT NULL,
    target text COLLATE "C" NOT NULL,
    before text,
    after  text
);
CREATE INDEX audit_target ON audit (target);
CREATE INDEX audit_at ON audit (at);

-- Runs once for a statement, so that an import of a million rows is one more statement and not a million.
CREATE FUNCTION audit_statement() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $body$
DECLARE
    no_rows constant text := 'SELECT NULL::text, NULL::text, NULL::jsonb WHERE false';
BEGIN
    EXECUTE format($sql$
        INSERT INTO audit (actor, action, kind, target, before, after)
        SELECT coalesce(nullif(current_setting('swmi.actor', true), ''), 'database:' || session_user),
               CASE WHEN was.document IS NULL THEN 'CREATE' WHEN now.document IS NULL THEN 'DELETE' ELSE 'UPDATE' END,
               kind, target, was.document, now.document
        FROM (%s) AS was (kind, target, document) FULL JOIN (%s) AS now (kind, target, document) USING (kind, target)
        WHERE was.document IS DISTINCT FROM now.document$sql$,
        CASE TG_OP WHEN 'INSERT' THEN no_rows ELSE format('SELECT %s FROM old_rows', TG_ARGV[0]) END,
        CASE TG_OP WHEN 'DELETE' THEN no_rows ELSE format('SELECT %s FROM new_rows', TG_ARGV[0]) END);
    RETURN NULL;
END
$body$;

-- Audits a table. The other arguments are expressions over its row. The document holds no secret, and is null for a
-- row that stands for something deleted. Call it again to change them.
CREATE PROCEDURE audit_changes(audited regclass, kind text, target text, document text) LANGUAGE plpgsql AS $body$
DECLARE
    event text;
BEGIN
    FOREACH event IN ARRAY ARRAY['insert', 'update', 'delete'] LOOP
        EXECUTE format(
            'CREATE OR REPLACE TRIGGER audit_%1$s AFTER %1$s ON %2$s REFERENCING %3$s %4$s '
                || 'FOR EACH STATEMENT EXECUTE FUNCTION audit_statement(%5$L)',
            event,
            audited,
            CASE WHEN event <> 'insert' THEN 'OLD TABLE AS old_rows' END,
            CASE WHEN event <> 'delete' THEN 'NEW TABLE AS new_rows' END,
            format('(%s)::text, (%s)::text, (%s)::jsonb', kind, target, document));
    END LOOP;
END
$body$;

-- JSON may hold a NUL or half a surrogate pair, and jsonb may not.
CREATE FUNCTION as_jsonb(document text) RETURNS jsonb LANGUAGE sql IMMUTABLE
    RETURN regexp_replace(document, '\\u(0000|d[89a-f][0-9a-f]{2})', '\\ufffd', 'gi')::jsonb;
