#include "db/migrations.h"
#include "db/sql.h"
#include "station/accounts.h"
#include "tests/support/command.h"

TEST(it_is_set_up_to_lose_nothing)
{
    Db *db = KEEP(db_open("test.db", DB_CREATE, NULL), db_close);
    require(db);
    assert_string_equal(keep(db_text(db, "PRAGMA journal_mode", NULL), g_free), "wal");
    assert_int_equal(db_int(db, "PRAGMA synchronous", NULL), 2);
    assert_int_equal(db_int(db, "PRAGMA foreign_keys", NULL), 1);
}

TEST(records_are_stamped_and_only_added)
{
    inspect_lot("L", "--module LGM --size 2", "L-1,dead\n", "");
    assert_string_equal(
        query(
            "SELECT count(DISTINCT uid), min(length(uid)), count(DISTINCT station), min(station) = "
            "(SELECT uid FROM station) "
            "FROM (SELECT uid, station FROM lot UNION ALL SELECT uid, station FROM unit UNION ALL "
            "SELECT uid, station FROM check_run UNION ALL SELECT uid, station FROM visual)"),
        "13|36|1|1");
    assert_contains(query("UPDATE check_run SET result = 'pass'"), "records are only ever added");
    assert_contains(query("DELETE FROM measurement"), "records are only ever added");
}

static void check_refused_untouched(const char *says)
{
    const char *before = run("sha256sum test.db")->out;
    assert_refused(3, says, "lot open N --module LGM --size 5 --supplier Acme");
    assert_refused(3, says, "lot list");
    assert_string_equal(run("sha256sum test.db")->out, before);
}

TEST(a_newer_or_foreign_file_is_refused_untouched)
{
    query("CREATE TABLE invoices (amount)");
    check_refused_untouched("another program's database");
    query("PRAGMA application_id = 1279476817; PRAGMA user_version = 999");
    check_refused_untouched("format 999, from a newer lcdqa");
    write_file(
        "test.db",
        "This is a letter, and it is long enough to be mistaken for the head of a database file.");
    check_refused_untouched("not a database");
}

TEST(an_older_format_is_backed_up_and_brought_up_to_date)
{
    char *first = (char *)text("%s; PRAGMA application_id = 1279476817; PRAGMA user_version = 1;",
                               migrations[0].bytes);
    g_autoptr(GString) script = g_string_new(first);
    g_string_replace(script, "new_uid(), now()", "'old station', 'then'", 1);
    assert_string_equal(query(script->str), "");
    assert_string_equal(field(lcdqa("lot open L --module LGM --size 5 --supplier Acme"), "station"),
                        "old station");
    assert_string_equal(query("PRAGMA user_version"), text("%zu", migrations_count));
    assert_string_equal(
        run("sqlite3 test.db.format-1.bak 'PRAGMA user_version' 'SELECT count(*) FROM lot'")->out,
        "1\n0\n");
}

TEST(damage_is_found)
{
    inspect_lot("L", "--module LGM --size 2", "", "");
    assert_string_equal(field(lcdqa("db check"), "sound"), "true");
    query("DROP TRIGGER unit_no_delete; DELETE FROM unit WHERE position = 2");
    assert_refused(3, "rows of check_run refer to missing rows of unit", "db check");
}

TEST(several_programs_may_create_it_at_once)
{
    Child *openers[4];
    for (int i = 0; i < 4; i++)
        openers[i] = start("lcdqa lot open L%d --module LGM --size 1200 --supplier Acme", i);
    for (int i = 0; i < 4; i++)
        assert_int_equal(finish(openers[i], 0), 0);
    assert_string_equal(query("SELECT count(*), count(DISTINCT station) FROM lot"), "4|1");
}

TEST(a_file_that_appears_after_it_was_found_missing_gets_the_records)
{
    Station *station = KEEP(station_new("test.db", "ann", NULL, NULL), station_free);
    g_ptr_array_unref(station_accounts(station, NULL));
    lcdqa("lot open L --module LGM --size 5 --supplier Acme");
    require(station_set_account(station, "ann", "engineer", "long enough", NULL));
    assert_string_equal(query("SELECT name FROM account"), "ann");
}

/* What tests/db/released/make stored. The seals show that no row has changed since. */
static void check_released(const char *stem)
{
    run("rm -f test.db test.db-wal test.db-shm");
    assert_string_equal(run("sqlite3 test.db '.read \"%s.sql\"'", stem)->err, "");
    const Ran *lot = lcdqa("lot show REJECTED");
    assert_string_equal(field(lot, "verdict"), "rejected");
    assert_string_equal(field(lot, "units.1.verdict"), "major");
    assert_string_equal(field(lot, "units.2.verdict"), "minor");
    assert_string_equal(field(lot, "dispositions.0.disposition"), "return");
    assert_string_equal(field(lcdqa("reliability status R1"), "verdict"), "passed");
    assert_string_equal(field(lcdqa("verify"), "checked"), "1");
    assert_string_equal(field(lcdqa("sample show LGM --simulated"), "serial"), "GOLDEN");
    assert_string_equal(field(lcdqa("account list"), "accounts.0.role"), "engineer");
    lcdqa("verify '%s.json' --key %s", stem, field(lcdqa("verify"), "keys.0"));
    lcdqa("report REJECTED -o rejected.pdf");
    assert_contains(pdf_text("rejected.pdf"), "Łódź Displays");

    write_file("serials.txt", "S-1\nS-2\n");
    lcdqa("lot test OPEN --fixture sim --serials serials.txt");
    lcdqa("lot findings OPEN %s", write_findings("S", 2, ""));
    assert_string_equal(field(lcdqa("lot close OPEN"), "verdict"), "accepted");
    assert_string_equal(field(lcdqa("db check"), "sound"), "true");
}

TEST(a_database_of_each_released_format_opens_whole)
{
    enum { FIRST_RELEASED = 7 };
    for (size_t format = FIRST_RELEASED; format <= migrations_count; format++)
        check_released(source_path(text("tests/db/released/format-%zu", format)));
}

RUN_CASES(CASE(it_is_set_up_to_lose_nothing), CASE(records_are_stamped_and_only_added),
          CASE(a_newer_or_foreign_file_is_refused_untouched),
          CASE(an_older_format_is_backed_up_and_brought_up_to_date), CASE(damage_is_found),
          CASE(a_file_that_appears_after_it_was_found_missing_gets_the_records),
          CASE(several_programs_may_create_it_at_once),
          CASE(a_database_of_each_released_format_opens_whole))
