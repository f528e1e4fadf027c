#include "station/tester.h"

#include "db/lots.h"
#include "db/reliability/runs.h"
#include "db/units.h"
#include "station/checks/checks.h"
#include "station/records.h"

/* What has ended is sealed, and takes no more records. */
static bool still_open(const Tester *tester, const Unit *unit, GError **error)
{
    if (tester->lot_id == 0 && db_run_of_unit_has_ended(tester->station->db, unit->id))
        return input_error(error, "the run was ended while this unit was being tested");
    return tester->lot_id == 0 || db_lot_is_open(tester->station->db, tester->lot_id) ||
           input_error(error, "the lot was closed while this unit was being tested");
}

bool tester_store_check(const Tester *tester, const Unit *unit, Check *check, GError **error)
{
    if (!station_begin(tester->station, DB_WRITE, error))
        return false;
    Db *db = tester->station->db;
    check->session_id = rig_session(tester->rig, db);
    db_add_check(db, unit->id, check);
    if (!db_end(db, still_open(tester, unit, error), error))
        return false;
    tester->rig->session_id = check->session_id;
    return true;
}

/* A check that the station spoiled is stored too, as the record of what happened. */
bool tester_run_check(const Tester *tester, Bench *bench, const Unit *unit, unsigned attempt,
                      CheckKind kind, GError **error)
{
    const Operator *operator= tester->operator;
    g_autoptr(GError) fault = NULL;
    if (operator->on_check_start)
        operator->on_check_start(operator->context, kind);
    g_autoptr(Check) check = check_run(bench, kind, &fault);
    check->attempt = attempt;
    if (!tester_store_check(tester, unit, check, error))
        return false;
    if (operator->on_check_stored)
        operator->on_check_stored(operator->context, check);
    if (!fault)
        return true;
    g_propagate_error(error, g_steal_pointer(&fault));
    return false;
}

typedef struct {
    Notebook notebook; /* first, so that one stands for the other */
    const Tester *tester;
    int64_t unit_id;
} Look;

/* Notes `finding` or, with a `reason`, takes it back; with no finding it only reads. The unit is
 * read anew each time: findings may have come from elsewhere during the look. */
static bool update_look(Look *look, const Finding *finding, const char *reason, GError **error)
{
    const Tester *tester = look->tester;
    Station *station = tester->station;
    if (!station_begin(station, finding ? DB_WRITE : DB_READ, error))
        return false;
    g_autoptr(Unit) before = db_unit(station->db, tester->spec, look->unit_id);
    bool done = still_open(tester, before, error) &&
                (!finding || unit_change_finding(station, tester->spec, before, finding,
                                                 tester->operator->where, reason, error));
    g_autoptr(Unit) after = finding ? db_unit(station->db, tester->spec, look->unit_id) : NULL;
    g_autoptr(GArray) findings =
        unit_findings_so_far(station, tester->spec, after ? after : before);
    if (!db_end(station->db, done, error))
        return false;
    g_array_append_vals(g_array_set_size(look->notebook.findings, 0), findings->data,
                        findings->len);
    return true;
}

static bool note(Notebook *notebook, const Finding *finding, GError **error)
{
    return update_look((Look *)notebook, finding, NULL, error);
}

static bool take_back_last(Notebook *notebook, GError **error)
{
    const GArray *findings = notebook->findings;
    if (findings->len == 0)
        return input_error(error, "there is no finding to take back");
    return update_look((Look *)notebook, &g_array_index(findings, Finding, findings->len - 1),
                       "taken back during the look", error);
}

static bool look(const Tester *tester, Bench *bench, const Unit *unit, GError **error)
{
    static const Finding no_more = {0};
    g_autoptr(GArray) findings = g_array_new(FALSE, FALSE, sizeof(Finding));
    Look look = {{findings, note, take_back_last}, tester, unit->id};
    return update_look(&look, NULL, NULL, error) && look_at_unit(bench, &look.notebook, error) &&
           note(&look.notebook, &no_more, error);
}

static bool run_all(const Tester *tester, Bench *bench, const Unit *unit, unsigned attempt,
                    GError **error)
{
    for (unsigned i = 0; i < unit->checks->len; i++)
        if (((const Check *)unit->checks->pdata[i])->attempt == attempt)
            bench_recall(bench, unit->checks->pdata[i]);
    for (int i = 0; i < CHECK_KINDS; i++)
        if (unit_needs_check(unit, check_order[i], attempt) &&
            !tester_run_check(tester, bench, unit, attempt, check_order[i], error))
            return false;
    return !tester->looks || unit_last_visual(unit) || look(tester, bench, unit, error);
}

bool tester_run(const Tester *tester, const Unit *unit, unsigned attempt, GError **error)
{
    Fixture *fixture = tester->rig->meters.fixture;
    Bench bench = {fixture, &tester->rig->meters, tester->spec, tester->approved, tester->operator,
                   .may_hurry = tester->lot_id != 0 };
    fixture->stop = tester->operator->stop;
    if (!bench_supports(fixture, tester->spec, error) || !bench_begin(&bench, unit->serial, error))
        return false;
    if (run_all(tester, &bench, unit, attempt, error))
        return bench_power_down(&bench, error);
    /* A fixture that no longer answers cuts the power by itself. */
    if (!fixture->link.lost)
        bench_power_down(&bench, NULL);
    return false;
}

Unit *tester_run_alone(const Tester *tester, const char *serial, const char *purpose,
                       GError **error)
{
    Station *station = tester->station;
    bool simulated = tester->rig->meters.fixture->identity.simulated;
    if (!station_begin(station, DB_WRITE, error))
        return NULL;
    int64_t id = db_add_lone_unit(station->db, db_add_spec(station->db, tester->spec), purpose,
                                  simulated, serial);
    g_autoptr(Unit) untested = db_unit(station->db, tester->spec, id);
    if (!db_end(station->db, true, error) || !tester_run(tester, untested, 1, error) ||
        !station_begin(station, DB_READ, error))
        return NULL;
    g_autoptr(Unit) unit = db_unit(station->db, tester->spec, id);
    return db_end(station->db, true, error) ? g_steal_pointer(&unit) : NULL;
}
