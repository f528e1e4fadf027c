/* One unit on one fixture: brings it into the state that a measurement needs, and measures.
 * Each step is skipped if it is already done, so the checks can run in any selection. */
#pragma once

#include "station/checks/meters.h"
#include "station/operator.h"

typedef struct {
    Fixture *fixture;
    const Meters *meters;
    const Spec *spec;
    const ApprovalSample *approved; /* or NULL */
    const Operator *operator;
    bool may_hurry; /* see glass_measure */

    PanelTraits traits;
    uint64_t failed; /* a bit for each Quantity that has failed in this attempt */
    bool blocked;    /* the check under way has left something out for that reason */
    bool hurries;
    bool doubtful; /* what was measured in a hurry is not to be relied on */
    bool powered;
    bool started;
    BusMode mode; /* in which it was started */
    bool lit;
    bool dark_known;
    double dark_offset;
    uint32_t drive_mv; /* the best so far known */
    SequenceReading sequence;
} Bench;

/* Tells the fixture which unit it holds. Set the first six members of `bench` before. */
bool bench_begin(Bench *bench, const char *serial, GError **error);

/* Whether this fixture can drive the spec's module at all. */
bool bench_supports(const Fixture *fixture, const Spec *spec, GError **error);
bool spec_is_video(const Spec *spec);

bool bench_power_up(Bench *bench, GError **error);
bool bench_power_down(Bench *bench, GError **error);

typedef enum { PACE_RELAXED, PACE_TIGHTEST } Pace;

/* The bus modes that both the module and the fixture have. Returns how many. */
unsigned bench_bus_modes(const Bench *bench, BusMode modes[2]);

/* These two join the fixture's batch. */
void bench_set_bus(Bench *bench, BusMode mode, Pace pace, uint32_t applied_ps[BUS_TIMES]);
void bench_set_drive(Bench *bench, uint32_t drive_mv);

/* Walks a bit across the data lines. FIXTURE_ERROR_BAD_LINE names those that are bad. */
bool bench_walk(Bench *bench, Command walk, GError **error);

/* Starts the controller at a relaxed pace, unless a data line is bad: a stuck bit could turn a
 * harmless command into one that does lasting damage. */
bool bench_restart(Bench *bench, BusMode mode, GError **error);
bool bench_start(Bench *bench, GError **error);

bool bench_show(Bench *bench, Pattern pattern, GError **error);
bool bench_backlight_on(Bench *bench, GError **error);

bool bench_take_dark_offset(Bench *bench, GError **error);

/* Backlight on, with the sensor's dark offset taken first. */
bool bench_prepare_light(Bench *bench, GError **error);

bool bench_can(const Bench *bench, uint32_t capabilities);
bool bench_can_read(const Bench *bench, Channel channel);
bool bench_read(Bench *bench, Channel channel, unsigned settle_ms, double *value, GError **error);

/* For a panel with outside video: has the raster shown and the probe placed. */
bool bench_can_stage(const Bench *bench);
bool bench_stage(Bench *bench, Raster raster, unsigned point, GError **error);

/* Puts the question, and keeps the fixture awake until it is answered. */
bool bench_ask(Bench *bench, const Question *question, GError **error);

static inline bool bench_failed(const Bench *bench, Quantity quantity)
{
    return bench->failed >> quantity & 1;
}

const char *pattern_name(Pattern pattern);
const char *raster_name(Raster raster);
