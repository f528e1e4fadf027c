/* The reliability that a number of tested units shows. All shares are from 0 to 1. */
#pragma once

/* The one-sided lower confidence bound on the share that survives the test (Clopper-Pearson).
 * Without a failure it is the success-run theorem's (1 - confidence) ^ (1 / units). */
double reliability_shown(unsigned units, unsigned failures, double confidence);

/* How many units must pass, with no failure, to show `reliability`. */
unsigned success_run_units(double reliability, double confidence);
