#include "criteria/statistics/sample.h"

#include <glib.h>
#include <math.h>
#include <stdlib.h>

static int compare(const void *one, const void *other)
{
    double difference = *(const double *)one - *(const double *)other;
    return (difference > 0) - (difference < 0);
}

static double sort_for_median(double *values, size_t count)
{
    qsort(values, count, sizeof *values, compare);
    return (values[(count - 1) / 2] + values[count / 2]) / 2;
}

SampleStatistics sample_statistics(const Decimal *values, size_t count)
{
    static const double sigma_per_median_deviation = 1.4826;
    SampleStatistics sample = {count, .least = values[0], .most = values[0]};
    g_autofree double *numbers = g_new(double, count);
    double squares = 0;
    for (size_t i = 0; i < count; i++) {
        numbers[i] = decimal_to_double(values[i]);
        sample.least = MIN(sample.least, values[i]);
        sample.most = MAX(sample.most, values[i]);
        double step = numbers[i] - sample.mean; /* Welford's update */
        sample.mean += step / (double)(i + 1);
        squares += step * (numbers[i] - sample.mean);
    }
    sample.deviation = count > 1 ? sqrt(squares / (double)(count - 1)) : 0;
    sample.median = sort_for_median(numbers, count);
    for (size_t i = 0; i < count; i++)
        numbers[i] = fabs(numbers[i] - sample.median);
    sample.spread = sigma_per_median_deviation * sort_for_median(numbers, count);
    return sample;
}

CpkStatus sample_cpk(const SampleStatistics *sample, Decimal min, Decimal max, double *cpk)
{
    if (min == DECIMAL_NONE && max == DECIMAL_NONE)
        return CPK_NO_LIMIT;
    if (sample->count < CPK_LEAST_VALUES)
        return CPK_TOO_FEW;
    if (sample->least == sample->most)
        return CPK_NO_VARIATION;
    double below = min == DECIMAL_NONE ? HUGE_VAL : sample->mean - decimal_to_double(min);
    double above = max == DECIMAL_NONE ? HUGE_VAL : decimal_to_double(max) - sample->mean;
    *cpk = fmin(below, above) / (3 * sample->deviation);
    return CPK_GIVEN;
}

Histogram sample_histogram(const Decimal *values, size_t count, int places)
{
    SampleStatistics sample = sample_statistics(values, count);
    Decimal resolution = DECIMAL_ONE;
    for (int i = 0; i < places; i++)
        resolution /= 10;
    Decimal range = sample.most - sample.least;
    double scott = 3.49 * sample.spread / cbrt((double)count) / decimal_to_double(resolution);
    int64_t steps = MAX(llround(scott), range / resolution / HISTOGRAM_MOST_BINS + 1);
    Histogram histogram = {sample.least, .width = steps * resolution};
    histogram.bins = (unsigned)(range / histogram.width) + 1;
    for (size_t i = 0; i < count; i++)
        histogram.counts[(values[i] - histogram.start) / histogram.width]++;
    return histogram;
}
