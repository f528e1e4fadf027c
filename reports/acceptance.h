/* The shipment acceptance report. Page one is the summary; the rest is the evidence. */
#pragma once

#include "reports/lot_record.h"
#include "reports/pdf/document.h"

GBytes *acceptance_pdf(const LotRecord *record, const Letterhead *letterhead, GError **error);
