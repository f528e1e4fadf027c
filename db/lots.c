#include "db/lots.h"

#include "db/photos.h"
#include "db/sql.h"
#include "db/summaries.h"
#include "db/units.h"

static LotVerdict verdict_named(const char *name)
{
    for (LotVerdict verdict = LOT_ACCEPTED; verdict <= LOT_VOID; verdict++)
        if (g_strcmp0(name, lot_verdict_name(verdict)) == 0)
            return verdict;
    return LOT_OPEN;
}

int64_t db_add_spec(Db *db, const Spec *spec)
{
    g_autofree char *yaml = spec_snapshot(spec);
    g_autofree char *sha256 = g_compute_checksum_for_string(G_CHECKSUM_SHA256, yaml, -1);
    db_run(db, "INSERT OR IGNORE INTO spec (sha256, yaml) VALUES (?, ?)",
           ARGS(v_text(sha256), v_text(yaml)));
    return db_int(db, "SELECT id FROM spec WHERE sha256 = ?", ARGS(v_text(sha256)));
}

Spec *db_spec(Db *db, int64_t id)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *yaml = db_text(db, "SELECT yaml FROM spec WHERE id = ?", ARGS(v_int(id)));
    Spec *spec = spec_from_snapshot(yaml ? yaml : "", &error);
    if (!spec)
        db_fail(db, "%s", error->message);
    return spec;
}

static void add_class(Db *db, int64_t lot_id, const LotClass *class)
{
    const SamplingPlan *plan = &class->plan;
    const char code_letter[] = {plan->code_letter, '\0'};
    const char plan_letter[] = {plan->plan_letter, '\0'};
    db_run(db, "INSERT INTO lot_class VALUES (?, ?, ?, ?, ?, nullif(?, ''), nullif(?, ''), ?)",
           ARGS(v_int(lot_id), v_text(class->class->name),
                v_text(class->has_aql ? aql_name(class->class->aql) : NULL),
                v_text(severity_name(class->severity)), v_text(class->why), v_text(code_letter),
                v_text(plan_letter), v_text(class->remark)));
    for (unsigned i = 0; i < plan->stage_count; i++)
        db_run(db, "INSERT INTO plan_stage VALUES (?, ?, ?, ?, ?, ?)",
               ARGS(v_int(lot_id), v_text(class->class->name), v_int(i + 1),
                    v_int(plan->stages[i].n), v_int(plan->stages[i].ac),
                    v_int(plan->stages[i].re)));
}

int64_t db_add_lot(Db *db, const Lot *lot, int64_t original_id)
{
    g_autofree char *key = supplier_key(lot->supplier);
    int64_t spec_id = db_add_spec(db, lot->spec);
    int64_t id = db_run(
        db,
        "INSERT INTO lot (name, part, spec_id, supplier, supplier_key, purchase_order, size, "
        "carton_size, seed, simulated, resubmits_id, approval_sample_id, standard, level, "
        "plan_type, "
        "common_letter, " STAMP
        ") VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, " STAMP_NOW ")",
        ARGS(v_text(lot->name), v_text(lot->spec->part), v_int(spec_id), v_text(lot->supplier),
             v_text(key), v_text(lot->purchase_order), v_int(lot->size), v_int(lot->carton_size),
             v_text(lot->seed), v_int(lot->simulated), v_id(original_id),
             v_id(lot->approved ? lot->approved->id : 0),
             v_text(standard_name(lot->scheme.standard)), v_text(level_name(lot->scheme.level)),
             v_text(plan_type_name(lot->scheme.type)), v_int(lot->common_letter)));
    for (size_t i = 0; i < lot->spec->class_count; i++)
        add_class(db, id, &lot->classes[i]);
    return id;
}

int64_t db_find_lot(Db *db, const char *name)
{
    return db_int(db, "SELECT id FROM lot WHERE name = ?", ARGS(v_text(name)));
}

