#include "db/reliability/runs.h"

#include "db/lots.h"
#include "db/sql.h"
#include "db/units.h"

#define STATE_OF_RUN                                                                               \
    "(SELECT state FROM reliability_event WHERE run_id = run.id ORDER BY id DESC LIMIT 1)"

void db_add_run(Db *db, Run *run)
{
    run->spec_id = db_add_spec(db, run->spec);
    run->id = db_run(
        db,
        "INSERT INTO reliability_run (name, part, spec_id, test, title, lot_id, "
        "approval_sample_id, simulated, virtual_clock, chamber, chamber_faults, without_humidity, "
        "interval_s, check_every_s, confidence, " STAMP ") "
        "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, " STAMP_NOW ")",
        ARGS(v_text(run->name), v_text(run->spec->part), v_int(run->spec_id),
             v_text(run->test->name), v_text(run->test->title), v_id(run->lot_id),
             v_id(run->approved ? run->approved->id : 0), v_int(run->simulated),
             v_int(run->virtual_clock), v_text(run->chamber), v_text(run->chamber_faults),
             v_int(run->without_humidity), v_int(run->interval_s), v_int(run->check_every_s),
             v_decimal(run->confidence_percent)));
    for (unsigned i = 0; i < run->specimens->len; i++) {
        Specimen *specimen = run->specimens->pdata[i];
        specimen->id = db_run(db, "INSERT INTO reliability_specimen VALUES (NULL, ?, ?, ?, ?)",
                              ARGS(v_int(run->id), v_text(specimen->serial),
                                   v_text(specimen->fixture), v_text(specimen->fixture_serial)));
    }
}

int64_t db_find_run(Db *db, const char *name)
{
    return db_int(db, "SELECT id FROM reliability_run WHERE name = ?", ARGS(v_text(name)));
}

static int row_choice(Rows *rows, const char *const *names)
{
    const char *name = row_peek(rows);
    for (int i = 0; name && names[i]; i++)
        if (g_str_equal(name, names[i]))
            return i;
    db_fail(rows->db, "a reliability run holds the unknown word \"%s\"", name ? name : "");
    return 0;
}

static void load_inspections(Db *db, const Run *run, Specimen *specimen)
{
    g_auto(Rows) rows = db_query(db,
                                 "SELECT stage, at_s, unit_id FROM reliability_inspection "
                                 "WHERE specimen_id = ? ORDER BY unit_id",
                                 ARGS(v_int(specimen->id)));
    while (rows_next(&rows)) {
        InspectionStage stage = (InspectionStage)row_choice(&rows, stage_names);
        Interim inspection = {.at_s = row_int(&rows)};
        inspection.unit = db_unit(db, run->spec, row_int(&rows));
        if (stage == STAGE_INTERIM)
            g_array_append_val(specimen->interims, inspection);
        else
            *(stage == STAGE_BASELINE ? &specimen->baseline : &specimen->final) = inspection.unit;
    }
}

static void load_discharges(Db *db, Specimen *specimen)
{
    g_auto(Rows) rows =
        db_query(db,
                 "SELECT step, count, effect, points, generator, operator, created_at "
                 "FROM reliability_discharge WHERE specimen_id = ?",
                 ARGS(v_int(specimen->id)));
    while (rows_next(&rows)) {
        Discharge *discharge = &specimen->discharges[row_count(&rows) % ESD_STEPS];
        discharge->count = row_count(&rows);
        discharge->effect = (EsdEffect)row_choice(&rows, esd_effect_names);
        discharge->points = row_text(&rows);
        discharge->generator = row_text(&rows);
        discharge->stamp = row_stamp(&rows);
    }
}

static void load_specimens(Db *db, Run *run)
{
    g_auto(Rows) rows = db_query(
        db,
        "SELECT serial, id, fixture, fixture_serial, conforms, reason, operator, created_at "
        "FROM reliability_specimen LEFT JOIN reliability_ruling ON specimen_id = id "
        "WHERE run_id = ? ORDER BY id",
        ARGS(v_int(run->id)));
    while (rows_next(&rows)) {
        Specimen *specimen = run_add_specimen(run, row_peek(&rows));
        specimen->id = row_int(&rows);
        specimen->fixture = row_text(&rows);
        specimen->fixture_serial = row_text(&rows);
        specimen->ruling.conforms = row_int(&rows);
        specimen->ruling.reason = row_text(&rows);
        specimen->ruling.stamp = row_stamp(&rows);
        load_inspections(db, run, specimen);
        load_discharges(db, specimen);
    }
}

