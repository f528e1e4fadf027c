#include "station/reliability/powered.h"

#include "criteria/reliability/outcome.h"
#include "station/checks/checks.h"
#include "station/reliability/inspection.h"
#include "station/tester.h"

typedef struct {
    Specimen *specimen;
    Rig *rig;        /* NULL while the unit is off */
    GThread *keeper; /* has the fixture to itself while it runs */
    GAsyncQueue *dismissal;
    int64_t next_try_s; /* after a check that the station spoiled */
} Holder;

struct Powered {
    Ledger *ledger;
    Spec spec; /* the run's, with the limits that hold at the test's temperature */
    Operator nobody;
    Holder *holders;
    unsigned count;
    bool all_on; /* as the journal has it */
    bool lapsed; /* since the last powered_attend */
    bool fault_noted;
};

static void *keep_awake(void *data)
{
    const Holder *holder = data;
    while (!g_async_queue_timeout_pop(holder->dismissal, G_USEC_PER_SEC))
        if (!holder->rig->meters.fixture->link.lost)
            fixture_keep_awake(holder->rig->meters.fixture, NULL);
    return NULL;
}

static void take_from_keeper(Holder *holder)
{
    if (!holder->keeper)
        return;
    g_async_queue_push(holder->dismissal, holder);
    g_thread_join(g_steal_pointer(&holder->keeper));
}

static void switch_off(Holder *holder)
{
    take_from_keeper(holder);
    if (holder->rig && !holder->rig->meters.fixture->link.lost)
        fixture_power_off(holder->rig->meters.fixture, NULL);
    g_clear_pointer(&holder->rig, rig_close);
}

Powered *powered_new(Ledger *ledger)
{
    const Run *run = ledger->run;
    Powered *powered = g_new(Powered, 1);
    *powered = (Powered){
        ledger, *run->spec,
        {.stop = ledger->pace->operator->stop }, .holders = g_new0(Holder, run->specimens->len)};
    powered->spec.measured = limits_at(run->spec, run->test->temperature_c);
    for (unsigned i = 0; run->test->exposure == EXPOSURE_OPERATING && i < run->specimens->len; i++)
        if (specimen_is_fit(run, run->specimens->pdata[i]))
            powered->holders[powered->count++] =
                (Holder){run->specimens->pdata[i], .dismissal = g_async_queue_new()};
    return powered;
}

bool powered_cut(Powered *powered)
{
    bool was_on = false;
    for (unsigned i = 0; i < powered->count; i++) {
        was_on = was_on || powered->holders[i].rig;
        switch_off(&powered->holders[i]);
    }
    powered->all_on = false;
    return was_on;
}

void powered_free(Powered *powered)
{
    powered_cut(powered);
    for (unsigned i = 0; i < powered->count; i++)
        g_async_queue_unref(powered->holders[i].dismissal);
    g_free(powered->holders);
    g_free(powered->spec.measured.items);
    g_free(powered);
}

static Bench bench_of(const Powered *powered, const Holder *holder)
{
    return (Bench){holder->rig->meters.fixture, &holder->rig->meters, &powered->spec,
                   .operator= & powered->nobody };
}

/* A controller that has stopped answering still has its supply, and fails its next check. */
static bool light_up(const Powered *powered, const Holder *holder, GError **error)
{
    g_autoptr(GError) cause = NULL;
    Bench bench = bench_of(powered, holder);
    if ((bench_begin(&bench, holder->specimen->serial, &cause) && bench_start(&bench, &cause) &&
         bench_backlight_on(&bench, &cause) &&
         (spec_is_video(bench.spec) || bench_show(&bench, PATTERN_CHECKERBOARD, &cause))) ||
        g_error_matches(cause, FIXTURE_ERROR, FIXTURE_ERROR_NO_ANSWER) ||
        g_error_matches(cause, FIXTURE_ERROR, FIXTURE_ERROR_BAD_LINE))
        return true;
    g_propagate_error(error, g_steal_pointer(&cause));
    return false;
}

static Tester tester_of(const Powered *powered, const Holder *holder)
{
    return (Tester){powered->ledger->station, holder->rig, &powered->spec,
                    .operator= & powered->nobody };
}

static bool add_interim(Ledger *ledger, Specimen *specimen, const Unit *begun, GError **error)
{
    Interim interim = {ledger->now.at_s, reread_inspection(ledger, begun, error)};
    if (interim.unit)
        g_array_append_val(specimen->interims, interim);
    return interim.unit != NULL;
}

static bool record_trip(Powered *powered, Holder *holder, const GError *cause, GError **error)
{
    Tester tester = tester_of(powered, holder);
    Limit limit = limit_or_default(&powered->spec, QUANTITY_SHORT_CIRCUIT);
    g_autoptr(Check) check = check_new(check_name(CHECK_CURRENT));
    check->attempt = 1;
    check_state(check, &limit, RESULT_FAIL, cause->message);
    check_conclude(check, true);
    g_autoptr(Unit) unit =
        begin_inspection(powered->ledger, holder->specimen, STAGE_INTERIM, error);
    return unit && tester_store_check(&tester, unit, check, error) &&
           add_interim(powered->ledger, holder->specimen, unit, error);
}

