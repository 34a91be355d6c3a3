-- A row that fits a page stays in it, where PostgreSQL would store anything over 2 kB in a second, indexed table.
ALTER TABLE outbox SET (toast_tuple_target = 8160);
