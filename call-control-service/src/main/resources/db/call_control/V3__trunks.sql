-- The links to the peers, with their sequence numbers.
CREATE TABLE trunk (id text PRIMARY KEY, document text NOT NULL) WITH (fillfactor = 10);

-- Where our migrated users are, and behind which trunks a group has members.
CREATE TABLE elsewhere (id bigint PRIMARY KEY, document text NOT NULL);
