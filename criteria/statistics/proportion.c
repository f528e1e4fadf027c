#include "criteria/statistics/proportion.h"

#include <math.h>

static double log_factorial(double n)
{
    int sign;
    return lgamma_r(n + 1, &sign);
}

/* The chance of `found` or fewer, for p at or above found / n: there the terms only shrink. */
static double lower_tail(uint64_t found, double n, double p)
{
    double k = (double)found;
    double term = exp(log_factorial(n) - log_factorial(k) - log_factorial(n - k) + k * log(p) +
                      (n - k) * log1p(-p));
    double sum = term;
    for (; found > 0 && term > sum * 1e-17; found--) {
        term *= (double)found * (1 - p) / ((n - (double)found + 1) * p);
        sum += term;
    }
    return sum;
}

static double upper_bound(uint64_t found, uint64_t inspected)
{
    static const double tail = 0.025;
    if (found >= inspected)
        return 1;
    double low = (double)found / (double)inspected;
    double high = 1;
    for (int i = 0; i < 48; i++) {
        double middle = (low + high) / 2;
        *(lower_tail(found, (double)inspected, middle) > tail ? &low : &high) = middle;
    }
    return high;
}

Interval proportion_interval(uint64_t defective, uint64_t inspected)
{
    return (Interval){1 - upper_bound(inspected - defective, inspected),
                      upper_bound(defective, inspected)};
}

Interval p_chart_limits(double centre, uint32_t inspected)
{
    double reach = inspected > 0 ? 3 * sqrt(centre * (1 - centre) / inspected) : 1;
    return (Interval){fmax(centre - reach, 0), fmin(centre + reach, 1)};
}
