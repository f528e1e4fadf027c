#include "reports/files.h"

#include "criteria/error.h"

#include <stdio.h>
#include <string.h>

G_DEFINE_QUARK(lcdqa_output_error, output_error)

/* By name, not by opening it: closing a second descriptor would drop SQLite's locks. */
static bool is_open_database(const char *path)
{
    g_autofree char *log = g_strconcat(path, "-wal", NULL);
    return g_file_test(log, G_FILE_TEST_EXISTS) || g_str_has_suffix(path, "-wal") ||
           g_str_has_suffix(path, "-shm");
}

static bool is_database(const char *path)
{
    static const char mark[] = "SQLite format 3";
    char head[sizeof mark] = "";
    if (is_open_database(path))
        return true;
    FILE *file = fopen(path, "rbe");
    bool matches = file && fread(head, 1, sizeof head, file) == sizeof head &&
                   memcmp(head, mark, sizeof mark) == 0;
    if (file)
        fclose(file);
    return matches;
}

bool file_write_whole(const char *path, GBytes *content, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(path);
    if (*path == '\0' || !g_file_test(folder, G_FILE_TEST_IS_DIR))
        return input_error(error, "cannot write \"%s\": there is no such folder", path);
    if (g_file_test(path, G_FILE_TEST_EXISTS) && !g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return input_error(error, "cannot write %s: it is a folder or a device; name a file", path);
    if (is_database(path))
        return input_error(error, "%s is a database, and will not be overwritten", path);

    g_autoptr(GError) cause = NULL;
    gsize length = 0;
    const char *bytes = g_bytes_get_data(content, &length);
    if (g_file_set_contents_full(path, bytes ? bytes : "", (gssize)length,
                                 G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE, 0666,
                                 &cause))
        return true;
    g_set_error(error, OUTPUT_ERROR, 0, "cannot write %s: %s", path, cause->message);
    return false;
}
