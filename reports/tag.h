/* Tags for a lot's cartons, four to a page: one for each carton, where their size is known. */
#pragma once

#include "reports/lot_record.h"
#include "reports/pdf/document.h"

GBytes *tags_pdf(const LotRecord *record, const Letterhead *letterhead, GError **error);
