#include "criteria/input/text.h"
#include "criteria/reliability/outcome.h"
#include "reports/reliability/sentences.h"
#include "station/reliability/chamber_link.h"
#include "station/reliability/exposure.h"
#include "station/reliability/inspection.h"

/* Ticks keep the time that has been proven so far, should the machine be switched off. */
static bool sit_out_recovery(Ledger *ledger, GError **error)
{
    enum { TICK_S = 10 * 60 };
    const Run *run = ledger->run;
    for (int64_t left_s;
         (left_s = run_recovery_left_s(run, &ledger->now)) > 0 && !ledger_must_stop(ledger);)
        if (!ledger_wait(ledger,
                         ledger->now.at_s + (run->virtual_clock ? left_s : MIN(left_s, TICK_S)),
                         error) ||
            !ledger_note(ledger, EVENT_TICK, NULL, error))
            return false;
    return true;
}

static bool has_recovered(const Ledger *ledger)
{
    return run_state(ledger->run) == RUN_RECOVERY && run_is_exposed(ledger->run) &&
           run_recovery_left_s(ledger->run, &ledger->now) == 0;
}

static bool recover(Ledger *ledger, GError **error)
{
    if ((ledger->pace->service || ledger->run->virtual_clock) && !sit_out_recovery(ledger, error))
        return false;
    return !has_recovered(ledger) ||
           ledger_enter(ledger, EVENT_RECOVERY_ENDED, RUN_FINAL, NULL, error);
}

/* On a virtual clock, whoever mends the chamber takes an hour. */
static bool resume_halted(Ledger *ledger, GError **error)
{
    return (!ledger->run->virtual_clock || (ledger_wait(ledger, ledger->now.at_s + 3600, error) &&
                                            ledger_note(ledger, EVENT_TICK, NULL, error))) &&
           expose_in_chamber(ledger, error);
}

/* Only a person can say that real units are in the chamber, or that its fault is mended. `first`
 * tells that this is the step which they asked for. */
static bool take_step(Ledger *ledger, bool first, GError **error)
{
    const Run *run = ledger->run;
    bool service = ledger->pace->service;
    switch (run_state(run)) {
    case RUN_BASELINE:
    case RUN_FINAL:
        return service || inspect_specimens(ledger, error);
    case RUN_READY:
        return !run->chamber || !run->simulated || expose_in_chamber(ledger, error);
    case RUN_HALTED:
        return first && !service ? resume_halted(ledger, error) : release_chamber(ledger, error);
    case RUN_EXPOSURE:
    case RUN_RETURN:
        if (run->chamber)
            return expose_in_chamber(ledger, error);
        return run->test->exposure != EXPOSURE_OPERATING || hold_powered(ledger, error);
    case RUN_RECOVERY:
        return recover(ledger, error);
    default:
        return release_chamber(ledger, error);
    }
}

static bool advance(Ledger *ledger, GError **error)
{
    for (bool first = true;; first = false) {
        g_autoptr(GError) cause = NULL;
        RunState state = run_state(ledger->run);
        if (take_step(ledger, first, &cause)) {
            if (run_state(ledger->run) == state || ledger_must_stop(ledger))
                return true;
        } else if (!ledger->overtaken) {
            g_propagate_error(error, g_steal_pointer(&cause));
            return false;
        } else if (!ledger_reload(ledger, error)) {
            return false;
        }
    }
}

static bool refuse_final_checks(const Ledger *ledger, GError **error)
{
    g_autofree char *why = run_sentence(ledger->run, &ledger->now);
    const Moment *began = &run_event(ledger->run, EVENT_RECOVERY_BEGAN)->moment;
    int64_t unproven_s = ledger->now.at_s - ledger->now.proven_s - (began->at_s - began->proven_s);
    return input_error(error, "the final checks of run %s are refused. %s%s", ledger->run->name,
                       why,
                       unproven_s > 0 && !run_event(ledger->run, EVENT_CLOCK_TRUSTED)
                           ? " The time that this machine was off counts only if an engineer gives "
                             "--trust-clock REASON."
                           : "");
}

