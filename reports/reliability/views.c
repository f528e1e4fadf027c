#include "reports/reliability/views.h"

#include "criteria/input/dates.h"
#include "criteria/input/names.h"
#include "criteria/reliability/outcome.h"
#include "criteria/spec/lint.h"
#include "criteria/units.h"
#include "reports/lot_views.h"

#include <math.h>

Table *runs_table(const GPtrArray *entries)
{
    Table *table = table_new("Reliability runs", "Run|Module|Test|Lot|>Units|Opened|Result");
    for (unsigned i = 0; i < entries->len; i++) {
        const RunEntry *entry = entries->pdata[i];
        table_format(table, "%s%s", entry->name, entry->simulated ? " (SIMULATED)" : "");
        table_text(table, entry->part);
        table_text(table, entry->title);
        table_text(table, entry->lot);
        table_format(table, "%u", entry->units);
        table_format(table, "%.10s", entry->opened_at);
        if (entry->verdict == RUN_OPEN)
            table_format(table, "open: %s", run_state_names[entry->state]);
        else
            table_text(table, run_verdict_names[entry->verdict]);
        if (entry->verdict == RUN_FAILED)
            table_mark(table);
    }
    return table;
}

char *test_conditions_text(const ReliabilityTest *test)
{
    GString *text = g_string_new(NULL);
    if (test->exposure == EXPOSURE_ESD) {
        g_string_printf(text, "contact ±%s, air ±%s", amount_text(test->contact_kv, 0, "kV").text,
                        amount_text(test->air_kv, 0, "kV").text);
    } else if (test->exposure == EXPOSURE_CYCLING) {
        g_string_printf(text, "%u cycle%s of %s and %s, %s at each", test->cycles,
                        plural(test->cycles), amount_text(test->cold_c, 0, "°C").text,
                        amount_text(test->temperature_c, 0, "°C").text,
                        amount_text(test->dwell_min, 0, "min").text);
        if (test->transfer_min != DECIMAL_NONE)
            g_string_append_printf(text, ", %s at %s between",
                                   amount_text(test->transfer_min, 0, "min").text,
                                   amount_text(ROOM_C, 0, "°C").text);
    } else {
        g_string_assign(text, amount_text(test->temperature_c, 0, "°C").text);
        if (test->humidity_rh != DECIMAL_NONE)
            g_string_append_printf(text, " and %s %%RH", decimal_text(test->humidity_rh, 0).text);
        g_string_append_printf(text, " for %s, %s", amount_text(test->hours, 0, "h").text,
                               test->exposure == EXPOSURE_OPERATING ? "powered" : "unpowered");
    }
    return g_string_free(text, FALSE);
}

char *beyond_rating_text(const Spec *spec, const ReliabilityTest *test)
{
    const Limit *rating = reliability_exceeded_rating(spec, test);
    if (!rating)
        return NULL;
    g_autofree char *bounds = bounds_text(rating->min, rating->max, rating->places, rating->unit);
    g_autofree char *title = g_utf8_strdown(rating->title, -1);
    return g_strdup_printf("beyond the rated %s of %s", title, bounds);
}

Table *reliability_plan_table(const Spec *spec, const ReliabilityTest *only)
{
    const ReliabilitySpec *tests = &spec->reliability;
    Table *table = table_new(NULL, "Test|Conditions|>Without ramps|Clause|Needs consent");
    for (const ReliabilityTest *test = tests->tests; test < tests->tests + tests->count; test++) {
        Conditions conditions = conditions_of(tests, test);
        if (only && test != only)
            continue;
        table_text(table, test->name);
        table_take(table, test_conditions_text(test));
        table_text(table, test->exposure == EXPOSURE_ESD
                              ? "by hand"
                              : duration_text(conditions_duration_s(&conditions)).text);
        table_text(table, test->source.clause);
        table_take(table, beyond_rating_text(spec, test));
    }
    return table;
}

char *reliability_criteria_text(const Spec *spec)
{
    const ReliabilitySpec *tests = &spec->reliability;
    g_autofree char *contrast =
        tests->contrast_retained == DECIMAL_NONE
            ? g_strdup("contrast and timing within their limits")
            : g_strdup_printf("contrast above %s %% of its initial value",
                              decimal_text(tests->contrast_retained, 0).text);
    return g_strdup_printf("After %s of recovery: no abnormality in function or appearance, "
                           "current within specification, and %s.",
                           amount_text(tests->recovery_hours, 0, "h").text, contrast);
}

