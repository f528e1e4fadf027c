#include "db/findings.h"

GArray *db_query_findings(Db *db, const Spec *spec, const char *sql, int64_t id)
{
    GArray *findings = g_array_new(FALSE, FALSE, sizeof(Finding));
    g_auto(Rows) rows = db_query(db, sql, ARGS(v_int(id)));
    while (rows_next(&rows)) {
        Finding finding;
        finding.defect = visual_defect(&spec->visual, row_peek(&rows), NULL);
        int zone = visual_zone(&spec->visual, row_peek(&rows), NULL);
        finding.zone = (unsigned)zone;
        finding.power = (Power)row_int(&rows);
        finding.length = row_decimal(&rows);
        finding.width = row_decimal(&rows);
        finding.depth = row_decimal(&rows);
        finding.x = row_decimal(&rows);
        finding.y = row_decimal(&rows);
        if (finding.defect && zone >= 0)
            g_array_append_val(findings, finding);
        else
            db_fail(db, "a stored finding is not in its lot's module file; run \"lcdqa verify\"");
    }
    return findings;
}
