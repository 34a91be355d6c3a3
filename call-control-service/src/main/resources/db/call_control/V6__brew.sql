CREATE INDEX site_brew_user ON site ((document::jsonb #>> '{brew,user}'));

-- A Brew station logs in over three connections, which may reach three replicas. A row stays for longer than its nonce
-- is valid, so that no answer can be used twice.
CREATE TABLE brew_ticket (
    nonce     text PRIMARY KEY,
    path_hash text        NOT NULL UNIQUE,
    site      text        NOT NULL,
    version   integer     NOT NULL,
    issued_at timestamptz NOT NULL,
    used      boolean     NOT NULL DEFAULT false
);
