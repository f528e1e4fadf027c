/* What is stored of a lot, for the reports to draw. Its units are read one at a time, since they
 * can be thousands, so it lasts only as long as the transaction that loaded it. */
#pragma once

#include "db/calibration.h"
#include "db/photos.h"
#include "db/summaries.h"
#include "db/units.h"

typedef struct {
    FixtureSession *session;
    GPtrArray *meters; /* of MeterRecord */
    unsigned checks;   /* that it ran */
} FixtureUse;

/* One quantity over all the units: from the check that speaks for each. */
typedef struct {
    Measurement *example; /* the first that was sound, or else measured */
    unsigned rank;        /* of its check, in the order that they are listed */
    GArray *values;       /* of Decimal */
    unsigned measured;
    unsigned failed;
    unsigned not_run;
    char *why_not_run; /* the last time */
} Series;

typedef struct {
    char *digest; /* both NULL for a lot without a sound seal */
    char *key;
    bool broken; /* its rows differ from a seal, or lack one */
} SealMark;

typedef struct {
    Db *db;
    Lot *lot;
    GPtrArray *fixtures;
    GPtrArray *waivers;
    GPtrArray *series;
    LotSummary *summary;
    GPtrArray *photos;
    GPtrArray *runs;         /* of RunEntry */
    GPtrArray *recent_lots;  /* of PastLot */
    GPtrArray *states_after; /* of StateAfter */
    SealMark seal;           /* left for whoever checks it */
} LotRecord;

/* Takes over `lot`. */
LotRecord *lot_record_load(Db *db, Lot *lot);
void lot_record_free(LotRecord *record);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LotRecord, lot_record_free)

Unit *lot_record_unit(const LotRecord *record, unsigned index);
