#include "reports/acceptance.h"

#include "reports/lot_charts.h"
#include "reports/lot_pages.h"
#include "reports/lot_views.h"
#include "reports/reliability/views.h"
#include "reports/unit_views.h"

static char *summary_notes(const LotRecord *record, unsigned interventions)
{
    g_autofree char *plan_notes = lot_plan_notes(record->lot);
    GString *notes = g_string_new(plan_notes);
    if (record->waivers->len > 0)
        g_string_append(
            notes,
            "An engineer waived the fixture's calibration for this lot: see Test equipment.\n");
    if (interventions > 0)
        g_string_append_printf(
            notes, "Retests, corrections, rulings and station faults: %u, listed below.\n",
            interventions);
    if (record->runs->len > 0)
        g_string_append_printf(
            notes, "Reliability runs: %u, listed below. They do not decide the verdict.\n",
            record->runs->len);
    return g_string_free(notes, FALSE);
}

static void draw_classes(Document *document, const Table *classes)
{
    document_heading(document, "Found against the plan", 40);
    document_table(document, classes);
    document_paragraph(
        document,
        "A class counts nonconforming units, once each, among the first units drawn. "
        "Ac is the acceptance number and Re the rejection number.",
        TEXT_SMALL);
}

/* Page one is signed as it stands, so what does not fit above the signatures moves to page two. */
static void draw_summary(Document *document, const LotRecord *record, unsigned interventions)
{
    static const double foot = SIGNATURES_HEIGHT + 36; /* with the seal, and a line to point on */
    static const double around_classes = 52;
    g_autoptr(Table) classes = lot_classes_table(record->lot);
    g_autofree char *notes = summary_notes(record, interventions);
    verdict_draw(document, record);
    document_take_table(document, lot_brief_facts_table(record->lot));
    bool classes_fit =
        document_table_height(document, classes) + around_classes + foot <= document_room(document);
    if (classes_fit)
        draw_classes(document, classes);
    bool notes_fit = classes_fit && document_paragraph_height(document, notes, TEXT_BODY) + foot <=
                                        document_room(document);
    if (notes_fit && *notes)
        document_paragraph(document, notes, TEXT_BODY);
    if (!classes_fit || (!notes_fit && *notes))
        document_paragraph(document, "This summary goes on at the top of page 2.", TEXT_STRONG);
    document_signatures(document, (const char *[]){"Inspector", "Quality engineer",
                                                   "Supplier's representative", NULL});
    document->y += 6;
    seal_line_draw(document, record);

    document_new_page(document);
    if (!classes_fit)
        draw_classes(document, classes);
    if (!notes_fit && *notes)
        document_paragraph(document, notes, TEXT_BODY);
}

/* In full, since page one may have cut them short. */
static Table *decisions_table(const Lot *lot)
{
    Table *table = table_new(lot->void_reason ? "Voided" : "Dispositions", "What|Why|Recorded");
    if (lot->void_reason) {
        table_text(table, "Void");
        table_text(table, lot->void_reason);
        table_take(table, stamp_text(&lot->closed));
    }
    for (unsigned i = 0; i < lot->dispositions->len; i++) {
        const Disposition *disposition = lot->dispositions->pdata[i];
        table_format(table, "%s%s", disposition_title(disposition->kind),
                     disposition == lot_disposition(lot) ? "" : " (superseded)");
        table_text(table, disposition->reason);
        table_take(table, stamp_text(&disposition->stamp));
    }
    return table;
}

static Table *recent_lots_table(const LotRecord *record)
{
    Table *table = table_new("The supplier's recent lots of this module",
                             "Lot|Opened|>Size|>Inspected|>Defective|Verdict");
    table->note =
        g_strdup(record->lot->verdict == LOT_OPEN ? "As they stand now."
                                                  : "As they stood when this lot was closed.");
    for (unsigned i = 0; i < record->recent_lots->len; i++) {
        const PastLot *lot = record->recent_lots->pdata[i];
        table_format(table, "%s%s", lot->name, lot->id == record->lot->id ? " (this lot)" : "");
        table_text(table, lot->date);
        table_format(table, "%u", lot->size);
        table_format(table, "%u", lot->inspected);
        table_format(table, "%u", lot->defective);
        table_format(table, "%s%s", lot->accepted ? "accepted" : "rejected",
                     lot->resubmitted ? ", resubmitted" : "");
        if (!lot->accepted)
            table_mark(table);
    }
    return table;
}

static Table *switching_table(const LotRecord *record)
{
    const Lot *lot = record->lot;
    Table *table = table_new("Switching state", "Class|This lot|After this lot");
    for (size_t i = 0; i < lot->spec->class_count; i++) {
        const LotClass *class = &lot->classes[i];
        const StateAfter *after = NULL;
        for (unsigned s = 0; s < record->states_after->len; s++) {
            const StateAfter *state = record->states_after->pdata[s];
            after = g_str_equal(state->class_name, class->class->name) ? state : after;
        }
        if (!class->has_aql)
            continue;
        table_text(table, class->class->title);
        table_format(table, "%s: %s", severity_name(class->severity), class->why);
        table_take(table, after ? g_strdup_printf("%s: %s", after->state, after->why) : NULL);
    }
    return table;
}

