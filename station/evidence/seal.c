#include "station/evidence/seal.h"

#include "criteria/input/names.h"
#include "criteria/words.h"
#include "reports/json.h"
#include "station/evidence/key.h"
#include "station/evidence/seal_log.h"

#define STATEMENT_FORMAT "lcdqa-seal/1"

/* SHA-256 of a table's rows, each as a compact JSON array of `columns` and a line feed. */
typedef struct {
    json_t *columns; /* if NULL, those of the first row */
    GArray *places;  /* where a row has each of them */
    GChecksum *checksum;
    json_int_t rows;
} TableDigest;

static GArray *places_of(const json_t *wanted, const json_t *present)
{
    GArray *places = g_array_new(FALSE, FALSE, sizeof(size_t));
    for (size_t i = 0; i < json_array_size(wanted); i++) {
        size_t place = 0;
        while (place < json_array_size(present) &&
               !json_equal(json_array_get(present, place), json_array_get(wanted, i)))
            place++;
        g_array_append_val(places, place);
    }
    return places;
}

static void digest_row(void *context, json_t *columns, json_t *row)
{
    TableDigest *digest = context;
    if (digest->rows++ == 0) {
        digest->columns = digest->columns ? digest->columns : json_incref(columns);
        digest->places = places_of(digest->columns, columns);
    }
    g_autoptr(json_t) sealed = json_array();
    for (unsigned i = 0; i < digest->places->len; i++)
        json_array_append(sealed, json_array_get(row, g_array_index(digest->places, size_t, i)));
    json_digest_line(digest->checksum, sealed, JSON_COMPACT);
}

static json_t *digest_table(RowSource rows, void *source, SealSubject subject, const char *table,
                            json_t *columns)
{
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    TableDigest digest = {json_incref(columns), NULL, checksum, 0};
    rows(source, subject, table, digest_row, &digest);
    g_clear_pointer(&digest.places, g_array_unref);
    if (digest.rows == 0) {
        json_decref(digest.columns);
        return json_pack("{s:i}", "rows", 0);
    }
    return json_pack("{s:I, s:o, s:s}", "rows", digest.rows, "columns", digest.columns, "sha256",
                     g_checksum_get_string(checksum));
}

void rows_of_db(void *db, SealSubject subject, const char *table, RowVisitor visit, void *context)
{
    db_sealed_rows(db, subject, table, visit, context);
}

char *statement_digest(const char *text)
{
    return g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, -1);
}

static json_t *previous_json(Db *db, int64_t number)
{
    g_autoptr(GPtrArray) seals = db_seals_after(db, number - 1, 1);
    if (seals->len == 0)
        return json_null();
    const StoredSeal *seal = seals->pdata[0];
    g_autoptr(json_t) statement = json_loads(seal->statement, 0, NULL);
    g_autofree char *digest = statement_digest(seal->statement);
    const char *lot = json_string_value(json_object_get(statement, "lot"));
    return json_pack("{s:s, s:s}", "lot", lot ? lot : "", "digest", digest);
}

static char *write_statement(Db *db, const Lot *lot, SealSubject subject, int64_t number,
                             const SigningKey *key)
{
    json_t *tables = json_object();
    const char *table;
    for (unsigned i = 0; (table = db_sealed_table(subject.kind, i)); i++)
        json_object_set_new(tables, table, digest_table(rows_of_db, db, subject, table, NULL));
    g_autoptr(json_t) statement = json_pack(
        "{s:s, s:I, s:s, s:I, s:o, s:o, s:s, s:o, s:o}", "format", STATEMENT_FORMAT, "number",
        (json_int_t)number, "kind", seal_kind_names[subject.kind], "row", (json_int_t)subject.row,
        "lot", text_json(lot->name), "lot_id", text_json(lot->uid), "key", key->public_hex,
        "previous", previous_json(db, number - 1), "tables", tables);
    return json_dumps(statement, JSON_COMPACT);
}