char *run_progress_text(const Run *run)
{
    const Dose *dose = &run->dose;
    if (run->test->exposure == EXPOSURE_CYCLING)
        return g_strdup_printf("%u of %u cycles", dose_cycles(dose), dose->conditions.cycles);
    if (run->test->exposure != EXPOSURE_ESD)
        return g_strdup_printf("%s of %s", duration_text(dose->seconds[SPAN_HELD]).text,
                               duration_text(dose->conditions.hold_s).text);
    unsigned done = 0;
    for (unsigned i = 0; i < run->specimens->len * ESD_STEPS; i++)
        done +=
            ((Specimen *)run->specimens->pdata[i / ESD_STEPS])->discharges[i % ESD_STEPS].count > 0;
    return g_strdup_printf("%u of %u discharge steps", done,
                           (run->specimens->len - run_count(run, OUTCOME_UNFIT)) * ESD_STEPS);
}

static char *closed_sentence(const Run *run, const char *progress)
{
    unsigned failed = run_count(run, OUTCOME_FAIL);
    unsigned units = failed + run_count(run, OUTCOME_PASS);
    if (run_verdict(run) == RUN_ABORTED)
        return g_strdup_printf("Aborted after %s: %s", progress,
                               run_event(run, EVENT_ABORTED)->text);
    if (run_verdict(run) == RUN_VOID)
        return g_strdup("No unit passed its baseline, so none was exposed.");
    return g_strdup_printf("%u of %u unit%s %s the datasheet's criteria. Exposure: %s.",
                           failed ? failed : units, units, plural(units), failed ? "failed" : "met",
                           progress);
}

static char *inspection_sentence(const Run *run, bool final)
{
    unsigned untested = 0;
    unsigned unseen = 0;
    const Unit *hindered = NULL;
    for (unsigned i = 0; i < run->specimens->len; i++) {
        const Specimen *specimen = run->specimens->pdata[i];
        const Unit *unit = final ? specimen->final : specimen->baseline;
        Standing standing = unit ? unit_standing(run->spec, unit) : (Standing){0};
        untested += specimen_is_fit(run, specimen) && !standing.tested;
        if (unit && unit->checks->len > 0 && specimen_is_fit(run, specimen) && !standing.tested)
            hindered = unit;
        unseen += specimen_is_fit(run, specimen) && !standing.seen;
    }
    unsigned count = untested ? untested : unseen;
    if (hindered) {
        g_autofree char *lacks = unit_lacks_text(hindered);
        return g_strdup_printf("Unit %s lacks %s.", hindered->serial, lacks);
    }
    if (count == 0)
        return g_strdup("An engineer has to rule on the units under review.");
    return g_strdup_printf("The %s %s of %u unit%s %s missing.", final ? "final" : "baseline",
                           untested ? "checks" : "visual record", count, plural(count),
                           untested ? "are" : "is");
}

static char *recovery_sentence(const Run *run, const Moment *now, const char *progress)
{
    int64_t left_s = run_recovery_left_s(run, now);
    if (!run_is_exposed(run))
        return g_strdup_printf("The logger's records prove only %s.", progress);
    return left_s > 0 ? g_strdup_printf("The units are recovering, for another %s.",
                                        duration_text(left_s).text)
                      : g_strdup("The units have recovered, and await their final checks.");
}

char *run_sentence(const Run *run, const Moment *now)
{
    g_autofree char *progress = run_progress_text(run);
    switch (run_state(run)) {
    case RUN_BASELINE:
    case RUN_FINAL:
        return inspection_sentence(run, run_state(run) == RUN_FINAL);
    case RUN_READY:
        return g_strdup("The baseline is complete, and the exposure can begin.");
    case RUN_EXPOSURE:
        return g_strdup_printf("The exposure is under way: %s.", progress);
    case RUN_HALTED:
        return g_strdup_printf("Halted after %s: %s.", progress, run_event(run, EVENT_ALARM)->text);
    case RUN_RETURN:
        return g_strdup(
            "The exposure is complete, and the chamber is returning to room temperature.");
    case RUN_RECOVERY:
        return recovery_sentence(run, now, progress);
    default:
        return closed_sentence(run, progress);
    }
}

