#include "db/console/noted.h"

#include "db/sql.h"

#define STANDING_NOTES                                                                             \
    "FROM noted_finding n WHERE unit_id = ?1 "                                                     \
    "AND NOT EXISTS (SELECT 1 FROM noted_finding_withdrawal WHERE noted_id = n.id) ORDER BY id "

void db_note_finding(Db *db, const Spec *spec, int64_t unit_id, const Finding *finding)
{
    db_run(db,
           "INSERT INTO noted_finding (unit_id, defect, zone, power, length, width, depth, x, "
           "y, " STAMP ") VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, " STAMP_NOW ")",
           ARGS(v_int(unit_id), v_text(finding->defect->name),
                v_text(spec->visual.zones[finding->zone].name), v_text(power_name(finding->power)),
                v_decimal(finding->length), v_decimal(finding->width), v_decimal(finding->depth),
                v_decimal(finding->x), v_decimal(finding->y)));
}

GArray *db_noted_findings(Db *db, const Spec *spec, int64_t unit_id)
{
    GArray *findings = g_array_new(FALSE, FALSE, sizeof(Finding));
    g_auto(Rows) rows = db_query(db,
                                 "SELECT defect, zone, CASE power WHEN 'off' THEN 1 WHEN 'on' THEN "
                                 "2 END, length, width, depth, x, y " STANDING_NOTES,
                                 ARGS(v_int(unit_id)));
    while (rows_next(&rows)) {
        Finding finding = {.defect = visual_defect(&spec->visual, row_peek(&rows), NULL)};
        int zone = visual_zone(&spec->visual, row_peek(&rows), NULL);
        finding.zone = (unsigned)zone;
        finding.power = (Power)row_int(&rows);
        Decimal *sizes[] = {&finding.length, &finding.width, &finding.depth, &finding.x,
                            &finding.y};
        for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++)
            *sizes[i] = row_decimal(&rows);
        if (!finding.defect || zone < 0)
            db_fail(db, "a noted finding is not in its lot's module file");
        else
            g_array_append_val(findings, finding);
    }
    return findings;
}

void db_withdraw_noted_finding(Db *db, int64_t unit_id, unsigned index, const char *reason)
{
    db_run(db,
           "INSERT INTO noted_finding_withdrawal (noted_id, reason, " STAMP ") "
           "VALUES ((SELECT id " STANDING_NOTES "LIMIT 1 OFFSET ?2), ?3, " STAMP_NOW ")",
           ARGS(v_int(unit_id), v_int(index), v_text(reason)));
}
