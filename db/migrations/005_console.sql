-- Photos of a unit's defects. They live here so that a backup holds all of a lot's evidence.
CREATE TABLE photo (
    id      INTEGER PRIMARY KEY,
    unit_id INTEGER NOT NULL REFERENCES unit,
    caption TEXT NOT NULL,
    format  TEXT NOT NULL CHECK (format IN ('jpeg', 'png')),
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL,
    image   BLOB NOT NULL -- last, so that listing photos does not read them
) STRICT;
CREATE INDEX photo_by_unit ON photo (unit_id);

-- A photo that was attached by mistake. It stays stored, and leaves the reports.
CREATE TABLE photo_withdrawal (
    id       INTEGER PRIMARY KEY,
    photo_id INTEGER NOT NULL UNIQUE REFERENCES photo,
    reason   TEXT NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
