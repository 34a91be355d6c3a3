-- The history is large, and vacuuming it at full speed takes a processor and the disk from the calls.
ALTER TABLE released_call RESET (autovacuum_vacuum_cost_delay);
