#include "reports/lot_charts.h"

#include "criteria/statistics/sample.h"
#include "criteria/words.h"
#include "reports/pdf/chart.h"
#include "reports/plan_views.h"

#include <math.h>

#define OUTLINE_HEIGHT 215.0

typedef struct {
    Box view;     /* the viewing area on the page */
    double scale; /* points a millimetre */
} Outline;

static double dimension_mm(const Spec *spec, const char *name)
{
    Decimal value = spec_dimension(spec, name);
    return value == DECIMAL_NONE ? 0 : decimal_to_double(value);
}

static bool has_outline(const Spec *spec)
{
    return dimension_mm(spec, "viewing_length") > 0 && dimension_mm(spec, "viewing_width") > 0;
}

static Box centred_in(Box box, double width, double height)
{
    return (Box){box.x + (box.width - width) / 2, box.y + (box.height - height) / 2, width, height};
}

/* The datasheets' text gives no offset of the viewing area, so it is drawn in the middle. */
static Outline draw_outline(Document *document, const Spec *spec)
{
    Canvas *canvas = document->canvas;
    Point view = {dimension_mm(spec, "viewing_length"), dimension_mm(spec, "viewing_width")};
    Point whole = {fmax(view.x, dimension_mm(spec, "module_length")),
                   fmax(view.y, dimension_mm(spec, "module_width"))};
    Box box = document_reserve(document, OUTLINE_HEIGHT);
    double scale = fmin((box.width - 24) / whole.x, (box.height - 24) / whole.y);
    Box module = centred_in(box, whole.x * scale, whole.y * scale);
    Outline outline = {centred_in(box, view.x * scale, view.y * scale), scale};
    canvas_fill(canvas, module, WASH);
    canvas_frame(canvas, module, 0.8, INK);
    canvas_fill(canvas, outline.view, PAPER);
    canvas_frame(canvas, outline.view, 0.5, INK_FAINT);
    g_autofree char *label =
        g_strdup_printf("Viewing area %s × %s mm; positions are from its top left corner",
                        decimal_text(spec_dimension(spec, "viewing_length"), 0).text,
                        decimal_text(spec_dimension(spec, "viewing_width"), 0).text);
    canvas_text(canvas, (Point){box.x + box.width / 2, module.y + module.height + 10}, label,
                CHART_LABEL, ALIGN_CENTRE);
    return outline;
}

void blank_outline_draw(Document *document, const Spec *spec)
{
    if (!has_outline(spec))
        return;
    document_heading(document, "Where it is", OUTLINE_HEIGHT);
    draw_outline(document, spec);
}

typedef struct {
    Point mm;
    uint32_t position; /* of its unit */
    bool nonconforming;
} Mark;

static GArray *collect_marks(const LotRecord *record, size_t *unplaced)
{
    GArray *marks = g_array_new(FALSE, FALSE, sizeof(Mark));
    for (unsigned i = 0; i < record->lot->standings->len; i++) {
        g_autoptr(Unit) unit = lot_record_unit(record, i);
        g_autoptr(GArray) findings = unit_findings(unit);
        for (unsigned f = 0; f < findings->len; f++) {
            const Finding *finding = &g_array_index(findings, Finding, f);
            bool placed = finding->x != DECIMAL_NONE && finding->y != DECIMAL_NONE;
            Mark mark = {{decimal_to_double(finding->x), decimal_to_double(finding->y)},
                         unit->position,
                         lot_standing(record->lot, i)->nonconforming != 0};
            g_array_append_vals(marks, &mark, placed);
            *unplaced += !placed;
        }
    }
    return marks;
}

