-- The settings hold the password for a peer's cluster, which the gateway must be able to present.
CREATE TABLE peer (
    network  text PRIMARY KEY,
    version  bigint NOT NULL,
    settings text   NOT NULL,
    report   text
);

CREATE SEQUENCE peer_version;
