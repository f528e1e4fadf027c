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

/* Read again inside the transaction: findings may have been imported during the look. */
static bool store_look(const Tester *tester, const Unit *unit, const GArray *findings,
                       GError **error)
{
    Station *station = tester->station;
    if (!station_begin(station, DB_WRITE, error))
        return false;
    g_autoptr(Unit) present = db_unit(station->db, tester->spec, unit->id);
    return db_end(station->db,
                  still_open(tester, unit, error) &&
                      unit_record_findings(station, tester->spec, present, findings,
                                           tester->operator->where, NULL, error),
                  error);
}

static bool look(const Tester *tester, Bench *bench, const Unit *unit, GError **error)
{
    g_autoptr(GArray) findings = g_array_new(FALSE, FALSE, sizeof(Finding));
    return look_at_unit(bench, findings, error) && store_look(tester, unit, findings, error);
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
