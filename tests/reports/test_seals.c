#include "db/calibration.h"
#include "db/history.h"
#include "db/noted.h"
#include "db/photos.h"
#include "db/sql.h"
#include "db/units.h"
#include "station/evidence/key.h"
#include "station/evidence/verify.h"
#include "station/records.h"
#include "tests/reports/stored_lots.h"
#include "tests/support/findings.h"

#include <glib/gstdio.h>
#include <string.h>

/* "LOT: problem" on a line each. */
static const char *mismatches(void)
{
    g_autoptr(Verification) verification = station_verify(test_station(), NULL, NULL, NULL);
    const char *all = "";
    require(verification != NULL);
    for (unsigned i = 0; i < verification->mismatches->len; i++) {
        const Mismatch *mismatch = verification->mismatches->pdata[i];
        all = text("%s%s: %s\n", all, mismatch->lot, mismatch->problem);
    }
    return all;
}

static char **lines_of(const char *sql)
{
    return KEEP(g_strsplit(query(sql), "\n", -1), g_strfreev);
}

static void close_three_lots(void)
{
    CLOSED_LOT("L1", .slow = 0);
    CLOSED_LOT("L2", .slow = 1);
    CLOSED_LOT("L3", .slow = 0);
}

/* With a row in every table that closing it seals. */
static void close_a_full_lot(void)
{
    Db *db = begin_writing();
    HistoryKey history = {.supplier = "Acme", .part = module("LGM")->part, .class_name = "major"};
    int64_t golden = db_add_lone_unit(db, db_add_spec(db, module("LGM")), "golden", false, "G");
    db_add_approval_sample(db, history.part, false, golden);
    db_add_switching_action(db, &history, EVENT_NORMAL_RESTORED, STANDARD_MIL_STD_105E, "why");
    db_add_calibration(db, "FX-7", "luminance", DECIMAL_ONE, "2099-01-01", "certificate 1");
    end_writing();
    OPEN_LOT("L1", .size = "2", .slow = 1,
             FINDINGS("spot 0.15 0.15 at - -; spot 0.15 0.15 at - -"));
    require(station_rule_on_review(test_station(), "L1", "L1-1", NULL, true, "apart", NULL));
    int64_t photo = attach_photo("L1", "L1-1", "spots", png_file(4, 4));

    g_autoptr(GPtrArray) meters = meter_records_new();
    db = begin_writing();
    db_load_calibration(db, "FX-7", "luminance", meters);
    db_add_session_meters(db, 1, meters);
    db_note_finding(db, module("LGM"), unit_id("L1", "L1-2"),
                    (void *)findings_of(module("LGM"), "spot 0.1 0.1")->data);
    db_withdraw_noted_finding(db, unit_id("L1", "L1-2"), 0, "dust");
    db_withdraw_photo(db, photo, "blurred");
    db_add_waiver(db, db_find_lot(db, "L1"), "why");
    db_add_attempt_note(db, unit_id("L1", "L1-2"),
                        &(AttemptNote){2, NOTE_RETEST, .reason = (char *)"why"});
    end_writing();
    close_lot("L1");
    dispose_of("L1", "return", "as agreed");
}

static void restore(const char *copy)
{
    sqlite3 *from = NULL;
    sqlite3 *to = NULL;
    sqlite3_open(copy, &from);
    sqlite3_open("test.db", &to);
    sqlite3_exec(to, "PRAGMA synchronous = OFF", NULL, NULL, NULL);
    sqlite3_backup *backup = sqlite3_backup_init(to, "main", from, "main");
    assert_int_equal(sqlite3_backup_step(backup, -1), SQLITE_DONE);
    sqlite3_backup_finish(backup);
    sqlite3_close(from);
    sqlite3_close(to);
}

static void assert_caught(const char *sql)
{
    if (tamper(sql) == 0 || !strstr(mismatches(), "L1: "))
        fail_msg("not caught: %s", sql);
    restore("copy.db");
}

/* In a transaction that is rolled back, since there are some 250 of these. */
static void assert_differs(const Statement *statement, const char *sql)
{
    Db *db = begin_writing();
    db_script(db, sql);
    g_autofree char *changes = statement_compare(statement, rows_of_db, db);
    require(db_finish(db, false, NULL));
    if (!changes)
        fail_msg("not caught: %s", sql);
}

