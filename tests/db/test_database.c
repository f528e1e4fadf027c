#include "db/migrations.h"
#include "db/sql.h"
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

TEST(four_fixtures_a_report_and_a_backup_at_once)
{
    Child *openers[4];
    for (int i = 0; i < 4; i++)
        openers[i] =
            start("lcdqa lot open L%d --module LGM --size 1200 --supplier Acme --simulated", i);
    for (int i = 0; i < 4; i++)
        assert_int_equal(finish(openers[i], 0), 0);

    Child *stations[4];
    write_serials("U", 100);
    write_file("faults.csv", "serial,fault\nU-40,dead\n");
    for (int i = 0; i < 4; i++)
        stations[i] = start("lcdqa lot test L0 --fixture sim:faults.csv --serials serials.txt");
    await_text(stations[0], " of 80 ");
    for (int i = 0; i < 3; i++) {
        lcdqa("report L0 -o l.pdf");
        lcdqa("db backup copy%d.db", i);
        assert_string_equal(field(lcdqa("db check --db copy%d.db", i), "sound"), "true");
    }
    for (int i = 0; i < 4; i++)
        assert_int_equal(finish(stations[i], 0), 0);
    assert_string_equal(query("SELECT count(*), count(DISTINCT unit_id), count(DISTINCT "
                              "session_id) > 1 FROM check_run"),
                        "320|80|1");
    assert_string_equal(field(lcdqa("lot show L0"), "classes.0.found"), "1");
}

RUN_CASES(CASE(it_is_set_up_to_lose_nothing), CASE(records_are_stamped_and_only_added),
          CASE(a_newer_or_foreign_file_is_refused_untouched),
          CASE(an_older_format_is_backed_up_and_brought_up_to_date), CASE(damage_is_found),
          CASE(four_fixtures_a_report_and_a_backup_at_once))
