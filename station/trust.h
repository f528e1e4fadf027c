/* Trust in the measurement: calibration, the approval sample, and the golden-unit check. */
#pragma once

#include "criteria/lot/lot.h"
#include "station/operator.h"
#include "station/rig.h"

/* Within a transaction: why this rig is not fit for real units, or NULL. */
char *rig_distrust(Db *db, const Rig *rig, const Spec *spec);

/* Refuses a real lot while a calibration is overdue or the golden unit has drifted, unless that is
 * waived for the lot. `advice` is set to what is worth a warning. */
bool station_trust_rig(Station *station, const Rig *rig, const Lot *lot, char **advice,
                       GError **error);

bool station_waive_calibration(Station *station, const char *lot, const char *reason,
                               GError **error);

/* As typed. Give `factor`, or the `reference` value with the `reading` that the station took. */
typedef struct {
    const char *channel;
    const char *factor;
    const char *reference;
    const char *reading;
    const char *due;
    const char *note;
} CalibrationRequest;

/* For whichever device reads that channel on this rig. */
bool station_calibrate(Station *station, const Rig *rig, const CalibrationRequest *request,
                       GError **error);

/* Tests a unit and, if all is measured and nothing fails, makes it the module's approval sample. */
ApprovalSample *station_approve_sample(Station *station, Rig *rig, const Spec *spec,
                                       const char *serial, const Operator *operator,
                                       GError ** error);

ApprovalSample *station_approval_sample(Station *station, const Spec *spec, bool simulated,
                                        GError **error);

/* Tests the approval sample again. `drift` is set to what has moved, or stays NULL. */
bool station_check_golden_unit(Station *station, Rig *rig, const Spec *spec,
                               const Operator *operator, char ** drift, GError **error);