char *run_reliability_text(const Run *run)
{
    Decimal shown = run_reliability_percent(run);
    unsigned failed = run_count(run, OUTCOME_FAIL);
    unsigned units = failed + run_count(run, OUTCOME_PASS);
    if (shown == DECIMAL_NONE)
        return NULL;
    return g_strdup_printf("With %u failure%s in %u unit%s, at least %s %% of such modules survive "
                           "this test, at %s %% confidence.",
                           failed, plural(failed), units, plural(units),
                           decimal_text(shown, 1).text,
                           decimal_text(run->confidence_percent, 0).text);
}

char *run_headline(const Run *run, const Moment *now)
{
    g_autofree char *verdict = g_ascii_strup(run_verdict_names[run_verdict(run)], -1);
    g_autofree char *sentence = run_sentence(run, now);
    g_autofree char *shown = run_reliability_text(run);
    return g_strconcat("Run ", run->name, run->simulated ? " (SIMULATED)" : "", ": ", verdict, ". ",
                       sentence, shown ? " " : NULL, shown, NULL);
}

static void field_take(Table *table, const char *label, char *value)
{
    table_field(table, label, value);
    g_free(value);
}

static char *tolerance_text(const Conditions *conditions)
{
    AmountText temperature = amount_text(conditions->tolerance_c, 0, "°C");
    return conditions->humidity_rh == DECIMAL_NONE
               ? g_strdup_printf("±%s", temperature.text)
               : g_strdup_printf("±%s, ±%s %%RH", temperature.text,
                                 decimal_text(conditions->tolerance_rh, 0).text);
}

Table *run_facts_table(const Run *run)
{
    Table *table = table_new(NULL, "|");
    g_autofree char *conditions = test_conditions_text(run->test);
    g_autofree char *test = g_strdup_printf("%s: %s", run->test->title, conditions);
    const Node *reading = node_get(node_get(run->spec->tree, "reliability"), "reading");
    table_field(table, "Module", run->spec->part);
    table_field(table, "Lot", run->lot);
    field_take(
        table, "Test",
        reason_sentence(&(Reason){.text = test, .clause = (char *)run->test->source.clause}));
    table_field(table, "Reading", run->test->source.reading);
    field_take(table, "Criteria", reliability_criteria_text(run->spec));
    if (run->test->exposure != EXPOSURE_ESD) {
        field_take(table, "Tolerance", tolerance_text(&run->dose.conditions));
        table_field(table, "Reading", reading ? reading->text : NULL);
        table_field(table, "Chamber", run->chamber ? run->chamber : "by hand, with a logger");
    }
    table_field(table, "Clock", run->virtual_clock ? "virtual" : NULL);
    field_take(table, "Opened", stamp_text(&run->stamp));
    for (unsigned i = 0; i < run->events->len; i++) {
        const RunEvent *event = &g_array_index(run->events, RunEvent, i);
        if (event->kind != EVENT_CONSENT && event->kind != EVENT_WAIVER)
            continue;
        field_take(table, event->kind == EVENT_CONSENT ? "Consent" : "Waiver",
                   g_strdup_printf("%s (%s)", event->text, event->stamp.by));
        table_mark(table);
    }
    return table;
}

static const char *const span_titles[SPAN_KINDS] = {"Within tolerance", "Ramps", "Excursions",
                                                    "Units unpowered", "Gaps in the record"};

Table *run_time_table(const Run *run)
{
    const Dose *dose = &run->dose;
    Table *table = table_new("Time in the chamber", "|");
    for (int kind = 0; dose->spans->len > 0 && kind < SPAN_KINDS; kind++)
        if (kind != SPAN_UNPOWERED || run->test->exposure == EXPOSURE_OPERATING)
            table_field(table, span_titles[kind],
                        dose->seconds[kind] ? duration_text(dose->seconds[kind]).text : "none");
    if (dose->spans->len == 0 || !dose->conditions.cycles)
        return table;
    field_take(table, "Full cycles", g_strdup_printf("%u", dose_cycles(dose)));
    field_take(table, "Dwells cut short", g_strdup_printf("%u", dose->short_dwells));
    table_field(table, "Slowest change of ends",
                dose->slowest_change_s ? duration_text(dose->slowest_change_s).text : NULL);
    return table;
}

