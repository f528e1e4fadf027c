#include "reports/reliability/views.h"

#include "criteria/input/dates.h"
#include "criteria/reliability/outcome.h"
#include "criteria/units.h"
#include "reports/lot_views.h"
#include "reports/reliability/sentences.h"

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
