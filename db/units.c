#include "db/units.h"

#include "criteria/input/names.h"
#include "db/findings.h"
#include "db/sql.h"

static const char *const progresses[] = {"unfinished", "blocked", "finished", NULL};
static const char *const note_kinds[] = {"retest", "set_aside", NULL};

int64_t db_add_session(Db *db, const FixtureSession *session)
{
    return db_run(
        db,
        "INSERT INTO fixture_session (port, model, serial, firmware, protocol, simulated, "
        "capabilities, bus_step_ps, software, " STAMP ") "
        "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, " STAMP_NOW ")",
        ARGS(v_text(session->port), v_text(session->model), v_text(session->serial),
             v_text(session->firmware), v_int(session->protocol), v_int(session->simulated),
             v_int(session->capabilities), v_int(session->bus_step_ps), v_text(session->software)));
}

FixtureSession *db_session(Db *db, int64_t id)
{
    g_auto(Rows) row = db_query(db,
                                "SELECT port, model, serial, firmware, protocol, simulated, "
                                "capabilities, bus_step_ps, software, operator, created_at "
                                "FROM fixture_session WHERE id = ?",
                                ARGS(v_int(id)));
    if (!rows_next(&row))
        return NULL;
    FixtureSession *session = g_new0(FixtureSession, 1);
    session->id = id;
    session->port = row_text(&row);
    session->model = row_text(&row);
    session->serial = row_text(&row);
    session->firmware = row_text(&row);
    session->protocol = row_count(&row);
    session->simulated = row_int(&row);
    session->capabilities = row_count(&row);
    session->bus_step_ps = row_count(&row);
    session->software = row_text(&row);
    session->stamp = row_stamp(&row);
    return session;
}

void fixture_session_free(FixtureSession *session)
{
    g_free(session->port);
    g_free(session->model);
    g_free(session->serial);
    g_free(session->firmware);
    g_free(session->software);
    stamp_clear(&session->stamp);
    g_free(session);
}

int64_t db_add_unit(Db *db, int64_t lot_id, const char *serial)
{
    return db_run(
        db,
        "INSERT INTO unit (lot_id, position, serial, spec_id, simulated, " STAMP ") "
        "VALUES (?1, (SELECT coalesce(max(position), 0) + 1 FROM unit WHERE lot_id = ?1), "
        "?2, (SELECT spec_id FROM lot WHERE id = ?1), "
        "(SELECT simulated FROM lot WHERE id = ?1), " STAMP_NOW ")",
        ARGS(v_int(lot_id), v_text(serial)));
}

int64_t db_add_lone_unit(Db *db, int64_t spec_id, const char *purpose, bool simulated,
                         const char *serial)
{
    return db_run(db,
                  "INSERT INTO unit (position, serial, spec_id, purpose, simulated, " STAMP ") "
                  "VALUES (1, ?, ?, ?, ?, " STAMP_NOW ")",
                  ARGS(v_text(serial), v_int(spec_id), v_text(purpose), v_int(simulated)));
}

int64_t db_find_unit(Db *db, int64_t lot_id, const char *serial)
{
    return db_int(db, "SELECT id FROM unit WHERE serial = ? AND lot_id = ?",
                  ARGS(v_text(serial), v_int(lot_id)));
}

int64_t db_add_check(Db *db, int64_t unit_id, const Check *check)
{
    int64_t id =
        db_run(db,
               "INSERT INTO check_run (unit_id, attempt, name, result, progress, note, "
               "session_id, " STAMP ") VALUES (?, ?, ?, ?, ?, ?, ?, " STAMP_NOW ")",
               ARGS(v_int(unit_id), v_int(check->attempt), v_text(check->name),
                    v_text(result_name(check->result)), v_text(progresses[check->progress]),
                    v_text(check->note), v_id(check->session_id)));
    for (unsigned i = 0; i < check->measurements->len; i++) {
        const Measurement *m = check->measurements->pdata[i];
        db_run(db, "INSERT INTO measurement VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
               ARGS(v_int(id), v_int(i + 1), v_text(m->quantity), v_text(m->title),
                    v_text(result_name(m->result)), v_decimal(m->value), v_decimal(m->min),
                    v_decimal(m->max), v_int(m->places), v_text(m->unit), v_text(m->class_name),
                    v_text(m->clause), v_text(m->reading), v_text(m->detail)));
    }
    return id;
}

