/* What the pages need of a record beyond reports/json.h. */
#pragma once

#include "reports/json.h"
#include "station/station.h"

/* What it takes to draw a module and to enter its findings. */
json_t *module_view(const Spec *spec);

/* {verdict, reasons}, each reason in its parts. */
json_t *judgement_view(const Spec *spec, const GArray *findings);

/* lot_json, with how far it has come and what it `needs`. */
json_t *lot_view(const Lot *lot);

/* Within a transaction: unit_json with its history, photos, and findings so far. */
json_t *unit_view(Station *station, const Spec *spec, const Unit *unit);

/* A line of a lot's list of units. */
json_t *unit_line(const Spec *spec, const Unit *unit);
