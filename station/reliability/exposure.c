#include "station/reliability/exposure.h"

#include "criteria/units.h"
#include "station/reliability/chamber_link.h"
#include "station/reliability/powered.h"

#include <math.h>

enum { STALLED_S = 24 * 3600 };

typedef struct {
    Ledger *ledger;
    ChamberLink *link;
    Powered *powered;
    Decimal set_c;     /* that the chamber has taken; DECIMAL_NONE if that is not known */
    bool watching;     /* it took the last sample itself, and has missed none since */
    bool lost;         /* the link */
    int64_t stalled_s; /* watched since the last time that counted */
} Exposer;

static bool is_free(Ledger *ledger, GError **error)
{
    const Run *run = ledger->run;
    g_autofree char *user = is_simulator_target(run->chamber)
                                ? NULL
                                : db_chamber_user(ledger->station->db, run->chamber, run->id);
    return !user || input_error(error, "chamber %s is in use by run %s", run->chamber, user);
}

static bool require_free(Ledger *ledger, GError **error)
{
    return station_begin(ledger->station, DB_READ, error) &&
           db_end(ledger->station->db, is_free(ledger, error), error);
}

static bool set_ambient(Ledger *ledger, ChamberLink *link, GError **error)
{
    g_autoptr(GError) cause = NULL;
    if (chamber_link_tell_time(link, ledger->now.at_s, &cause) &&
        chamber_link_set(link, ROOM_C, DECIMAL_NONE, &cause))
        return ledger_note(ledger, EVENT_AMBIENT, NULL, error);
    if (run_last_event(ledger->run)->kind == EVENT_AMBIENT_FAILED ||
        ledger_note(ledger, EVENT_AMBIENT_FAILED, cause->message, error))
        fixture_fault(error,
                      "chamber %s may still be at its set point; see to it at its panel (%s)",
                      ledger->run->chamber, cause->message);
    return false;
}

bool release_chamber(Ledger *ledger, GError **error)
{
    if (!run_holds_chamber(ledger->run))
        return true;
    if (!require_free(ledger, error))
        return false;
    g_autoptr(ChamberLink) link = chamber_link_new(ledger->station, ledger->run, error);
    return link && set_ambient(ledger, link, error);
}

static bool cut_power(Ledger *ledger, Powered *powered, GError **error)
{
    return !powered_cut(powered) || ledger_note(ledger, EVENT_UNPOWERED, NULL, error);
}

/* The units and the chamber come first: they must not wait for a database that is busy or full. */
static bool halt(Exposer *exposer, const char *why, GError **error)
{
    Ledger *ledger = exposer->ledger;
    bool was_on = powered_cut(exposer->powered);
    chamber_link_set(exposer->link, ROOM_C, DECIMAL_NONE, NULL);
    return ledger_enter(ledger, EVENT_ALARM, RUN_HALTED, why, error) &&
           (!was_on || ledger_note(ledger, EVENT_UNPOWERED, NULL, error)) &&
           set_ambient(ledger, exposer->link, error) &&
           fixture_fault(error,
                         "%s. Run %s is halted, its units are off, and the chamber is set to "
                         "room temperature; resume or abort it",
                         why, ledger->run->name);
}

/* Units are not left powered in a chamber whose alarms cannot be heard. */
static bool lose_link(Exposer *exposer, const GError *cause, GError **error)
{
    bool is_news = !exposer->lost;
    exposer->lost = true;
    exposer->watching = false;
    exposer->set_c = DECIMAL_NONE;
    return (!is_news || ledger_note(exposer->ledger, EVENT_LINK_LOST, cause->message, error)) &&
           cut_power(exposer->ledger, exposer->powered, error);
}

/* A chamber that answers, but refuses the set point, will not do the test however long it is asked.
 */
