#include "criteria/reliability/run.h"

#include "criteria/input/names.h"
#include "criteria/input/serials.h"

const char *const run_state_names[] = {"baseline", "ready", "exposure", "halted", "return",
                                       "recovery", "final", "closed",   NULL};
const char *const run_verdict_names[] = {"open", "passed", "failed", "aborted", "void", NULL};
const char *const event_names[] = {"opened",         "consent",
                                   "waiver",         "baseline_done",
                                   "exposure_began", "resumed",
                                   "paused",         "powered",
                                   "unpowered",      "link_lost",
                                   "link_back",      "clock_set",
                                   "clock_trusted",  "alarm",
                                   "ambient",        "ambient_failed",
                                   "log_imported",   "exposure_ended",
                                   "recovery_began", "recovery_ended",
                                   "tick",           "passed",
                                   "failed",         "aborted",
                                   "void",           NULL};
const char *const stage_names[] = {"baseline", "interim", "final", NULL};
const char *const esd_effect_names[] = {"none", "recovered", "reset", "damaged", NULL};

G_STATIC_ASSERT(G_N_ELEMENTS(event_names) == EVENT_VOID + 2);

static void event_clear(void *data)
{
    RunEvent *event = data;
    g_free(event->text);
    stamp_clear(&event->stamp);
}

static void interim_clear(void *interim)
{
    unit_free(((Interim *)interim)->unit);
}

static void specimen_free(void *data)
{
    Specimen *specimen = data;
    g_free(specimen->serial);
    g_free(specimen->fixture);
    g_free(specimen->fixture_serial);
    g_clear_pointer(&specimen->baseline, unit_free);
    g_clear_pointer(&specimen->final, unit_free);
    g_array_unref(specimen->interims);
    for (unsigned step = 0; step < ESD_STEPS; step++) {
        g_free(specimen->discharges[step].points);
        g_free(specimen->discharges[step].generator);
        stamp_clear(&specimen->discharges[step].stamp);
    }
    g_free(specimen->ruling.reason);
    stamp_clear(&specimen->ruling.stamp);
    g_free(specimen);
}

Run *run_new(void)
{
    Run *run = g_new0(Run, 1);
    run->specimens = g_ptr_array_new_with_free_func(specimen_free);
    run->events = g_array_new(FALSE, FALSE, sizeof(RunEvent));
    g_array_set_clear_func(run->events, event_clear);
    return run;
}

void run_free(Run *run)
{
    g_ptr_array_unref(run->specimens);
    g_array_unref(run->events);
    dose_clear(&run->dose);
    g_clear_pointer(&run->spec, spec_free);
    g_clear_pointer(&run->approved, approval_sample_free);
    g_free(run->uid);
    g_free(run->name);
    g_free(run->lot);
    g_free(run->spec_sha256);
    g_free(run->chamber);
    g_free(run->chamber_faults);
    stamp_clear(&run->stamp);
    g_free(run);
}

const ReliabilityTest *reliability_test_named(const Spec *spec, const char *name, GError **error)
{
    const ReliabilitySpec *table = &spec->reliability;
    if (table->count == 0) {
        input_error(error, "the file of %s has no \"reliability\" section", spec->part);
        return NULL;
    }
    g_autofree const char **names = g_new0(const char *, table->count + 1);
    for (size_t i = 0; i < table->count; i++)
        names[i] = table->tests[i].name;
    int index = name_choose("test", name, names, error);
    return index >= 0 ? &table->tests[index] : NULL;
}

bool run_choose_test(Run *run, const char *name, GError **error)
{
    if (!(run->test = reliability_test_named(run->spec, name, error)))
        return false;
    Conditions conditions = conditions_of(&run->spec->reliability, run->test);
    if (run->without_humidity)
        conditions.humidity_rh = DECIMAL_NONE;
    dose_init(&run->dose, &conditions);
    return true;
}

