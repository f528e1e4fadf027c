#include "criteria/visual/judge.h"

#include "criteria/visual/geometry.h"
#include "criteria/visual/placement.h"

enum { MOST_NAMED = 5 }; /* findings in one sentence */

typedef struct {
    const Spec *spec;
    const Placement *placements;
    unsigned count;
    GPtrArray *reasons;
} Judge;

static void add_reason(Judge *judge, Result result, const char *class_name, const char *subject,
                       const char *text, const Source *source)
{
    g_autofree char *marked =
        g_strconcat(text, source->unconfirmed ? "; rule unconfirmed" : "", NULL);
    Reason reason = {result, (char *)class_name,     (char *)subject,
                     marked, (char *)source->clause, (char *)source->reading};
    reasons_add(judge->reasons, &reason);
}

/* The nearest reading speaks: the row's, that of the row that handed it on, or the table's. */
static Source source_of(const Placement *placement)
{
    const Source *defect = &placement->finding->defect->source;
    Source source = placement->row ? placement->row->source : placement->table->source;
    const Source *others[] = {placement->handed ? &placement->handed->source : defect, defect,
                              &placement->table->source};
    for (size_t i = 0; i < G_N_ELEMENTS(others); i++) {
        source.reading = source.reading ? source.reading : others[i]->reading;
        source.unconfirmed = source.unconfirmed || others[i]->unconfirmed;
    }
    return source;
}

static void add_table_reason(Judge *judge, Result result, const Placement *placement,
                             const GString *text)
{
    Source source = source_of(placement);
    add_reason(judge, result, placement->table->class_name, placement->finding->defect->title,
               text->str, &source);
}

static void describe(const Placement *placement, GString *text)
{
    finding_describe(placement->finding, text);
    if (placement->handed && (placement->table->measures & 1U << MEASURE_SIZE))
        g_string_append_printf(
            text, " as a point of φ %s mm",
            decimal_text(finding_measure(placement->finding, MEASURE_SIZE), 2).text);
}

static void judge_forbidden(Judge *judge, const Placement *placement, GString *text)
{
    const Defect *defect = placement->finding->defect;
    g_string_append(text, ": not allowed");
    add_reason(judge, RESULT_FAIL, defect->class_name, defect->title, text->str, &defect->source);
}

static void judge_outside(Judge *judge, const Placement *placement, GString *text)
{
    const Zone *zone = &judge->spec->visual.zones[placement->finding->zone];
    g_string_append_printf(text, ": in zone %s, recorded and not counted", zone->name);
    add_reason(judge, RESULT_PASS, NULL, placement->finding->defect->title, text->str,
               &zone->source);
}

static void judge_unsure(Judge *judge, const Placement *placement, GString *text)
{
    const char *separator = ": the module file lacks the dimension to tell whether ";
    for (size_t i = 0; i < placement->band->count; i++) {
        const Comparison *term = &placement->band->terms[i];
        if (term_holds(term, placement->finding) != TRUTH_UNKNOWN)
            continue;
        g_string_append_printf(text, "%s%s is ", separator, measure_name(term->measure));
        comparison_describe(term, text);
        separator = " and ";
    }
    add_table_reason(judge, RESULT_REVIEW, placement, text);
}

static void judge_nowhere(Judge *judge, const Placement *placement, GString *text)
{
    const Condition *nearest = nearest_band(placement);
    Condition missed = {0};
    for (size_t i = 0; nearest && i < nearest->count; i++)
        if (term_holds(&nearest->terms[i], placement->finding) == TRUTH_NO)
            missed.terms[missed.count++] = comparison_opposite(&nearest->terms[i]);
    g_string_append(text, ": ");
    condition_describe(&missed, text);
    g_string_append(text, missed.count ? ", no row accepts it" : "no row accepts it");
    add_table_reason(judge, RESULT_FAIL, placement, text);
}

static Result describe_allowance(const TableRow *row, unsigned found, GString *text)
{
    if (row->action == ROW_REVIEW) {
        g_string_append(text, "no rule decides it");
        return RESULT_REVIEW;
    }
    if (row->action != ROW_ALLOW) {
        g_string_append(text, row->action == ROW_DISREGARD ? "disregarded" : "acceptable");
        return RESULT_PASS;
    }
    if (row->allowed == 0)
        g_string_append(text, "none allowed");
    else
        g_string_append_printf(text, "%u found, %u allowed", found, row->allowed);
    return found <= row->allowed ? RESULT_PASS : RESULT_FAIL;
}

static bool share_row(const Placement *a, const Placement *b)
{
    return a->kind == PLACED_IN_ROW && b->kind == PLACED_IN_ROW && a->row == b->row;
}

/* One reason for all the findings in a row, given at the first of them. */
static void judge_row(Judge *judge, const Placement *first, GString *text)
{
    unsigned found = 0;
    bool one_band = true;
    for (const Placement *other = judge->placements; other < judge->placements + judge->count;
         other++) {
        if (!share_row(first, other))
            continue;
        if (other < first)
            return;
        one_band = one_band && other->band == first->band;
        if (found++ > 0 && found <= MOST_NAMED) {
            g_string_append(text, ", ");
            describe(other, text);
        }
    }
    if (found > MOST_NAMED)
        g_string_append_printf(text, " and %u more", found - MOST_NAMED);
    g_string_append(text, ": ");
    if (one_band)
        condition_describe(first->band, text);
    else
        g_string_append(text, "in rows that share one count");
    g_string_append(text, first->band->count > 0 ? ", " : "");
    add_table_reason(judge, describe_allowance(first->row, found, text), first, text);
}

