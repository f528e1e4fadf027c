/* CSV as spreadsheets save it: commas, semicolons or tabs, title rows above the header, empty
 * rows, and columns in any order and letter case. Unknown columns are passed over. */
#pragma once

#include "criteria/error.h"

#define SHEET_MOST_BYTES ((size_t)32 << 20)
enum { SHEET_MOST_COLUMNS = 16 }; /* that a reader asks for */

typedef struct {
    const char *names[5]; /* its name, then other headings that mean the same */
    bool required;
} SheetColumn;

/* `cells` are trimmed and in the order of the columns asked for, "" where a column is absent.
 * An error set here is given the file and line, and ends the reading. */
typedef bool (*SheetRowFunc)(const char *const *cells, unsigned line, void *context,
                             GError **error);

typedef struct {
    const SheetColumn *columns;
    size_t column_count;
    SheetRowFunc on_row;
} SheetLayout;

bool sheet_has_header(const char *text, const SheetLayout *layout);

/* Hands over each row of `text`, which was read from `path`. */
bool sheet_parse(const char *path, const char *text, const SheetLayout *layout, void *context,
                 GError **error);

bool sheet_read(const char *path, const char *encoding, const SheetLayout *layout, void *context,
                GError **error);