static bool note_fault(Powered *powered, const Holder *holder, const GError *cause, GError **error)
{
    g_autofree char *text =
        g_strdup_printf("unit %s: %s", holder->specimen->serial, cause->message);
    bool is_news = !powered->fault_noted && !ledger_must_stop(powered->ledger);
    powered->all_on = false;
    powered->lapsed = powered->fault_noted = true;
    return !is_news || ledger_note(powered->ledger, EVENT_UNPOWERED, text, error);
}

/* Hands a unit that is on back to its keeper, and deals with one that is not. */
static bool settle(Powered *powered, Holder *holder, const GError *cause, GError **error)
{
    if (!cause && !specimen_has_tripped(holder->specimen)) {
        holder->keeper = g_thread_new("keeper", keep_awake, holder);
        return true;
    }
    bool tripped = cause && g_error_matches(cause, FIXTURE_ERROR, FIXTURE_ERROR_TRIPPED);
    bool recorded = !tripped || record_trip(powered, holder, cause, error);
    switch_off(holder);
    if (cause && cause->domain == DB_ERROR) {
        g_propagate_error(error, g_error_copy(cause));
        return false;
    }
    return recorded && (!cause || tripped || note_fault(powered, holder, cause, error));
}

/* Waiting is refused without power, so it tells whether the fixture has cut it. */
static bool attend(Powered *powered, Holder *holder, GError **error)
{
    g_autoptr(GError) cause = NULL;
    take_from_keeper(holder);
    if (holder->rig) {
        fixture_keep_awake(holder->rig->meters.fixture, &cause);
    } else {
        powered->lapsed = true;
        if ((holder->rig = specimen_rig(powered->ledger, holder->specimen, NULL, &cause))) {
            holder->rig->meters.fixture->stop = powered->nobody.stop;
            light_up(powered, holder, &cause);
        }
    }
    return settle(powered, holder, cause, error);
}

bool powered_attend(Powered *powered, bool *stayed_on, GError **error)
{
    bool all_on = true;
    for (Holder *holder = powered->holders; holder < powered->holders + powered->count; holder++) {
        if (!specimen_has_tripped(holder->specimen) && !attend(powered, holder, error))
            return false;
        all_on = all_on && (holder->rig || specimen_has_tripped(holder->specimen));
    }
    *stayed_on = !powered->lapsed;
    powered->lapsed = false;
    if (!all_on || powered->all_on || powered->count == 0)
        return true;
    powered->all_on = true;
    powered->fault_noted = false;
    return ledger_note(powered->ledger, EVENT_POWERED, NULL, error);
}

/* Timing is specified for a room, and a video panel's optics need a person with a probe. */
static bool run_checks(const Powered *powered, const Holder *holder, const Unit *unit,
                       GError **error)
{
    Tester tester = tester_of(powered, holder);
    Bench bench = bench_of(powered, holder);
    return bench_begin(&bench, unit->serial, error) &&
           tester_run_check(&tester, &bench, unit, 1, CHECK_CURRENT, error) &&
           tester_run_check(&tester, &bench, unit, 1, CHECK_FUNCTION, error) &&
           (spec_is_video(bench.spec) ||
            tester_run_check(&tester, &bench, unit, 1, CHECK_CONTRAST, error));
}

static bool check(Powered *powered, Holder *holder, GError **error)
{
    enum { RETRY_S = 30 * 60 };
    Ledger *ledger = powered->ledger;
    g_autoptr(GError) cause = NULL;
    g_autoptr(Unit) unit = begin_inspection(ledger, holder->specimen, STAGE_INTERIM, error);
    if (!unit)
        return false;
    take_from_keeper(holder);
    if (!run_checks(powered, holder, unit, &cause))
        holder->next_try_s = ledger->now.at_s + MIN(ledger->run->check_every_s, RETRY_S);
    if (!add_interim(ledger, holder->specimen, unit, error))
        return false;
    if (!cause && !specimen_has_tripped(holder->specimen))
        light_up(powered, holder, &cause);
    return settle(powered, holder, cause, error);
}

/* Real checks take time, and the chamber must not go unwatched for all of them together. */
bool powered_check(Powered *powered, int64_t exposed_s, bool *more, GError **error)
{
    const Ledger *ledger = powered->ledger;
    *more = false;
    for (Holder *holder = powered->holders; !*more && holder < powered->holders + powered->count;
         holder++) {
        if (!holder->rig || ledger->now.at_s < holder->next_try_s ||
            !interim_is_due(ledger->run, holder->specimen, exposed_s))
            continue;
        if (!check(powered, holder, error))
            return false;
        *more = !ledger->run->virtual_clock;
    }
    return true;
}
