/* Figures with many digits were worked out apart from this code, in exact fractions. */
#include "criteria/sampling/risk.h"
#include "tests/support/test.h"

static OcCurve single(uint32_t n, uint32_t ac, uint32_t lot_size, Distribution distribution)
{
    return (OcCurve){sampling_plan_fixed(lot_size, n, ac), lot_size, distribution};
}

static OcPoint at(OcCurve curve, double quality)
{
    return oc_point(&curve, quality);
}

static OcCurve staged(PlanType type, Distribution distribution)
{
    Aql aql = {0};
    require(aql_parse("0.65", &aql, NULL));
    return (OcCurve){sampling_plan(&(SamplingScheme){.level = LEVEL_II, .type = type}, 1200, aql),
                     1200, distribution};
}

TEST(the_published_points_of_the_curve)
{
    OcCurve small = single(13, 3, 100000, DISTRIBUTION_BINOMIAL);
    OcCurve zero = single(30, 0, 100000, DISTRIBUTION_BINOMIAL);
    assert_near(plan_risks(&small).producer_quality, 0.1127, 0.00005);
    assert_near(at(single(200, 7, 100000, DISTRIBUTION_BINOMIAL), 0.064).acceptance, 0.0542,
                0.00005);
    assert_near(plan_risks(&zero).consumer_quality, 0.0739, 0.00005);
}

TEST(the_published_outgoing_quality_limits)
{
    static const double y[] = {0.3679, 0.8400, 1.371, 1.942};
    for (uint32_t ac = 0; ac < G_N_ELEMENTS(y); ac++) {
        OcCurve curve = single(80, ac, 1200, DISTRIBUTION_POISSON);
        assert_near(plan_risks(&curve).aoql / (1.0 / 80 - 1.0 / 1200), y[ac], 0.0005);
    }
}

TEST(an_isolated_lot_is_hypergeometric)
{
    assert_near(at(single(80, 1, 1200, DISTRIBUTION_HYPERGEOMETRIC), 0.02).acceptance,
                0.5164383868022043, 1e-12);
    assert_near(at(staged(PLAN_DOUBLE, DISTRIBUTION_HYPERGEOMETRIC), 0.02).acceptance,
                0.49160369407114923, 1e-12);
}

TEST(inspecting_everything_leaves_no_risk)
{
    OcCurve curve = single(50, 1, 40, DISTRIBUTION_HYPERGEOMETRIC);
    assert_near(at(curve, 1.0 / 40).acceptance, 1, 1e-12);
    assert_near(at(curve, 2.0 / 40).acceptance, 0, 1e-12);
    PlanRisks risks = plan_risks(&curve);
    assert_near(risks.producer_quality, 1.0 / 40, 1e-12);
    assert_near(risks.consumer_quality, 2.0 / 40, 1e-12);
    assert_near(risks.aoql, 0, 1e-12);
}

TEST(staged_plans_and_their_average_samples)
{
    OcPoint twice = at(staged(PLAN_DOUBLE, DISTRIBUTION_BINOMIAL), 0.02);
    OcPoint seven = at(staged(PLAN_MULTIPLE, DISTRIBUTION_BINOMIAL), 0.02);
    assert_near(twice.acceptance, 0.49949575753074277, 1e-12);
    assert_near(twice.average_sample, 68.58008571873046, 1e-9);
    assert_near(seven.acceptance, 0.5190284069371786, 1e-12);
    assert_near(seven.average_sample, 73.5516228378031, 1e-9);

    /* 50 + 50 P(1 in 50) is largest at 1/50. */
    OcCurve curve = staged(PLAN_DOUBLE, DISTRIBUTION_BINOMIAL);
    assert_near(plan_risks(&curve).largest_average_sample, 68.58008571873046, 1e-5);
}

TEST(the_largest_plans_stay_accurate)
{
    assert_near(at(single(2000, 21, 1000000, DISTRIBUTION_BINOMIAL), 0.01).acceptance,
                0.6441245850773637, 1e-10);
    assert_near(at(single(3150, 1, 4000000000, DISTRIBUTION_HYPERGEOMETRIC), 0.0001).acceptance,
                0.9596803062265238, 1e-6);
    assert_near(at(single(2000, 21, 1000000, DISTRIBUTION_BINOMIAL), 0).acceptance, 1, 0);
    assert_near(at(single(2000, 21, 1000000, DISTRIBUTION_BINOMIAL), 1).acceptance, 0, 0);
}

static const char *designed(double aql, double lq, uint32_t lot_size, Distribution distribution)
{
    g_autoptr(GError) error = NULL;
    OcCurve curve = {.lot_size = lot_size, .distribution = distribution};
    if (!plan_for_risks(&curve, &(RiskTargets){aql, 0.05, lq, 0.10}, &error))
        return text("%s", error->message);
    return text("%u, %d", curve.plan.stages[0].n, curve.plan.stages[0].ac);
}

/* Found by trying every n and c in turn. */
TEST(the_smallest_plan_for_two_risks)
{
    assert_string_equal(designed(0.01, 0.06, 1000000, DISTRIBUTION_BINOMIAL), "110, 3");
    assert_string_equal(designed(0.0065, 0.05, 1000000, DISTRIBUTION_BINOMIAL), "105, 2");
    assert_string_equal(designed(0.01, 0.06, 200, DISTRIBUTION_HYPERGEOMETRIC), "76, 2");
    assert_contains(designed(0.01, 0.06, 50, DISTRIBUTION_BINOMIAL), "no plan within a lot of 50");
    assert_contains(designed(0.02, 0.01, 1000, DISTRIBUTION_BINOMIAL), "must be worse");
    assert_contains(designed(0.01, 0.0101, 100000000, DISTRIBUTION_BINOMIAL),
                    "further from the AQL");
}

RUN_CASES(CASE(the_published_points_of_the_curve), CASE(the_published_outgoing_quality_limits),
          CASE(an_isolated_lot_is_hypergeometric), CASE(inspecting_everything_leaves_no_risk),
          CASE(staged_plans_and_their_average_samples), CASE(the_largest_plans_stay_accurate),
          CASE(the_smallest_plan_for_two_risks))
