/* Exports, their check on another machine, and the SQL views. */
#include "reports/json.h"
#include "station/evidence/verify.h"
#include "station/records.h"
#include "tests/reports/stored_lots.h"

#include <glib/gstdio.h>
#include <string.h>

#define BOM "\xEF\xBB\xBF"

static const char *replaced(const char *all, const char *old, const char *new)
{
    GString *changed = g_string_new(all);
    assert_int_equal(g_string_replace(changed, old, new, 1), 1);
    return keep(g_string_free(changed, FALSE), g_free);
}

TEST(csv_holds_one_table_with_exact_values)
{
    CLOSED_LOT("L1", .serials = "00", .slow = 1, .simulated = true,
               FINDINGS("spot 0.31 0.3 at 30 9.5"));
    lcdqa("export L1 -o m.csv");
    const char *all = read_file("m.csv");
    assert_true(g_str_has_prefix(all, BOM "\"lot\",\"simulated\",\"serial\",\"check_name\""));
    assert_int_equal(occurrences(all, "\r\n"), 1 + 8 * 4);
    assert_contains(all, "\r\n\"L1\",\"yes\",\"008\",\"timing\",1,\"no\",\"rise_time\",\"fail\","
                         "375.0,\"ms\",,250,\"7\",,");
    lcdqa("export L1 -o f.txt --format csv --table findings");
    assert_string_equal(strchr(read_file("f.txt"), '\n'),
                        "\n\"L1\",\"yes\",\"001\",\"spot\",\"A\",,0.31,0.3,,30,9.5\r\n");
    lcdqa("export L1 -o u.CSV --table units");
    assert_contains(read_file("u.CSV"),
                    "8,\"008\",\"major\",\"pass\",\"recorded\",\"recorded\",\"fail\",\"Rise");
}

static void close_lots_that_look_like_formulas(void)
{
    CLOSED_LOT("=1+1", .supplier = "@SUM(A1), \"深圳\"", .purchase_order = "+48", .serials = "-");
    CLOSED_LOT("0042", .serials = "000");
}

TEST(text_stays_text_in_csv)
{
    close_lots_that_look_like_formulas();
    lcdqa("export --from 2000-01-01 -o l.csv --table lots");
    assert_contains(read_file("l.csv"), "\r\n\"'=1+1\",\"no\",\"LGM240128A1-NSW-BBW\","
                                        "\"'@SUM(A1), \"\"深圳\"\"\",\"'+48\",8,8,,\"accepted\"");
    lcdqa("export --from 2000-01-01 -o u.csv --table units");
    assert_contains(read_file("u.csv"), ",1,\"'-1\",");
    assert_contains(read_file("u.csv"), "\"0042\",\"no\",1,\"0001\",");
}

TEST(text_stays_text_in_xlsx)
{
    close_lots_that_look_like_formulas();
    lcdqa("export --from 2000-01-01 -o all.xlsx");
    assert_int_equal(run("unzip -t all.xlsx")->status, 0);
    assert_int_equal(occurrences(run("unzip -p all.xlsx xl/workbook.xml")->out, "<sheet "), 5);
    const char *cells = run("unzip -p all.xlsx xl/worksheets/*.xml")->out;
    static const char *const texts[] = {"=1+1", "+48", "-1", "0042", "0001", "@SUM(A1), \"深圳\""};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        assert_contains(cells, text("t=\"inlineStr\"><is><t>%s</t>", texts[i]));
    assert_lacks(cells, "<f>");
    assert_int_equal(occurrences(cells, "<v>196</v>"), 4);
    assert_int_equal(occurrences(cells, "<row "), 5 + 2 * (1 + 2 + 8 + 32));
}