bool seal_and_commit(Station *station, const Lot *lot, SealSubject subject, GError **error)
{
    Db *db = station->db;
    g_autoptr(SigningKey) key = signing_key_obtain(station, error);
    if (!key)
        return db_end(db, false, error);
    int64_t number = db_last_seal_number(db) + 1;
    g_autofree char *statement = write_statement(db, lot, subject, number, key);
    g_autofree char *signature = signing_key_sign(key, statement);
    g_autofree char *digest = statement_digest(statement);
    db_add_seal(db, &(StoredSeal){number, lot->uid, statement, signature});
    if (!db_end(db, true, error))
        return false;
    seal_log_append(station, &(LoggedSeal){lot->station, lot->name, digest});
    return true;
}

bool seal_run_and_commit(Station *station, int64_t run_id, GError **error)
{
    int64_t lot_id = db_lot_of_run(station->db, run_id);
    g_autoptr(Lot) lot = lot_id != 0 ? db_lot(station->db, lot_id) : NULL;
    return lot ? seal_and_commit(station, lot, (SealSubject){SEAL_RUN, run_id}, error)
               : db_end(station->db, true, error);
}

Statement *statement_read(const char *text, const char *signature)
{
    g_autoptr(Statement) statement = g_new0(Statement, 1);
    const char *format = NULL;
    const char *kind = NULL;
    json_t *previous = NULL;
    json_int_t row = 0;
    statement->json = json_loads(text, JSON_REJECT_DUPLICATES, NULL);
    if (json_unpack(statement->json, "{s:s, s:s, s:I, s:s, s:s, s:s, s:o, s:o}", "format", &format,
                    "kind", &kind, "row", &row, "lot", &statement->lot, "lot_id",
                    &statement->lot_uid, "key", &statement->key, "previous", &previous, "tables",
                    &statement->tables) != 0 ||
        !g_str_equal(format, STATEMENT_FORMAT) || name_index(kind, seal_kind_names) < 0 ||
        !signature_holds(statement->key, signature, text))
        return NULL;
    statement->subject = (SealSubject){(SealKind)name_index(kind, seal_kind_names), row};
    statement->previous_lot = json_string_value(json_object_get(previous, "lot"));
    statement->previous_digest = json_string_value(json_object_get(previous, "digest"));
    return g_steal_pointer(&statement);
}

void statement_free(Statement *statement)
{
    json_decref(statement->json);
    g_free(statement);
}

char *statement_compare(const Statement *statement, RowSource rows, void *source)
{
    GString *text = g_string_new(NULL);
    for (void *at = json_object_iter(statement->tables); at;
         at = json_object_iter_next(statement->tables, at)) {
        const char *table = json_object_iter_key(at);
        json_t *sealed = json_object_iter_value(at);
        g_autoptr(json_t) found = digest_table(rows, source, statement->subject, table,
                                               json_object_get(sealed, "columns"));
        if (json_equal(found, sealed))
            continue;
        json_int_t then = json_integer_value(json_object_get(sealed, "rows"));
        json_int_t now = json_integer_value(json_object_get(found, "rows"));
        size_t change = then > now ? (size_t)then - (size_t)now : (size_t)now - (size_t)then;
        list_if(text, true, "%s: ", table);
        if (change == 0)
            g_string_append(text, "altered");
        else
            g_string_append_printf(text, "%zu row%s %s", change, plural(change),
                                   then > now ? "removed" : "added");
    }
    return g_string_free(text, text->len == 0);
}

void seal_mark_record(Db *db, LotRecord *record)
{
    SealMark *mark = &record->seal;
    g_autoptr(GPtrArray) seals = db_lot_seals(db, record->lot->uid);
    g_autoptr(GPtrArray) dues = db_due_seals(db, record->lot->id);
    mark->broken = seals->len != dues->len;
    for (unsigned i = 0; i < seals->len; i++) {
        const StoredSeal *seal = seals->pdata[i];
        g_autoptr(Statement) statement = statement_read(seal->statement, seal->signature);
        bool its_own = statement && g_str_equal(statement->lot_uid, record->lot->uid);
        g_autofree char *changes = its_own ? statement_compare(statement, rows_of_db, db) : NULL;
        mark->broken = mark->broken || !its_own || changes;
        if (its_own && statement->subject.kind == SEAL_CLOSURE && !mark->digest) {
            mark->digest = statement_digest(seal->statement);
            mark->key = g_strdup(statement->key);
        }
    }
}