static Table *states_table(const LotRecord *record)
{
    Table *table = table_new("Checks without a value", "Check|>Units|>Failed|A sound unit|Clause");
    for (unsigned i = 0; i < record->series->len; i++) {
        const Series *series = record->series->pdata[i];
        if (series->values->len > 0 || series->measured == 0)
            continue;
        table_text(table, series->example->title);
        table_format(table, "%u", series->measured);
        table_format(table, "%u", series->failed);
        table_text(table, series->failed < series->measured ? series->example->detail : NULL);
        table_text(table, series->example->clause);
        if (series->failed > 0)
            table_mark(table);
    }
    return table;
}

/* The tables that every unit adds to, filled in one pass. */
typedef struct {
    Table *nonconforming;
    Table *interventions;
    Table *readings;
    Table *sample;
} UnitTables;

static void unit_tables_clear(UnitTables *tables)
{
    table_free(tables->nonconforming);
    table_free(tables->interventions);
    table_free(tables->readings);
    table_free(tables->sample);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(UnitTables, unit_tables_clear)

static void add_reading(Table *table, const char *clause, const char *reading)
{
    for (unsigned row = 0; row < table_rows(table); row++)
        if (g_strcmp0(table_cell(table, (int)row, 1), reading) == 0)
            return;
    table_field(table, clause ? clause : "", reading);
}

static Table *readings_table_new(const LotRecord *record)
{
    Table *table = table_new("How the datasheet was read", "Clause|Reading");
    table->note =
        g_strdup("Where the datasheet is unclear, these readings decided a unit's verdict.");
    for (size_t i = 0; i < record->lot->spec->class_count; i++) {
        const Source *source = &record->lot->spec->classes[i].source;
        add_reading(table, source->clause, source->reading);
    }
    for (unsigned i = 0; i < record->series->len; i++) {
        const Series *series = record->series->pdata[i];
        add_reading(table, series->example->clause,
                    series->measured > 0 ? series->example->reading : NULL);
    }
    return table;
}

static void readings_table_add(Table *table, const Unit *unit)
{
    const Visual *visual = unit_last_visual(unit);
    for (unsigned i = 0; visual && i < visual->reasons->len; i++) {
        const Reason *reason = visual->reasons->pdata[i];
        add_reading(table, reason->clause, reason->reading);
    }
}

static Table *sample_table_new(void)
{
    Table *table =
        table_new("The sample", ">No.|Serial|Function|Contrast|Current|Timing|Findings|Verdict");
    table->note =
        g_strdup("\"recorded\" means that neither the datasheet nor the site sets a limit.");
    return table;
}

static void sample_table_add(Table *table, const Unit *unit, Verdict verdict)
{
    table_format(table, "%u", unit->position);
    table_text(table, unit->serial);
    for (int kind = 0; kind < CHECK_KINDS; kind++) {
        const Check *check = unit_check(unit, check_name((CheckKind)kind));
        table_take(
            table,
            g_strdelimit(g_strdup(result_name(check ? check->result : RESULT_NOT_RUN)), "_", ' '));
    }
    table_take(table, unit_last_visual(unit) ? unit_findings_text(unit) : g_strdup("no record"));
    table_text(table, verdict_name(verdict));
    if (verdict >= VERDICT_MINOR)
        table_mark(table);
}

static UnitTables unit_tables(const LotRecord *record)
{
    const Lot *lot = record->lot;
    UnitTables tables = {nonconforming_table_new(), interventions_table_new(),
                         readings_table_new(record), sample_table_new()};
    for (unsigned i = 0; i < lot->standings->len; i++) {
        g_autoptr(Unit) unit = lot_record_unit(record, i);
        nonconforming_table_add(tables.nonconforming, lot, unit);
        interventions_table_add(tables.interventions, unit);
        readings_table_add(tables.readings, unit);
        sample_table_add(tables.sample, unit, lot_standing(lot, i)->verdict);
    }
    return tables;
}

GBytes *acceptance_pdf(const LotRecord *record, const Letterhead *letterhead, GError **error)
{
    const Lot *lot = record->lot;
    g_autoptr(Document) document =
        lot_document_new(record, letterhead, "Shipment acceptance report", error);
    if (!document)
        return NULL;
    g_auto(UnitTables) units = unit_tables(record);
    draw_summary(document, record, table_rows(units.interventions));
    document_table_or_none(document, units.nonconforming);
    pareto_draw(document, "Pareto of defects", record->summary->defects);
    defect_map_draw(document, record);
    photos_draw(document, record, NULL);
    document_table(document, units.interventions);
    document_take_table(document, decisions_table(lot));
    document_take_table(document, lot_values_table(record));
    document_take_table(document, states_table(record));
    document_take_table(document, lot_not_run_table(record));
    histograms_draw(document, record);
    document_table(document, units.readings);
    document_take_table(document, runs_table(record->runs));
    oc_curves_draw(document, lot);
    document_take_table(document, recent_lots_table(record));
    document_take_table(document, switching_table(record));
    document_take_table(document, lot_equipment_table(record));
    document_table(document, units.sample);
    document_take_table(document, lot_provenance_table(record));
    return document_finish(document, error);
}
