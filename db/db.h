/* The station's SQLite database: WAL mode, full sync, foreign keys on.
 *
 * All access happens between db_begin and db_end. The first statement to fail makes the rest do
 * nothing, and db_end then reports it and rolls back. So the functions in this folder return no
 * errors of their own, and nothing that they return may be shown before db_end has succeeded. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define DB_ERROR (db_error_quark())
GQuark db_error_quark(void);

typedef struct Db Db;

typedef enum {
    DB_CREATE,
    DB_IF_PRESENT, /* a missing file reads as an empty database, and is not created */
} DbOpening;

typedef enum { DB_READ, DB_WRITE } DbAccess;

/* Brings an older format up to date, after a backup; refuses a newer one untouched. */
Db *db_open(const char *path, DbOpening opening, GError **error);
void db_close(Db *db);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Db, db_close)

const char *db_path(const Db *db);

/* Whether it only stands for a file that was missing, so that nothing in it is kept. */
bool db_is_stand_in(const Db *db);

/* Whose name goes on the records made from now on. */
void db_set_operator(Db *db, const char *name);

/* A write waits its turn behind other writers; a read sees one moment and blocks nobody. */
void db_begin(Db *db, DbAccess access);

/* False on a storage fault. Use db_end. */
bool db_finish(Db *db, bool commit, GError **error);

/* Commits durably if `ok` and nothing failed. A storage fault replaces any error already set,
 * since that error may only be its echo. */
static inline bool db_end(Db *db, bool ok, GError **error)
{
    return db_finish(db, ok, error) && ok;
}

/* A consistent copy, written whole or not at all, and safe while others write. */
bool db_backup(Db *db, const char *path, GError **error);

/* What SQLite's own checks find wrong: an array of text. */
GPtrArray *db_damage(Db *db);

int db_format_version(void);