static void change_each_column(const Statement *whole, const char *table)
{
    g_autoptr(json_t) only = json_pack("{s:O}", table, json_object_get(whole->tables, table));
    Statement statement = {.subject = whole->subject, .tables = only};
    g_autoptr(GPtrArray) changes = g_ptr_array_new_with_free_func(g_free);
    g_auto(Rows) rows =
        db_query(test_station()->db,
                 "SELECT format('UPDATE %w SET \"%w\" = ' || CASE type "
                 "WHEN 'INTEGER' THEN 'coalesce(\"%w\" + 1000, 0)' "
                 "WHEN 'TEXT' THEN 'coalesce(\"%w\" || '' '', '''')' "
                 "ELSE 'zeroblob(length(\"%w\"))' END, ?1, name, name) FROM pragma_table_info(?1) "
                 "UNION ALL SELECT 'DELETE FROM ' || ?1",
                 ARGS(v_text(table)));
    while (rows_next(&rows))
        g_ptr_array_add(changes, row_text(&rows));
    assert_true(changes->len > 1);
    assert_null(statement_compare(&statement, rows_of_db, test_station()->db));
    for (unsigned i = 0; i < changes->len; i++)
        assert_differs(&statement, changes->pdata[i]);
}

TEST(every_column_of_every_sealed_table_is_covered)
{
    close_a_full_lot();
    Db *db = test_station()->db;
    sqlite3_db_config(db->handle, SQLITE_DBCONFIG_ENABLE_TRIGGER, 0, NULL);
    db_script(db, "PRAGMA foreign_keys = OFF; PRAGMA ignore_check_constraints = ON");
    g_autoptr(GPtrArray) seals = db_seals_after(db, 0, 9);
    assert_int_equal(seals->len, 2);
    for (unsigned i = 0; i < seals->len; i++) {
        const StoredSeal *seal = seals->pdata[i];
        g_autoptr(Statement) statement = statement_read(seal->statement, seal->signature);
        const char *table;
        require(statement != NULL);
        for (unsigned t = 0; (table = db_sealed_table(statement->subject.kind, t)); t++)
            change_each_column(statement, table);
    }
    assert_string_equal(mismatches(), "");
}

static bool is_sealed(const char *name)
{
    const char *table;
    for (SealKind kind = SEAL_CLOSURE; kind < SEAL_KINDS; kind++)
        for (unsigned i = 0; (table = db_sealed_table(kind, i)); i++)
            if (g_str_equal(table, name))
                return true;
    return false;
}

/* Fails when a migration adds a table that db/seals.c should cover. */
TEST(no_table_that_hangs_on_a_sealed_one_is_forgotten)
{
    CLOSED_LOT("L1", .slow = 0);
    char **links = lines_of("SELECT name || ' ' || \"table\" FROM sqlite_schema, "
                            "pragma_foreign_key_list(name) WHERE type = 'table' "
                            "AND name NOT GLOB 'cache_*' AND name != 'golden_check'");
    assert_true(g_strv_length(links) > 20);
    for (char **link = links; *link; link++) {
        char **pair = KEEP(g_strsplit(*link, " ", 2), g_strfreev);
        if (is_sealed(pair[1]) && !is_sealed(pair[0]))
            fail_msg("no seal covers the table %s", pair[0]);
    }
}

TEST(verify_names_the_lot_and_exits_with_1)
{
    close_three_lots();
    OPEN_LOT("L4");
    assert_string_equal(field(lcdqa("verify"), "checked"), "3");
    tamper("UPDATE measurement SET value = 240000000000, result = 'pass' WHERE result = 'fail'");
    const Ran *ran = run("lcdqa verify");
    assert_int_equal(ran->status, 1);
    assert_contains(ran->out, "lot L2: its records differ from the seal (measurement: altered)");
    assert_int_equal(occurrences(ran->out, "MISMATCH"), 1);
    ran = run("lcdqa verify l2 --json");
    assert_int_equal(ran->status, 1);
    assert_string_equal(field(ran, "mismatches.0.lot"), "L2");
    assert_string_equal(field(ran, "lots.0"), "(absent)");
    assert_string_equal(field(lcdqa("verify L3"), "ok"), "true");
    assert_refused(2, "L4 is open", "verify L4");
    assert_refused(2, "no lot \"L5\"", "verify L5");
    assert_refused(2, "no database", "verify --db missing.db");
}

