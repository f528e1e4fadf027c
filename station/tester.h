/* Takes one unit through the checks it still needs: measure, judge, store, and only then show. */
#pragma once

#include "criteria/lot/unit.h"
#include "station/checks/bench.h"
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

/* The steps of that, for a caller that keeps the unit powered on a bench of its own. */
bool tester_run_check(const Tester *tester, Bench *bench, const Unit *unit, unsigned attempt,
                      CheckKind kind, GError **error);
bool tester_store_check(const Tester *tester, const Unit *unit, Check *check, GError **error);

/* Records and tests a unit that belongs to no lot, and returns it as stored. */
Unit *tester_run_alone(const Tester *tester, const char *serial, const char *purpose,
                       GError **error);
