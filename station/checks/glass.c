#include "station/checks/glass.h"

#include "station/checks/signals.h"

#include <math.h>

enum { SETTLE_RESPONSES = 4 }; /* which leave a six-thousandth of a step */

static double milliseconds(Decimal stated, double otherwise)
{
    return CLAMP(stated > 0 ? decimal_to_double(stated) : otherwise, 1, SPEC_SLOWEST_RESPONSE_MS);
}

/* From 10 to 90 %, for the slowest good glass. */
static double slowest_ms(const Spec *spec, Quantity rise_or_fall)
{
    enum { UNSTATED_MS = 320 };
    Limit own = limit_or_default(spec, rise_or_fall);
    Decimal most = own.max > 0 ? own.max : limit_or_default(spec, QUANTITY_RESPONSE_TIME).max;
    return milliseconds(most, 1.25 * milliseconds(own.typ, UNSTATED_MS));
}

static double usual_ms(const Spec *spec, Quantity rise_or_fall)
{
    return milliseconds(limit_or_default(spec, rise_or_fall).typ,
                        slowest_ms(spec, rise_or_fall) / 1.25);
}

static double response_ms(const Bench *bench, Way way, double (*time_ms)(const Spec *, Quantity))
{
    return fmax(way == WAY_OFF ? 0 : time_ms(bench->spec, QUANTITY_RISE_TIME),
                way == WAY_ON ? 0 : time_ms(bench->spec, QUANTITY_FALL_TIME));
}

static unsigned settle_ms(const Bench *bench, Way way)
{
    return (unsigned)(SETTLE_RESPONSES * response_ms(bench, way, slowest_ms));
}

unsigned glass_settle_ms(const Bench *bench)
{
    return settle_ms(bench, WAY_EITHER);
}

unsigned glass_interval_us(const Bench *bench, Way way)
{
    enum { SHORTEST_US = 120 };
    return MAX(1000 * settle_ms(bench, way) / PROTOCOL_MOST_SAMPLES, SHORTEST_US);
}

typedef struct {
    RestReading reading;
    unsigned lag;
    double half_life; /* both in readings */
} Watch;

/* Over a half-life the light moves as far as it then has left to go. A shorter lag needs a finer
 * tolerance, but is sooner done where little moves. */
static void watch_for_rest(Bench *bench, Way way, bool large_step, Watch *watch)
{
    enum { HURRIED_PERMILLE = 20, PATIENT_PERMILLE = 2, COARSEST_PERMILLE = 100 };
    watch->half_life = half_life(response_ms(bench, way, usual_ms)) / PROTOCOL_READING_MS;
    long lag = lround(watch->half_life / (large_step ? 1 : 2));
    if (!bench->hurries)
        lag = PROTOCOL_LONGEST_LAG; /* so that even very slow glass is seen to move */
    watch->lag = (unsigned)CLAMP(lag, 1, PROTOCOL_LONGEST_LAG);
    double permille = bench->hurries
                          ? HURRIED_PERMILLE * moved_per_left(watch->lag, watch->half_life)
                          : PATIENT_PERMILLE;
    Rest rest = {MAX(2 * glass_settle_ms(bench), watch->lag * PROTOCOL_READING_MS), watch->lag,
                 (unsigned)lround(fmin(permille, COARSEST_PERMILLE)), bench->dark_offset};
    fixture_light_at_rest(bench->fixture, &rest, &watch->reading);
}

/* A large step shows this glass's own pace, which need not be its datasheet's. */
static void learn_pace(const Bench *bench, const GlassStep *steps, Watch *watches, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const RestReading *seen = &watches[i].reading;
        double moved = seen->light - seen->first;
        if (!steps[i].switches || seen->span <= watches[i].lag ||
            fabs(moved) < 0.02 * (seen->light - bench->dark_offset))
            continue;
        double own =
            half_life_from_tail((seen->light - seen->earlier) / moved, watches[i].lag, seen->span);
        for (size_t k = 0; k < count; k++)
            watches[k].half_life = steps[k].way == steps[i].way ? own : watches[k].half_life;
    }
}

static double light_at_rest(Bench *bench, const Watch *watch)
{
    static const double most_share = 0.03;
    double light = watch->reading.light;
    double moved = bench->hurries ? light - watch->reading.earlier : 0;
    double left = moved / moved_per_left(watch->lag, watch->half_life);
    bench->doubtful = bench->doubtful || fabs(left) > most_share * (light - bench->dark_offset);
    return meters_luminance(bench->meters, light + left, bench->dark_offset);
}

