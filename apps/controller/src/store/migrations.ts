/**
 * Step N takes the store from version N to N + 1, and `user_version` counts the steps taken.
 * A released step never changes: add another.
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE jobs (
    serial INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    state TEXT NOT NULL,
    ended_ms INTEGER,
    idempotency_key TEXT UNIQUE,
    request_hash TEXT,
    record TEXT NOT NULL
  );
  CREATE INDEX jobs_by_state ON jobs (state, serial);
  CREATE INDEX jobs_by_end ON jobs (ended_ms);

  -- Whole values: files sent, files written, and what the controller makes (program, report, trace).
  CREATE TABLE blobs (
    job INTEGER NOT NULL REFERENCES jobs ON DELETE CASCADE,
    shelf TEXT NOT NULL,
    name TEXT NOT NULL,
    data BLOB NOT NULL,
    PRIMARY KEY (job, shelf, name)
  );

  -- Values that grow: standard input, output and error. The id keeps their order among each other.
  CREATE TABLE chunks (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    job INTEGER NOT NULL REFERENCES jobs ON DELETE CASCADE,
    stream TEXT NOT NULL,
    stop INTEGER NOT NULL,
    data BLOB NOT NULL
  );
  CREATE UNIQUE INDEX chunks_by_stop ON chunks (job, stream, stop);
  `,
];
