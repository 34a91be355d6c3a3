-- Every change locks this row first, which puts the changes of all replicas in one order.
CREATE TABLE policy (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    version  bigint NOT NULL,
    document text   NOT NULL
);

INSERT INTO policy (version, document) VALUES (0, '{}');

-- The columns are what requests are found by. The document is the request.
CREATE TABLE request (
    id       uuid PRIMARY KEY,
    calling  bigint NOT NULL,
    called   bigint NOT NULL,
    state    text   NOT NULL,
    due_at   timestamptz,
    ended_at timestamptz,
    document text   NOT NULL
);

CREATE INDEX request_by_caller ON request (calling) WHERE ended_at IS NULL;
CREATE INDEX request_by_target ON request (called) WHERE ended_at IS NULL;
CREATE INDEX request_by_deadline ON request (due_at) WHERE ended_at IS NULL;
CREATE INDEX request_ended ON request (ended_at) WHERE ended_at IS NOT NULL;

-- The calls that met a busy user, for as long as their callers might ask.
CREATE TABLE busy_call (id uuid PRIMARY KEY, ended_at timestamptz NOT NULL, document text NOT NULL);
CREATE INDEX busy_call_ended ON busy_call (ended_at);

-- The messages from radios that have been acted on, since one may come again.
CREATE TABLE radio_message (id uuid PRIMARY KEY, ended_at timestamptz NOT NULL DEFAULT now());
CREATE INDEX radio_message_ended ON radio_message (ended_at);