/* Real glass is slow to start, so even a hurry waits a little: that stillness is no rest. */
static void make_change(Bench *bench, const GlassStep *step, bool hurries)
{
    if (step->drive_mv > 0)
        bench_set_drive(bench, step->drive_mv);
    if (step->switches)
        fixture_view(bench->fixture, step->view);
    if (!hurries)
        fixture_wait(bench->fixture, glass_settle_ms(bench) / (step->switches ? 1 : 3));
    else if (step->switches)
        fixture_wait(bench->fixture, (unsigned)(response_ms(bench, step->way, slowest_ms) / 2));
}

/* The fixture's sensor may not see the glass at all, so the waits are fixed. */
static bool read_by_instrument(Bench *bench, const GlassStep *steps, size_t count, double *light,
                               GError **error)
{
    for (size_t i = 0; i < count; i++) {
        make_change(bench, &steps[i], false);
        if (!bench_read(bench, CHANNEL_LUMINANCE, 0, &light[i], error))
            return false;
    }
    return true;
}

bool glass_read(Bench *bench, const GlassStep *steps, size_t count, double *light, GError **error)
{
    if (bench->meters->instrument[CHANNEL_LUMINANCE])
        return read_by_instrument(bench, steps, count, light, error);
    g_autofree Watch *watches = g_new0(Watch, count);
    for (size_t i = 0; i < count; i++) {
        make_change(bench, &steps[i], bench->hurries);
        watch_for_rest(bench, steps[i].way, steps[i].switches, &watches[i]);
    }
    if (!fixture_send(bench->fixture, error))
        return false;
    learn_pace(bench, steps, watches, count);
    for (size_t i = 0; i < count; i++)
        light[i] = light_at_rest(bench, &watches[i]);
    return true;
}

static void trace_step(Bench *bench, Way way, LightTrace *trace)
{
    unsigned interval_us = glass_interval_us(bench, way);
    long lag = MAX(lround(1000 * half_life(response_ms(bench, way, usual_ms)) / interval_us), 1);
    fixture_light_step(bench->fixture, way == WAY_ON ? VIEW_FIRST_PLANE : VIEW_BLANK, interval_us,
                       bench->hurries ? (unsigned)lag : 0, trace);
}

/* A small swing drowns its tail in noise. And if the rise began at rest, the fall returns there. */
static bool traces_are_sound(const LightTrace *rise, const LightTrace *fall, double dark_offset)
{
    double off = rise->light[0] - dark_offset;
    double on = fall->light[0] - dark_offset;
    return fabs(on - off) >= 0.5 * fmax(on, off) &&
           fabs(fall->light[fall->count - 1] - rise->light[0]) <= 0.05 * fabs(on - off);
}

bool glass_trace(Bench *bench, LightTrace *rise, LightTrace *fall, GError **error)
{
    Watch blank;
    fixture_view(bench->fixture, VIEW_BLANK);
    fixture_pattern(bench->fixture, PATTERN_ALL_ON, 0, NULL);
    if (bench->hurries)
        watch_for_rest(bench, WAY_OFF, true, &blank);
    else
        fixture_wait(bench->fixture, settle_ms(bench, WAY_OFF));
    trace_step(bench, WAY_ON, rise);
    trace_step(bench, WAY_OFF, fall);
    if (!fixture_send(bench->fixture, error))
        return false;
    bench->doubtful = !traces_are_sound(rise, fall, bench->dark_offset);
    return true;
}

/* By 5 % of the limit, or 3 % in a window, which may be too narrow for more. */
static bool passes_clearly(const Measurement *m)
{
    bool has_min = m->min != DECIMAL_NONE;
    bool has_max = m->max != DECIMAL_NONE;
    int percent = has_min && has_max ? 3 : 5;
    if (m->result == RESULT_FAIL || m->value == DECIMAL_NONE)
        return m->result != RESULT_FAIL;
    return (!has_min || m->value - m->min >= m->min / 100 * percent) &&
           (!has_max || m->max - m->value >= m->max / 100 * percent);
}

bool glass_measure(Bench *bench, Check *check, GlassMeasure *measure, GError **error)
{
    if (!bench->may_hurry)
        return measure(bench, check, error);
    unsigned before = check->measurements->len;
    bool was_blocked = bench->blocked;
    bench->hurries = true;
    bench->doubtful = false;
    bool measured = measure(bench, check, error);
    bench->hurries = false;
    bool clear = !bench->blocked && !bench->doubtful;
    for (unsigned i = before; i < check->measurements->len; i++)
        clear = clear && passes_clearly(check->measurements->pdata[i]);
    if (measured && clear)
        return true;
    g_ptr_array_set_size(check->measurements, (int)before);
    bench->blocked = was_blocked;
    return measured && measure(bench, check, error);
}
