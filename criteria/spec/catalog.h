/* Finds module files, and resolves what they extend.
 *
 * A catalog is a list of folders, the site's before the shipped one. A file hides any of the same
 * name further down the list, and may extend it: that is how a site overlays its own limits. */
#pragma once

#include "criteria/spec/spec.h"

typedef struct {
    const char *const *folders;
    const char *encoding; /* for the files, as in text_read */
} Catalog;

/* The names of all modules, sorted. */
GPtrArray *catalog_names(const Catalog *catalog);

/* The file for a part number, a unique prefix of one, or a path. */
char *catalog_find(const Catalog *catalog, const char *module, GError **error);

/* Reads and lints. Fails only if the YAML cannot be read; all else goes to `problems`. */
Spec *catalog_check(const Catalog *catalog, const char *module, GPtrArray *problems,
                    GError **error);

/* As catalog_check, but any error among the problems fails it. */
Spec *catalog_load(const Catalog *catalog, const char *module, GError **error);
