#include "station/evidence/seal_log.h"

#include "reports/files.h"
#include "reports/json.h"

#include <errno.h>
#include <stdio.h>
#include <unistd.h>

#define LINE "{s:s, s:s, s:s}"

void seal_log_append(const Station *station, const LoggedSeal *seal)
{
    g_autofree char *path = path_beside_db(station, SEAL_LOG_ENDING);
    g_autoptr(json_t) line =
        json_pack(LINE, "station", seal->station, "lot", seal->lot, "digest", seal->digest);
    FILE *file = fopen(path, "ae");
    if (!file)
        return;
    json_dumpf(line, file, 0);
    fputc('\n', file);
    if (fflush(file) == 0)
        fdatasync(fileno(file));
    fclose(file);
}

static void logged_seal_free(void *data)
{
    LoggedSeal *seal = data;
    g_free(seal->station);
    g_free(seal->lot);
    g_free(seal->digest);
    g_free(seal);
}

/* A line that a power cut tore is passed over. */
static void read_line(const char *line, GPtrArray *seals)
{
    g_autoptr(json_t) json = json_loads(line, 0, NULL);
    LoggedSeal seal;
    if (json_unpack(json, LINE, "station", &seal.station, "lot", &seal.lot, "digest",
                    &seal.digest) != 0)
        return;
    seal = (LoggedSeal){g_strdup(seal.station), g_strdup(seal.lot), g_strdup(seal.digest)};
    g_ptr_array_add(seals, g_memdup2(&seal, sizeof seal));
}

GPtrArray *seal_log_read(const Station *station, GError **error)
{
    g_autofree char *path = path_beside_db(station, SEAL_LOG_ENDING);
    FILE *file = fopen(path, "re");
    if (!file && errno != ENOENT) {
        g_set_error(error, OUTPUT_ERROR, 0, "cannot read %s: %s", path, g_strerror(errno));
        return NULL;
    }
    GPtrArray *seals = g_ptr_array_new_with_free_func(logged_seal_free);
    g_autofree char *line = NULL;
    size_t room = 0;
    while (file && getline(&line, &room, file) > 0)
        read_line(line, seals);
    if (file)
        fclose(file);
    return seals;
}
