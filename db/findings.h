/* The columns of a finding, which two tables have. Only db/ includes this. */
#pragma once

#include "criteria/visual/finding.h"
#include "db/sql.h"

#define FINDING_VALUES(spec, f)                                                                    \
    v_text((f)->defect->name), v_text((spec)->visual.zones[(f)->zone].name),                       \
        v_text(power_name((f)->power)), v_decimal((f)->length), v_decimal((f)->width),             \
        v_decimal((f)->depth), v_decimal((f)->x), v_decimal((f)->y)

#define SELECT_FINDINGS                                                                            \
    "SELECT defect, zone, CASE power WHEN 'off' THEN 1 WHEN 'on' THEN 2 END, length, width, "      \
    "depth, x, y "

/* An array of Finding, from a query that begins with SELECT_FINDINGS and takes one id. */
GArray *db_query_findings(Db *db, const Spec *spec, const char *sql, int64_t id);
