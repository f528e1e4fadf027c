/* lcdqa db */
#include "station/cli/cli.h"

#include <stdio.h>

static bool begin_on_existing(Station *station, GError **error)
{
    if (!g_file_test(station->db_path, G_FILE_TEST_EXISTS))
        return input_error(error, "there is no database at %s", station->db_path);
    return station_begin(station, DB_READ, error);
}

static bool run_backup(Call *call, GError **error)
{
    Station *station = call->station;
    const char *path = call->args[0];
    if (g_file_test(path, G_FILE_TEST_EXISTS))
        return input_error(
            error, "%s exists already, and a backup replaces nothing; choose another name", path);
    if (!begin_on_existing(station, error) || !db_end(station->db, true, error) ||
        !db_backup(station->db, path, error))
        return false;
    if (call->json)
        print_json(json_pack("{s:o}", "file", text_json(path)));
    else
        printf("Wrote %s\n", path);
    return true;
}

static bool run_check(Call *call, GError **error)
{
    Station *station = call->station;
    if (!begin_on_existing(station, error))
        return false;
    g_autoptr(GPtrArray) damage = db_damage(station->db);
    if (!db_end(station->db, true, error))
        return false;
    g_autoptr(json_t) list = json_array();
    for (unsigned i = 0; i < damage->len; i++) {
        json_array_append_new(list, text_json(damage->pdata[i]));
        tell("%s", (const char *)damage->pdata[i]);
    }
    call->status = damage->len > 0 ? EXIT_FAULT : EXIT_DONE;
    if (call->json)
        print_json(json_pack("{s:b, s:i, s:O}", "sound", damage->len == 0, "format",
                             db_format_version(), "damage", list));
    else
        printf("%s is %s.\n", station->db_path,
               damage->len == 0 ? "sound" : "damaged; restore a backup");
    return true;
}

const CliCommand db_commands[] = {
    {"db backup", "FILE", "Copy the database, safely even during a test", NULL, run_backup, NULL},
    {"db check", "", "Check the database for damage", NULL, run_check, NULL},
    {0},
};
