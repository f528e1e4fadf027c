#include "station/upkeep.h"

static bool begin_on_existing(Station *station, GError **error)
{
    if (!g_file_test(station->db_path, G_FILE_TEST_EXISTS))
        return input_error(error, "there is no database at %s", station->db_path);
    return station_begin(station, DB_READ, error);
}

bool station_back_up(Station *station, const char *path, GError **error)
{
    if (g_file_test(path, G_FILE_TEST_EXISTS))
        return input_error(
            error, "%s exists already, and a backup replaces nothing; choose another name", path);
    return begin_on_existing(station, error) && db_end(station->db, true, error) &&
           db_backup(station->db, path, error);
}

GPtrArray *station_find_damage(Station *station, GError **error)
{
    if (!begin_on_existing(station, error))
        return NULL;
    g_autoptr(GPtrArray) damage = db_damage(station->db);
    return db_end(station->db, true, error) ? g_steal_pointer(&damage) : NULL;
}
