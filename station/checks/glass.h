/* Waiting for the liquid crystal, which is most of a unit's time. */
#pragma once

#include "station/checks/bench.h"

typedef enum { WAY_ON, WAY_OFF, WAY_EITHER } Way;

/* A change to what the glass shows. */
typedef struct {
    Way way; /* that the dots go */
    bool switches;
    View view;         /* if it switches */
    uint32_t drive_mv; /* or 0 to leave it */
} GlassStep;

/* Time enough for any good glass to come to rest. */
unsigned glass_settle_ms(const Bench *bench);

/* Between the samples of a response trace, which then spans that time. */
unsigned glass_interval_us(const Bench *bench, Way way);

/* Makes each change in turn, and reads the luminance that it comes to rest at. */
bool glass_read(Bench *bench, const GlassStep *steps, size_t count, double *light, GError **error);

/* From blank to all on, and back. */
bool glass_trace(Bench *bench, LightTrace *rise, LightTrace *fall, GError **error);

/* If the bench may hurry, `measure` first runs with waits that end as the glass nears rest, and the
 * last of the way is projected. That stands only as a clear pass: anything else is measured again
 * with the full waits, so that no close call rests on how the glass was assumed to move. */
typedef bool GlassMeasure(Bench *bench, Check *check, GError **error);
bool glass_measure(Bench *bench, Check *check, GlassMeasure *measure, GError **error);
