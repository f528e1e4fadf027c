#include "reports/reliability/json.h"

#include "criteria/input/dates.h"
#include "criteria/reliability/outcome.h"
#include "criteria/spec/lint.h"
#include "reports/reliability/sentences.h"
#include "reports/reliability/thinning.h"
#include "reports/reliability/unit_tables.h"

json_t *runs_json(const GPtrArray *entries)
{
    json_t *runs = json_array();
    for (unsigned i = 0; i < entries->len; i++) {
        const RunEntry *entry = entries->pdata[i];
        json_array_append_new(
            runs,
            json_pack("{s:s, s:s, s:s, s:s, s:s?, s:I, s:b, s:s, s:s, s:s}", "run", entry->name,
                      "module", entry->part, "test", entry->test, "title", entry->title, "lot",
                      entry->lot, "unit_count", (json_int_t)entry->units, "simulated",
                      entry->simulated, "state", run_state_names[entry->state], "verdict",
                      run_verdict_names[entry->verdict], "opened_at", entry->opened_at));
    }
    return runs;
}

static json_t *conditions_json(const ReliabilityTest *test, const Conditions *conditions)
{
    g_autofree char *text = test_conditions_text(test);
    bool is_esd = test->exposure == EXPOSURE_ESD;
    return json_pack(
        "{s:s, s:s, s:o, s:o, s:o, s:o, s:o, s:I, s:I, s:I, s:o, s:o}", "text", text, "kind",
        exposure_name(test->exposure), "temperature_c", decimal_json(conditions->temperature_c),
        "cold_c", decimal_json(conditions->cold_c), "humidity_rh",
        decimal_json(conditions->humidity_rh), "tolerance_c", decimal_json(conditions->tolerance_c),
        "tolerance_rh", decimal_json(conditions->tolerance_rh), "hold_s",
        (json_int_t)conditions->hold_s, "transfer_s", (json_int_t)conditions->transfer_s, "cycles",
        (json_int_t)conditions->cycles, "contact_kv",
        decimal_json(is_esd ? test->contact_kv : DECIMAL_NONE), "air_kv",
        decimal_json(is_esd ? test->air_kv : DECIMAL_NONE));
}

static json_t *test_json(const Spec *spec, const ReliabilityTest *test)
{
    Conditions conditions = conditions_of(&spec->reliability, test);
    return json_pack("{s:s, s:s, s:s?, s:o, s:b}", "test", test->name, "title", test->title,
                     "clause", test->source.clause, "conditions",
                     conditions_json(test, &conditions), "needs_consent",
                     reliability_exceeded_rating(spec, test) != NULL);
}

json_t *reliability_plan_json(const Spec *spec, const ReliabilityTest *only, unsigned units,
                              Decimal confidence_percent)
{
    json_t *tests = json_array();
    for (size_t i = 0; i < spec->reliability.count; i++)
        if (!only || only == &spec->reliability.tests[i])
            json_array_append_new(tests, test_json(spec, &spec->reliability.tests[i]));
    return json_pack("{s:s, s:o, s:o, s:I, s:o, s:o}", "module", spec->part, "tests", tests,
                     "recovery_hours", decimal_json(spec->reliability.recovery_hours), "unit_count",
                     (json_int_t)units, "confidence_percent", decimal_json(confidence_percent),
                     "reliability_percent",
                     decimal_json(reliability_percent(units, 0, confidence_percent)));
}

static json_t *dose_json(const Run *run)
{
    const Dose *dose = &run->dose;
    json_t *spans = json_array();
    for (unsigned i = 0; i < dose->spans->len; i++) {
        const Span *span = &g_array_index(dose->spans, Span, i);
        json_array_append_new(spans,
                              json_pack("{s:s, s:I, s:I}", "kind", span_name(span->kind), "from_s",
                                        (json_int_t)span->from_s, "to_s", (json_int_t)span->to_s));
    }
    g_autofree char *progress = run_progress_text(run);
    json_t *json = json_pack("{s:b, s:s, s:I, s:I, s:I, s:o}", "complete", run_is_exposed(run),
                             "progress", progress, "cycles", (json_int_t)dose_cycles(dose),
                             "short_dwells", (json_int_t)dose->short_dwells, "sample_count",
                             (json_int_t)dose->samples->len, "spans", spans);
    for (int kind = 0; kind < SPAN_KINDS; kind++) {
        g_autofree char *key = g_strconcat(span_name((SpanKind)kind), "_s", NULL);
        json_object_set_new(json, key, json_integer(dose->seconds[kind]));
    }
    return json;
}