static void judge_placement(Judge *judge, const Placement *placement)
{
    static void (*const judges[])(Judge *, const Placement *, GString *) = {
        [PLACED_FORBIDDEN] = judge_forbidden, [PLACED_OUTSIDE] = judge_outside,
        [PLACED_IN_ROW] = judge_row,          [PLACED_UNSURE] = judge_unsure,
        [PLACED_NOWHERE] = judge_nowhere,
    };
    g_autoptr(GString) text = g_string_new(NULL);
    describe(placement, text);
    judges[placement->kind](judge, placement, text);
}

/* A finding that may yet be disregarded cannot help to breach a rule; it is under review anyway. */
static bool rule_counts(const Rule *rule, const Placement *placement)
{
    const Finding *finding = placement->finding;
    bool disregarded = placement->kind == PLACED_OUTSIDE ||
                       (placement->row && placement->row->action == ROW_DISREGARD);
    return rule_covers(rule, finding->defect) && (rule->zones >> finding->zone & 1) &&
           (rule->with_disregarded || !disregarded);
}

static void describe_value(const Rule *rule, Measure measure, Range range, GString *text)
{
    static const Decimal micrometre = DECIMAL_ONE / 1000;
    DecimalText least = decimal_text(range.least, 0);
    if (measure == MEASURE_DISTANCE)
        g_string_append_printf(text, "%s%s mm apart", range.most % micrometre ? "about " : "",
                               decimal_text(range.most - range.most % micrometre, 1).text);
    else if (measure == MEASURE_SUMMED_LENGTH)
        g_string_append_printf(text, "%s mm long in all", least.text);
    else if (measure == MEASURE_CLUSTER)
        g_string_append_printf(text, "%s within a circle of %s mm", least.text,
                               decimal_text(rule->circle, 0).text);
    else if (measure == MEASURE_COUNT)
        g_string_append_printf(text, "%s counted", least.text);
    else
        g_string_append_printf(text, "%s %s", measure_name(measure), least.text);
}

static void judge_term(Judge *judge, const Rule *rule, const Comparison *term,
                       const GPtrArray *findings)
{
    Range range = findings_measure(findings, term->measure, rule);
    Truth holds = comparison_holds(term, range.least, range.most);
    if (holds == TRUTH_YES)
        return;

    g_autoptr(GString) text = g_string_new(rule->title);
    g_string_append(text, ": ");
    if (holds == TRUTH_UNKNOWN && range.least != range.most)
        g_string_append_printf(text, "%u findings, not all with a position; %s", findings->len,
                               measure_name(term->measure));
    else
        describe_value(rule, term->measure, range, text);
    g_string_append(text, holds == TRUTH_UNKNOWN && range.least != range.most ? " must be "
                                                                              : ", must be ");
    comparison_describe(term, text);
    if (rule->review)
        g_string_append(text, " to pass without review");
    add_reason(judge, holds == TRUTH_NO && !rule->review ? RESULT_FAIL : RESULT_REVIEW,
               rule->class_name, rule->title, text->str, &rule->source);
}

static void judge_rule(Judge *judge, const Rule *rule)
{
    g_autoptr(GPtrArray) findings = g_ptr_array_new();
    for (unsigned i = 0; i < judge->count; i++)
        if (rule_counts(rule, &judge->placements[i]))
            g_ptr_array_add(findings, (void *)judge->placements[i].finding);
    for (size_t i = 0; findings->len > 0 && i < rule->require.count; i++)
        judge_term(judge, rule, &rule->require.terms[i], findings);
}

static int weight(const Reason *reason, const Spec *spec)
{
    return reason->result == RESULT_FAIL
               ? (int)(RESULT_FAIL + class_verdict(spec, reason->class_name))
               : (int)reason->result;
}

static int worst_first(gconstpointer one, gconstpointer other, gpointer spec)
{
    return weight(*(Reason *const *)other, spec) - weight(*(Reason *const *)one, spec);
}

GPtrArray *visual_judge(const Spec *spec, const GArray *findings)
{
    g_autoptr(GArray) sorted = g_array_copy((GArray *)findings);
    g_array_sort(sorted, finding_compare);
    g_autofree Placement *placements = g_new(Placement, sorted->len);
    for (unsigned i = 0; i < sorted->len; i++)
        placements[i] = finding_place(&g_array_index(sorted, Finding, i));

    Judge judge = {spec, placements, sorted->len, reasons_new()};
    for (unsigned i = 0; i < judge.count; i++)
        judge_placement(&judge, &placements[i]);
    for (size_t i = 0; i < spec->visual.rule_count; i++)
        judge_rule(&judge, &spec->visual.rules[i]);
    g_ptr_array_sort_with_data(judge.reasons, worst_first, (gpointer)spec); /* a stable sort */
    return judge.reasons;
}
