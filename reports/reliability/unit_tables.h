/* What became of the units of a reliability run. */
#pragma once

#include "criteria/reliability/run.h"
#include "reports/table.h"

Table *run_units_table(const Run *run);

/* Before and after, with the change. */
Table *run_drift_table(const Run *run);
Table *run_interims_table(const Run *run);
Table *run_discharges_table(const Run *run);

/* In percent of `before`; DECIMAL_NONE if either is NULL, or `before` is zero. */
Decimal drift_percent(const Measurement *before, const Measurement *after);
