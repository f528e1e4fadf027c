-- Reliability runs. A run is these rows and nothing else, so any program can take it up again.
--
-- `at_s` is the run's own time: seconds since it was opened, on a clock that is never set.

CREATE TABLE reliability_run (
    id                 INTEGER PRIMARY KEY,
    name               TEXT NOT NULL UNIQUE COLLATE NOCASE,
    part               TEXT NOT NULL COLLATE NOCASE,
    spec_id            INTEGER NOT NULL REFERENCES spec,
    test               TEXT NOT NULL, -- a row of the spec's reliability table
    title              TEXT NOT NULL,
    lot_id             INTEGER REFERENCES lot,
    approval_sample_id INTEGER REFERENCES approval_sample,
    simulated          INTEGER NOT NULL,
    virtual_clock      INTEGER NOT NULL CHECK (simulated OR NOT virtual_clock),
    chamber            TEXT, -- NULL where the station drives none
    chamber_faults     TEXT, -- the file that a simulated chamber follows
    without_humidity   INTEGER NOT NULL,
    interval_s         INTEGER NOT NULL CHECK (interval_s > 0),
    check_every_s      INTEGER NOT NULL,
    confidence         INTEGER NOT NULL, -- percent
    uid TEXT NOT NULL UNIQUE, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
CREATE INDEX reliability_run_by_lot ON reliability_run (lot_id);

CREATE TABLE reliability_specimen (
    id             INTEGER PRIMARY KEY,
    run_id         INTEGER NOT NULL REFERENCES reliability_run,
    serial         TEXT NOT NULL COLLATE NOCASE,
    fixture        TEXT NOT NULL,
    fixture_serial TEXT NOT NULL,
    UNIQUE (run_id, serial)
) STRICT;

-- The run's journal. The last row holds its state, and ties its time to the machine's clocks.
CREATE TABLE reliability_event (
    id       INTEGER PRIMARY KEY,
    run_id   INTEGER NOT NULL REFERENCES reliability_run,
    kind     TEXT NOT NULL,
    state    TEXT NOT NULL, -- that it leaves the run in
    text     TEXT,
    ago_s    INTEGER NOT NULL, -- how long before this record it happened, by the operator's word
    at_s     INTEGER NOT NULL,
    proven_s INTEGER NOT NULL, -- at_s, less what rests on the wall clock alone
    wall_s   INTEGER NOT NULL,
    boot     TEXT NOT NULL,
    uptime_s INTEGER NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
CREATE INDEX reliability_event_by_run ON reliability_event (run_id);
CREATE UNIQUE INDEX reliability_verdict ON reliability_event (run_id)
    WHERE kind IN ('passed', 'failed', 'aborted', 'void');

CREATE TABLE reliability_sample (
    run_id      INTEGER NOT NULL REFERENCES reliability_run,
    at_s        INTEGER NOT NULL,
    temperature INTEGER NOT NULL,
    humidity    INTEGER,
    set_point   INTEGER, -- NULL from a logger
    after_gap   INTEGER NOT NULL,
    unpowered   INTEGER NOT NULL,
    PRIMARY KEY (run_id, at_s)
) STRICT, WITHOUT ROWID;

-- Each inspection of a specimen is a unit of its own, outside any lot.
CREATE TABLE reliability_inspection (
    unit_id     INTEGER PRIMARY KEY REFERENCES unit,
    specimen_id INTEGER NOT NULL REFERENCES reliability_specimen,
    stage       TEXT NOT NULL CHECK (stage IN ('baseline', 'interim', 'final')),
    at_s        INTEGER NOT NULL
) STRICT;
CREATE INDEX reliability_inspection_by_specimen ON reliability_inspection (specimen_id);
CREATE UNIQUE INDEX reliability_one_inspection ON reliability_inspection (specimen_id, stage)
    WHERE stage != 'interim';

CREATE TABLE reliability_discharge (
    specimen_id INTEGER NOT NULL REFERENCES reliability_specimen,
    step        INTEGER NOT NULL CHECK (step BETWEEN 0 AND 3), -- contact +, contact -, air +, air -
    count       INTEGER NOT NULL CHECK (count > 0),
    effect      TEXT NOT NULL,
    points      TEXT NOT NULL,
    generator   TEXT NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL,
    PRIMARY KEY (specimen_id, step)
) STRICT, WITHOUT ROWID;

-- An engineer's answer to what the criteria leave for review.
CREATE TABLE reliability_ruling (
    specimen_id INTEGER PRIMARY KEY REFERENCES reliability_specimen,
    conforms    INTEGER NOT NULL,
    reason      TEXT NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
