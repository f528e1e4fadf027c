/* Expected values are closed forms, or were computed apart from this code: binomial sums in exact
 * fractions, Python's statistics module, and Student's density integrated by Simpson's rule. */
#include "criteria/statistics/drift.h"
#include "criteria/statistics/proportion.h"
#include "criteria/statistics/sample.h"
#include "tests/support/test.h"

#include <math.h>

#define NONE DECIMAL_NONE
#define VALUES(...) (const double[]){__VA_ARGS__}, G_N_ELEMENTS(((const double[]){__VA_ARGS__}))

static const Decimal *decimals(const double *values, size_t count)
{
    Decimal *exact = keep(g_new(Decimal, count), g_free);
    for (size_t i = 0; i < count; i++)
        exact[i] = decimal_round(values[i], 6);
    return exact;
}

static SampleStatistics statistics_of(const double *values, size_t count)
{
    return sample_statistics(decimals(values, count), count);
}

TEST(an_outlier_moves_the_mean_and_not_the_median)
{
    SampleStatistics sample = statistics_of(VALUES(24.1, 25.3, 24.8, 25.0, 26.2, 24.4, 38.4));
    assert_near(sample.mean, 26.885714285714286, 1e-9);
    assert_near(sample.deviation, 5.121988081278782, 1e-9);
    assert_near(sample.median, 25, 1e-9);
    assert_near(sample.spread, 0.88956, 1e-9);
    assert_int_equal(sample.least, 24100000000);
    assert_int_equal(sample.most, 38400000000);
    assert_near(statistics_of(VALUES(4, 1, 2, 9)).median, 3, 0);
    assert_near(statistics_of(VALUES(7)).deviation, 0, 0);
}

TEST(a_large_offset_costs_no_precision)
{
    assert_near(statistics_of(VALUES(1000000.001, 1000000.002, 1000000.003)).deviation, 0.001,
                1e-9);
}

TEST(cpk_is_to_the_nearer_limit)
{
    SampleStatistics sample = {30, 0, 1, .mean = 16, .deviation = 2};
    double cpk = 0;
    assert_int_equal(sample_cpk(&sample, 8 * DECIMAL_ONE, 20 * DECIMAL_ONE, &cpk), CPK_GIVEN);
    assert_near(cpk, 4.0 / 6, 1e-12);
    sample_cpk(&sample, 8 * DECIMAL_ONE, NONE, &cpk);
    assert_near(cpk, 8.0 / 6, 1e-12);
    sample_cpk(&sample, NONE, 13 * DECIMAL_ONE, &cpk);
    assert_near(cpk, -0.5, 1e-12);
}

TEST(cpk_is_withheld_where_it_would_mislead)
{
    double cpk = 0;
    assert_int_equal(sample_cpk(&(SampleStatistics){29, 0, 1, .deviation = 1}, 0, NONE, &cpk),
                     CPK_TOO_FEW);
    assert_int_equal(sample_cpk(&(SampleStatistics){30, 1, 1, .mean = 1}, 0, NONE, &cpk),
                     CPK_NO_VARIATION);
    assert_int_equal(sample_cpk(&(SampleStatistics){30, 0, 1, .deviation = 1}, NONE, NONE, &cpk),
                     CPK_NO_LIMIT);
}

TEST(bins_follow_scott_and_the_resolution)
{
    /* Median 4.5, median deviation 2: 3.49 × 2.9652 / ∛8 = 5.17, so bins of 5. */
    Histogram histogram = sample_histogram(decimals(VALUES(1, 2, 3, 4, 5, 6, 7, 11)), 8, 0);
    assert_int_equal(histogram.start, DECIMAL_ONE);
    assert_int_equal(histogram.width, 5 * DECIMAL_ONE);
    assert_int_equal(histogram.bins, 3);
    assert_memory_equal(histogram.counts, ((unsigned[]){5, 2, 1}), 3 * sizeof(unsigned));
    assert_int_equal(sample_histogram(decimals(VALUES(3.3, 3.3)), 2, 1).counts[0], 2);
}

TEST(any_range_fits_the_bins)
{
    for (int far = 1; far < 400; far++) {
        Histogram histogram = sample_histogram(decimals(VALUES(0, 0, 0, far * 0.5)), 4, 0);
        assert_in_range(histogram.bins, 1, HISTOGRAM_MOST_BINS);
        assert_int_equal(histogram.counts[histogram.bins - 1], far == 1 ? 4 : 1);
    }
}

TEST(intervals_are_clopper_pearson)
{
    static const struct {
        unsigned found, n;
        double low, high;
    } cases[] = {{1, 80, 0.00031642253, 0.06768778446},
                 {4, 20, 0.05733399705, 0.43661400300},
                 {6, 160, 0.01388407624, 0.07983210971},
                 {3, 1250, 0.00049521143, 0.00699765450}};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        Interval interval = proportion_interval(cases[i].found, cases[i].n);
        assert_near(interval.low, cases[i].low, 1e-10);
        assert_near(interval.high, cases[i].high, 1e-10);
    }
}

TEST(intervals_hold_at_the_extremes)
{
    assert_near(proportion_interval(0, 80).low, 0, 0);
    assert_near(proportion_interval(0, 80).high, 1 - pow(0.025, 1.0 / 80), 1e-12);
    assert_near(proportion_interval(80, 80).low, pow(0.025, 1.0 / 80), 1e-12);
    assert_near(proportion_interval(80, 80).high, 1, 0);
    assert_near(proportion_interval(0, 0).high, 1, 0);
    assert_near(proportion_interval(0, 1000000).high, 1 - pow(0.025, 1e-6), 1e-12);
    /* So large a count is all but normal: ± 1.96 × √(0.25 / n). */
    assert_near(proportion_interval(500000, 1000000).high, 0.50098, 1e-6);
}

