/* A reliability run as tables and sentences, the same on the terminal and on paper. */
#pragma once

#include "db/reliability/runs.h"
#include "reports/table.h"

/* From an array of RunEntry. A table without rows is not drawn. */
Table *runs_table(const GPtrArray *entries);

/* "80 °C for 48 h, unpowered" */
char *test_conditions_text(const ReliabilityTest *test);

/* A module's table. `only` may be NULL. */
Table *reliability_plan_table(const Spec *spec, const ReliabilityTest *only);

/* What a unit must meet afterwards. */
char *reliability_criteria_text(const Spec *spec);

/* "hot_operation at 80 °C goes beyond …", or NULL for a test within the ratings. */
char *beyond_rating_text(const Spec *spec, const ReliabilityTest *test);

/* "31 h 10 min of 48 h", "4 of 10 cycles" */
char *run_progress_text(const Run *run);

/* Why the run has its verdict, or what it waits for. */
char *run_sentence(const Run *run, const Moment *now);

/* What so many units show. NULL unless the run passed or failed. */
char *run_reliability_text(const Run *run);

/* Its name, verdict and both of these, as one line. */
char *run_headline(const Run *run, const Moment *now);

Table *run_facts_table(const Run *run);
Table *run_time_table(const Run *run);

/* Excursions, gaps and time without power, one by one. */
Table *run_lapses_table(const Run *run);
Table *run_units_table(const Run *run);

/* Before and after, with the change. */
Table *run_drift_table(const Run *run);
Table *run_interims_table(const Run *run);
Table *run_discharges_table(const Run *run);
Table *run_journal_table(const Run *run);

/* In percent of `before`; DECIMAL_NONE if either is NULL, or `before` is zero. */
Decimal drift_percent(const Measurement *before, const Measurement *after);