static void load_measurements(Db *db, int64_t check_id, Check *check)
{
    g_auto(Rows) rows =
        db_query(db,
                 "SELECT quantity, title, result, value, min, max, places, unit, class, "
                 "clause, reading, detail FROM measurement WHERE check_id = ? "
                 "ORDER BY position",
                 ARGS(v_int(check_id)));
    while (rows_next(&rows)) {
        Measurement *m = check_add(check, &(Measurement){0});
        m->quantity = row_text(&rows);
        m->title = row_text(&rows);
        m->result = result_named(row_peek(&rows));
        m->value = row_decimal(&rows);
        m->min = row_decimal(&rows);
        m->max = row_decimal(&rows);
        m->places = (int)row_int(&rows);
        m->unit = row_text(&rows);
        m->class_name = row_text(&rows);
        m->clause = row_text(&rows);
        m->reading = row_text(&rows);
        m->detail = row_text(&rows);
    }
}

static void load_checks(Db *db, Unit *unit)
{
    g_auto(Rows) rows =
        db_query(db,
                 "SELECT name, id, attempt, result, progress, note, session_id, operator, "
                 "created_at FROM check_run WHERE unit_id = ? ORDER BY id",
                 ARGS(v_int(unit->id)));
    while (rows_next(&rows)) {
        Check *check = check_new(row_peek(&rows));
        load_measurements(db, row_int(&rows), check);
        check->attempt = row_count(&rows);
        check->result = result_named(row_peek(&rows));
        int progress = name_index(row_peek(&rows), progresses);
        check->progress = (CheckProgress)MAX(progress, 0);
        check->note = row_text(&rows);
        check->session_id = row_int(&rows);
        check->by_hand = check->session_id == 0;
        check->stamp = row_stamp(&rows);
        g_ptr_array_add(unit->checks, check);
    }
}

int64_t db_add_attempt_note(Db *db, int64_t unit_id, const AttemptNote *note)
{
    return db_run(db,
                  "INSERT INTO attempt_note (unit_id, attempt, kind, reason, " STAMP ") "
                  "VALUES (?, ?, ?, ?, " STAMP_NOW ")",
                  ARGS(v_int(unit_id), v_int(note->attempt), v_text(note_kinds[note->kind]),
                       v_text(note->reason)));
}

static void load_notes(Db *db, Unit *unit)
{
    g_auto(Rows) rows = db_query(db,
                                 "SELECT attempt, kind = 'set_aside', reason, operator, created_at "
                                 "FROM attempt_note WHERE unit_id = ? ORDER BY attempt, kind",
                                 ARGS(v_int(unit->id)));
    while (rows_next(&rows)) {
        AttemptNote *note = g_new0(AttemptNote, 1);
        note->attempt = row_count(&rows);
        note->kind = row_int(&rows) ? NOTE_SET_ASIDE : NOTE_RETEST;
        note->reason = row_text(&rows);
        note->stamp = row_stamp(&rows);
        g_ptr_array_add(unit->notes, note);
    }
}

int64_t db_add_visual(Db *db, const Spec *spec, int64_t unit_id, const Visual *visual)
{
    int64_t id = db_run(db,
                        "INSERT INTO visual (unit_id, source, correction, " STAMP ") "
                        "VALUES (?, ?, ?, " STAMP_NOW ")",
                        ARGS(v_int(unit_id), v_text(visual->source), v_text(visual->correction)));
    for (unsigned i = 0; i < visual->findings->len; i++) {
        const Finding *f = &g_array_index(visual->findings, Finding, i);
        db_run(db, "INSERT INTO finding VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
               ARGS(v_int(id), v_int(i + 1), FINDING_VALUES(spec, f)));
    }
    for (unsigned i = 0; i < visual->reasons->len; i++) {
        const Reason *r = visual->reasons->pdata[i];
        db_run(db, "INSERT INTO visual_reason VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
               ARGS(v_int(id), v_int(i + 1), v_text(result_name(r->result)), v_text(r->class_name),
                    v_text(r->subject), v_text(r->text), v_text(r->clause), v_text(r->reading)));
    }
    return id;
}

static GPtrArray *load_reasons(Db *db, int64_t visual_id)
{
    GPtrArray *reasons = reasons_new();
    g_auto(Rows) rows =
        db_query(db,
                 "SELECT result, class, subject, text, clause, reading FROM visual_reason "
                 "WHERE visual_id = ? ORDER BY position",
                 ARGS(v_int(visual_id)));
    while (rows_next(&rows)) {
        Reason *reason = g_new0(Reason, 1);
        reason->result = result_named(row_peek(&rows));
        reason->class_name = row_text(&rows);
        reason->subject = row_text(&rows);
        reason->text = row_text(&rows);
        reason->clause = row_text(&rows);
        reason->reading = row_text(&rows);
        g_ptr_array_add(reasons, reason);
    }
    return reasons;
}