static bool steer(Exposer *exposer, GError **error)
{
    Ledger *ledger = exposer->ledger;
    const Dose *dose = &ledger->run->dose;
    bool returning = run_state(ledger->run) == RUN_RETURN;
    Decimal wanted_c = returning ? ROOM_C : dose_set_point(dose);
    g_autoptr(GError) cause = NULL;
    ChamberReading reading;
    if (wanted_c == exposer->set_c && !(returning && run_holds_chamber(ledger->run)))
        return true;
    if (!chamber_link_set(exposer->link, wanted_c,
                          returning ? DECIMAL_NONE : dose->conditions.humidity_rh, &cause))
        return chamber_link_read(exposer->link, &reading, NULL)
                   ? halt(exposer, cause->message, error)
                   : lose_link(exposer, cause, error);
    exposer->set_c = wanted_c;
    return !returning || !run_holds_chamber(ledger->run) ||
           ledger_note(ledger, EVENT_AMBIENT, NULL, error);
}

static Sample sample_of(const Exposer *exposer, const ChamberReading *reading)
{
    const Ledger *ledger = exposer->ledger;
    const Dose *dose = &ledger->run->dose;
    const Sample *last = dose_last(dose);
    int64_t step_s = last ? ledger->now.at_s - last->at_s : 0;
    return (Sample){
        .at_s = ledger->now.at_s,
        .temperature_c = decimal_round(reading->temperature_c, 2),
        .humidity_rh =
            isnan(reading->humidity_rh) ? DECIMAL_NONE : decimal_round(reading->humidity_rh, 1),
        .set_c = exposer->set_c,
        .after_gap = last && (!exposer->watching ||
                              step_s > longest_step_s(&dose->conditions, ledger->run->interval_s)),
    };
}

static bool record(Exposer *exposer, const Sample *sample, GError **error)
{
    const Run *run = exposer->ledger->run;
    int64_t held_s = run->dose.seconds[SPAN_HELD];
    exposer->watching = true;
    if (!ledger_add_sample(exposer->ledger, sample, error))
        return false;
    exposer->stalled_s =
        run->dose.seconds[SPAN_HELD] > held_s ? 0 : exposer->stalled_s + run->interval_s;
    return true;
}

static char *trouble_of(const Exposer *exposer, const ChamberReading *reading)
{
    Decimal temperature_c = decimal_round(reading->temperature_c, 1);
    if (reading->alarm)
        return g_strdup("the chamber reports an alarm");
    if (conditions_runaway(&exposer->ledger->run->dose.conditions, temperature_c))
        return g_strdup_printf("the chamber is at %s, far beyond the test",
                               amount_text(temperature_c, 1, "°C").text);
    return exposer->stalled_s >= STALLED_S
               ? g_strdup_printf("the conditions have not been met for %s",
                                 duration_text(STALLED_S).text)
               : NULL;
}

/* The exposure ends after the last check that is due in it; the recovery begins in a room's air. */
static bool move_on(Exposer *exposer, GError **error)
{
    Ledger *ledger = exposer->ledger;
    const Dose *dose = &ledger->run->dose;
    bool more_checks = false;
    if (run_state(ledger->run) == RUN_RETURN)
        return run_holds_chamber(ledger->run) ||
               !is_room_temperature(dose_last(dose)->temperature_c) ||
               ledger_enter(ledger, EVENT_RECOVERY_BEGAN, RUN_RECOVERY, NULL, error);
    if (dose_is_in_band(dose) &&
        !powered_check(exposer->powered, dose->seconds[SPAN_HELD], &more_checks, error))
        return false;
    return more_checks || !dose_is_complete(dose) ||
           (cut_power(ledger, exposer->powered, error) &&
            ledger_enter(ledger, EVENT_EXPOSURE_ENDED, RUN_RETURN, NULL, error));
}

static bool is_in_chamber(const Run *run)
{
    return run_state(run) == RUN_EXPOSURE || run_state(run) == RUN_RETURN;
}

