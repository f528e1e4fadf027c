/* Whether a quantity moves from lot to lot, and how soon that will bring units to a limit.
 *
 * A straight line is fitted to the medians of the last lots. Units fail before their median does,
 * so the margin is that of the latest lot's edge: its median ± 3 × its spread. */
#pragma once

#include "criteria/statistics/summary.h"

enum { DRIFT_LEAST_LOTS = 4, DRIFT_WINDOW_LOTS = 10, DRIFT_HORIZON_LOTS = 10 };

/* From least to most urgent. */
typedef enum {
    DRIFT_TOO_FEW,
    DRIFT_STEADY,
    DRIFT_MOVING,      /* a slope at the 1 % level, with no limit within the horizon */
    DRIFT_APPROACHING, /* a slope at the 5 % level that takes the edge to a limit within it */
    DRIFT_AT_LIMIT,    /* the edge is past a limit */
    DRIFT_BEYOND,      /* the median is */
} DriftState;

typedef struct {
    DriftState state;
    double slope;         /* per lot */
    double chance;        /* of so steep a slope by chance alone: Student's t, two-sided */
    double lots_to_limit; /* for DRIFT_APPROACHING */
    bool upper;           /* which limit is meant */
} Drift;

/* Of one lot or more, oldest first. The limits are those of the last. */
Drift drift_assess(const QuantityLevel *const *lots, size_t count);

bool drift_is_flagged(const Drift *drift);
const char *drift_state_name(DriftState state);
