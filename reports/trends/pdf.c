#include "reports/lot_charts.h"
#include "reports/pdf/chart.h"
#include "reports/trends/views.h"

#include <math.h>

/* Lot i lies at i + ½. As many of them are named as there is room for. */
static Chart lots_chart(Canvas *canvas, Box box, const GPtrArray *lots, Axis y)
{
    static const double label_room = 52;
    Chart chart = chart_new(canvas, box, (Axis){"lots, oldest first", 0, lots->len, true}, y);
    double pitch = chart.plot.width / lots->len;
    unsigned every = (unsigned)ceil(label_room / pitch);
    for (unsigned i = (lots->len - 1) % every; i < lots->len; i += every) {
        Point at = chart_point(&chart, i + 0.5, chart.y.from);
        canvas_text_within(canvas, (Point){at.x, at.y + 10},
                           ((const PastLot *)lots->pdata[i])->name, CHART_LABEL, ALIGN_CENTRE,
                           every * pitch - 4);
    }
    return chart;
}

static void draw_p_chart(Document *document, const Stream *stream)
{
    unsigned count = stream->lots->len;
    g_autofree Point *values = g_new(Point, count);
    g_autofree Point *upper = g_new(Point, 2 * (size_t)count);
    g_autofree Point *lower = g_new(Point, 2 * (size_t)count);
    double top = 1;
    for (unsigned i = 0; i < count; i++) {
        ChartedLot lot = stream_chart_lot(stream, stream->lots->pdata[i]);
        values[i] = (Point){i + 0.5, 100 * lot.fraction};
        for (unsigned end = 0; end < 2; end++) {
            upper[2 * i + end] = (Point){i + end, 100 * lot.limits.high};
            lower[2 * i + end] = (Point){i + end, 100 * lot.limits.low};
        }
        top = fmax(top, 100 * fmax(lot.fraction, lot.limits.high));
    }
    Chart chart = lots_chart(document->canvas, document_reserve(document, 170), stream->lots,
                             (Axis){"p-chart: % defective, with 3σ limits", 0, 1.1 * top, false});
    chart_curve(&chart, upper, 2 * (size_t)count, INK_BAD);
    chart_curve(&chart, lower, 2 * (size_t)count, INK_BAD);
    chart_level(&chart, 100 * stream->centre, "centre", INK_FAINT);
    chart_curve(&chart, values, count, INK_PLOT);
    for (unsigned i = 0; i < count; i++) {
        bool signal = stream_chart_lot(stream, stream->lots->pdata[i]).signal;
        canvas_dot(chart.canvas, chart_point(&chart, values[i].x, values[i].y), signal ? 3.4 : 2,
                   signal ? INK_BAD : INK_PLOT);
    }
}

static Interval edges_of(const QuantityLevel *level)
{
    return (Interval){decimal_to_double(level->median) - 3 * decimal_to_double(level->spread),
                      decimal_to_double(level->median) + 3 * decimal_to_double(level->spread)};
}

static void draw_track(Canvas *canvas, Box box, const Track *track)
{
    const QuantityLevel *latest = track_latest(track);
    unsigned count = track->levels->len;
    Interval span = edges_of(latest);
    for (unsigned i = 0; i < count; i++) {
        Interval edges = edges_of(track->levels->pdata[i]);
        span = (Interval){fmin(span.low, edges.low), fmax(span.high, edges.high)};
    }
    g_autofree char *text = drift_text(track);
    box = chart_caption(canvas, box, latest->title, text, drift_is_flagged(&track->drift));
    Chart chart =
        lots_chart(canvas, box, track->lots,
                   axis_around(latest->unit, span.low, span.high, latest->min, latest->max));
    g_autofree Point *medians = g_new(Point, count);
    for (unsigned i = 0; i < count; i++) {
        const QuantityLevel *level = track->levels->pdata[i];
        medians[i] = (Point){i + 0.5, decimal_to_double(level->median)};
        canvas_rule(canvas, chart_point(&chart, i + 0.5, edges_of(level).low),
                    chart_point(&chart, i + 0.5, edges_of(level).high), 0.7, INK_FAINT);
        canvas_dot(canvas, chart_point(&chart, medians[i].x, medians[i].y), 1.6, INK_PLOT);
    }
    chart_curve(&chart, medians, count, INK_PLOT);
    if (latest->min != DECIMAL_NONE)
        chart_level(&chart, decimal_to_double(latest->min), "min", INK_BAD);
    if (latest->max != DECIMAL_NONE)
        chart_level(&chart, decimal_to_double(latest->max), "max", INK_BAD);
}

static void draw_stream(Document *document, const Scorecard *card, const Stream *stream)
{
    g_autofree char *title = g_strdup_printf("%s: %s", card->supplier, stream->part);
    document_new_page(document);
    document_paragraph(document, title, (TextStyle){13, true, INK});
    draw_p_chart(document, stream);
    document_take_table(document, p_chart_table(stream));
    document_take_table(document, drift_table(stream));
    if (stream->tracks->len > 0)
        document_heading(document, "Each lot's median, with a bar for ± 3σ", FIGURE_HEIGHT);
    Figures figures = {.document = document};
    for (unsigned i = 0; i < stream->tracks->len; i++)
        draw_track(document->canvas, figures_next(&figures, FIGURE_HEIGHT),
                   stream->tracks->pdata[i]);
}

GBytes *trends_pdf(const Trends *trends, const Letterhead *letterhead, GError **error)
{
    g_autoptr(Document) document =
        document_new(letterhead, "Supplier trends", trends->scope, trends->simulated, error);
    if (!document)
        return NULL;
    const GPtrArray *cards = trends->scorecards;
    g_autoptr(Table) warnings = warnings_table(trends);
    document_paragraph(document, trends->scope, TEXT_BODY);
    if (cards->len == 0)
        document_paragraph(document, "No lot has reached a verdict.", TEXT_BODY);
    document_take_table(document, scorecard_table(trends));
    if (cards->len > 0)
        document_table_or_none(document, warnings);
    for (unsigned i = 0; i < cards->len; i++) {
        const Scorecard *card = cards->pdata[i];
        g_autofree char *title = g_strdup_printf("Pareto of defects: %s", card->supplier);
        pareto_draw(document, title, card->defects);
    }
    for (unsigned i = 0; i < cards->len; i++) {
        const Scorecard *card = cards->pdata[i];
        for (unsigned s = 0; s < card->streams->len; s++)
            draw_stream(document, card, card->streams->pdata[s]);
    }
    return document_finish(document, error);
}
