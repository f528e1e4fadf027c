/* The fraction of units that are defective: how well it is known, and whether it holds steady. */
#pragma once

#include <stdint.h>

typedef struct {
    double low;
    double high;
} Interval;

/* The exact (Clopper-Pearson) two-sided 95 % interval, which holds even where none was found. */
Interval proportion_interval(uint64_t defective, uint64_t inspected);

/* A p-chart's three-sigma limits for one sample, within 0 and 1. */
Interval p_chart_limits(double centre, uint32_t inspected);
