/* Findings that are noted while the look at a unit is not yet over. */
#pragma once

#include "criteria/visual/finding.h"
#include "db/db.h"

void db_note_finding(Db *db, const Spec *spec, int64_t unit_id, const Finding *finding);

/* An array of Finding without those withdrawn, oldest first. */
GArray *db_noted_findings(Db *db, const Spec *spec, int64_t unit_id);

/* `index` is into that array. */
void db_withdraw_noted_finding(Db *db, int64_t unit_id, unsigned index, const char *reason);
