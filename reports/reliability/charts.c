#include "reports/reliability/charts.h"

#include "criteria/reliability/outcome.h"
#include "reports/pdf/chart.h"
#include "reports/reliability/thinning.h"
#include "reports/reliability/unit_tables.h"

#include <math.h>

enum { CHART_HEIGHT = 165, LEGEND_HEIGHT = 16, MOST_POINTS = 4000, CLOSE_UP_CYCLES = 3 };
enum {
    WASH_BAND = 0xD5EBDB,
    WASH_EXCURSION = 0xF3C4C4,
    WASH_GAP = 0xD3D7DD,
    WASH_UNPOWERED = 0xF6E3B8
};

static const Colour span_washes[SPAN_KINDS] = {
    [SPAN_EXCURSION] = WASH_EXCURSION, [SPAN_UNPOWERED] = WASH_UNPOWERED, [SPAN_GAP] = WASH_GAP};

typedef struct {
    const char *title;
    bool is_humidity;
    Decimal wanted[2]; /* either may be DECIMAL_NONE */
    Decimal tolerance;
} Trace;

static double hours(int64_t seconds)
{
    return (double)seconds / 3600;
}

static Decimal value_of(const Trace *trace, const Sample *sample)
{
    return trace->is_humidity ? sample->humidity_rh : sample->temperature_c;
}

static void widen(Axis *axis, Decimal value, Decimal margin)
{
    if (value == DECIMAL_NONE)
        return;
    axis->from = fmin(axis->from, decimal_to_double(value - margin));
    axis->to = fmax(axis->to, decimal_to_double(value + margin));
}

static Axis axis_of(const Trace *trace, const GArray *samples)
{
    Axis axis = {trace->title, INFINITY, -INFINITY, false};
    widen(&axis, trace->wanted[0], 2 * trace->tolerance);
    widen(&axis, trace->wanted[1], 2 * trace->tolerance);
    for (unsigned i = 0; i < samples->len; i++)
        widen(&axis, value_of(trace, &g_array_index(samples, Sample, i)), DECIMAL_ONE);
    return axis;
}

/* Never so narrow that it would not show. */
static void wash(const Chart *chart, Point from, Point to, Colour colour)
{
    Point a = chart_point(chart, from.x, to.y);
    Point b = chart_point(chart, to.x, from.y);
    canvas_fill(chart->canvas, (Box){a.x, a.y, fmax(b.x - a.x, 0.8), b.y - a.y}, colour);
}

static void draw_washes(const Chart *chart, const Trace *trace, const Dose *dose)
{
    for (int i = 0; i < 2; i++)
        if (trace->wanted[i] != DECIMAL_NONE)
            wash(chart,
                 (Point){chart->x.from, decimal_to_double(trace->wanted[i] - trace->tolerance)},
                 (Point){chart->x.to, decimal_to_double(trace->wanted[i] + trace->tolerance)},
                 WASH_BAND);
    for (unsigned i = 0; i < dose->spans->len; i++) {
        const Span *span = &g_array_index(dose->spans, Span, i);
        if (span_washes[span->kind] && hours(span->from_s) < chart->x.to)
            wash(chart, (Point){hours(span->from_s), chart->y.from},
                 (Point){hours(span->to_s), chart->y.to}, span_washes[span->kind]);
    }
}

/* The line is broken wherever nothing was measured. */
static void draw_line(const Chart *chart, const Trace *trace, const GArray *samples)
{
    g_autofree Point *points = g_new(Point, samples->len);
    size_t count = 0;
    for (unsigned i = 0; i <= samples->len; i++) {
        const Sample *sample = i < samples->len ? &g_array_index(samples, Sample, i) : NULL;
        bool shows =
            sample && value_of(trace, sample) != DECIMAL_NONE && hours(sample->at_s) <= chart->x.to;
        if (count > 1 && (!shows || sample->after_gap))
            canvas_line(chart->canvas, points, count, 0.7, INK_PLOT);
        if (count == 1 && (!shows || sample->after_gap))
            canvas_dot(chart->canvas, points[0], 0.7, INK_PLOT);
        count = shows && !sample->after_gap ? count : 0;
        if (shows)
            points[count++] =
                chart_point(chart, hours(sample->at_s), decimal_to_double(value_of(trace, sample)));
    }
}

static void draw_trace(Document *document, const Trace *trace, const Dose *dose,
                       const GArray *samples, int64_t to_s)
{
    Axis time = {"Hours since the run was opened", hours(g_array_index(samples, Sample, 0).at_s),
                 hours(to_s), false};
    Chart chart = chart_new(document->canvas, document_reserve(document, CHART_HEIGHT), time,
                            axis_of(trace, samples));
    draw_washes(&chart, trace, dose);
    draw_line(&chart, trace, samples);
    canvas_frame(chart.canvas, chart.plot, 0.5, INK_FAINT);
}

