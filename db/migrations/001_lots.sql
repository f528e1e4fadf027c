-- Lots, their units, and all that is recorded of them.
--
-- Rows are only ever added; db/migrate.c gives every table triggers that refuse a change.
-- A record carries a stamp: a globally unique id, the station that made it, when (UTC) and who.
-- Sizes, values and limits are integers in thousand-millionths of their unit.

CREATE TABLE station (
    id         INTEGER PRIMARY KEY CHECK (id = 1),
    uid        TEXT NOT NULL,
    created_at TEXT NOT NULL
) STRICT;
INSERT INTO station VALUES (1, new_uid(), now());

-- A module file as a lot was opened with it, with everything that it extends merged in.
CREATE TABLE spec (
    id     INTEGER PRIMARY KEY,
    sha256 TEXT NOT NULL UNIQUE,
    yaml   TEXT NOT NULL
) STRICT;

CREATE TABLE lot (
    id                 INTEGER PRIMARY KEY,
    name               TEXT NOT NULL UNIQUE COLLATE NOCASE,
    part               TEXT NOT NULL COLLATE NOCASE,
    spec_id            INTEGER NOT NULL REFERENCES spec,
    supplier           TEXT NOT NULL,
    supplier_key       TEXT NOT NULL,
    purchase_order     TEXT,
    size               INTEGER NOT NULL CHECK (size >= 2),
    carton_size        INTEGER NOT NULL,
    seed               TEXT NOT NULL,
    simulated          INTEGER NOT NULL,
    resubmits_id       INTEGER REFERENCES lot,
    approval_sample_id INTEGER REFERENCES approval_sample,
    standard           TEXT NOT NULL,
    level              TEXT NOT NULL,
    plan_type          TEXT NOT NULL,
    common_letter      INTEGER NOT NULL,
    uid TEXT NOT NULL UNIQUE, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
CREATE INDEX lot_by_supplier ON lot (supplier_key, part, simulated);

CREATE TABLE lot_class (
    lot_id       INTEGER NOT NULL REFERENCES lot,
    name         TEXT NOT NULL,
    aql          TEXT, -- NULL for a plan of a fixed size
    severity     TEXT NOT NULL,
    severity_why TEXT NOT NULL,
    code_letter  TEXT,
    plan_letter  TEXT,
    remark       TEXT,
    PRIMARY KEY (lot_id, name)
) STRICT, WITHOUT ROWID;

CREATE TABLE plan_stage (
    lot_id INTEGER NOT NULL,
    class  TEXT NOT NULL,
    stage  INTEGER NOT NULL CHECK (stage BETWEEN 1 AND 7),
    n      INTEGER NOT NULL,
    ac     INTEGER NOT NULL, -- cumulative; -1 where the stage cannot accept
    re     INTEGER NOT NULL,
    PRIMARY KEY (lot_id, class, stage),
    FOREIGN KEY (lot_id, class) REFERENCES lot_class
) STRICT, WITHOUT ROWID;

-- One inspection of a module: in a lot, or without one for an approval sample and the like.
CREATE TABLE unit (
    id       INTEGER PRIMARY KEY,
    lot_id   INTEGER REFERENCES lot,
    position INTEGER NOT NULL,
    serial   TEXT NOT NULL COLLATE NOCASE,
    spec_id  INTEGER NOT NULL REFERENCES spec,
    purpose  TEXT, -- of one without a lot: "approval sample"
    simulated INTEGER NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL,
    UNIQUE (serial, lot_id),
    UNIQUE (lot_id, position)
) STRICT;

-- A fixture, as it introduced itself.
CREATE TABLE fixture_session (
    id           INTEGER PRIMARY KEY,
    port         TEXT NOT NULL,
    model        TEXT NOT NULL,
    serial       TEXT NOT NULL,
    firmware     TEXT NOT NULL,
    protocol     INTEGER NOT NULL,
    simulated    INTEGER NOT NULL,
    capabilities INTEGER NOT NULL,
    bus_step_ps  INTEGER NOT NULL,
    software     TEXT NOT NULL, -- the version of lcdqa
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;

CREATE TABLE check_run (
    id         INTEGER PRIMARY KEY,
    unit_id    INTEGER NOT NULL REFERENCES unit,
    attempt    INTEGER NOT NULL,
    name       TEXT NOT NULL,
    result     TEXT NOT NULL,
    progress   TEXT NOT NULL CHECK (progress IN ('unfinished', 'blocked', 'finished')),
    note       TEXT,
    session_id INTEGER REFERENCES fixture_session, -- NULL for a measurement by hand
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
CREATE INDEX check_run_by_unit ON check_run (unit_id);

CREATE TABLE measurement (
    check_id INTEGER NOT NULL REFERENCES check_run,
    position INTEGER NOT NULL,
    quantity TEXT NOT NULL,
    title    TEXT NOT NULL,
    result   TEXT NOT NULL,
    value    INTEGER,
    min      INTEGER,
    max      INTEGER,
    places   INTEGER NOT NULL CHECK (places BETWEEN 0 AND 9),
    unit     TEXT NOT NULL,
    class    TEXT NOT NULL,
    clause   TEXT,
    reading  TEXT,
    detail   TEXT,
    PRIMARY KEY (check_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE attempt_note (
    id      INTEGER PRIMARY KEY,
    unit_id INTEGER NOT NULL REFERENCES unit,
    attempt INTEGER NOT NULL,
    kind    TEXT NOT NULL CHECK (kind IN ('retest', 'set_aside')),
    reason  TEXT NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL,
    UNIQUE (unit_id, attempt, kind)
) STRICT;

CREATE TABLE visual (
    id         INTEGER PRIMARY KEY,
    unit_id    INTEGER NOT NULL REFERENCES unit,
    source     TEXT NOT NULL,
    correction TEXT, -- if set, why it replaces the unit's earlier findings
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
CREATE INDEX visual_by_unit ON visual (unit_id);

CREATE TABLE finding (
    visual_id INTEGER NOT NULL REFERENCES visual,
    position  INTEGER NOT NULL,
    defect    TEXT NOT NULL,
    zone      TEXT NOT NULL,
    power     TEXT,
    length    INTEGER,
    width     INTEGER,
    depth     INTEGER,
    x         INTEGER,
    y         INTEGER,
    PRIMARY KEY (visual_id, position)
) STRICT, WITHOUT ROWID;

-- The judgement of all the unit's findings as they stood after that visual record.
CREATE TABLE visual_reason (
    visual_id INTEGER NOT NULL REFERENCES visual,
    position  INTEGER NOT NULL,
    result    TEXT NOT NULL,
    class     TEXT,
    subject   TEXT NOT NULL,
    text      TEXT NOT NULL,
    clause    TEXT,
    reading   TEXT,
    PRIMARY KEY (visual_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE ruling (
    id        INTEGER PRIMARY KEY,
    visual_id INTEGER NOT NULL REFERENCES visual,
    class     TEXT NOT NULL,
    conforms  INTEGER NOT NULL,
    reason    TEXT NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL,
    UNIQUE (visual_id, class)
) STRICT;

CREATE TABLE closure (
    id      INTEGER PRIMARY KEY,
    lot_id  INTEGER NOT NULL UNIQUE REFERENCES lot,
    verdict TEXT NOT NULL CHECK (verdict IN ('accepted', 'rejected', 'void')),
    reason  TEXT, -- why it is void
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;

CREATE TABLE closure_class (
    lot_id    INTEGER NOT NULL,
    class     TEXT NOT NULL,
    stage     INTEGER NOT NULL,
    sample    INTEGER NOT NULL,
    inspected INTEGER NOT NULL,
    found     INTEGER NOT NULL,
    decision  TEXT NOT NULL CHECK (decision IN ('open', 'accepted', 'rejected')),
    PRIMARY KEY (lot_id, class),
    FOREIGN KEY (lot_id, class, stage) REFERENCES plan_stage
) STRICT, WITHOUT ROWID;

CREATE TABLE disposition (
    id     INTEGER PRIMARY KEY,
    lot_id INTEGER NOT NULL REFERENCES lot,
    kind   TEXT NOT NULL,
    reason TEXT NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
CREATE INDEX disposition_by_lot ON disposition (lot_id);

-- An engineer's step in the switching rules. It is ordered among the lots by after_closure_id,
-- not by the clock, which can be set back.
CREATE TABLE switching_action (
    id               INTEGER PRIMARY KEY,
    supplier_key     TEXT NOT NULL,
    part             TEXT NOT NULL COLLATE NOCASE,
    simulated        INTEGER NOT NULL,
    class            TEXT NOT NULL,
    kind             TEXT NOT NULL,
    standard         TEXT NOT NULL,
    reason           TEXT NOT NULL,
    after_closure_id INTEGER NOT NULL,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
CREATE INDEX switching_action_by_supplier ON switching_action (supplier_key, part, simulated);

-- The golden unit of a module; its values are that unit's measurements.
CREATE TABLE approval_sample (
    id        INTEGER PRIMARY KEY,
    part      TEXT NOT NULL COLLATE NOCASE,
    simulated INTEGER NOT NULL,
    unit_id   INTEGER NOT NULL REFERENCES unit,
    uid TEXT NOT NULL, station TEXT NOT NULL, created_at TEXT NOT NULL, operator TEXT NOT NULL
) STRICT;
