/* Reliability runs as JSON. docs/reliability.md lists the fields. */
#pragma once

#include "db/reliability/runs.h"
#include "reports/json.h"

/* An array, from an array of RunEntry. */
json_t *runs_json(const GPtrArray *entries);

/* A module's table, or `only` one row, and what so many units without a failure would show. */
json_t *reliability_plan_json(const Spec *spec, const ReliabilityTest *only, unsigned units,
                              Decimal confidence_percent);

/* Without its samples. */
json_t *run_json(const Run *run, const Moment *now);

/* An array of about `most` samples at most, thinned so that no peak or gap is lost. */
json_t *run_samples_json(const Run *run, unsigned most);