static bool load_head(Db *db, Lot *lot)
{
    g_auto(Rows) row = db_query(
        db,
        "SELECT l.spec_id, sha256, l.uid, l.station, l.name, l.supplier, l.purchase_order, "
        "original.name, l.seed, l.size, l.carton_size, l.simulated, l.approval_sample_id, "
        "l.standard, "
        "l.level, l.plan_type, l.common_letter, l.operator, l.created_at, "
        "verdict, reason, closure.operator, closure.created_at "
        "FROM lot l JOIN spec ON spec.id = l.spec_id LEFT JOIN lot original ON original.id = "
        "l.resubmits_id "
        "LEFT JOIN closure ON closure.lot_id = l.id WHERE l.id = ?",
        ARGS(v_int(lot->id)));
    if (!rows_next(&row))
        return false;
    lot->spec = db_spec(db, row_int(&row));
    lot->spec_sha256 = row_text(&row);
    lot->uid = row_text(&row);
    lot->station = row_text(&row);
    lot->name = row_text(&row);
    lot->supplier = row_text(&row);
    lot->purchase_order = row_text(&row);
    lot->resubmits = row_text(&row);
    lot->seed = row_text(&row);
    lot->size = row_count(&row);
    lot->carton_size = row_count(&row);
    lot->simulated = row_int(&row);
    lot->approved = db_approval_sample(db, row_int(&row));
    standard_parse(row_peek(&row), &lot->scheme.standard, NULL);
    level_parse(row_peek(&row), &lot->scheme.level, NULL);
    plan_type_parse(row_peek(&row), &lot->scheme.type, NULL);
    lot->common_letter = row_int(&row);
    lot->opened = row_stamp(&row);
    lot->verdict = verdict_named(row_peek(&row));
    lot->void_reason = row_text(&row);
    lot->closed = row_stamp(&row);
    return lot->spec != NULL;
}

static char row_letter(Rows *row)
{
    const char *letter = row_peek(row);
    return *(letter ? letter : "");
}

static void load_stages(Db *db, const Lot *lot, LotClass *class)
{
    SamplingPlan *plan = &class->plan;
    g_auto(Rows) rows = db_query(
        db, "SELECT n, ac, re FROM plan_stage WHERE lot_id = ? AND class = ? ORDER BY stage",
        ARGS(v_int(lot->id), v_text(class->class->name)));
    while (plan->stage_count < PLAN_MOST_STAGES && rows_next(&rows)) {
        Stage *stage = &plan->stages[plan->stage_count++];
        stage->n = row_count(&rows);
        stage->ac = (int32_t)row_int(&rows);
        stage->re = row_count(&rows);
    }
    plan->inspect_all = plan->stages[0].n >= lot->size;
}

static bool load_class(Db *db, const Lot *lot, LotClass *class)
{
    g_auto(Rows) row = db_query(
        db,
        "SELECT aql IS NOT NULL, severity, severity_why, code_letter, plan_letter, remark, "
        "coalesce(stage, 1) - 1, sample, inspected, found, decision FROM lot_class "
        "LEFT JOIN closure_class c ON c.lot_id = lot_class.lot_id AND class = name "
        "WHERE lot_class.lot_id = ? AND name = ?",
        ARGS(v_int(lot->id), v_text(class->class->name)));
    if (!rows_next(&row))
        return false;
    class->has_aql = row_int(&row);
    severity_parse(row_peek(&row), &class->severity, NULL);
    class->why = row_text(&row);
    class->plan.code_letter = row_letter(&row);
    class->plan.plan_letter = row_letter(&row);
    class->plan.remark = class->remark = row_text(&row);
    class->stage = row_count(&row);
    class->sample = row_count(&row);
    class->inspected = row_count(&row);
    class->found = row_count(&row);
    class->decision = verdict_named(row_peek(&row));
    load_stages(db, lot, class);
    return class->stage < class->plan.stage_count;
}