TEST(rows_that_are_added_or_removed_are_counted)
{
    close_three_lots();
    tamper("INSERT INTO waiver VALUES (1, 1, 'why', 'u', 's', 't', 'o');"
           "DELETE FROM measurement WHERE result = 'fail';"
           "INSERT INTO disposition VALUES (1, 3, 'return', 'why', 'u', 's', 't', 'o')");
    assert_string_equal(mismatches(),
                        "L1: its records differ from the seal (waiver: 1 row added)\n"
                        "L2: its records differ from the seal (measurement: 1 row removed)\n"
                        "L3: it has a disposition that no seal covers\n");
}

TEST(a_lot_that_was_removed_whole_is_named)
{
    close_three_lots();
    require(g_rename("test.db.seals", "aside") == 0);
    tamper("DELETE FROM lot WHERE name = 'L2'");
    assert_string_equal(mismatches(), "L2: the lot was removed; its seal remains\n");
    tamper("DELETE FROM seal WHERE id = 2");
    assert_string_equal(mismatches(),
                        "L2: the lot and its seal were removed, and the next seal names it\n");

    /* Only the log knows of the newest. */
    tamper("DELETE FROM lot WHERE name = 'L3'; DELETE FROM seal WHERE id = 3");
    assert_contains(field(lcdqa("verify"), "notes.0"), "removal of the newest lots might not show");
    require(g_rename("aside", "test.db.seals") == 0);
    assert_contains(mismatches(), "L2: the lot and its seal were removed, and the log");
    assert_int_equal(run("lcdqa verify L3")->status, 1);
}

TEST(a_seal_cannot_be_dropped_edited_or_swapped)
{
    close_three_lots();
    require(db_backup(test_station()->db, "copy.db", NULL));
    assert_caught("DELETE FROM seal");
    assert_caught("UPDATE seal SET statement = replace(statement, '\"rows\":8', '\"rows\":7')");
    assert_caught("UPDATE seal SET statement = '{' WHERE id = 1");
    assert_caught("UPDATE seal SET signature = (SELECT signature FROM seal WHERE id = 2)");
    assert_caught("UPDATE seal SET lot_uid = (SELECT uid FROM lot WHERE id = 2)");
}

TEST(closing_a_lot_again_under_another_key_does_not_pass)
{
    CLOSED_LOT("L1", .slow = 1);
    const char *genuine = field(lcdqa("key"), "public_key");
    tamper("UPDATE measurement SET result = 'pass'; DELETE FROM seal; DELETE FROM closure;"
           "DELETE FROM closure_class; DELETE FROM closure_tally; DELETE FROM closure_unit;"
           "DELETE FROM closure_defect; DELETE FROM closure_level; DELETE FROM closure_switching");
    g_unlink("test.db.seals");
    g_setenv("LCDQA_KEY", "other.key", TRUE);
    assert_int_equal(close_lot("L1"), LOT_ACCEPTED);
    assert_int_equal(run("lcdqa verify --key %s", genuine)->status, 1);
    const char *other = field(lcdqa("key"), "public_key");
    g_unsetenv("LCDQA_KEY");
    assert_string_equal(mismatches(), text("L1: it is signed by another key, %s\n", other));
    lcdqa("verify --key %s --key %s", genuine, other);
}

TEST(seals_outlast_new_tables_columns_and_records)
{
    close_a_full_lot();
    tamper("ALTER TABLE measurement ADD COLUMN humidity INTEGER DEFAULT 40;"
           "ALTER TABLE lot ADD COLUMN dock TEXT; CREATE TABLE pallet (lot_id REFERENCES lot);"
           "INSERT INTO pallet VALUES (1); VACUUM");
    Db *db = begin_writing();
    HistoryKey history = {.supplier = "Acme", .part = module("LGM")->part, .class_name = "major"};
    db_add_switching_action(db, &history, EVENT_NORMAL_RESTORED, STANDARD_MIL_STD_105E, "later");
    db_add_calibration(db, "FX-7", "luminance", DECIMAL_ONE, "2099-01-01", "the same again");
    end_writing();
    dispose_of("L1", "sort", "changed our minds");
    assert_string_equal(mismatches(), "");
}

