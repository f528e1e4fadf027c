/* Numbered migrations. The file's user_version is the number of the last one applied. */
#include "db/migrations.h"
#include "db/sql.h"

#define APPLICATION_ID 0x4C434451 /* "LCDQ" */

int db_format_version(void)
{
    return (int)migrations_count;
}

/* Reads only, so that a file which is not ours, or is newer, stays as it is. */
static int64_t stored_version(Db *db)
{
    int64_t version = db_int(db, "PRAGMA user_version", NULL);
    bool ours = db_int(db, "PRAGMA application_id", NULL) == APPLICATION_ID;
    if (!ours && (version != 0 || db_int(db, "SELECT count(*) FROM sqlite_schema", NULL) > 0))
        db_fail(db, "this is another program's database");
    else if (version > db_format_version())
        db_fail(db,
                "it has format %" G_GINT64_FORMAT ", from a newer lcdqa; this one reads up to %d",
                version, db_format_version());
    return version;
}

/* SQLite does not wait for the lock that changing the journal mode takes. */
static void use_wal(Db *db)
{
    enum { TRIES = 500, PAUSE_MS = 10 };
    static const char *const sql = "PRAGMA journal_mode = WAL";
    for (int i = 0; i < TRIES && sqlite3_exec(db->handle, sql, NULL, NULL, NULL) == SQLITE_BUSY;
         i++)
        sqlite3_sleep(PAUSE_MS);
    db_script(db, sql);
}

/* A table whose name starts with "cache_" holds nothing that cannot be worked out again. */
static void forbid_changes(Db *db)
{
    g_autofree char *triggers = db_text(
        db,
        "SELECT group_concat(format('CREATE TRIGGER IF NOT EXISTS %s_no_%s BEFORE %s ON %s BEGIN "
        "SELECT raise(ABORT, ''records are only ever added''); END;', name, verb, verb, name), '') "
        "FROM sqlite_schema, (SELECT 'update' AS verb UNION SELECT 'delete') "
        "WHERE type = 'table' AND name NOT GLOB 'sqlite_*' AND name NOT GLOB 'cache_*'",
        NULL);
    db_script(db, triggers);
}

static void apply_migrations(Db *db)
{
    /* Asked again under the write lock: another program may have got there first. */
    for (int64_t version = stored_version(db); version < db_format_version(); version++)
        db_script(db, (const char *)migrations[version].bytes);
    forbid_changes(db);
    g_autofree char *marks = g_strdup_printf("PRAGMA application_id = %d; PRAGMA user_version = %d",
                                             APPLICATION_ID, db_format_version());
    db_script(db, marks);
}

bool db_migrate(Db *db, GError **error)
{
    db_begin(db, DB_READ);
    int64_t version = stored_version(db);
    if (!db_end(db, true, error))
        return false;
    if (version > 0 && version < db_format_version()) {
        g_autofree char *backup =
            g_strdup_printf("%s.format-%" G_GINT64_FORMAT ".bak", db->path, version);
        if (!db_backup(db, backup, error))
            return false;
    }
    use_wal(db);
    db_begin(db, version < db_format_version() ? DB_WRITE : DB_READ);
    if (version < db_format_version())
        apply_migrations(db);
    return db_end(db, true, error);
}
