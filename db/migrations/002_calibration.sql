-- Trust in the measurement: calibrations, waivers of them, and checks with the golden unit.

-- `device` is a fixture's serial, or an instrument's name in the station file.
CREATE TABLE calibration (
    id      INTEGER PRIMARY KEY,
    device  TEXT NOT NULL,
    channel TEXT NOT NULL,
    factor  INTEGER NOT NULL CHECK (factor > 0),
    due     TEXT NOT NULL, -- the last day on which it holds
    note    TEXT NOT NULL, -- the reference or certificate
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
CREATE INDEX calibration_by_device ON calibration (device, channel);

-- What read each channel in a fixture session, and how its calibration stood.
CREATE TABLE session_meter (
    session_id INTEGER NOT NULL REFERENCES fixture_session,
    channel    TEXT NOT NULL,
    device     TEXT NOT NULL,
    identity   TEXT,
    factor     INTEGER NOT NULL,
    due        TEXT, -- NULL if it was never calibrated
    overdue    INTEGER NOT NULL,
    PRIMARY KEY (session_id, channel)
) STRICT, WITHOUT ROWID;

-- Lets one lot be tested although a calibration is overdue or the golden unit has drifted.
CREATE TABLE waiver (
    id     INTEGER PRIMARY KEY,
    lot_id INTEGER NOT NULL REFERENCES lot,
    reason TEXT NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
CREATE INDEX waiver_by_lot ON waiver (lot_id);

CREATE TABLE golden_check (
    id                 INTEGER PRIMARY KEY,
    fixture_serial     TEXT NOT NULL,
    approval_sample_id INTEGER NOT NULL REFERENCES approval_sample,
    unit_id            INTEGER NOT NULL REFERENCES unit,
    drift              TEXT, -- what had drifted; NULL if nothing had
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
CREATE INDEX golden_check_by_fixture ON golden_check (fixture_serial, approval_sample_id);
