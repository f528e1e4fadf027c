/* Claims between programs: a lock on the byte at a record's id, in a file beside the database.
 * Closing the file gives them up, as the system does when a program dies. */
#pragma once

#include "station/station.h"

typedef enum { CLAIMS_ON_UNITS, CLAIMS_ON_RUNS } Claims;

/* A descriptor, or -1. */
int claims_open(const Station *station, Claims claims, GError **error);

/* False if another holds it. */
bool claim_take(int file, int64_t id);
void claim_release(int file, int64_t id);

bool claim_is_held(const Station *station, Claims claims, int64_t id);
