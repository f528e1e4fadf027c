#include "reports/lot_pages.h"

#include "criteria/statistics/sample.h"
#include "criteria/words.h"
#include "reports/lot_views.h"

enum { BRIEF_CHARACTERS = 260 };

Document *lot_document_new(const LotRecord *record, const Letterhead *letterhead, const char *title,
                           GError **error)
{
    g_autofree char *subject = lot_subject(record->lot);
    return document_new(letterhead, title, subject, record->lot->simulated, error);
}

static char *brief(const char *text)
{
    GString *cut = g_string_new(text);
    if (g_utf8_strlen(cut->str, (gssize)cut->len) > BRIEF_CHARACTERS) {
        const char *end = g_utf8_offset_to_pointer(cut->str, BRIEF_CHARACTERS);
        g_string_append(g_string_truncate(cut, (gsize)(end - cut->str)), "…");
    }
    return g_string_free(cut, FALSE);
}

void verdict_draw(Document *document, const LotRecord *record)
{
    static const char *const words[] = {"OPEN", "ACCEPTED", "REJECTED", "VOID"};
    static const Colour colours[] = {INK_PENDING, INK_GOOD, INK_BAD, INK_FAINT};
    const Lot *lot = record->lot;
    g_autofree char *whole = lot_verdict_sentence(lot);
    g_autofree char *sentence = brief(whole);
    g_autofree char *text =
        g_strconcat(lot->simulated ? "SIMULATED LOT. " : "", sentence,
                    lot->verdict == LOT_OPEN ? " This report is provisional." : "", NULL);
    document_banner(document, words[lot->verdict], text, colours[lot->verdict]);
    if (record->seal.broken)
        document_paragraph(document,
                           "SEAL BROKEN: the stored records are not as they were sealed. Do not "
                           "rely on this report.",
                           (TextStyle){9, true, INK_BAD});
}

Table *lot_brief_facts_table(const Lot *lot)
{
    g_autoptr(Table) facts = lot_facts_table(lot);
    Table *table = table_new(NULL, "|");
    unsigned rows = table_rows(facts);
    for (unsigned row = 0; row < rows; row++) {
        bool superseded = row + lot->dispositions->len >= rows && row + 1 < rows;
        if (superseded)
            continue;
        table_text(table, table_cell(facts, (int)row, 0));
        table_take(table, brief(table_cell(facts, (int)row, 1)));
    }
    return table;
}

void seal_line_draw(Document *document, const LotRecord *record)
{
    if (!record->seal.digest)
        return;
    g_autofree char *line = g_strconcat("Seal ", record->seal.digest, NULL);
    document_paragraph(document, line, TEXT_SMALL);
}

static void add_statistics(Table *table, const Series *series)
{
    int places = series->example->places;
    SampleStatistics sample = sample_statistics((void *)series->values->data, series->values->len);
    table_text(table, decimal_text(sample.least, places).text);
    table_text(table, decimal_text(decimal_round(sample.mean, places), places).text);
    table_text(table, decimal_text(sample.most, places).text);
}

Table *lot_values_table(const LotRecord *record)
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

Table *lot_not_run_table(const LotRecord *record)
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

static char *fixture_text(const FixtureSession *fixture)
{
    return g_strdup_printf("%s\nserial %s\nfirmware %s, protocol %u\nbus timing in steps of %s ns",
                           fixture->model, fixture->serial, fixture->firmware, fixture->protocol,
                           decimal_text(fixture->bus_step_ps * (DECIMAL_ONE / 1000), 0).text);
}

static char *setup_key(const FixtureUse *use)
{
    g_autofree char *fixture = fixture_text(use->session);
    g_autofree char *calibration = calibration_text(use->meters);
    return g_strjoin("\n", fixture, calibration, use->session->software, use->session->stamp.by,
                     NULL);
}

/* Sessions of one operator on the same equipment share a row. */
static void add_fixtures(Table *table, const GPtrArray *fixtures)
{
    g_autoptr(GHashTable) checks = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (unsigned i = 0; i < fixtures->len; i++) {
        const FixtureUse *use = fixtures->pdata[i];
        char *key = setup_key(use);
        unsigned so_far = GPOINTER_TO_UINT(g_hash_table_lookup(checks, key));
        g_hash_table_insert(checks, key, GUINT_TO_POINTER(so_far + use->checks));
    }
    for (unsigned i = 0; i < fixtures->len; i++) {
        const FixtureUse *use = fixtures->pdata[i];
        g_autofree char *key = setup_key(use);
        g_autofree char *since = stamp_text(&use->session->stamp);
        unsigned count = GPOINTER_TO_UINT(g_hash_table_lookup(checks, key));
        if (!g_hash_table_remove(checks, key))
            continue;
        table_take(table, fixture_text(use->session));
        table_format(table, "from %s\n%u check%s, with lcdqa %s", since, count, plural(count),
                     use->session->software);
        table_take(table, calibration_text(use->meters));
    }
}

Table *lot_equipment_table(const LotRecord *record)
{
    Table *table = table_new("Test equipment", "Fixture|Used|Calibration");
    add_fixtures(table, record->fixtures);
    for (unsigned i = 0; i < record->waivers->len; i++) {
        const Waiver *waiver = record->waivers->pdata[i];
        table_text(table, "Waiver");
        table_take(table, stamp_text(&waiver->stamp));
        table_text(table, waiver->reason);
        table_mark(table);
    }
    return table;
}

Table *lot_provenance_table(const LotRecord *record)
{
    const Lot *lot = record->lot;
    Table *table = table_new("This record", "|");
    table_field(table, "Lot id", lot->uid);
    table_field(table, "Station id", lot->station);
    table_field(table, "Module file, SHA-256", lot->spec_sha256);
    table_field(table, "Seed of the pick list", lot->seed);
    table_field(table, "Seal, SHA-256", record->seal.digest);
    table_field(table, "Signed by the key", record->seal.key);
    table_field(
        table, "What the seal proves",
        record->seal.digest
            ? "Records that pass \"lcdqa verify\" with this seal are those that the holder of "
              "this key had when the lot was closed. It does not prove that they are true, "
              "nor when they were made, nor that this page is unchanged."
            : NULL);
    return table;
}

void photos_draw(Document *document, const LotRecord *record, const Unit *unit)
{
    static const double image_height = 165;
    static const double height = image_height + 38;
    Figures figures = {.document = document};
    if (!unit && record->photos->len > 0)
        document_heading(document, "Photos", height);
    for (unsigned i = 0; i < record->photos->len; i++) {
        const Photo *photo = record->photos->pdata[i];
        if (unit && photo->unit_id != unit->id)
            continue;
        Box box = figures_next(&figures, height);
        Box image = {box.x, box.y, box.width, image_height};
        g_autofree char *taken = stamp_text(&photo->stamp);
        g_autofree char *caption =
            g_strdup_printf("%s: %s (%s)", photo->serial, photo->caption, taken);
        g_autoptr(GBytes) file = db_photo_image(record->db, photo->id);
        if (!file || !canvas_image(document->canvas, image, file, ALIGN_LEFT)) {
            canvas_fill(document->canvas, image, WASH);
            canvas_text(document->canvas, (Point){box.x + box.width / 2, box.y + image_height / 2},
                        "This photo cannot be shown", TEXT_SMALL, ALIGN_CENTRE);
        }
        box.y += image_height + 2;
        canvas_text_block(document->canvas, box, caption, TEXT_SMALL, 3);
    }
}
