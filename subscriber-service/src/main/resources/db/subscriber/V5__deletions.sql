-- The last deletion of each identity. If Kafka loses it unread, call control must still come to hear of it.
CREATE TABLE deleted_identity (tsi bigint PRIMARY KEY, version bigint NOT NULL);