static void load_dispositions(Db *db, Lot *lot)
{
    g_auto(Rows) rows = db_query(
        db,
        "SELECT kind, reason, operator, created_at FROM disposition WHERE lot_id = ? ORDER BY id",
        ARGS(v_int(lot->id)));
    while (rows_next(&rows)) {
        Disposition *disposition = g_new0(Disposition, 1);
        disposition_parse(row_peek(&rows), &disposition->kind, NULL);
        disposition->reason = row_text(&rows);
        disposition->stamp = row_stamp(&rows);
        g_ptr_array_add(lot->dispositions, disposition);
    }
}

static void add_standings(Db *db, Lot *lot, const Unit *loaded)
{
    g_auto(Rows) rows =
        db_query(db, "SELECT id FROM unit WHERE lot_id = ? AND position > ? ORDER BY position",
                 ARGS(v_int(lot->id), v_int(lot->standings->len)));
    while (rows_next(&rows)) {
        int64_t id = row_int(&rows);
        g_autoptr(Unit) unit = loaded && loaded->id == id ? NULL : db_unit(db, lot->spec, id);
        Standing standing = unit_standing(lot->spec, unit ? unit : loaded);
        g_array_append_val(lot->standings, standing);
    }
}

Unit *db_refresh_lot(Db *db, Lot *lot, int64_t unit_id)
{
    Unit *unit = unit_id != 0 ? db_unit(db, lot->spec, unit_id) : NULL;
    bool known = unit && unit->position >= 1 && unit->position <= lot->standings->len;
    if (known)
        g_array_index(lot->standings, Standing, unit->position - 1) =
            unit_standing(lot->spec, unit);
    add_standings(db, lot, unit);
    if (lot->verdict == LOT_OPEN)
        (known ? lot_tally : lot_tally_added)(lot);
    return unit;
}

void db_reload_standings(Db *db, Lot *lot)
{
    g_array_set_size(lot->standings, 0);
    add_standings(db, lot, NULL);
    if (lot->verdict == LOT_OPEN)
        lot_tally(lot);
}

Lot *db_lot(Db *db, int64_t id)
{
    g_autoptr(Lot) lot = lot_new();
    lot->id = id;
    bool whole = load_head(db, lot);
    for (size_t i = 0; whole && i < lot->spec->class_count; i++) {
        lot->classes[i].class = &lot->spec->classes[i];
        whole = load_class(db, lot, &lot->classes[i]);
    }
    if (!whole) {
        db_fail(db, "a lot's records are incomplete; run \"lcdqa db check\"");
        return NULL;
    }
    load_dispositions(db, lot);
    db_reload_standings(db, lot);
    return g_steal_pointer(&lot);
}

bool db_lot_is_open(Db *db, int64_t id)
{
    return db_int(db, "SELECT id FROM closure WHERE lot_id = ?", ARGS(v_int(id))) == 0;
}

void db_close_lot(Db *db, const Lot *lot, LotVerdict verdict, const char *reason)
{
    db_run(db,
           "INSERT INTO closure (lot_id, verdict, reason, " STAMP ") VALUES (?, ?, ?, " STAMP_NOW
           ")",
           ARGS(v_int(lot->id), v_text(lot_verdict_name(verdict)), v_text(reason)));
    for (size_t i = 0; i < lot->spec->class_count; i++) {
        const LotClass *class = &lot->classes[i];
        db_run(db, "INSERT INTO closure_class VALUES (?, ?, ?, ?, ?, ?, ?)",
               ARGS(v_int(lot->id), v_text(class->class->name), v_int(class->stage + 1),
                    v_int(class->sample), v_int(class->inspected), v_int(class->found),
                    v_text(lot_verdict_name(class->decision))));
    }
    db_add_summary(db, lot);
}

int64_t db_add_disposition(Db *db, int64_t lot_id, DispositionKind kind, const char *reason)
{
    return db_run(db,
                  "INSERT INTO disposition (lot_id, kind, reason, " STAMP
                  ") VALUES (?, ?, ?, " STAMP_NOW ")",
                  ARGS(v_int(lot_id), v_text(disposition_name(kind)), v_text(reason)));
}

static void lot_entry_free(void *data)
{
    LotEntry *entry = data;
    g_free(entry->name);
    g_free(entry->part);
    g_free(entry->supplier);
    g_free(entry->opened_at);
    g_free(entry->disposition);
    g_free(entry);
}