static void load_events(Db *db, Run *run)
{
    g_auto(Rows) rows =
        db_query(db,
                 "SELECT kind, state, text, ago_s, at_s, proven_s, wall_s, uptime_s, boot, "
                 "operator, created_at FROM reliability_event WHERE run_id = ? ORDER BY id",
                 ARGS(v_int(run->id)));
    while (rows_next(&rows)) {
        RunEvent event = {.kind = (EventKind)row_choice(&rows, event_names)};
        Clocks *clocks = &event.moment.clocks;
        event.state = (RunState)row_choice(&rows, run_state_names);
        event.text = row_text(&rows);
        event.ago_s = row_int(&rows);
        event.moment.at_s = row_int(&rows);
        event.moment.proven_s = row_int(&rows);
        clocks->wall_s = row_int(&rows);
        clocks->uptime_s = row_int(&rows);
        g_strlcpy(clocks->boot, row_peek(&rows), sizeof clocks->boot);
        event.stamp = row_stamp(&rows);
        g_array_append_val(run->events, event);
    }
}

static void load_samples(Db *db, Run *run)
{
    g_auto(Rows) rows =
        db_query(db,
                 "SELECT at_s, temperature, humidity, set_point, after_gap, unpowered "
                 "FROM reliability_sample WHERE run_id = ? ORDER BY at_s",
                 ARGS(v_int(run->id)));
    while (rows_next(&rows)) {
        Sample sample = {.at_s = row_int(&rows)};
        sample.temperature_c = row_decimal(&rows);
        sample.humidity_rh = row_decimal(&rows);
        sample.set_c = row_decimal(&rows);
        sample.after_gap = row_int(&rows);
        sample.unpowered = row_int(&rows);
        dose_add(&run->dose, &sample);
    }
}

static bool load_head(Db *db, Run *run)
{
    g_auto(Rows) row = db_query(
        db,
        "SELECT uid, name, lot_id, (SELECT name FROM lot WHERE id = lot_id), spec_id, "
        "(SELECT sha256 FROM spec WHERE id = spec_id), approval_sample_id, simulated, "
        "virtual_clock, chamber, chamber_faults, without_humidity, interval_s, check_every_s, "
        "confidence, operator, created_at, test FROM reliability_run WHERE id = ?",
        ARGS(v_int(run->id)));
    if (!rows_next(&row))
        return false;
    run->uid = row_text(&row);
    run->name = row_text(&row);
    run->lot_id = row_int(&row);
    run->lot = row_text(&row);
    run->spec_id = row_int(&row);
    run->spec_sha256 = row_text(&row);
    run->approved = db_approval_sample(db, row_int(&row));
    run->simulated = row_int(&row);
    run->virtual_clock = row_int(&row);
    run->chamber = row_text(&row);
    run->chamber_faults = row_text(&row);
    run->without_humidity = row_int(&row);
    run->interval_s = row_int(&row);
    run->check_every_s = row_int(&row);
    run->confidence_percent = row_decimal(&row);
    run->stamp = row_stamp(&row);
    run->spec = db_spec(db, run->spec_id);
    return run->spec && run_choose_test(run, row_peek(&row), NULL);
}

Run *db_reliability_run(Db *db, int64_t id)
{
    g_autoptr(Run) run = run_new();
    run->id = id;
    if (load_head(db, run)) {
        load_specimens(db, run);
        load_samples(db, run);
        load_events(db, run);
    }
    if (run->events->len > 0)
        return g_steal_pointer(&run);
    db_fail(db, "reliability run %" G_GINT64_FORMAT " is damaged", id);
    return NULL;
}

unsigned db_run_event_count(Db *db, int64_t run_id)
{
    return (unsigned)db_int(db, "SELECT count(*) FROM reliability_event WHERE run_id = ?",
                            ARGS(v_int(run_id)));
}

bool db_run_of_unit_has_ended(Db *db, int64_t unit_id)
{
    return db_int(db,
                  "SELECT " STATE_OF_RUN " = 'closed' FROM reliability_inspection "
                  "JOIN reliability_specimen AS specimen ON specimen.id = specimen_id "
                  "JOIN reliability_run AS run ON run.id = specimen.run_id WHERE unit_id = ?",
                  ARGS(v_int(unit_id)));
}

