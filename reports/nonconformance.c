#include "reports/nonconformance.h"

#include "criteria/input/dates.h"
#include "criteria/words.h"
#include "reports/lot_charts.h"
#include "reports/lot_pages.h"
#include "reports/lot_views.h"
#include "reports/unit_views.h"

enum { USUAL_REPLY_DAYS = 14, SECONDS_A_DAY = 86400 };

static char *reply_text(const Lot *lot, const char *reply_by)
{
    const Spec *spec = lot->spec;
    uint32_t days = spec->reply_days > 0 ? spec->reply_days : USUAL_REPLY_DAYS;
    int64_t closed = 0;
    GString *text = g_string_new("Please reply ");
    if (reply_by)
        g_string_append_printf(text, "by %s", reply_by);
    else if (time_parse(lot->closed.at, &closed, NULL))
        g_string_append_printf(text, "by %.10s, %u days from the lot's closing",
                               time_text(closed + (int64_t)days * SECONDS_A_DAY).text, days);
    else
        g_string_append_printf(text, "within %u days", days);
    if (spec->reply_days > 0 && spec->reply_source.clause)
        g_string_append_printf(text, " (clause %s allows %u days)", spec->reply_source.clause,
                               days);
    return g_string_free(g_string_append_c(text, '.'), FALSE);
}

static void draw_request(Document *document, const LotRecord *record, const char *reply_by)
{
    const Lot *lot = record->lot;
    uint32_t defective = record->summary->defective;
    g_autofree char *reply = reply_text(lot, reply_by);
    g_autofree char *request =
        g_strdup_printf("%u nonconforming unit%s among the %u inspected. Analyse the evidence on "
                        "the next pages, and "
                        "answer on the form at the end. If the analysis will take longer, tell us "
                        "before that date.",
                        defective, plural(defective), record->summary->inspected);
    verdict_draw(document, record);
    document_paragraph(document, reply, (TextStyle){11, true, INK});
    document_paragraph(document, request, TEXT_BODY);
    document_take_table(document, lot_brief_facts_table(lot));
    document_heading(document, "Found against the plan", 40);
    document_take_table(document, lot_classes_table(lot));
    pareto_draw(document, "Pareto of defects", record->summary->defects);
}

static bool failed_a_check(const Unit *unit)
{
    for (unsigned i = 0; i < unit->checks->len; i++)
        if (((const Check *)unit->checks->pdata[i])->result == RESULT_FAIL)
            return true;
    return false;
}

static void draw_unit(Document *document, const LotRecord *record, const Unit *unit)
{
    const Spec *spec = record->lot->spec;
    g_autoptr(GPtrArray) reasons = unit_reasons(spec, unit);
    g_autofree char *title = g_strdup_printf("Unit %u, serial %s: %s", unit->position, unit->serial,
                                             verdict_name(unit_standing(spec, unit).verdict));
    g_autoptr(Table) table = table_new(title, "What is wrong|Clause");
    for (unsigned i = 0; i < reasons->len; i++) {
        const Reason *reason = reasons->pdata[i];
        if (reason->result != RESULT_FAIL)
            continue;
        table_format(table, "%s%s%s", reason->text, reason->reading ? "\nRead as: " : "",
                     reason->reading ? reason->reading : "");
        table_text(table, reason->clause);
        table_mark(table);
    }
    document_table(document, table);
    document_take_table(document, unit_findings_table(spec, unit));
    if (failed_a_check(unit))
        document_take_table(document, unit_measurements_table(unit));
    photos_draw(document, record, unit);
}

static void draw_reply_form(Document *document)
{
    static const char *const questions[] = {"Containment: stock, and goods on their way",
                                            "Root cause, and why it was not caught",
                                            "Corrective action, and the first lot that has it"};
    enum { BOX_HEIGHT = 76 };
    document_heading(document, "The supplier's reply", 3 * BOX_HEIGHT + SIGNATURES_HEIGHT);
    for (size_t i = 0; i < G_N_ELEMENTS(questions); i++) {
        Box box = document_reserve(document, BOX_HEIGHT);
        canvas_frame(document->canvas, box, 0.5, INK_FAINT);
        canvas_text(document->canvas, (Point){box.x + 4, box.y + 11}, questions[i], TEXT_SMALL,
                    ALIGN_LEFT);
    }
    document_signatures(document,
                        (const char *[]){"Supplier's representative", "Quality engineer", NULL});
}

GBytes *nonconformance_pdf(const LotRecord *record, const char *reply_by,
                           const Letterhead *letterhead, GError **error)
{
    g_autoptr(Document) document =
        lot_document_new(record, letterhead, "Nonconformance report", error);
    if (!document)
        return NULL;
    g_autoptr(Table) interventions = interventions_table_new();
    draw_request(document, record, reply_by);
    defect_map_draw(document, record);
    for (unsigned i = 0; i < record->lot->standings->len; i++) {
        if (lot_standing(record->lot, i)->nonconforming) {
            g_autoptr(Unit) unit = lot_record_unit(record, i);
            draw_unit(document, record, unit);
            interventions_table_add(interventions, unit);
        }
    }
    document_table(document, interventions);
    document_take_table(document, lot_equipment_table(record));
    document_take_table(document, lot_provenance_table(record));
    draw_reply_form(document);
    return document_finish(document, error);
}
