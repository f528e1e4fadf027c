/* What every face of the station starts from: the database, the module files, and who is at work.
 * A Station belongs to one thread. */
#pragma once

#include "criteria/spec/catalog.h"
#include "db/db.h"

enum { NAME_MOST_CHARACTERS = 64, LONG_NAME_MOST_CHARACTERS = 200, REASON_MOST_CHARACTERS = 2000 };

typedef struct {
    char *db_path;
    Db *db; /* opened on first use */
    char *operator_name;
    char **module_folders;
    char *encoding;
    Catalog catalog;
} Station;

/* Any argument may be NULL, for $LCDQA_DB or the data folder, the login name, and detection. */
Station *station_new(const char *db_path, const char *operator_name, const char *encoding,
                     GError **error);
void station_free(Station *station);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Station, station_free)

/* Opens the database, creating it if need be. Only what adds a first record calls this, so that a
 * mistyped path leaves no file behind. */
bool station_create_db(Station *station, GError **error);

/* Begins a transaction, to be ended with db_end(station->db, ...). */
bool station_begin(Station *station, DbAccess access, GError **error);

/* The database's own path, links followed, with `ending` added. */
char *path_beside_db(const Station *station, const char *ending);

/* Why someone did something, fit for the record. */
char *reason_parse(const char *typed, GError **error);

/* Another of the station's programs. */
char *station_program_path(const char *name);

/* The site's folders, then the shipped one. */
char **station_module_folders(void);

const char *station_version(void);