GPtrArray *db_list_lots(Db *db, const LotFilter *filter)
{
    g_autofree char *key = filter->supplier ? supplier_key(filter->supplier) : NULL;
    GPtrArray *entries = g_ptr_array_new_with_free_func(lot_entry_free);
    g_auto(Rows) rows =
        db_query(db,
                 "SELECT lot.id, name, part, supplier, size, (SELECT max(position) FROM unit WHERE "
                 "lot_id = lot.id), "
                 "simulated, verdict, lot.created_at, "
                 "(SELECT kind FROM disposition WHERE lot_id = lot.id ORDER BY id DESC LIMIT 1) "
                 "FROM lot LEFT JOIN closure ON closure.lot_id = lot.id "
                 "WHERE coalesce(supplier_key = ?1, 1) AND coalesce(part = ?2, 1) "
                 "AND coalesce(instr(lower(name), lower(?3)), 1) AND coalesce(date(lot.created_at) "
                 ">= ?4, 1) "
                 "AND coalesce(date(lot.created_at) <= ?5, 1) AND (NOT ?6 OR verdict IS NULL) "
                 "AND NOT (?7 AND simulated) AND (NOT ?8 OR simulated) ORDER BY lot.id DESC LIMIT "
                 "coalesce(?9, -1)",
                 ARGS(v_text(key), v_text(filter->part), v_text(filter->name_part),
                      v_text(filter->from), v_text(filter->to), v_int(filter->only_open),
                      v_int(filter->only_real), v_int(filter->only_simulated), v_id(filter->most)));
    while (rows_next(&rows)) {
        LotEntry *entry = g_new0(LotEntry, 1);
        entry->id = row_int(&rows);
        entry->name = row_text(&rows);
        entry->part = row_text(&rows);
        entry->supplier = row_text(&rows);
        entry->size = row_count(&rows);
        entry->drawn = row_count(&rows);
        entry->simulated = row_int(&rows);
        entry->verdict = verdict_named(row_peek(&rows));
        entry->opened_at = row_text(&rows);
        entry->disposition = row_text(&rows);
        g_ptr_array_add(entries, entry);
    }
    return entries;
}

static void inspection_free(void *data)
{
    Inspection *inspection = data;
    g_free(inspection->lot);
    g_free(inspection->purpose);
    g_free(inspection->supplier);
    g_ptr_array_unref(inspection->photos);
    stamp_clear(&inspection->stamp);
    g_clear_pointer(&inspection->unit, unit_free);
    g_clear_pointer(&inspection->spec, spec_free);
    g_free(inspection);
}

GPtrArray *db_inspections(Db *db, const char *serial)
{
    GPtrArray *inspections = g_ptr_array_new_with_free_func(inspection_free);
    g_auto(Rows) rows = db_query(
        db,
        "SELECT name, purpose, supplier, verdict, unit.simulated, unit.operator, unit.created_at, "
        "unit.spec_id, unit.id FROM unit LEFT JOIN lot ON lot.id = unit.lot_id "
        "LEFT JOIN closure ON closure.lot_id = lot.id WHERE serial = ? ORDER BY unit.id",
        ARGS(v_text(serial)));
    while (rows_next(&rows)) {
        Inspection *inspection = g_new0(Inspection, 1);
        inspection->lot = row_text(&rows);
        inspection->purpose = row_text(&rows);
        inspection->supplier = row_text(&rows);
        inspection->lot_verdict = verdict_named(row_peek(&rows));
        inspection->simulated = row_int(&rows);
        inspection->stamp = row_stamp(&rows);
        inspection->spec = db_spec(db, row_int(&rows));
        int64_t unit_id = row_int(&rows);
        inspection->unit = inspection->spec ? db_unit(db, inspection->spec, unit_id) : NULL;
        inspection->photos = db_unit_photos(db, unit_id);
        g_ptr_array_add(inspections, inspection);
    }
    return inspections;
}
