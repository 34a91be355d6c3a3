-- A standby follows these two tables, which are too large to load at a takeover. One writer draws the stamps, so they
-- rise in the order of the commits. A deleted row stays, with its document null, so that the standby learns of it.
CREATE SEQUENCE stamp;

ALTER TABLE profile ADD stamp bigint NOT NULL DEFAULT nextval('stamp'), ALTER document DROP NOT NULL;
ALTER TABLE registration ADD stamp bigint NOT NULL DEFAULT nextval('stamp'), ALTER document DROP NOT NULL;
CREATE INDEX profile_stamp ON profile (stamp);
CREATE INDEX registration_stamp ON registration (stamp);
