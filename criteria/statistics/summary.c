#include "criteria/statistics/summary.h"

#include "criteria/statistics/sample.h"

#include <string.h>

static void defect_count_clear(void *data)
{
    g_free(((DefectCount *)data)->defect);
}

GArray *defect_counts_new(void)
{
    GArray *counts = g_array_new(FALSE, FALSE, sizeof(DefectCount));
    g_array_set_clear_func(counts, defect_count_clear);
    return counts;
}

void defect_counts_add(GArray *counts, const char *defect, uint32_t units)
{
    for (unsigned i = 0; i < counts->len; i++) {
        DefectCount *count = &g_array_index(counts, DefectCount, i);
        if (g_str_equal(count->defect, defect)) {
            count->units += units;
            return;
        }
    }
    g_array_append_vals(counts, &(DefectCount){g_strdup(defect), units}, 1);
}

/* Counts the unit once for each kind of defect that makes it nonconforming. */
static void defect_counts_add_unit(GArray *counts, const Spec *spec, const Unit *unit)
{
    g_autoptr(GPtrArray) reasons = unit_reasons(spec, unit);
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (unsigned i = 0; i < reasons->len; i++) {
        const Reason *reason = reasons->pdata[i];
        if (reason->result == RESULT_FAIL && g_hash_table_add(seen, reason->subject))
            defect_counts_add(counts, reason->subject, 1);
    }
}

static int by_rank(const void *first, const void *second)
{
    const DefectCount *one = first;
    const DefectCount *other = second;
    if (one->units != other->units)
        return one->units > other->units ? -1 : 1;
    return strcmp(one->defect, other->defect);
}

void defect_counts_rank(GArray *counts)
{
    g_array_sort(counts, by_rank);
}

static void quantity_level_clear(void *data)
{
    QuantityLevel *level = data;
    g_free(level->quantity);
    g_free(level->title);
    g_free(level->unit);
}

GArray *quantity_levels_new(void)
{
    GArray *levels = g_array_new(FALSE, FALSE, sizeof(QuantityLevel));
    g_array_set_clear_func(levels, quantity_level_clear);
    return levels;
}

LotSummary *lot_summary_new(void)
{
    LotSummary *summary = g_new0(LotSummary, 1);
    summary->defects = defect_counts_new();
    summary->levels = quantity_levels_new();
    summary->values = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    return summary;
}

void lot_summary_free(LotSummary *summary)
{
    g_array_unref(summary->defects);
    g_array_unref(summary->levels);
    g_ptr_array_unref(summary->values);
    g_free(summary);
}

static GArray *values_of(LotSummary *summary, const Measurement *m)
{
    for (unsigned i = 0; i < summary->levels->len; i++)
        if (g_str_equal(g_array_index(summary->levels, QuantityLevel, i).quantity, m->quantity))
            return summary->values->pdata[i];
    QuantityLevel level = {g_strdup(m->quantity), g_strdup(m->title), g_strdup(m->unit), m->places,
                           .min = m->min,         .max = m->max};
    GArray *values = g_array_new(FALSE, FALSE, sizeof(Decimal));
    g_array_append_val(summary->levels, level);
    g_ptr_array_add(summary->values, values);
    return values;
}

void lot_summary_add(LotSummary *summary, const Spec *spec, const Unit *unit)
{
    Standing standing = unit_standing(spec, unit);
    summary->inspected += standing.nonconforming || standing_is_settled(&standing);
    summary->defective += standing.nonconforming != 0;
    defect_counts_add_unit(summary->defects, spec, unit);
    for (unsigned i = 0; i < unit->checks->len; i++) {
        const Check *check = unit->checks->pdata[i];
        if (check != unit_check(unit, check->name))
            continue;
        for (unsigned m = 0; m < check->measurements->len; m++) {
            const Measurement *measurement = check->measurements->pdata[m];
            if (measurement->value != DECIMAL_NONE)
                g_array_append_val(values_of(summary, measurement), measurement->value);
        }
    }
}

void lot_summary_conclude(LotSummary *summary)
{
    defect_counts_rank(summary->defects);
    for (unsigned i = 0; i < summary->levels->len; i++) {
        QuantityLevel *level = &g_array_index(summary->levels, QuantityLevel, i);
        const GArray *values = summary->values->pdata[i];
        SampleStatistics sample = sample_statistics((void *)values->data, values->len);
        int places = MIN(level->places + 2, DECIMAL_PLACES);
        level->count = values->len;
        level->least = sample.least;
        level->most = sample.most;
        level->median = decimal_round(sample.median, places);
        level->spread = decimal_round(sample.spread, places);
    }
    g_ptr_array_set_size(summary->values, 0);
}
