/* Everything recorded of one unit, oldest first, and where that leaves it. */
#pragma once

#include "criteria/lot/check.h"
#include "criteria/visual/finding.h"

/* One look at the unit. */
typedef struct {
    int64_t id;
    char *source;       /* a file's name, "terminal" or "console" */
    char *correction;   /* if set, why this replaces all that came before instead of adding to it */
    GArray *findings;   /* that it adds */
    GPtrArray *reasons; /* the judgement of all that stand once it is made */
    Stamp stamp;
} Visual;

/* An engineer's answer to what a visual record left for review in one class. */
typedef struct {
    int64_t visual_id;
    char *class_name;
    bool conforms;
    char *reason;
    Stamp stamp;
} Ruling;

typedef enum { NOTE_RETEST, NOTE_SET_ASIDE } AttemptNoteKind;

typedef struct {
    unsigned attempt;
    AttemptNoteKind kind;
    char *reason;
    Stamp stamp;
} AttemptNote;

typedef struct {
    int64_t id;
    uint32_t position; /* in the order of drawing, from 1 */
    char *serial;
    GPtrArray *checks;
    GPtrArray *visuals;
    GPtrArray *rulings;
    GPtrArray *notes;
} Unit;

/* Small enough to keep for every unit of the largest sample. */
typedef struct {
    int64_t id;
    Verdict verdict;
    uint32_t nonconforming; /* a bit for each class of the spec */
    uint32_t under_review;  /* likewise */
    uint64_t by_hand;       /* a bit for each limit by hand that was measured */
    bool tested;            /* it needs no more of the fixture */
    bool seen;              /* it has a visual record */
} Standing;

Unit *unit_new(void);
void unit_free(Unit *unit);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Unit, unit_free)

/* A failure counts in every attempt that has not been set aside, so no retest can undo it. */
Standing unit_standing(const Spec *spec, const Unit *unit);
bool standing_is_settled(const Standing *standing);

/* An array of Reason, for all that is wrong with it or awaits review. */
GPtrArray *unit_reasons(const Spec *spec, const Unit *unit);

/* The run of a check that speaks for the unit: the first that failed, else the last that was
 * finished, else the last. NULL if there is none. */
const Check *unit_check(const Unit *unit, const char *name);

/* From the check that speaks for it, or NULL. */
const Measurement *unit_measurement(const Unit *unit, Quantity quantity);

/* Whether that check still has to be run, in `attempt` or, with 0, in any. */
bool unit_needs_check(const Unit *unit, CheckKind kind, unsigned attempt);

/* The attempt that the next check on the fixture belongs to. */
unsigned unit_current_attempt(const Unit *unit);
unsigned unit_last_attempt(const Unit *unit);
const AttemptNote *unit_note(const Unit *unit, unsigned attempt, AttemptNoteKind kind);

/* The findings that stand. */
GArray *unit_findings(const Unit *unit);
const Visual *unit_last_visual(const Unit *unit);
