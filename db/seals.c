/* A seal names the tables and columns that it covered, so a migration may add either. A query here
 * must go on giving the same rows in the same order for as long as its seals exist. */
#include "db/seals.h"

#include "db/sql.h"

const char *const seal_kind_names[] = {"closure", "disposition", NULL};

typedef struct {
    SealKind kind;
    const char *table;
    const char *sql;
} Coverage;

#define COVER(kind, table, rest)                                                                   \
    {                                                                                              \
        kind, table, "SELECT * FROM " table " " rest                                               \
    }
#define OF_LOT(table, rest) COVER(SEAL_CLOSURE, table, rest)

/* The approval sample's unit belongs here, since limits were taken from it. */
#define APPROVAL "(SELECT approval_sample_id FROM lot WHERE id = ?1)"
#define UNITS                                                                                      \
    "(SELECT id FROM unit WHERE lot_id = ?1 "                                                      \
    "UNION ALL SELECT unit_id FROM approval_sample WHERE id = " APPROVAL ")"
#define CHECKS "(SELECT id FROM check_run WHERE unit_id IN " UNITS ")"
#define SESSIONS "(SELECT session_id FROM check_run WHERE unit_id IN " UNITS ")"
#define VISUALS "(SELECT id FROM visual WHERE unit_id IN " UNITS ")"
#define PHOTOS "(SELECT id FROM photo WHERE unit_id IN " UNITS ")"

static const Coverage coverage[] = {
    OF_LOT("station", "WHERE uid = (SELECT station FROM lot WHERE id = ?1)"),
    OF_LOT("lot", "WHERE id = ?1"),
    OF_LOT("spec", "WHERE id = (SELECT spec_id FROM lot WHERE id = ?1)"),
    OF_LOT("lot_class", "WHERE lot_id = ?1 ORDER BY name"),
    OF_LOT("plan_stage", "WHERE lot_id = ?1 ORDER BY class, stage"),
    OF_LOT("switching_action",
           "WHERE (supplier_key, part, simulated) = "
           "(SELECT supplier_key, part, simulated FROM lot WHERE id = ?1) "
           "AND after_closure_id < (SELECT id FROM closure WHERE lot_id = ?1) ORDER BY id"),
    OF_LOT("approval_sample", "WHERE id = " APPROVAL),
    OF_LOT("unit", "WHERE id IN " UNITS " ORDER BY id"),
    OF_LOT("fixture_session", "WHERE id IN " SESSIONS " ORDER BY id"),
    OF_LOT("session_meter", "WHERE session_id IN " SESSIONS " ORDER BY session_id, channel"),
    OF_LOT("calibration", "WHERE id IN (SELECT min(c.id) FROM session_meter JOIN calibration c "
                          "USING (device, channel, factor, due) WHERE session_id IN " SESSIONS
                          " GROUP BY session_id, channel) ORDER BY id"),
    OF_LOT("waiver", "WHERE lot_id = ?1 ORDER BY id"),
    OF_LOT("check_run", "WHERE unit_id IN " UNITS " ORDER BY id"),
    OF_LOT("measurement", "WHERE check_id IN " CHECKS " ORDER BY check_id, position"),
    OF_LOT("attempt_note", "WHERE unit_id IN " UNITS " ORDER BY id"),
    OF_LOT("visual", "WHERE unit_id IN " UNITS " ORDER BY id"),
    OF_LOT("finding", "WHERE visual_id IN " VISUALS " ORDER BY visual_id, position"),
    OF_LOT("visual_reason", "WHERE visual_id IN " VISUALS " ORDER BY visual_id, position"),
    OF_LOT("ruling", "WHERE visual_id IN " VISUALS " ORDER BY id"),
    OF_LOT("photo", "WHERE id IN " PHOTOS " ORDER BY id"),
    OF_LOT("photo_withdrawal", "WHERE photo_id IN " PHOTOS " ORDER BY id"),
    OF_LOT("closure", "WHERE lot_id = ?1"),
    OF_LOT("closure_class", "WHERE lot_id = ?1 ORDER BY class"),
    OF_LOT("closure_tally", "WHERE lot_id = ?1"),
    OF_LOT("closure_unit", "WHERE unit_id IN " UNITS " ORDER BY unit_id"),
    OF_LOT("closure_defect", "WHERE lot_id = ?1 ORDER BY defect"),
    OF_LOT("closure_level", "WHERE lot_id = ?1 ORDER BY position"),
    OF_LOT("closure_switching", "WHERE lot_id = ?1 ORDER BY class"),
    COVER(SEAL_DISPOSITION, "disposition", "WHERE id = ?1"),
};

const char *db_sealed_table(SealKind kind, unsigned index)
{
    for (size_t i = 0; i < G_N_ELEMENTS(coverage); i++)
        if (coverage[i].kind == kind && index-- == 0)
            return coverage[i].table;
    return NULL;
}

