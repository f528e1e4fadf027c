#include "tests/support/test.h"

#include "criteria/spec/catalog.h"

#include <ftw.h>
#include <glib/gstdio.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    void *thing;
    GDestroyNotify release;
} Kept;

const char *const shipped_modules[] = {"LGM240128A1", "AMG128128PR", "AMG12832AR",
                                       "AFA480272CB", "AFE1024768I", NULL};

static GArray *kept;
static char *folder;

int enter_case(void **state G_GNUC_UNUSED)
{
    static const char *const inherited[] = {"LCDQA_MODULES", "LCDQA_STATION",   "LCDQA_PORTS",
                                            "LCDQA_KEY",     "XDG_CONFIG_HOME", "XDG_DATA_HOME"};
    kept = g_array_new(FALSE, FALSE, sizeof(Kept));
    folder = g_dir_make_tmp("lcdqa-test-XXXXXX", NULL);
    if (!folder || g_chdir(folder) != 0)
        return -1;
    for (size_t i = 0; i < G_N_ELEMENTS(inherited); i++)
        g_unsetenv(inherited[i]);
    g_setenv("HOME", folder, TRUE);
    g_setenv("LCDQA_DB", text("%s/test.db", folder), TRUE);
    return 0;
}

static int remove_entry(const char *path, const struct stat *status G_GNUC_UNUSED,
                        int kind G_GNUC_UNUSED, struct FTW *place G_GNUC_UNUSED)
{
    return g_remove(path);
}

int leave_case(void **state G_GNUC_UNUSED)
{
    for (unsigned i = kept->len; i-- > 0;)
        g_array_index(kept, Kept, i).release(g_array_index(kept, Kept, i).thing);
    g_clear_pointer(&kept, g_array_unref);
    int result = g_chdir("/") | nftw(folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    g_clear_pointer(&folder, g_free);
    return result;
}

void *keep(void *thing, GDestroyNotify release)
{
    if (thing)
        g_array_append_vals(kept, &(Kept){thing, release}, 1);
    return thing;
}

const char *text(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *made = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return keep(made, g_free);
}

void check_contains(const char *text, const char *part, bool wanted, const char *file, int line)
{
    if (text && (strstr(text, part) != NULL) == wanted)
        return;
    fprintf(stderr, "%s:%d: \"%s\" should %sbe in:\n%.3000s\n", file, line, part,
            wanted ? "" : "not ", text ? text : "(null)");
    _fail(file, line);
}

void check_near(double value, double expected, double margin, const char *file, int line)
{
    if (fabs(value - expected) <= margin)
        return;
    fprintf(stderr, "%s:%d: %.9g is not within %g of %.9g\n", file, line, value, margin, expected);
    _fail(file, line);
}

void check_error(GError **error, const char *part, const char *file, int line)
{
    const char *message = *error ? text("%s", (*error)->message) : NULL;
    g_clear_error(error);
    check_contains(message, part, true, file, line);
}

const char *write_bytes(const char *name, const void *bytes, size_t length)
{
    g_mkdir_with_parents(keep(g_path_get_dirname(name), g_free), 0777);
    FILE *file = fopen(name, "wbe");
    require(file && fwrite(bytes, 1, length, file) == length && fclose(file) == 0);
    return name;
}

const char *write_file(const char *name, const char *content)
{
    return write_bytes(name, content, strlen(content));
}

const char *read_file(const char *path)
{
    char *content = NULL;
    if (!g_file_get_contents(path, &content, NULL, NULL))
        fail_msg("cannot read %s", path);
    return keep(content, g_free);
}

const char *source_path(const char *path)
{
    return text("%s/%s", SOURCE_FOLDER, path);
}

const char *build_path(const char *path)
{
    return text("%s/%s", BUILD_FOLDER, path);
}

const char *shared_path(const char *path)
{
    if (!g_file_test(source_path("../shared"), G_FILE_TEST_IS_DIR))
        skip();
    return text("%s/%s", source_path("../shared"), path);
}

GPtrArray *read_rows(const char *path)
{
    GPtrArray *rows =
        KEEP(g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev), g_ptr_array_unref);
    char **lines = KEEP(g_strsplit_set(read_file(path), "\n", -1), g_strfreev);
    for (char **line = lines + 1; *line; line++)
        if (*g_strchomp(*line))
            g_ptr_array_add(rows, g_strsplit(*line, ",", -1));
    return rows;
}

const Spec *module(const char *name)
{
    GError *error = NULL;
    Catalog catalog = {(const char *[]){source_path("criteria/modules"), NULL}, NULL};
    Spec *spec = KEEP(catalog_load(&catalog, name, &error), spec_free);
    if (error)
        fail_msg("%s", error->message);
    return spec;
}

const Spec *module_with(const char *name, const char *overlay)
{
    return module(write_file("overlay.yaml", text("extends: %s\n%s", name, overlay)));
}
