#include "reports/plan_views.h"

#include "criteria/decimal.h"
#include "reports/pdf/chart.h"

#include <math.h>

static void answer_stage(const SamplingPlan *plan, unsigned index, GString *text)
{
    const Stage *stage = &plan->stages[index];
    bool last = index + 1 == plan->stage_count;
    if (stage->ac == CANNOT_ACCEPT)
        g_string_append_printf(text, " Cannot accept yet; reject on %u.", stage->re);
    else
        g_string_append_printf(text, " Accept on %d, reject on %u.", stage->ac, stage->re);
    if (last && (int32_t)stage->re > stage->ac + 1)
        g_string_append(text, " On a count between them, accept and return to normal inspection.");
}

char *plan_answer(const SamplingPlan *plan, uint32_t lot_size)
{
    GString *text = g_string_new(NULL);
    if (plan->code_letter && plan->plan_letter != plan->code_letter)
        g_string_append_printf(text, "Letter %c, leading to %c. ", plan->code_letter,
                               plan->plan_letter);
    else if (plan->code_letter)
        g_string_append_printf(text, "Letter %c. ", plan->code_letter);

    if (plan->stage_count > 1)
        g_string_append_printf(text, "Up to %u stages; count all that is found so far.",
                               plan->stage_count);
    else if (plan->inspect_all)
        g_string_append_printf(text, "Inspect all %u, since the plan's sample is %u.", lot_size,
                               plan->stages[0].n);
    else
        g_string_append_printf(text, "Draw %u.", plan->stages[0].n);
    for (unsigned i = 0; i < plan->stage_count; i++) {
        if (plan->stage_count > 1)
            g_string_append_printf(text, "\n  %u. Draw %u%s.", i + 1, plan->stages[i].n,
                                   i > 0 ? " more" : "");
        answer_stage(plan, i, text);
    }
    if (plan->remark)
        g_string_append_printf(text, "\n%s", plan->remark);
    return g_string_free(text, FALSE);
}

char *scheme_text(const SamplingScheme *scheme)
{
    if (scheme->standard == STANDARD_C0)
        return g_strdup("c=0 (zero acceptance)");
    return g_strdup_printf("%s, level %s, %s sampling", standard_title(scheme->standard),
                           level_name(scheme->level), plan_type_name(scheme->type));
}

static DecimalText three_digits(double value)
{
    int places = value > 1e-7 ? CLAMP(2 - (int)floor(log10(value)), 0, 8) : 0;
    return decimal_text(decimal_round(value, places), places);
}

char *percent_text(double fraction)
{
    return g_strdup_printf("%s %%", three_digits(100 * fraction).text);
}

static const char *quality_words(const OcCurve *curve)
{
    return curve->distribution == DISTRIBUTION_POISSON ? "defects per 100 units"
                                                       : "% nonconforming";
}

Table *risk_table(const OcCurve *curve, double aql_percent)
{
    PlanRisks risks = plan_risks(curve);
    const char *words = quality_words(curve);
    g_autofree char *title = g_strdup_printf("Risks (%s)", distribution_name(curve->distribution));
    Table *table = table_new(title, "|");
    OcPoint at_aql = oc_point(curve, aql_percent / 100);
    if (aql_percent > 0) {
        table_text(table, "At the AQL");
        table_format(table, "%s %% of lots are rejected",
                     decimal_text(decimal_round(100 * (1 - at_aql.acceptance), 1), 1).text);
    }
    table_text(table, "Producer's point");
    table_format(table, "95 %% of lots are accepted at %s %s",
                 three_digits(100 * risks.producer_quality).text, words);
    table_text(table, "Consumer's point");
    if (oc_point(curve, risks.consumer_quality).acceptance > 0.1001)
        table_text(table, "none: no lot is so bad that this plan would mostly reject it");
    else
        table_format(table, "10 %% of lots are accepted at %s %s",
                     three_digits(100 * risks.consumer_quality).text, words);
    table_text(table, "AOQL");
    table_format(table, "%s %s, if rejected lots are sorted", three_digits(100 * risks.aoql).text,
                 words);
    table_text(table, "Average sample");
    if (curve->plan.stage_count > 1)
        table_format(table, "%s at the AQL, %s at most", three_digits(at_aql.average_sample).text,
                     three_digits(risks.largest_average_sample).text);
    else
        table_format(table, "%ld", lround(risks.largest_average_sample));
    return table;
}

