#include "station/pick_list.h"

#include "criteria/sampling/pick.h"

#include <stdlib.h>

static int ascending(const void *one, const void *other)
{
    uint32_t a = *(const uint32_t *)one;
    uint32_t b = *(const uint32_t *)other;
    return (a > b) - (a < b);
}

/* The next count of units at which some class is judged. */
static uint32_t next_boundary(const Lot *lot, uint32_t after)
{
    uint32_t next = UINT32_MAX;
    for (size_t i = 0; i < lot->spec->class_count; i++) {
        const SamplingPlan *plan = &lot->classes[i].plan;
        for (unsigned stage = 0; stage < plan->stage_count; stage++)
            if (plan_drawn_by(plan, stage, lot->size) > after)
                next = MIN(next, plan_drawn_by(plan, stage, lot->size));
    }
    return next;
}

GArray *lot_pick_list(const Lot *lot, uint32_t carton_size)
{
    g_autoptr(GArray) units = pick_units(lot->seed, lot->size, lot_sample_size(lot));
    for (uint32_t from = 0, to; from < units->len; from = to) {
        to = MIN(next_boundary(lot, from), units->len);
        qsort(&g_array_index(units, uint32_t, from), to - from, sizeof(uint32_t), ascending);
    }
    uint32_t per_carton = carton_size > 0 ? carton_size : lot->size;
    GArray *picks = g_array_new(FALSE, FALSE, sizeof(Pick));
    for (unsigned i = 0; i < units->len; i++) {
        uint32_t index = g_array_index(units, uint32_t, i);
        Pick pick = {index + 1, index / per_carton + 1, index % per_carton + 1};
        g_array_append_val(picks, pick);
    }
    return picks;
}

json_t *picks_json(const GArray *picks)
{
    json_t *list = json_array();
    for (unsigned i = 0; i < picks->len; i++) {
        const Pick *pick = &g_array_index(picks, Pick, i);
        json_array_append_new(list, json_pack("{s:I, s:I, s:I}", "unit", (json_int_t)pick->unit,
                                              "carton", (json_int_t)pick->carton, "position",
                                              (json_int_t)pick->position));
    }
    return list;
}
