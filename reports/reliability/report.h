/* The reliability test report. */
#pragma once

#include "criteria/reliability/run.h"
#include "db/db.h"
#include "reports/pdf/document.h"

/* Within a transaction: the fixtures that checked the run's units, and their calibration. */
Table *run_equipment_table(Db *db, const Run *run);

GBytes *reliability_pdf(const Run *run, const Moment *now, const Table *equipment,
                        const Letterhead *letterhead, GError **error);