int64_t db_add_ruling(Db *db, const Ruling *ruling)
{
    return db_run(db,
                  "INSERT INTO ruling (visual_id, class, conforms, reason, " STAMP ") "
                  "VALUES (?, ?, ?, ?, " STAMP_NOW ")",
                  ARGS(v_int(ruling->visual_id), v_text(ruling->class_name),
                       v_int(ruling->conforms), v_text(ruling->reason)));
}

static void load_rulings(Db *db, int64_t visual_id, Unit *unit)
{
    g_auto(Rows) rows = db_query(db,
                                 "SELECT class, conforms, reason, operator, created_at FROM ruling "
                                 "WHERE visual_id = ? ORDER BY class",
                                 ARGS(v_int(visual_id)));
    while (rows_next(&rows)) {
        Ruling *ruling = g_new0(Ruling, 1);
        ruling->visual_id = visual_id;
        ruling->class_name = row_text(&rows);
        ruling->conforms = row_int(&rows);
        ruling->reason = row_text(&rows);
        ruling->stamp = row_stamp(&rows);
        g_ptr_array_add(unit->rulings, ruling);
    }
}

static void load_visuals(Db *db, const Spec *spec, Unit *unit)
{
    g_auto(Rows) rows = db_query(db,
                                 "SELECT id, source, correction, operator, created_at FROM visual "
                                 "WHERE unit_id = ? ORDER BY id",
                                 ARGS(v_int(unit->id)));
    while (rows_next(&rows)) {
        Visual *visual = g_new0(Visual, 1);
        visual->id = row_int(&rows);
        visual->source = row_text(&rows);
        visual->correction = row_text(&rows);
        visual->stamp = row_stamp(&rows);
        visual->findings = db_query_findings(
            db, spec, SELECT_FINDINGS "FROM finding WHERE visual_id = ? ORDER BY position",
            visual->id);
        visual->reasons = load_reasons(db, visual->id);
        g_ptr_array_add(unit->visuals, visual);
        load_rulings(db, visual->id, unit);
    }
}

Unit *db_unit(Db *db, const Spec *spec, int64_t id)
{
    Unit *unit = unit_new();
    unit->id = id;
    g_auto(Rows) row =
        db_query(db, "SELECT position, serial FROM unit WHERE id = ?", ARGS(v_int(id)));
    bool found = rows_next(&row);
    unit->position = found ? row_count(&row) : 0;
    unit->serial = found ? row_text(&row) : g_strdup("");
    if (!found)
        db_fail(db, "a unit's record is missing; run \"lcdqa db check\"");
    load_checks(db, unit);
    load_notes(db, unit);
    load_visuals(db, spec, unit);
    return unit;
}

int64_t db_add_approval_sample(Db *db, const char *part, bool simulated, int64_t unit_id)
{
    return db_run(db,
                  "INSERT INTO approval_sample (part, simulated, unit_id, " STAMP ") "
                  "VALUES (?, ?, ?, " STAMP_NOW ")",
                  ARGS(v_text(part), v_int(simulated), v_int(unit_id)));
}

int64_t db_find_approval_sample(Db *db, const char *part, bool simulated)
{
    return db_int(db, "SELECT max(id) FROM approval_sample WHERE part = ? AND simulated = ?",
                  ARGS(v_text(part), v_int(simulated)));
}

ApprovalSample *db_approval_sample(Db *db, int64_t id)
{
    g_auto(Rows) row =
        db_query(db,
                 "SELECT unit_id, serial, a.operator, a.created_at FROM approval_sample a "
                 "JOIN unit ON unit.id = unit_id WHERE a.id = ?",
                 ARGS(v_int(id)));
    if (!rows_next(&row))
        return NULL;
    g_autoptr(Unit) unit = unit_new();
    ApprovalSample *sample = g_new0(ApprovalSample, 1);
    sample->id = id;
    unit->id = row_int(&row);
    sample->serial = row_text(&row);
    sample->stamp = row_stamp(&row);
    load_checks(db, unit);
    for (int i = 0; i < QUANTITIES; i++) {
        const Measurement *measured = unit_measurement(unit, (Quantity)i);
        sample->value[i] = measured ? measured->value : DECIMAL_NONE;
    }
    return sample;
}