/* Findings are of a look that has been taken, so they never wait for a later inspection. */
static bool check_timely(Ledger *ledger, GError **error)
{
    const RunPace *pace = ledger->pace;
    const Run *run = ledger->run;
    RunState state = run_state(run);
    bool can_wait =
        !pace->findings && (pace->service || (run->virtual_clock && run_is_exposed(run)));
    if (state == RUN_RECOVERY && !has_recovered(ledger))
        return can_wait || refuse_final_checks(ledger, error);
    if (state == RUN_RECOVERY)
        return recover(ledger, error);
    return !pace->findings || state == RUN_BASELINE || state == RUN_FINAL ||
           input_error(
               error,
               "run %s takes findings at its baseline and after its recovery, and its state is %s",
               run->name, run_state_names[state]);
}

static bool take_pace(Ledger *ledger, GError **error)
{
    const RunPace *pace = ledger->pace;
    int64_t duration_s = 0;
    if (pace->duration && !duration_parse("--for", pace->duration, &duration_s, error))
        return false;
    ledger->until_s = pace->duration ? ledger->now.at_s + duration_s : INT64_MAX;
    if ((pace->waiver || pace->trust_clock) && run_state(ledger->run) == RUN_CLOSED)
        return input_error(error, "run %s is closed", ledger->run->name);
    if (pace->trust_clock && run_state(ledger->run) != RUN_RECOVERY)
        return input_error(
            error, "--trust-clock counts only towards the recovery, never towards exposure");
    return (!pace->trust_clock ||
            ledger_note_by_engineer(ledger, EVENT_CLOCK_TRUSTED, pace->trust_clock, error)) &&
           check_timely(ledger, error) &&
           (!pace->waiver || ledger_note_by_engineer(ledger, EVENT_WAIVER, pace->waiver, error)) &&
           (!pace->findings || import_specimen_findings(ledger, error));
}

bool station_advance_run(Station *station, const char *name, const RunPace *pace, GError **error)
{
    g_autoptr(Ledger) ledger = ledger_open(station, name, pace, error);
    if (!ledger || !ledger_claim(ledger, error) || !take_pace(ledger, error) ||
        !advance(ledger, error))
        return false;
    simulated_chamber_forget(station, ledger->run);
    return true;
}

static bool record_abort(Ledger *ledger, const char *reason, GError **error)
{
    for (;;) {
        g_autoptr(GError) cause = NULL;
        const Run *run = ledger->run;
        if (run_state(run) == RUN_CLOSED)
            return run_holds_chamber(run) ||
                   input_error(error, "run %s is already closed", run->name);
        if (ledger_enter(ledger, EVENT_ABORTED, RUN_CLOSED, reason, &cause))
            return true;
        if (!ledger->overtaken)
            g_propagate_error(error, g_steal_pointer(&cause));
        if (!ledger->overtaken || !ledger_reload(ledger, error))
            return false;
    }
}

/* A program that drives the run sees the abort, powers its units off, and lets go. */
static bool await_claim(Ledger *ledger, GError **error)
{
    enum { PATIENCE_MS = 120000, NAP_MS = 50 };
    int64_t deadline = deadline_in(PATIENCE_MS);
    while (run_is_driven(ledger->station, ledger->run)) {
        if (g_get_monotonic_time() >= deadline)
            return fixture_fault(
                error,
                "run %s is aborted, but the program that drives it has not let go; "
                "stop that, and abort again",
                ledger->run->name);
        g_usleep(NAP_MS * G_TIME_SPAN_MILLISECOND);
    }
    return ledger_claim(ledger, error);
}

bool station_abort_run(Station *station, const char *name, const char *reason, GError **error)
{
    g_autofree char *why = reason_parse(reason, error);
    g_autoptr(Ledger) ledger = why ? ledger_open(station, name, NULL, error) : NULL;
    if (!ledger || !record_abort(ledger, why, error) ||
        (run_holds_chamber(ledger->run) &&
         !(await_claim(ledger, error) && release_chamber(ledger, error))))
        return false;
    simulated_chamber_forget(station, ledger->run);
    return true;
}
