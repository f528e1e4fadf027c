#include "db/noted.h"

#include "db/findings.h"

#define STANDING_NOTES                                                                             \
    "FROM noted_finding n WHERE unit_id = ?1 "                                                     \
    "AND NOT EXISTS (SELECT 1 FROM noted_finding_withdrawal WHERE noted_id = n.id) ORDER BY id "

void db_note_finding(Db *db, const Spec *spec, int64_t unit_id, const Finding *finding)
{
    db_run(db,
           "INSERT INTO noted_finding (unit_id, defect, zone, power, length, width, depth, x, "
           "y, " STAMP ") VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, " STAMP_NOW ")",
           ARGS(v_int(unit_id), FINDING_VALUES(spec, finding)));
}

GArray *db_noted_findings(Db *db, const Spec *spec, int64_t unit_id)
{
    return db_query_findings(db, spec, SELECT_FINDINGS STANDING_NOTES, unit_id);
}

void db_withdraw_noted_finding(Db *db, int64_t unit_id, unsigned index, const char *reason)
{
    db_run(db,
           "INSERT INTO noted_finding_withdrawal (noted_id, reason, " STAMP ") "
           "VALUES ((SELECT id " STANDING_NOTES "LIMIT 1 OFFSET ?2), ?3, " STAMP_NOW ")",
           ARGS(v_int(unit_id), v_int(index), v_text(reason)));
}
