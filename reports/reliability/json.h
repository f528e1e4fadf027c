/* Reliability runs as JSON. docs/reliability.md lists the fields. */
#pragma once

#include "db/reliability/runs.h"
#include "reports/json.h"

/* An array, from an array of RunEntry. */
json_t *runs_json(const GPtrArray *entries);

/* One row of a module's table. */
json_t *reliability_test_json(const Spec *spec, const ReliabilityTest *test);

/* Without its samples. */
json_t *run_json(const Run *run, const Moment *now);

/* An array of about `most` samples at most, thinned so that no peak or gap is lost. */
json_t *run_samples_json(const Run *run, unsigned most);
