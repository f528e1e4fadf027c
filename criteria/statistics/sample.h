/* The values of one quantity in one sample: where they lie, and how they fit their limits.
 * Nothing here decides a verdict. */
#pragma once

#include "criteria/decimal.h"

#include <stddef.h>

typedef struct {
    size_t count;
    Decimal least;
    Decimal most;
    double mean;
    double deviation; /* with n − 1; 0 for a single value */
    double median;
    double spread; /* 1.4826 × the median absolute deviation: a σ that faulty units do not move */
} SampleStatistics;

/* Of one value or more. */
SampleStatistics sample_statistics(const Decimal *values, size_t count);

/* Below this, the interval of a Cpk is wider than about ±25 % of it. */
enum { CPK_LEAST_VALUES = 30 };

typedef enum { CPK_GIVEN, CPK_NO_LIMIT, CPK_TOO_FEW, CPK_NO_VARIATION } CpkStatus;

/* The distance from the mean to the nearer limit, in three standard deviations. Either limit may
 * be DECIMAL_NONE. */
CpkStatus sample_cpk(const SampleStatistics *sample, Decimal min, Decimal max, double *cpk);

enum { HISTOGRAM_MOST_BINS = 60 };

/* Bin i holds the values from `start + i × width` up to, but without, the next bin's start. */
typedef struct {
    Decimal start;
    Decimal width;
    unsigned bins;
    unsigned counts[HISTOGRAM_MOST_BINS];
} Histogram;

/* Bins follow Scott's rule on `spread`, so that one faulty unit does not flatten the rest into a
 * single bar. They are whole multiples of the values' resolution, so that rounding draws no comb.
 */
Histogram sample_histogram(const Decimal *values, size_t count, int places);
