#include "station/session.h"

#include "criteria/input/serials.h"
#include "criteria/input/text.h"
#include "db/units.h"
#include "station/checks/bench.h"
#include "station/claims.h"
#include "station/trust.h"

#include <unistd.h>

static bool open_claims(Session *session, const Station *station, GError **error)
{
    session->claims = claims_open(station, CLAIMS_ON_UNITS, error);
    return session->claims >= 0;
}

static bool refuse_simulator(const Lot *lot, GError **error)
{
    return input_error(
        error,
        "lot %s is real, and the simulator cannot test it; for practice, open a lot with "
        "--simulated",
        lot->name);
}

static bool connect_rig(Session *session, Station *station, const char *fixture, GError **error)
{
    const Lot *lot = session->lot;
    if (!lot->simulated && is_simulator_target(fixture))
        return refuse_simulator(lot, error);
    Rig *rig = session->tester.rig = rig_open(station, fixture, lot->spec, error);
    if (!rig)
        return false;
    if (!lot->simulated && rig->meters.fixture->identity.simulated)
        return refuse_simulator(lot, error);
    return bench_supports(rig->meters.fixture, lot->spec, error) &&
           station_trust_rig(station, rig, lot, &session->advice, error);
}

Session *session_open(Station *station, const char *lot, const char *fixture,
                      const Operator *operator, bool looks, GError **error)
{
    g_autoptr(Session) session = g_new0(Session, 1);
    session->claims = -1;
    if (!station_begin(station, DB_READ, error))
        return NULL;
    session->lot = open_lot_named(station, lot, error);
    if (!db_end(station->db, session->lot != NULL, error))
        return NULL;
    session->tester = (Tester){
        station, NULL, session->lot->spec, session->lot->approved, operator, session->lot->id,
        looks};
    return connect_rig(session, station, fixture, error) && open_claims(session, station, error)
               ? g_steal_pointer(&session)
               : NULL;
}

void session_close(Session *session)
{
    g_clear_pointer(&session->tester.rig, rig_close);
    g_clear_pointer(&session->unit, unit_free);
    g_clear_pointer(&session->lot, lot_free);
    if (session->claims >= 0)
        close(session->claims);
    g_free(session->advice);
    g_free(session);
}

static bool needs_fixture(const Session *session, const Standing *standing)
{
    return !standing->tested || (session->tester.looks && !standing->seen);
}

uint32_t session_units_left(const Session *session)
{
    const Lot *lot = session->lot;
    uint32_t left = lot_sample_size(lot) - lot->standings->len;
    for (unsigned i = 0; i < lot->standings->len; i++)
        left += needs_fixture(session, lot_standing(lot, i));
    return left;
}

/* Within a transaction. Returns the unit if it is drawn already. */
static Unit *look_up(Session *session, const char *serial, UnitOutcome *outcome)
{
    Db *db = session->tester.station->db;
    Lot *lot = session->lot;
    Unit *unit = db_refresh_lot(db, lot, db_find_unit(db, lot->id, serial));
    if (!unit) {
        /* Findings from elsewhere may have called for another stage. */
        if (lot->standings->len >= lot_sample_size(lot))
            db_reload_standings(db, lot);
        *outcome = lot->standings->len < lot_sample_size(lot) ? UNIT_TESTED : UNIT_NOT_NEEDED;
        return NULL;
    }
    Standing standing = unit_standing(lot->spec, unit);
    *outcome = needs_fixture(session, &standing) ? UNIT_TESTED : UNIT_ALREADY_DONE;
    return unit;
}

bool session_foresee(Session *session, const char *serial, UnitOutcome *outcome, GError **error)
{
    Station *station = session->tester.station;
    if (!station_begin(station, DB_READ, error))
        return false;
    g_autoptr(Unit) unit = look_up(session, serial, outcome);
    return db_end(station->db, true, error);
}

