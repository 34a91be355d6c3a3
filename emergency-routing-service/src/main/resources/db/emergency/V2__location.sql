-- An incident is now its routing and its reports.
UPDATE incident SET body = '{"id":"' || id || '","revision":1,"reports":[],"routing":' || body || '}';
UPDATE call_record SET body = '{"id":"' || id || '",' || substr(body, 2);

-- The IMEI or VIN, by which a report without a number finds its incident.
ALTER TABLE incident ADD device text;
CREATE INDEX ON incident (device, at) WHERE device IS NOT NULL;
CREATE INDEX ON incident (psap, at, id);

-- Other ids that were given out for an incident.
CREATE TABLE incident_alias (
    id       uuid PRIMARY KEY,
    incident uuid NOT NULL REFERENCES incident ON DELETE CASCADE
);

CREATE INDEX ON incident_alias (incident);

-- A radio's last position outside any incident, for as long as one could still take it.
CREATE TABLE last_report (
    caller text PRIMARY KEY,
    at     timestamptz NOT NULL,
    body   text        NOT NULL
);

-- Parts of concatenated SMS. Those of a whole message stay a while, as done, so that a repeated part is known.
CREATE TABLE sms_part (
    message text        NOT NULL,
    number  integer     NOT NULL,
    at      timestamptz NOT NULL,
    done    boolean     NOT NULL DEFAULT false,
    body    text        NOT NULL,
    PRIMARY KEY (message, number)
);

-- A replica claims a webhook by putting due_at off, and so does a failure.
CREATE TABLE webhook (
    psap       text PRIMARY KEY,
    url        text        NOT NULL,
    secret     text        NOT NULL,
    due_at     timestamptz NOT NULL DEFAULT '-infinity',
    failures   integer     NOT NULL DEFAULT 0,
    last_fault text
);

-- The webhooks' outbox.
CREATE TABLE push (
    id      bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    psap    text        NOT NULL REFERENCES webhook ON DELETE CASCADE,
    message text        NOT NULL,
    at      timestamptz NOT NULL,
    body    text        NOT NULL
) WITH (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 1000);

CREATE INDEX ON push (psap, id);
