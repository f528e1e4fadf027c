#include "db/sql.h"

void db_fail(Db *db, const char *format, ...)
{
    if (db->failure)
        return;
    va_list arguments;
    va_start(arguments, format);
    db->failure = g_error_new_valist(DB_ERROR, 0, format, arguments);
    va_end(arguments);
    g_prefix_error(&db->failure, "database %s: ", db->path);
}

static bool succeeded(Db *db, int code)
{
    if (code == SQLITE_OK || code == SQLITE_ROW || code == SQLITE_DONE)
        return true;
    db_fail(db, "%s", sqlite3_errmsg(db->handle));
    return false;
}

static sqlite3_stmt *prepared(Db *db, const char *sql)
{
    sqlite3_stmt *statement = g_hash_table_lookup(db->statements, sql);
    if (!statement &&
        succeeded(db, sqlite3_prepare_v3(db->handle, sql, -1, SQLITE_PREPARE_PERSISTENT, &statement,
                                         NULL)))
        g_hash_table_insert(db->statements, (char *)sql, statement);
    return statement;
}

static int bind(sqlite3_stmt *statement, int index, const Value *value,
                sqlite3_destructor_type keep)
{
    if (value->kind == VALUE_INTEGER)
        return sqlite3_bind_int64(statement, index, value->integer);
    if (value->kind == VALUE_TEXT)
        return sqlite3_bind_text(statement, index, value->bytes, -1, keep);
    if (value->kind == VALUE_BLOB)
        return sqlite3_bind_blob64(statement, index, value->bytes, (uint64_t)value->integer, keep);
    return sqlite3_bind_null(statement, index);
}

static Rows begin_query(Db *db, const char *sql, const Value *args, sqlite3_destructor_type keep)
{
    Rows rows = {db, db->failure ? NULL : prepared(db, sql), 0};
    int count = 0;
    for (; rows.statement && args && args[count].kind != VALUE_END; count++)
        succeeded(db, bind(rows.statement, count + 1, &args[count], keep));
    g_assert(!rows.statement || count == sqlite3_bind_parameter_count(rows.statement));
    return rows;
}

Rows db_query(Db *db, const char *sql, const Value *args)
{
    return begin_query(db, sql, args, SQLITE_TRANSIENT);
}

bool rows_next(Rows *rows)
{
    if (rows->db->failure)
        return false;
    int code = sqlite3_step(rows->statement);
    rows->column = 0;
    return succeeded(rows->db, code) && code == SQLITE_ROW;
}

void rows_clear(Rows *rows)
{
    sqlite3_reset(rows->statement);
}

int64_t row_int(Rows *rows)
{
    return sqlite3_column_int64(rows->statement, rows->column++);
}

uint32_t row_count(Rows *rows)
{
    return (uint32_t)row_int(rows);
}

Decimal row_decimal(Rows *rows)
{
    bool null = sqlite3_column_type(rows->statement, rows->column) == SQLITE_NULL;
    Decimal value = row_int(rows);
    return null ? DECIMAL_NONE : value;
}

const char *row_peek(Rows *rows)
{
    return (const char *)sqlite3_column_text(rows->statement, rows->column++);
}

char *row_text(Rows *rows)
{
    return g_strdup(row_peek(rows));
}

Stamp row_stamp(Rows *rows)
{
    Stamp stamp;
    stamp.by = row_text(rows);
    stamp.at = row_text(rows);
    return stamp;
}

/* The statement is done before its values can go, so they need no copy. */
int64_t db_run(Db *db, const char *sql, const Value *args)
{
    g_auto(Rows) rows = begin_query(db, sql, args, SQLITE_STATIC);
    rows_next(&rows);
    return sqlite3_last_insert_rowid(db->handle);
}

int64_t db_int(Db *db, const char *sql, const Value *args)
{
    g_auto(Rows) rows = db_query(db, sql, args);
    return rows_next(&rows) ? row_int(&rows) : 0;
}

char *db_text(Db *db, const char *sql, const Value *args)
{
    g_auto(Rows) rows = db_query(db, sql, args);
    return rows_next(&rows) ? row_text(&rows) : NULL;
}

void db_script(Db *db, const char *sql)
{
    if (!db->failure)
        succeeded(db, sqlite3_exec(db->handle, sql, NULL, NULL, NULL));
}
