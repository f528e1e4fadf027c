#include "station/checks/signals.h"

#include <math.h>

/* A bit for each step of the walk at which the line read high. */
static unsigned line_history(const uint8_t *seen, unsigned line)
{
    unsigned history = 0;
    for (unsigned step = 0; step < PROTOCOL_WALK_STEPS; step++)
        history |= (seen[step] >> line & 1U) << step;
    return history;
}

static unsigned sound_history(unsigned line)
{
    return 1U << line | (0xFF00U & ~(0x100U << line));
}

static void diagnose_line(const uint8_t *seen, unsigned line, bool strict, GString *text)
{
    unsigned history = line_history(seen, line);
    const char *comma = text->len > 0 ? ", " : "";
    if (history == 0 || history == 0xFFFF) {
        g_string_append_printf(text, "%sDB%u stuck %s", comma, line, history ? "high" : "low");
        return;
    }
    for (unsigned other = 0; other < 8; other++) {
        if (other == line || line_history(seen, other) != history)
            continue;
        if (other > line)
            g_string_append_printf(text, "%sDB%u bridged to DB%u", comma, line, other);
        return;
    }
    if (strict && history != sound_history(line))
        g_string_append_printf(text, "%sDB%u unsteady", comma, line);
}

char *walk_diagnosis(const uint8_t seen[PROTOCOL_WALK_STEPS], bool strict)
{
    GString *text = g_string_new(NULL);
    for (unsigned line = 0; line < 8; line++)
        diagnose_line(seen, line, strict, text);
    return g_string_free(text, text->len == 0);
}

/* Between `index` and the next sample. */
static double crossing(const double *progress, size_t index, double level)
{
    return (double)index + (level - progress[index]) / (progress[index + 1] - progress[index]);
}

double half_life(double transition_time)
{
    return transition_time * log(2) / log(9);
}

double moved_per_left(double lag, double halving)
{
    return exp2(lag / halving) - 1;
}

double half_life_from_tail(double share, double lag, double span)
{
    double shorter = lag / 20;
    double longer = 100 * span;
    for (int i = 0; i < 20; i++) {
        double middle = sqrt(shorter * longer);
        bool too_long = moved_per_left(lag, middle) / moved_per_left(span, middle) > share;
        *(too_long ? &longer : &shorter) = middle;
    }
    return longer;
}

enum { SETTLED_SAMPLES = 4 };

static double mean_before(const LightTrace *trace, size_t end)
{
    double mean = 0;
    for (size_t i = end - SETTLED_SAMPLES; i < end; i++)
        mean += trace->light[i] / SETTLED_SAMPLES;
    return mean;
}

/* In samples, if the light ends at `to`. */
static double ten_to_ninety(const LightTrace *trace, double to)
{
    double progress[PROTOCOL_MOST_SAMPLES] = {0};
    for (size_t i = 0; i < trace->count; i++)
        progress[i] = (trace->light[i] - trace->light[0]) / (to - trace->light[0]);
    size_t end = 0;
    while (end + 2 < trace->count && progress[end + 1] < 0.9)
        end++;
    size_t start = end; /* the last time below 10 %, so that an early blip does not count */
    while (start > 0 && progress[start] > 0.1)
        start--;
    return crossing(progress, end, 0.9) - crossing(progress, start, 0.1);
}

/* Where a trace that was cut short would have ended, if its tail dies away at the pace of its
 * `transition`. Without this, the last 1 % of the light would take 4 % off the time. */
static double projected_end(const LightTrace *trace, double transition)
{
    static const double most_share = 0.03;
    double last = mean_before(trace, trace->count);
    double lag =
        fmin(fmax(round(half_life(transition)), 1), (double)(trace->count - SETTLED_SAMPLES));
    double moved = last - mean_before(trace, trace->count - (size_t)lag);
    double most = most_share * fabs(last - trace->light[0]);
    return last + fmax(fmin(moved / moved_per_left(lag, half_life(transition)), most), -most);
}

bool transition_time_ms(const LightTrace *trace, double dark_offset, double *time_ms)
{
    static const double least_swing = 0.05;
    if (trace->count <= SETTLED_SAMPLES)
        return false;
    double from = trace->light[0];
    double to = mean_before(trace, trace->count);
    if (fabs(to - from) <= least_swing * fmax(fmax(from, to) - dark_offset, 1))
        return false;
    double samples = ten_to_ninety(trace, to);
    for (int pass = 0; pass < 2 && trace->count < PROTOCOL_MOST_SAMPLES; pass++)
        samples = ten_to_ninety(trace, projected_end(trace, samples));
    *time_ms = samples * trace->interval_ms;
    return true;
}

double peak_position(const double *values, size_t count)
{
    size_t best = 0;
    for (size_t i = 1; i < count; i++)
        best = values[i] > values[best] ? i : best;
    if (best == 0 || best + 1 == count)
        return (double)best;
    /* The top of the parabola through the best three. */
    double curvature = values[best - 1] - 2 * values[best] + values[best + 1];
    return (double)best + (values[best - 1] - values[best + 1]) / (2 * curvature);
}

static double triangle_area(const double x[3], const double y[3])
{
    return fabs(x[0] * (y[1] - y[2]) + x[1] * (y[2] - y[0]) + x[2] * (y[0] - y[1])) / 2;
}

double ntsc_gamut_percent(const double x[3], const double y[3])
{
    static const double ntsc_x[] = {0.67, 0.21, 0.14};
    static const double ntsc_y[] = {0.33, 0.71, 0.08};
    return 100 * triangle_area(x, y) / triangle_area(ntsc_x, ntsc_y);
}
