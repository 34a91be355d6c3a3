-- The rows come compressed, by a quicker method than PostgreSQL's.
ALTER TABLE outbox ALTER messages SET STORAGE EXTERNAL;
