/* A reliability test, and how far its run has come, in words. */
#pragma once

#include "criteria/reliability/run.h"

/* "80 °C for 48 h, unpowered" */
char *test_conditions_text(const ReliabilityTest *test);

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