static bool check_open(const Session *session, GError **error)
{
    return db_lot_is_open(session->tester.station->db, session->lot->id) ||
           input_error(error, "lot %s has been closed", session->lot->name);
}

/* Claimed before the transaction ends, so that no other session sees it drawn and free. */
static bool take_unit(Session *session, const char *serial, UnitOutcome *outcome, Unit **unit,
                      GError **error)
{
    Station *station = session->tester.station;
    if (!station_begin(station, DB_WRITE, error))
        return false;
    *unit = look_up(session, serial, outcome);
    if (*outcome == UNIT_TESTED && !*unit)
        *unit = db_unit(station->db, session->lot->spec,
                        db_add_unit(station->db, session->lot->id, serial));
    if (*outcome == UNIT_TESTED && !claim_take(session->claims, (*unit)->id))
        *outcome = UNIT_ON_ANOTHER_FIXTURE;
    return db_end(station->db, check_open(session, error), error);
}

static Unit *refresh(Session *session, int64_t unit_id, GError **error)
{
    Station *station = session->tester.station;
    if (!station_begin(station, DB_READ, error))
        return NULL;
    g_autoptr(Unit) unit = db_refresh_lot(station->db, session->lot, unit_id);
    return db_end(station->db, true, error) ? g_steal_pointer(&unit) : NULL;
}

/* A fixture that was unplugged or restarted gets one chance to come back and finish the unit. */
static bool run_claimed(Session *session, const Unit *unit, unsigned attempt, GError **error)
{
    Rig *rig = session->tester.rig;
    g_autoptr(GError) fault = NULL;
    if (!tester_run(&session->tester, unit, attempt, &fault) && rig->meters.fixture->link.lost &&
        rig_reconnect(rig, NULL)) {
        g_clear_error(&fault);
        g_autoptr(Unit) partly_done = refresh(session, unit->id, &fault);
        if (partly_done)
            tester_run(&session->tester, partly_done, attempt, &fault);
    }
    claim_release(session->claims, unit->id);
    g_clear_pointer(&session->unit, unit_free);
    session->unit = refresh(session, unit->id, fault ? NULL : error);
    if (!fault)
        return session->unit != NULL;
    g_propagate_prefixed_error(error, g_steal_pointer(&fault), "unit %s: ", unit->serial);
    return false;
}

bool session_test(Session *session, const char *serial, UnitOutcome *outcome, unsigned *index,
                  GError **error)
{
    g_autoptr(Unit) unit = NULL;
    g_autofree char *label = serial_parse(serial, error);
    if (!label || !take_unit(session, label, outcome, &unit, error))
        return false;
    *index = unit ? unit->position - 1 : 0;
    return *outcome != UNIT_TESTED || run_claimed(session, unit, unit_current_attempt(unit), error);
}

static Unit *begin_retest(Session *session, const char *serial, const char *reason, GError **error)
{
    Station *station = session->tester.station;
    g_autoptr(Unit) unit =
        check_open(session, error) ? lot_unit_named(station, session->lot, serial, error) : NULL;
    if (!unit)
        return NULL;
    if (!claim_take(session->claims, unit->id)) {
        input_error(error, "unit %s is on another fixture", unit->serial);
        return NULL;
    }
    AttemptNote note = {
        .attempt = unit_last_attempt(unit) + 1, .kind = NOTE_RETEST, .reason = (char *)reason};
    db_add_attempt_note(station->db, unit->id, &note);
    return db_unit(station->db, session->lot->spec, unit->id);
}

bool session_retest(Session *session, const char *serial, const char *reason, unsigned *index,
                    GError **error)
{
    Station *station = session->tester.station;
    g_autofree char *why = reason_parse(reason, error);
    if (!why || !station_begin(station, DB_WRITE, error))
        return false;
    g_autoptr(Unit) unit = begin_retest(session, serial, why, error);
    if (!db_end(station->db, unit != NULL, error))
        return false;
    *index = unit->position - 1;
    return run_claimed(session, unit, unit_current_attempt(unit), error);
}
