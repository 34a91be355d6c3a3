-- An alarm moves here from open_alarm in the commit that ends it. Ids rise with time, and so serve paging.
CREATE TABLE ended_alarm (
    id       uuid PRIMARY KEY,
    radio    bigint      NOT NULL,
    ended_at timestamptz NOT NULL,
    document text        NOT NULL
);

CREATE INDEX ended_alarm_radio ON ended_alarm (radio, id);
CREATE INDEX ended_alarm_ended_at ON ended_alarm (ended_at);
