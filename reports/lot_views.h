/* A lot as tables and sentences, the same on the terminal and on paper. */
#pragma once

#include "criteria/lot/lot.h"
#include "reports/table.h"

/* "2026-12-20 14:05 UTC by anna"; NULL for a record that was not made. */
char *stamp_text(const Stamp *stamp);

/* "Lot 0412, LGM240128A1-NSW-BBW" */
char *lot_subject(const Lot *lot);

/* The one that stands, or NULL. */
const Disposition *lot_disposition(const Lot *lot);

/* Why the lot has its verdict, or what it still lacks. */
char *lot_verdict_sentence(const Lot *lot);

/* Module, supplier, size, plan and dates. */
Table *lot_facts_table(const Lot *lot);

/* Found against Ac and Re, for each class. */
Table *lot_classes_table(const Lot *lot);

/* Lines that qualify the classes: severities, stages, remarks, and what was not measured. */
char *lot_plan_notes(const Lot *lot);
