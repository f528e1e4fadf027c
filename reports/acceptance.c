#include "reports/acceptance.h"

#include "criteria/input/names.h"
#include "reports/lot_views.h"

static void draw_table(Document *document, Table *table)
{
    document_table(document, table);
    table_free(table);
}

static void draw_verdict(Document *document, const Lot *lot)
{
    static const char *const words[] = {"OPEN", "ACCEPTED", "REJECTED", "VOID"};
    static const Colour colours[] = {INK_PENDING, INK_GOOD, INK_BAD, INK_FAINT};
    g_autofree char *sentence = lot_verdict_sentence(lot);
    g_autofree char *text =
        g_strconcat(lot->simulated ? "SIMULATED LOT. " : "", sentence,
                    lot->verdict == LOT_OPEN ? " This report is provisional." : "", NULL);
    document_banner(document, words[lot->verdict], text, colours[lot->verdict]);
}

static void draw_summary(Document *document, const LotRecord *record, unsigned interventions)
{
    const Lot *lot = record->lot;
    g_autofree char *plan_notes = lot_plan_notes(lot);
    g_autoptr(GString) notes = g_string_new(plan_notes);
    if (record->waivers->len > 0)
        g_string_append(
            notes,
            "An engineer waived the fixture's calibration for this lot: see Test equipment.\n");
    if (interventions > 0)
        g_string_append_printf(
            notes, "Retests, corrections, rulings and station faults: %u, listed below.\n",
            interventions);

    draw_verdict(document, lot);
    draw_table(document, lot_facts_table(lot));
    document_heading(document, "Found against the plan", 40);
    draw_table(document, lot_classes_table(lot));
    document_paragraph(
        document,
        "A class counts nonconforming units, once each, among the first units drawn. "
        "Ac is the acceptance number and Re the rejection number.",
        TEXT_SMALL);
    if (notes->len > 0)
        document_paragraph(document, notes->str, TEXT_BODY);
    document_signatures(document, (const char *[]){"Inspector", "Quality engineer",
                                                   "Supplier's representative", NULL});
}

static void add_statistics(Table *table, const Series *series)
{
    const Measurement *example = series->example;
    Decimal least = DECIMAL_MAX;
    Decimal most = DECIMAL_NONE;
    double sum = 0;
    for (unsigned i = 0; i < series->values->len; i++) {
        Decimal value = g_array_index(series->values, Decimal, i);
        least = MIN(least, value);
        most = MAX(most, value);
        sum += decimal_to_double(value);
    }
    table_text(table, decimal_text(least, example->places).text);
    table_text(table, decimal_text(decimal_round(sum / series->values->len, example->places),
                                   example->places)
                          .text);
    table_text(table, decimal_text(most, example->places).text);
}