static bool take_turn(Exposer *exposer, GError **error)
{
    Ledger *ledger = exposer->ledger;
    g_autoptr(GError) cause = NULL;
    ChamberReading reading;
    if (!chamber_link_tell_time(exposer->link, ledger->now.at_s, error))
        return false;
    if (!chamber_link_read(exposer->link, &reading, &cause))
        return lose_link(exposer, cause, error);
    Sample sample = sample_of(exposer, &reading);
    if (exposer->lost && !ledger_note(ledger, EVENT_LINK_BACK, NULL, error))
        return false;
    exposer->lost = false;

    g_autofree char *trouble = trouble_of(exposer, &reading);
    bool stayed_on = true;
    if (trouble) {
        sample.unpowered = ledger->run->test->exposure == EXPOSURE_OPERATING; /* nobody has asked */
        dose_add(&ledger->run->dose, &sample); /* stored with the alarm */
        return halt(exposer, trouble, error);
    }
    if (run_state(ledger->run) == RUN_EXPOSURE &&
        !powered_attend(exposer->powered, &stayed_on, error))
        return false;
    sample.unpowered = !stayed_on;
    return record(exposer, &sample, error) && move_on(exposer, error) &&
           (!is_in_chamber(ledger->run) || steer(exposer, error));
}

/* The state is stored before the first set point, so that no chamber is ever left to itself. */
static bool take_over(Ledger *ledger, ChamberLink *link, GError **error)
{
    const Run *run = ledger->run;
    RunState state = run_state(run);
    ChamberReading reading = {0};
    if (!require_free(ledger, error))
        return false;
    if (!is_in_chamber(run) && !(chamber_link_tell_time(link, ledger->now.at_s, error) &&
                                 chamber_link_read(link, &reading, error)))
        return false;
    if (!is_in_chamber(run) && reading.alarm)
        return fixture_fault(error, "chamber %s reports an alarm; clear it first", run->chamber);
    if (!ledger_begin(ledger, error))
        return false;
    ledger_add(ledger, state == RUN_READY ? EVENT_EXPOSURE_BEGAN : EVENT_RESUMED,
               run_event(run, EVENT_EXPOSURE_ENDED) ? RUN_RETURN : RUN_EXPOSURE, NULL);
    return ledger_end(ledger, is_free(ledger, error), error);
}

bool begin_exposure(Ledger *ledger, GError **error)
{
    g_autoptr(ChamberLink) link = chamber_link_new(ledger->station, ledger->run, error);
    return link && take_over(ledger, link, error);
}

static bool pause_here(Ledger *ledger, Powered *powered, GError **error)
{
    return cut_power(ledger, powered, error) && ledger_note(ledger, EVENT_PAUSED, NULL, error);
}

bool expose_in_chamber(Ledger *ledger, GError **error)
{
    const Run *run = ledger->run;
    g_autoptr(ChamberLink) link = chamber_link_new(ledger->station, run, error);
    g_autoptr(Powered) powered = powered_new(ledger);
    Exposer exposer = {ledger, link, powered, .set_c = DECIMAL_NONE};
    if (!link || !take_over(ledger, link, error))
        return false;
    int64_t due_s = dose_last(&run->dose) ? dose_last(&run->dose)->at_s + run->interval_s : 0;
    while (is_in_chamber(run)) {
        if (ledger_must_stop(ledger))
            return pause_here(ledger, powered, error);
        if (!ledger_wait(ledger, due_s, error))
            return false;
        if (ledger->now.at_s < due_s)
            continue;
        due_s = ledger->now.at_s + run->interval_s;
        if (!take_turn(&exposer, error))
            return false;
    }
    return true;
}

/* Nobody can mark the end while a virtual clock races, so it stops a little after the test's time.
 */
bool hold_powered(Ledger *ledger, GError **error)
{
    const Run *run = ledger->run;
    const RunEvent *began = run_event(run, EVENT_EXPOSURE_BEGAN);
    int64_t began_s = began->moment.at_s - began->ago_s;
    g_autoptr(Powered) powered = powered_new(ledger);
    if (run->virtual_clock && ledger->until_s == INT64_MAX)
        ledger->until_s = ledger->now.at_s + run->dose.conditions.hold_s * 21 / 20;
    while (!ledger_must_stop(ledger)) {
        bool stayed_on = false;
        bool more_checks = false;
        if (!powered_attend(powered, &stayed_on, error) ||
            (stayed_on && !ledger_note(ledger, EVENT_TICK, NULL, error)) ||
            !powered_check(powered, ledger->now.at_s - began_s, &more_checks, error) ||
            !ledger_wait(ledger, ledger->now.at_s + run->interval_s, error))
            return false;
    }
    return pause_here(ledger, powered, error);
}
