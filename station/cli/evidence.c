/* lcdqa trends, export, verify and key */
#include "criteria/words.h"
#include "reports/trends/views.h"
#include "station/cli/cli.h"
#include "station/evidence/export.h"
#include "station/evidence/key.h"
#include "station/evidence/trends.h"
#include "station/evidence/verify.h"

#include <stdio.h>

static char *output;
static char *supplier;
static char *from;
static char *to;
static gboolean simulated;
static const GOptionEntry range_entries[] = {
    TEXT_OPTION("supplier", &supplier, "NAME", "Only this supplier's lots"),
    TEXT_OPTION("from", &from, "DATE", "Only lots opened on this day (UTC) or later"),
    TEXT_OPTION("to", &to, "DATE", "Only lots opened on this day or earlier"),
    FLAG_OPTION("simulated", &simulated, "Simulated lots instead of real ones"),
    {0},
};

static char *module;
static char *paper;
static const GOptionEntry trends_entries[] = {
    TEXT_OPTION("module", &module, "MODULE", "Only this module's lots"),
    OUTPUT_OPTION(&output, "Write a PDF with charts"),
    TEXT_OPTION("paper", &paper, "SIZE", "a4 or letter"),
    {0},
};

static void print_streams(const Scorecard *card)
{
    for (unsigned i = 0; i < card->streams->len; i++) {
        const Stream *stream = card->streams->pdata[i];
        printf("\n%s: %s\n", card->supplier, stream->part);
        print_new_table(p_chart_table(stream));
        print_new_table(drift_table(stream));
    }
}

static void print_trends(const Trends *trends)
{
    const GPtrArray *cards = trends->scorecards;
    printf("%s%s\n", trends->scope, trends->simulated ? " (SIMULATED)" : "");
    if (cards->len == 0)
        printf("No %s lot has reached a verdict.%s\n", simulated ? "simulated" : "real",
               simulated ? "" : " --simulated shows simulated ones.");
    print_new_table(scorecard_table(trends));
    print_new_table(warnings_table(trends));
    if (cards->len == 1)
        print_streams(cards->pdata[0]);
    else if (cards->len > 1)
        printf("\n--supplier NAME shows one supplier lot by lot.\n");
}

static bool run_trends(Call *call, GError **error)
{
    TrendRequest request = {supplier, module, from, to, simulated};
    if (output) {
        g_autoptr(GBytes) pdf = station_trends_pdf(call->station, &request, paper, error);
        return pdf && deliver_file(call, output, pdf, error);
    }
    g_autoptr(Trends) trends = station_trends(call->station, &request, error);
    if (trends && call->json)
        print_json(trends_json(trends));
    else if (trends)
        print_trends(trends);
    return trends != NULL;
}

static char *format;
static char *table;
static const GOptionEntry export_entries[] = {
    OUTPUT_OPTION(&output, "The .csv, .xlsx or .json file to write"),
    TEXT_OPTION("format", &format, "FORMAT", "csv, xlsx or json; else by the file's ending"),
    TEXT_OPTION("table", &table, "TABLE",
                "For CSV: measurements, findings, units, classes or lots"),
    {0},
};

static bool run_export(Call *call, GError **error)
{
    ExportRequest request = {call->args[0], from, to, supplier, simulated, output, format, table};
    ExportOutcome outcome;
    if (!cli_require(output, "-o FILE", error) ||
        !station_export(call->station, &request, &outcome, error))
        return false;
    if (outcome.lacks_signature)
        tell("The station's key is not here, so this export is not signed and will not verify.");
    if (call->json)
        print_json(json_pack("{s:o, s:i}", "file", text_json(output), "lots", (int)outcome.lots));
    else
        printf("Wrote %u lot%s to %s\n", outcome.lots, plural(outcome.lots), output);
    return true;
}

static char **keys;
static const GOptionEntry verify_entries[] = {
    {"key", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &keys,
     "A public key to trust, or a file with one; may be repeated. Else this station's", "KEY"},
    {0},
};

