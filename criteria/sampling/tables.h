/* The standards' tables, laid out as they are printed. Only plan.c reads them. */
#pragma once

#include "criteria/sampling/plan.h"

typedef struct {
    uint32_t largest_lot;
    const char *letters; /* one for each Level, a space apart */
} CodeLetterRow;

/* `cells` holds one cell for each AQL, apart by spaces: "v" or "^" is an arrow to the first plan
 * below or above, "3" is Ac 3 with Re 4, and "1/4" is Ac 1 with Re 4. */
typedef struct {
    char letter;
    uint32_t n;
    const char *cells;
} PlanRow;

/* The row of Table I that holds this lot size. */
const CodeLetterRow *code_letter_row(uint32_t lot_size);

/* The rows of a master table, from letter A down. */
const PlanRow *single_plan_table(Standard standard, Severity severity);

/* The double and the multiple plan that stand in for a single one: "ac/re" for each stage, with
 * "#" where the stage cannot accept. NULL where the table has none. */
typedef struct {
    uint32_t ac;
    uint32_t re;
    const char *stages[2];
} StagedRow;

const StagedRow *staged_row(Severity severity, uint32_t ac, uint32_t re);

/* The size of a zero-acceptance sample, or 0 for the whole lot. AQLs run up to 10. */
uint32_t c0_sample_size(uint32_t lot_size, Aql aql);
