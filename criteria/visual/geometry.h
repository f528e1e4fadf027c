/* Measures of a set of findings taken together. */
#pragma once

#include "criteria/visual/finding.h"

/* What is known of a value. Findings without a position leave it a range. */
typedef struct {
    Decimal least;
    Decimal most;
} Range;

/* `findings` is an array of pointers to Finding. */
Range findings_measure(const GPtrArray *findings, Measure measure, const Rule *rule);