static json_t *value_json(sqlite3_stmt *statement, int column)
{
    int type = sqlite3_column_type(statement, column);
    if (type == SQLITE_NULL)
        return json_null();
    if (type == SQLITE_INTEGER)
        return json_integer(sqlite3_column_int64(statement, column));
    const char *bytes = sqlite3_column_blob(statement, column); /* a real, as its text */
    size_t length = (size_t)sqlite3_column_bytes(statement, column);
    bytes = bytes ? bytes : "";
    if (type != SQLITE_BLOB && g_utf8_validate_len(bytes, length, NULL))
        return json_stringn_nocheck(bytes, length);
    g_autofree char *sha256 =
        g_compute_checksum_for_data(G_CHECKSUM_SHA256, (const guchar *)bytes, length);
    return json_pack("{s:s}", "sha256", sha256);
}

static void visit_rows(Rows *rows, RowVisitor visit, void *context)
{
    json_t *columns = json_array();
    while (rows_next(rows)) {
        json_t *row = json_array();
        for (int i = 0; i < sqlite3_column_count(rows->statement); i++) {
            if (json_array_size(columns) == (size_t)i)
                json_array_append_new(columns,
                                      json_string(sqlite3_column_name(rows->statement, i)));
            json_array_append_new(row, value_json(rows->statement, i));
        }
        visit(context, columns, row);
        json_decref(row);
    }
    json_decref(columns);
}

void db_sealed_rows(Db *db, SealSubject subject, const char *table, RowVisitor visit, void *context)
{
    for (size_t i = 0; i < G_N_ELEMENTS(coverage); i++) {
        if (coverage[i].kind == subject.kind && g_str_equal(coverage[i].table, table)) {
            g_auto(Rows) rows = db_query(db, coverage[i].sql, ARGS(v_int(subject.row)));
            visit_rows(&rows, visit, context);
        }
    }
}

void db_add_seal(Db *db, const StoredSeal *seal)
{
    db_run(db, "INSERT INTO seal (id, lot_uid, statement, signature) VALUES (?, ?, ?, ?)",
           ARGS(v_int(seal->number), v_text(seal->lot_uid), v_text(seal->statement),
                v_text(seal->signature)));
}

static void stored_seal_free(void *data)
{
    StoredSeal *seal = data;
    g_free(seal->lot_uid);
    g_free(seal->statement);
    g_free(seal->signature);
    g_free(seal);
}

#define SEALS "SELECT id, lot_uid, statement, signature FROM seal "

static GPtrArray *read_seals(Db *db, const char *sql, const Value *args)
{
    GPtrArray *seals = g_ptr_array_new_with_free_func(stored_seal_free);
    g_auto(Rows) rows = db_query(db, sql, args);
    while (rows_next(&rows)) {
        StoredSeal *seal = g_new(StoredSeal, 1);
        seal->number = row_int(&rows);
        seal->lot_uid = row_text(&rows);
        seal->statement = row_text(&rows);
        seal->signature = row_text(&rows);
        g_ptr_array_add(seals, seal);
    }
    return seals;
}

GPtrArray *db_lot_seals(Db *db, const char *lot_uid)
{
    return read_seals(db, SEALS "WHERE lot_uid = ? ORDER BY id", ARGS(v_text(lot_uid)));
}

GPtrArray *db_seals_after(Db *db, int64_t number, unsigned most)
{
    return read_seals(db, SEALS "WHERE id > ? ORDER BY id LIMIT ?",
                      ARGS(v_int(number), v_int(most)));
}

int64_t db_last_seal_number(Db *db)
{
    return db_int(db, "SELECT max(id) FROM seal", NULL);
}

static void due_seal_free(void *data)
{
    DueSeal *due = data;
    g_free(due->lot);
    g_free(due->lot_uid);
    g_free(due);
}

GPtrArray *db_due_seals(Db *db, int64_t lot_id)
{
    GPtrArray *dues = g_ptr_array_new_with_free_func(due_seal_free);
    g_auto(Rows) rows = db_query(
        db,
        "WITH lots AS (SELECT id, name, uid FROM lot WHERE id BETWEEN ?1 AND ?2) "
        "SELECT ?3, l.id, l.name, l.uid FROM lots l JOIN closure ON lot_id = l.id UNION ALL "
        "SELECT ?4, d.id, l.name, l.uid FROM lots l JOIN disposition d ON lot_id = l.id",
        ARGS(v_int(lot_id ? lot_id : INT64_MIN), v_int(lot_id ? lot_id : INT64_MAX),
             v_int(SEAL_CLOSURE), v_int(SEAL_DISPOSITION)));
    while (rows_next(&rows)) {
        DueSeal *due = g_new(DueSeal, 1);
        due->subject.kind = (SealKind)row_int(&rows);
        due->subject.row = row_int(&rows);
        due->lot = row_text(&rows);
        due->lot_uid = row_text(&rows);
        g_ptr_array_add(dues, due);
    }
    return dues;
}

char *db_lot_name(Db *db, const char *lot_uid)
{
    return db_text(db, "SELECT name FROM lot WHERE uid = ?", ARGS(v_text(lot_uid)));
}

char *db_station_uid(Db *db)
{
    return db_text(db, "SELECT uid FROM station", NULL);
}