static json_t *drift_json(const Specimen *specimen)
{
    json_t *drift = json_object();
    for (int i = 0; i < QUANTITIES; i++) {
        const Measurement *before = inspection_value(specimen->baseline, (Quantity)i);
        const Measurement *after = inspection_value(specimen->final, (Quantity)i);
        if (before)
            json_object_set_new(drift, before->quantity,
                                json_pack("{s:s, s:s, s:o, s:o, s:o}", "title", before->title,
                                          "unit", before->unit, "before",
                                          decimal_json(before->value), "after",
                                          decimal_json(after ? after->value : DECIMAL_NONE),
                                          "percent", decimal_json(drift_percent(before, after))));
    }
    return drift;
}

static json_t *specimen_json(const Run *run, const Specimen *specimen)
{
    g_autoptr(GPtrArray) reasons = reasons_new();
    Outcome outcome = specimen_outcome(run, specimen, reasons);
    return json_pack("{s:s, s:s, s:o, s:o, s:I}", "serial", specimen->serial, "result",
                     outcome_name(outcome), "reasons", reasons_json(reasons), "drift",
                     drift_json(specimen), "interim_checks", (json_int_t)specimen->interims->len);
}

static json_t *events_json(const Run *run)
{
    json_t *events = json_array();
    for (unsigned i = 0; i < run->events->len; i++) {
        const RunEvent *event = &g_array_index(run->events, RunEvent, i);
        if (event->kind != EVENT_TICK)
            json_array_append_new(
                events, json_pack("{s:s, s:I, s:s, s:s?, s:s?}", "kind", event_names[event->kind],
                                  "at_s", (json_int_t)(event->moment.at_s - event->ago_s), "time",
                                  time_text(event->moment.clocks.wall_s - event->ago_s).text, "by",
                                  event->stamp.by, "text", event->text));
    }
    return events;
}

json_t *run_json(const Run *run, const Moment *now)
{
    json_t *units = json_array();
    for (unsigned i = 0; i < run->specimens->len; i++)
        json_array_append_new(units, specimen_json(run, run->specimens->pdata[i]));
    g_autofree char *sentence = run_sentence(run, now);
    return json_pack(
        "{s:s, s:s, s:s, s:s, s:s?, s:b, s:b, s:s?, s:s, s:s, s:s, s:s, s:I, s:I, s:o, s:o, s:o, "
        "s:o, s:o, s:o}",
        "run", run->name, "module", run->spec->part, "test", run->test->name, "title",
        run->test->title, "lot", run->lot, "simulated", run->simulated, "virtual_clock",
        run->virtual_clock, "chamber", run->chamber, "state", run_state_names[run_state(run)],
        "verdict", run_verdict_names[run_verdict(run)], "summary", sentence, "opened_at",
        run->stamp.at, "at_s", (json_int_t)now->at_s, "recovery_left_s",
        (json_int_t)run_recovery_left_s(run, now), "confidence_percent",
        decimal_json(run->confidence_percent), "reliability_percent",
        decimal_json(run_reliability_percent(run)), "conditions",
        conditions_json(run->test, &run->dose.conditions), "exposure", dose_json(run), "units",
        units, "events", events_json(run));
}

json_t *run_samples_json(const Run *run, unsigned most)
{
    json_t *json = json_array();
    g_autoptr(GArray) samples = samples_thinned(&run->dose, most);
    for (unsigned i = 0; i < samples->len; i++) {
        const Sample *sample = &g_array_index(samples, Sample, i);
        json_array_append_new(
            json, json_pack("{s:I, s:o, s:o, s:o, s:b}", "at_s", (json_int_t)sample->at_s,
                            "temperature_c", decimal_json(sample->temperature_c), "humidity_rh",
                            decimal_json(sample->humidity_rh), "set_c", decimal_json(sample->set_c),
                            "after_gap", sample->after_gap));
    }
    return json;
}
