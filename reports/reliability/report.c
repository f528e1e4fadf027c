#include "reports/reliability/report.h"

#include "db/calibration.h"
#include "db/units.h"
#include "reports/reliability/charts.h"
#include "reports/reliability/sentences.h"
#include "reports/reliability/unit_tables.h"
#include "reports/reliability/views.h"

static char *calibration_text(Db *db, int64_t session_id)
{
    g_autoptr(GPtrArray) meters = db_session_meters(db, session_id);
    GString *text = g_string_new(NULL);
    for (unsigned i = 0; i < meters->len; i++) {
        const MeterRecord *meter = meters->pdata[i];
        g_string_append_printf(text, "%s%s: %s%s%s", i > 0 ? "; " : "", meter->channel,
                               meter->due ? "due " : "not calibrated", meter->due ? meter->due : "",
                               meter->due && meter->overdue ? ", OVERDUE" : "");
    }
    return g_string_free(text, FALSE);
}

/* `listed` holds the text of each row, since every restart makes another session. */
static void add_equipment(Table *table, Db *db, const Unit *unit, InspectionStage stage,
                          GHashTable *listed)
{
    for (unsigned i = 0; unit && i < unit->checks->len; i++) {
        int64_t id = ((const Check *)unit->checks->pdata[i])->session_id;
        FixtureSession *session = db_session(db, id);
        if (!session)
            continue;
        g_autofree char *fixture =
            g_strdup_printf("%s, serial %s, firmware %s, with lcdqa %s", session->model,
                            session->serial, session->firmware, session->software);
        g_autofree char *calibration = calibration_text(db, id);
        fixture_session_free(session);
        if (!g_hash_table_add(listed,
                              g_strjoin("\n", stage_names[stage], fixture, calibration, NULL)))
            continue;
        table_text(table, stage_names[stage]);
        table_text(table, fixture);
        table_text(table, calibration);
    }
}

Table *run_equipment_table(Db *db, const Run *run)
{
    Table *table = table_new("Test equipment", "Checks|Fixture|Calibration");
    g_autoptr(GHashTable) listed = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (unsigned i = 0; i < run->specimens->len; i++) {
        const Specimen *specimen = run->specimens->pdata[i];
        add_equipment(table, db, specimen->baseline, STAGE_BASELINE, listed);
        for (unsigned k = 0; k < specimen->interims->len; k++)
            add_equipment(table, db, g_array_index(specimen->interims, Interim, k).unit,
                          STAGE_INTERIM, listed);
        add_equipment(table, db, specimen->final, STAGE_FINAL, listed);
    }
    return table;
}

static void draw_verdict(Document *document, const Run *run, const Moment *now)
{
    static const Colour colours[] = {INK_PENDING, INK_GOOD, INK_BAD, INK_FAINT, INK_FAINT};
    RunVerdict verdict = run_verdict(run);
    g_autofree char *word = g_ascii_strup(run_verdict_names[verdict], -1);
    g_autofree char *sentence = run_sentence(run, now);
    g_autofree char *shown = run_reliability_text(run);
    g_autofree char *text = g_strconcat(run->simulated ? "SIMULATED RUN. " : "", sentence,
                                        verdict == RUN_OPEN ? " This report is provisional." : "",
                                        shown ? " " : NULL, shown, NULL);
    document_banner(document, word, text, colours[verdict]);
}

static Table *provenance_table(const Run *run)
{
    Table *table = table_new("This record", "|");
    table_field(table, "Run id", run->uid);
    table_field(table, "Module file, SHA-256", run->spec_sha256);
    table_field(table, "Reliability",
                "The one-sided lower binomial bound (Clopper-Pearson), for units drawn "
                "at random. It speaks of surviving this test, not of a lifetime in use.");
    return table;
}

GBytes *reliability_pdf(const Run *run, const Moment *now, const Table *equipment,
                        const Letterhead *letterhead, GError **error)
{
    g_autofree char *subject = g_strdup_printf("Run %s, %s", run->name, run->spec->part);
    g_autoptr(Document) document =
        document_new(letterhead, "Reliability test report", subject, run->simulated, error);
    if (!document)
        return NULL;
    draw_verdict(document, run, now);
    document_take_table(document, run_facts_table(run));
    document_take_table(document, run_units_table(run));
    document_signatures(document, (const char *[]){"Tested by", "Quality engineer", NULL});
    draw_climate(document, run);
    document_take_table(document, run_time_table(run));
    document_take_table(document, run_lapses_table(run));
    document_take_table(document, run_discharges_table(run));
    draw_drift(document, run);
    document_take_table(document, run_drift_table(run));
    document_take_table(document, run_interims_table(run));
    document_take_table(document, run_journal_table(run));
    document_table(document, equipment);
    document_take_table(document, provenance_table(run));
    return document_finish(document, error);
}
