#include "criteria/sampling/risk.h"

#include "criteria/input/names.h"

#include <math.h>

enum { LARGEST_STAGED_RE = 80, LARGEST_DESIGNED_AC = 200, BISECTIONS = 50 };

static const char *const distributions[] = {"binomial", "poisson", "hypergeometric", NULL};

/* What a stage draws from: for an isolated lot, what the earlier stages left. */
typedef struct {
    Distribution distribution;
    double quality;
    long double units;
    long double bad_units;
} Population;

/* In logarithms and long double, which holds for lots of thousands of millions. */
static long double log_choose(long double n, long double k)
{
    return lgammal(n + 1) - lgammal(k + 1) - lgammal(n - k + 1);
}

static double chance_of(const Population *from, uint32_t n, uint32_t found)
{
    double p = from->quality;
    if (from->distribution == DISTRIBUTION_POISSON)
        return p > 0 ? exp(found * log(n * p) - n * p - lgamma(found + 1.0)) : found == 0;
    if (found > n)
        return 0;
    if (from->distribution == DISTRIBUTION_BINOMIAL && (p <= 0 || p >= 1))
        return found == (p <= 0 ? 0 : n);
    if (from->distribution == DISTRIBUTION_BINOMIAL)
        return exp((double)log_choose(n, found) + found * log(p) + (n - found) * log1p(-p));
    long double good_units = from->units - from->bad_units;
    if (found > from->bad_units || n - found > good_units)
        return 0;
    return exp((double)(log_choose(from->bad_units, found) + log_choose(good_units, n - found) -
                        log_choose(from->units, n)));
}

typedef struct {
    const OcCurve *curve;
    Population lot;
    double undecided[LARGEST_STAGED_RE]; /* the chance of having found so many, and going on */
    OcPoint point;
} Walk;

static void accept(Walk *walk, double chance, uint32_t drawn, uint32_t found)
{
    double lot_size = walk->curve->lot_size;
    double slipping_through = walk->lot.distribution == DISTRIBUTION_HYPERGEOMETRIC
                                  ? (double)walk->lot.bad_units - found
                                  : walk->lot.quality * (lot_size - drawn);
    walk->point.acceptance += chance;
    walk->point.outgoing_quality += chance * slipping_through / lot_size;
}

static void walk_stage(Walk *walk, unsigned index)
{
    const SamplingPlan *plan = &walk->curve->plan;
    const Stage *stage = &plan->stages[index];
    uint32_t before = index > 0 ? plan_drawn_by(plan, index - 1, walk->curve->lot_size) : 0;
    uint32_t drawn = plan_drawn_by(plan, index, walk->curve->lot_size);
    bool last = index + 1 == plan->stage_count;

    double next[LARGEST_STAGED_RE] = {0};
    for (uint32_t had = 0; had < LARGEST_STAGED_RE; had++) {
        if (walk->undecided[had] == 0)
            continue;
        Population left = walk->lot;
        left.units -= before;
        left.bad_units -= had;
        walk->point.average_sample += walk->undecided[had] * (drawn - before);
        for (uint32_t found = had; found < stage->re; found++) {
            double chance = walk->undecided[had] * chance_of(&left, drawn - before, found - had);
            if (last || (int32_t)found <= stage->ac)
                accept(walk, chance, drawn, found);
            else
                next[found] += chance;
        }
    }
    for (int i = 0; i < LARGEST_STAGED_RE; i++)
        walk->undecided[i] = next[i];
}

OcPoint oc_point(const OcCurve *curve, double quality)
{
    Walk walk = {.curve = curve,
                 .lot = {curve->distribution, quality, curve->lot_size,
                         round(MIN(quality, 1) * curve->lot_size)},
                 .undecided = {1}};
    for (unsigned stage = 0; stage < curve->plan.stage_count; stage++)
        walk_stage(&walk, stage);
    walk.point.acceptance = MIN(walk.point.acceptance, 1);
    return walk.point;
}

static double worst_quality(const OcCurve *curve)
{
    return curve->distribution == DISTRIBUTION_POISSON ? 100 : 1;
}

static double on_the_curve(const OcCurve *curve, double quality)
{
    bool whole = curve->distribution == DISTRIBUTION_HYPERGEOMETRIC;
    return whole ? round(quality * curve->lot_size) / curve->lot_size : quality;
}

