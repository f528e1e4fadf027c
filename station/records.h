/* What people record of a lot's units: findings, values measured by hand, rulings, and attempts
 * set aside. Each function is one transaction, so it takes effect whole or not at all. */
#pragma once

#include "station/lots.h"

typedef struct {
    unsigned units;
    unsigned added;
    unsigned known; /* findings that were already on record */
} ImportCount;

/* Adds what is not yet on record, so importing a file again changes nothing. With a `correction`
 * (its reason), the file's findings replace those of the units that it names. */
bool station_import_findings(Station *station, const char *lot, const char *path,
                             const char *correction, ImportCount *count, GError **error);

/* Within a transaction: adds all of `findings`, or with `correction` replaces the unit's by them.
 * A unit's first visual record also takes in what was noted before it. */
bool unit_record_findings(Station *station, const Spec *spec, const Unit *unit,
                          const GArray *findings, const char *source, const char *correction,
                          GError **error);

/* Within a transaction: those that stand, or before the first visual record those noted. */
GArray *unit_findings_so_far(Station *station, const Spec *spec, const Unit *unit);

/* Within a transaction: the work of station_add_finding or, with a `reason`, of
 * station_withdraw_finding. */
bool unit_change_finding(Station *station, const Spec *spec, const Unit *unit,
                         const Finding *finding, const char *source, const char *reason,
                         GError **error);

/* Within a transaction: takes back all that is only noted, for a correction that replaces it. */
void unit_withdraw_noted(Station *station, const Spec *spec, const Unit *unit, const char *reason);

typedef struct {
    const char *lot;
    const char *serial;
    const char *fields[FINDING_FIELDS]; /* see finding_parse */
    const char *source;
} FindingRequest;

/* Until the look at the unit is over, the finding is only noted: stored, but not yet counted. The
 * defect "none" says that the look is over. */
bool station_add_finding(Station *station, const FindingRequest *request, GError **error);

/* Takes back one finding that is exactly like this, as a correction. */
bool station_withdraw_finding(Station *station, const FindingRequest *request, const char *reason,
                              GError **error);

/* Returns the check as it was stored. */
Check *station_measure_by_hand(Station *station, const char *lot, const char *serial,
                               const char *quantity, const char *value, GError **error);

/* `class_name` may be NULL where only one class awaits review. */
bool station_rule_on_review(Station *station, const char *lot, const char *serial,
                            const char *class_name, bool conforms, const char *reason,
                            GError **error);

bool station_set_attempt_aside(Station *station, const char *lot, const char *serial,
                               uint32_t attempt, const char *reason, GError **error);