TEST(a_void_lot_is_sealed_too)
{
    OPEN_LOT("L1");
    require(station_void_lot(test_station(), "L1", "typo", NULL));
    tamper("UPDATE closure SET verdict = 'accepted'");
    assert_contains(mismatches(), "closure: altered");
}

TEST(without_its_key_a_lot_stays_open)
{
    OPEN_LOT("L1");
    write_file("test.db.key", "lcdqa secret key\n12");
    assert_refused(3, "it is damaged", "lot close L1");
    g_setenv("LCDQA_KEY", "nowhere/station.key", TRUE);
    assert_refused(3, "cannot make the station's key", "lot void L1 --reason why");
    g_unsetenv("LCDQA_KEY");
    assert_string_equal(query("SELECT count(*) FROM closure UNION SELECT count(*) FROM seal"), "0");
}

TEST(the_secret_stays_out_of_the_database_and_its_backup)
{
    assert_refused(2, "closing a lot makes it", "key");
    CLOSED_LOT("L1", .slow = 0);
    const char *secret = text("%.64s", strchr(read_file("test.db.key"), '\n') + 1);
    assert_string_equal(run("stat -c %%a test.db.key")->out, "600\n");
    assert_lacks(query(".dump"), secret);
    assert_lacks(run("lcdqa verify --key test.db.key")->err, secret);

    lcdqa("db backup copy.db");
    const Ran *ran = lcdqa("verify --db copy.db");
    assert_string_equal(field(ran, "key_trusted"), "false");
    assert_contains(field(ran, "notes.1"), "anyone could have made these seals");
    write_file("public.txt", run("lcdqa key")->out);
    assert_string_equal(field(lcdqa("verify --db copy.db --key public.txt"), "key_trusted"),
                        "true");
}

static const char *unhex(const char *name, const char *hex)
{
    uint8_t bytes[128];
    size_t length = 0;
    require(sodium_hex2bin(bytes, sizeof bytes, hex, strlen(hex), NULL, &length, NULL) == 0);
    return write_bytes(name, bytes, length);
}

/* As docs/reports.md describes it, with SQLite's JSON and OpenSSL's Ed25519. */
TEST(other_tools_can_check_a_seal)
{
    CLOSED_LOT("L1", .slow = 1);
    write_file("rows",
               text("%s\n", query("SELECT json_array(unit_id, verdict) FROM closure_unit")));
    assert_contains(run("sha256sum rows")->out,
                    query("SELECT statement ->> '$.tables.closure_unit.sha256' FROM seal"));
    write_file("statement", query("SELECT statement FROM seal"));
    assert_contains(run("sha256sum statement")->out, field(lcdqa("verify"), "lots.0.seal"));
    unhex("key.der", text("302a300506032b6570032100%s", field(lcdqa("key"), "public_key")));
    unhex("signature", query("SELECT signature FROM seal"));
    assert_int_equal(run("openssl pkeyutl -verify -pubin -keyform DER -inkey key.der -rawin "
                         "-in statement -sigfile signature")
                         ->status,
                     0);
}

RUN_CASES(CASE(every_column_of_every_sealed_table_is_covered),
          CASE(no_table_that_hangs_on_a_sealed_one_is_forgotten),
          CASE(verify_names_the_lot_and_exits_with_1),
          CASE(rows_that_are_added_or_removed_are_counted),
          CASE(a_lot_that_was_removed_whole_is_named),
          CASE(a_seal_cannot_be_dropped_edited_or_swapped),
          CASE(closing_a_lot_again_under_another_key_does_not_pass),
          CASE(seals_outlast_new_tables_columns_and_records), CASE(a_void_lot_is_sealed_too),
          CASE(without_its_key_a_lot_stays_open),
          CASE(the_secret_stays_out_of_the_database_and_its_backup),
          CASE(other_tools_can_check_a_seal))