static char *humidity_text(const Dose *dose, const Span *span)
{
    Decimal driest = DECIMAL_MAX;
    Decimal wettest = DECIMAL_NONE;
    for (unsigned i = 0; dose->conditions.humidity_rh != DECIMAL_NONE && i < dose->samples->len;
         i++) {
        const Sample *sample = &g_array_index(dose->samples, Sample, i);
        if (sample->at_s < span->from_s || sample->at_s > span->to_s ||
            sample->humidity_rh == DECIMAL_NONE)
            continue;
        driest = MIN(driest, sample->humidity_rh);
        wettest = MAX(wettest, sample->humidity_rh);
    }
    return wettest == DECIMAL_NONE ? NULL : bounds_text(driest, wettest, 0, "%RH");
}

Table *run_lapses_table(const Run *run)
{
    enum { MOST_ROWS = 200 };
    Table *table = table_new("Time that does not count", "What|From|For|Temperature|Humidity");
    for (unsigned i = 0; i < run->dose.spans->len; i++) {
        const Span *span = &g_array_index(run->dose.spans, Span, i);
        if (span->kind == SPAN_HELD || span->kind == SPAN_RAMP)
            continue;
        if (table_rows(table) == MOST_ROWS) {
            table->note = g_strdup_printf("The first %d; the totals hold them all.", MOST_ROWS);
            break;
        }
        table_text(table, span_name(span->kind));
        table_text(table, duration_text(span->from_s).text);
        table_text(table, duration_text(span->to_s - span->from_s).text);
        table_take(table, span->kind == SPAN_GAP
                              ? g_strdup("not known")
                              : bounds_text(span->lowest_c, span->highest_c, 1, "°C"));
        table_take(table, span->kind == SPAN_GAP ? NULL : humidity_text(&run->dose, span));
    }
    return table;
}

static char *findings_text(const Unit *unit)
{
    if (!unit || !unit_last_visual(unit))
        return NULL;
    g_autoptr(GArray) findings = unit_findings(unit);
    GString *text = g_string_new(findings->len == 0 ? "none" : NULL);
    for (unsigned i = 0; i < findings->len; i++)
        finding_describe(&g_array_index(findings, Finding, i),
                         g_string_append(text, i > 0 ? "; " : ""));
    return g_string_free(text, FALSE);
}

Table *run_units_table(const Run *run)
{
    Table *table = table_new("Units", "Serial|Result|Findings before|Findings after|Why");
    for (unsigned i = 0; i < run->specimens->len; i++) {
        const Specimen *specimen = run->specimens->pdata[i];
        const Ruling *ruling = &specimen->ruling;
        g_autoptr(GPtrArray) reasons = reasons_new();
        Outcome outcome = specimen_outcome(run, specimen, reasons);
        GString *why = g_string_new(NULL);
        for (unsigned r = 0; r < reasons->len; r++) {
            g_autofree char *sentence = reason_sentence(reasons->pdata[r]);
            g_string_append_printf(why, "%s%s", r > 0 ? "\n" : "", sentence);
        }
        if (ruling->reason)
            g_string_append_printf(why, "\nRuled %s by %s: %s",
                                   ruling->conforms ? "sound" : "failed", ruling->stamp.by,
                                   ruling->reason);
        table_text(table, specimen->serial);
        table_text(table, outcome_name(outcome));
        table_take(table, findings_text(specimen->baseline));
        table_take(table, findings_text(specimen->final));
        table_take(table, g_string_free(why, FALSE));
        if (outcome >= OUTCOME_REVIEW)
            table_mark(table);
    }
    return table;
}

Decimal drift_percent(const Measurement *before, const Measurement *after)
{
    if (!before || !after || before->value == 0)
        return DECIMAL_NONE;
    return decimal_round(100 * decimal_to_double(after->value - before->value) /
                             fabs(decimal_to_double(before->value)),
                         1);
}

static char *value_text(const Measurement *measurement)
{
    return measurement
               ? g_strdup(
                     amount_text(measurement->value, measurement->places, measurement->unit).text)
               : NULL;
}

static char *limit_text(const Measurement *measurement)
{
    return bounds_text(measurement->min, measurement->max, measurement->places, measurement->unit);
}

static void add_drift(Table *table, const Specimen *specimen, Quantity quantity)
{
    const Measurement *before = inspection_value(specimen->baseline, quantity);
    const Measurement *after = inspection_value(specimen->final, quantity);
    Decimal drift = drift_percent(before, after);
    if (!before || quantity == QUANTITY_WARM_UP)
        return;
    table_text(table, specimen->serial);
    table_text(table, before->title);
    table_take(table, limit_text(before));
    table_take(table, value_text(before));
    table_take(table, value_text(after));
    table_take(table, drift == DECIMAL_NONE ? NULL
                                            : g_strdup_printf("%s%s %%", drift > 0 ? "+" : "",
                                                              decimal_text(drift, 1).text));
    if (before->result == RESULT_FAIL || (after && after->result == RESULT_FAIL))
        table_mark(table);
}