/* Shapes as well as colours, for a page that is printed in grey. */
static void draw_mark(Document *document, const Outline *outline, const Mark *mark, bool labelled)
{
    Canvas *canvas = document->canvas;
    Box body = document->body;
    Point at = {CLAMP(outline->view.x + mark->mm.x * outline->scale, body.x, body.x + body.width),
                CLAMP(outline->view.y + mark->mm.y * outline->scale, document->y - OUTLINE_HEIGHT,
                      document->y)};
    for (int slant = -1; mark->nonconforming && slant <= 1; slant += 2)
        canvas_rule(canvas, (Point){at.x - 2.6, at.y - 2.6 * slant},
                    (Point){at.x + 2.6, at.y + 2.6 * slant}, 1.2, INK_BAD);
    if (!mark->nonconforming)
        canvas_dot(canvas, at, 1.7, INK_PLOT);
    g_autofree char *label = g_strdup_printf("%u", mark->position);
    if (labelled)
        canvas_text(canvas, (Point){at.x + 4, at.y + 2.4}, label, CHART_LABEL, ALIGN_LEFT);
}

void defect_map_draw(Document *document, const LotRecord *record)
{
    enum { MOST_LABELS = 40 };
    size_t unplaced = 0;
    g_autoptr(GArray) marks = collect_marks(record, &unplaced);
    if (marks->len == 0 || !has_outline(record->lot->spec))
        return;
    bool labelled = marks->len <= MOST_LABELS;
    g_autoptr(GString) legend = g_string_new(NULL);
    g_string_printf(legend, "%u finding%s: × on a nonconforming unit, ● on another%s.", marks->len,
                    plural(marks->len), labelled ? ", each with its unit's number" : "");
    if (unplaced > 0)
        g_string_append_printf(legend, " Not shown, for want of a position: %zu.", unplaced);
    document_heading(document, "Defect map", OUTLINE_HEIGHT + 26);
    document_paragraph(document, legend->str, TEXT_SMALL);
    Outline outline = draw_outline(document, record->lot->spec);
    for (int nonconforming = 0; nonconforming <= 1; nonconforming++)
        for (unsigned i = 0; i < marks->len; i++)
            if (g_array_index(marks, Mark, i).nonconforming == nonconforming)
                draw_mark(document, &outline, &g_array_index(marks, Mark, i), labelled);
}

void pareto_draw(Document *document, const char *title, const GArray *defects)
{
    enum { MOST_BARS = 10, ROW_HEIGHT = 13, NAME_WIDTH = 170, COUNT_WIDTH = 90 };
    static const TextStyle style = {8, false, INK};
    if (defects->len == 0)
        return;
    unsigned bars = MIN(defects->len, MOST_BARS);
    double units[MOST_BARS] = {0};
    double total = 0;
    for (unsigned i = 0; i < defects->len; i++) {
        units[MIN(i, bars - 1)] += g_array_index(defects, DefectCount, i).units;
        total += g_array_index(defects, DefectCount, i).units;
    }
    document_heading(document, title, 14 + bars * ROW_HEIGHT);
    document_paragraph(document,
                       "Nonconforming units by cause, with the running share of all causes.",
                       TEXT_SMALL);
    double so_far = 0;
    for (unsigned i = 0; i < bars; i++) {
        Box row = document_reserve(document, ROW_HEIGHT);
        Box bar = {
            row.x + NAME_WIDTH, row.y + 2,
            (row.width - NAME_WIDTH - COUNT_WIDTH) * units[i] / fmax(units[0], units[bars - 1]), 9};
        bool rest = i + 1 == bars && defects->len > bars;
        so_far += units[i];
        g_autofree char *count =
            g_strdup_printf("%ld (%ld %%)", lround(units[i]), lround(100 * so_far / total));
        canvas_text_within(document->canvas, (Point){bar.x - 6, row.y + 9.5},
                           rest ? "all others" : g_array_index(defects, DefectCount, i).defect,
                           style, ALIGN_RIGHT, NAME_WIDTH - 6);
        canvas_fill(document->canvas, bar, INK_PLOT);
        canvas_text(document->canvas, (Point){bar.x + bar.width + 5, row.y + 9.5}, count, style,
                    ALIGN_LEFT);
    }
}

