-- A subscriber names its profile in its settings. An index or a foreign key on that would cost every row of an import;
-- the register's lock keeps the reference sound, and a change of a profile scans the identities once.
-- The version is drawn from identity_version, because it counts for every subscriber that uses the profile.
CREATE TABLE service_profile (
    id      text COLLATE "C" PRIMARY KEY,
    version bigint NOT NULL,
    rights  jsonb  NOT NULL
);
