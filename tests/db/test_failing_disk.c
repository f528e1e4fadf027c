/* Fails the Nth write or sync of the database, for every N of a small lot. */
#include "station/records.h"
#include "station/session.h"
#include "tests/support/command.h"
#include "tests/support/live_fixture.h"

#include <glib/gstdio.h>
#include <sqlite3.h>

/* The smallest module file there is, since it is read several times for each N. */
#define EXAMPLE "example.yaml"

static struct {
    sqlite3_vfs vfs;
    sqlite3_vfs *real;
    const sqlite3_io_methods *real_methods[2]; /* of the database, and of its journals */
    sqlite3_io_methods methods[2];
    long left;  /* operations until the failure */
    bool stays; /* a full disk stays full */
    bool struck;
} disk;

static bool fails_now(void)
{
    bool fails = --disk.left == 0 || (disk.struck && disk.stays);
    disk.struck = disk.struck || fails;
    return fails;
}

static int failing_write(sqlite3_file *file, const void *bytes, int length, sqlite3_int64 offset)
{
    if (fails_now())
        return disk.stays ? SQLITE_FULL : SQLITE_IOERR_WRITE;
    return disk.real_methods[file->pMethods - disk.methods]->xWrite(file, bytes, length, offset);
}

/* One that succeeds need not wait for the real disk. */
static int failing_sync(sqlite3_file *file G_GNUC_UNUSED, int flags G_GNUC_UNUSED)
{
    return fails_now() ? SQLITE_IOERR_FSYNC : SQLITE_OK;
}

static int open_failing(sqlite3_vfs *vfs G_GNUC_UNUSED, const char *name, sqlite3_file *file,
                        int flags, int *flags_out)
{
    int result = disk.real->xOpen(disk.real, name, file, flags, flags_out);
    int kind = !(flags & SQLITE_OPEN_MAIN_DB);
    if (result == SQLITE_OK) {
        disk.real_methods[kind] = file->pMethods;
        disk.methods[kind] = *file->pMethods;
        disk.methods[kind].xWrite = failing_write;
        disk.methods[kind].xSync = failing_sync;
        file->pMethods = &disk.methods[kind];
    }
    return result;
}

static void install_failing_disk(void)
{
    if (disk.real)
        return;
    disk.real = sqlite3_vfs_find(NULL);
    disk.vfs = *disk.real;
    disk.vfs.zName = "failing";
    disk.vfs.xOpen = open_failing;
    sqlite3_vfs_register(&disk.vfs, 1);
}

/* What the station has said is done. */
typedef struct {
    bool opened;
    unsigned checks;
    bool imported;
    LotVerdict verdict;
} Shown;

static void count_check(void *shown, const Check *check G_GNUC_UNUSED)
{
    ((Shown *)shown)->checks++;
}

static bool test_units(Station *station, const char *port, Shown *shown, GError **error)
{
    Operator operator= {.on_check_stored = count_check, .context = shown};
    g_autoptr(Session) session = session_open(station, "L", port, &operator, false, error);
    UnitOutcome outcome = UNIT_TESTED;
    unsigned index = 0;
    return session && session_test(session, "L-1", &outcome, &index, error) &&
           session_test(session, "L-2", &outcome, &index, error);
}

static bool finish_lot(const char *port, Shown *shown, GError **error)
{
    static const LotRequest request = {
        .name = "L", .module = EXAMPLE, .size = "2", .supplier = "Acme", .simulated = true};
    g_autoptr(Station) station = station_new(NULL, NULL, NULL, error);
    ImportCount count;
    return (shown->opened || (shown->opened = station_open_lot(station, &request, error))) &&
           test_units(station, port, shown, error) &&
           (shown->imported =
                station_import_findings(station, "L", "findings.csv", NULL, &count, error)) &&
           (shown->verdict = station_close_lot(station, "L", error)) != LOT_OPEN;
}

