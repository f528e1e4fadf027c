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
 */
bool unit_record_findings(Station *station, const Spec *spec, const Unit *unit,
                          const GArray *findings, const char *source, const char *correction,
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
