/* Rows of text and numbers, written as they come to the sheets of an XLSX file, or for one of the
 * sheets to a CSV file. No text ever becomes a formula. */
#pragma once

#include "criteria/decimal.h"

#include <glib.h>

enum { WORKBOOK_MOST_SHEETS = 8 };

typedef struct Workbook Workbook;

Workbook *workbook_new_xlsx(const char *path, GError **error);
Workbook *workbook_new_csv(const char *path, int only_sheet, GError **error);

/* Sheets are numbered from 0 as they are added. `headings` are apart by commas. */
void workbook_add_sheet(Workbook *book, const char *name, const char *headings);

/* Starts the next row of a sheet. The two below fill it; NULL and DECIMAL_NONE are empty cells. */
void workbook_row(Workbook *book, int sheet);
void workbook_text(Workbook *book, const char *text);
void workbook_number(Workbook *book, Decimal value, int places);

/* Also frees it. */
bool workbook_finish(Workbook *book, GError **error);