static Table *values_table(const LotRecord *record)
{
    Table *table =
        table_new("Measurements", "Quantity|Unit|Limit|>Units|>Least|>Mean|>Most|>Failed|Clause");
    if (record->lot->approved)
        table->note = g_strdup_printf("Tolerances are around the approval sample, serial %s.",
                                      record->lot->approved->serial);
    for (unsigned i = 0; i < record->series->len; i++) {
        const Series *series = record->series->pdata[i];
        const Measurement *example = series->example;
        if (series->values->len == 0)
            continue;
        g_autofree char *bounds = bounds_text(example->min, example->max, example->places, "");
        table_text(table, example->title);
        table_text(table, example->unit);
        table_text(table, *bounds ? bounds : "none; recorded");
        table_format(table, "%u", series->measured);
        add_statistics(table, series);
        table_format(table, "%u", series->failed);
        table_text(table, example->clause);
        if (series->failed > 0)
            table_mark(table);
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

static Table *not_run_table(const LotRecord *record)
{
    Table *table = table_new("Not measured", "Quantity|>Units|Why");
    for (unsigned i = 0; i < record->series->len; i++) {
        const Series *series = record->series->pdata[i];
        if (series->not_run == 0)
            continue;
        table_text(table, series->example->title);
        table_format(table, "%u", series->not_run);
        table_text(table, series->why_not_run);
    }
    return table;
}

static void add_reading(Table *table, GHashTable *seen, const char *clause, const char *reading)
{
    if (reading && g_hash_table_add(seen, (char *)reading))
        table_field(table, clause ? clause : "", reading);
}

static Table *readings_table(const LotRecord *record)
{
    Table *table = table_new("How the datasheet was read", "Clause|Reading");
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    table->note =
        g_strdup("Where the datasheet is unclear, these readings decided a unit's verdict.");
    for (size_t i = 0; i < record->lot->spec->class_count; i++) {
        const Source *source = &record->lot->spec->classes[i].source;
        add_reading(table, seen, source->clause, source->reading);
    }
    for (unsigned i = 0; i < record->series->len; i++) {
        const Series *series = record->series->pdata[i];
        add_reading(table, seen, series->example->clause,
                    series->measured > 0 ? series->example->reading : NULL);
    }
    for (unsigned i = 0; i < record->units->len; i++) {
        const Visual *visual = unit_last_visual(record->units->pdata[i]);
        for (unsigned r = 0; visual && r < visual->reasons->len; r++) {
            const Reason *reason = visual->reasons->pdata[r];
            add_reading(table, seen, reason->clause, reason->reading);
        }
    }
    return table;
}

static char *calibration_text(const GPtrArray *meters)
{
    GString *text = g_string_new(NULL);
    for (unsigned i = 0; i < meters->len; i++) {
        const MeterRecord *meter = meters->pdata[i];
        g_string_append_printf(text, "%s%s", i > 0 ? "\n" : "", meter->channel);
        if (meter->identity)
            g_string_append_printf(text, " by %s (%s)", meter->device, meter->identity);
        if (meter->due)
            g_string_append_printf(text, ": × %s, due %s%s", decimal_text(meter->factor, 3).text,
                                   meter->due, meter->overdue ? ", OVERDUE" : "");
        else
            g_string_append(text, ": not calibrated");
    }
    return g_string_free(text, FALSE);
}

static Table *equipment_table(const LotRecord *record)
{
    Table *table = table_new("Test equipment", "Fixture|Used|Calibration");
    for (unsigned i = 0; i < record->fixtures->len; i++) {
        const FixtureUse *use = record->fixtures->pdata[i];
        const FixtureSession *fixture = use->session;
        g_autofree char *since = stamp_text(&fixture->stamp);
        table_format(table, "%s\nserial %s\nfirmware %s, protocol %u\nbus timing in steps of %s ns",
                     fixture->model, fixture->serial, fixture->firmware, fixture->protocol,
                     decimal_text(fixture->bus_step_ps * (DECIMAL_ONE / 1000), 0).text);
        table_format(table, "from %s\n%u check%s, with lcdqa %s", since, use->checks,
                     plural(use->checks), fixture->software);
        table_take(table, calibration_text(use->meters));
    }
    for (unsigned i = 0; i < record->waivers->len; i++) {
        const Waiver *waiver = record->waivers->pdata[i];
        table_text(table, "Waiver");
        table_take(table, stamp_text(&waiver->stamp));
        table_text(table, waiver->reason);
        table_mark(table);
    }
    return table;
}

static char *visual_text(const Unit *unit)
{
    g_autoptr(GArray) findings = unit_findings(unit);
    GString *text = g_string_new(unit_last_visual(unit) ? NULL : "no record");
    for (unsigned i = 0; i < findings->len; i++)
        finding_describe(&g_array_index(findings, Finding, i),
                         g_string_append(text, i > 0 ? "; " : ""));
    return g_string_free(g_string_append(text, text->len == 0 ? "none" : ""), FALSE);
}

static Table *sample_table(const LotRecord *record)
{
    Table *table =
        table_new("The sample", ">No.|Serial|Function|Contrast|Current|Timing|Findings|Verdict");
    table->note =
        g_strdup("\"recorded\" means that neither the datasheet nor the site sets a limit.");
    for (unsigned i = 0; i < record->units->len; i++) {
        const Unit *unit = record->units->pdata[i];
        Verdict verdict = lot_standing(record->lot, i)->verdict;
        table_format(table, "%u", unit->position);
        table_text(table, unit->serial);
        for (int kind = 0; kind < CHECK_KINDS; kind++) {
            const Check *check = unit_check(unit, check_name((CheckKind)kind));
            table_take(table,
                       g_strdelimit(g_strdup(result_name(check ? check->result : RESULT_NOT_RUN)),
                                    "_", ' '));
        }
        table_take(table, visual_text(unit));
        table_text(table, verdict_name(verdict));
        if (verdict >= VERDICT_MINOR)
            table_mark(table);
    }
    return table;
}

static Table *provenance_table(const Lot *lot)
{
    Table *table = table_new("This record", "|");
    table_field(table, "Lot id", lot->uid);
    table_field(table, "Station id", lot->station);
    table_field(table, "Module file, SHA-256", lot->spec_sha256);
    table_field(table, "Seed of the pick list", lot->seed);
    return table;
}

GBytes *acceptance_pdf(const LotRecord *record, const Letterhead *letterhead, GError **error)
{
    const Lot *lot = record->lot;
    g_autofree char *subject = g_strdup_printf("Lot %s, %s", lot->name, lot->spec->part);
    g_autoptr(Document) document =
        document_new(letterhead, "Shipment acceptance report", subject, lot->simulated, error);
    if (!document)
        return NULL;
    g_autoptr(Table) nonconforming = nonconforming_table_new();
    g_autoptr(Table) interventions = interventions_table_new();
    for (unsigned i = 0; i < record->units->len; i++) {
        nonconforming_table_add(nonconforming, lot, record->units->pdata[i]);
        interventions_table_add(interventions, record->units->pdata[i]);
    }

    draw_summary(document, record, table_rows(interventions));
    document_new_page(document);
    if (table_rows(nonconforming) == 0) {
        document_heading(document, nonconforming->title, 0);
        document_paragraph(document, "None.", TEXT_BODY);
    }
    document_table(document, nonconforming);
    document_table(document, interventions);
    draw_table(document, values_table(record));
    draw_table(document, states_table(record));
    draw_table(document, not_run_table(record));
    draw_table(document, readings_table(record));
    draw_table(document, equipment_table(record));
    draw_table(document, sample_table(record));
    draw_table(document, provenance_table(lot));
    return document_finish(document, error);
}
