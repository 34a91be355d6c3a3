SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET transaction_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA call_control;
CREATE SCHEMA ccbs;
CREATE SCHEMA emergency;
CREATE SCHEMA isi;
CREATE SCHEMA subscriber;
CREATE FUNCTION call_control.as_jsonb(document text) RETURNS jsonb
    LANGUAGE sql IMMUTABLE
    RETURN (regexp_replace(document, '\\u(0000|d[89a-f][0-9a-f]{2})'::text, '\\ufffd'::text, 'gi'::text))::jsonb;
CREATE PROCEDURE call_control.audit_changes(IN audited regclass, IN kind text, IN target text, IN document text)
    LANGUAGE plpgsql
    AS $_$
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
$_$;
CREATE FUNCTION call_control.audit_statement() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'call_control'
    AS $_$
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
$_$;
CREATE FUNCTION call_control.fail(reason text) RETURNS bigint
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION '%', reason;
END
$$;
CREATE FUNCTION ccbs.as_jsonb(document text) RETURNS jsonb
    LANGUAGE sql IMMUTABLE
    RETURN (regexp_replace(document, '\\u(0000|d[89a-f][0-9a-f]{2})'::text, '\\ufffd'::text, 'gi'::text))::jsonb;
CREATE PROCEDURE ccbs.audit_changes(IN audited regclass, IN kind text, IN target text, IN document text)
    LANGUAGE plpgsql
    AS $_$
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
$_$;
CREATE FUNCTION ccbs.audit_statement() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'ccbs'
    AS $_$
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
$_$;
CREATE FUNCTION ccbs.fail(reason text) RETURNS bigint
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION '%', reason;
END
$$;
CREATE FUNCTION emergency.as_jsonb(document text) RETURNS jsonb
    LANGUAGE sql IMMUTABLE
    RETURN (regexp_replace(document, '\\u(0000|d[89a-f][0-9a-f]{2})'::text, '\\ufffd'::text, 'gi'::text))::jsonb;
CREATE PROCEDURE emergency.audit_changes(IN audited regclass, IN kind text, IN target text, IN document text)
    LANGUAGE plpgsql
    AS $_$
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
$_$;
CREATE FUNCTION emergency.audit_statement() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'emergency'
    AS $_$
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
$_$;
CREATE FUNCTION emergency.fail(reason text) RETURNS bigint
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION '%', reason;
END
$$;
CREATE FUNCTION isi.as_jsonb(document text) RETURNS jsonb
    LANGUAGE sql IMMUTABLE
    RETURN (regexp_replace(document, '\\u(0000|d[89a-f][0-9a-f]{2})'::text, '\\ufffd'::text, 'gi'::text))::jsonb;
CREATE PROCEDURE isi.audit_changes(IN audited regclass, IN kind text, IN target text, IN document text)
    LANGUAGE plpgsql
    AS $_$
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
$_$;
CREATE FUNCTION isi.audit_statement() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'isi'
    AS $_$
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
$_$;
CREATE FUNCTION isi.fail(reason text) RETURNS bigint
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION '%', reason;
END
$$;
CREATE FUNCTION subscriber.as_jsonb(document text) RETURNS jsonb
    LANGUAGE sql IMMUTABLE
    RETURN (regexp_replace(document, '\\u(0000|d[89a-f][0-9a-f]{2})'::text, '\\ufffd'::text, 'gi'::text))::jsonb;
