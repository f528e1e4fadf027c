/* Statements, for the files of this folder. SQL is always a literal, and values are always bound.
 */
#pragma once

#include "criteria/lot/check.h"
#include "db/db.h"

#include <sqlite3.h>

/* The last four columns of a record, and the values that fill them. */
#define STAMP "uid, station, created_at, operator"
#define STAMP_NOW "new_uid(), (SELECT uid FROM station), now(), operator()"

struct Db {
    sqlite3 *handle;
    char *path;
    bool stand_in;
    char *operator_name;
    GHashTable *statements; /* the SQL literal's address to its prepared statement */
    GError *failure;
};

typedef struct {
    enum { VALUE_END, VALUE_NULL, VALUE_INTEGER, VALUE_TEXT, VALUE_BLOB } kind;
    int64_t integer;
    const void *bytes;
} Value;

#define ARGS(...) ((const Value[]){__VA_ARGS__, {VALUE_END, 0, NULL}})

static inline Value v_int(int64_t integer)
{
    return (Value){VALUE_INTEGER, integer, NULL};
}

/* These three bind NULL for NULL, DECIMAL_NONE and 0. */
static inline Value v_text(const char *text)
{
    return (Value){text ? VALUE_TEXT : VALUE_NULL, 0, text};
}

static inline Value v_decimal(Decimal decimal)
{
    return (Value){decimal != DECIMAL_NONE ? VALUE_INTEGER : VALUE_NULL, decimal, NULL};
}

static inline Value v_id(int64_t id)
{
    return (Value){id != 0 ? VALUE_INTEGER : VALUE_NULL, id, NULL};
}

static inline Value v_blob(const void *bytes, size_t length)
{
    return (Value){VALUE_BLOB, (int64_t)length, bytes};
}

/* A query under way. Its columns are read in order, each once. Declare it with g_auto. */
typedef struct {
    Db *db;
    sqlite3_stmt *statement;
    int column;
} Rows;

/* `args` may be NULL. */
Rows db_query(Db *db, const char *sql, const Value *args);
bool rows_next(Rows *rows);
void rows_clear(Rows *rows);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Rows, rows_clear)

int64_t row_int(Rows *rows);
uint32_t row_count(Rows *rows);
Decimal row_decimal(Rows *rows);
const char *row_peek(Rows *rows); /* text that is valid until the next row */
char *row_text(Rows *rows);
Stamp row_stamp(Rows *rows); /* from operator, created_at */

/* Returns the id of the row that it inserted. */
int64_t db_run(Db *db, const char *sql, const Value *args);

/* The first column of the first row; 0 or NULL without one. */
int64_t db_int(Db *db, const char *sql, const Value *args);
char *db_text(Db *db, const char *sql, const Value *args);

/* Several statements without values. */
void db_script(Db *db, const char *sql);

/* Fails the transaction, for a record that cannot be what was written. */
void db_fail(Db *db, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* migrate.c */
bool db_migrate(Db *db, GError **error);
