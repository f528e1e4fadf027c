#include "criteria/statistics/drift.h"

#include <math.h>

/* The two tails of Student's t beyond tan(angle) × √freedom, by the finite series that holds for
 * whole degrees of freedom. */
static double student_tails(double angle, size_t freedom)
{
    bool odd = freedom % 2 == 1;
    double term = odd ? cos(angle) : 1;
    double sum = 0;
    for (size_t power = odd; power + 2 <= freedom; power += 2) {
        sum += term;
        term *= cos(angle) * cos(angle) * (double)(power + 1) / (double)(power + 2);
    }
    return 1 - (odd ? (angle + sin(angle) * sum) / G_PI_2 : sin(angle) * sum);
}

static void fit_line(const QuantityLevel *const *lots, size_t count, Drift *drift)
{
    double n = (double)count;
    double xx = n * (n * n - 1) / 12;
    double xy = 0;
    double yy = 0;
    double sum = 0;
    for (size_t i = 0; i < count; i++) {
        double y = decimal_to_double(lots[i]->median - lots[0]->median);
        xy += ((double)i - (n - 1) / 2) * y;
        yy += y * y;
        sum += y;
    }
    yy -= sum * sum / n;
    drift->slope = xy / xx;
    /* The correlation is the sine of that angle. */
    if (yy > 0)
        drift->chance = student_tails(asin(fmin(fabs(xy) / sqrt(xx * yy), 1)), count - 2);
}

/* How far the median lies inside one limit. */
static double margin(const QuantityLevel *lot, bool upper)
{
    Decimal limit = upper ? lot->max : lot->min;
    if (limit == DECIMAL_NONE)
        return HUGE_VAL;
    return decimal_to_double(upper ? limit - lot->median : lot->median - limit);
}

Drift drift_assess(const QuantityLevel *const *lots, size_t count)
{
    const QuantityLevel *last = lots[count - 1];
    size_t window = MIN(count, DRIFT_WINDOW_LOTS);
    double edge = 3 * decimal_to_double(last->spread);
    Drift drift = {DRIFT_TOO_FEW, .chance = 1, .upper = margin(last, true) < margin(last, false)};
    if (window >= DRIFT_LEAST_LOTS) {
        fit_line(lots + count - window, window, &drift);
        drift.state = drift.chance < 0.01 ? DRIFT_MOVING : DRIFT_STEADY;
    }
    if (margin(last, drift.upper) < edge) {
        drift.state = margin(last, drift.upper) < 0 ? DRIFT_BEYOND : DRIFT_AT_LIMIT;
    } else if (drift.chance < 0.05) {
        drift.upper = drift.slope > 0;
        drift.lots_to_limit = (margin(last, drift.upper) - edge) / fabs(drift.slope);
        if (drift.lots_to_limit <= DRIFT_HORIZON_LOTS)
            drift.state = DRIFT_APPROACHING;
    }
    return drift;
}

bool drift_is_flagged(const Drift *drift)
{
    return drift->state >= DRIFT_MOVING;
}

const char *drift_state_name(DriftState state)
{
    static const char *const names[] = {"too_few",     "steady",   "moving",
                                        "approaching", "at_limit", "beyond"};
    return names[state];
}
