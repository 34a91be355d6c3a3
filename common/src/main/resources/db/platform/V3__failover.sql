-- Where the lease's holder is reached, when it last showed life, and through which server process.
ALTER TABLE lease ADD address text, ADD renewed_at timestamptz NOT NULL DEFAULT now(), ADD backend integer;

-- The id that each topic had when its owner last knew it to be whole.
CREATE TABLE owned_topic (topic text PRIMARY KEY, topic_id text NOT NULL);

-- Lets a statement undo itself whole when a condition does not hold.
CREATE FUNCTION fail(reason text) RETURNS bigint LANGUAGE plpgsql AS $body$
BEGIN
    RAISE EXCEPTION '%', reason;
END
$body$;
