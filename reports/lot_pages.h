/* The parts that a lot's documents share. */
#pragma once

#include "reports/lot_record.h"
#include "reports/pdf/document.h"

Document *lot_document_new(const LotRecord *record, const Letterhead *letterhead, const char *title,
                           GError **error);

/* The verdict and why; under it a warning, should the records differ from their seal. */
void verdict_draw(Document *document, const LotRecord *record);

/* The lot's facts with long texts cut short, so that they always fit on a first page. */
Table *lot_brief_facts_table(const Lot *lot);

/* A line of small print with the seal's digest, or nothing for a lot without one. */
void seal_line_draw(Document *document, const LotRecord *record);

/* Limit, least, mean and most of each quantity. */
Table *lot_values_table(const LotRecord *record);
Table *lot_not_run_table(const LotRecord *record);
Table *lot_equipment_table(const LotRecord *record);

/* Ids, the seal, and what it proves. */
Table *lot_provenance_table(const LotRecord *record);

/* One unit's, or with NULL all. */
void photos_draw(Document *document, const LotRecord *record, const Unit *unit);
