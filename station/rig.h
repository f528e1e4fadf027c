/* A fixture with the instruments that are wired to it, connected and calibrated. */
#pragma once

#include "db/calibration.h"
#include "station/simulator.h"
#include "station/site.h"
#include "station/station.h"

typedef struct {
    Meters meters; /* holds the fixture */
    Simulator *simulator;
    Site *site;
    GPtrArray *instruments;
    const char *instrument_name[CHANNELS];
    GPtrArray *records; /* of MeterRecord, for each channel that can be read */
    int64_t session_id; /* 0 until the first check is stored */
} Rig;

/* `target` is a port, "id:SERIAL", "sim" or "sim:FAULTS.csv". `spec` is what "sim" simulates. */
Rig *rig_open(Station *station, const char *target, const Spec *spec, GError **error);
void rig_close(Rig *rig);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Rig, rig_close)

/* The name under which a channel's calibration is kept. */
const char *rig_device(const Rig *rig, Channel channel);
bool rig_load_calibrations(Rig *rig, Station *station, GError **error);

/* After a fault of the link: waits for the same fixture to answer again, on any port. */
bool rig_reconnect(Rig *rig, GError **error);

/* Within a transaction: the id of the rig's record, which this adds if `session_id` is still 0.
 * The caller sets `session_id` once the transaction has succeeded. */
int64_t rig_session(Rig *rig, Db *db);

/* The channels that testing `spec` reads and whose calibration is overdue, in words; or NULL. */
char *rig_overdue(const Rig *rig, const Spec *spec);
