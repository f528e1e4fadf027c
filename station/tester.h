/* Takes one unit through the checks it still needs: measure, judge, store, and only then show. */
#pragma once

#include "criteria/lot/unit.h"
#include "station/operator.h"
#include "station/rig.h"

typedef struct {
    Station *station;
    Rig *rig;
    const Spec *spec;
    const ApprovalSample *approved; /* or NULL */
    const Operator *operator;
    int64_t lot_id; /* which must stay open; or 0 */
    bool looks;     /* show the patterns, if the unit has no visual record yet */
} Tester;

/* Whatever happens, the unit is left unpowered. */
bool tester_run(const Tester *tester, const Unit *unit, unsigned attempt, GError **error);

/* Records and tests a unit that belongs to no lot, and returns it as stored. */
Unit *tester_run_alone(const Tester *tester, const char *serial, const char *purpose,
                       GError **error);
