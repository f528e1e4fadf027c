/* A seal names the tables and columns that it covered, so a migration may add either. A query here
 * must go on giving the same rows in the same order for as long as its seals exist. */
#include "db/seals.h"

#include "db/sql.h"

const char *const seal_kind_names[] = {"closure", "disposition", "reliability run", NULL};

typedef struct {
    SealKind kind;
    const char *table;
    const char *sql;
} Coverage;

/* clang-format off */
#define COVER(kind, table, rest) {kind, table, "SELECT * FROM " table " " rest}
#define OF_LOT(table, rest) COVER(SEAL_CLOSURE, table, rest)
#define OF_RUN(table, rest) COVER(SEAL_RUN, table, rest)

#define CHECKS(units) "(SELECT id FROM check_run WHERE unit_id IN " units ")"
#define SESSIONS(units) "(SELECT session_id FROM check_run WHERE unit_id IN " units ")"
#define VISUALS(units) "(SELECT id FROM visual WHERE unit_id IN " units ")"
#define NOTED(units) "(SELECT id FROM noted_finding WHERE unit_id IN " units ")"
#define PHOTOS(units) "(SELECT id FROM photo WHERE unit_id IN " units ")"

/* All that is recorded of some units, and of the equipment that measured them. */
#define OF_UNITS(kind, units) \
    COVER(kind, "unit", "WHERE id IN " units " ORDER BY id"), \
    COVER(kind, "fixture_session", "WHERE id IN " SESSIONS(units) " ORDER BY id"), \
    COVER(kind, "session_meter", \
          "WHERE session_id IN " SESSIONS(units) " ORDER BY session_id, channel"), \
    COVER(kind, "calibration", \
          "WHERE id IN (SELECT min(c.id) FROM session_meter JOIN calibration c " \
          "USING (device, channel, factor, due) WHERE session_id IN " SESSIONS(units) \
          " GROUP BY session_id, channel) ORDER BY id"), \
    COVER(kind, "check_run", "WHERE unit_id IN " units " ORDER BY id"), \
    COVER(kind, "measurement", "WHERE check_id IN " CHECKS(units) " ORDER BY check_id, position"), \
    COVER(kind, "attempt_note", "WHERE unit_id IN " units " ORDER BY id"), \
    COVER(kind, "visual", "WHERE unit_id IN " units " ORDER BY id"), \
    COVER(kind, "finding", "WHERE visual_id IN " VISUALS(units) " ORDER BY visual_id, position"), \
    COVER(kind, "visual_reason", \
          "WHERE visual_id IN " VISUALS(units) " ORDER BY visual_id, position"), \
    COVER(kind, "noted_finding", "WHERE id IN " NOTED(units) " ORDER BY id"), \
    COVER(kind, "noted_finding_withdrawal", "WHERE noted_id IN " NOTED(units) " ORDER BY id"), \
    COVER(kind, "ruling", "WHERE visual_id IN " VISUALS(units) " ORDER BY id"), \
    COVER(kind, "photo", "WHERE id IN " PHOTOS(units) " ORDER BY id"), \
    COVER(kind, "photo_withdrawal", "WHERE photo_id IN " PHOTOS(units) " ORDER BY id")

/* The approval sample's unit counts among them, since limits were taken from it. */
#define APPROVAL(owner) "(SELECT approval_sample_id FROM " owner " WHERE id = ?1)"
#define WITH_APPROVED(units, owner) \
    "(" units " UNION ALL SELECT unit_id FROM approval_sample WHERE id = " APPROVAL(owner) ")"
#define LOT_UNITS WITH_APPROVED("SELECT id FROM unit WHERE lot_id = ?1", "lot")
#define SPECIMENS "(SELECT id FROM reliability_specimen WHERE run_id = ?1)"
#define RUN_UNITS WITH_APPROVED( \
    "SELECT unit_id FROM reliability_inspection WHERE specimen_id IN " SPECIMENS, "reliability_run")
#define ENDS_RUN "kind IN ('passed', 'failed', 'aborted', 'void')"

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
    OF_LOT("approval_sample", "WHERE id = " APPROVAL("lot")),
    OF_LOT("waiver", "WHERE lot_id = ?1 ORDER BY id"),
    OF_UNITS(SEAL_CLOSURE, LOT_UNITS),
    OF_LOT("closure", "WHERE lot_id = ?1"),
    OF_LOT("closure_class", "WHERE lot_id = ?1 ORDER BY class"),
    OF_LOT("closure_tally", "WHERE lot_id = ?1"),
    OF_LOT("closure_unit", "WHERE unit_id IN " LOT_UNITS " ORDER BY unit_id"),
    OF_LOT("closure_defect", "WHERE lot_id = ?1 ORDER BY defect"),
    OF_LOT("closure_level", "WHERE lot_id = ?1 ORDER BY position"),
    OF_LOT("closure_switching", "WHERE lot_id = ?1 ORDER BY class"),

    COVER(SEAL_DISPOSITION, "disposition", "WHERE id = ?1"),

    OF_RUN("reliability_run", "WHERE id = ?1"),
    OF_RUN("spec", "WHERE id = (SELECT spec_id FROM reliability_run WHERE id = ?1)"),
    OF_RUN("approval_sample", "WHERE id = " APPROVAL("reliability_run")),
    OF_RUN("reliability_specimen", "WHERE run_id = ?1 ORDER BY id"),
    /* The chamber's return to room temperature may still be logged after the end. */
    OF_RUN("reliability_event",
           "WHERE run_id = ?1 AND id <= (SELECT id FROM reliability_event WHERE run_id = ?1 AND "
           ENDS_RUN ") ORDER BY id"),
    OF_RUN("reliability_sample", "WHERE run_id = ?1 ORDER BY at_s"),
    OF_RUN("reliability_inspection", "WHERE specimen_id IN " SPECIMENS " ORDER BY unit_id"),
    OF_RUN("reliability_discharge",
           "WHERE specimen_id IN " SPECIMENS " ORDER BY specimen_id, step"),
    OF_RUN("reliability_ruling", "WHERE specimen_id IN " SPECIMENS " ORDER BY specimen_id"),
    OF_UNITS(SEAL_RUN, RUN_UNITS),
};
/* clang-format on */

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
        "SELECT ?4, d.id, l.name, l.uid FROM lots l JOIN disposition d ON lot_id = l.id "
        "UNION ALL SELECT ?5, r.id, l.name, l.uid FROM lots l JOIN reliability_run r "
        "ON lot_id = l.id JOIN reliability_event ON run_id = r.id AND " ENDS_RUN,
        ARGS(v_int(lot_id ? lot_id : INT64_MIN), v_int(lot_id ? lot_id : INT64_MAX),
             v_int(SEAL_CLOSURE), v_int(SEAL_DISPOSITION), v_int(SEAL_RUN)));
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

int64_t db_lot_of_run(Db *db, int64_t run_id)
{
    return db_int(db, "SELECT lot_id FROM reliability_run WHERE id = ?", ARGS(v_int(run_id)));
}

char *db_lot_name(Db *db, const char *lot_uid)
{
    return db_text(db, "SELECT name FROM lot WHERE uid = ?", ARGS(v_text(lot_uid)));
}

char *db_station_uid(Db *db)
{
    return db_text(db, "SELECT uid FROM station", NULL);
}
