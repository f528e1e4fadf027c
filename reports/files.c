#include "reports/files.h"

#include "criteria/error.h"
#include "db/durable.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/stat.h>
#include <unistd.h>

G_DEFINE_QUARK(lcdqa_output_error, output_error)

static bool system_failure(GError **error)
{
    g_set_error_literal(error, OUTPUT_ERROR, 0, g_strerror(errno));
    return false;
}

/* By name, not by opening it: closing a second descriptor would drop SQLite's locks. */
static bool is_open_database(const char *path)
{
    g_autofree char *real = realpath(path, NULL);
    g_autofree char *log = g_strconcat(real ? real : path, "-wal", NULL);
    return g_file_test(log, G_FILE_TEST_EXISTS) || g_str_has_suffix(path, "-wal") ||
           g_str_has_suffix(path, "-shm");
}

/* What the file is, if it must not be lost. */
static const char *precious_kind(const char *path)
{
    char head[32] = "";
    if (is_open_database(path))
        return "a database";
    if (g_str_has_suffix(path, SEAL_LOG_ENDING))
        return "a log of seals";
    FILE *file = fopen(path, "rbe");
    if (file) {
        head[fread(head, 1, sizeof head - 1, file)] = '\0';
        fclose(file);
    }
    if (g_str_has_prefix(head, SECRET_KEY_MARK))
        return "a station's secret key";
    return g_str_equal(head, "SQLite format 3") ? "a database" : NULL;
}

static bool check_target(const char *path, const char *folder, GError **error)
{
    if (*path == '\0' || !g_file_test(folder, G_FILE_TEST_IS_DIR))
        return input_error(error, "cannot write \"%s\": there is no such folder", path);
    if (g_file_test(path, G_FILE_TEST_EXISTS) && !g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return input_error(error, "cannot write %s: it is a folder or a device; name a file", path);
    const char *kind = precious_kind(path);
    return !kind || input_error(error, "%s is %s, and will not be overwritten", path, kind);
}

char *file_begin(const char *path, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(path);
    if (!check_target(path, folder, error))
        return NULL;
    g_autofree char *partial = g_build_filename(folder, ".lcdqa-XXXXXX.partial", NULL);
    struct stat old; /* a file that was kept private stays so */
    int fd = g_mkstemp_full(partial, O_WRONLY | O_CLOEXEC,
                            stat(path, &old) == 0 ? (int)(old.st_mode & 0666) | 0600 : 0666);
    if (fd < 0) {
        g_set_error(error, OUTPUT_ERROR, 0, "cannot write %s: %s", path, g_strerror(errno));
        return NULL;
    }
    close(fd);
    return g_steal_pointer(&partial);
}

bool file_end(const char *partial, const char *path, bool written, GError **error)
{
    if (written && file_put_in_place(partial, path))
        return true;
    if (written)
        system_failure(error);
    g_unlink(partial);
    g_prefix_error(error, "cannot write %s: ", path);
    return false;
}

FILE *file_open(const char *path, GError **error)
{
    FILE *file = fopen(path, "wbe");
    if (!file)
        system_failure(error);
    return file;
}

bool file_close(FILE *file, GError **error)
{
    bool failed = ferror(file);
    return (fclose(file) == 0 && !failed) || system_failure(error);
}

static bool write_bytes(const char *path, GBytes *content, GError **error)
{
    gsize length = 0;
    const char *bytes = g_bytes_get_data(content, &length);
    FILE *file = file_open(path, error);
    if (file && length > 0)
        fwrite(bytes, 1, length, file);
    return file && file_close(file, error);
}

bool file_write_whole(const char *path, GBytes *content, GError **error)
{
    g_autofree char *partial = file_begin(path, error);
    return partial && file_end(partial, path, write_bytes(partial, content, error), error);
}
