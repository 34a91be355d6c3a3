-- A fleet's messages are much alike, and calls may share the disk that they are written to.
ALTER TABLE outbox ALTER messages SET STORAGE EXTENDED;