Table *oc_table(const OcCurve *curve)
{
    g_autofree char *headings = g_strdup_printf(
        ">%s|>%% of lots accepted|>Outgoing quality|>Average sample", quality_words(curve));
    Table *table = table_new("Operating characteristic", headings);
    double end = oc_plot_end(curve);
    for (int i = 0; i <= OC_TABLE_STEPS; i++) {
        double quality = end * i / OC_TABLE_STEPS;
        OcPoint point = oc_point(curve, quality);
        table_text(table, decimal_text(decimal_round(100 * quality, 6), 2).text);
        table_text(table, decimal_text(decimal_round(100 * point.acceptance, 2), 2).text);
        table_text(table, decimal_text(decimal_round(100 * point.outgoing_quality, 3), 3).text);
        table_text(table, decimal_text(decimal_round(point.average_sample, 1), 1).text);
    }
    return table;
}

char *oc_terminal_plot(const OcCurve *curve)
{
    enum { COLUMNS = 60, ROWS = 20, TICK_EVERY = 15 };
    double end = oc_plot_end(curve);
    long heights[COLUMNS + 1];
    for (int column = 0; column <= COLUMNS; column++)
        heights[column] = lround(ROWS * oc_point(curve, end * column / COLUMNS).acceptance);

    GString *text = g_string_new("% of lots accepted\n");
    for (int row = ROWS; row >= 0; row--) {
        g_string_append_printf(text, row % 2 == 0 ? "%4d +" : "     |", 100 * row / ROWS);
        for (int column = 0, at = 0; column <= COLUMNS; column++) {
            if (heights[column] == row) {
                g_string_append_printf(text, "%*s*", column - at, "");
                at = column + 1;
            }
        }
        g_string_append_c(text, '\n');
    }
    g_string_append(text, "      ");
    for (int column = 0; column <= COLUMNS; column++)
        g_string_append_c(text, column % TICK_EVERY == 0 ? '+' : '-');
    g_string_append(text, "\n      ");
    for (int column = 0; column <= COLUMNS; column += TICK_EVERY)
        g_string_append_printf(
            text, "%-*s", column < COLUMNS ? TICK_EVERY : 0,
            decimal_text(decimal_round(100 * end * column / COLUMNS, 6), 0).text);
    g_string_append_printf(text, " %s\n", quality_words(curve));
    return g_string_free(text, FALSE);
}

static void mark_point(const Chart *chart, const OcCurve *curve, double quality, const char *name)
{
    Point at = chart_point(chart, 100 * quality, 100 * oc_point(curve, quality).acceptance);
    g_autofree char *label = g_strdup_printf("%s %s", name, three_digits(100 * quality).text);
    bool fits_right = at.x < chart->plot.x + chart->plot.width - 90;
    canvas_dot(chart->canvas, at, 2.2, INK);
    canvas_text(chart->canvas,
                (Point){at.x + (fits_right ? 6 : -6), fmax(at.y - 2, chart->plot.y + 9)}, label,
                (TextStyle){7, false, INK}, fits_right ? ALIGN_LEFT : ALIGN_RIGHT);
}

void oc_draw(Canvas *canvas, Box box, const OcCurve *curve)
{
    enum { STEPS = 120 };
    double end = oc_plot_end(curve);
    Point values[STEPS + 1];
    for (int i = 0; i <= STEPS; i++)
        values[i] =
            (Point){100 * end * i / STEPS, 100 * oc_point(curve, end * i / STEPS).acceptance};
    Chart chart = chart_new(canvas, box, (Axis){quality_words(curve), 0, 100 * end, false},
                            (Axis){"% of lots accepted", 0, 100, false});
    PlanRisks risks = plan_risks(curve);
    chart_curve(&chart, values, STEPS + 1, INK_PLOT);
    mark_point(&chart, curve, risks.producer_quality, "producer's point");
    mark_point(&chart, curve, risks.consumer_quality, "consumer's point");
}

GBytes *oc_pdf(const Letterhead *letterhead, const char *subject, const OcCurve *curve,
               double aql_percent, GError **error)
{
    g_autoptr(Document) document =
        document_new(letterhead, "Operating characteristic", subject, false, error);
    if (!document)
        return NULL;
    g_autofree char *answer = plan_answer(&curve->plan, curve->lot_size);
    g_autoptr(Table) risks = risk_table(curve, aql_percent);
    document_paragraph(document, subject, TEXT_BODY);
    document_paragraph(document, answer, TEXT_STRONG);
    document_reserve(document, 8);
    oc_draw(document->canvas, document_reserve(document, 330), curve);
    document_table(document, risks);
    return document_finish(document, error);
}