static json_t *verification_json(const Verification *verification)
{
    json_t *lots = json_array();
    json_t *mismatches = json_array();
    for (unsigned i = 0; i < verification->lots->len; i++) {
        const SealedLot *lot = verification->lots->pdata[i];
        json_array_append_new(lots, json_pack("{s:s, s:s}", "lot", lot->lot, "seal", lot->digest));
    }
    for (unsigned i = 0; i < verification->mismatches->len; i++) {
        const Mismatch *mismatch = verification->mismatches->pdata[i];
        json_array_append_new(mismatches, json_pack("{s:s, s:o}", "lot", mismatch->lot, "problem",
                                                    text_json(mismatch->problem)));
    }
    return json_pack(
        "{s:b, s:I, s:b, s:o, s:o, s:o, s:o}", "ok", verification->mismatches->len == 0, "checked",
        (json_int_t)verification->checked, "key_trusted", verification->trusted->len > 0, "keys",
        texts_json(verification->signers), "lots", lots, "mismatches", mismatches, "notes",
        texts_json(verification->notes));
}

static void print_verification(const Verification *verification, bool each_lot)
{
    const GPtrArray *mismatches = verification->mismatches;
    for (unsigned i = 0; each_lot && i < verification->lots->len; i++) {
        const SealedLot *lot = verification->lots->pdata[i];
        printf("Lot %s matches its seal, %s\n", lot->lot, lot->digest);
    }
    for (unsigned i = 0; i < mismatches->len; i++) {
        const Mismatch *mismatch = mismatches->pdata[i];
        printf("MISMATCH in lot %s: %s.\n", mismatch->lot, mismatch->problem);
    }
    for (unsigned i = 0; i < verification->notes->len; i++)
        printf("%s\n", (const char *)verification->notes->pdata[i]);
    for (unsigned i = 0; i < verification->signers->len; i++)
        printf("Signed by the key %s\n", (const char *)verification->signers->pdata[i]);
    printf("%u sealed lot%s checked: %s.\n", verification->checked, plural(verification->checked),
           mismatches->len > 0 ? "the records are NOT as they were sealed" : "no mismatch");
}

static bool run_verify(Call *call, GError **error)
{
    const char *name = call->args[0];
    g_autofree char *lower = g_ascii_strdown(name ? name : "", -1);
    g_autoptr(Verification) verification =
        g_str_has_suffix(lower, ".json") ? station_verify_export(call->station, name, keys, error)
                                         : station_verify(call->station, name, keys, error);
    if (!verification)
        return false;
    call->status = verification->mismatches->len > 0 ? EXIT_REJECTED : EXIT_DONE;
    if (call->json)
        print_json(verification_json(verification));
    else
        print_verification(verification, name != NULL);
    return true;
}

static bool run_key(Call *call, GError **error)
{
    g_autofree char *path = signing_key_path(call->station);
    g_autoptr(SigningKey) key = NULL;
    if (!signing_key_find(call->station, &key, error))
        return false;
    if (!key)
        return input_error(error, "there is no key at %s yet; closing a lot makes it", path);
    if (call->json)
        print_json(json_pack("{s:s, s:o}", "public_key", key->public_hex, "secret_key_file",
                             text_json(path)));
    else
        printf("%s\n", key->public_hex);
    return true;
}

const CliCommand evidence_commands[] = {
    {"trends", "", "Show suppliers' scorecards, p-charts and drift", trends_entries, run_trends,
     range_entries},
    {"export", "[LOT]", "Export a lot or a range as CSV, XLSX or JSON", export_entries, run_export,
     range_entries},
    {"verify", "[LOT|FILE.json]", "Check stored or exported lots against their seals",
     verify_entries, run_verify, NULL},
    {"key", "", "Print the station's public key", NULL, run_key, NULL},
    {0},
};