Specimen *run_add_specimen(Run *run, const char *serial)
{
    Specimen *specimen = g_new0(Specimen, 1);
    specimen->serial = g_strdup(serial);
    specimen->interims = g_array_new(FALSE, FALSE, sizeof(Interim));
    g_array_set_clear_func(specimen->interims, interim_clear);
    g_ptr_array_add(run->specimens, specimen);
    return specimen;
}

Specimen *run_specimen(const Run *run, const char *serial, GError **error)
{
    g_autoptr(GHashTable) by_serial = serial_table_new();
    for (unsigned i = 0; i < run->specimens->len; i++)
        g_hash_table_insert(by_serial, ((Specimen *)run->specimens->pdata[i])->serial,
                            run->specimens->pdata[i]);
    Specimen *specimen = g_hash_table_lookup(by_serial, serial);
    if (!specimen)
        input_error(error, "run %s has no unit \"%s\"", run->name, serial);
    return specimen;
}

const RunEvent *run_last_event(const Run *run)
{
    return &g_array_index(run->events, RunEvent, run->events->len - 1);
}

const RunEvent *run_event(const Run *run, EventKind kind)
{
    for (unsigned i = run->events->len; i-- > 0;)
        if (g_array_index(run->events, RunEvent, i).kind == kind)
            return &g_array_index(run->events, RunEvent, i);
    return NULL;
}

RunState run_state(const Run *run)
{
    return run_last_event(run)->state;
}

RunVerdict run_verdict(const Run *run)
{
    for (RunVerdict verdict = RUN_PASSED; run_state(run) == RUN_CLOSED && verdict <= RUN_VOID;
         verdict++)
        if (run_event(run, (EventKind)(EVENT_PASSED + verdict - RUN_PASSED)))
            return verdict;
    return RUN_OPEN;
}

bool run_holds_chamber(const Run *run)
{
    for (unsigned i = run->events->len; run->chamber && i-- > 0;) {
        const RunEvent *event = &g_array_index(run->events, RunEvent, i);
        if (event->kind == EVENT_AMBIENT || event->state == RUN_EXPOSURE)
            return event->kind != EVENT_AMBIENT;
    }
    return false;
}

Moment run_last_moment(const Run *run)
{
    const Moment *known = &run_last_event(run)->moment;
    const Sample *sample = dose_last(&run->dose);
    return moment_advanced(known, sample ? MAX(sample->at_s - known->at_s, 0) : 0);
}

static int64_t run_recovery_s(const Run *run)
{
    const int64_t second = DECIMAL_ONE / 1000;
    return (run->spec->reliability.recovery_hours / 1000 * 3600 + second - 1) / second;
}

int64_t run_recovery_left_s(const Run *run, const Moment *now)
{
    const RunEvent *began = run_event(run, EVENT_RECOVERY_BEGAN);
    const RunEvent *trusted = run_event(run, EVENT_CLOCK_TRUSTED);
    if (!began || run_state(run) < RUN_RECOVERY)
        return run_recovery_s(run);
    const Moment *from = trusted && trusted > began ? &trusted->moment : &began->moment;
    int64_t rested_s =
        began->ago_s + from->at_s - began->moment.at_s + now->proven_s - from->proven_s;
    return MAX(run_recovery_s(run) - rested_s, 0);
}

Decimal esd_step_kv(const ReliabilityTest *test, unsigned step)
{
    return (step < 2 ? test->contact_kv : test->air_kv) * (step % 2 ? -1 : 1);
}

const char *esd_step_method(unsigned step)
{
    return step < 2 ? "contact" : "air";
}

DurationText duration_text(int64_t seconds)
{
    DurationText out;
    long long minutes = seconds / 60;
    if (minutes == 0)
        g_snprintf(out.text, sizeof out.text, "%lld s", (long long)seconds);
    else if (minutes < 60)
        g_snprintf(out.text, sizeof out.text, "%lld min", minutes);
    else if (minutes % 60 == 0)
        g_snprintf(out.text, sizeof out.text, "%lld h", minutes / 60);
    else
        g_snprintf(out.text, sizeof out.text, "%lld h %02lld min", minutes / 60, minutes % 60);
    return out;
}
