-- The live state is read whole at start-up and never queried, so each thing is one JSON document.
-- The documents are text, which PostgreSQL need not parse; cast to json to look inside.
CREATE TABLE policy       (id text   PRIMARY KEY, document text NOT NULL);
CREATE TABLE cell         (id text   PRIMARY KEY, document text NOT NULL);
CREATE TABLE site         (id text   PRIMARY KEY, document text NOT NULL);
CREATE TABLE profile      (id bigint PRIMARY KEY, type text NOT NULL, document text NOT NULL);
CREATE TABLE registration (id bigint PRIMARY KEY, document text NOT NULL);

CREATE TABLE live_call (id uuid PRIMARY KEY, document text NOT NULL)
    WITH (fillfactor = 50, vacuum_truncate = off, autovacuum_vacuum_cost_delay = 0,
          autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 2000);

-- Ids rise with time, so the primary key also serves paging and purging.
CREATE TABLE released_call (
    id          uuid PRIMARY KEY,
    calling     bigint      NOT NULL,
    called      bigint      NOT NULL,
    released_at timestamptz NOT NULL,
    document    text        NOT NULL
) WITH (toast_tuple_target = 4096, autovacuum_vacuum_cost_delay = 0);

-- While ANALYZE runs, no dead row of the live calls can be reused. Small samples keep it short.
ALTER TABLE live_call ALTER id SET STATISTICS 1, ALTER document SET STATISTICS 0;
ALTER TABLE released_call
    ALTER id SET STATISTICS 5, ALTER calling SET STATISTICS 5, ALTER called SET STATISTICS 5,
    ALTER released_at SET STATISTICS 5, ALTER document SET STATISTICS 0;

CREATE INDEX released_call_calling ON released_call (calling, id);
CREATE INDEX released_call_called ON released_call (called, id);

-- The Idempotency-Key of a set-up, kept for as long as its call.
CREATE TABLE setup_key (
    key         text PRIMARY KEY,
    call_id     uuid NOT NULL,
    fingerprint text NOT NULL
);

CREATE INDEX setup_key_call ON setup_key (call_id);
