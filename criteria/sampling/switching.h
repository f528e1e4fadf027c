/* The switching rules, as a pure function of one supplier's history with one module and class. */
#pragma once

#include "criteria/sampling/plan.h"

typedef enum {
    EVENT_LOT,               /* a first submission that this class decided */
    EVENT_REDUCED_APPROVED,  /* an engineer's, who also vouches for steady production */
    EVENT_NORMAL_RESTORED,   /* irregular production, or another cause */
    EVENT_CORRECTIVE_ACTION, /* ends a discontinuation */
} SwitchingEventKind;

enum { SWITCHING_NAME_BYTES = 264 };

typedef struct {
    SwitchingEventKind kind;
    char name[SWITCHING_NAME_BYTES]; /* of the lot, or of the engineer */
    Standard standard;
    Severity severity; /* under which the lot was inspected */
    Aql aql;
    char plan_letter;
    bool accepted;
    uint32_t inspected;
    uint32_t found;
    int32_t ac; /* of the stage that decided */
} SwitchingEvent;

typedef struct {
    Severity severity;
    bool discontinued;
    char why[6 * SWITCHING_NAME_BYTES]; /* "lots 0412 and 0415 rejected" */
    unsigned accepted_run;              /* lots in a row, under this severity */
    unsigned rejections;                /* in this spell of tightened */
    unsigned score;                     /* ISO's switching score */
    unsigned since_rejection;           /* on normal: lots since `rejected`, if that is set */
    char rejected[5 * SWITCHING_NAME_BYTES];
} SwitchingState;

/* The state of a supplier without a history. */
SwitchingState switching_start(void);

/* The state after one more event. */
void switching_step(SwitchingState *state, const SwitchingEvent *event);

/* Whether the record alone would allow reduced inspection; else the error says what it lacks.
 * MIL-STD-105E's limit numbers are a further condition: see limit_numbers.h. */
bool switching_allows_reduced(const SwitchingState *state, Standard standard, GError **error);

const char *switching_event_name(SwitchingEventKind kind);
