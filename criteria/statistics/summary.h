/* What trends need of a lot, worked out once so that they never read its units again. */
#pragma once

#include "criteria/lot/unit.h"

/* How many units are nonconforming for one reason. */
typedef struct {
    char *defect;
    uint32_t units;
} DefectCount;

/* An empty array of DefectCount. */
GArray *defect_counts_new(void);
void defect_counts_add(GArray *counts, const char *defect, uint32_t units);

/* The most frequent first, and then by name. */
void defect_counts_rank(GArray *counts);

/* Where one quantity lay in one lot. `spread` is that of SampleStatistics. */
typedef struct {
    char *quantity;
    char *title;
    char *unit;
    int places;
    Decimal min; /* the limits; either may be DECIMAL_NONE */
    Decimal max;
    uint32_t count;
    Decimal least;
    Decimal median;
    Decimal most;
    Decimal spread;
} QuantityLevel;

/* An empty array of QuantityLevel. */
GArray *quantity_levels_new(void);

typedef struct {
    uint32_t inspected; /* units that are finished, or known to be nonconforming */
    uint32_t defective; /* in any class */
    GArray *defects;
    GArray *levels;
    GPtrArray *values; /* until it is concluded: for each level, an array of Decimal */
} LotSummary;

/* Add each unit in turn, then conclude. */
LotSummary *lot_summary_new(void);
void lot_summary_add(LotSummary *summary, const Spec *spec, const Unit *unit);
void lot_summary_conclude(LotSummary *summary);
void lot_summary_free(LotSummary *summary);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LotSummary, lot_summary_free)
