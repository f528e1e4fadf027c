#include "station/station.h"

#include "config.h"
#include "criteria/input/text.h"

#include <errno.h>
#include <stdlib.h>

const char *station_version(void)
{
    return LCDQA_VERSION;
}

static char *program_folder(void)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    return program ? g_path_get_dirname(program) : g_strdup(LCDQA_BINDIR);
}

char *station_program_path(const char *name)
{
    g_autofree char *folder = program_folder();
    return g_build_filename(folder, name, NULL);
}

/* A file or folder that is shipped: beside the program in a build folder, or installed.
 * `built` and `installed` are its paths below those two places. */
static char *shipped_path(const char *built, const char *installed)
{
    g_autofree char *in_build = station_program_path(built);
    if (g_file_test(in_build, G_FILE_TEST_EXISTS))
        return g_steal_pointer(&in_build);
    g_autofree char *data = station_program_path("../share/lcdqa");
    g_autofree char *moved = g_canonicalize_filename(installed, data);
    return g_file_test(moved, G_FILE_TEST_EXISTS)
               ? g_steal_pointer(&moved)
               : g_build_filename(LCDQA_DATADIR, installed, NULL);
}

char **station_module_folders(void)
{
    const char *listed = g_getenv("LCDQA_MODULES");
    g_auto(GStrv) named = g_strsplit(listed ? listed : "", ":", -1);
    g_autofree char *own = g_build_filename(g_get_user_config_dir(), "lcdqa", "modules", NULL);
    g_autofree char *shipped = shipped_path("criteria/modules", "modules");
    g_autoptr(GStrvBuilder) folders = g_strv_builder_new();
    g_strv_builder_addv(folders, (const char **)named);
    g_strv_builder_add_many(folders, own, "/etc/lcdqa/modules", shipped, NULL);
    return g_strv_builder_end(folders);
}

static char *default_db_path(void)
{
    return g_build_filename(g_get_user_data_dir(), "lcdqa", "lcdqa.db", NULL);
}

Station *station_new(const char *db_path, const char *operator_name, const char *encoding,
                     GError **error)
{
    g_autoptr(Station) station = g_new0(Station, 1);
    if (db_path && *db_path == '\0') {
        input_error(error, "the database's path is empty");
        return NULL;
    }
    db_path = db_path ? db_path : g_getenv("LCDQA_DB");
    station->db_path = db_path && *db_path ? g_strdup(db_path) : default_db_path();
    station->module_folders = station_module_folders();
    station->encoding = g_strdup(encoding);
    station->catalog = (Catalog){(const char *const *)station->module_folders, station->encoding};
    station->operator_name =
        text_label("operator's name", operator_name ? operator_name : g_get_user_name(),
                   NAME_MOST_CHARACTERS, error);
    return station->operator_name ? g_steal_pointer(&station) : NULL;
}

void station_free(Station *station)
{
    g_clear_pointer(&station->db, db_close);
    g_free(station->db_path);
    g_free(station->operator_name);
    g_strfreev(station->module_folders);
    g_free(station->encoding);
    g_free(station);
}

bool station_create_db(Station *station, GError **error)
{
    if (station->db && !db_is_stand_in(station->db))
        return true;
    g_autofree char *usual = default_db_path();
    g_autofree char *folder = g_path_get_dirname(usual);
    if (g_str_equal(station->db_path, usual) && g_mkdir_with_parents(folder, 0700) != 0) {
        g_set_error(error, DB_ERROR, 0, "cannot make the folder %s: %s", folder, g_strerror(errno));
        return false;
    }
    g_clear_pointer(&station->db, db_close);
    station->db = db_open(station->db_path, DB_CREATE, error);
    return station->db != NULL;
}

bool station_begin(Station *station, DbAccess access, GError **error)
{
    /* Another program may have made the file since it was found missing. */
    if (station->db && db_is_stand_in(station->db) &&
        g_file_test(station->db_path, G_FILE_TEST_EXISTS))
        g_clear_pointer(&station->db, db_close);
    if (!station->db && !(station->db = db_open(station->db_path, DB_IF_PRESENT, error)))
        return false;
    db_set_operator(station->db, station->operator_name);
    db_begin(station->db, access);
    return true;
}

char *path_beside_db(const Station *station, const char *ending)
{
    g_autofree char *real = realpath(station->db_path, NULL);
    return g_strconcat(real ? real : station->db_path, ending, NULL);
}

char *reason_parse(const char *typed, GError **error)
{
    return text_label("reason", typed, REASON_MOST_CHARACTERS, error);
}
