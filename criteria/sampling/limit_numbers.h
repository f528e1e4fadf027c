/* MIL-STD-105E Table VIII, the limit numbers for reduced inspection, from the site's own copy:
 * a sheet of units_from, units_to, aql and limit, where the limit "*" means too few units. */
#pragma once

#include "criteria/sampling/switching.h"

/* `lots` are the accepted lots of the present run, newest first. The last ten count, or as many
 * more as it takes to reach a limit number. Returns the sum in words, to go on the record. */
char *limit_numbers_check(const char *path, const char *encoding, Aql aql,
                          const SwitchingEvent *lots, size_t count, GError **error);
