-- Subscribers and groups share one number space, so they share one primary key.
CREATE TABLE identity (
    tsi      bigint PRIMARY KEY,
    kind     text   NOT NULL CHECK (kind IN ('SUBSCRIBER', 'GROUP')),
    version  bigint NOT NULL,
    name     text   NOT NULL,
    settings jsonb  NOT NULL
);

-- Groups are few, and would otherwise be sought among all subscribers.
CREATE INDEX identity_groups ON identity (tsi) WHERE kind = 'GROUP';

-- One sequence for all, so that a version also rises across a deletion.
CREATE SEQUENCE identity_version;

-- Our copy of what call control's policy makes generally available.
CREATE TABLE general_grants (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    crt      jsonb NOT NULL
);

INSERT INTO general_grants (crt) VALUES ('[]');
