/* All that is stored of a lot, read at one moment, for the reports to draw. */
#pragma once

#include "db/calibration.h"
#include "db/console/photos.h"
#include "db/summaries.h"
#include "db/units.h"

typedef struct {
    FixtureSession *session;
    GPtrArray *meters; /* of MeterRecord */
    unsigned checks;   /* that it ran */
} FixtureUse;

/* One quantity over all the units: from the check that speaks for each. */
typedef struct {
    const Measurement *example; /* the first that was measured */
    GArray *values;             /* of Decimal */
    unsigned measured;
    unsigned failed;
    unsigned not_run;
    const char *why_not_run; /* the last time */
} Series;

typedef struct {
    char *digest; /* both NULL for a lot without a sound seal */
    char *key;
    bool broken; /* its rows differ from a seal, or lack one */
} SealMark;

typedef struct {
    Lot *lot;
    GPtrArray *units;
    GPtrArray *fixtures;
    GPtrArray *waivers;
    GPtrArray *series;
    LotSummary *summary;
    GPtrArray *photos;
    GPtrArray *images;       /* of GBytes, one for each photo */
    GPtrArray *runs;         /* of RunEntry */
    GPtrArray *recent_lots;  /* of PastLot */
    GPtrArray *states_after; /* of StateAfter */
    SealMark seal;           /* left for whoever checks it */
} LotRecord;

/* Within a transaction. Takes over `lot`. */
LotRecord *lot_record_load(Db *db, Lot *lot);
void lot_record_free(LotRecord *record);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LotRecord, lot_record_free)
