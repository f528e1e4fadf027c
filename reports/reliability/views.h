/* Reliability plans and runs as tables, the same on the terminal and on paper. */
#pragma once

#include "db/reliability/runs.h"
#include "reports/table.h"

/* From an array of RunEntry. A table without rows is not drawn. */
Table *runs_table(const GPtrArray *entries);

/* A module's table. `only` may be NULL. */
Table *reliability_plan_table(const Spec *spec, const ReliabilityTest *only);

Table *run_facts_table(const Run *run);
Table *run_time_table(const Run *run);

/* Excursions, gaps and time without power, one by one. */
Table *run_lapses_table(const Run *run);
Table *run_journal_table(const Run *run);
