-- Copies the database's only lot @copies times, with its units and their records, to stand for
-- years of history. The copies are not sealed.
PRAGMA journal_mode = OFF;
PRAGMA synchronous = OFF;
PRAGMA cache_size = -200000;

CREATE TEMP TABLE copy AS
SELECT value AS k,
       value * (SELECT max(id) FROM unit) AS units,
       value * (SELECT max(id) FROM check_run) AS checks,
       value * (SELECT max(id) FROM visual) AS visuals
FROM generate_series(1, @copies);

BEGIN;
INSERT INTO lot SELECT id + k, name || k, part, spec_id, supplier, supplier_key, purchase_order,
    size, carton_size, seed, simulated, resubmits_id, approval_sample_id, standard, level,
    plan_type, common_letter, uid || k, station, created_at, operator FROM copy CROSS JOIN lot;
INSERT INTO lot_class SELECT lot_id + k, name, aql, severity, severity_why, code_letter,
    plan_letter, remark FROM copy CROSS JOIN lot_class;
INSERT INTO plan_stage SELECT lot_id + k, class, stage, n, ac, re FROM copy CROSS JOIN plan_stage;
INSERT INTO unit SELECT id + units, lot_id + k, position, k || serial, spec_id, purpose, simulated,
    uid, station, created_at, operator FROM copy CROSS JOIN unit;
INSERT INTO check_run SELECT id + checks, unit_id + units, attempt, name, result, progress, note,
    session_id, uid, station, created_at, operator FROM copy CROSS JOIN check_run;
INSERT INTO measurement SELECT check_id + checks, position, quantity, title, result, value, min,
    max, places, unit, class, clause, reading, detail FROM copy CROSS JOIN measurement;
INSERT INTO visual SELECT id + visuals, unit_id + units, source, correction,
    uid, station, created_at, operator FROM copy CROSS JOIN visual;
INSERT INTO closure SELECT id + k, lot_id + k, verdict, reason,
    uid, station, created_at, operator FROM copy CROSS JOIN closure;
INSERT INTO closure_class SELECT lot_id + k, class, stage, sample, inspected, found, decision
    FROM copy CROSS JOIN closure_class;
INSERT INTO closure_tally SELECT lot_id + k, inspected, defective FROM copy CROSS JOIN closure_tally;
INSERT INTO closure_unit SELECT unit_id + units, verdict FROM copy CROSS JOIN closure_unit;
DELETE FROM cache_switching;
COMMIT;
PRAGMA journal_mode = WAL;