static void draw_legend(Document *document, const char *const *names, const Colour *colours)
{
    Box box = document_reserve(document, LEGEND_HEIGHT);
    for (double x = box.x + 32; *names; names++, colours++) {
        canvas_fill(document->canvas, (Box){x, box.y + 2, 10, 7}, *colours);
        canvas_text(document->canvas, (Point){x + 14, box.y + 8}, *names, TEXT_SMALL, ALIGN_LEFT);
        x += 30 + canvas_text_width(document->canvas, *names, TEXT_SMALL);
    }
}

void draw_climate(Document *document, const Run *run)
{
    const Dose *dose = &run->dose;
    const Conditions *wanted = &dose->conditions;
    Trace temperature = {
        "Temperature, °C", false, {wanted->temperature_c, wanted->cold_c}, wanted->tolerance_c};
    Trace humidity = {
        "Relative humidity, %", true, {wanted->humidity_rh, DECIMAL_NONE}, wanted->tolerance_rh};
    if (dose->samples->len < 2)
        return;
    g_autoptr(GArray) samples = samples_thinned(dose, MOST_POINTS);
    int64_t from_s = g_array_index(samples, Sample, 0).at_s;
    int64_t to_s = dose_last(dose)->at_s;
    bool humid = wanted->humidity_rh != DECIMAL_NONE;
    bool dense = dose_cycles(dose) > 5 * CLOSE_UP_CYCLES;
    document_heading(document, "The chamber, as measured",
                     (1 + humid + dense) * CHART_HEIGHT + LEGEND_HEIGHT);
    draw_trace(document, &temperature, dose, samples, to_s);
    if (humid)
        draw_trace(document, &humidity, dose, samples, to_s);
    temperature.title = "Temperature, °C: the first cycles";
    if (dense)
        draw_trace(document, &temperature, dose, dose->samples,
                   from_s + (to_s - from_s) * CLOSE_UP_CYCLES / dose_cycles(dose));
    draw_legend(document,
                (const char *[]){
                    "Tolerance band", "Excursion", "Gap in the record",
                    run->test->exposure == EXPOSURE_OPERATING ? "Units unpowered" : NULL, NULL},
                (const Colour[]){WASH_BAND, WASH_EXCURSION, WASH_GAP, WASH_UNPOWERED});
}

static const Quantity drifting[] = {QUANTITY_CONTRAST_RATIO, QUANTITY_LUMINANCE,
                                    QUANTITY_LOGIC_CURRENT};
enum { DRIFTING = G_N_ELEMENTS(drifting) };

static Decimal drift_of(const Run *run, unsigned index)
{
    const Specimen *specimen = run->specimens->pdata[index / DRIFTING];
    return drift_percent(inspection_value(specimen->baseline, drifting[index % DRIFTING]),
                         inspection_value(specimen->final, drifting[index % DRIFTING]));
}

static void label_units(const Chart *chart, const Run *run)
{
    for (unsigned i = 0; i < run->specimens->len; i++) {
        const char *serial = ((const Specimen *)run->specimens->pdata[i])->serial;
        Point at = chart_point(chart, i + 0.5, chart->y.from);
        if (canvas_text_width(chart->canvas, serial, TEXT_SMALL) <
            chart->plot.width / run->specimens->len - 4)
            canvas_text(chart->canvas, (Point){at.x, at.y + 10}, serial, TEXT_SMALL, ALIGN_CENTRE);
    }
}

void draw_drift(Document *document, const Run *run)
{
    static const Colour colours[DRIFTING] = {INK_PLOT, 0x7FA6D6, INK_PENDING};
    unsigned count = run->specimens->len * DRIFTING;
    Axis change = {"Change since the baseline, %", -5, 5, false};
    bool any = false;
    for (unsigned i = 0; i < count; i++) {
        widen(&change, drift_of(run, i), DECIMAL_ONE);
        any = any || drift_of(run, i) != DECIMAL_NONE;
    }
    if (!any)
        return;
    document_heading(document, "Drift", CHART_HEIGHT + LEGEND_HEIGHT);
    Chart chart =
        chart_new(document->canvas, document_reserve(document, CHART_HEIGHT),
                  (Axis){"Units, in the order of the table", 0, run->specimens->len, true}, change);
    for (unsigned i = 0; i < count; i++) {
        unsigned unit = i / DRIFTING;
        double left = unit + 0.2 + 0.2 * (i % DRIFTING);
        double percent = decimal_to_double(drift_of(run, i));
        if (drift_of(run, i) != DECIMAL_NONE)
            wash(&chart, (Point){left, fmin(percent, 0)}, (Point){left + 0.18, fmax(percent, 0)},
                 colours[i % DRIFTING]);
    }
    canvas_rule(chart.canvas, chart_point(&chart, 0, 0), chart_point(&chart, chart.x.to, 0), 0.6,
                INK);
    label_units(&chart, run);
    draw_legend(document, (const char *[]){"Contrast ratio", "Luminance", "Logic current", NULL},
                colours);
}
