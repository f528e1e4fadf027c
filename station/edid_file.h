/* An EDID from a file: binary, or hex text as dumps and edid-decode print it. */
#pragma once

#include "station/checks/edid_match.h"

#include <glib.h>

typedef struct {
    uint8_t base[EDID_BLOCK_BYTES];
    size_t length;
    Edid edid;
    char *bad_checksum; /* which block is wrong and how, or NULL */
} EdidFile;

EdidFile *edid_file_read(const char *path, GError **error);
EdidFile *edid_file_parse(const char *path, const GString *content, GError **error);
void edid_file_free(EdidFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(EdidFile, edid_file_free)

/* What sets it apart from the module's, in identity or timing; or NULL. */
char *edid_file_mismatch(const EdidFile *file, const Spec *spec);
