-- People. The latest row for a name is its account, so a change of role or password adds a row.
CREATE TABLE account (
    id            INTEGER PRIMARY KEY,
    name          TEXT NOT NULL COLLATE NOCASE,
    role          TEXT NOT NULL CHECK (role IN ('operator', 'engineer', 'disabled')),
    password_hash TEXT NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
CREATE INDEX account_by_name ON account (name);
