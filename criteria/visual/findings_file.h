/* FINDINGS.csv: a row for each finding. */
#pragma once

#include "criteria/visual/finding.h"

typedef struct {
    char *serial;
    unsigned line;    /* that first names the unit */
    GArray *findings; /* of Finding; empty for a unit with "none" */
} UnitFindings;

/* An array of UnitFindings, in order of first mention. One bad row fails the whole file. */
GPtrArray *findings_read(const Spec *spec, const char *path, const char *encoding, GError **error);
