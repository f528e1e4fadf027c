/* Where in the cartons the units of a lot's sample are. */
#pragma once

#include "criteria/lot/lot.h"
#include "reports/json.h"

typedef struct {
    uint32_t unit;     /* counting through the whole lot, from 1 */
    uint32_t carton;   /* from 1 */
    uint32_t position; /* in its carton, from 1 */
} Pick;

/* An array of Pick for the sample as it stands, in the order in which to test. Each class's and
 * each stage's sample is random by itself, and within those the list runs carton by carton.
 * `carton_size` 0 is one carton. */
GArray *lot_pick_list(const Lot *lot, uint32_t carton_size);

json_t *picks_json(const GArray *picks);
