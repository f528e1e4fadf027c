/* The way to a run's chamber: one of the station file's, or a simulated one that follows the run's
 * clock. A link that has failed connects afresh the next time that it is used. */
#pragma once

#include "criteria/reliability/run.h"
#include "station/simulator.h"
#include "station/site.h"
#include "station/station.h"

typedef struct {
    Site *site;
    Simulator *simulator;
    ChamberSetup setup;
    Chamber *chamber; /* NULL while it is not connected */
} ChamberLink;

/* Does not connect yet. Refuses a chamber that cannot do the run's test. */
ChamberLink *chamber_link_new(const Station *station, const Run *run, GError **error);
void chamber_link_free(ChamberLink *link);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ChamberLink, chamber_link_free)

/* Call before each use. It fails only if the simulator has died. */
bool chamber_link_tell_time(ChamberLink *link, int64_t at_s, GError **error);

/* Each tries twice. `humidity_rh` may be DECIMAL_NONE. */
bool chamber_link_read(ChamberLink *link, ChamberReading *reading, GError **error);
bool chamber_link_set(ChamberLink *link, Decimal temperature_c, Decimal humidity_rh,
                      GError **error);

/* The file in which the run's simulated chamber keeps its state; NULL if it has none. */
char *simulated_chamber_path(const Station *station, const Run *run);

/* Removes that file, if the run is closed. */
void simulated_chamber_forget(const Station *station, const Run *run);
