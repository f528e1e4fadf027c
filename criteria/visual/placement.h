/* Finds the row of its size table that takes a finding. */
#pragma once

#include "criteria/visual/finding.h"

typedef enum {
    PLACED_FORBIDDEN, /* a defect that is never allowed */
    PLACED_OUTSIDE,   /* in a zone where its table does not apply */
    PLACED_IN_ROW,
    PLACED_UNSURE, /* whether `row` fits depends on an unknown dimension */
    PLACED_NOWHERE,
} PlacementKind;

typedef struct {
    const Finding *finding;
    PlacementKind kind;
    const SizeTable *table;
    const TableRow *row;
    const Condition *band;  /* the alternative of `row` that fits, or may */
    const TableRow *handed; /* the row that sent it on to `table`, if any */
} Placement;

Placement finding_place(const Finding *finding);

Truth term_holds(const Comparison *term, const Finding *finding);

/* For a finding placed nowhere: the counted band that comes closest to taking it, or NULL. */
const Condition *nearest_band(const Placement *placement);
