/* What people would rather see than read of a lot. Each draws nothing where it has nothing. */
#pragma once

#include "reports/lot_record.h"
#include "reports/pdf/document.h"

/* The module's outline and viewing area, to scale, for marking findings on by hand. */
void blank_outline_draw(Document *document, const Spec *spec);

/* Every finding that has a position, on that outline. */
void defect_map_draw(Document *document, const LotRecord *record);

/* From a ranked array of DefectCount. */
void pareto_draw(Document *document, const char *title, const GArray *defects);

void histograms_draw(Document *document, const LotRecord *record);

/* Of each class's plan. */
void oc_curves_draw(Document *document, const Lot *lot);