char *db_chamber_user(Db *db, const char *chamber, int64_t other_than)
{
    return db_text(db,
                   "SELECT name FROM reliability_run AS run WHERE chamber = ? AND id != ? "
                   "AND " STATE_OF_RUN " IN ('exposure', 'halted', 'return')",
                   ARGS(v_text(chamber), v_int(other_than)));
}

void db_add_run_event(Db *db, int64_t run_id, const RunEvent *event)
{
    const Moment *moment = &event->moment;
    db_run(db,
           "INSERT INTO reliability_event VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, " STAMP_NOW
           ")",
           ARGS(v_int(run_id), v_text(event_names[event->kind]),
                v_text(run_state_names[event->state]), v_text(event->text), v_int(event->ago_s),
                v_int(moment->at_s), v_int(moment->proven_s), v_int(moment->clocks.wall_s),
                v_text(moment->clocks.boot), v_int(moment->clocks.uptime_s)));
}

void db_add_run_sample(Db *db, int64_t run_id, const Sample *sample)
{
    db_run(db, "INSERT INTO reliability_sample VALUES (?, ?, ?, ?, ?, ?, ?)",
           ARGS(v_int(run_id), v_int(sample->at_s), v_decimal(sample->temperature_c),
                v_decimal(sample->humidity_rh), v_decimal(sample->set_c), v_int(sample->after_gap),
                v_int(sample->unpowered)));
}

int64_t db_add_run_inspection(Db *db, const Run *run, const Specimen *specimen,
                              InspectionStage stage, int64_t at_s)
{
    g_autofree char *purpose =
        g_strdup_printf("reliability run %s, %s", run->name, stage_names[stage]);
    int64_t id = db_add_lone_unit(db, run->spec_id, purpose, run->simulated, specimen->serial);
    db_run(db, "INSERT INTO reliability_inspection VALUES (?, ?, ?, ?)",
           ARGS(v_int(id), v_int(specimen->id), v_text(stage_names[stage]), v_int(at_s)));
    return id;
}

void db_add_discharge(Db *db, int64_t specimen_id, unsigned step, const Discharge *discharge)
{
    db_run(db, "INSERT INTO reliability_discharge VALUES (?, ?, ?, ?, ?, ?, " STAMP_NOW ")",
           ARGS(v_int(specimen_id), v_int(step), v_int(discharge->count),
                v_text(esd_effect_names[discharge->effect]), v_text(discharge->points),
                v_text(discharge->generator)));
}

void db_add_run_ruling(Db *db, int64_t specimen_id, bool conforms, const char *reason)
{
    db_run(db, "INSERT INTO reliability_ruling VALUES (?, ?, ?, " STAMP_NOW ")",
           ARGS(v_int(specimen_id), v_int(conforms), v_text(reason)));
}

static void entry_free(void *data)
{
    RunEntry *entry = data;
    g_free(entry->name);
    g_free(entry->part);
    g_free(entry->test);
    g_free(entry->title);
    g_free(entry->lot);
    g_free(entry->opened_at);
    g_free(entry);
}

GPtrArray *db_list_runs(Db *db, int64_t lot_id)
{
    GPtrArray *entries = g_ptr_array_new_with_free_func(entry_free);
    g_auto(Rows) rows =
        db_query(db,
                 "SELECT id, name, part, test, title, (SELECT name FROM lot WHERE id = lot_id), "
                 "(SELECT count(*) FROM reliability_specimen WHERE run_id = run.id), "
                 "simulated, " STATE_OF_RUN
                 ", coalesce((SELECT kind FROM reliability_event WHERE run_id = run.id "
                 "AND kind IN ('passed', 'failed', 'aborted', 'void')), 'open'), created_at "
                 "FROM reliability_run AS run WHERE ?1 = 0 OR lot_id = ?1 ORDER BY id DESC",
                 ARGS(v_int(lot_id)));
    while (rows_next(&rows)) {
        RunEntry *entry = g_new(RunEntry, 1);
        entry->id = row_int(&rows);
        entry->name = row_text(&rows);
        entry->part = row_text(&rows);
        entry->test = row_text(&rows);
        entry->title = row_text(&rows);
        entry->lot = row_text(&rows);
        entry->units = row_count(&rows);
        entry->simulated = row_int(&rows);
        entry->state = (RunState)row_choice(&rows, run_state_names);
        entry->verdict = (RunVerdict)row_choice(&rows, run_verdict_names);
        entry->opened_at = row_text(&rows);
        g_ptr_array_add(entries, entry);
    }
    return entries;
}
