#include "reports/certificate.h"

#include "criteria/words.h"
#include "reports/lot_pages.h"
#include "reports/lot_views.h"
#include "reports/reliability/views.h"

/* It claims what was done, and no more: a sample says nothing certain of the other units. */
static char *statement_text(const LotRecord *record)
{
    const Lot *lot = record->lot;
    uint32_t defective = record->summary->defective;
    GString *text = g_string_new(lot->simulated ? "SIMULATED LOT. " : "");
    g_string_append_printf(text,
                           "This lot was inspected against the datasheet named below, on %u of its "
                           "%u units, and meets the acceptance criteria of its plan.",
                           record->summary->inspected, lot->size);
    if (defective > 0)
        g_string_append_printf(
            text,
            " The sample held %u nonconforming unit%s, which the plan allows and "
            "this certificate does not cover.",
            defective, plural(defective));
    if (record->waivers->len > 0)
        g_string_append(text, " An engineer waived the fixture's calibration.");
    return g_string_free(text, FALSE);
}

GBytes *certificate_pdf(const LotRecord *record, const Letterhead *letterhead, GError **error)
{
    g_autoptr(Document) document =
        lot_document_new(record, letterhead, "Certificate of conformance", error);
    if (!document)
        return NULL;
    g_autofree char *statement = statement_text(record);
    g_autofree char *notes = lot_plan_notes(record->lot);
    document_banner(document, "ACCEPTED", statement, INK_GOOD);
    document_take_table(document, lot_brief_facts_table(record->lot));
    document_heading(document, "Found against the plan", 40);
    document_take_table(document, lot_classes_table(record->lot));
    if (*notes)
        document_paragraph(document, notes, TEXT_BODY);
    document_take_table(document, lot_values_table(record));
    document_take_table(document, lot_not_run_table(record));
    document_take_table(document, runs_table(record->runs));
    seal_line_draw(document, record);
    document_signatures(document, (const char *[]){"Inspector", "Quality engineer", NULL});
    return document_finish(document, error);
}
