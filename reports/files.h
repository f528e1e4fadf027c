/* Writing what the station produces: whole or not at all, and durably. A path that cannot be right
 * is an INPUT_ERROR; a full or failing disk is an OUTPUT_ERROR. A database, its log of seals and a
 * secret key are never overwritten. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdio.h>

#define OUTPUT_ERROR (output_error_quark())
GQuark output_error_quark(void);

#define SECRET_KEY_MARK "lcdqa secret key"
#define SEAL_LOG_ENDING ".seals"

bool file_write_whole(const char *path, GBytes *content, GError **error);

/* For what is too large to hold: write to the path that file_begin gives, then call file_end, which
 * puts it in place if it was `written` and otherwise removes it. */
char *file_begin(const char *path, GError **error);
bool file_end(const char *partial, const char *path, bool written, GError **error);

/* file_close fails if any write to the stream did. */
FILE *file_open(const char *path, GError **error);
bool file_close(FILE *file, GError **error);
