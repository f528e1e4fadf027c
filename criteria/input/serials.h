/* Serial numbers. They are text, so leading zeros count; letter case does not. */
#pragma once

#include "criteria/error.h"

enum { SERIAL_MOST_CHARACTERS = 64 };

/* A trimmed copy. Refuses what a spreadsheet has turned into 1.23E+11. */
char *serial_parse(const char *text, GError **error);

/* An empty table whose keys are serials. It owns neither keys nor values. */
GHashTable *serial_table_new(void);

/* The serials of a plain list, or of a sheet with a "serial" column, in order. None may repeat. */
GPtrArray *serials_read(const char *path, const char *encoding, GError **error);
