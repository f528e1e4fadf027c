/* Looking at reliability runs. Nothing here changes one. */
#pragma once

#include "db/reliability/runs.h"
#include "station/station.h"

#include <jansson.h>

/* An array of RunEntry, newest first: of one lot or, with NULL, all. */
GPtrArray *station_list_runs(Station *station, const char *lot, GError **error);

Run *station_run(Station *station, const char *name, GError **error);

/* The run as it stands, with `driven`, and with `samples` for a chart unless `most_samples` is 0.
 */
json_t *station_run_json(Station *station, const char *name, unsigned most_samples, GError **error);

/* `paper` is as in station/printing.h. */
GBytes *station_run_report(Station *station, const char *name, const char *paper, GError **error);

bool clocks_read(Clocks *clocks, GError **error);

/* A virtual clock, and that of a closed run, stands where it was left. */
bool run_now(const Run *run, Moment *now, GError **error);

/* One program at a time drives a run. Returns a descriptor that holds the claim until it is
 * closed or the program dies; or -1. */
int run_claim(const Station *station, const Run *run, GError **error);
bool run_is_driven(const Station *station, const Run *run);
