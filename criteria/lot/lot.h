/* A lot: its plans, where each unit stands, and what follows from that. */
#pragma once

#include "criteria/lot/unit.h"

typedef enum { LOT_OPEN, LOT_ACCEPTED, LOT_REJECTED, LOT_VOID } LotVerdict;

typedef struct {
    const DefectClass *class;
    bool has_aql; /* not a plan of a fixed size */
    Severity severity;
    char *why; /* that severity applies */
    SamplingPlan plan;
    char *remark; /* the plan's */

    /* Its tally, on the first `sample` units drawn. */
    unsigned stage; /* from 0: the one that decided, or is being inspected */
    uint32_t sample;
    uint32_t inspected;
    uint32_t found;
    LotVerdict decision;
    uint32_t counted; /* so far, and how many of those are settled; only of an open lot */
    uint32_t settled;
} LotClass;

typedef enum {
    DISPOSITION_ACCEPT,
    DISPOSITION_RETURN,
    DISPOSITION_SORT,
    DISPOSITION_REWORK,
    DISPOSITION_USE_AS_IS,
} DispositionKind;

typedef struct {
    DispositionKind kind;
    char *reason;
    Stamp stamp;
} Disposition;

typedef struct {
    int64_t id;
    char *uid;
    char *station;
    char *name;
    char *supplier;
    char *purchase_order; /* or NULL */
    char *resubmits;      /* the name of the original lot, or NULL */
    char *seed;
    uint32_t size;
    uint32_t carton_size; /* or 0 */
    bool simulated;
    Spec *spec;
    char *spec_sha256;
    ApprovalSample *approved; /* or NULL */
    SamplingScheme scheme;
    bool common_letter;
    Stamp opened;

    LotClass classes[SPEC_MOST_CLASSES]; /* in the order of the spec's */
    GArray *standings;                   /* in the order of drawing */

    LotVerdict verdict;
    Stamp closed;
    char *void_reason;
    GPtrArray *dispositions; /* the last one stands */
} Lot;

/* How a lot is to be sampled, where that departs from its module file. */
typedef struct {
    SamplingScheme scheme;
    bool common_letter;
    uint32_t fixed_n; /* with fixed_ac, replaces every AQL plan; or 0 */
    uint32_t fixed_ac;
} PlanChoice;

Lot *lot_new(void);
void lot_free(Lot *lot);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Lot, lot_free)

/* Gives each class its plan, under the severity already set in it. */
bool lot_make_plans(Lot *lot, const PlanChoice *choice, GError **error);

/* Brings each class's tally up to date with the standings. */
void lot_tally(Lot *lot);

/* The same without a recount, if standings have only been added since. */
void lot_tally_added(Lot *lot);

/* How many units are to be drawn, as far as is known now. */
uint32_t lot_sample_size(const Lot *lot);

/* On how many units a limit by hand has been measured, and is to be. */
uint32_t lot_pieces_measured(const Lot *lot, const Limit *limit);

/* The verdict that closing would give now. LOT_OPEN sets `error` to what is still lacking. */
LotVerdict lot_outcome(const Lot *lot, GError **error);
bool lot_has_reached_re(const Lot *lot);

const Stage *lot_class_stage(const LotClass *class);
const Standing *lot_standing(const Lot *lot, unsigned index);

/* Supplier names that differ only in letter case or spacing have the same key. */
char *supplier_key(const char *supplier);

const char *lot_verdict_name(LotVerdict verdict);
const char *disposition_name(DispositionKind kind);
const char *disposition_title(DispositionKind kind);
bool disposition_parse(const char *text, DispositionKind *kind, GError **error);
