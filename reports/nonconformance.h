/* The nonconformance report: what the supplier needs to analyse the failed units, and by when. */
#pragma once

#include "reports/lot_record.h"
#include "reports/pdf/document.h"

/* Of a closed lot with a nonconforming unit. `reply_by` is a date, or NULL to count the datasheet's
 * days from the day of closing. */
GBytes *nonconformance_pdf(const LotRecord *record, const char *reply_by,
                           const Letterhead *letterhead, GError **error);