TEST(p_chart_limits_are_three_sigma)
{
    assert_near(p_chart_limits(0.2, 100).low, 0.08, 1e-12);
    assert_near(p_chart_limits(0.2, 100).high, 0.32, 1e-12);
    assert_near(p_chart_limits(0.01, 80).low, 0, 0);
    assert_near(p_chart_limits(0.9, 2).high, 1, 0);
}

/* Each lot has a spread of 1. A limit of 0 is none. */
static Drift drift_of(double min, double max, const double *medians, size_t count)
{
    QuantityLevel *levels = keep(g_new(QuantityLevel, count), g_free);
    const QuantityLevel **lots = keep(g_new(const QuantityLevel *, count), g_free);
    for (size_t i = 0; i < count; i++) {
        levels[i] = (QuantityLevel){.min = min > 0 ? decimal_round(min, 6) : NONE,
                                    .max = max > 0 ? decimal_round(max, 6) : NONE,
                                    .median = decimal_round(medians[i], 6),
                                    .spread = DECIMAL_ONE};
        lots[i] = &levels[i];
    }
    return drift_assess(lots, count);
}

static void check_fit(Drift drift, double slope, double chance, DriftState state)
{
    assert_near(drift.slope, slope, 1e-9);
    assert_near(drift.chance, chance, 1e-9);
    assert_int_equal(drift.state, state);
}

TEST(a_slope_is_tested_by_students_t)
{
    check_fit(drift_of(0, 0, VALUES(200, 203, 202, 207)), 2, 0.1229419807, DRIFT_STEADY);
    check_fit(drift_of(0, 0, VALUES(200, 203, 202, 207, 209)), 2.2, 0.0175726922, DRIFT_STEADY);
    check_fit(drift_of(0, 0, VALUES(200, 199, 201, 200, 199, 201)), 0.1142857143, 0.6482612950,
              DRIFT_STEADY);
    check_fit(drift_of(0, 0, VALUES(10, 9.6, 9.7, 9.1, 8.8, 8.9, 8.2)), -0.275, 0.0006899205,
              DRIFT_MOVING);
    check_fit(drift_of(0, 0, VALUES(5, 5, 5, 5)), 0, 1, DRIFT_STEADY);
    check_fit(drift_of(0, 0, VALUES(5, 6, 7, 8)), 1, 0, DRIFT_MOVING);
}

TEST(only_the_last_ten_lots_are_fitted)
{
    check_fit(drift_of(0, 0, VALUES(900, 5, 200, 204, 203, 209, 211, 210, 217, 219, 220, 226)),
              2.7212121212, 7.7067e-7, DRIFT_MOVING);
    assert_int_equal(drift_of(0, 0, VALUES(1, 2, 3)).state, DRIFT_TOO_FEW);
}

TEST(drift_is_flagged_before_it_reaches_a_limit)
{
    /* The edge is at 209 + 3, and rises 2.2 a lot. */
    Drift drift = drift_of(100, 223, VALUES(200, 203, 202, 207, 209));
    assert_int_equal(drift.state, DRIFT_APPROACHING);
    assert_near(drift.lots_to_limit, 5, 1e-9);
    assert_true(drift.upper && drift_is_flagged(&drift));
    assert_int_equal(drift_of(0, 233.9, VALUES(200, 203, 202, 207, 209)).state, DRIFT_APPROACHING);
    assert_int_equal(drift_of(0, 234.1, VALUES(200, 203, 202, 207, 209)).state, DRIFT_STEADY);

    drift = drift_of(4.1, 0, VALUES(10, 9.6, 9.7, 9.1, 8.8, 8.9, 8.2));
    assert_true(drift.state == DRIFT_APPROACHING && !drift.upper);
    assert_near(drift.lots_to_limit, 4, 1e-9);
    assert_int_equal(drift_of(0, 12, VALUES(10, 9.6, 9.7, 9.1, 8.8, 8.9, 8.2)).state, DRIFT_MOVING);
}

TEST(one_lot_at_a_limit_is_flagged)
{
    assert_int_equal(drift_of(0, 250, VALUES(247)).state, DRIFT_TOO_FEW);
    assert_int_equal(drift_of(0, 250, VALUES(247.1)).state, DRIFT_AT_LIMIT);
    assert_int_equal(drift_of(0, 250, VALUES(250)).state, DRIFT_AT_LIMIT);
    assert_int_equal(drift_of(0, 250, VALUES(250.1)).state, DRIFT_BEYOND);
    assert_int_equal(drift_of(3, 250, VALUES(2.9)).state, DRIFT_BEYOND);
}

RUN_CASES(CASE(an_outlier_moves_the_mean_and_not_the_median),
          CASE(a_large_offset_costs_no_precision), CASE(cpk_is_to_the_nearer_limit),
          CASE(cpk_is_withheld_where_it_would_mislead), CASE(bins_follow_scott_and_the_resolution),
          CASE(any_range_fits_the_bins), CASE(intervals_are_clopper_pearson),
          CASE(intervals_hold_at_the_extremes), CASE(p_chart_limits_are_three_sigma),
          CASE(a_slope_is_tested_by_students_t), CASE(only_the_last_ten_lots_are_fitted),
          CASE(drift_is_flagged_before_it_reaches_a_limit), CASE(one_lot_at_a_limit_is_flagged))