CREATE PROCEDURE subscriber.audit_changes(IN audited regclass, IN kind text, IN target text, IN document text)
    LANGUAGE plpgsql
    AS $_$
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
$_$;
CREATE FUNCTION subscriber.audit_statement() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'subscriber'
    AS $_$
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
$_$;
CREATE FUNCTION subscriber.fail(reason text) RETURNS bigint
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION '%', reason;
END
$$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE call_control.audit (
    id bigint NOT NULL,
    at timestamp with time zone DEFAULT now() NOT NULL,
    actor text NOT NULL COLLATE pg_catalog."C",
    action text NOT NULL,
    kind text NOT NULL,
    target text NOT NULL COLLATE pg_catalog."C",
    before text,
    after text
);
ALTER TABLE call_control.audit ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME call_control.audit_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE call_control.brew_ticket (
    nonce text NOT NULL,
    path_hash text NOT NULL,
    site text NOT NULL,
    version integer NOT NULL,
    issued_at timestamp with time zone NOT NULL,
    used boolean DEFAULT false NOT NULL
);
CREATE TABLE call_control.cell (
    id text NOT NULL,
    document text NOT NULL
);
CREATE TABLE call_control.elsewhere (
    id bigint NOT NULL,
    document text NOT NULL
);
CREATE TABLE call_control.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE call_control.inbox (
    topic text NOT NULL,
    topic_id text NOT NULL,
    next_offset bigint NOT NULL
);
CREATE TABLE call_control.kept_copy (
    id text NOT NULL,
    type text NOT NULL,
    document text NOT NULL
);
CREATE TABLE call_control.lease (
    only_row boolean DEFAULT true NOT NULL,
    epoch bigint NOT NULL,
    holder uuid,
    expires_at timestamp with time zone NOT NULL,
    address text,
    renewed_at timestamp with time zone DEFAULT now() NOT NULL,
    backend integer,
    CONSTRAINT lease_only_row_check CHECK (only_row)
);
CREATE TABLE call_control.live_call (
    id uuid NOT NULL,
    document text NOT NULL
)
WITH (fillfactor='50', vacuum_truncate=off, autovacuum_vacuum_cost_delay='0', autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='2000');
ALTER TABLE ONLY call_control.live_call ALTER COLUMN id SET STATISTICS 1;
ALTER TABLE ONLY call_control.live_call ALTER COLUMN document SET STATISTICS 0;
CREATE TABLE call_control.outbox (
    id bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    messages bytea NOT NULL
)
WITH (vacuum_truncate=off, autovacuum_vacuum_cost_delay='0', autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='500', toast_tuple_target='8160');
ALTER TABLE ONLY call_control.outbox ALTER COLUMN messages SET STATISTICS 0;
ALTER TABLE ONLY call_control.outbox ALTER COLUMN messages SET STORAGE EXTERNAL;
ALTER TABLE call_control.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME call_control.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE call_control.owned_topic (
    topic text NOT NULL,
    topic_id text NOT NULL
);
CREATE TABLE call_control.platform_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE call_control.policy (
    id text NOT NULL,
    document text NOT NULL
);
CREATE SEQUENCE call_control.stamp
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
CREATE TABLE call_control.profile (
    id bigint NOT NULL,
    type text NOT NULL,
    document text,
    stamp bigint DEFAULT nextval('call_control.stamp'::regclass) NOT NULL
);
CREATE TABLE call_control.registration (
    id bigint NOT NULL,
    document text,
    stamp bigint DEFAULT nextval('call_control.stamp'::regclass) NOT NULL
);
CREATE TABLE call_control.released_call (
    id uuid NOT NULL,
    calling bigint NOT NULL,
    called bigint NOT NULL,
    released_at timestamp with time zone NOT NULL,
    document text NOT NULL
)
WITH (toast_tuple_target='4096');
ALTER TABLE ONLY call_control.released_call ALTER COLUMN id SET STATISTICS 5;
ALTER TABLE ONLY call_control.released_call ALTER COLUMN calling SET STATISTICS 5;
ALTER TABLE ONLY call_control.released_call ALTER COLUMN called SET STATISTICS 5;
ALTER TABLE ONLY call_control.released_call ALTER COLUMN released_at SET STATISTICS 5;
ALTER TABLE ONLY call_control.released_call ALTER COLUMN document SET STATISTICS 0;
CREATE TABLE call_control.setup_key (
    key text NOT NULL,
    call_id uuid NOT NULL,
    fingerprint text NOT NULL
);
CREATE TABLE call_control.site (
    id text NOT NULL,
    document text NOT NULL
);
CREATE TABLE call_control.trunk (
    id text NOT NULL,
    document text NOT NULL
)
WITH (fillfactor='10');
CREATE TABLE call_control.watch (
    id uuid NOT NULL,
    document text NOT NULL
);
CREATE TABLE ccbs.audit (
    id bigint NOT NULL,
    at timestamp with time zone DEFAULT now() NOT NULL,
    actor text NOT NULL COLLATE pg_catalog."C",
    action text NOT NULL,
    kind text NOT NULL,
    target text NOT NULL COLLATE pg_catalog."C",
    before text,
    after text
);
ALTER TABLE ccbs.audit ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME ccbs.audit_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE ccbs.busy_call (
    id uuid NOT NULL,
    ended_at timestamp with time zone NOT NULL,
    document text NOT NULL
);
CREATE TABLE ccbs.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE ccbs.inbox (
    topic text NOT NULL,
    topic_id text NOT NULL,
    next_offset bigint NOT NULL
);
CREATE TABLE ccbs.lease (
    only_row boolean DEFAULT true NOT NULL,
    epoch bigint NOT NULL,
    holder uuid,
    expires_at timestamp with time zone NOT NULL,
    address text,
    renewed_at timestamp with time zone DEFAULT now() NOT NULL,
    backend integer,
    CONSTRAINT lease_only_row_check CHECK (only_row)
);
CREATE TABLE ccbs.outbox (
    id bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    messages bytea NOT NULL
)
WITH (vacuum_truncate=off, autovacuum_vacuum_cost_delay='0', autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='500', toast_tuple_target='8160');
ALTER TABLE ONLY ccbs.outbox ALTER COLUMN messages SET STATISTICS 0;
ALTER TABLE ONLY ccbs.outbox ALTER COLUMN messages SET STORAGE EXTERNAL;
ALTER TABLE ccbs.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME ccbs.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE ccbs.owned_topic (
    topic text NOT NULL,
    topic_id text NOT NULL
);
CREATE TABLE ccbs.platform_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE ccbs.policy (
    only_row boolean DEFAULT true NOT NULL,
    version bigint NOT NULL,
    document text NOT NULL,
    CONSTRAINT policy_only_row_check CHECK (only_row)
);
CREATE TABLE ccbs.radio_message (
    id uuid NOT NULL,
    ended_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE ccbs.request (
    id uuid NOT NULL,
    calling bigint NOT NULL,
    called bigint NOT NULL,
    state text NOT NULL,
    due_at timestamp with time zone,
    ended_at timestamp with time zone,
    document text NOT NULL
);
CREATE TABLE emergency.antenna (
    wlan boolean NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    version bigint NOT NULL,
    latitude double precision,
    longitude double precision
);
CREATE TABLE emergency.audit (
    id bigint NOT NULL,
    at timestamp with time zone DEFAULT now() NOT NULL,
    actor text NOT NULL COLLATE pg_catalog."C",
    action text NOT NULL,
    kind text NOT NULL,
    target text NOT NULL COLLATE pg_catalog."C",
    before text,
    after text
);
ALTER TABLE emergency.audit ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME emergency.audit_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE emergency.call_record (
    id uuid CONSTRAINT incident_id_not_null NOT NULL,
    at timestamp with time zone CONSTRAINT incident_at_not_null NOT NULL,
    caller text,
    psap text,
    body text CONSTRAINT incident_body_not_null NOT NULL
);
CREATE TABLE emergency.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE emergency.inbox (
    topic text NOT NULL,
    topic_id text NOT NULL,
    next_offset bigint NOT NULL
);
CREATE TABLE emergency.incident (
    id uuid NOT NULL,
    at timestamp with time zone NOT NULL,
    caller text,
    psap text,
    body text NOT NULL,
    device text
);
CREATE TABLE emergency.incident_alias (
    id uuid NOT NULL,
    incident uuid NOT NULL
);
CREATE TABLE emergency.last_report (
    caller text NOT NULL,
    at timestamp with time zone NOT NULL,
    body text NOT NULL
);
CREATE TABLE emergency.lease (
    only_row boolean DEFAULT true NOT NULL,
    epoch bigint NOT NULL,
    holder uuid,
    expires_at timestamp with time zone NOT NULL,
    address text,
    renewed_at timestamp with time zone DEFAULT now() NOT NULL,
    backend integer,
    CONSTRAINT lease_only_row_check CHECK (only_row)
);
CREATE TABLE emergency.number_table (
    mcc integer NOT NULL,
    version bigint NOT NULL,
    numbers text
);
CREATE TABLE emergency.outbox (
    id bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    messages bytea NOT NULL
)
WITH (vacuum_truncate=off, autovacuum_vacuum_cost_delay='0', autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='500', toast_tuple_target='8160');
ALTER TABLE ONLY emergency.outbox ALTER COLUMN messages SET STATISTICS 0;
ALTER TABLE ONLY emergency.outbox ALTER COLUMN messages SET STORAGE EXTERNAL;
ALTER TABLE emergency.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME emergency.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE emergency.owned_topic (
    topic text NOT NULL,
    topic_id text NOT NULL
);
CREATE TABLE emergency.platform_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE emergency.psap (
    id text NOT NULL,
    version bigint NOT NULL,
    changed_at timestamp with time zone DEFAULT now() NOT NULL,
    settings text
);
CREATE TABLE emergency.published (
    key text NOT NULL,
    cell text,
    content text NOT NULL
);
CREATE TABLE emergency.push (
    id bigint NOT NULL,
    psap text NOT NULL,
    message text NOT NULL,
    at timestamp with time zone NOT NULL,
    body text NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='1000');
ALTER TABLE emergency.push ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME emergency.push_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE emergency.revision (
    only_row boolean DEFAULT true NOT NULL,
    latest bigint NOT NULL,
    CONSTRAINT revision_only_row_check CHECK (only_row)
);
CREATE SEQUENCE emergency.route_version
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
CREATE TABLE emergency.sms_part (
    message text NOT NULL,
    number integer NOT NULL,
    at timestamp with time zone NOT NULL,
    done boolean DEFAULT false NOT NULL,
    body text NOT NULL
);
CREATE TABLE emergency.tetra_cell (
    id text NOT NULL,
    latitude double precision NOT NULL,
    longitude double precision NOT NULL
);
CREATE TABLE emergency.webhook (
    psap text NOT NULL,
    url text NOT NULL,
    secret text NOT NULL,
    due_at timestamp with time zone DEFAULT '-infinity'::timestamp with time zone NOT NULL,
    failures integer DEFAULT 0 NOT NULL,
    last_fault text
);
CREATE TABLE isi.audit (
    id bigint NOT NULL,
    at timestamp with time zone DEFAULT now() NOT NULL,
    actor text NOT NULL COLLATE pg_catalog."C",
    action text NOT NULL,
    kind text NOT NULL,
    target text NOT NULL COLLATE pg_catalog."C",
    before text,
    after text
);
ALTER TABLE isi.audit ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME isi.audit_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE isi.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE isi.inbox (
    topic text NOT NULL,
    topic_id text NOT NULL,
    next_offset bigint NOT NULL
);
CREATE TABLE isi.lease (
    only_row boolean DEFAULT true NOT NULL,
    epoch bigint NOT NULL,
    holder uuid,
    expires_at timestamp with time zone NOT NULL,
    address text,
    renewed_at timestamp with time zone DEFAULT now() NOT NULL,
    backend integer,
    CONSTRAINT lease_only_row_check CHECK (only_row)
);
CREATE TABLE isi.outbox (
    id bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    messages bytea NOT NULL
)
WITH (vacuum_truncate=off, autovacuum_vacuum_cost_delay='0', autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='500', toast_tuple_target='8160');
ALTER TABLE ONLY isi.outbox ALTER COLUMN messages SET STATISTICS 0;
ALTER TABLE ONLY isi.outbox ALTER COLUMN messages SET STORAGE EXTERNAL;
ALTER TABLE isi.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME isi.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE isi.owned_topic (
    topic text NOT NULL,
    topic_id text NOT NULL
);
CREATE TABLE isi.peer (
    network text NOT NULL,
    version bigint NOT NULL,
    settings text NOT NULL,
    report text
);
CREATE SEQUENCE isi.peer_version
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
CREATE TABLE isi.platform_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE subscriber.audit (
    id bigint NOT NULL,
    at timestamp with time zone DEFAULT now() NOT NULL,
    actor text NOT NULL COLLATE pg_catalog."C",
    action text NOT NULL,
    kind text NOT NULL,
    target text NOT NULL COLLATE pg_catalog."C",
    before text,
    after text
);
ALTER TABLE subscriber.audit ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME subscriber.audit_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE subscriber.deleted_identity (
    tsi bigint NOT NULL,
    version bigint NOT NULL
);
CREATE TABLE subscriber.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE subscriber.general_grants (
    only_row boolean DEFAULT true NOT NULL,
    crt jsonb NOT NULL,
    CONSTRAINT general_grants_only_row_check CHECK (only_row)
);
CREATE TABLE subscriber.identity (
    tsi bigint NOT NULL,
    kind text NOT NULL,
    version bigint NOT NULL,
    name text NOT NULL,
    settings jsonb NOT NULL,
    CONSTRAINT identity_kind_check CHECK ((kind = ANY (ARRAY['SUBSCRIBER'::text, 'GROUP'::text])))
);
CREATE SEQUENCE subscriber.identity_version
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
CREATE TABLE subscriber.inbox (
    topic text NOT NULL,
    topic_id text NOT NULL,
    next_offset bigint NOT NULL
);
CREATE TABLE subscriber.lease (
    only_row boolean DEFAULT true NOT NULL,
    epoch bigint NOT NULL,
    holder uuid,
    expires_at timestamp with time zone NOT NULL,
    address text,
    renewed_at timestamp with time zone DEFAULT now() NOT NULL,
    backend integer,
    CONSTRAINT lease_only_row_check CHECK (only_row)
);
CREATE TABLE subscriber.outbox (
    id bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    messages bytea NOT NULL
)
WITH (vacuum_truncate=off, autovacuum_vacuum_cost_delay='0', autovacuum_vacuum_scale_factor='0', autovacuum_vacuum_threshold='500', toast_tuple_target='8160');
ALTER TABLE ONLY subscriber.outbox ALTER COLUMN messages SET STATISTICS 0;
ALTER TABLE ONLY subscriber.outbox ALTER COLUMN messages SET STORAGE EXTERNAL;
ALTER TABLE subscriber.outbox ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME subscriber.outbox_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE subscriber.owned_topic (
    topic text NOT NULL,
    topic_id text NOT NULL
);
CREATE TABLE subscriber.platform_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE subscriber.service_profile (
    id text NOT NULL COLLATE pg_catalog."C",
    version bigint NOT NULL,
    rights jsonb NOT NULL
);
INSERT INTO call_control.audit OVERRIDING SYSTEM VALUE VALUES
	(1, '2020-02-01 12:02:26.261705+00', 'admin', 'UPDATE', 'policy', 'policy', '{"belowRange":"GRANT","warningSeconds":0,"emergencyCrv":3,"emergencyOverridesTotalProtection":false,"capabilities":{"12":1,"13":2,"14":3,"15":3},"crt":[],"ccbs":false,"ringingSeconds":30,"callSeconds":0,"talkerSeconds":60,"hangSeconds":30,"siteGraceSeconds":20,"forwardingsMax":5}', '{"belowRange":"GRANT","warningSeconds":60,"emergencyCrv":3,"emergencyOverridesTotalProtection":false,"capabilities":{"12":1,"13":2,"14":3,"15":3},"crt":[],"ccbs":false,"ringingSeconds":300,"callSeconds":0,"talkerSeconds":3600,"hangSeconds":3600,"siteGraceSeconds":3600,"forwardingsMax":5}'),
	(2, '2020-02-01 12:02:26.694053+00', 'admin', 'CREATE', 'cell', 'harbour', NULL, '{"channels":20,"queueSeconds":10,"latitude":51.23,"longitude":2.92}'),
	(3, '2020-02-01 12:02:26.855366+00', 'admin', 'CREATE', 'cell', 'quay', NULL, '{"channels":1,"queueSeconds":600}'),
	(4, '2020-02-01 12:02:26.994157+00', 'admin', 'CREATE', 'cell', 'pier', NULL, '{"channels":1,"queueSeconds":600}'),
	(5, '2020-02-01 12:02:27.105927+00', 'admin', 'CREATE', 'cell', 'dock', NULL, '{"channels":1,"queueSeconds":15}'),
	(6, '2020-02-01 12:02:27.301461+00', 'admin', 'CREATE', 'site', 'brew', NULL, '{"cell":"pier","brew":"100000001 da3"}'),
	(7, '2020-02-01 12:02:27.433384+00', 'admin', 'CREATE', 'site', 'harbour', NULL, '{"cell":"harbour"}'),
	(8, '2020-02-01 12:02:27.488165+00', 'admin', 'UPDATE', 'site', 'harbour', '{"cell":"harbour"}', '{"cell":"harbour","credential":"4a036eb0"}'),
	(9, '2020-02-01 12:03:37.581908+00', 'admin', 'UPDATE', 'policy', 'policy', '{"belowRange":"GRANT","warningSeconds":60,"emergencyCrv":3,"emergencyOverridesTotalProtection":false,"capabilities":{"12":1,"13":2,"14":3,"15":3},"crt":[],"ccbs":false,"ringingSeconds":300,"callSeconds":0,"talkerSeconds":3600,"hangSeconds":3600,"siteGraceSeconds":3600,"forwardingsMax":5}', '{"belowRange":"GRANT","warningSeconds":60,"emergencyCrv":3,"emergencyOverridesTotalProtection":false,"capabilities":{"12":1,"13":2,"14":3,"15":3},"crt":[{"services":[],"min":0,"max":1,"default":1,"forward":true,"backward":true}],"ccbs":false,"ringingSeconds":300,"callSeconds":0,"talkerSeconds":3600,"hangSeconds":3600,"siteGraceSeconds":3600,"forwardingsMax":5}');
INSERT INTO call_control.cell VALUES
	('harbour', '{"channels":20,"queueSeconds":10,"latitude":51.23,"longitude":2.92}'),
	('quay', '{"channels":1,"queueSeconds":600}'),
	('pier', '{"channels":1,"queueSeconds":600}'),
	('dock', '{"channels":1,"queueSeconds":15}');
INSERT INTO call_control.elsewhere VALUES
	(247665010933790, '{"tsi":"901-1-30","visited":"901-2","trunks":[]}');
INSERT INTO call_control.flyway_schema_history VALUES
	(1, '0', '<< Flyway Baseline >>', 'BASELINE', '<< Flyway Baseline >>', NULL, 'postgres', '2020-02-01 12:01:15.959277', 0, true),
	(2, '1', 'state and history', 'SQL', 'V1__state_and_history.sql', 730364372, 'postgres', '2020-02-01 12:01:16.749828', 129, true),
	(3, '2', 'copies and watches', 'SQL', 'V2__copies_and_watches.sql', 518151349, 'postgres', '2020-02-01 12:01:16.986716', 56, true),
	(4, '3', 'trunks', 'SQL', 'V3__trunks.sql', 2078329637, 'postgres', '2020-02-01 12:01:17.192748', 84, true),
	(5, '4', 'warm copies', 'SQL', 'V4__warm_copies.sql', -1994250600, 'postgres', '2020-02-01 12:01:17.412701', 99, true),
	(6, '5', 'gentle vacuum', 'SQL', 'V5__gentle_vacuum.sql', 205923061, 'postgres', '2020-02-01 12:01:17.686655', 57, true),
	(7, '6', 'brew', 'SQL', 'V6__brew.sql', 1447731420, 'postgres', '2020-02-01 12:01:17.965811', 67, true);
INSERT INTO call_control.inbox VALUES
	('swmi.901-1.service-profiles', 'YOHLrLmnQp6_P7AA3SGiOA', 1),
	('swmi.901-1.subscribers', 'ju8pdXDURzGiZKUBuu6TFA', 41),
	('swmi.901-1.emergency-routes', 'B1e8ofRKR4ykOWFrA_ltgw', 6),
	('swmi.901-1.ccbs-commands', 'HYbTvGuZQzqOlQ7g2KCp8A', 7),
	('swmi.901-1.peers', 'aqSsar9GQ56Qqs3lsl2WdQ', 1),
	('swmi.901-1.isi-in', 'JSWnZ5ZPSFK6z9eavc9I4w', 5);
INSERT INTO call_control.kept_copy VALUES
	('numbers', 'io.swmi.emergency.numbers', '{"version":1,"services":{"112":"urn:service:sos","911":"urn:service:sos"}}'),
	('default', 'io.swmi.emergency.destinations', '{"version":1,"byService":{}}'),
	('service-profile:patrol', 'io.swmi.service-profile', '{"id":"patrol","version":1,"maxPriority":14,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"deleted":false}'),
	('cell/harbour', 'io.swmi.emergency.destinations', '{"cell":"harbour","version":5,"byService":{"urn:service:sos":[{"psap":"coast","tsi":"901-1-20"}]}}'),
	('ccbs-terms', 'io.swmi.ccbs.terms', '{"version":1,"maxPerTarget":5}');
INSERT INTO call_control.lease VALUES
	(true, 2, '84539f4f-ca60-47a6-8f73-5429f195aee4', '2020-02-01 12:03:44.266711+00', 'http://127.0.0.1:27700', '2020-02-01 12:03:41.266716+00', 29136);
INSERT INTO call_control.live_call VALUES
	('017000a1-9567-7000-8cf9-9508440e305b', '{"id":"017000a1-9567-7000-8cf9-9508440e305b","revision":2,"setUpAt":1580558554471,"bearer":{"service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false},"calling":{"tsi":"901-1-1","at":{"cell":"harbour"}},"called":{"tsi":"901-1-2","at":{"cell":"harbour"}},"forwardedFrom":[],"outsideCaller":false,"priority":0,"retention":{"forward":1,"backward":1},"state":"CONNECTED","legs":[{"cell":"harbour","identifier":3,"channels":1,"held":true}],"floor":{"talker":{"user":"901-1-1","priority":"LOW","at":{"cell":"harbour"}},"queue":[]},"deadlines":{"TALKER":1580562154544},"warnings":[],"warningsGiven":0,"connectedAt":1580558554544,"trace":{"entries":[[1580558554471,"SETUP","901-1-1 calls 901-1-2: simplex individual speech, priority 0."],[1580558554471,"CRV","Forward value 1: the caller asked for none and gets the default. The call has CRV 1."],[1580558554471,"CHANNELS","Offered to 901-1-2; channels taken in harbour."],[1580558554544,"CONNECT","901-1-2 answers."],[1580558554544,"CRV","Backward value 1: the called user asked for none and gets the default. The call has CRV 1."],[1580558554544,"FLOOR","901-1-1 has the floor."]],"omitted":0}}'),
	('017000a2-9104-7000-a332-9a68cc573a46', '{"id":"017000a2-9104-7000-a332-9a68cc573a46","revision":2,"setUpAt":1580558618884,"bearer":{"service":"GROUP_SPEECH","duplex":false,"broadcast":false},"calling":{"tsi":"901-1-11","at":{"cell":"harbour","site":"harbour"}},"called":{"tsi":"901-1-2001"},"forwardedFrom":[],"outsideCaller":false,"priority":0,"retention":{"forward":1,"backward":2},"state":"CONNECTED","legs":[{"cell":"harbour","identifier":1,"channels":1,"held":true}],"floor":{"talker":{"user":"901-1-11","priority":"LOW","at":{"cell":"harbour","site":"harbour"}},"queue":[{"user":"901-1-12","priority":"LOW","at":{"cell":"harbour","site":"harbour"}}]},"deadlines":{"TALKER":1580562218884},"warnings":[],"warningsGiven":0,"connectedAt":1580558618884,"trace":{"entries":[[1580558618884,"SETUP","901-1-11 calls 901-1-2001: simplex group speech, priority 0."],[1580558618884,"CRV","Forward value 1: the caller asked for none and gets the default. The call has CRV 1."],[1580558618884,"CRV","Backward value 2: the group''s preset. The call has CRV 2."],[1580558618884,"CONNECT","Connected; channels taken in harbour."],[1580558618884,"FLOOR","901-1-11 has the floor."],[1580558618952,"FLOOR","901-1-12 waits for the floor with a LOW demand."]],"omitted":0}}'),
	('017000a2-91a8-7000-91d9-5a491e764c7a', '{"id":"017000a2-91a8-7000-91d9-5a491e764c7a","revision":1,"setUpAt":1580558619048,"bearer":{"service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false},"calling":{"tsi":"901-1-7","at":{"cell":"harbour"}},"called":{"tsi":"901-1-8","at":{"cell":"harbour"}},"forwardedFrom":[],"outsideCaller":false,"priority":0,"retention":{"forward":1},"state":"OFFERED","legs":[{"cell":"harbour","identifier":2,"channels":1,"held":true}],"floor":{"queue":[]},"deadlines":{"RINGING":1580558919048},"warnings":[],"warningsGiven":0,"trace":{"entries":[[1580558619048,"SETUP","901-1-7 calls 901-1-8: simplex individual speech, priority 0."],[1580558619048,"CRV","Forward value 1: the caller asked for none and gets the default. The call has CRV 1."],[1580558619048,"CHANNELS","Offered to 901-1-8; channels taken in harbour."]],"omitted":0}}'),
	('017000a2-91cd-7000-8c58-09d679564815', '{"id":"017000a2-91cd-7000-8c58-09d679564815","revision":2,"setUpAt":1580558619085,"bearer":{"service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false},"calling":{"tsi":"901-1-9","at":{"cell":"harbour"}},"called":{"tsi":"901-1-10","at":{"cell":"harbour"}},"forwardedFrom":[],"outsideCaller":false,"priority":0,"retention":{"forward":1},"state":"ALERTING","legs":[{"cell":"harbour","identifier":4,"channels":1,"held":true}],"floor":{"queue":[]},"deadlines":{"RINGING":1580558919085},"warnings":[],"warningsGiven":0,"trace":{"entries":[[1580558619085,"SETUP","901-1-9 calls 901-1-10: simplex individual speech, priority 0."],[1580558619085,"CRV","Forward value 1: the caller asked for none and gets the default. The call has CRV 1."],[1580558619085,"CHANNELS","Offered to 901-1-10; channels taken in harbour."],[1580558619126,"ALERT","901-1-10 is alerted."]],"omitted":0}}'),
	('017000a2-9219-7000-a334-6cda3d555fd8', '{"id":"017000a2-9219-7000-a334-6cda3d555fd8","revision":2,"setUpAt":1580558619161,"bearer":{"service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false},"calling":{"tsi":"901-1-21","at":{"cell":"quay"}},"called":{"tsi":"901-1-22","at":{"cell":"quay"}},"forwardedFrom":[],"outsideCaller":false,"priority":0,"retention":{"forward":1,"backward":1},"state":"CONNECTED","legs":[{"cell":"quay","identifier":1,"channels":1,"held":true}],"floor":{"talker":{"user":"901-1-21","priority":"LOW","at":{"cell":"quay"}},"queue":[]},"deadlines":{"TALKER":1580562219196},"warnings":[],"warningsGiven":0,"connectedAt":1580558619196,"trace":{"entries":[[1580558619161,"SETUP","901-1-21 calls 901-1-22: simplex individual speech, priority 0."],[1580558619161,"CRV","Forward value 1: the caller asked for none and gets the default. The call has CRV 1."],[1580558619161,"CHANNELS","Offered to 901-1-22; channels taken in quay."],[1580558619196,"CONNECT","901-1-22 answers."],[1580558619196,"CRV","Backward value 1: the called user asked for none and gets the default. The call has CRV 1."],[1580558619196,"FLOOR","901-1-21 has the floor."]],"omitted":0}}'),
	('017000a2-9261-7000-954a-0e3be411590b', '{"id":"017000a2-9261-7000-954a-0e3be411590b","revision":1,"setUpAt":1580558619233,"bearer":{"service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false},"calling":{"tsi":"901-1-23","at":{"cell":"quay"}},"called":{"tsi":"901-1-24","at":{"cell":"quay"}},"forwardedFrom":[],"outsideCaller":false,"priority":0,"retention":{"forward":1},"state":"QUEUED","legs":[{"cell":"quay","identifier":2,"channels":1,"held":false}],"floor":{"queue":[]},"deadlines":{"QUEUE":1580559219233},"warnings":[],"warningsGiven":0,"trace":{"entries":[[1580558619233,"SETUP","901-1-23 calls 901-1-24: simplex individual speech, priority 0."],[1580558619233,"CRV","Forward value 1: the caller asked for none and gets the default. The call has CRV 1."],[1580558619233,"PREEMPTION","Priority 0 has no capability to pre-empt."],[1580558619233,"CHANNELS","Queued for up to 600 s: no channel in quay."]],"omitted":0}}'),
	('017000a2-9282-7000-b9c6-38556b1e1e76', '{"id":"017000a2-9282-7000-b9c6-38556b1e1e76","revision":3,"setUpAt":1580558619266,"bearer":{"service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false},"calling":{"tsi":"901-1-25","at":{"cell":"pier"}},"called":{"tsi":"901-1-26","at":{"cell":"pier"}},"forwardedFrom":[],"outsideCaller":false,"priority":0,"retention":{"forward":1,"backward":1},"state":"CONNECTED","legs":[{"cell":"pier","identifier":1,"channels":1,"held":true}],"floor":{"talker":{"user":"901-1-25","priority":"LOW","at":{"cell":"pier"}},"queue":[]},"deadlines":{"TALKER":1580562219286},"warnings":[{"by":"017000a2-92a8-7000-b1aa-0debaea079b7","endsAt":1580558679304}],"warningsGiven":0,"connectedAt":1580558619286,"trace":{"entries":[[1580558619266,"SETUP","901-1-25 calls 901-1-26: simplex individual speech, priority 0."],[1580558619266,"CRV","Forward value 1: the caller asked for none and gets the default. The call has CRV 1."],[1580558619266,"CHANNELS","Offered to 901-1-26; channels taken in pier."],[1580558619286,"CONNECT","901-1-26 answers."],[1580558619286,"CRV","Backward value 1: the called user asked for none and gets the default. The call has CRV 1."],[1580558619286,"FLOOR","901-1-25 has the floor."],[1580558619304,"WARNING","Warned: call 017000a2-92a8-7000-b1aa-0debaea079b7 will pre-empt it in pier in 60 s."]],"omitted":0}}'),
	('017000a2-92a8-7000-b1aa-0debaea079b7', '{"id":"017000a2-92a8-7000-b1aa-0debaea079b7","revision":1,"setUpAt":1580558619304,"bearer":{"service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false},"calling":{"tsi":"901-1-27","at":{"cell":"pier"}},"called":{"tsi":"901-1-28","at":{"cell":"pier"}},"forwardedFrom":[],"outsideCaller":false,"priority":14,"retention":{"forward":1},"state":"PREEMPTING","legs":[{"cell":"pier","identifier":2,"channels":1,"held":false}],"floor":{"queue":[]},"deadlines":{"WARNING":1580558679304},"warnings":[],"warningsGiven":1,"trace":{"entries":[[1580558619304,"SETUP","901-1-27 calls 901-1-28: simplex individual speech, priority 14."],[1580558619304,"CRV","Forward value 1: the caller asked for none and gets the default. The call has CRV 1."],[1580558619304,"PREEMPTION","Priority 14 has capability 3: it may pre-empt calls of lower priority whose CRV is below that."],[1580558619304,"PREEMPTION","Call 017000a2-9282-7000-b9c6-38556b1e1e76 in pier (CRV 1, priority 0) is chosen: no holder that may be taken is less protected."],[1580558619304,"WARNING","Waits 60 s while the victims are warned; then the choice is checked again."]],"omitted":0}}'),
	('017000a2-92c9-7000-b7af-fba08b55a4f5', '{"id":"017000a2-92c9-7000-b7af-fba08b55a4f5","revision":2,"setUpAt":1580558619337,"bearer":{"service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false},"calling":{"tsi":"901-1-31","at":{"cell":"dock"}},"called":{"tsi":"901-1-32","at":{"cell":"dock"}},"forwardedFrom":[],"outsideCaller":false,"priority":0,"retention":{"forward":1,"backward":1},"state":"CONNECTED","legs":[{"cell":"dock","identifier":1,"channels":1,"held":true}],"floor":{"talker":{"user":"901-1-31","priority":"LOW","at":{"cell":"dock"}},"queue":[]},"deadlines":{"TALKER":1580562219356},"warnings":[],"warningsGiven":0,"connectedAt":1580558619356,"trace":{"entries":[[1580558619337,"SETUP","901-1-31 calls 901-1-32: simplex individual speech, priority 0."],[1580558619337,"CRV","Forward value 1: the caller asked for none and gets the default. The call has CRV 1."],[1580558619337,"CHANNELS","Offered to 901-1-32; channels taken in dock."],[1580558619356,"CONNECT","901-1-32 answers."],[1580558619356,"CRV","Backward value 1: the called user asked for none and gets the default. The call has CRV 1."],[1580558619356,"FLOOR","901-1-31 has the floor."]],"omitted":0}}'),
	('017000a2-933e-7000-9185-63fdda6ce680', '{"id":"017000a2-933e-7000-9185-63fdda6ce680","revision":1,"setUpAt":1580558619454,"bearer":{"service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false},"calling":{"tsi":"901-1-33","at":{"cell":"dock"}},"called":{"tsi":"901-1-34","at":{"cell":"dock"}},"forwardedFrom":[],"outsideCaller":false,"priority":0,"retention":{"forward":1},"state":"QUEUED","legs":[{"cell":"dock","identifier":2,"channels":1,"held":false}],"floor":{"queue":[]},"deadlines":{"QUEUE":1580558634454},"warnings":[],"warningsGiven":0,"trace":{"entries":[[1580558619454,"SETUP","901-1-33 calls 901-1-34: simplex individual speech, priority 0."],[1580558619454,"CRV","Forward value 1: the caller asked for none and gets the default. The call has CRV 1."],[1580558619454,"PREEMPTION","Priority 0 has no capability to pre-empt."],[1580558619454,"CHANNELS","Queued for up to 15 s: no channel in dock."]],"omitted":0}}');
INSERT INTO call_control.outbox OVERRIDING SYSTEM VALUE VALUES
	(36, '2020-02-01 12:03:30.709176+00', '\x0297010000fc1e00074953495f4f555400053930312d32000b696f2e73776d692e6973694286f93cc3808a02382d0c3e7ff81a431000d0000000b77b2266726f6d223a223f006331222c22746f0d00f02d32222c2273657175656e6365223a313538303535383631303433303030302c22666c6f77223a7b2274797065223a224953492d4845415254424541543b00f01674616d70223a22323032302d30322d30315431323a30333a33302e3433305a222c226563686d000b220080323a34362e3639372200f4117570223a66616c73652c226369726375697473223a5b5d7d7d00054c494e4b53f600140cf600fc056c696e6bcfafaabbea73a3e9512c5710b37ffd6f1000d70000005f7b226e6574776f726bed00e97065657256657273696f6e223a317d0055627573794381005f302c226174db00055033305a227d'),
	(37, '2020-02-01 12:03:32.447005+00', '\x0297010000fc1e00074953495f4f555400053930312d32000b696f2e73776d692e6973692e1f7a8002cc10da01198b05b16ba10a1000d0000000b77b2266726f6d223a223f006331222c22746f0d00f02d32222c2273657175656e6365223a313538303535383631323433343030302c22666c6f77223a7b2274797065223a224953492d4845415254424541543b00f01674616d70223a22323032302d30322d30315431323a30333a33322e3433345a222c226563686d000b220080323a34362e3639372200f4117570223a66616c73652c226369726375697473223a5b5d7d7d00054c494e4b53f600140cf600fc056c696e6b6c229384f5f53408a95e02f3670ab87a1000d70000005f7b226e6574776f726bed00e97065657256657273696f6e223a317d0055627573794381005f302c226174db00055033345a227d'),
	(38, '2020-02-01 12:03:34.440854+00', '\x0297010000fc1e00074953495f4f555400053930312d32000b696f2e73776d692e69736917c771c5fc3ce8c842e29b6daae5f7ba1000d0000000b77b2266726f6d223a223f006331222c22746f0d00f02d32222c2273657175656e6365223a313538303535383631343433353030302c22666c6f77223a7b2274797065223a224953492d4845415254424541543b00f01674616d70223a22323032302d30322d30315431323a30333a33342e3433355a222c226563686d000b220080323a34362e3639372200f4117570223a66616c73652c226369726375697473223a5b5d7d7d00054c494e4b53f600140cf600fc056c696e6b6609ee9211f00905dd60e87253d497831000d70000005f7b226e6574776f726bed00e97065657256657273696f6e223a317d0055627573794381005f302c226174db00055033355a227d'),
	(39, '2020-02-01 12:03:36.439001+00', '\x0297010000fc1e00074953495f4f555400053930312d32000b696f2e73776d692e697369ae77ecaf8672b7a096b0f37d78f4e09a1000d0000000b77b2266726f6d223a223f006331222c22746f0d00f02d32222c2273657175656e6365223a313538303535383631363433353030302c22666c6f77223a7b2274797065223a224953492d4845415254424541543b00f01674616d70223a22323032302d30322d30315431323a30333a33362e3433355a222c226563686d000b220080323a34362e3639372200f4117570223a66616c73652c226369726375697473223a5b5d7d7d00054c494e4b53f600140cf600fc056c696e6b256394de81c793b46c3a350b83f052761000d70000005f7b226e6574776f726bed00e97065657256657273696f6e223a317d0055627573794381005f302c226174db00055033355a227d'),
	(40, '2020-02-01 12:03:37.581908+00', '\x0255020000fc2f0006504f4c4943590003637274001f696f2e73776d692e6372742e67656e6572616c6c792d617661696c61626c65f16de08628eb9a973f95d0ccd2ae88101000f124000000547b22637274223a5b7b227365727669636573223a5b5d2c226d696e223a302c226d6178223a312c2264656661756c740c00f604666f7277617264223a747275652c226261636b1000f4067d5d7d00074953495f4f555400053930312d32000ba900fc04697369130722568b1e93de2c4db528390800541000d00000016e7b2266726f6d223a223f006331222c22746f0d00f03332222c2273657175656e6365223a313538303535383631373532313030302c22666c6f77223a7b2274797065223a224953492d50524f46494c45222c22726f7574651e00406f726967e000056000a464657374696e6174696f1600006900d3686f7073223a387d2c22747369180040312d333084009075627363726962657250000d1f0041766572734c0011324201f6085072696f72697479223a31342c22656d657267656e63794101f40272726564223a66616c73652c22636362731b000f9d01101033bf000f9d011605be01a0696e67223a7b7d7d7d7d'),
	(41, '2020-02-01 12:03:38.454922+00', '\x0297010000fc1e00074953495f4f555400053930312d32000b696f2e73776d692e697369aec3b042047e75c4ba48038b4bbef6041000d0000000b77b2266726f6d223a223f006331222c22746f0d00f02d32222c2273657175656e6365223a313538303535383631383433393030302c22666c6f77223a7b2274797065223a224953492d4845415254424541543b00f01674616d70223a22323032302d30322d30315431323a30333a33382e3433395a222c226563686d000b220080323a34362e3639372200f4117570223a66616c73652c226369726375697473223a5b5d7d7d00054c494e4b53f600140cf600fc056c696e6bc0dc1bdbd1165da402a28e7569f0e9a91000d70000005f7b226e6574776f726bed00e97065657256657273696f6e223a317d0055627573794381005f302c226174db00055033395a227d'),
	(42, '2020-02-01 12:03:38.819386+00', '\x025d010000fc4e000b434342535f4556454e5453002431653331396139612d656332322d346162362d616135362d3236353765353931646132390018696f2e73776d692e636362732e6f62736572766174696f6eb788e244f2b94d41286e1946d97805d41000ff01000000ec7b2272657175657374223a226e001140222c22733100f0066e6365223a352c2263616c6c6572223a7b226f72640900f00f322c2266726565223a747275652c2270726f6772657373223a22444f4e453f0011693c00ff1422323032302d30322d30315431323a30323a33362e3534335a227d2c227461726765745600014f66616c7357002050335a227d7d'),
	(43, '2020-02-01 12:03:38.933377+00', '\x02cc010000f008000543414c4c53002430313730303061322d393130342d0c00ff3c2d613333322d396136386363353733613436000c696f2e73776d692e63616c6c493c8b0a1ef06529d5063cdde01c5e4c017000a291047000a3329a68cc573a460000016d7b226964223a225d0011f001222c227265766973696f6e223a312c226300f200696e67223a223930312d312d31312215002565641400303230301600f00d73657276696365223a2247524f55505f535045454348222c226d6f641600051000f5096475706c6578223a66616c73652c2262726f6164636173741200f0027072696f72697479223a302c22737461743f0090434f4e4e45435445448100517276223a32080072466f7277617264ad006272764261636b1000001f00f50a656c6c73223a5b22686172626f7572225d2c2274616c6b6572bc0001d000f01373657455704174223a22323032302d30322d30315431323a30333a33382e3838345a74008f6f6e6e65637465642900075038345a227d'),
	(44, '2020-02-01 12:03:38.959404+00', '\x02e6010000f008000543414c4c53002430313730303061322d393130342d0c00ff3c2d613333322d396136386363353733613436000c696f2e73776d692e63616c6cff93992a6e259654ea727e3e12bc6a6a017000a291047000a3329a68cc573a46000001877b226964223a225d0011f001222c227265766973696f6e223a322c226300f200696e67223a223930312d312d31312215002565641400303230301600f00d73657276696365223a2247524f55505f535045454348222c226d6f641600051000f5096475706c6578223a66616c73652c2262726f6164636173741200f0027072696f72697479223a302c22737461743f0090434f4e4e454354454481002272769e00c17276466f7277617264223a310f00424261636b100000bd00f50a656c6c73223a5b22686172626f7572225d2c2274616c6b6572bc0001d000a0666c6f6f7251756575652d0003e90010322e00f01373657455704174223a22323032302d30322d30315431323a30333a33382e3838345a8e008f6f6e6e65637465642900075038345a227d'),
	(45, '2020-02-01 12:03:39.055837+00', '\x027e010000f008000543414c4c53002430313730303061322d393161382d0c00ff3c2d393164392d356134393165373634633761000c696f2e73776d692e63616c6c4504c438c17f8edb5d481f75f0cf55e6017000a291a8700091d95a491e764c7a0000011f7b226964223a225d0011f001222c227265766973696f6e223a312c226300e2696e67223a223930312d312d372214002565641300f01638222c2273657276696365223a22494e444956494455414c5f535045454348222c226d6f641b00051000f5096475706c6578223a66616c73652c2262726f6164636173741200f0027072696f72697479223a302c22737461743f00704f46464552454481002272769d00927276466f72776172640f00f002656c6c73223a5b22686172626f7572225d9900f0137455704174223a22323032302d30322d30315431323a30333a33392e3034385a227d'),
	(46, '2020-02-01 12:03:39.090058+00', '\x027f010000f008000543414c4c53002430313730303061322d393163642d0c00ff3c2d386335382d303964363739353634383135000c696f2e73776d692e63616c6c3e4b2c363d6cecb9af966f75ef380923017000a291cd70008c5809d679564815000001207b226964223a225d0011f001222c227265766973696f6e223a312c226300e2696e67223a223930312d312d392214002565641300f0173130222c2273657276696365223a22494e444956494455414c5f535045454348222c226d6f641b00051000f5096475706c6578223a66616c73652c2262726f6164636173741200f0027072696f72697479223a302c22737461743f00704f46464552454482002272769e00927276466f72776172640f00f002656c6c73223a5b22686172626f7572225d9900f0137455704174223a22323032302d30322d30315431323a30333a33392e3038355a227d'),
	(47, '2020-02-01 12:03:39.131724+00', '\x0280010000f008000543414c4c53002430313730303061322d393163642d0c00ff3c2d386335382d303964363739353634383135000c696f2e73776d692e63616c6ca3d23fb46c8a1bbec8c5df3966bb993f017000a291cd70008c5809d679564815000001217b226964223a225d0011f001222c227265766973696f6e223a322c226300e2696e67223a223930312d312d392214002565641300f0173130222c2273657276696365223a22494e444956494455414c5f535045454348222c226d6f641b00051000f5096475706c6578223a66616c73652c2262726f6164636173741200f0027072696f72697479223a302c22737461743f0080414c455254494e478300517276223a31080072466f72776172640f00f002656c6c73223a5b22686172626f7572225d9a00f0137455704174223a22323032302d30322d30315431323a30333a33392e3038355a227d'),
	(48, '2020-02-01 12:03:39.167888+00', '\x027d010000f008000543414c4c53002430313730303061322d393231392d0c00ff3c2d613333342d366364613364353535666438000c696f2e73776d692e63616c6c71352ff2bff26de793023c25ecb2ede3017000a292197000a3346cda3d555fd80000011e7b226964223a225d0011f001222c227265766973696f6e223a312c226300f200696e67223a223930312d312d32312215002665641400f01632222c2273657276696365223a22494e444956494455414c5f535045454348222c226d6f641b00051000f5096475706c6578223a66616c73652c2262726f6164636173741200f0027072696f72697479223a302c22737461743f00704f46464552454482002272769f00927276466f72776172640f00e0656c6c73223a5b2271756179225d9600f0137455704174223a22323032302d30322d30315431323a30333a33392e3136315a227d'),
	(49, '2020-02-01 12:03:39.201531+00', '\x02cc010000f008000543414c4c53002430313730303061322d393231392d0c00ff3c2d613333342d366364613364353535666438000c696f2e73776d692e63616c6cd7fb5324dc54232f3edbb03906eddb77017000a292197000a3346cda3d555fd80000016d7b226964223a225d0011f001222c227265766973696f6e223a322c226300f200696e67223a223930312d312d32312215002665641400f01632222c2273657276696365223a22494e444956494455414c5f535045454348222c226d6f641b00051000f5096475706c6578223a66616c73652c2262726f6164636173741200f0027072696f72697479223a302c22737461743f0090434f4e4e45435445448400517276223a31080074466f72776172640f00464261636b1000f607656c6c73223a5b2271756179225d2c2274616c6b6572bc0000d000f01373657455704174223a22323032302d30322d30315431323a30333a33392e3136315a71008f6f6e6e65637465642900075039365a227d'),
	(50, '2020-02-01 12:03:39.243723+00', '\x028e010000f008000543414c4c53002430313730303061322d393236312d0c00ff3c2d393534612d306533626534313135393062000c696f2e73776d692e63616c6cc54eed0450691b967c0cd29b8587f8af017000a292617000954a0e3be411590b0000012f7b226964223a225d0011f001222c227265766973696f6e223a312c226300f200696e67223a223930312d312d32332215002665641400f01634222c2273657276696365223a22494e444956494455414c5f535045454348222c226d6f641b00051000f5096475706c6578223a66616c73652c2262726f6164636173741200f0027072696f72697479223a302c22737461743f006051554555454481002272769e00927276466f72776172640f00f303656c6c73223a5b5d2c2261776169746564431200702271756179225da700f0137455704174223a22323032302d30322d30315431323a30333a33392e3233335a227d'),
	(51, '2020-02-01 12:03:39.271107+00', '\x027d010000f008000543414c4c53002430313730303061322d393238322d0c00ff3c2d623963362d333835353662316531653736000c696f2e73776d692e63616c6cfd484cbbaad11b48b9180053483618cf017000a292827000b9c638556b1e1e760000011e7b226964223a225d0011f001222c227265766973696f6e223a312c226300f200696e67223a223930312d312d32352215002665641400f01636222c2273657276696365223a22494e444956494455414c5f535045454348222c226d6f641b00051000f5096475706c6578223a66616c73652c2262726f6164636173741200f0027072696f72697479223a302c22737461743f00704f46464552454482002272769f00927276466f72776172640f00e0656c6c73223a5b2270696572225d9600f0137455704174223a22323032302d30322d30315431323a30333a33392e3236365a227d'),
	(52, '2020-02-01 12:03:39.289656+00', '\x02cc010000f008000543414c4c53002430313730303061322d393238322d0c00ff3c2d623963362d333835353662316531653736000c696f2e73776d692e63616c6c919065b110471154defdf1bfa1be535e017000a292827000b9c638556b1e1e760000016d7b226964223a225d0011f001222c227265766973696f6e223a322c226300f200696e67223a223930312d312d32352215002665641400f01636222c2273657276696365223a22494e444956494455414c5f535045454348222c226d6f641b00051000f5096475706c6578223a66616c73652c2262726f6164636173741200f0027072696f72697479223a302c22737461743f0090434f4e4e45435445448400517276223a31080074466f72776172640f00464261636b1000f607656c6c73223a5b2270696572225d2c2274616c6b6572bc0000d000f01373657455704174223a22323032302d30322d30315431323a30333a33392e3236365a71008f6f6e6e65637465642900075038365a227d'),
	(53, '2020-02-01 12:03:39.318062+00', '\x0291030000f008000543414c4c53002430313730303061322d393238322d0c00ff3c2d623963362d333835353662316531653736000c696f2e73776d692e63616c6cb54de79a0951a2618d363a5dd53ef295017000a292827000b9c638556b1e1e760000019f7b226964223a225d0011f001222c227265766973696f6e223a332c226300f200696e67223a223930312d312d32352215002665641400f01636222c2273657276696365223a22494e444956494455414c5f535045454348222c226d6f641b00051000f5096475706c6578223a66616c73652c2262726f6164636173741200f0027072696f72697479223a302c22737461743f0090434f4e4e45435445448400517276223a31080074466f72776172640f00464261636b1000f607656c6c73223a5b2270696572225d2c2274616c6b6572bc0000d0008a7761726e6564427924012361388101f1013161612d306465626165613037396237ee00f0117455704174223a22323032302d30322d30315431323a30333a33392e3236365aa3008f6f6e6e65637465642900075f38365a227dfe01010f7d00060bfe01f10042c189abe08cf67eb16473ead5db23fe01fe00a87000b1aa0debaea079b700000134fe010f5d000609fe01005d010cfe0100fc0000130208fe01113810010ffe0144263134ff01a0505245454d5054494e475d010f00020403f001b35d2c22617761697465644312000502020fbc010b603330345a227d'),
	(54, '2020-02-01 12:03:39.341241+00', '\x027d010000f008000543414c4c53002430313730303061322d393263392d0c00ff3c2d623761662d666261303862353561346635000c696f2e73776d692e63616c6c576bb0df7e10ee6165f07111ed0a51ec017000a292c97000b7affba08b55a4f50000011e7b226964223a225d0011f001222c227265766973696f6e223a312c226300f200696e67223a223930312d312d33312215002665641400f01632222c2273657276696365223a22494e444956494455414c5f535045454348222c226d6f641b00051000f5096475706c6578223a66616c73652c2262726f6164636173741200f0027072696f72697479223a302c22737461743f00704f46464552454482002272769f00927276466f72776172640f00e0656c6c73223a5b22646f636b225d9600f0137455704174223a22323032302d30322d30315431323a30333a33392e3333375a227d'),
	(55, '2020-02-01 12:03:39.359429+00', '\x02cc010000f008000543414c4c53002430313730303061322d393263392d0c00ff3c2d623761662d666261303862353561346635000c696f2e73776d692e63616c6cdc5a58f3de8f9052447787564700c5d7017000a292c97000b7affba08b55a4f50000016d7b226964223a225d0011f001222c227265766973696f6e223a322c226300f200696e67223a223930312d312d33312215002665641400f01632222c2273657276696365223a22494e444956494455414c5f535045454348222c226d6f641b00051000f5096475706c6578223a66616c73652c2262726f6164636173741200f0027072696f72697479223a302c22737461743f0090434f4e4e45435445448400517276223a31080074466f72776172640f00464261636b1000f607656c6c73223a5b22646f636b225d2c2274616c6b6572bc0000d000f01373657455704174223a22323032302d30322d30315431323a30333a33392e3333375a71008f6f6e6e65637465642900075035365a227d'),
	(56, '2020-02-01 12:03:39.459157+00', '\x028e010000f008000543414c4c53002430313730303061322d393333652d0c00ff3c2d393138352d363366646461366365363830000c696f2e73776d692e63616c6c6df53910e95148efef5c01b01701e288017000a2933e7000918563fdda6ce6800000012f7b226964223a225d0011f001222c227265766973696f6e223a312c226300f200696e67223a223930312d312d33332215002665641400f01634222c2273657276696365223a22494e444956494455414c5f535045454348222c226d6f641b00051000f5096475706c6578223a66616c73652c2262726f6164636173741200f0027072696f72697479223a302c22737461743f006051554555454481002272769e00927276466f72776172640f00f303656c6c73223a5b5d2c22617761697465644312007022646f636b225da700f0137455704174223a22323032302d30322d30315431323a30333a33392e3435345a227d'),
	(57, '2020-02-01 12:03:40.446693+00', '\x0297010000fc1e00074953495f4f555400053930312d32000b696f2e73776d692e6973693761c036d4e0951df772b5efed08e8e41000d0000000b77b2266726f6d223a223f006331222c22746f0d00f02d32222c2273657175656e6365223a313538303535383632303434303030302c22666c6f77223a7b2274797065223a224953492d4845415254424541543b00f01674616d70223a22323032302d30322d30315431323a30333a34302e3434305a222c226563686d000b220080323a34362e3639372200f4117570223a66616c73652c226369726375697473223a5b5d7d7d00054c494e4b53f600140cf600fc056c696e6b91c049193742dff20e4c03b51052a5aa1000d70000005f7b226e6574776f726bed00e97065657256657273696f6e223a317d0055627573794381005f302c226174db00055034305a227d');
INSERT INTO call_control.owned_topic VALUES
	('swmi.901-1.policy', 'v_Ix3CpDQKaAJPyK4r1mVw'),
	('swmi.901-1.cells', 'MpahuGs1TquH0sLay7ufPA');
INSERT INTO call_control.platform_schema_history VALUES
	(0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"call_control"', NULL, 'postgres', '2020-02-01 12:01:13.220876', 0, true),
	(1, '1', 'outbox inbox lease', 'SQL', 'V1__outbox_inbox_lease.sql', 311965881, 'postgres', '2020-02-01 12:01:13.818172', 194, true),
	(2, '2', 'audit', 'SQL', 'V2__audit.sql', 1006413120, 'postgres', '2020-02-01 12:01:14.421074', 108, true),
	(3, '3', 'failover', 'SQL', 'V3__failover.sql', -271432930, 'postgres', '2020-02-01 12:01:14.780581', 7, true),
	(4, '4', 'inline outbox', 'SQL', 'V4__inline_outbox.sql', 1622748310, 'postgres', '2020-02-01 12:01:14.944478', 12, true);
INSERT INTO call_control.policy VALUES
	('policy', '{"belowRange":"GRANT","warningSeconds":60,"emergencyCrv":3,"emergencyOverridesTotalProtection":false,"capabilities":{"12":1,"13":2,"14":3,"15":3},"crt":[{"services":[],"min":0,"max":1,"default":1,"forward":true,"backward":true}],"ccbs":false,"ringingSeconds":300,"callSeconds":0,"talkerSeconds":3600,"hangSeconds":3600,"siteGraceSeconds":3600,"forwardingsMax":5}');
INSERT INTO call_control.profile VALUES
	(247665010933769, 'io.swmi.subscriber', '{"tsi":"901-1-9","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 1),
	(247665010933766, 'io.swmi.subscriber', '{"tsi":"901-1-6","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 2),
	(247665010933788, 'io.swmi.subscriber', '{"tsi":"901-1-28","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 3),
	(247665010933765, 'io.swmi.subscriber', '{"tsi":"901-1-5","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 4),
	(247665010933787, 'io.swmi.subscriber', '{"tsi":"901-1-27","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 5),
	(247665010933768, 'io.swmi.subscriber', '{"tsi":"901-1-8","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 6),
	(247665010933767, 'io.swmi.subscriber', '{"tsi":"901-1-7","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 7),
	(247665010933789, 'io.swmi.subscriber', '{"tsi":"901-1-29","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 8),
	(247665010933762, 'io.swmi.subscriber', '{"tsi":"901-1-2","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 9),
	(247665010933784, 'io.swmi.subscriber', '{"tsi":"901-1-24","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 10),
	(247665010933761, 'io.swmi.subscriber', '{"tsi":"901-1-1","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 11),
	(247665010933783, 'io.swmi.subscriber', '{"tsi":"901-1-23","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 12),
	(247665010933764, 'io.swmi.subscriber', '{"tsi":"901-1-4","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 13),
	(247665010933786, 'io.swmi.subscriber', '{"tsi":"901-1-26","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 14),
	(247665010933763, 'io.swmi.subscriber', '{"tsi":"901-1-3","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 15),
	(247665010933785, 'io.swmi.subscriber', '{"tsi":"901-1-25","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 16),
	(247665010933780, 'io.swmi.subscriber', '{"tsi":"901-1-20","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 17),
	(247665010933782, 'io.swmi.subscriber', '{"tsi":"901-1-22","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 18),
	(247665010933781, 'io.swmi.subscriber', '{"tsi":"901-1-21","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 19),
	(247665010933777, 'io.swmi.subscriber', '{"tsi":"901-1-17","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 20),
	(247665010933776, 'io.swmi.subscriber', '{"tsi":"901-1-16","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 21),
	(247665010933779, 'io.swmi.subscriber', '{"tsi":"901-1-19","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 22),
	(247665010933778, 'io.swmi.subscriber', '{"tsi":"901-1-18","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 23),
	(247665010933773, 'io.swmi.subscriber', '{"tsi":"901-1-13","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 24),
	(247665010933772, 'io.swmi.subscriber', '{"tsi":"901-1-12","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 25),
	(247665010933794, 'io.swmi.subscriber', '{"tsi":"901-1-34","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 26),
	(247665010933775, 'io.swmi.subscriber', '{"tsi":"901-1-15","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 27),
	(247665010933774, 'io.swmi.subscriber', '{"tsi":"901-1-14","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 28),
	(247665010933791, 'io.swmi.subscriber', '{"tsi":"901-1-31","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 29),
	(247665010933790, 'io.swmi.subscriber', '{"tsi":"901-1-30","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 30),
	(247665010933771, 'io.swmi.subscriber', '{"tsi":"901-1-11","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 31),
	(247665010933793, 'io.swmi.subscriber', '{"tsi":"901-1-33","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 32),
	(247665010933770, 'io.swmi.subscriber', '{"tsi":"901-1-10","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 33),
	(247665010933792, 'io.swmi.subscriber', '{"tsi":"901-1-32","version":2,"maxPriority":14,"emergency":true,"barred":false,"ccbs":true,"crt":[{"services":[],"min":0,"max":3,"default":1,"forward":true,"backward":true}],"forwarding":{}}', 34),
	(247665010933810, 'io.swmi.subscriber', '{"tsi":"901-1-50","version":3,"maxPriority":11,"emergency":false,"barred":false,"ccbs":false,"crt":[],"forwarding":{"unconditional":"901-1-17"}}', 35),
	(247665010933811, 'io.swmi.subscriber', '{"tsi":"901-1-51","version":4,"maxPriority":11,"emergency":true,"barred":true,"ccbs":false,"crt":[],"forwarding":{}}', 36),
	(247665010933812, 'io.swmi.identity.deleted', '{"tsi":"901-1-52","version":6}', 38),
	(247665010935761, 'io.swmi.group', '{"tsi":"901-1-2001","version":7,"members":["901-1-11","901-1-12","901-1-13"],"membersMayRaiseCrv":false,"crt":[{"services":[],"min":0,"max":2,"default":2,"forward":true,"backward":true}],"priority":0}', 39),
	(247665010935762, 'io.swmi.group', '{"tsi":"901-1-2002","version":8,"membersMayRaiseCrv":true,"crt":[],"priority":0}', 40),
	(247665010935763, 'io.swmi.group', '{"tsi":"901-1-2003","version":9,"members":["901-1-14"],"membersMayRaiseCrv":false,"crt":[],"priority":0}', 41),
	(247665027710983, 'io.swmi.subscriber', '{"tsi":"901-2-7","version":1,"maxPriority":11,"emergency":true,"barred":false,"ccbs":false,"crt":[],"forwarding":{}}', 75);
INSERT INTO call_control.registration VALUES
	(247665010933761, '{"itsi":"901-1-1","at":{"cell":"harbour"},"groups":[]}', 42),
	(247665010933762, '{"itsi":"901-1-2","at":{"cell":"harbour"},"groups":[]}', 43),
	(247665010933763, '{"itsi":"901-1-3","at":{"cell":"harbour"},"groups":[]}', 44),
	(247665010933764, '{"itsi":"901-1-4","at":{"cell":"harbour"},"groups":[]}', 45),
	(247665010933765, '{"itsi":"901-1-5","at":{"cell":"harbour"},"groups":[]}', 46),
	(247665010933766, '{"itsi":"901-1-6","at":{"cell":"harbour"},"groups":[]}', 47),
	(247665010933767, '{"itsi":"901-1-7","at":{"cell":"harbour"},"groups":[]}', 48),
	(247665010933768, '{"itsi":"901-1-8","at":{"cell":"harbour"},"groups":[]}', 49),
	(247665010933769, '{"itsi":"901-1-9","at":{"cell":"harbour"},"groups":[]}', 50),
	(247665010933770, '{"itsi":"901-1-10","at":{"cell":"harbour"},"groups":[]}', 51),
	(247665010933775, '{"itsi":"901-1-15","at":{"cell":"harbour"},"groups":[]}', 52),
	(247665010933776, '{"itsi":"901-1-16","at":{"cell":"harbour"},"groups":[]}', 53),
	(247665010933777, '{"itsi":"901-1-17","at":{"cell":"harbour"},"groups":[]}', 54),
	(247665010933778, '{"itsi":"901-1-18","at":{"cell":"harbour"},"groups":[]}', 55),
	(247665010933779, '{"itsi":"901-1-19","at":{"cell":"harbour"},"groups":[]}', 56),
	(247665010933780, '{"itsi":"901-1-20","at":{"cell":"harbour"},"groups":[]}', 57),
	(247665010933811, '{"itsi":"901-1-51","at":{"cell":"harbour"},"groups":[]}', 58),
	(247665010933773, '{"itsi":"901-1-13","at":{"cell":"harbour"},"groups":["901-1-2001"]}', 59),
	(247665010933774, '{"itsi":"901-1-14","at":{"cell":"harbour"},"groups":["901-1-2003"]}', 60),
	(247665010933781, '{"itsi":"901-1-21","at":{"cell":"quay"},"groups":[]}', 61),
	(247665010933782, '{"itsi":"901-1-22","at":{"cell":"quay"},"groups":[]}', 62),
	(247665010933783, '{"itsi":"901-1-23","at":{"cell":"quay"},"groups":[]}', 63),
	(247665010933784, '{"itsi":"901-1-24","at":{"cell":"quay"},"groups":[]}', 64),
	(247665010933785, '{"itsi":"901-1-25","at":{"cell":"pier"},"groups":[]}', 65),
	(247665010933786, '{"itsi":"901-1-26","at":{"cell":"pier"},"groups":[]}', 66),
	(247665010933787, '{"itsi":"901-1-27","at":{"cell":"pier"},"groups":[]}', 67),
	(247665010933788, '{"itsi":"901-1-28","at":{"cell":"pier"},"groups":[]}', 68),
	(247665010933791, '{"itsi":"901-1-31","at":{"cell":"dock"},"groups":[]}', 69),
	(247665010933792, '{"itsi":"901-1-32","at":{"cell":"dock"},"groups":[]}', 70),
	(247665010933793, '{"itsi":"901-1-33","at":{"cell":"dock"},"groups":[]}', 71),
	(247665010933794, '{"itsi":"901-1-34","at":{"cell":"dock"},"groups":[]}', 72),
	(247665010933772, '{"itsi":"901-1-12","at":{"cell":"harbour","site":"harbour"},"groups":["901-1-2001"]}', 73),
	(247665010933771, '{"itsi":"901-1-11","at":{"cell":"harbour","site":"harbour"},"groups":["901-1-2001"]}', 74),
	(247665027710983, '{"itsi":"901-2-7","at":{"cell":"harbour"},"groups":[]}', 76);
INSERT INTO call_control.released_call VALUES
	('017000a1-91d4-7000-b121-8c8bdf966dd0', 247665010933765, 247665010933780, '2020-02-01 12:02:33.955+00', '{"id":"017000a1-91d4-7000-b121-8c8bdf966dd0","revision":2,"setUpAt":1580558553556,"bearer":{"service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false},"calling":{"tsi":"901-1-5","at":{"cell":"harbour"}},"called":{"tsi":"901-1-20","at":{"cell":"harbour"}},"forwardedFrom":[],"outsideCaller":false,"priority":15,"retention":{"forward":1,"least":3},"state":"RELEASED","legs":[],"floor":{"queue":[]},"deadlines":{},"warnings":[],"warningsGiven":0,"release":{"cause":{"code":1,"name":"USER_REQUESTED"},"ccbsOffered":false,"at":1580558553955},"trace":{"entries":[[1580558553556,"SETUP","901-1-5 calls 112: simplex individual speech, priority 15."],[1580558553556,"CRV","Forward value 1: the caller asked for none and gets the default. The call has CRV 1."],[1580558553556,"CRV","An emergency call has at least CRV 3. The call has CRV 3."],[1580558553556,"SETUP","An emergency call: urn:service:sos goes to PSAP coast at 901-1-20."],[1580558553556,"CHANNELS","Offered to 901-1-20; channels taken in harbour."],[1580558553955,"RELEASE","Released with cause 1 (USER_REQUESTED): 901-1-5 hangs up."]],"omitted":0}}'),
	('017000a1-9489-7000-8176-d52edc504241', 247665010933761, 247665010933762, '2020-02-01 12:02:34.423+00', '{"id":"017000a1-9489-7000-8176-d52edc504241","revision":3,"setUpAt":1580558554249,"bearer":{"service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false},"calling":{"tsi":"901-1-1","at":{"cell":"harbour"}},"called":{"tsi":"901-1-2","at":{"cell":"harbour"}},"forwardedFrom":[],"outsideCaller":false,"priority":5,"retention":{"forward":2,"backward":1,"asked":2},"state":"RELEASED","legs":[],"floor":{"queue":[]},"deadlines":{},"warnings":[],"warningsGiven":0,"connectedAt":1580558554349,"release":{"cause":{"code":1,"name":"USER_REQUESTED"},"ccbsOffered":false,"at":1580558554423},"trace":{"entries":[[1580558554249,"SETUP","901-1-1 calls 901-1-2: simplex individual speech, priority 5."],[1580558554249,"CRV","Forward value 2: the caller asked for 2, within the range 0 to 3. The call has CRV 2."],[1580558554249,"CHANNELS","Offered to 901-1-2; channels taken in harbour."],[1580558554349,"CONNECT","901-1-2 answers."],[1580558554349,"CRV","Backward value 1: the called user asked for none and gets the default. The call has CRV 2."],[1580558554349,"FLOOR","901-1-1 has the floor."],[1580558554423,"RELEASE","Released with cause 1 (USER_REQUESTED): 901-1-1 hangs up."]],"omitted":0}}'),
	('017000a1-97f9-7000-99f3-8a11e60647c8', 247665010933764, 247665010933762, '2020-02-01 12:02:35.129+00', '{"id":"017000a1-97f9-7000-99f3-8a11e60647c8","revision":1,"setUpAt":1580558555129,"bearer":{"service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false},"calling":{"tsi":"901-1-4","at":{"cell":"harbour"}},"called":{"tsi":"901-1-2"},"forwardedFrom":[],"outsideCaller":false,"priority":0,"retention":{"forward":1},"state":"RELEASED","legs":[],"floor":{"queue":[]},"deadlines":{},"warnings":[],"warningsGiven":0,"release":{"cause":{"code":2,"name":"CALLED_PARTY_BUSY"},"ccbsOffered":true,"at":1580558555129},"trace":{"entries":[[1580558555129,"SETUP","901-1-4 calls 901-1-2: simplex individual speech, priority 0."],[1580558555129,"CRV","Forward value 1: the caller asked for none and gets the default. The call has CRV 1."],[1580558555129,"PREEMPTION","Priority 0 has no capability to pre-empt."],[1580558555129,"PREEMPTION","Call 017000a1-9567-7000-8cf9-9508440e305b in harbour (CRV 1, priority 0) is spared: its CRV is not below this call''s capability."],[1580558555129,"RELEASE","Released with cause 2 (CALLED_PARTY_BUSY): 901-1-2 is busy."]],"omitted":0}}'),
	('017000a1-98a1-7000-913c-566e3706cfbc', 247665010933766, 247665010933762, '2020-02-01 12:02:35.297+00', '{"id":"017000a1-98a1-7000-913c-566e3706cfbc","revision":1,"setUpAt":1580558555297,"bearer":{"service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false},"calling":{"tsi":"901-1-6","at":{"cell":"harbour"}},"called":{"tsi":"901-1-2"},"forwardedFrom":[],"outsideCaller":false,"priority":0,"retention":{"forward":1},"state":"RELEASED","legs":[],"floor":{"queue":[]},"deadlines":{},"warnings":[],"warningsGiven":0,"release":{"cause":{"code":2,"name":"CALLED_PARTY_BUSY"},"ccbsOffered":true,"at":1580558555297},"trace":{"entries":[[1580558555297,"SETUP","901-1-6 calls 901-1-2: simplex individual speech, priority 0."],[1580558555297,"CRV","Forward value 1: the caller asked for none and gets the default. The call has CRV 1."],[1580558555297,"PREEMPTION","Priority 0 has no capability to pre-empt."],[1580558555297,"PREEMPTION","Call 017000a1-9567-7000-8cf9-9508440e305b in harbour (CRV 1, priority 0) is spared: its CRV is not below this call''s capability."],[1580558555297,"RELEASE","Released with cause 2 (CALLED_PARTY_BUSY): 901-1-2 is busy."]],"omitted":0}}'),
	('017000a1-9a9c-7000-ad25-5e756283c7f0', 247665010933763, 247665010933762, '2020-02-01 12:02:35.804+00', '{"id":"017000a1-9a9c-7000-ad25-5e756283c7f0","revision":1,"setUpAt":1580558555804,"bearer":{"service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false},"calling":{"tsi":"901-1-3","at":{"cell":"harbour"}},"called":{"tsi":"901-1-2"},"forwardedFrom":[],"outsideCaller":false,"priority":0,"retention":{"forward":1},"state":"RELEASED","legs":[],"floor":{"queue":[]},"deadlines":{},"warnings":[],"warningsGiven":0,"release":{"cause":{"code":2,"name":"CALLED_PARTY_BUSY"},"ccbsOffered":true,"at":1580558555804},"trace":{"entries":[[1580558555804,"SETUP","901-1-3 calls 901-1-2: simplex individual speech, priority 0."],[1580558555804,"CRV","Forward value 1: the caller asked for none and gets the default. The call has CRV 1."],[1580558555804,"PREEMPTION","Priority 0 has no capability to pre-empt."],[1580558555804,"PREEMPTION","Call 017000a1-9567-7000-8cf9-9508440e305b in harbour (CRV 1, priority 0) is spared: its CRV is not below this call''s capability."],[1580558555804,"RELEASE","Released with cause 2 (CALLED_PARTY_BUSY): 901-1-2 is busy."]],"omitted":0}}'),
	('017000a1-9bcd-7000-be12-0911c00cbb06', 247665010933772, 247665010933762, '2020-02-01 12:02:36.109+00', '{"id":"017000a1-9bcd-7000-be12-0911c00cbb06","revision":1,"setUpAt":1580558556109,"bearer":{"service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false},"calling":{"tsi":"901-1-12","at":{"cell":"harbour","site":"harbour"}},"called":{"tsi":"901-1-2"},"forwardedFrom":[],"outsideCaller":false,"priority":0,"retention":{"forward":1},"state":"RELEASED","legs":[],"floor":{"queue":[]},"deadlines":{},"warnings":[],"warningsGiven":0,"release":{"cause":{"code":2,"name":"CALLED_PARTY_BUSY"},"ccbsOffered":true,"at":1580558556109},"trace":{"entries":[[1580558556109,"SETUP","901-1-12 calls 901-1-2: simplex individual speech, priority 0."],[1580558556109,"CRV","Forward value 1: the caller asked for none and gets the default. The call has CRV 1."],[1580558556109,"PREEMPTION","Priority 0 has no capability to pre-empt."],[1580558556109,"PREEMPTION","Call 017000a1-9567-7000-8cf9-9508440e305b in harbour (CRV 1, priority 0) is spared: its CRV is not below this call''s capability."],[1580558556109,"RELEASE","Released with cause 2 (CALLED_PARTY_BUSY): 901-1-2 is busy."]],"omitted":0}}'),
	('017000a1-9cd2-7000-b159-3d7c1bffa3c8', 247665010933775, 247665010933762, '2020-02-01 12:02:36.37+00', '{"id":"017000a1-9cd2-7000-b159-3d7c1bffa3c8","revision":1,"setUpAt":1580558556370,"bearer":{"service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false},"calling":{"tsi":"901-1-15","at":{"cell":"harbour"}},"called":{"tsi":"901-1-2"},"forwardedFrom":[],"outsideCaller":false,"priority":0,"retention":{"forward":1},"state":"RELEASED","legs":[],"floor":{"queue":[]},"deadlines":{},"warnings":[],"warningsGiven":0,"release":{"cause":{"code":2,"name":"CALLED_PARTY_BUSY"},"ccbsOffered":true,"at":1580558556370},"trace":{"entries":[[1580558556370,"SETUP","901-1-15 calls 901-1-2: simplex individual speech, priority 0."],[1580558556370,"CRV","Forward value 1: the caller asked for none and gets the default. The call has CRV 1."],[1580558556370,"PREEMPTION","Priority 0 has no capability to pre-empt."],[1580558556370,"PREEMPTION","Call 017000a1-9567-7000-8cf9-9508440e305b in harbour (CRV 1, priority 0) is spared: its CRV is not below this call''s capability."],[1580558556370,"RELEASE","Released with cause 2 (CALLED_PARTY_BUSY): 901-1-2 is busy."]],"omitted":0}}'),
	('017000a1-cd37-7000-9a69-4bb4fe908be4', 247665010933766, 247665010933780, '2020-02-01 12:02:48.849+00', '{"id":"017000a1-cd37-7000-9a69-4bb4fe908be4","revision":2,"setUpAt":1580558568759,"bearer":{"service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false},"calling":{"tsi":"901-1-6","at":{"cell":"harbour"}},"called":{"tsi":"901-1-20","at":{"cell":"harbour"}},"forwardedFrom":[],"outsideCaller":false,"priority":15,"retention":{"forward":1,"least":3},"state":"RELEASED","legs":[],"floor":{"queue":[]},"deadlines":{},"warnings":[],"warningsGiven":0,"release":{"cause":{"code":1,"name":"USER_REQUESTED"},"ccbsOffered":false,"at":1580558568849},"trace":{"entries":[[1580558568759,"SETUP","901-1-6 calls 112: simplex individual speech, priority 15."],[1580558568759,"CRV","Forward value 1: the caller asked for none and gets the default. The call has CRV 1."],[1580558568759,"CRV","An emergency call has at least CRV 3. The call has CRV 3."],[1580558568759,"SETUP","An emergency call: urn:service:sos goes to PSAP coast at 901-1-20."],[1580558568759,"CHANNELS","Offered to 901-1-20; channels taken in harbour."],[1580558568849,"RELEASE","Released with cause 1 (USER_REQUESTED): 901-1-6 hangs up."]],"omitted":0}}');
INSERT INTO call_control.setup_key VALUES
	('first', '017000a1-9489-7000-8176-d52edc504241', 'ec13c4b7d7c61b3ea76e493c73f3819faea321e862dbaf111315e05c2aa0b9e8');
INSERT INTO call_control.site VALUES
	('brew', '{"id":"brew","cell":"pier","brew":{"user":100000001,"verifier":"4ab261410935b4fd870afe14f437bd15"},"link":"DOWN"}'),
	('harbour', '{"id":"harbour","cell":"harbour","credentialHash":"4a036eb05a648981c3c9b8052e5594e4cc07854f5d63a5b2990a1b73345508d0","link":"UP"}');
INSERT INTO call_control.trunk VALUES
	('901-2', '{"peer":{"network":"901-2","version":1,"circuits":4,"reaches":["901-3"],"ccbs":true,"deleted":false},"sent":1580558620440000,"received":1580558566697000,"heardStamp":1580558566697,"nextBeat":1580558622440}');
INSERT INTO call_control.watch VALUES
	('f9608576-c030-4455-ac92-ea5313bd362a', '{"order":{"request":"f9608576-c030-4455-ac92-ea5313bd362a","number":2,"step":"END","call":{"calling":"901-1-6","called":"901-1-2","service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false,"priority":0,"crv":1},"requestedAt":1580558555466,"expiresAt":1580644955466,"seconds":0,"reason":"CANCELLED_BY_OPERATOR"},"sequence":1,"caller":{"side":{"order":2,"free":true,"progress":"DONE","since":1580558555836},"ordered":2,"moves":0},"target":{"side":{"order":2,"free":false,"progress":"DONE","since":1580558555836},"ordered":2,"moves":0},"callerAt":{"cell":"harbour"}}'),
	('eccc8370-efff-46b5-b1b0-51552ac28aa5', '{"order":{"request":"eccc8370-efff-46b5-b1b0-51552ac28aa5","number":1,"step":"MONITOR","call":{"calling":"901-1-3","called":"901-1-2","service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false,"priority":0,"crv":1},"requestedAt":1580558556030,"expiresAt":1580644956030,"seconds":0},"sequence":1,"caller":{"side":{"order":1,"free":true,"progress":"DONE","since":1580558556096},"ordered":1,"moves":0},"target":{"side":{"order":1,"free":false,"progress":"DONE","since":1580558556096},"ordered":1,"moves":0},"callerAt":{"cell":"harbour"}}'),
	('c5cbe639-8fe4-4b6e-b9ac-16e9c616e145', '{"order":{"request":"c5cbe639-8fe4-4b6e-b9ac-16e9c616e145","number":1,"step":"MONITOR","call":{"calling":"901-1-15","called":"901-1-2","service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false,"priority":0,"crv":1},"requestedAt":1580558556518,"expiresAt":1580644956518,"seconds":0},"sequence":1,"caller":{"side":{"order":1,"free":true,"progress":"DONE","since":1580558556648},"ordered":1,"moves":0},"target":{"side":{"order":1,"free":false,"progress":"DONE","since":1580558556648},"ordered":1,"moves":0},"callerAt":{"cell":"harbour"}}'),
	('1e319a9a-ec22-4ab6-aa56-2657e591da29', '{"order":{"request":"1e319a9a-ec22-4ab6-aa56-2657e591da29","number":2,"step":"SUSPEND","call":{"calling":"901-1-12","called":"901-1-2","service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false,"priority":0,"crv":1},"requestedAt":1580558556283,"expiresAt":1580644956283,"seconds":0},"sequence":5,"caller":{"side":{"order":2,"free":true,"progress":"DONE","since":1580558556543},"ordered":2,"moves":0},"target":{"side":{"order":2,"free":false,"progress":"DONE","since":1580558556543},"ordered":2,"moves":0},"callerAt":{"cell":"harbour","site":"harbour"}}');
INSERT INTO ccbs.audit OVERRIDING SYSTEM VALUE VALUES
	(1, '2020-02-01 12:02:35.018796+00', 'admin', 'UPDATE', 'ccbs-policy', 'ccbs-policy', '{}', '{"maxPerCaller": 5, "maxPerTarget": 5, "recallSeconds": 60, "durationSeconds": 86400, "idleGuardSeconds": 0, "retentionSeconds": 600}'),
	(2, '2020-02-01 12:03:39.377442+00', 'admin', 'UPDATE', 'ccbs-policy', 'ccbs-policy', '{"maxPerCaller": 5, "maxPerTarget": 5, "recallSeconds": 60, "durationSeconds": 86400, "idleGuardSeconds": 0, "retentionSeconds": 600}', '{"maxPerCaller": 5, "maxPerTarget": 5, "recallSeconds": 60, "durationSeconds": 15, "idleGuardSeconds": 0, "retentionSeconds": 600}');
INSERT INTO ccbs.busy_call VALUES
	('017000a1-97f9-7000-99f3-8a11e60647c8', '2020-02-01 12:02:35.129+00', '{"callId":"017000a1-97f9-7000-99f3-8a11e60647c8","call":{"calling":"901-1-4","called":"901-1-2","service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false,"priority":0,"crv":1},"subscribed":true,"available":true,"at":1580558555129}'),
	('017000a1-98a1-7000-913c-566e3706cfbc', '2020-02-01 12:02:35.297+00', '{"callId":"017000a1-98a1-7000-913c-566e3706cfbc","call":{"calling":"901-1-6","called":"901-1-2","service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false,"priority":0,"crv":1},"subscribed":true,"available":true,"at":1580558555297}'),
	('017000a1-9a9c-7000-ad25-5e756283c7f0', '2020-02-01 12:02:35.804+00', '{"callId":"017000a1-9a9c-7000-ad25-5e756283c7f0","call":{"calling":"901-1-3","called":"901-1-2","service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false,"priority":0,"crv":1},"subscribed":true,"available":true,"at":1580558555804}'),
	('017000a1-9bcd-7000-be12-0911c00cbb06', '2020-02-01 12:02:36.109+00', '{"callId":"017000a1-9bcd-7000-be12-0911c00cbb06","call":{"calling":"901-1-12","called":"901-1-2","service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false,"priority":0,"crv":1},"subscribed":true,"available":true,"at":1580558556109}'),
	('017000a1-9cd2-7000-b159-3d7c1bffa3c8', '2020-02-01 12:02:36.37+00', '{"callId":"017000a1-9cd2-7000-b159-3d7c1bffa3c8","call":{"calling":"901-1-15","called":"901-1-2","service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false,"priority":0,"crv":1},"subscribed":true,"available":true,"at":1580558556370}');
INSERT INTO ccbs.flyway_schema_history VALUES
	(1, '0', '<< Flyway Baseline >>', 'BASELINE', '<< Flyway Baseline >>', NULL, 'postgres', '2020-02-01 12:01:04.93546', 0, true),
	(2, '1', 'requests', 'SQL', 'V1__requests.sql', 557803511, 'postgres', '2020-02-01 12:01:05.16676', 240, true),
	(3, '2', 'audit', 'SQL', 'V2__audit.sql', 1541414195, 'postgres', '2020-02-01 12:01:05.461703', 44, true);
INSERT INTO ccbs.inbox VALUES
	('swmi.901-1.ccbs-events', '7aCCNj7jRE2JBzf3cNXF5g', 10);
INSERT INTO ccbs.lease VALUES
	(true, 0, NULL, '-infinity', NULL, '2020-02-01 12:01:03.835115+00', NULL);
INSERT INTO ccbs.outbox OVERRIDING SYSTEM VALUE VALUES
	(8, '2020-02-01 12:03:37.646904+00', '\x02b9010000fc4a000d434342535f434f4d4d414e4453002463356362653633392d386665342d346236652d623961632d3136653963363136653134350012696f2e73776d692e636362732e6f7264657242d0867c8023725dc6a528ca3c0651281000ff010000014c7b2272657175657374223a22680011f113222c226e756d626572223a322c2273746570223a22454e44222c2263616c6c223a7b0800e3696e67223a223930312d312d31351d002565641400f02932222c2273657276696365223a22494e444956494455414c5f535045454348222c226475706c6578223a66616c73652c2262726f61646361a800031200f4067072696f72697479223a302c22637276223a317d2cce0030656441d200fa13323032302d30322d30315431323a30323a33362e3531385a222c226578706972657327001d322700717365636f6e64736500f011726561736f6e223a2243414e43454c4c45445f42595f4f50455241544f52227d'),
	(9, '2020-02-01 12:03:39.377442+00', '\x0271000000f016000d434342535f434f4d4d414e4453000a636362732d7465726d730012696f2e73776d692e1400112e1400fc016c97af63d3b2339b54d58dac6aa7ad921000f0130000001e7b2276657273696f6e223a322c226d6178506572546172676574223a357d'),
	(10, '2020-02-01 12:03:39.409184+00', '\x029b010000fc4a000d434342535f434f4d4d414e4453002463623162316337362d623131382d346131332d623064362d3166326465643036653132330012696f2e73776d692e636362732e6f72646572230918fae65d15060e7b535fb5d40e971000ff010000012e7b2272657175657374223a22680011f117222c226e756d626572223a312c2273746570223a224d4f4e49544f52222c2263616c6c223a7b0800d3696e67223a223930312d312d341c002565641300f02932222c2273657276696365223a22494e444956494455414c5f535045454348222c226475706c6578223a66616c73652c2262726f61646361ab00031200f4067072696f72697479223a302c22637276223a317d2cd10030656441d500ff13323032302d30322d30315431323a30333a33392e3431305a222c22657870697265732700032435342700b07365636f6e6473223a307d');
INSERT INTO ccbs.owned_topic VALUES
	('swmi.901-1.ccbs-commands', 'HYbTvGuZQzqOlQ7g2KCp8A');
INSERT INTO ccbs.platform_schema_history VALUES
	(0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"ccbs"', NULL, 'postgres', '2020-02-01 12:01:02.670368', 0, true),
	(1, '1', 'outbox inbox lease', 'SQL', 'V1__outbox_inbox_lease.sql', 311965881, 'postgres', '2020-02-01 12:01:03.036866', 101, true),
	(2, '2', 'audit', 'SQL', 'V2__audit.sql', 1006413120, 'postgres', '2020-02-01 12:01:03.415882', 158, true),
	(3, '3', 'failover', 'SQL', 'V3__failover.sql', -271432930, 'postgres', '2020-02-01 12:01:03.78313', 117, true),
	(4, '4', 'inline outbox', 'SQL', 'V4__inline_outbox.sql', 1622748310, 'postgres', '2020-02-01 12:01:04.117091', 54, true);
INSERT INTO ccbs.policy VALUES
	(true, 2, '{"retentionSeconds":600,"durationSeconds":15,"idleGuardSeconds":0,"recallSeconds":60,"maxPerCaller":5,"maxPerTarget":5}');
INSERT INTO ccbs.request VALUES
	('f9608576-c030-4455-ac92-ea5313bd362a', 247665010933766, 247665010933762, 'CANCELLED', '2020-02-02 12:02:35.466+00', '2020-02-01 12:02:35.696+00', '{"busyCall":"017000a1-98a1-7000-913c-566e3706cfbc","state":"CANCELLED","order":{"request":"f9608576-c030-4455-ac92-ea5313bd362a","number":2,"step":"END","call":{"calling":"901-1-6","called":"901-1-2","service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false,"priority":0,"crv":1},"requestedAt":1580558555466,"expiresAt":1580644955466,"seconds":0,"reason":"CANCELLED_BY_OPERATOR"},"seen":{"request":"f9608576-c030-4455-ac92-ea5313bd362a","sequence":0,"caller":{"order":0,"free":false,"progress":"FAILED","since":0},"target":{"order":0,"free":false,"progress":"FAILED","since":0}},"trace":[{"at":1580558555466,"state":"MONITORING","text":"Accepted: 901-1-6 waits for 901-1-2."},{"at":1580558555696,"state":"CANCELLED","text":"Cancelled: CANCELLED_BY_OPERATOR."}]}'),
	('eccc8370-efff-46b5-b1b0-51552ac28aa5', 247665010933763, 247665010933762, 'MONITORING', '2020-02-02 12:02:36.03+00', NULL, '{"busyCall":"017000a1-9a9c-7000-ad25-5e756283c7f0","state":"MONITORING","order":{"request":"eccc8370-efff-46b5-b1b0-51552ac28aa5","number":1,"step":"MONITOR","call":{"calling":"901-1-3","called":"901-1-2","service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false,"priority":0,"crv":1},"requestedAt":1580558556030,"expiresAt":1580644956030,"seconds":0},"seen":{"request":"eccc8370-efff-46b5-b1b0-51552ac28aa5","sequence":1,"caller":{"order":1,"free":true,"progress":"DONE","since":1580558556096},"target":{"order":1,"free":false,"progress":"DONE","since":1580558556096}},"trace":[{"at":1580558556030,"state":"MONITORING","text":"Accepted: 901-1-3 waits for 901-1-2."}]}'),
	('c5cbe639-8fe4-4b6e-b9ac-16e9c616e145', 247665010933775, 247665010933762, 'CANCELLED', '2020-02-02 12:02:36.518+00', '2020-02-01 12:03:37.65+00', '{"busyCall":"017000a1-9cd2-7000-b159-3d7c1bffa3c8","state":"CANCELLED","order":{"request":"c5cbe639-8fe4-4b6e-b9ac-16e9c616e145","number":2,"step":"END","call":{"calling":"901-1-15","called":"901-1-2","service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false,"priority":0,"crv":1},"requestedAt":1580558556518,"expiresAt":1580644956518,"seconds":0,"reason":"CANCELLED_BY_OPERATOR"},"seen":{"request":"c5cbe639-8fe4-4b6e-b9ac-16e9c616e145","sequence":1,"caller":{"order":1,"free":true,"progress":"DONE","since":1580558556648},"target":{"order":1,"free":false,"progress":"DONE","since":1580558556648}},"trace":[{"at":1580558556518,"state":"MONITORING","text":"Accepted: 901-1-15 waits for 901-1-2."},{"at":1580558617650,"state":"CANCELLED","text":"Cancelled: CANCELLED_BY_OPERATOR."}]}'),
	('cb1b1c76-b118-4a13-b0d6-1f2ded06e123', 247665010933764, 247665010933762, 'MONITORING', '2020-02-01 12:03:54.41+00', NULL, '{"busyCall":"017000a1-97f9-7000-99f3-8a11e60647c8","state":"MONITORING","order":{"request":"cb1b1c76-b118-4a13-b0d6-1f2ded06e123","number":1,"step":"MONITOR","call":{"calling":"901-1-4","called":"901-1-2","service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false,"priority":0,"crv":1},"requestedAt":1580558619410,"expiresAt":1580558634410,"seconds":0},"seen":{"request":"cb1b1c76-b118-4a13-b0d6-1f2ded06e123","sequence":0,"caller":{"order":0,"free":false,"progress":"FAILED","since":0},"target":{"order":0,"free":false,"progress":"FAILED","since":0}},"trace":[{"at":1580558619410,"state":"MONITORING","text":"Accepted: 901-1-4 waits for 901-1-2."}]}'),
	('1e319a9a-ec22-4ab6-aa56-2657e591da29', 247665010933772, 247665010933762, 'SUSPENDED', '2020-02-02 12:02:36.283+00', NULL, '{"busyCall":"017000a1-9bcd-7000-be12-0911c00cbb06","state":"SUSPENDED","order":{"request":"1e319a9a-ec22-4ab6-aa56-2657e591da29","number":2,"step":"SUSPEND","call":{"calling":"901-1-12","called":"901-1-2","service":"INDIVIDUAL_SPEECH","duplex":false,"broadcast":false,"priority":0,"crv":1},"requestedAt":1580558556283,"expiresAt":1580644956283,"seconds":0},"seen":{"request":"1e319a9a-ec22-4ab6-aa56-2657e591da29","sequence":2,"caller":{"order":2,"free":false,"progress":"DONE","since":1580558556543},"target":{"order":2,"free":false,"progress":"DONE","since":1580558556543}},"trace":[{"at":1580558556283,"state":"MONITORING","text":"Accepted: 901-1-12 waits for 901-1-2."},{"at":1580558556421,"state":"SUSPENDED","text":"A is busy or cannot be reached."}]}');
INSERT INTO emergency.antenna VALUES
	(false, '206-01-100-7', 6, 51.23, 2.92),
	(true, '020000000001', 7, 51.2, 2.9);
INSERT INTO emergency.audit OVERRIDING SYSTEM VALUE VALUES
	(1, '2020-02-01 12:02:30.338994+00', 'admin', 'CREATE', 'psap', 'coast', NULL, '{"uri": "sip:coast@psap.example", "area": {"type": "Polygon", "coordinates": [[[2.5, 51.0], [3.1, 51.0], [3.1, 51.4], [2.5, 51.4], [2.5, 51.0]]]}, "name": "Coast", "civic": [], "tetra": "901-1-20", "default": false, "services": ["urn:service:sos"], "available": true, "capabilities": []}'),
	(2, '2020-02-01 12:02:30.864423+00', 'admin', 'CREATE', 'psap', 'national', NULL, '{"uri": "sip:national@psap.example", "name": "National", "civic": [], "default": true, "services": ["urn:service:sos"], "available": true, "capabilities": []}'),
	(3, '2020-02-01 12:02:30.99354+00', 'admin', 'CREATE', 'mobile-cell', '206-01-100-7', NULL, '{"latitude": 51.23, "longitude": 2.92}'),
	(4, '2020-02-01 12:02:31.1381+00', 'admin', 'CREATE', 'wlan-node', '020000000001', NULL, '{"latitude": 51.2, "longitude": 2.9}'),
	(5, '2020-02-01 12:02:31.216994+00', 'admin', 'CREATE', 'emergency-numbers', '206', NULL, '{"numbers": [{"number": "101", "service": "urn:service:sos.police", "categories": [], "ueDetectable": false}], "keepDefaults": true}'),
	(6, '2020-02-01 12:02:32.922265+00', 'admin', 'READ', 'incident', '8fef18f0-3d27-416f-a907-9798acb7b19c', NULL, NULL),
	(7, '2020-02-01 12:02:34.192879+00', 'admin', 'READ', 'incident', '017000a1-91d4-7000-b121-8c8bdf966dd0', NULL, NULL),
	(8, '2020-02-01 12:03:37.759354+00', 'admin', 'CREATE', 'webhook', 'coast', NULL, '{"url": "http://127.0.0.1:27703/no-webhook", "secret": "037d2b3a"}'),
	(9, '2020-02-01 12:03:38.221709+00', 'admin', 'READ', 'incident', '00670b29-db32-4eee-b759-e846d7422d63', NULL, NULL),
	(10, '2020-02-01 12:03:41.118732+00', 'admin', 'READ', 'incident', '00670b29-db32-4eee-b759-e846d7422d63', NULL, NULL),
	(11, '2020-02-01 12:03:41.118732+00', 'admin', 'READ', 'incident', '017000a1-91d4-7000-b121-8c8bdf966dd0', NULL, NULL),
	(12, '2020-02-01 12:03:41.118732+00', 'admin', 'READ', 'incident', '6df96a30-7fcc-49e9-adb5-d112de19b082', NULL, NULL),
	(13, '2020-02-01 12:03:41.118732+00', 'admin', 'READ', 'incident', '8fef18f0-3d27-416f-a907-9798acb7b19c', NULL, NULL);
INSERT INTO emergency.call_record VALUES
	('8fef18f0-3d27-416f-a907-9798acb7b19c', '2020-02-01 12:02:32.428+00', '+32470000001', 'coast', '{"id":"8fef18f0-3d27-416f-a907-9798acb7b19c","incidentId":"8fef18f0-3d27-416f-a907-9798acb7b19c","at":1580558552428,"channel":"REST","caller":"+32470000001","dialled":"101","service":"urn:service:sos.police","psap":"coast","charge":0,"test":false}'),
	('7d3a6e64-e107-4c73-8109-d50e14a644d3', '2020-02-01 12:02:33.283+00', '+32470000001', 'coast', '{"id":"7d3a6e64-e107-4c73-8109-d50e14a644d3","incidentId":"8fef18f0-3d27-416f-a907-9798acb7b19c","at":1580558553283,"channel":"AML_SMS","caller":"+32470000001","dialled":"112","service":"urn:service:sos","psap":"coast","charge":0,"test":false}'),
	('017000a1-91d4-7000-b121-8c8bdf966dd0', '2020-02-01 12:02:33.556+00', '901-1-5', 'coast', '{"id":"017000a1-91d4-7000-b121-8c8bdf966dd0","incidentId":"017000a1-91d4-7000-b121-8c8bdf966dd0","at":1580558553556,"channel":"TETRA","caller":"901-1-5","dialled":"112","service":"urn:service:sos","psap":"coast","charge":0,"test":false}'),
	('00670b29-db32-4eee-b759-e846d7422d63', '2020-02-01 12:03:37.83+00', '+32470000002', 'coast', '{"id":"00670b29-db32-4eee-b759-e846d7422d63","incidentId":"00670b29-db32-4eee-b759-e846d7422d63","at":1580558617830,"channel":"REST","caller":"+32470000002","dialled":"101","service":"urn:service:sos.police","psap":"coast","charge":0,"test":false}');
INSERT INTO emergency.flyway_schema_history VALUES
	(1, '0', '<< Flyway Baseline >>', 'BASELINE', '<< Flyway Baseline >>', NULL, 'postgres', '2020-02-01 12:01:04.935145', 0, true),
	(2, '1', 'routing', 'SQL', 'V1__routing.sql', -1558391097, 'postgres', '2020-02-01 12:01:05.187248', 213, true),
	(3, '2', 'location', 'SQL', 'V2__location.sql', -1525551286, 'postgres', '2020-02-01 12:01:05.461799', 289, true),
	(4, '3', 'audit', 'SQL', 'V3__audit.sql', -764124568, 'postgres', '2020-02-01 12:01:05.865225', 64, true);
INSERT INTO emergency.inbox VALUES
	('swmi.901-1.locations', 'I4n3lpHjQwCewoMSOp055A', 0),
	('swmi.901-1.cells', 'MpahuGs1TquH0sLay7ufPA', 4),
	('swmi.901-1.emergencies', 'FYwAR1SQQzyNgWDiVqqxzA', 1);
INSERT INTO emergency.incident VALUES
	('8fef18f0-3d27-416f-a907-9798acb7b19c', '2020-02-01 12:02:32.428+00', '+32470000001', 'coast', '{"id":"8fef18f0-3d27-416f-a907-9798acb7b19c","revision":2,"routing":{"id":"8fef18f0-3d27-416f-a907-9798acb7b19c","at":1580558552428,"channel":"REST","caller":"+32470000001","dialled":"101","service":"urn:service:sos.police","psap":"coast","basis":"CELL","reason":"the caller''s cell is in the area of coast; urn:service:sos stands in for urn:service:sos.police","position":{"latitude":51.23,"longitude":2.92,"source":"CELL","trusted":true},"cell":"206-01-100-7","video":false,"test":false},"reports":[{"channel":"AML_SMS","receivedAt":1580558553283,"hasLocation":true,"latitude":51.21734,"longitude":2.91862,"radiusMeters":12.0,"timeOfPositioning":1577880000000,"confidencePercent":68.0,"method":"GNSS","trusted":true,"roamer":false,"handset":{"imsi":"206010000000000","imei":"490154200000000","networkMcc":"206","networkMnc":"01"},"faults":[],"raw":"A\"ML=1;lt=+51.21734;lg=+2.91862;rd=12;top=20200101120000;lc=68;pm=G;si=206010000000000;ei=490154200000000;mcc=206;mnc=01;ml=127"}]}', NULL),
	('6df96a30-7fcc-49e9-adb5-d112de19b082', '2020-02-01 12:02:33.419+00', NULL, 'national', '{"id":"6df96a30-7fcc-49e9-adb5-d112de19b082","revision":1,"routing":{"id":"6df96a30-7fcc-49e9-adb5-d112de19b082","at":1580558553419,"channel":"MSD","service":"urn:service:sos.ecall.automatic","psap":"national","basis":"DEFAULT","reason":"the caller''s place is unknown or in no area, and national is the default; urn:service:sos stands in for urn:service:sos.ecall.automatic; it takes the eCall as speech only","video":false,"ecall":"VOICE_ONLY","test":false},"device":"ZZZDEMXVAN0000001","reports":[{"channel":"MSD","receivedAt":1580558553419,"hasLocation":true,"latitude":51.25,"longitude":5.9,"radiusMeters":150.0,"confidencePercent":95.0,"bearingDegrees":90.0,"trusted":true,"roamer":false,"msd":{"msdVersion":3,"messageIdentifier":1,"automaticActivation":true,"testCall":false,"positionCanBeTrusted":true,"vehicleType":"N1","vin":"ZZZDEMXVAN0000001","propulsion":["diesel","electric"],"timestamp":1772360100,"timestampUtc":1772360100000,"positionLatitude":184500000,"positionLongitude":21240000,"hasLocation":true,"latitude":51.25,"longitude":5.9,"vehicleDirection":45,"directionDegrees":90,"recentVehicleLocationN1":{"latitudeDelta":0,"longitudeDelta":-12},"recentVehicleLocationN2":{"latitudeDelta":1,"longitudeDelta":-22},"numberOfOccupants":3,"trailingBytes":0},"faults":[],"raw":"0324101A1C104069CABCE14B00000000002C8DA69046922BFCFC8205106300B6007D2017A80C"}]}', 'ZZZDEMXVAN0000001'),
	('017000a1-91d4-7000-b121-8c8bdf966dd0', '2020-02-01 12:02:33.556+00', '901-1-5', 'coast', '{"id":"017000a1-91d4-7000-b121-8c8bdf966dd0","revision":1,"routing":{"id":"017000a1-91d4-7000-b121-8c8bdf966dd0","at":1580558553556,"channel":"TETRA","caller":"901-1-5","dialled":"112","service":"urn:service:sos","psap":"coast","reason":"call control chose coast from those in line for cell harbour","position":{"latitude":51.23,"longitude":2.92,"source":"CELL","trusted":true},"cell":"harbour","video":false,"destination":"901-1-20","test":false},"reports":[]}', NULL),
	('00670b29-db32-4eee-b759-e846d7422d63', '2020-02-01 12:03:37.83+00', '+32470000002', 'coast', '{"id":"00670b29-db32-4eee-b759-e846d7422d63","revision":1,"routing":{"id":"00670b29-db32-4eee-b759-e846d7422d63","at":1580558617830,"channel":"REST","caller":"+32470000002","dialled":"101","service":"urn:service:sos.police","psap":"coast","basis":"CELL","reason":"the caller''s cell is in the area of coast; urn:service:sos stands in for urn:service:sos.police","position":{"latitude":51.23,"longitude":2.92,"source":"CELL","trusted":true},"cell":"206-01-100-7","video":false,"test":false},"reports":[]}', NULL);
INSERT INTO emergency.lease VALUES
	(true, 0, NULL, '-infinity', NULL, '2020-02-01 12:01:03.890529+00', NULL);
INSERT INTO emergency.number_table VALUES
	(206, 8, '{"numbers":[{"number":"101","service":"urn:service:sos.police","ueDetectable":false,"categories":[]}],"keepDefaults":true}');
INSERT INTO emergency.outbox OVERRIDING SYSTEM VALUE VALUES
	(9, '2020-02-01 12:03:37.882819+00', '\x021a010000fc440009494e434944454e5453002430303637306232392d646233322d346565652d623735392d6538343664373432326436330010696f2e73776d692e696e636964656e74319b08e2f38ef23bdbf82899a0f79bcc100064000000b37b222e005f4964223a22690011f039222c227265766973696f6e223a312c226368616e6765223a224f50454e4544222c226174223a22323032302d30322d30315431323a30333a33382e3031335a222c2273657276696333004375726e3a0e00803a736f732e706f6c1900f00e2c2270736170223a22636f617374222c2274657374223a66616c73657d');
INSERT INTO emergency.owned_topic VALUES
	('swmi.901-1.emergency-routes', 'B1e8ofRKR4ykOWFrA_ltgw');
INSERT INTO emergency.platform_schema_history VALUES
	(0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"emergency"', NULL, 'postgres', '2020-02-01 12:01:02.628888', 0, true),
	(1, '1', 'outbox inbox lease', 'SQL', 'V1__outbox_inbox_lease.sql', 311965881, 'postgres', '2020-02-01 12:01:03.043867', 118, true),
	(2, '2', 'audit', 'SQL', 'V2__audit.sql', 1006413120, 'postgres', '2020-02-01 12:01:03.436897', 119, true),
	(3, '3', 'failover', 'SQL', 'V3__failover.sql', -271432930, 'postgres', '2020-02-01 12:01:03.821321', 112, true),
	(4, '4', 'inline outbox', 'SQL', 'V4__inline_outbox.sql', 1622748310, 'postgres', '2020-02-01 12:01:04.128104', 56, true);
INSERT INTO emergency.psap VALUES
	('coast', 4, '2020-02-01 12:02:30.338994+00', '{"name":"Coast","uri":"sip:coast@psap.example","services":["urn:service:sos"],"area":{"type":"Polygon","coordinates":[[[2.5,51.0],[3.1,51.0],[3.1,51.4],[2.5,51.4],[2.5,51.0]]]},"civic":[],"default":false,"available":true,"tetra":"901-1-20","capabilities":[]}'),
	('national', 5, '2020-02-01 12:02:30.864423+00', '{"name":"National","uri":"sip:national@psap.example","services":["urn:service:sos"],"civic":[],"default":true,"available":true,"capabilities":[]}');
INSERT INTO emergency.published VALUES
	('numbers', NULL, '{"112":"urn:service:sos","911":"urn:service:sos"}'),
	('default', NULL, '{}'),
	('cell/harbour', 'harbour', '{"urn:service:sos":[{"psap":"coast","tsi":"901-1-20"}]}');
INSERT INTO emergency.push OVERRIDING SYSTEM VALUE VALUES
	(1, 'coast', '00670b29-db32-4eee-b759-e846d7422d63_1', '2020-02-01 12:03:38.013+00', '{"change":"OPENED","mergedInto":null,"incident":{"id":"00670b29-db32-4eee-b759-e846d7422d63","revision":1,"at":"2020-02-01T12:03:37.830Z","channel":"REST","caller":"+32470000002","dialled":"101","service":"urn:service:sos.police","psap":"coast","basis":"CELL","overflowFrom":null,"reason":"the caller''s cell is in the area of coast; urn:service:sos stands in for urn:service:sos.police","position":{"latitude":51.23,"longitude":2.92,"radiusMeters":null,"confidencePercent":null,"source":"CELL","trusted":true,"at":"2020-02-01T12:03:37.830Z","ageSeconds":0},"positionInAreaOf":null,"address":null,"cell":"206-01-100-7","video":false,"destination":null,"ecall":null,"test":false,"roamer":false,"follows":null,"msd":null,"reports":[]}}');
INSERT INTO emergency.revision VALUES
	(true, 9);
INSERT INTO emergency.tetra_cell VALUES
	('harbour', 51.23, 2.92);
INSERT INTO emergency.webhook VALUES
	('coast', 'http://127.0.0.1:27703/no-webhook', 'whsec_fMYCYS29MgAQnEW3WZmuheiG26skU3d1', '2020-02-01 12:03:42.225546+00', 4, 'it answered 401');
INSERT INTO isi.audit OVERRIDING SYSTEM VALUE VALUES
	(1, '2020-02-01 12:02:39.932069+00', 'admin', 'CREATE', 'peer', '901-2', NULL, '{"tls": false, "ccbs": true, "crvIn": [0, 1, 2, 3], "crvOut": [0, 1, 2, 3], "maxCrv": 2, "reaches": ["901-3"], "version": 1, "circuits": 4, "migration": true, "defaultCrv": 0, "priorityIn": {"14": 12}, "maxPriority": 15, "priorityOut": {}, "callRetention": true, "messagesPerSecond": 500}'),
	(2, '2020-02-01 12:03:38.326305+00', 'admin', 'CREATE', 'peer', '901-5', NULL, '{"tls": false, "ccbs": true, "crvIn": [0, 1, 2, 3], "crvOut": [0, 1, 2, 3], "maxCrv": 3, "reaches": [], "version": 2, "circuits": 9, "migration": true, "defaultCrv": 0, "priorityIn": {}, "maxPriority": 15, "priorityOut": {}, "callRetention": true, "messagesPerSecond": 500}');
INSERT INTO isi.flyway_schema_history VALUES
	(1, '0', '<< Flyway Baseline >>', 'BASELINE', '<< Flyway Baseline >>', NULL, 'postgres', '2020-02-01 12:01:04.929947', 0, true),
	(2, '1', 'peers', 'SQL', 'V1__peers.sql', -201018088, 'postgres', '2020-02-01 12:01:05.185229', 90, true),
	(3, '2', 'audit', 'SQL', 'V2__audit.sql', 1658029074, 'postgres', '2020-02-01 12:01:05.33204', 44, true);
INSERT INTO isi.inbox VALUES
	('swmi.901-1.links', 'D7ESdcsmTEuBnRUSeVo8zQ', 5),
	('isi-from-901-2', 'vUpEOOlyQ2OBMw7p35CMmg', 6),
	('isi-to-901-2', '_eHIkEzdTn6I7QDjGqrLKQ', 7);
INSERT INTO isi.lease VALUES
	(true, 312, 'eee11d30-dac6-4d5f-9e44-42536b02f2a5', '2020-02-01 12:03:44.228064+00', NULL, '2020-02-01 12:03:41.228068+00', 29131);
INSERT INTO isi.outbox OVERRIDING SYSTEM VALUE VALUES
	(2, '2020-02-01 12:03:38.326305+00', '\x0295000000fc1d0005504545525300053930312d35000c696f2e73776d692e70656572ccae41ba0bcdfc657b75ec2f5f1bc6e41000f101000000557b226e6574776f726b223a224300f035222c2276657273696f6e223a322c226369726375697473223a392c2272656163686573223a5b5d2c2263636273223a747275652c2264656c65746564223a66616c73657d');
INSERT INTO isi.owned_topic VALUES
	('swmi.901-1.peers', 'aqSsar9GQ56Qqs3lsl2WdQ');
INSERT INTO isi.peer VALUES
	('901-2', 1, '{"circuits":4,"reaches":["901-3"],"tls":false,"callRetention":true,"defaultCrv":0,"ccbs":true,"migration":true,"crvIn":[0,1,2,3],"crvOut":[0,1,2,3],"priorityIn":{"14":12},"priorityOut":{},"maxCrv":2,"maxPriority":15,"messagesPerSecond":500}', '{"network":"901-2","peerVersion":1,"up":true,"busyCircuits":0,"at":1580558567000}'),
	('901-5', 2, '{"circuits":9,"reaches":[],"tls":false,"callRetention":true,"defaultCrv":0,"ccbs":true,"migration":true,"crvIn":[0,1,2,3],"crvOut":[0,1,2,3],"priorityIn":{},"priorityOut":{},"maxCrv":3,"maxPriority":15,"messagesPerSecond":500}', NULL);
INSERT INTO isi.platform_schema_history VALUES
	(0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"isi"', NULL, 'postgres', '2020-02-01 12:01:02.608277', 0, true),
	(1, '1', 'outbox inbox lease', 'SQL', 'V1__outbox_inbox_lease.sql', 311965881, 'postgres', '2020-02-01 12:01:03.01613', 88, true),
	(2, '2', 'audit', 'SQL', 'V2__audit.sql', 1006413120, 'postgres', '2020-02-01 12:01:03.355484', 107, true),
	(3, '3', 'failover', 'SQL', 'V3__failover.sql', -271432930, 'postgres', '2020-02-01 12:01:03.795078', 86, true),
	(4, '4', 'inline outbox', 'SQL', 'V4__inline_outbox.sql', 1622748310, 'postgres', '2020-02-01 12:01:04.173878', 77, true);
INSERT INTO subscriber.audit OVERRIDING SYSTEM VALUE VALUES
	(1, '2020-02-01 12:02:23.099676+00', 'admin', 'CREATE', 'service-profile', 'patrol', NULL, '{"crt": [{"max": 3, "min": 0, "default": 1, "forward": true, "backward": true, "services": []}], "ccbs": true, "maxPriority": 14}'),
	(2, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-1', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(3, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-2', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(4, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-3', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(5, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-4', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(6, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-5', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(7, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-6', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(8, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-7', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(9, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-8', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(10, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-9', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(11, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-10', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(12, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-11', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(13, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-12', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(14, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-13', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(15, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-14', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(16, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-15', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(17, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-16', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(18, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-17', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(19, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-18', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(20, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-19', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(21, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-20', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(22, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-21', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(23, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-22', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(24, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-23', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(25, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-24', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(26, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-25', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(27, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-26', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(28, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-27', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(29, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-28', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(30, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-29', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(31, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-30', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(32, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-31', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(33, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-32', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(34, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-33', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(35, '2020-02-01 12:02:23.529219+00', 'admin', 'CREATE', 'subscriber', '901-1-34', NULL, '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(36, '2020-02-01 12:02:23.67154+00', 'admin', 'CREATE', 'subscriber', '901-1-50', NULL, '{"crt": [], "ccbs": false, "name": "Équipe 5", "barred": false, "emergency": false, "forwarding": {"unconditional": "901-1-17"}, "maxPriority": 11}'),
	(37, '2020-02-01 12:02:24.187226+00', 'admin', 'CREATE', 'subscriber', '901-1-51', NULL, '{"crt": [], "ccbs": false, "name": "", "barred": true, "emergency": true, "forwarding": {}, "maxPriority": 11}'),
	(38, '2020-02-01 12:02:24.378713+00', 'admin', 'CREATE', 'subscriber', '901-1-52', NULL, '{"crt": [], "ccbs": false, "name": "", "barred": false, "emergency": true, "forwarding": {}, "maxPriority": 11}'),
	(39, '2020-02-01 12:02:24.511334+00', 'admin', 'DELETE', 'subscriber', '901-1-52', '{"crt": [], "ccbs": false, "name": "", "barred": false, "emergency": true, "forwarding": {}, "maxPriority": 11}', NULL),
	(40, '2020-02-01 12:02:24.741343+00', 'admin', 'CREATE', 'group', '901-1-2001', NULL, '{"crt": [{"max": 2, "min": 0, "default": 2, "forward": true, "backward": true, "services": []}], "name": "Fire 1", "members": ["901-1-11", "901-1-12", "901-1-13"], "priority": 0, "membersMayRaiseCrv": false}'),
	(41, '2020-02-01 12:02:25.060502+00', 'admin', 'CREATE', 'group', '901-1-2002', NULL, '{"crt": [], "name": "Open to all", "priority": 0, "membersMayRaiseCrv": true}'),
	(42, '2020-02-01 12:02:25.202867+00', 'admin', 'CREATE', 'group', '901-1-2003', NULL, '{"crt": [], "name": "Pilots", "members": ["901-1-14"], "priority": 0, "membersMayRaiseCrv": false}'),
	(43, '2020-02-01 12:02:51.057823+00', 'admin', 'CREATE', 'subscriber', '901-1-60', NULL, '{"crt": [], "ccbs": false, "name": "", "barred": false, "emergency": true, "forwarding": {}, "maxPriority": 6}'),
	(44, '2020-02-01 12:03:37.054101+00', 'admin', 'CREATE', 'subscriber', '901-1-61', NULL, '{"crt": [], "ccbs": false, "name": "", "barred": false, "emergency": true, "forwarding": {}, "maxPriority": 7}');
INSERT INTO subscriber.deleted_identity VALUES
	(247665010933812, 6);
INSERT INTO subscriber.flyway_schema_history VALUES
	(1, '0', '<< Flyway Baseline >>', 'BASELINE', '<< Flyway Baseline >>', NULL, 'postgres', '2020-02-01 12:01:20.216992', 0, true),
	(2, '1', 'identities', 'SQL', 'V1__identities.sql', 1058901277, 'postgres', '2020-02-01 12:01:20.414252', 107, true),
	(3, '2', 'service profiles', 'SQL', 'V2__service_profiles.sql', -245628770, 'postgres', '2020-02-01 12:01:20.682953', 88, true),
	(4, '3', 'audit', 'SQL', 'V3__audit.sql', 1638034476, 'postgres', '2020-02-01 12:01:20.942562', 81, true),
	(5, '4', 'compressed outbox', 'SQL', 'V4__compressed_outbox.sql', 210998751, 'postgres', '2020-02-01 12:01:21.203607', 76, true),
	(6, '5', 'deletions', 'SQL', 'V5__deletions.sql', -2086529838, 'postgres', '2020-02-01 12:01:21.532123', 49, true),
	(7, '6', 'outbox as given', 'SQL', 'V6__outbox_as_given.sql', -1939048686, 'postgres', '2020-02-01 12:01:21.775405', 45, true),
	(8, '7', 'service profiles topic', 'SQL', 'V7__service_profiles_topic.sql', 420096712, 'postgres', '2020-02-01 12:01:22.010584', 60, true);
INSERT INTO subscriber.general_grants VALUES
	(true, '[]');
INSERT INTO subscriber.identity VALUES
	(247665010933761, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933762, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933763, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933764, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933765, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933766, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933767, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933768, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933769, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933770, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933771, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933772, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933773, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933774, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933775, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933776, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933777, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933778, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933779, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933780, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933781, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933782, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933783, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933784, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933785, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933786, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933787, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933788, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933789, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933790, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933791, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933792, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933793, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933794, 'SUBSCRIBER', 2, '', '{"name": "", "barred": false, "emergency": true, "forwarding": {}, "serviceProfile": "patrol"}'),
	(247665010933810, 'SUBSCRIBER', 3, 'Équipe 5', '{"crt": [], "ccbs": false, "name": "Équipe 5", "barred": false, "emergency": false, "forwarding": {"unconditional": "901-1-17"}, "maxPriority": 11}'),
	(247665010933811, 'SUBSCRIBER', 4, '', '{"crt": [], "ccbs": false, "name": "", "barred": true, "emergency": true, "forwarding": {}, "maxPriority": 11}'),
	(247665010935761, 'GROUP', 7, 'Fire 1', '{"crt": [{"max": 2, "min": 0, "default": 2, "forward": true, "backward": true, "services": []}], "name": "Fire 1", "members": ["901-1-11", "901-1-12", "901-1-13"], "priority": 0, "membersMayRaiseCrv": false}'),
	(247665010935762, 'GROUP', 8, 'Open to all', '{"crt": [], "name": "Open to all", "priority": 0, "membersMayRaiseCrv": true}'),
	(247665010935763, 'GROUP', 9, 'Pilots', '{"crt": [], "name": "Pilots", "members": ["901-1-14"], "priority": 0, "membersMayRaiseCrv": false}'),
	(247665010933820, 'SUBSCRIBER', 10, '', '{"crt": [], "ccbs": false, "name": "", "barred": false, "emergency": true, "forwarding": {}, "maxPriority": 6}'),
	(247665010933821, 'SUBSCRIBER', 11, '', '{"crt": [], "ccbs": false, "name": "", "barred": false, "emergency": true, "forwarding": {}, "maxPriority": 7}');
INSERT INTO subscriber.inbox VALUES
	('swmi.901-1.policy', 'v_Ix3CpDQKaAJPyK4r1mVw', 1);
INSERT INTO subscriber.lease VALUES
	(true, 0, NULL, '-infinity', NULL, '2020-02-01 12:01:18.724935+00', NULL);
INSERT INTO subscriber.outbox OVERRIDING SYSTEM VALUE VALUES
	(11, '2020-02-01 12:03:37.054101+00', '\x02c4000000fc2c000b535542534352494245525300083930312d312d36310012696f2e73776d692e7375627363726962657223e1737ab67430f6f078387d1fc84b821000c4000000757b22747369223a224800f635222c2276657273696f6e223a31312c226d61785072696f72697479223a372c22656d657267656e6379223a747275652c22626172726564223a66616c73652c22636362730d00f0087274223a5b5d2c22666f7277617264696e67223a7b7d7d');
INSERT INTO subscriber.owned_topic VALUES
	('swmi.901-1.service-profiles', 'YOHLrLmnQp6_P7AA3SGiOA'),
	('swmi.901-1.subscribers', 'ju8pdXDURzGiZKUBuu6TFA');
INSERT INTO subscriber.platform_schema_history VALUES
	(0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"subscriber"', NULL, 'postgres', '2020-02-01 12:01:16.982023', 0, true),
	(1, '1', 'outbox inbox lease', 'SQL', 'V1__outbox_inbox_lease.sql', 311965881, 'postgres', '2020-02-01 12:01:17.499693', 253, true),
	(2, '2', 'audit', 'SQL', 'V2__audit.sql', 1006413120, 'postgres', '2020-02-01 12:01:18.326044', 100, true),
	(3, '3', 'failover', 'SQL', 'V3__failover.sql', -271432930, 'postgres', '2020-02-01 12:01:18.632104', 55, true),
	(4, '4', 'inline outbox', 'SQL', 'V4__inline_outbox.sql', 1622748310, 'postgres', '2020-02-01 12:01:18.82887', 5, true);
INSERT INTO subscriber.service_profile VALUES
	('patrol', 1, '{"crt": [{"max": 3, "min": 0, "default": 1, "forward": true, "backward": true, "services": []}], "ccbs": true, "maxPriority": 14}');
SELECT pg_catalog.setval('call_control.audit_id_seq', 9, true);
SELECT pg_catalog.setval('call_control.outbox_id_seq', 57, true);
SELECT pg_catalog.setval('call_control.stamp', 76, true);
SELECT pg_catalog.setval('ccbs.audit_id_seq', 2, true);
SELECT pg_catalog.setval('ccbs.outbox_id_seq', 10, true);
SELECT pg_catalog.setval('emergency.audit_id_seq', 13, true);
SELECT pg_catalog.setval('emergency.outbox_id_seq', 9, true);
SELECT pg_catalog.setval('emergency.push_id_seq', 1, true);
SELECT pg_catalog.setval('emergency.route_version', 11, true);
SELECT pg_catalog.setval('isi.audit_id_seq', 2, true);
SELECT pg_catalog.setval('isi.outbox_id_seq', 2, true);
SELECT pg_catalog.setval('isi.peer_version', 2, true);
SELECT pg_catalog.setval('subscriber.audit_id_seq', 44, true);
SELECT pg_catalog.setval('subscriber.identity_version', 11, true);
SELECT pg_catalog.setval('subscriber.outbox_id_seq', 11, true);
ALTER TABLE ONLY call_control.audit
    ADD CONSTRAINT audit_pkey PRIMARY KEY (id);
ALTER TABLE ONLY call_control.brew_ticket
    ADD CONSTRAINT brew_ticket_path_hash_key UNIQUE (path_hash);
ALTER TABLE ONLY call_control.brew_ticket
    ADD CONSTRAINT brew_ticket_pkey PRIMARY KEY (nonce);
ALTER TABLE ONLY call_control.cell
    ADD CONSTRAINT cell_pkey PRIMARY KEY (id);
ALTER TABLE ONLY call_control.elsewhere
    ADD CONSTRAINT elsewhere_pkey PRIMARY KEY (id);
ALTER TABLE ONLY call_control.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY call_control.inbox
    ADD CONSTRAINT inbox_pkey PRIMARY KEY (topic);
ALTER TABLE ONLY call_control.kept_copy
    ADD CONSTRAINT kept_copy_pkey PRIMARY KEY (id);
ALTER TABLE ONLY call_control.lease
    ADD CONSTRAINT lease_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY call_control.live_call
    ADD CONSTRAINT live_call_pkey PRIMARY KEY (id);
ALTER TABLE ONLY call_control.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY call_control.owned_topic
    ADD CONSTRAINT owned_topic_pkey PRIMARY KEY (topic);
ALTER TABLE ONLY call_control.platform_schema_history
    ADD CONSTRAINT platform_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY call_control.policy
    ADD CONSTRAINT policy_pkey PRIMARY KEY (id);
ALTER TABLE ONLY call_control.profile
    ADD CONSTRAINT profile_pkey PRIMARY KEY (id);
ALTER TABLE ONLY call_control.registration
    ADD CONSTRAINT registration_pkey PRIMARY KEY (id);
ALTER TABLE ONLY call_control.released_call
    ADD CONSTRAINT released_call_pkey PRIMARY KEY (id);
ALTER TABLE ONLY call_control.setup_key
    ADD CONSTRAINT setup_key_pkey PRIMARY KEY (key);
ALTER TABLE ONLY call_control.site
    ADD CONSTRAINT site_pkey PRIMARY KEY (id);
ALTER TABLE ONLY call_control.trunk
    ADD CONSTRAINT trunk_pkey PRIMARY KEY (id);
ALTER TABLE ONLY call_control.watch
    ADD CONSTRAINT watch_pkey PRIMARY KEY (id);
ALTER TABLE ONLY ccbs.audit
    ADD CONSTRAINT audit_pkey PRIMARY KEY (id);
ALTER TABLE ONLY ccbs.busy_call
    ADD CONSTRAINT busy_call_pkey PRIMARY KEY (id);
ALTER TABLE ONLY ccbs.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY ccbs.inbox
    ADD CONSTRAINT inbox_pkey PRIMARY KEY (topic);
ALTER TABLE ONLY ccbs.lease
    ADD CONSTRAINT lease_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY ccbs.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY ccbs.owned_topic
    ADD CONSTRAINT owned_topic_pkey PRIMARY KEY (topic);
ALTER TABLE ONLY ccbs.platform_schema_history
    ADD CONSTRAINT platform_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY ccbs.policy
    ADD CONSTRAINT policy_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY ccbs.radio_message
    ADD CONSTRAINT radio_message_pkey PRIMARY KEY (id);
ALTER TABLE ONLY ccbs.request
    ADD CONSTRAINT request_pkey PRIMARY KEY (id);
ALTER TABLE ONLY emergency.antenna
    ADD CONSTRAINT antenna_pkey PRIMARY KEY (wlan, id);
ALTER TABLE ONLY emergency.audit
    ADD CONSTRAINT audit_pkey PRIMARY KEY (id);
ALTER TABLE ONLY emergency.call_record
    ADD CONSTRAINT call_record_pkey PRIMARY KEY (id);
ALTER TABLE ONLY emergency.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY emergency.inbox
    ADD CONSTRAINT inbox_pkey PRIMARY KEY (topic);
ALTER TABLE ONLY emergency.incident_alias
    ADD CONSTRAINT incident_alias_pkey PRIMARY KEY (id);
ALTER TABLE ONLY emergency.incident
    ADD CONSTRAINT incident_pkey PRIMARY KEY (id);
ALTER TABLE ONLY emergency.last_report
    ADD CONSTRAINT last_report_pkey PRIMARY KEY (caller);
ALTER TABLE ONLY emergency.lease
    ADD CONSTRAINT lease_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY emergency.number_table
    ADD CONSTRAINT number_table_pkey PRIMARY KEY (mcc);
ALTER TABLE ONLY emergency.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY emergency.owned_topic
    ADD CONSTRAINT owned_topic_pkey PRIMARY KEY (topic);
ALTER TABLE ONLY emergency.platform_schema_history
    ADD CONSTRAINT platform_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY emergency.psap
    ADD CONSTRAINT psap_pkey PRIMARY KEY (id);
ALTER TABLE ONLY emergency.published
    ADD CONSTRAINT published_pkey PRIMARY KEY (key);
ALTER TABLE ONLY emergency.push
    ADD CONSTRAINT push_pkey PRIMARY KEY (id);
ALTER TABLE ONLY emergency.revision
    ADD CONSTRAINT revision_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY emergency.sms_part
    ADD CONSTRAINT sms_part_pkey PRIMARY KEY (message, number);
ALTER TABLE ONLY emergency.tetra_cell
    ADD CONSTRAINT tetra_cell_pkey PRIMARY KEY (id);
ALTER TABLE ONLY emergency.webhook
    ADD CONSTRAINT webhook_pkey PRIMARY KEY (psap);
ALTER TABLE ONLY isi.audit
    ADD CONSTRAINT audit_pkey PRIMARY KEY (id);
ALTER TABLE ONLY isi.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY isi.inbox
    ADD CONSTRAINT inbox_pkey PRIMARY KEY (topic);
ALTER TABLE ONLY isi.lease
    ADD CONSTRAINT lease_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY isi.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY isi.owned_topic
    ADD CONSTRAINT owned_topic_pkey PRIMARY KEY (topic);
ALTER TABLE ONLY isi.peer
    ADD CONSTRAINT peer_pkey PRIMARY KEY (network);
ALTER TABLE ONLY isi.platform_schema_history
    ADD CONSTRAINT platform_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY subscriber.audit
    ADD CONSTRAINT audit_pkey PRIMARY KEY (id);
ALTER TABLE ONLY subscriber.deleted_identity
    ADD CONSTRAINT deleted_identity_pkey PRIMARY KEY (tsi);
ALTER TABLE ONLY subscriber.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY subscriber.general_grants
    ADD CONSTRAINT general_grants_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY subscriber.identity
    ADD CONSTRAINT identity_pkey PRIMARY KEY (tsi);
ALTER TABLE ONLY subscriber.inbox
    ADD CONSTRAINT inbox_pkey PRIMARY KEY (topic);
ALTER TABLE ONLY subscriber.lease
    ADD CONSTRAINT lease_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY subscriber.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (id);
ALTER TABLE ONLY subscriber.owned_topic
    ADD CONSTRAINT owned_topic_pkey PRIMARY KEY (topic);
ALTER TABLE ONLY subscriber.platform_schema_history
    ADD CONSTRAINT platform_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY subscriber.service_profile
    ADD CONSTRAINT service_profile_pkey PRIMARY KEY (id);
CREATE INDEX audit_at ON call_control.audit USING btree (at);
CREATE INDEX audit_target ON call_control.audit USING btree (target);
CREATE INDEX flyway_schema_history_s_idx ON call_control.flyway_schema_history USING btree (success);
CREATE INDEX platform_schema_history_s_idx ON call_control.platform_schema_history USING btree (success);
CREATE INDEX profile_stamp ON call_control.profile USING btree (stamp);
CREATE INDEX registration_stamp ON call_control.registration USING btree (stamp);
CREATE INDEX released_call_called ON call_control.released_call USING btree (called, id);
CREATE INDEX released_call_calling ON call_control.released_call USING btree (calling, id);
CREATE INDEX setup_key_call ON call_control.setup_key USING btree (call_id);
CREATE INDEX site_brew_user ON call_control.site USING btree ((((document)::jsonb #>> '{brew,user}'::text[])));
CREATE INDEX audit_at ON ccbs.audit USING btree (at);
CREATE INDEX audit_target ON ccbs.audit USING btree (target);
CREATE INDEX busy_call_ended ON ccbs.busy_call USING btree (ended_at);
CREATE INDEX flyway_schema_history_s_idx ON ccbs.flyway_schema_history USING btree (success);
CREATE INDEX platform_schema_history_s_idx ON ccbs.platform_schema_history USING btree (success);
CREATE INDEX radio_message_ended ON ccbs.radio_message USING btree (ended_at);
CREATE INDEX request_by_caller ON ccbs.request USING btree (calling) WHERE (ended_at IS NULL);
CREATE INDEX request_by_deadline ON ccbs.request USING btree (due_at) WHERE (ended_at IS NULL);
CREATE INDEX request_by_target ON ccbs.request USING btree (called) WHERE (ended_at IS NULL);
CREATE INDEX request_ended ON ccbs.request USING btree (ended_at) WHERE (ended_at IS NOT NULL);
CREATE INDEX antenna_version_idx ON emergency.antenna USING btree (version);
CREATE INDEX audit_at ON emergency.audit USING btree (at);
CREATE INDEX audit_target ON emergency.audit USING btree (target);
CREATE INDEX call_record_at_id_idx ON emergency.call_record USING btree (at, id);
CREATE INDEX call_record_caller_at_idx ON emergency.call_record USING btree (caller, at);
CREATE INDEX flyway_schema_history_s_idx ON emergency.flyway_schema_history USING btree (success);
CREATE INDEX incident_alias_incident_idx ON emergency.incident_alias USING btree (incident);
CREATE INDEX incident_at_id_idx ON emergency.incident USING btree (at, id);
CREATE INDEX incident_caller_at_idx ON emergency.incident USING btree (caller, at);
CREATE INDEX incident_device_at_idx ON emergency.incident USING btree (device, at) WHERE (device IS NOT NULL);
CREATE INDEX incident_psap_at_id_idx ON emergency.incident USING btree (psap, at, id);
CREATE INDEX platform_schema_history_s_idx ON emergency.platform_schema_history USING btree (success);
CREATE INDEX push_psap_id_idx ON emergency.push USING btree (psap, id);
CREATE INDEX audit_at ON isi.audit USING btree (at);
CREATE INDEX audit_target ON isi.audit USING btree (target);
CREATE INDEX flyway_schema_history_s_idx ON isi.flyway_schema_history USING btree (success);
CREATE INDEX platform_schema_history_s_idx ON isi.platform_schema_history USING btree (success);
CREATE INDEX audit_at ON subscriber.audit USING btree (at);
CREATE INDEX audit_target ON subscriber.audit USING btree (target);
CREATE INDEX flyway_schema_history_s_idx ON subscriber.flyway_schema_history USING btree (success);
CREATE INDEX identity_groups ON subscriber.identity USING btree (tsi) WHERE (kind = 'GROUP'::text);
CREATE INDEX platform_schema_history_s_idx ON subscriber.platform_schema_history USING btree (success);
CREATE TRIGGER audit_delete AFTER DELETE ON ccbs.policy REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION ccbs.audit_statement('(''ccbs-policy'')::text, (''ccbs-policy'')::text, (document)::jsonb');
CREATE TRIGGER audit_insert AFTER INSERT ON ccbs.policy REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION ccbs.audit_statement('(''ccbs-policy'')::text, (''ccbs-policy'')::text, (document)::jsonb');
CREATE TRIGGER audit_update AFTER UPDATE ON ccbs.policy REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION ccbs.audit_statement('(''ccbs-policy'')::text, (''ccbs-policy'')::text, (document)::jsonb');
CREATE TRIGGER audit_delete AFTER DELETE ON emergency.antenna REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION emergency.audit_statement('(CASE WHEN wlan THEN ''wlan-node'' ELSE ''mobile-cell'' END)::text, (id)::text, (CASE WHEN latitude IS NOT NULL THEN jsonb_build_object(''latitude'', latitude, ''longitude'', longitude) END)::jsonb');
CREATE TRIGGER audit_delete AFTER DELETE ON emergency.number_table REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION emergency.audit_statement('(''emergency-numbers'')::text, (mcc)::text, (as_jsonb(numbers))::jsonb');
CREATE TRIGGER audit_delete AFTER DELETE ON emergency.psap REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION emergency.audit_statement('(''psap'')::text, (id)::text, (as_jsonb(settings))::jsonb');
CREATE TRIGGER audit_delete AFTER DELETE ON emergency.webhook REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION emergency.audit_statement('(''webhook'')::text, (psap)::text, (jsonb_build_object(''url'', url, ''secret'', left(encode(sha256(convert_to(secret, ''UTF8'')), ''hex''), 8)))::jsonb');
CREATE TRIGGER audit_insert AFTER INSERT ON emergency.antenna REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION emergency.audit_statement('(CASE WHEN wlan THEN ''wlan-node'' ELSE ''mobile-cell'' END)::text, (id)::text, (CASE WHEN latitude IS NOT NULL THEN jsonb_build_object(''latitude'', latitude, ''longitude'', longitude) END)::jsonb');
CREATE TRIGGER audit_insert AFTER INSERT ON emergency.number_table REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION emergency.audit_statement('(''emergency-numbers'')::text, (mcc)::text, (as_jsonb(numbers))::jsonb');
CREATE TRIGGER audit_insert AFTER INSERT ON emergency.psap REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION emergency.audit_statement('(''psap'')::text, (id)::text, (as_jsonb(settings))::jsonb');
CREATE TRIGGER audit_insert AFTER INSERT ON emergency.webhook REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION emergency.audit_statement('(''webhook'')::text, (psap)::text, (jsonb_build_object(''url'', url, ''secret'', left(encode(sha256(convert_to(secret, ''UTF8'')), ''hex''), 8)))::jsonb');
CREATE TRIGGER audit_update AFTER UPDATE ON emergency.antenna REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION emergency.audit_statement('(CASE WHEN wlan THEN ''wlan-node'' ELSE ''mobile-cell'' END)::text, (id)::text, (CASE WHEN latitude IS NOT NULL THEN jsonb_build_object(''latitude'', latitude, ''longitude'', longitude) END)::jsonb');
CREATE TRIGGER audit_update AFTER UPDATE ON emergency.number_table REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION emergency.audit_statement('(''emergency-numbers'')::text, (mcc)::text, (as_jsonb(numbers))::jsonb');
CREATE TRIGGER audit_update AFTER UPDATE ON emergency.psap REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION emergency.audit_statement('(''psap'')::text, (id)::text, (as_jsonb(settings))::jsonb');
CREATE TRIGGER audit_update AFTER UPDATE ON emergency.webhook REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION emergency.audit_statement('(''webhook'')::text, (psap)::text, (jsonb_build_object(''url'', url, ''secret'', left(encode(sha256(convert_to(secret, ''UTF8'')), ''hex''), 8)))::jsonb');
CREATE TRIGGER audit_delete AFTER DELETE ON isi.peer REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION isi.audit_statement('(''peer'')::text, (network)::text, (as_jsonb(settings) #- ''{sasl,password}'' || jsonb_build_object(''version'', version))::jsonb');
CREATE TRIGGER audit_insert AFTER INSERT ON isi.peer REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION isi.audit_statement('(''peer'')::text, (network)::text, (as_jsonb(settings) #- ''{sasl,password}'' || jsonb_build_object(''version'', version))::jsonb');
CREATE TRIGGER audit_update AFTER UPDATE ON isi.peer REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION isi.audit_statement('(''peer'')::text, (network)::text, (as_jsonb(settings) #- ''{sasl,password}'' || jsonb_build_object(''version'', version))::jsonb');
CREATE TRIGGER audit_delete AFTER DELETE ON subscriber.identity REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION subscriber.audit_statement('(lower(kind))::text, (concat_ws(''-'', tsi >> 38, (tsi >> 24) & 16383, tsi & 16777215))::text, (settings)::jsonb');
CREATE TRIGGER audit_delete AFTER DELETE ON subscriber.service_profile REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION subscriber.audit_statement('(''service-profile'')::text, (id)::text, (rights)::jsonb');
CREATE TRIGGER audit_insert AFTER INSERT ON subscriber.identity REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION subscriber.audit_statement('(lower(kind))::text, (concat_ws(''-'', tsi >> 38, (tsi >> 24) & 16383, tsi & 16777215))::text, (settings)::jsonb');
CREATE TRIGGER audit_insert AFTER INSERT ON subscriber.service_profile REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION subscriber.audit_statement('(''service-profile'')::text, (id)::text, (rights)::jsonb');
CREATE TRIGGER audit_update AFTER UPDATE ON subscriber.identity REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION subscriber.audit_statement('(lower(kind))::text, (concat_ws(''-'', tsi >> 38, (tsi >> 24) & 16383, tsi & 16777215))::text, (settings)::jsonb');
CREATE TRIGGER audit_update AFTER UPDATE ON subscriber.service_profile REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION subscriber.audit_statement('(''service-profile'')::text, (id)::text, (rights)::jsonb');
ALTER TABLE ONLY emergency.incident_alias
    ADD CONSTRAINT incident_alias_incident_fkey FOREIGN KEY (incident) REFERENCES emergency.incident(id) ON DELETE CASCADE;
ALTER TABLE ONLY emergency.push
    ADD CONSTRAINT push_psap_fkey FOREIGN KEY (psap) REFERENCES emergency.webhook(psap) ON DELETE CASCADE;
