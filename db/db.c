#include "criteria/input/dates.h"
#include "db/durable.h"
#include "db/sql.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <unistd.h>

enum { LOCK_PATIENCE_MS = 60000 };

G_DEFINE_QUARK(lcdqa_db_error, db_error)

static void sql_new_uid(sqlite3_context *call, int count G_GNUC_UNUSED,
                        sqlite3_value **args G_GNUC_UNUSED)
{
    sqlite3_result_text(call, g_uuid_string_random(), -1, g_free);
}

static void sql_now(sqlite3_context *call, int count G_GNUC_UNUSED,
                    sqlite3_value **args G_GNUC_UNUSED)
{
    sqlite3_result_text(call, time_text(g_get_real_time() / G_USEC_PER_SEC).text, -1,
                        SQLITE_TRANSIENT);
}

static void sql_operator(sqlite3_context *call, int count G_GNUC_UNUSED,
                         sqlite3_value **args G_GNUC_UNUSED)
{
    const Db *db = sqlite3_user_data(call);
    sqlite3_result_text(call, db->operator_name, -1, SQLITE_TRANSIENT);
}

static void finalize(void *statement)
{
    sqlite3_finalize(statement);
}

/* No lock and count for each allocation, and no pages set aside for each temporary table. */
static void *configure_sqlite(void *unused G_GNUC_UNUSED)
{
    sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 0);
    sqlite3_config(SQLITE_CONFIG_PAGECACHE, NULL, 0, 0);
    return NULL;
}

/* An absolute name, so that SQLite takes neither ":memory:" nor "file:" as anything but a file. */
static void open_file(Db *db, DbOpening opening)
{
    g_autofree char *file = g_canonicalize_filename(db->path, NULL);
    db->stand_in = opening == DB_IF_PRESENT && access(file, F_OK) != 0 && errno == ENOENT;
    if (sqlite3_open_v2(db->stand_in ? ":memory:" : file, &db->handle,
                        SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_NOMUTEX,
                        NULL) != SQLITE_OK) {
        db_fail(db, "cannot open it: %s", g_strerror(sqlite3_system_errno(db->handle)));
        return;
    }
    sqlite3_busy_timeout(db->handle, LOCK_PATIENCE_MS);
    int flags = SQLITE_UTF8 | SQLITE_DIRECTONLY;
    sqlite3_create_function(db->handle, "new_uid", 0, flags, NULL, sql_new_uid, NULL, NULL);
    sqlite3_create_function(db->handle, "now", 0, flags, NULL, sql_now, NULL, NULL);
    sqlite3_create_function(db->handle, "operator", 0, flags, db, sql_operator, NULL, NULL);
    /* A cache of 1 MB is enough: the system caches the file too. */
    db_script(db, "PRAGMA foreign_keys = ON; PRAGMA synchronous = FULL; PRAGMA cache_size = -1024");
}

Db *db_open(const char *path, DbOpening opening, GError **error)
{
    static GOnce configured = G_ONCE_INIT;
    g_once(&configured, configure_sqlite, NULL);
    g_autoptr(Db) db = g_new0(Db, 1);
    db->path = g_strdup(path);
    db->statements = g_hash_table_new_full(NULL, NULL, NULL, finalize);
    open_file(db, opening);
    return db_migrate(db, error) ? g_steal_pointer(&db) : NULL;
}

void db_close(Db *db)
{
    g_hash_table_unref(db->statements);
    sqlite3_close(db->handle);
    g_clear_error(&db->failure);
    g_free(db->path);
    g_free(db->operator_name);
    g_free(db);
}

const char *db_path(const Db *db)
{
    return db->path;
}

bool db_is_stand_in(const Db *db)
{
    return db->stand_in;
}

void db_set_operator(Db *db, const char *name)
{
    g_free(db->operator_name);
    db->operator_name = g_strdup(name);
}

void db_begin(Db *db, DbAccess access)
{
    db_run(db, access == DB_WRITE ? "BEGIN IMMEDIATE" : "BEGIN", NULL);
}

bool db_finish(Db *db, bool commit, GError **error)
{
    if (commit)
        db_run(db, "COMMIT", NULL);
    if (db->handle && !sqlite3_get_autocommit(db->handle))
        sqlite3_exec(db->handle, "ROLLBACK", NULL, NULL, NULL);
    if (!db->failure)
        return true;
    g_clear_error(error);
    g_propagate_error(error, g_steal_pointer(&db->failure));
    return false;
}

bool db_backup(Db *db, const char *path, GError **error)
{
    g_autofree char *target = g_canonicalize_filename(path, NULL);
    g_autofree char *partial = g_strdup_printf("%s.%08x.partial", target, g_random_int());
    db_run(db, "VACUUM INTO ?", ARGS(v_text(partial)));
    if (!db->failure && !file_put_in_place(partial, target))
        db_fail(db, "%s", g_strerror(errno));
    if (!db->failure)
        return true;
    g_unlink(partial);
    g_propagate_prefixed_error(error, g_steal_pointer(&db->failure),
                               "cannot write the backup %s: ", path);
    return false;
}

GPtrArray *db_damage(Db *db)
{
    GPtrArray *damage = g_ptr_array_new_with_free_func(g_free);
    g_auto(Rows) rows =
        db_query(db,
                 "SELECT * FROM pragma_integrity_check WHERE integrity_check != 'ok' "
                 "UNION ALL SELECT DISTINCT 'rows of ' || \"table\" || ' refer to "
                 "missing rows of ' || parent FROM pragma_foreign_key_check",
                 NULL);
    while (rows_next(&rows))
        g_ptr_array_add(damage, row_text(&rows));
    return damage;
}
