/* lcdqa db */
#include "station/cli/cli.h"
#include "station/upkeep.h"

#include <stdio.h>

static bool run_backup(Call *call, GError **error)
{
    const char *path = call->args[0];
    if (!station_back_up(call->station, path, error))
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
    g_autoptr(GPtrArray) damage = station_find_damage(station, error);
    if (!damage)
        return false;
    for (unsigned i = 0; i < damage->len; i++)
        tell("%s", (const char *)damage->pdata[i]);
    call->status = damage->len > 0 ? EXIT_FAULT : EXIT_DONE;
    if (call->json)
        print_json(json_pack("{s:b, s:i, s:o}", "sound", damage->len == 0, "format",
                             db_format_version(), "damage", texts_json(damage)));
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