/* A commit whose sync failed may be there all the same, but never the other way round. */
static Shown stored(const Shown *shown)
{
    g_autoptr(Station) station = station_new(NULL, NULL, NULL, NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(Lot) lot = station_lot(station, "L", &error);
    assert_true(lot || (!shown->opened && error->domain == INPUT_ERROR));
    Shown found = {.opened = lot != NULL, .verdict = lot ? lot->verdict : LOT_OPEN};
    for (unsigned i = 0; lot && i < lot->standings->len; i++) {
        g_autoptr(Unit) unit = station_unit(station, lot, i, NULL);
        found.checks += unit->checks->len;
        assert_true(i == 0 || found.imported == (unit->visuals->len > 0));
        found.imported = unit->visuals->len > 0;
    }
    assert_true(found.checks >= shown->checks && found.imported >= shown->imported &&
                found.verdict >= shown->verdict);
    require(station_begin(station, DB_READ, NULL));
    g_autoptr(GPtrArray) damage = db_damage(station->db);
    assert_true(db_end(station->db, damage->len == 0, NULL));
    return found;
}

static void start_afresh(const char *empty, size_t length)
{
    for (const char *const *name =
             (const char *[]){"test.db-wal", "test.db-shm", "test.db.seals", NULL};
         *name; name++)
        g_unlink(*name);
    write_bytes("test.db", empty, length);
}

static void fail_each_operation(bool disk_stays_full)
{
    LiveFixture *live = live_fixture(module("LGM"), (LiveOptions){0});
    population_plant(live->population, "L-2", "short", "", NULL);
    write_file(EXAMPLE, read_file(source_path("docs/example-module.yaml")));
    write_findings("L", 2, "");
    install_failing_disk();
    disk.left = disk.struck = 0;
    db_close(db_open("test.db", DB_CREATE, NULL));
    g_autofree char *empty = NULL;
    gsize length = 0;
    require(g_file_get_contents("test.db", &empty, &length, NULL));

    long nth = 1;
    for (bool struck = true; struck; nth += disk_stays_full ? 7 : 1) {
        g_autoptr(GError) error = NULL;
        Shown shown = {0};
        start_afresh(empty, length);
        disk.left = nth;
        disk.stays = disk_stays_full;
        assert_true(finish_lot(live->path, &shown, &error) || error->domain == DB_ERROR);
        assert_int_equal(live_module(live).supply[RAIL_LOGIC].voltage_mv, 0);
        struck = disk.struck;
        disk.left = disk.struck = 0;

        Shown resumed = stored(&shown);
        assert_true(resumed.verdict != LOT_OPEN || finish_lot(live->path, &resumed, NULL));
        assert_int_equal(resumed.verdict, LOT_REJECTED);
        assert_int_equal(resumed.checks, 8);
    }
    assert_true(nth > 100);
}

TEST(a_write_or_sync_fails_once)
{
    fail_each_operation(false);
}

TEST(the_disk_fills_up)
{
    fail_each_operation(true);
}

/* A limit on the size of files is a full disk as far as the program can tell. */
TEST(the_command_line_shows_only_what_fitted)
{
    lcdqa("lot open L --module LGM --size 1200 --supplier Acme --simulated");
    const Ran *ran = run(
        "sh -c \"trap '' XFSZ; ulimit -f 1000; exec '%s' lot test L --fixture sim --serials %s\"",
        build_path("lcdqa"), write_serials("L", 80));
    assert_int_equal(ran->status, 3);
    assert_contains(ran->err, "database ");
    long whole = strtol(query("SELECT count(*) FROM check_run WHERE name = 'timing'"), NULL, 10);
    assert_contains(ran->err, text("Unit %ld of 80", whole));
    assert_lacks(ran->err, text("Unit %ld of 80", whole + 1));
}

RUN_CASES(CASE(a_write_or_sync_fails_once), CASE(the_disk_fills_up),
          CASE(the_command_line_shows_only_what_fitted))