static char *capability_text(const SampleStatistics *sample, const Measurement *example)
{
    static const char *const withheld[] = {[CPK_NO_LIMIT] = "no Cpk without a limit",
                                           [CPK_TOO_FEW] = "Cpk withheld: n is under 30",
                                           [CPK_NO_VARIATION] = "Cpk withheld: no variation"};
    G_STATIC_ASSERT(CPK_LEAST_VALUES == 30);
    int places = MIN(example->places + 1, DECIMAL_PLACES);
    double cpk = 0;
    CpkStatus status = sample_cpk(sample, example->min, example->max, &cpk);
    GString *text = g_string_new(NULL);
    g_string_printf(text, "n %zu, ", sample->count);
    if (sample->count > 1)
        g_string_append_printf(text, "s %s, ",
                               decimal_text(decimal_round(sample->deviation, places), places).text);
    if (status == CPK_GIVEN)
        g_string_append_printf(text, "Cpk %s", decimal_text(decimal_round(cpk, 2), 2).text);
    else
        g_string_append(text, withheld[status]);
    return g_string_free(text, FALSE);
}

static void draw_histogram(Canvas *canvas, Box box, const Series *series)
{
    const Measurement *example = series->example;
    const Decimal *values = (void *)series->values->data;
    SampleStatistics sample = sample_statistics(values, series->values->len);
    Histogram histogram = sample_histogram(values, series->values->len, example->places);
    double width = decimal_to_double(histogram.width);
    double start = decimal_to_double(histogram.start) - pow(10, -example->places) / 2;
    double tallest = 5; /* so that the axis counts whole units */
    for (unsigned i = 0; i < histogram.bins; i++)
        tallest = fmax(tallest, histogram.counts[i]);

    g_autofree char *capability = capability_text(&sample, example);
    Chart chart = chart_new(
        canvas, chart_caption(canvas, box, example->title, capability, series->failed > 0),
        axis_around(example->unit, start, start + width * histogram.bins, example->min,
                    example->max),
        (Axis){"units", 0, 1.1 * tallest, false});
    for (unsigned i = 0; i < histogram.bins; i++)
        if (histogram.counts[i] > 0)
            chart_bar(&chart, start + width * i, start + width * (i + 1), histogram.counts[i]);
    for (int upper = 0; upper <= 1; upper++) {
        Decimal limit = upper ? example->max : example->min;
        g_autofree char *label =
            g_strconcat(upper ? "max " : "min ", decimal_text(limit, 0).text, NULL);
        if (limit != DECIMAL_NONE)
            chart_bound(&chart, decimal_to_double(limit), label);
    }
}

void histograms_draw(Document *document, const LotRecord *record)
{
    Figures figures = {.document = document};
    for (unsigned i = 0; i < record->series->len; i++) {
        const Series *series = record->series->pdata[i];
        if (series->values->len == 0)
            continue;
        if (figures.count == 0) {
            document_heading(document, "Distributions", FIGURE_HEIGHT + 24);
            document_paragraph(document,
                               "Cpk is from all n values and their standard deviation s, failed "
                               "units included. It assumes a normal spread, and decides nothing.",
                               TEXT_SMALL);
        }
        draw_histogram(document->canvas, figures_next(&figures, FIGURE_HEIGHT), series);
    }
}

void oc_curves_draw(Document *document, const Lot *lot)
{
    Figures figures = {.document = document};
    document_heading(document, "Operating characteristic of the plans", FIGURE_HEIGHT);
    for (size_t i = 0; i < lot->spec->class_count; i++) {
        const LotClass *class = &lot->classes[i];
        bool of_defects = class->has_aql && aql_counts_defects(class->class->aql);
        OcCurve curve = {class->plan, lot->size,
                         of_defects ? DISTRIBUTION_POISSON : DISTRIBUTION_BINOMIAL};
        const Stage *first = &class->plan.stages[0];
        g_autofree char *title = g_strdup_printf("Class %s", class->class->title);
        g_autofree char *plan =
            class->plan.stage_count > 1
                ? g_strdup_printf("%u stages of %u", class->plan.stage_count, first->n)
                : g_strdup_printf("n %u, Ac %d, Re %u", MIN(first->n, lot->size), first->ac,
                                  first->re);
        Box box = figures_next(&figures, FIGURE_HEIGHT + 20);
        oc_draw(document->canvas, chart_caption(document->canvas, box, title, plan, false), &curve);
    }
}
