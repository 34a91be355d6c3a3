-- The platform's tables, of which every service has its own in its own schema.

-- One row holds the messages of one commit, until Kafka has acknowledged them.
CREATE TABLE outbox (
    id         bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    created_at timestamptz NOT NULL DEFAULT now(),
    messages   bytea       NOT NULL
) WITH (vacuum_truncate = off, autovacuum_vacuum_cost_delay = 0,
        autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 500);

-- Rows live for milliseconds, so compressing them is wasted work.
ALTER TABLE outbox ALTER messages SET STORAGE EXTERNAL, ALTER messages SET STATISTICS 0;

CREATE TABLE inbox (
    topic       text PRIMARY KEY,
    topic_id    text   NOT NULL,
    next_offset bigint NOT NULL
);

CREATE TABLE lease (
    only_row   boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    epoch      bigint      NOT NULL,
    holder     uuid,
    expires_at timestamptz NOT NULL
);

INSERT INTO lease (epoch, expires_at) VALUES (0, '-infinity');
