/* Units as tables and sentences, the same on the terminal and on paper. */
#pragma once

#include "criteria/lot/lot.h"
#include "reports/table.h"

/* What is wrong with units, or awaits review: add each unit in turn. */
Table *nonconforming_table_new(void);
void nonconforming_table_add(Table *table, const Lot *lot, const Unit *unit);

/* Retests, attempts set aside, corrections, rulings and faults of the station. */
Table *interventions_table_new(void);
void interventions_table_add(Table *table, const Unit *unit);

/* "timing (Rise time: this station cannot measure it); a visual record" */
char *unit_lacks_text(const Unit *unit);

/* Every measurement of every attempt. */
Table *unit_measurements_table(const Unit *unit);

/* The findings that stand, with their zones and positions. */
Table *unit_findings_table(const Spec *spec, const Unit *unit);

/* The same on one line, or "none". NULL without a unit or a visual record. */
char *unit_findings_text(const Unit *unit);
