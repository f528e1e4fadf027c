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

-- A finding noted during a look that is not yet over. It is no visual record, since that would
-- stand for patterns that nobody has seen yet. The unit's first visual record takes it in.
CREATE TABLE noted_finding (
    id      INTEGER PRIMARY KEY,
    unit_id INTEGER NOT NULL REFERENCES unit,
    defect  TEXT NOT NULL,
    zone    TEXT NOT NULL,
    power   TEXT,
    length  INTEGER,
    width   INTEGER,
    depth   INTEGER,
    x       INTEGER,
    y       INTEGER,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
CREATE INDEX noted_finding_by_unit ON noted_finding (unit_id);

CREATE TABLE noted_finding_withdrawal (
    id       INTEGER PRIMARY KEY,
    noted_id INTEGER NOT NULL UNIQUE REFERENCES noted_finding,
    reason   TEXT NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
