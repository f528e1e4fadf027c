/* Reads a JSON export back, a lot's outline at a time. */
#pragma once

#include "reports/export/outline.h"

typedef struct ExportFile ExportFile;
typedef void (*OutlineVisitor)(ExportFile *file, json_t *json, void *context);

/* Visits the outline of each of the file's "lots". Returns the rest, with their count as "lots". */
json_t *export_file_read(const char *path, OutlineVisitor visit_lot, void *context, GError **error);

/* While a lot is visited: visits each item of one of its long lists. */
void export_file_list(ExportFile *file, const json_t *list, OutlineVisitor visit, void *context);
