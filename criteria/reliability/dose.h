/* What a chamber's samples prove: time within tolerance, and cycles.
 *
 * The time between two samples counts only if both lie in the same tolerance band, with the units
 * powered where the test asks for it, and nothing was missed between them. A cycle is a full dwell
 * at one end and then a full dwell at the other. */
#pragma once

#include "criteria/spec/spec.h"

#define ROOM_C (25 * DECIMAL_ONE)

typedef struct {
    int64_t at_s;
    Decimal temperature_c;
    Decimal humidity_rh; /* these two may be DECIMAL_NONE */
    Decimal set_c;
    bool after_gap; /* nobody watched since the sample before */
    bool unpowered; /* a unit was off, now or since the sample before */
} Sample;

/* What a test asks of the chamber. */
typedef struct {
    Decimal temperature_c;
    Decimal cold_c;      /* DECIMAL_NONE unless it cycles */
    Decimal humidity_rh; /* or DECIMAL_NONE */
    Decimal tolerance_c;
    Decimal tolerance_rh;
    int64_t hold_s; /* in all or, when cycling, at each end */
    int64_t transfer_s;
    uint32_t cycles;
} Conditions;

Conditions conditions_of(const ReliabilitySpec *spec, const ReliabilityTest *test);

/* Without the ramps. */
int64_t conditions_duration_s(const Conditions *conditions);

/* Whether the sample lies in a tolerance band. */
bool conditions_hold(const Conditions *conditions, const Sample *sample);

/* So far beyond the test's temperatures that the chamber is out of control. */
bool conditions_runaway(const Conditions *conditions, Decimal temperature_c);

bool is_room_temperature(Decimal temperature_c);

/* The longest time between two samples that is not a gap, where `usual_s` is the usual one. */
int64_t longest_step_s(const Conditions *conditions, int64_t usual_s);

typedef enum { SPAN_HELD, SPAN_RAMP, SPAN_EXCURSION, SPAN_UNPOWERED, SPAN_GAP } SpanKind;
enum { SPAN_KINDS = SPAN_GAP + 1 };

typedef struct {
    SpanKind kind;
    int64_t from_s;
    int64_t to_s;
    Decimal lowest_c;
    Decimal highest_c;
} Span;

typedef enum { BAND_NONE, BAND_COLD, BAND_MAIN } Band;

typedef struct {
    Conditions conditions;
    GArray *samples;
    GArray *spans; /* that cover the samples' time, in order */
    int64_t seconds[SPAN_KINDS];
    uint32_t dwells;          /* full ones, at alternate ends */
    uint32_t short_dwells;    /* ends that were left too soon */
    int64_t slowest_change_s; /* from one end to the other */

    Band visiting;
    int64_t dwell_s; /* of this visit */
    Band counted;    /* the end of the last full dwell */
    int64_t room_s;  /* since that dwell */
    Band last_band;  /* where it last was, unless a gap came since */
    int64_t last_band_s;
} Dose;

void dose_init(Dose *dose, const Conditions *conditions);
void dose_clear(Dose *dose);

/* Samples are added in the order of their time. */
void dose_add(Dose *dose, const Sample *sample);

/* NULL if there is none. */
const Sample *dose_last(const Dose *dose);
bool dose_is_in_band(const Dose *dose);

uint32_t dose_cycles(const Dose *dose);
bool dose_is_complete(const Dose *dose);

/* Where the chamber has to go now. It follows from the samples alone, so it survives a restart. */
Decimal dose_set_point(const Dose *dose);

const char *span_name(SpanKind kind);
