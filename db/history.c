#include "db/history.h"

#include "criteria/lot/lot.h"
#include "db/sql.h"

static SwitchingEventKind kind_named(const char *name)
{
    for (SwitchingEventKind kind = EVENT_REDUCED_APPROVED; kind <= EVENT_CORRECTIVE_ACTION; kind++)
        if (g_strcmp0(name, switching_event_name(kind)) == 0)
            return kind;
    return EVENT_LOT;
}

static SwitchingEvent read_event(Rows *rows)
{
    SwitchingEvent event = {.kind = kind_named(row_peek(rows))};
    g_strlcpy(event.name, row_peek(rows), sizeof event.name);
    standard_parse(row_peek(rows), &event.standard, NULL);
    if (event.kind != EVENT_LOT)
        return event;
    severity_parse(row_peek(rows), &event.severity, NULL);
    aql_parse(row_peek(rows), &event.aql, NULL);
    event.plan_letter = *row_peek(rows);
    event.accepted = row_int(rows);
    event.inspected = row_count(rows);
    event.found = row_count(rows);
    event.ac = (int32_t)row_int(rows);
    return event;
}

GArray *db_switching_events(Db *db, const HistoryKey *key)
{
    g_autofree char *supplier = supplier_key(key->supplier);
    GArray *events = g_array_new(FALSE, FALSE, sizeof(SwitchingEvent));
    g_auto(Rows) rows = db_query(
        db,
        "SELECT 'lot', lot.name, standard, severity, aql, plan_letter, decision = 'accepted', "
        "inspected, "
        "found, ac, closure.id AS closure_id, 0 AS action_id "
        "FROM lot JOIN closure ON closure.lot_id = lot.id "
        "JOIN lot_class ON lot_class.lot_id = lot.id AND lot_class.name = ?4 "
        "JOIN closure_class c ON c.lot_id = lot.id AND c.class = ?4 "
        "JOIN plan_stage s ON s.lot_id = lot.id AND s.class = ?4 AND s.stage = c.stage "
        "WHERE supplier_key = ?1 AND part = ?2 AND simulated = ?3 AND resubmits_id IS NULL "
        "AND verdict != 'void' AND decision != 'open' AND plan_letter IS NOT NULL "
        "UNION ALL SELECT kind, operator, standard, 0, 0, 0, 0, 0, 0, 0, after_closure_id, id "
        "FROM switching_action WHERE supplier_key = ?1 AND part = ?2 AND simulated = ?3 AND class "
        "= ?4 "
        "ORDER BY closure_id, action_id",
        ARGS(v_text(supplier), v_text(key->part), v_int(key->simulated), v_text(key->class_name)));
    while (rows_next(&rows)) {
        SwitchingEvent event = read_event(&rows);
        g_array_append_val(events, event);
    }
    return events;
}

SwitchingState db_switching_state(Db *db, const HistoryKey *key)
{
    g_autoptr(GArray) events = db_switching_events(db, key);
    SwitchingState state = switching_start();
    for (unsigned i = 0; i < events->len; i++)
        switching_step(&state, &g_array_index(events, SwitchingEvent, i));
    return state;
}

void db_add_switching_action(Db *db, const HistoryKey *key, SwitchingEventKind kind,
                             Standard standard, const char *reason)
{
    g_autofree char *supplier = supplier_key(key->supplier);
    db_run(db,
           "INSERT INTO switching_action (supplier_key, part, simulated, class, kind, standard, "
           "reason, "
           "after_closure_id, " STAMP ") VALUES (?, ?, ?, ?, ?, ?, ?, "
           "(SELECT coalesce(max(id), 0) FROM closure), " STAMP_NOW ")",
           ARGS(v_text(supplier), v_text(key->part), v_int(key->simulated), v_text(key->class_name),
                v_text(switching_event_name(kind)), v_text(standard_name(standard)),
                v_text(reason)));
}
