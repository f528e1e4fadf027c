/* Writing what the station produces. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define OUTPUT_ERROR (output_error_quark())
GQuark output_error_quark(void);

/* Whole or not at all, and durably. A path that cannot be right is an INPUT_ERROR; a full or
 * failing disk is an OUTPUT_ERROR. A database is never overwritten. */
bool file_write_whole(const char *path, GBytes *content, GError **error);
