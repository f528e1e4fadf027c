-- Seals, what trends need of each closed lot, and views for people's own queries.

-- A signed statement of the digests of a lot's rows. It has no foreign key, since it must outlive
-- them to tell that they were removed. Only the statement is trusted; the rest finds it.
CREATE TABLE seal (
    id        INTEGER PRIMARY KEY,
    lot_uid   TEXT NOT NULL,
    statement TEXT NOT NULL,
    signature TEXT NOT NULL
) STRICT;
CREATE INDEX seal_by_lot ON seal (lot_uid);

-- These five are written when a lot is closed, and are sealed with it.
CREATE TABLE closure_tally (
    lot_id    INTEGER PRIMARY KEY REFERENCES lot,
    inspected INTEGER NOT NULL,
    defective INTEGER NOT NULL -- units that are nonconforming in any class
) STRICT;

CREATE TABLE closure_unit (
    unit_id INTEGER PRIMARY KEY REFERENCES unit,
    verdict TEXT NOT NULL
) STRICT;

CREATE TABLE closure_defect (
    lot_id INTEGER NOT NULL REFERENCES lot,
    defect TEXT NOT NULL,
    units  INTEGER NOT NULL,
    PRIMARY KEY (lot_id, defect)
) STRICT, WITHOUT ROWID;

CREATE TABLE closure_level (
    lot_id   INTEGER NOT NULL REFERENCES lot,
    position INTEGER NOT NULL,
    quantity TEXT NOT NULL,
    title    TEXT NOT NULL,
    unit     TEXT NOT NULL,
    places   INTEGER NOT NULL CHECK (places BETWEEN 0 AND 9),
    min      INTEGER,
    max      INTEGER,
    count    INTEGER NOT NULL,
    least    INTEGER NOT NULL,
    median   INTEGER NOT NULL,
    most     INTEGER NOT NULL,
    spread   INTEGER NOT NULL,
    PRIMARY KEY (lot_id, position)
) STRICT, WITHOUT ROWID;

-- The switching state that the lot left for the supplier's next.
CREATE TABLE closure_switching (
    lot_id INTEGER NOT NULL REFERENCES lot,
    class  TEXT NOT NULL,
    state  TEXT NOT NULL, -- a severity, or 'discontinued'
    why    TEXT NOT NULL,
    PRIMARY KEY (lot_id, class)
) STRICT, WITHOUT ROWID;

-- The views are an interface (docs/reports.md): columns may be added, and none is removed.
CREATE VIEW view_lots AS
SELECT lot.name AS lot, lot.simulated, lot.part AS module, lot.supplier, lot.purchase_order,
       lot.size, original.name AS resubmits, coalesce(closure.verdict, 'open') AS verdict,
       closure_tally.inspected, closure_tally.defective,
       (SELECT kind FROM disposition WHERE lot_id = lot.id ORDER BY id DESC LIMIT 1) AS disposition,
       lot.created_at AS opened_at, lot.operator AS opened_by,
       closure.created_at AS closed_at, closure.operator AS closed_by
FROM lot
LEFT JOIN lot original ON original.id = lot.resubmits_id
LEFT JOIN closure ON closure.lot_id = lot.id
LEFT JOIN closure_tally ON closure_tally.lot_id = lot.id;

CREATE VIEW view_classes AS
SELECT lot.name AS lot, lot.simulated, c.class, aql, severity, c.sample AS n, c.inspected,
       nullif(ac, -1) AS ac, re, found, decision
FROM closure_class c
JOIN lot ON lot.id = c.lot_id
JOIN lot_class ON lot_class.lot_id = c.lot_id AND lot_class.name = c.class
JOIN plan_stage s ON s.lot_id = c.lot_id AND s.class = c.class AND s.stage = c.stage;

CREATE VIEW view_units AS
SELECT lot.name AS lot, lot.simulated, position, serial, verdict,
       unit.created_at AS drawn_at, unit.operator AS drawn_by
FROM unit
JOIN lot ON lot.id = unit.lot_id
LEFT JOIN closure_unit ON closure_unit.unit_id = unit.id;

CREATE VIEW view_measurements AS
SELECT lot.name AS lot, lot.simulated, unit.serial, c.name AS check_name, c.attempt,
       EXISTS (SELECT 1 FROM attempt_note WHERE unit_id = unit.id AND attempt = c.attempt
               AND kind = 'set_aside') AS set_aside,
       m.quantity, m.result, m.value / 1e9 AS value, m.unit, m.min / 1e9 AS min, m.max / 1e9 AS max,
       m.clause, m.detail, c.created_at AS recorded_at, c.operator AS recorded_by
FROM measurement m
JOIN check_run c ON c.id = m.check_id
JOIN unit ON unit.id = c.unit_id
JOIN lot ON lot.id = unit.lot_id;

-- The findings that stand: those that a correction replaced are left out.
CREATE VIEW view_findings AS
SELECT lot.name AS lot, lot.simulated, unit.serial, f.defect, f.zone, f.power,
       f.length / 1e9 AS length_mm, f.width / 1e9 AS width_mm, f.depth / 1e9 AS depth_mm,
       f.x / 1e9 AS pos_x_mm, f.y / 1e9 AS pos_y_mm,
       visual.created_at AS recorded_at, visual.operator AS recorded_by
FROM finding f
JOIN visual ON visual.id = f.visual_id
JOIN unit ON unit.id = visual.unit_id
JOIN lot ON lot.id = unit.lot_id
WHERE NOT EXISTS (SELECT 1 FROM visual later WHERE later.unit_id = unit.id
                  AND later.id > visual.id AND later.correction IS NOT NULL);

CREATE VIEW view_defects AS
SELECT lot.name AS lot, lot.simulated, lot.supplier, lot.part AS module, defect, units
FROM closure_defect
JOIN lot ON lot.id = closure_defect.lot_id;
