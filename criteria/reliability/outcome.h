/* How a run's units, and the run, are judged by the datasheet's criteria.
 *
 * A unit that fails its baseline is unfit: it says nothing of reliability, and is left out. Any
 * other fails by a failed check in the chamber or after recovery, by a visual defect, or by damage
 * from a discharge. Where the sheet sets a share of the initial contrast, that replaces the
 * contrast's own limit, and the optical and timing limits that it does not name go to review. So
 * does a new finding that the visual rules accept. */
#pragma once

#include "criteria/reliability/run.h"

typedef enum {
    OUTCOME_PASS,
    OUTCOME_INCOMPLETE,
    OUTCOME_REVIEW,
    OUTCOME_FAIL,
    OUTCOME_UNFIT,
} Outcome;

/* Adds to `reasons`, an array of Reason, unless that is NULL. */
Outcome specimen_outcome(const Run *run, const Specimen *specimen, GPtrArray *reasons);
const char *outcome_name(Outcome outcome);

unsigned run_count(const Run *run, Outcome outcome);

/* What closing it now would give: RUN_OPEN while a unit is incomplete or under review. */
RunVerdict run_outcome(const Run *run);

/* The lower bound in percent, rounded down; DECIMAL_NONE unless the run passed or failed. */
Decimal run_reliability_percent(const Run *run);
Decimal reliability_percent(unsigned units, unsigned failures, Decimal confidence_percent);

/* Whether it has its checks and a visual record. `unit` may be NULL. */
bool inspection_is_complete(const Run *run, const Unit *unit);
bool specimen_is_fit(const Run *run, const Specimen *specimen);

/* Whether the units have had all that the test asks for. */
bool run_is_exposed(const Run *run);

/* NULL if the unit, which may be NULL, has no such value. */
const Measurement *inspection_value(const Unit *unit, Quantity quantity);

/* The checks in the chamber. */

/* Whether the next is due after so much exposure. The last is due at its end. */
bool interim_is_due(const Run *run, const Specimen *specimen, int64_t exposed_s);

/* Whether it has shorted, so that it must stay off. */
bool specimen_has_tripped(const Specimen *specimen);

/* The datasheet's window for this quantity at that temperature, or NULL. */
const Limit *window_at(const Spec *spec, const char *quantity, Decimal temperature_c);

/* The limits that hold at a temperature. Those that the sheet gives for the room lose their
 * bounds, so that the values are only recorded. Free `items` with g_free. */
Limits limits_at(const Spec *spec, Decimal temperature_c);
