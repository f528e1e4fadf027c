/* The certificate of conformance of an accepted lot. */
#pragma once

#include "reports/lot_record.h"
#include "reports/pdf/document.h"

GBytes *certificate_pdf(const LotRecord *record, const Letterhead *letterhead, GError **error);
