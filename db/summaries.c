#include "db/summaries.h"

#include "db/history.h"
#include "db/sql.h"
#include "db/units.h"

static void add_states_after(Db *db, const Lot *lot)
{
    for (size_t i = 0; i < lot->spec->class_count; i++) {
        HistoryKey key = {.supplier = lot->supplier,
                          .part = lot->spec->part,
                          .class_name = lot->classes[i].class->name,
                          .simulated = lot->simulated};
        SwitchingState state = db_switching_after_closure(db, &key, lot->id);
        if (!lot->classes[i].has_aql)
            continue;
        db_run(db, "INSERT INTO closure_switching VALUES (?, ?, ?, ?)",
               ARGS(v_int(lot->id), v_text(key.class_name),
                    v_text(state.discontinued ? "discontinued" : severity_name(state.severity)),
                    v_text(state.why)));
    }
}

void db_add_summary(Db *db, const Lot *lot)
{
    g_autoptr(LotSummary) summary = lot_summary_new();
    for (unsigned i = 0; i < lot->standings->len; i++) {
        const Standing *standing = lot_standing(lot, i);
        g_autoptr(Unit) unit = db_unit(db, lot->spec, standing->id);
        lot_summary_add(summary, lot->spec, unit);
        db_run(db, "INSERT INTO closure_unit VALUES (?, ?)",
               ARGS(v_int(standing->id), v_text(verdict_name(standing->verdict))));
    }
    lot_summary_conclude(summary);
    db_run(db, "INSERT INTO closure_tally VALUES (?, ?, ?)",
           ARGS(v_int(lot->id), v_int(summary->inspected), v_int(summary->defective)));
    for (unsigned i = 0; i < summary->defects->len; i++) {
        const DefectCount *count = &g_array_index(summary->defects, DefectCount, i);
        db_run(db, "INSERT INTO closure_defect VALUES (?, ?, ?)",
               ARGS(v_int(lot->id), v_text(count->defect), v_int(count->units)));
    }
    for (unsigned i = 0; i < summary->levels->len; i++) {
        const QuantityLevel *l = &g_array_index(summary->levels, QuantityLevel, i);
        db_run(db, "INSERT INTO closure_level VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
               ARGS(v_int(lot->id), v_int(i + 1), v_text(l->quantity), v_text(l->title),
                    v_text(l->unit), v_int(l->places), v_decimal(l->min), v_decimal(l->max),
                    v_int(l->count), v_int(l->least), v_int(l->median), v_int(l->most),
                    v_int(l->spread)));
    }
    add_states_after(db, lot);
}

static void past_lot_free(void *data)
{
    PastLot *lot = data;
    g_free(lot->name);
    g_free(lot->supplier);
    g_free(lot->supplier_key);
    g_free(lot->part);
    g_free(lot->date);
    g_free(lot);
}

#define PAST_LOTS                                                                                  \
    "SELECT lot.id, name, supplier, supplier_key, part, substr(lot.created_at, 1, 10), size, "     \
    "verdict = 'accepted', resubmits_id IS NOT NULL, inspected, defective FROM lot "               \
    "JOIN closure ON closure.lot_id = lot.id JOIN closure_tally t ON t.lot_id = lot.id "           \
    "WHERE verdict != 'void' "

static GPtrArray *read_past_lots(Db *db, const char *sql, const Value *args)
{
    GPtrArray *lots = g_ptr_array_new_with_free_func(past_lot_free);
    g_auto(Rows) rows = db_query(db, sql, args);
    while (rows_next(&rows)) {
        PastLot *lot = g_new(PastLot, 1);
        lot->id = row_int(&rows);
        lot->name = row_text(&rows);
        lot->supplier = row_text(&rows);
        lot->supplier_key = row_text(&rows);
        lot->part = row_text(&rows);
        lot->date = row_text(&rows);
        lot->size = row_count(&rows);
        lot->accepted = row_int(&rows);
        lot->resubmitted = row_int(&rows);
        lot->inspected = row_count(&rows);
        lot->defective = row_count(&rows);
        g_ptr_array_add(lots, lot);
    }
    return lots;
}

GPtrArray *db_past_lots(Db *db, const LotFilter *filter)
{
    g_autofree char *key = filter->supplier ? supplier_key(filter->supplier) : NULL;
    return read_past_lots(db,
                          PAST_LOTS "AND resubmits_id IS NULL AND simulated = ?1 "
                                    "AND coalesce(supplier_key = ?2, 1) AND coalesce(part = ?3, 1) "
                                    "AND coalesce(date(lot.created_at) >= ?4, 1) "
                                    "AND coalesce(date(lot.created_at) <= ?5, 1) "
                                    "ORDER BY supplier_key, part, lot.id",
                          ARGS(v_int(filter->only_simulated), v_text(key), v_text(filter->part),
                               v_text(filter->from), v_text(filter->to)));
}

GPtrArray *db_recent_lots(Db *db, const Lot *lot, unsigned most)
{
    g_autofree char *key = supplier_key(lot->supplier);
    return read_past_lots(
        db,
        "SELECT * FROM (" PAST_LOTS "AND supplier_key = ?1 AND part = ?2 AND simulated = ?3 "
        "AND coalesce(closure.id <= (SELECT id FROM closure WHERE lot_id = ?4), 1) "
        "ORDER BY lot.id DESC LIMIT ?5) ORDER BY 1",
        ARGS(v_text(key), v_text(lot->spec->part), v_int(lot->simulated), v_int(lot->id),
             v_int(most)));
}

void db_count_defects(Db *db, int64_t lot_id, GArray *counts)
{
    g_auto(Rows) rows = db_query(db, "SELECT units, defect FROM closure_defect WHERE lot_id = ?",
                                 ARGS(v_int(lot_id)));
    while (rows_next(&rows)) {
        uint32_t units = row_count(&rows);
        defect_counts_add(counts, row_peek(&rows), units);
    }
}

GArray *db_levels(Db *db, int64_t lot_id)
{
    GArray *levels = quantity_levels_new();
    g_auto(Rows) rows =
        db_query(db,
                 "SELECT quantity, title, unit, places, min, max, count, least, median, most, "
                 "spread FROM closure_level WHERE lot_id = ? ORDER BY position",
                 ARGS(v_int(lot_id)));
    while (rows_next(&rows)) {
        QuantityLevel level;
        level.quantity = row_text(&rows);
        level.title = row_text(&rows);
        level.unit = row_text(&rows);
        level.places = (int)row_int(&rows);
        level.min = row_decimal(&rows);
        level.max = row_decimal(&rows);
        level.count = row_count(&rows);
        level.least = row_int(&rows);
        level.median = row_int(&rows);
        level.most = row_int(&rows);
        level.spread = row_int(&rows);
        g_array_append_val(levels, level);
    }
    return levels;
}

static void state_after_free(void *data)
{
    StateAfter *after = data;
    g_free(after->class_name);
    g_free(after->state);
    g_free(after->why);
    g_free(after);
}

GPtrArray *db_states_after(Db *db, int64_t lot_id)
{
    GPtrArray *states = g_ptr_array_new_with_free_func(state_after_free);
    g_auto(Rows) rows = db_query(
        db, "SELECT class, state, why FROM closure_switching WHERE lot_id = ? ORDER BY class",
        ARGS(v_int(lot_id)));
    while (rows_next(&rows)) {
        StateAfter *after = g_new(StateAfter, 1);
        after->class_name = row_text(&rows);
        after->state = row_text(&rows);
        after->why = row_text(&rows);
        g_ptr_array_add(states, after);
    }
    return states;
}
