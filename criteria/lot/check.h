/* A check of one unit: its measurements, each with the limit that it was held to. */
#pragma once

#include "criteria/verdict.h"

/* Who made a record, and when (ISO 8601, UTC). */
typedef struct {
    char *by;
    char *at;
} Stamp;

typedef struct {
    char *quantity;
    char *title;
    Result result;
    Decimal value; /* these three may be DECIMAL_NONE */
    Decimal min;
    Decimal max;
    int places;
    char *unit;
    char *class_name;
    char *clause;
    char *reading;
    char *detail; /* "DB3 stuck low" */
} Measurement;

typedef enum {
    CHECK_UNFINISHED, /* it must be run again */
    CHECK_BLOCKED,    /* the unit's own fault keeps the rest from being measured */
    CHECK_FINISHED,
} CheckProgress;

typedef struct {
    char *name; /* of a CheckKind, or of a limit measured by hand */
    bool by_hand;
    unsigned attempt;
    Result result;
    CheckProgress progress;
    char *note; /* what went wrong, for RESULT_ERROR */
    GPtrArray *measurements;
    int64_t session_id; /* the fixture that ran it */
    Stamp stamp;
} Check;

/* The values of the unit that customer and supplier agreed on. */
typedef struct {
    int64_t id;
    char *serial;
    Decimal value[QUANTITIES];
    Stamp stamp;
} ApprovalSample;

Measurement *measurement_copy(const Measurement *borrowed);
void measurement_free(Measurement *measurement);

Check *check_new(const char *name);
void check_free(Check *check);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Check, check_free)

/* Adds a copy. */
Measurement *check_add(Check *check, const Measurement *borrowed);

/* Holds `value` to the limit, narrowed by its tolerance around `approved` where both exist. */
Measurement *check_judge_value(Check *check, const Limit *limit, Decimal value, int places,
                               Decimal approved);

/* For what is only sound or faulty, and for what was not measured. */
Measurement *check_state(Check *check, const Limit *limit, Result result, const char *detail);

const Measurement *check_find(const Check *check, const char *quantity);

/* Sets the result from the measurements. `blocked` excuses those that were not run. */
void check_conclude(Check *check, bool blocked);

/* Drops the measurements, since a station that has failed cannot vouch for them. */
void check_abandon(Check *check, const char *cause);

/* The spec's limit, or one without bounds that counts as major. */
Limit limit_or_default(const Spec *spec, Quantity quantity);

/* "3 to 5 V", "at most 250 ms", or "" without bounds. */
char *bounds_text(Decimal min, Decimal max, int places, const char *unit);

/* "Rise time 375.0 ms: over the maximum of 250 ms", without the clause. */
char *measurement_text(const Measurement *measurement);

void stamp_clear(Stamp *stamp);
void approval_sample_free(ApprovalSample *sample);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ApprovalSample, approval_sample_free)