TEST(a_range_includes_both_its_days_and_one_kind_of_lot)
{
    OPEN_LOT("NOV");
    OPEN_LOT("FIRST");
    OPEN_LOT("LAST", .supplier = "Zenith");
    OPEN_LOT("PRACTICE", .simulated = true);
    OPEN_LOT("JAN");
    tamper("UPDATE lot SET created_at = CASE name WHEN 'NOV' THEN '2025-11-30T23:59:59Z' "
           "WHEN 'FIRST' THEN '2025-12-01T00:00:00Z' WHEN 'JAN' THEN '2026-01-01T00:00:00Z' "
           "ELSE '2025-12-31T23:59:59Z' END");
    assert_string_equal(field(lcdqa("export --from 2025-12-01 --to 2025-12-31 -o r.json"), "lots"),
                        "2");
    const Ran *file = run("cat r.json");
    assert_string_equal(field(file, "lots.0.lot"), "FIRST");
    assert_string_equal(field(file, "lots.1.lot"), "LAST");
    assert_string_equal(field(lcdqa("export --supplier ZENITH -o r.csv"), "lots"), "1");
    lcdqa("export --to 2026-01-01 --simulated -o r.json");
    assert_string_equal(field(run("cat r.json"), "lots.0.lot"), "PRACTICE");
}

TEST(a_wrong_call_writes_nothing)
{
    OPEN_LOT("L1");
    assert_refused(2, "either a lot, or a range", "export -o a.csv");
    assert_refused(2, "either a lot, or a range", "export L1 --from 2026-01-01 -o a.csv");
    assert_refused(2, "name a --format", "export L1 -o a.xls");
    assert_refused(2, "--table goes with CSV", "export L1 -o a.json --table units");
    assert_refused(2, "not a date", "export --from 1.1.2026 -o a.csv");
    assert_refused(2, "before it starts", "export --from 2026-02-01 --to 2026-01-01 -o a.csv");
    assert_refused(2, "no real lot matches", "export --to 2001-01-01 -o a.csv");
    assert_lacks(run("ls -A")->out, "a.");
}

static const char *problems_in(const char *json, const char *key)
{
    char *keys[] = {(char *)key, NULL};
    g_autoptr(Verification) verification =
        station_verify_export(test_station(), write_file("changed.json", json), keys, NULL);
    require(verification != NULL);
    const GPtrArray *all = verification->mismatches;
    return all->len > 0 ? text("%s", ((const Mismatch *)all->pdata[0])->problem) : "";
}

TEST(an_export_verifies_elsewhere_with_the_public_key_alone)
{
    OPEN_LOT("L1", .supplier = "Łódź 深圳", .slow = 1);
    attach_photo("L1", "L1-1", "spot", png_file(4, 4));
    close_lot("L1");
    dispose_of("L1", "return", "as agreed");
    const char *key = field(lcdqa("key"), "public_key");
    const char *seal = field(lcdqa("verify"), "lots.0.seal");
    lcdqa("export L1 -o lot.json");
    const Ran *file = run("cat lot.json");
    assert_string_equal(field(file, "version"), "1");
    assert_near(number(file, "lots.0.units.7.checks.3.measurements.0.value"), 375, 0);

    assert_string_equal(
        field(lcdqa("verify lot.json --db elsewhere.db --key %s", key), "lots.0.seal"), seal);
    assert_false(g_file_test("elsewhere.db", G_FILE_TEST_EXISTS));
    assert_refused(2, "--key is missing", "verify lot.json --db elsewhere.db");
    assert_int_equal(run("lcdqa verify lot.json --key %s", repeated("ab", 32))->status, 1);
    assert_refused(2, "not a public key", "verify lot.json --key abc");

    const char *laid_out =
        keep(json_dumps(file->json, JSON_INDENT(2) | JSON_SORT_KEYS | JSON_ENSURE_ASCII), free);
    assert_string_equal(problems_in(text(BOM "%s", laid_out), key), "");
    assert_contains(problems_in(replaced(file->out, "375000000000", "240000000000"), key),
                    "measurement: altered");
    assert_contains(problems_in(replaced(file->out, "\"rejected\"", "\"accepted\""), key),
                    "changed after it was exported");
    assert_contains(problems_in(replaced(file->out, "375.0,", "240.0,"), key), "changed after");
    assert_contains(
        problems_in(replaced(file->out, "\"signed\": {\"key", "\"signed\": {\"by\": 1, \"key"),
                    key),
        "changed after");
    assert_contains(problems_in(replaced(file->out, "\"seals\"", "\"seal\""), key),
                    "no seal covers");
    assert_contains(problems_in(replaced(file->out, "\"signed\": {\"key", "\"x\": {\"key"), key),
                    "without the station's key");
}

