/* What a sampling plan protects against: its operating characteristic.
 * Quality is a fraction: 0.01 is 1 % nonconforming, or one defect per hundred units. */
#pragma once

#include "criteria/sampling/plan.h"

typedef enum {
    DISTRIBUTION_BINOMIAL,       /* a stream of lots */
    DISTRIBUTION_POISSON,        /* defects rather than units */
    DISTRIBUTION_HYPERGEOMETRIC, /* one isolated lot */
} Distribution;

typedef struct {
    SamplingPlan plan;
    uint32_t lot_size;
    Distribution distribution;
} OcCurve;

typedef struct {
    double acceptance;       /* probability; a count between Ac and Re accepts, as on reduced */
    double average_sample;   /* with each stage that is begun inspected in full */
    double outgoing_quality; /* where rejected lots are sorted and all found are replaced */
} OcPoint;

/* An isolated lot holds a whole number of nonconforming units: `quality` is rounded to one. */
OcPoint oc_point(const OcCurve *curve, double quality);

typedef struct {
    double producer_quality; /* accepted 95 % of the time */
    double consumer_quality; /* accepted 10 % of the time */
    double aoql;             /* the worst average outgoing quality */
    double aoql_quality;     /* the incoming quality at which it occurs */
    double largest_average_sample;
} PlanRisks;

PlanRisks plan_risks(const OcCurve *curve);

/* A round quality at which the curve has all but reached zero: where a plot should end. */
double oc_plot_end(const OcCurve *curve);

typedef struct {
    double acceptable_quality;
    double producer_risk; /* of rejecting it */
    double limiting_quality;
    double consumer_risk; /* of accepting it */
} RiskTargets;

/* Sets `curve->plan` to the smallest single plan that keeps both risks. */
bool plan_for_risks(OcCurve *curve, const RiskTargets *targets, GError **error);

bool distribution_parse(const char *text, Distribution *distribution, GError **error);
const char *distribution_name(Distribution distribution);
