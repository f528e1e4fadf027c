/* One thing that an operator saw on a unit. */
#pragma once

#include "criteria/spec/spec.h"

typedef enum { POWER_UNSTATED, POWER_OFF, POWER_ON } Power;

enum { UNIT_MOST_FINDINGS = 500 };

/* Sizes and positions are in mm, DECIMAL_NONE where not given. */
typedef struct {
    const Defect *defect;
    unsigned zone; /* an index into the spec's zones */
    Power power;
    Decimal length;
    Decimal width;
    Decimal depth;
    Decimal x; /* from the top left corner of the viewing area */
    Decimal y;
} Finding;

typedef enum {
    FIELD_DEFECT,
    FIELD_ZONE,
    FIELD_LENGTH,
    FIELD_WIDTH,
    FIELD_DEPTH,
    FIELD_X,
    FIELD_Y,
    FIELD_POWER,
    FINDING_FIELDS
} FindingField;

/* From text as people type it, "" for what is not given. "none" gives a NULL defect. Refuses a
 * finding that the spec could not judge. */
bool finding_parse(const Spec *spec, const char *const fields[FINDING_FIELDS], Finding *finding,
                   GError **error);

/* The table that judges it; NULL for a defect that is never allowed. */
const SizeTable *finding_table(const Finding *finding);

/* One of the measures of a single finding; DECIMAL_NONE if not given. */
Decimal finding_measure(const Finding *finding, Measure measure);

/* A total order, in which only identical findings are equal. */
int finding_compare(const void *one, const void *other);

/* "spot φ 0.305 mm", "line 3.00 × 0.03 mm" */
void finding_describe(const Finding *finding, GString *text);

/* "on", "off" or NULL. */
const char *power_name(Power power);

/* An array of Finding on one line, or "none". */
char *findings_text(const GArray *findings);
