CREATE TABLE note (id text PRIMARY KEY, body text NOT NULL);
CALL audit_changes('note', $$'note'$$, 'id', $$as_jsonb(body) - 'secret'$$);
