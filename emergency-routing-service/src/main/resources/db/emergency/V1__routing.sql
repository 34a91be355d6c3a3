-- Counts the changes to psap, number_table, antenna and tetra_cell.
CREATE TABLE revision (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    latest   bigint NOT NULL
);

INSERT INTO revision (latest) VALUES (0);

-- In the next three tables a deleted row stays, with its content null, so that other replicas learn of it.
CREATE TABLE psap (
    id         text PRIMARY KEY,
    version    bigint      NOT NULL,
    changed_at timestamptz NOT NULL DEFAULT now(),
    settings   text
);

CREATE TABLE number_table (
    mcc     integer PRIMARY KEY,
    version bigint NOT NULL,
    numbers text
);

-- Mobile cells and WLAN nodes.
CREATE TABLE antenna (
    wlan      boolean          NOT NULL,
    id        text COLLATE "C" NOT NULL,
    version   bigint           NOT NULL,
    latitude  double precision,
    longitude double precision,
    PRIMARY KEY (wlan, id)
);

CREATE INDEX ON antenna (version);

CREATE TABLE tetra_cell (
    id        text PRIMARY KEY,
    latitude  double precision NOT NULL,
    longitude double precision NOT NULL
);

-- What call control was last told, by message key.
CREATE TABLE published (
    key     text PRIMARY KEY,
    cell    text,
    content text NOT NULL
);

CREATE SEQUENCE route_version;

CREATE TABLE incident (
    id     uuid PRIMARY KEY,
    at     timestamptz NOT NULL,
    caller text,
    psap   text,
    body   text        NOT NULL
);

CREATE INDEX ON incident (at, id);
CREATE INDEX ON incident (caller, at);

-- Apart from the incident, because it holds no location and has other readers.
CREATE TABLE call_record (LIKE incident INCLUDING ALL);
