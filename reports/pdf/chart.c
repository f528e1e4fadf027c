#include "reports/pdf/chart.h"

#include <math.h>

const TextStyle CHART_LABEL = {7, false, INK_FAINT};

Point chart_point(const Chart *chart, double x, double y)
{
    double across = (x - chart->x.from) / (chart->x.to - chart->x.from);
    double up = (y - chart->y.from) / (chart->y.to - chart->y.from);
    return (Point){chart->plot.x + CLAMP(across, 0, 1) * chart->plot.width,
                   chart->plot.y + (1 - CLAMP(up, 0, 1)) * chart->plot.height};
}

/* 1, 2 or 5 times a power of ten, for no more than `most` steps. */
static double tick_step(const Axis *axis, double most)
{
    double least = (axis->to - axis->from) / fmax(most, 2);
    double decade = pow(10, floor(log10(least)));
    double factor = least / decade - 1e-9;
    if (factor <= 2)
        return decade * (factor <= 1 ? 1 : 2);
    return decade * (factor <= 5 ? 5 : 10);
}

static void draw_ticks(const Chart *chart, bool horizontal)
{
    const Axis *axis = horizontal ? &chart->x : &chart->y;
    double step = tick_step(axis, horizontal ? chart->plot.width / 42 : chart->plot.height / 15);
    for (long i = lround(ceil(axis->from / step - 1e-9));
         !axis->unmarked && (double)i <= axis->to / step + 1e-9; i++) {
        double value = (double)i * step;
        Point start = horizontal ? chart_point(chart, value, chart->y.from)
                                 : chart_point(chart, chart->x.from, value);
        Point end = horizontal ? chart_point(chart, value, chart->y.to)
                               : chart_point(chart, chart->x.to, value);
        canvas_rule(chart->canvas, start, end, 0.3, INK_RULE);
        canvas_text(chart->canvas,
                    horizontal ? (Point){start.x, start.y + 10}
                               : (Point){start.x - 4, start.y + 2.5},
                    decimal_text(decimal_round(value, 6), 0).text, CHART_LABEL,
                    horizontal ? ALIGN_CENTRE : ALIGN_RIGHT);
    }
}

static Axis with_some_span(Axis axis)
{
    if (!(axis.to > axis.from))
        axis.to = axis.from + 1;
    return axis;
}

Chart chart_new(Canvas *canvas, Box box, Axis x, Axis y)
{
    Chart chart = {canvas,
                   {box.x + 32, box.y + 16, box.width - 42, box.height - 42},
                   with_some_span(x),
                   with_some_span(y)};
    draw_ticks(&chart, true);
    draw_ticks(&chart, false);
    canvas_frame(canvas, chart.plot, 0.5, INK_FAINT);
    canvas_text(canvas, (Point){box.x, box.y + 8}, y.title, CHART_LABEL, ALIGN_LEFT);
    canvas_text(canvas, (Point){chart.plot.x + chart.plot.width / 2, box.y + box.height - 4},
                x.title, CHART_LABEL, ALIGN_CENTRE);
    return chart;
}

void chart_curve(const Chart *chart, const Point *values, size_t count, Colour colour)
{
    g_autofree Point *points = g_new(Point, count);
    for (size_t i = 0; i < count; i++)
        points[i] = chart_point(chart, values[i].x, values[i].y);
    canvas_line(chart->canvas, points, count, 1.3, colour);
}

/* Never so small that a single unit among a thousand would not show. */
void chart_bar(const Chart *chart, double from, double to, double height)
{
    Point foot = chart_point(chart, from, chart->y.from);
    Point top = chart_point(chart, to, height);
    double width = top.x - foot.x;
    double tall = fmax(foot.y - top.y, 1.5);
    canvas_fill(chart->canvas, (Box){foot.x, foot.y - tall, fmax(width - 0.5, 1), tall}, INK_PLOT);
}

void chart_level(const Chart *chart, double y, const char *label, Colour colour)
{
    Point start = chart_point(chart, chart->x.from, y);
    canvas_rule(chart->canvas, start, chart_point(chart, chart->x.to, y), 0.9, colour);
    canvas_text(chart->canvas, (Point){start.x + 3, start.y - 2}, label,
                (TextStyle){CHART_LABEL.size, false, colour}, ALIGN_LEFT);
}

void chart_bound(const Chart *chart, double x, const char *label)
{
    Point top = chart_point(chart, x, chart->y.to);
    canvas_rule(chart->canvas, chart_point(chart, x, chart->y.from), top, 0.9, INK_BAD);
    double width = canvas_text_width(chart->canvas, label, CHART_LABEL);
    double left =
        CLAMP(top.x - width / 2, chart->plot.x, chart->plot.x + chart->plot.width - width);
    canvas_text(chart->canvas, (Point){left, top.y - 3}, label,
                (TextStyle){CHART_LABEL.size, false, INK_BAD}, ALIGN_LEFT);
}

Axis axis_around(const char *title, double low, double high, Decimal min, Decimal max)
{
    const Decimal limits[] = {min, max};
    for (size_t i = 0; i < G_N_ELEMENTS(limits); i++) {
        if (limits[i] != DECIMAL_NONE) {
            low = fmin(low, decimal_to_double(limits[i]));
            high = fmax(high, decimal_to_double(limits[i]));
        }
    }
    double margin = high > low ? 0.12 * (high - low) : fmax(0.01 * fabs(high), 0.01);
    return (Axis){title, low - margin, high + margin, false};
}

Box chart_caption(Canvas *canvas, Box box, const char *title, const char *remark, bool alarming)
{
    Colour colour = alarming ? INK_BAD : INK;
    double height = 3 + canvas_text_block(canvas, (Box){box.x, box.y + 3, box.width, 0}, title,
                                          (TextStyle){8, true, colour}, 1);
    height += canvas_text_block(canvas, (Box){box.x, box.y + height, box.width, 0}, remark,
                                (TextStyle){7.5, false, colour}, 2);
    return (Box){box.x, box.y + height, box.width, box.height - height};
}
