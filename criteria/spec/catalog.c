#include "criteria/spec/catalog.h"

#include "criteria/input/text.h"
#include "criteria/spec/lint.h"
#include "criteria/words.h"

#include <string.h>
#include <sys/stat.h>

enum { MOST_EXTENDED = 16 };

/* "Part.yaml" gives "Part"; NULL for what is no module file. */
static char *module_name(const char *file)
{
    const char *dot = strrchr(file, '.');
    bool is_yaml =
        dot && (g_ascii_strcasecmp(dot, ".yaml") == 0 || g_ascii_strcasecmp(dot, ".yml") == 0);
    return is_yaml ? g_strndup(file, (gsize)(dot - file)) : NULL;
}

static bool is_path(const char *module)
{
    g_autofree char *name = module_name(module);
    return name || strchr(module, '/');
}

static bool same_file(const char *one, const char *other)
{
    struct stat a;
    struct stat b;
    return stat(one, &a) == 0 && stat(other, &b) == 0 && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

/* Every module file, in the order of the folders. */
static GPtrArray *list_files(const Catalog *catalog)
{
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
    for (const char *const *folder = catalog->folders; *folder; folder++) {
        g_autoptr(GDir) directory = g_dir_open(*folder, 0, NULL);
        for (const char *file; directory && (file = g_dir_read_name(directory));)
            if (*file != '.' && is_path(file))
                g_ptr_array_add(paths, g_build_filename(*folder, file, NULL));
    }
    return paths;
}

static char *name_of_path(const char *path)
{
    return module_name(strrchr(path, '/') + 1);
}

static int compare_names(gconstpointer one, gconstpointer other)
{
    return g_ascii_strcasecmp(*(char *const *)one, *(char *const *)other);
}

static gboolean same_name(gconstpointer one, gconstpointer other)
{
    return g_ascii_strcasecmp(one, other) == 0;
}

GPtrArray *catalog_names(const Catalog *catalog)
{
    g_autoptr(GPtrArray) paths = list_files(catalog);
    GPtrArray *names = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    for (unsigned i = 0; i < paths->len; i++) {
        g_autofree char *name = name_of_path(paths->pdata[i]);
        if (!g_ptr_array_find_with_equal_func(names, name, same_name, NULL))
            g_ptr_array_add(names, g_steal_pointer(&name));
    }
    g_ptr_array_sort(names, compare_names);
    return names;
}

static char *full_name(const Catalog *catalog, const char *prefix, GError **error)
{
    g_autoptr(GPtrArray) names = catalog_names(catalog);
    g_autoptr(GPtrArray) matches = g_ptr_array_new_null_terminated(1, NULL, TRUE);
    for (unsigned i = 0; *prefix && i < names->len; i++) {
        if (same_name(names->pdata[i], prefix))
            return g_strdup(names->pdata[i]);
        if (g_ascii_strncasecmp(names->pdata[i], prefix, strlen(prefix)) == 0)
            g_ptr_array_add(matches, names->pdata[i]);
    }
    if (matches->len == 1)
        return g_strdup(matches->pdata[0]);
    g_autofree char *choices =
        names_join((const char **)(matches->len ? matches : names)->pdata, "or");
    if (matches->len > 1)
        input_error(error, "module \"%s\" could be %s", prefix, choices);
    else
        input_error(error, "unknown module \"%s\"; use %s%sthe path of a YAML file", prefix,
                    choices, names->len ? ", or " : "");
    return NULL;
}

/* The first file of that name, or with `asker` among them, the first below it. */
static char *find_named(const Catalog *catalog, const char *module, const char *asker,
                        GError **error)
{
    g_autofree char *wanted = full_name(catalog, module, error);
    if (!wanted)
        return NULL;
    g_autoptr(GPtrArray) paths = list_files(catalog);
    const char *found = NULL;
    for (unsigned i = 0; i < paths->len; i++) {
        g_autofree char *name = name_of_path(paths->pdata[i]);
        if (asker && same_name(name, wanted) && same_file(asker, paths->pdata[i]))
            found = NULL;
        else if (!found && same_name(name, wanted))
            found = paths->pdata[i];
    }
    if (!found)
        input_error(error, "\"%s\" is this file itself, which makes a loop", module);
    return g_strdup(found);
}

char *catalog_find(const Catalog *catalog, const char *module, GError **error)
{
    return is_path(module) ? g_strdup(module) : find_named(catalog, module, NULL, error);
}

/* A path is tried beside the file that names it, then in each folder of the catalog. */
static char *find_base(const Catalog *catalog, const char *base, const char *asker, GError **error)
{
    if (!is_path(base))
        return find_named(catalog, base, asker, error);
    g_autofree char *beside = g_path_get_dirname(asker);
    const char *const *next = catalog->folders;
    for (const char *folder = beside; folder; folder = *next++) {
        g_autofree char *path =
            g_build_filename(g_path_is_absolute(base) ? "" : folder, base, NULL);
        if (g_file_test(path, G_FILE_TEST_IS_REGULAR))
            return g_steal_pointer(&path);
    }
    input_error(error, "no file \"%s\" beside this one or among the modules", base);
    return NULL;
}

static char *next_in_chain(const Catalog *catalog, const Node *extends, const GPtrArray *chain,
                           GError **error)
{
    g_autofree char *path = NULL;
    if (extends->kind != NODE_TEXT)
        input_error(error, "name one file or module");
    else if (chain->len > MOST_EXTENDED)
        input_error(error, "more than %d files extend each other", MOST_EXTENDED);
    else
        path = find_base(catalog, extends->text, extends->file, error);
    for (unsigned i = 0; path && i < chain->len; i++) {
        if (same_file(path, ((const Node *)chain->pdata[i])->file)) {
            input_error(error, "%s leads back to itself, which makes a loop", path);
            g_clear_pointer(&path, g_free);
        }
    }
    if (!path)
        g_prefix_error(error, "%s:%u: extends: ", extends->file, extends->line);
    return g_steal_pointer(&path);
}

static Node *load_tree(const Catalog *catalog, const char *module, GError **error)
{
    g_autoptr(GPtrArray) chain = g_ptr_array_new_with_free_func((GDestroyNotify)node_free);
    for (char *next = catalog_find(catalog, module, error);;) {
        g_autofree char *path = next;
        g_autofree char *text =
            path ? text_read(path, catalog->encoding, YAML_MOST_BYTES, error) : NULL;
        Node *tree = text ? yaml_tree_parse(path, text, error) : NULL;
        if (!tree)
            return NULL;
        g_ptr_array_add(chain, tree);
        if (!node_get(tree, "extends"))
            break;
        next = next_in_chain(catalog, node_get(tree, "extends"), chain, error);
    }
    Node *merged = g_ptr_array_steal_index(chain, chain->len - 1);
    for (unsigned i = chain->len; i-- > 0;)
        node_merge(merged, chain->pdata[i]);
    node_remove(merged, "extends");
    return merged;
}

Spec *catalog_check(const Catalog *catalog, const char *module, GPtrArray *problems, GError **error)
{
    Node *tree = load_tree(catalog, module, error);
    if (!tree)
        return NULL;
    Spec *spec = spec_from_tree(tree, problems);
    if (problems_count(problems, PROBLEM_ERROR) == 0)
        spec_lint(spec, problems);
    return spec;
}

Spec *catalog_load(const Catalog *catalog, const char *module, GError **error)
{
    g_autoptr(GPtrArray) problems = problems_new();
    g_autoptr(Spec) spec = catalog_check(catalog, module, problems, error);
    if (!spec || !problems_are_harmless(problems, error))
        return NULL;
    /* Many files together can outgrow what one may hold, and a lot must read its copy back. */
    g_autofree char *snapshot = spec_snapshot(spec);
    g_autoptr(Spec) copy = spec_from_snapshot(snapshot, error);
    return copy ? g_steal_pointer(&spec) : NULL;
}