TEST(exporting_does_not_mend_altered_records)
{
    CLOSED_LOT("L1", .slow = 1);
    tamper("UPDATE measurement SET result = 'pass'");
    lcdqa("export L1 -o lot.json");
    assert_contains(problems_in(read_file("lot.json"), field(lcdqa("key"), "public_key")),
                    "measurement: altered");
}

TEST(what_is_no_export_is_refused)
{
    static const char *const files[][2] = {
        {"", "not a JSON export"},
        {"{\"format\": \"lcdqa-export\", \"version\": 1, \"lots\": [{", "not a JSON export"},
        {"{\"lots\": [1], \"lots\": [2]}", "duplicate"},
        {"{\"lots\": [{\"units\": \"a digest\"}]}", "a list is expected"},
        {"{\"lots\": [\n1,\n2 3]}", "a.json:3: this is not a JSON export: a comma"},
        {"{\"lots\": [1,]}", "not a JSON export"},
        {"{\"lots\": []} {}", "more after its end"},
        {"\xFF\xFE{", "UTF-16"},
        {"{\"format\": \"lcdqa-export\", \"version\": 1, \"lots\": []}", "holds no lots"},
        {"{\"format\": \"lcdqa-export\", \"version\": 2, \"lots\": [{}]}", "not of version 1"}};
    for (size_t i = 0; i < G_N_ELEMENTS(files); i++) {
        GError *error = NULL;
        assert_null(
            station_verify_export(test_station(), write_file("a.json", files[i][0]), NULL, &error));
        assert_error(&error, files[i][1]);
    }
    assert_contains(problems_in("{\"format\": \"lcdqa-export\", \"version\": 1, \"lots\": "
                                "[{\"seals\": [null, {\"statement\": \"[]\"}]}, 7]}",
                                repeated("ab", 32)),
                    "damaged");
}

TEST(the_views_give_plain_values_and_cannot_be_written)
{
    ImportCount count;
    OPEN_LOT("L1", .slow = 1, FINDINGS("spot 0.9 0.9"));
    write_file("f.csv", "serial,defect,length_mm,width_mm\nL1-1,spot,0.31,0.3\n");
    require(station_import_findings(test_station(), "L1", "f.csv", "measured again", &count, NULL));
    close_lot("L1");
    dispose_of("L1", "return", "as agreed");
    OPEN_LOT("L2", .resubmits = "L1");
    assert_string_equal(
        query("SELECT lot, verdict, inspected, defective, disposition, resubmits FROM view_lots"),
        "L1|rejected|8|2|return|\nL2|open||||L1");
    assert_string_equal(
        query("SELECT n, ac, re, found, decision FROM view_classes WHERE class = 'major'"),
        "8|0|1|1|rejected");
    assert_string_equal(
        query("SELECT serial, verdict FROM view_units WHERE verdict != 'pass' ORDER BY 1"),
        "L1-1|minor\nL1-8|major");
    assert_string_equal(query("SELECT serial, value, unit, max, set_aside FROM view_measurements "
                              "WHERE result = 'fail'"),
                        "L1-8|375.0|ms|250.0|0");
    assert_string_equal(query("SELECT serial, defect, length_mm FROM view_findings"),
                        "L1-1|spot|0.31");
    assert_string_equal(query("SELECT defect, units FROM view_defects ORDER BY 1"),
                        "Rise time|1\nspot|1");
    assert_contains(query("DELETE FROM view_lots"), "because it is a view");
}

RUN_CASES(CASE(csv_holds_one_table_with_exact_values), CASE(text_stays_text_in_csv),
          CASE(text_stays_text_in_xlsx), CASE(a_range_includes_both_its_days_and_one_kind_of_lot),
          CASE(a_wrong_call_writes_nothing),
          CASE(an_export_verifies_elsewhere_with_the_public_key_alone),
          CASE(exporting_does_not_mend_altered_records), CASE(what_is_no_export_is_refused),
          CASE(the_views_give_plain_values_and_cannot_be_written))
