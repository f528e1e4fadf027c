/* What closed lots say of their suppliers, ready to be drawn. */
#pragma once

#include "criteria/statistics/drift.h"
#include "criteria/statistics/proportion.h"
#include "db/summaries.h"

enum { TREND_MOST_LOTS = 50, TOP_DEFECTS = 3 };

/* One quantity from lot to lot. */
typedef struct {
    GPtrArray *lots;   /* of PastLot: those in which it was measured */
    GPtrArray *levels; /* of QuantityLevel, one for each */
    Drift drift;
} Track;

/* One supplier's last lots of one module. */
typedef struct {
    const char *part;
    GPtrArray *lots; /* of PastLot, oldest first */
    double centre;   /* of the p-chart: their pooled fraction defective */
    GPtrArray *tracks;
    GPtrArray *lot_levels; /* owns the tracks' levels */
} Stream;

typedef struct {
    const char *supplier; /* as spelt on one of its lots */
    unsigned lots;
    unsigned accepted;
    uint64_t inspected;
    uint64_t defective;
    GArray *defects; /* of DefectCount, ranked */
    GPtrArray *streams;
} Scorecard;

typedef struct {
    bool simulated;
    char *scope; /* "Acme, lots opened from 2026-01-01" */
    GPtrArray *scorecards;
    GPtrArray *lots; /* owns every PastLot */
} Trends;

/* Within a transaction. */
Trends *trends_load(Db *db, const LotFilter *filter);
void trends_free(Trends *trends);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Trends, trends_free)

typedef struct {
    double fraction;
    Interval limits;
    bool signal; /* outside them */
} ChartedLot;

ChartedLot stream_chart_lot(const Stream *stream, const PastLot *lot);
const QuantityLevel *track_latest(const Track *track);
