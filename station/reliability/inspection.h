/* The baseline and the final inspection of a run's units. For the files of this folder. */
#pragma once

#include "station/reliability/ledger.h"
#include "station/rig.h"

/* Does what the inspection that is due still needs, and moves the run on if that completes it. */
bool inspect_specimens(Ledger *ledger, GError **error);

/* The pace's findings, for the inspection that is due. */
bool import_specimen_findings(Ledger *ledger, GError **error);

/* Adds the unit that takes an inspection's records, and returns it as stored. */
Unit *begin_inspection(Ledger *ledger, const Specimen *specimen, InspectionStage stage,
                       GError **error);
Unit *reread_inspection(Ledger *ledger, const Unit *unit, GError **error);

/* The fixture that the specimen belongs on, on whichever port it is now; or `instead`. */
Rig *specimen_rig(Ledger *ledger, const Specimen *specimen, const char *instead, GError **error);

/* Refuses a simulated fixture for a real run, a real one for a simulated run, and one that cannot
 * drive the module. */
Rig *run_rig(Station *station, const Run *run, const char *target, GError **error);