Table *run_drift_table(const Run *run)
{
    Table *table =
        table_new("Before and after", "Serial|Quantity|Limit when new|>Before|>After|>Drift");
    for (unsigned i = 0; i < run->specimens->len; i++)
        for (int quantity = 0; quantity < QUANTITIES; quantity++)
            add_drift(table, run->specimens->pdata[i], (Quantity)quantity);
    return table;
}

static void add_interim(Table *table, const Run *run, const Specimen *specimen,
                        const Interim *interim)
{
    const Unit *unit = interim->unit;
    const Check *function = unit_check(unit, check_name(CHECK_FUNCTION));
    const Measurement *vop = inspection_value(unit, QUANTITY_DRIVE_VOLTAGE);
    vop = vop ? vop : inspection_value(unit, QUANTITY_LCD_VOLTAGE);
    table_text(table, specimen->serial);
    table_text(table, duration_text(interim->at_s).text);
    table_text(table, result_name(function ? function->result : RESULT_NOT_RUN));
    table_take(table, value_text(inspection_value(unit, QUANTITY_LOGIC_CURRENT)));
    table_take(table, value_text(inspection_value(unit, QUANTITY_CONTRAST_RATIO)));
    table_take(table, value_text(vop));
    table_take(table, vop && vop->result == RESULT_RECORDED ? g_strdup("none given")
                      : vop                                 ? limit_text(vop)
                                                            : NULL);
    if (unit_standing(run->spec, unit).nonconforming)
        table_mark(table);
}

Table *run_interims_table(const Run *run)
{
    Table *table = table_new("Checks in the chamber",
                             "Serial|>At|Function|>Logic current|>Contrast|>Vop|Window of Vop");
    table->note =
        g_strdup("Limits that the datasheet gives for room temperature do not apply here.");
    for (unsigned i = 0; i < run->specimens->len; i++) {
        const Specimen *specimen = run->specimens->pdata[i];
        for (unsigned k = 0; k < specimen->interims->len; k++)
            add_interim(table, run, specimen, &g_array_index(specimen->interims, Interim, k));
    }
    return table;
}

Table *run_discharges_table(const Run *run)
{
    Table *table =
        table_new("Discharges", "Serial|Method|>Voltage|>Count|Points|Effect|Generator|Recorded");
    for (unsigned i = 0; i < run->specimens->len * ESD_STEPS; i++) {
        const Specimen *specimen = run->specimens->pdata[i / ESD_STEPS];
        const Discharge *discharge = &specimen->discharges[i % ESD_STEPS];
        if (discharge->count == 0)
            continue;
        table_text(table, specimen->serial);
        table_text(table, esd_step_method(i % ESD_STEPS));
        table_format(table, "%s%s", i % 2 ? "" : "+",
                     amount_text(esd_step_kv(run->test, i % ESD_STEPS), 0, "kV").text);
        table_format(table, "%u", discharge->count);
        table_text(table, discharge->points);
        table_text(table, esd_effect_names[discharge->effect]);
        table_text(table, discharge->generator);
        table_take(table, stamp_text(&discharge->stamp));
        if (discharge->effect >= ESD_RESET)
            table_mark(table);
    }
    return table;
}

Table *run_journal_table(const Run *run)
{
    Table *table = table_new("Journal", run->virtual_clock ? ">At|Virtual time, UTC|Event|By|Detail"
                                                           : ">At|UTC|Event|By|Detail");
    for (unsigned i = 0; i < run->events->len; i++) {
        const RunEvent *event = &g_array_index(run->events, RunEvent, i);
        TimeText time = time_text(event->moment.clocks.wall_s - event->ago_s);
        if (event->kind == EVENT_TICK)
            continue;
        table_text(table, duration_text(event->moment.at_s - event->ago_s).text);
        table_format(table, "%.10s %.5s", time.text, time.text + sizeof "2026-12-31");
        table_take(table, g_strdelimit(g_strdup(event_names[event->kind]), "_", ' '));
        table_text(table, event->stamp.by);
        table_text(table, event->text);
        if (event->kind == EVENT_ALARM || event->kind == EVENT_AMBIENT_FAILED)
            table_mark(table);
    }
    return table;
}
