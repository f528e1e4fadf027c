/* Making a file outlast a power cut. On failure these set errno. */
#pragma once

#include <stdbool.h>

/* The folder that holds `path`. */
bool file_sync_folder(const char *path);

/* Renames a finished file, so that `path` is either whole or as it was. */
bool file_put_in_place(const char *partial, const char *path);
