-- What other services have published for the call path, by Kafka key.
CREATE TABLE kept_copy (id text PRIMARY KEY, type text NOT NULL, document text NOT NULL);

-- The CCBS requests that call control watches.
CREATE TABLE watch (id uuid PRIMARY KEY, document text NOT NULL);
