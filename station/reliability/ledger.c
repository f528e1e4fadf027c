#include "station/reliability/ledger.h"

#include "criteria/input/text.h"
#include "criteria/reliability/outcome.h"
#include "station/accounts.h"
#include "station/evidence/seal.h"

#include <stdlib.h>
#include <unistd.h>

static bool load(Ledger *ledger, const char *name, GError **error)
{
    Run *run = station_run(ledger->station, name, error);
    if (!run)
        return false;
    g_clear_pointer(&ledger->run, run_free);
    ledger->run = run;
    ledger->stored_samples = run->dose.samples->len;
    ledger->stored_events = run->events->len;
    ledger->overtaken = false;
    return run_now(run, &ledger->now, error);
}

Ledger *ledger_open(Station *station, const char *name, const RunPace *pace, GError **error)
{
    static const Operator nobody = {0};
    static const RunPace alone = {.operator= & nobody };
    g_autoptr(Ledger) ledger = g_new(Ledger, 1);
    *ledger = (Ledger){station, pace ? pace : &alone, .until_s = INT64_MAX, .claim = -1};
    return load(ledger, name, error) ? g_steal_pointer(&ledger) : NULL;
}

void ledger_close(Ledger *ledger)
{
    g_clear_pointer(&ledger->run, run_free);
    if (ledger->claim >= 0)
        close(ledger->claim);
    g_free(ledger);
}

bool ledger_reload(Ledger *ledger, GError **error)
{
    return load(ledger, ledger->run->name, error);
}

bool ledger_claim(Ledger *ledger, GError **error)
{
    ledger->claim = run_claim(ledger->station, ledger->run, error);
    return ledger->claim >= 0 && ledger_reload(ledger, error);
}

static bool begin(Ledger *ledger, DbAccess access, GError **error)
{
    const Run *run = ledger->run;
    if (!station_begin(ledger->station, access, error))
        return false;
    if (db_run_event_count(ledger->station->db, run->id) == run->events->len)
        return true;
    input_error(error, "run %s has just been changed by another program", run->name);
    ledger->overtaken = db_finish(ledger->station->db, false, error);
    return false;
}

/* Brings `now` up to date. A wall clock that was set changes nothing, but the journal's dates need
 * the explanation. */
static bool read_clock(Ledger *ledger, GError **error)
{
    enum { NOTICED_S = 30 };
    Run *run = ledger->run;
    if (run->virtual_clock)
        return true;
    if (!run_now(run, &ledger->now, error))
        return false;
    int64_t step_s = moment_wall_step_s(&run_last_event(run)->moment, &ledger->now);
    if (llabs(step_s) < NOTICED_S)
        return true;
    g_autofree char *text =
        g_strdup_printf("the wall clock went %s by %s", step_s > 0 ? "forward" : "back",
                        duration_text(llabs(step_s)).text);
    if (!begin(ledger, DB_WRITE, error))
        return false;
    ledger_add(ledger, EVENT_CLOCK_SET, run_state(run), text);
    return ledger_end(ledger, true, error);
}

bool ledger_begin(Ledger *ledger, GError **error)
{
    return read_clock(ledger, error) && begin(ledger, DB_WRITE, error);
}

static void announce_events(Ledger *ledger)
{
    const RunPace *pace = ledger->pace;
    while (ledger->stored_events < ledger->run->events->len) {
        const RunEvent *event =
            &g_array_index(ledger->run->events, RunEvent, ledger->stored_events++);
        if (pace->on_event && event->kind != EVENT_TICK)
            pace->on_event(pace->context, ledger->run, event);
    }
}

bool ledger_end(Ledger *ledger, bool ok, GError **error)
{
    const GArray *samples = ledger->run->dose.samples;
    for (; ok && ledger->stored_samples < samples->len; ledger->stored_samples++)
        db_add_run_sample(ledger->station->db, ledger->run->id,
                          &g_array_index(samples, Sample, ledger->stored_samples));
    const Run *run = ledger->run;
    bool ends_run =
        ok && run->events->len > ledger->stored_events && run_last_event(run)->kind >= EVENT_PASSED;
    if (!(ends_run ? seal_run_and_commit(ledger->station, run->id, error)
                   : db_end(ledger->station->db, ok, error)))
        return false;
    announce_events(ledger);
    return true;
}

void ledger_add_past(Ledger *ledger, EventKind kind, RunState state, const char *text,
                     int64_t ago_s)
{
    RunEvent event = {kind,  state,       text ? g_utf8_make_valid(text, -1) : NULL,
                      ago_s, ledger->now, .stamp.by = g_strdup(ledger->station->operator_name)};
    db_add_run_event(ledger->station->db, ledger->run->id, &event);
    g_array_append_val(ledger->run->events, event);
}

void ledger_add(Ledger *ledger, EventKind kind, RunState state, const char *text)
{
    ledger_add_past(ledger, kind, state, text, 0);
}

bool ledger_enter(Ledger *ledger, EventKind kind, RunState state, const char *text, GError **error)
{
    if (!ledger_begin(ledger, error))
        return false;
    ledger_add(ledger, kind, state, text);
    return ledger_end(ledger, true, error);
}

bool ledger_note(Ledger *ledger, EventKind kind, const char *text, GError **error)
{
    return ledger_enter(ledger, kind, run_state(ledger->run), text, error);
}

bool ledger_note_by_engineer(Ledger *ledger, EventKind kind, const char *reason, GError **error)
{
    g_autofree char *why = reason_parse(reason, error);
    if (!why || !ledger_begin(ledger, error))
        return false;
    ledger_add(ledger, kind, run_state(ledger->run), why);
    return ledger_end(ledger, station_require_engineer(ledger->station, error), error);
}

bool ledger_add_sample(Ledger *ledger, const Sample *sample, GError **error)
{
    enum { VIRTUAL_BATCH = 250 };
    Run *run = ledger->run;
    dose_add(&run->dose, sample);
    if (run->virtual_clock && run->dose.samples->len - ledger->stored_samples < VIRTUAL_BATCH)
        return true;
    if (!ledger_begin(ledger, error) || !ledger_end(ledger, true, error))
        return false;
    if (ledger->pace->on_sample)
        ledger->pace->on_sample(ledger->pace->context, run);
    return true;
}

bool ledger_must_stop(const Ledger *ledger)
{
    const int *stop = ledger->pace->operator->stop;
    return ledger->now.at_s >= ledger->until_s || (stop && g_atomic_int_get(stop));
}

bool ledger_wait(Ledger *ledger, int64_t at_s, GError **error)
{
    enum { NAP_MS = 200 };
    if (ledger->run->virtual_clock) {
        ledger->now =
            moment_advanced(&ledger->now, MAX(MIN(at_s, ledger->until_s) - ledger->now.at_s, 0));
        return true;
    }
    while (ledger->now.at_s < at_s && !ledger_must_stop(ledger)) {
        g_usleep(NAP_MS * G_TIME_SPAN_MILLISECOND);
        if (!begin(ledger, DB_READ, error) || !db_end(ledger->station->db, true, error) ||
            !read_clock(ledger, error))
            return false;
    }
    return true;
}

void ledger_conclude(Ledger *ledger)
{
    RunVerdict verdict = run_outcome(ledger->run);
    if (verdict != RUN_OPEN)
        ledger_add(ledger, (EventKind)(EVENT_PASSED + verdict - RUN_PASSED), RUN_CLOSED, NULL);
}
