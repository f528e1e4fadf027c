/* Lots as the sheets of a workbook. docs/reports.md lists the columns; more may join at the end. */
#pragma once

#include "criteria/lot/lot.h"
#include "reports/export/workbook.h"

extern const char *const sheet_names[]; /* in order; ends with NULL */

void sheets_start(Workbook *book);
void sheets_add_lot(Workbook *book, const Lot *lot);
void sheets_add_unit(Workbook *book, const Lot *lot, const Unit *unit);