/* The best quality that is accepted with this probability or less. */
static double oc_quality_at(const OcCurve *curve, double acceptance)
{
    double good = 0;
    double bad = worst_quality(curve);
    for (int i = 0; i < BISECTIONS; i++) {
        double middle = (good + bad) / 2;
        *(oc_point(curve, middle).acceptance > acceptance ? &good : &bad) = middle;
    }
    return on_the_curve(curve, bad);
}

double oc_plot_end(const OcCurve *curve)
{
    static const double round_numbers[] = {1, 2, 2.5, 4, 5, 8, 10};
    double end = oc_quality_at(curve, 0.01);
    double decade = pow(10, floor(log10(end)));
    size_t i = 0;
    while (i + 1 < G_N_ELEMENTS(round_numbers) && round_numbers[i] * decade < end)
        i++;
    return MIN(round_numbers[i] * decade, worst_quality(curve));
}

static double outgoing_quality(OcPoint point)
{
    return point.outgoing_quality;
}

static double average_sample(OcPoint point)
{
    return point.average_sample;
}

/* Scans ever closer around the best point; unlike a bisection it is not misled by steps. */
static double peak_of(const OcCurve *curve, double (*height)(OcPoint), double end, double *where)
{
    enum { STEPS = 12, ROUNDS = 6 };
    double best = -1;
    double from = 0;
    double step = end / STEPS;
    for (int round = 0; round < ROUNDS; round++) {
        for (int i = 0; i <= STEPS; i++) {
            double quality = CLAMP(from + i * step, 0, end);
            double value = height(oc_point(curve, quality));
            if (value > best) {
                best = value;
                *where = quality;
            }
        }
        from = *where - step;
        step = 2 * step / STEPS;
    }
    *where = on_the_curve(curve, *where);
    return best;
}

PlanRisks plan_risks(const OcCurve *curve)
{
    PlanRisks risks = {.producer_quality = oc_quality_at(curve, 0.95),
                       .consumer_quality = oc_quality_at(curve, 0.10)};
    /* In an isolated lot the curve steps over 95 %; the point is the last one above that. */
    if (curve->distribution == DISTRIBUTION_HYPERGEOMETRIC &&
        oc_point(curve, risks.producer_quality).acceptance < 0.95)
        risks.producer_quality -= 1.0 / curve->lot_size;

    double unused = 0;
    double end = MIN(2 * risks.consumer_quality, worst_quality(curve));
    risks.aoql = peak_of(curve, outgoing_quality, end, &risks.aoql_quality);
    risks.largest_average_sample = curve->plan.stage_count > 1
                                       ? peak_of(curve, average_sample, end, &unused)
                                       : plan_drawn_by(&curve->plan, 0, curve->lot_size);
    return risks;
}

static double acceptance_with(OcCurve *curve, uint32_t n, uint32_t ac, double quality)
{
    curve->plan = sampling_plan_fixed(curve->lot_size, n, ac);
    return oc_point(curve, quality).acceptance;
}

/* For each Ac the consumer's risk sets the least n, and the producer's risk only grows with n:
 * so the first Ac that works there gives the smallest plan. */
bool plan_for_risks(OcCurve *curve, const RiskTargets *targets, GError **error)
{
    if (targets->limiting_quality <= targets->acceptable_quality)
        return input_error(error, "the limiting quality must be worse than the AQL");
    for (uint32_t ac = 0; ac <= LARGEST_DESIGNED_AC; ac++) {
        uint32_t too_few = 0;
        uint32_t n = curve->lot_size;
        if (acceptance_with(curve, n, ac, targets->limiting_quality) > targets->consumer_risk)
            return input_error(error, "no plan within a lot of %u keeps both risks",
                               curve->lot_size);
        while (n - too_few > 1) {
            uint32_t middle = too_few + (n - too_few) / 2;
            bool enough = acceptance_with(curve, middle, ac, targets->limiting_quality) <=
                          targets->consumer_risk;
            *(enough ? &n : &too_few) = middle;
        }
        if (1 - acceptance_with(curve, n, ac, targets->acceptable_quality) <=
            targets->producer_risk)
            return true;
    }
    return input_error(error,
                       "no plan with Ac up to %d keeps both risks; move the limiting quality "
                       "further from the AQL",
                       LARGEST_DESIGNED_AC);
}

bool distribution_parse(const char *text, Distribution *distribution, GError **error)
{
    int index = name_choose("distribution", text, distributions, error);
    *distribution = (Distribution)MAX(index, 0);
    return index >= 0;
}

const char *distribution_name(Distribution distribution)
{
    return distributions[distribution];
}
