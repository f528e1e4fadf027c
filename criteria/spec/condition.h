/* The conditions of visual rules, written as a datasheet writes them:
 *
 *     0.10 < size <= 0.20
 *     length <= glass_length/8 and depth <= glass_thickness/2
 */
#pragma once

#include "criteria/decimal.h"
#include "criteria/error.h"

typedef enum {
    /* Of one finding. */
    MEASURE_SIZE, /* φ = (length + width) / 2 */
    MEASURE_LENGTH,
    MEASURE_WIDTH,
    MEASURE_DEPTH,
    /* Of a unit's findings together. */
    MEASURE_COUNT,
    MEASURE_DISTANCE, /* between the nearest two */
    MEASURE_SUMMED_LENGTH,
    MEASURE_CLUSTER, /* the most that one circle covers */
    MEASURE_SINGLES, /* groups of touching findings: of one, two, and three or more */
    MEASURE_PAIRS,
    MEASURE_TRIPLES,
} Measure;

typedef enum { RELATION_BELOW, RELATION_UP_TO, RELATION_FROM, RELATION_OVER } Relation;

/* Ordered so that "and" is the least and "or" the greatest. */
typedef enum { TRUTH_NO, TRUTH_UNKNOWN, TRUTH_YES } Truth;

/* A named size of the module, in mm. DECIMAL_NONE where the datasheet lacks it. */
typedef struct {
    const char *name;
    Decimal value;
} Dimension;

typedef struct {
    Measure measure;
    Relation relation;
    Number bound;               /* DECIMAL_NONE while its dimension is unknown */
    const Dimension *dimension; /* where the bound is times / over of one; else NULL */
    uint32_t times;
    uint32_t over;
} Comparison;

enum { CONDITION_MOST_TERMS = 8 };

/* Holds when all of its terms do, so always when it has none. */
typedef struct {
    Comparison terms[CONDITION_MOST_TERMS];
    size_t count;
} Condition;

bool condition_parse(const char *text, const Dimension *dimensions, size_t dimension_count,
                     Condition *condition, GError **error);

/* Whether the comparison holds for a value known to lie from `least` to `most`. */
Truth comparison_holds(const Comparison *comparison, Decimal least, Decimal most);

/* The comparison that holds wherever this one does not. */
Comparison comparison_opposite(const Comparison *comparison);

/* "over 0.30", "up to 0.20 (dot size/2)" */
void comparison_describe(const Comparison *comparison, GString *text);

/* "over 0.10 up to 0.20", "length up to 3.0, width up to 0.03" */
void condition_describe(const Condition *condition, GString *text);

const char *measure_name(Measure measure);
bool measure_is_of_one_finding(Measure measure);
