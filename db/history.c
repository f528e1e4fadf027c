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

#define OF_KEY "supplier_key = ?1 AND part = ?2 AND simulated = ?3 "
#define KEY_ARGS(supplier, key)                                                                    \
    v_text(supplier), v_text((key)->part), v_int((key)->simulated), v_text((key)->class_name)

#define LOT_EVENTS                                                                                 \
    "SELECT 'lot', lot.name, standard, severity, aql, plan_letter, decision = 'accepted', "        \
    "inspected, found, ac, closure.id AS closure_id, 0 AS action_id "                              \
    "FROM lot JOIN closure ON closure.lot_id = lot.id "                                            \
    "JOIN lot_class ON lot_class.lot_id = lot.id AND lot_class.name = ?4 "                         \
    "JOIN closure_class c ON c.lot_id = lot.id AND c.class = ?4 "                                  \
    "JOIN plan_stage s ON s.lot_id = lot.id AND s.class = ?4 AND s.stage = c.stage "               \
    "WHERE " OF_KEY "AND resubmits_id IS NULL "                                                    \
    "AND verdict != 'void' AND decision != 'open' AND plan_letter IS NOT NULL "

GArray *db_switching_events(Db *db, const HistoryKey *key)
{
    g_autofree char *supplier = supplier_key(key->supplier);
    GArray *events = g_array_new(FALSE, FALSE, sizeof(SwitchingEvent));
    g_auto(Rows) rows =
        db_query(db,
                 LOT_EVENTS "UNION ALL SELECT kind, operator, standard, 0, 0, 0, 0, 0, 0, 0, "
                            "after_closure_id, id FROM switching_action "
                            "WHERE " OF_KEY "AND class = ?4 ORDER BY closure_id, action_id",
                 ARGS(KEY_ARGS(supplier, key)));
    while (rows_next(&rows)) {
        SwitchingEvent event = read_event(&rows);
        g_array_append_val(events, event);
    }
    return events;
}

static SwitchingState replay(Db *db, const HistoryKey *key)
{
    g_autoptr(GArray) events = db_switching_events(db, key);
    SwitchingState state = switching_start();
    for (unsigned i = 0; i < events->len; i++)
        switching_step(&state, &g_array_index(events, SwitchingEvent, i));
    return state;
}

static bool recall(Db *db, const HistoryKey *key, SwitchingState *state)
{
    g_autofree char *supplier = supplier_key(key->supplier);
    g_auto(Rows) rows =
        db_query(db,
                 "SELECT severity, discontinued, why, accepted_run, rejections, score, "
                 "since_rejection, rejected FROM cache_switching WHERE " OF_KEY "AND class = ?4",
                 ARGS(KEY_ARGS(supplier, key)));
    if (!rows_next(&rows) || !severity_parse(row_peek(&rows), &state->severity, NULL))
        return false;
    state->discontinued = row_int(&rows);
    g_strlcpy(state->why, row_peek(&rows), sizeof state->why);
    state->accepted_run = row_count(&rows);
    state->rejections = row_count(&rows);
    state->score = row_count(&rows);
    state->since_rejection = row_count(&rows);
    g_strlcpy(state->rejected, row_peek(&rows), sizeof state->rejected);
    return true;
}

static void remember(Db *db, const HistoryKey *key, const SwitchingState *state)
{
    g_autofree char *supplier = supplier_key(key->supplier);
    db_run(db, "REPLACE INTO cache_switching VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
           ARGS(KEY_ARGS(supplier, key), v_text(severity_name(state->severity)),
                v_int(state->discontinued), v_text(state->why), v_int(state->accepted_run),
                v_int(state->rejections), v_int(state->score), v_int(state->since_rejection),
                v_text(state->rejected)));
}

SwitchingState db_switching_state(Db *db, const HistoryKey *key)
{
    SwitchingState state;
    return recall(db, key, &state) ? state : replay(db, key);
}

static void step_by_lot(Db *db, const HistoryKey *key, int64_t lot_id, SwitchingState *state)
{
    g_autofree char *supplier = supplier_key(key->supplier);
    g_auto(Rows) rows =
        db_query(db, LOT_EVENTS "AND lot.id = ?5", ARGS(KEY_ARGS(supplier, key), v_int(lot_id)));
    if (rows_next(&rows)) {
        SwitchingEvent event = read_event(&rows);
        switching_step(state, &event);
    }
}

SwitchingState db_switching_after_closure(Db *db, const HistoryKey *key, int64_t lot_id)
{
    SwitchingState state;
    if (recall(db, key, &state))
        step_by_lot(db, key, lot_id, &state);
    else
        state = replay(db, key);
    remember(db, key, &state);
    return state;
}

void db_add_switching_action(Db *db, const HistoryKey *key, SwitchingEventKind kind,
                             Standard standard, const char *reason)
{
    g_autofree char *supplier = supplier_key(key->supplier);
    db_run(db, "DELETE FROM cache_switching WHERE " OF_KEY "AND class = ?4",
           ARGS(KEY_ARGS(supplier, key)));
    db_run(db,
           "INSERT INTO switching_action (supplier_key, part, simulated, class, kind, standard, "
           "reason, after_closure_id, " STAMP ") VALUES (?, ?, ?, ?, ?, ?, ?, "
           "(SELECT coalesce(max(id), 0) FROM closure), " STAMP_NOW ")",
           ARGS(KEY_ARGS(supplier, key), v_text(switching_event_name(kind)),
                v_text(standard_name(standard)), v_text(reason)));
}
