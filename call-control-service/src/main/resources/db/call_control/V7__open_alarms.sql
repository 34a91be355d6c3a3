-- The alarms that no dispatcher has ended yet.
CREATE TABLE open_alarm (id uuid PRIMARY KEY, document text NOT NULL);
