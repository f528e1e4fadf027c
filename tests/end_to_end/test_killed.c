/* The station is killed at random moments of a lot. $LCDQA_KILLS sets how often. */
#include "tests/support/command.h"
#include "tests/support/live_fixture.h"

#include <signal.h>
#include <sqlite3.h>
#include <string.h>
#include <sys/wait.h>

enum { UNITS = 20 };

/* The moment is counted in requests to the fixture, so that it does not depend on the machine. */
static void count_down(GByteArray *bytes, bool to_fixture, void *requests_left)
{
    if (to_fixture && bytes->len > 0)
        g_atomic_int_add((int *)requests_left, -1);
}

static bool has_ended(const Child *station)
{
    siginfo_t ending = {0};
    return waitid(P_PID, (id_t)station->pid, &ending, WEXITED | WNOHANG | WNOWAIT) != 0 ||
           ending.si_pid != 0;
}

/* In this process, since starting the shell for each question would take most of the time. */
static const char *ask(const char *sql, const char *argument)
{
    sqlite3 *db = NULL;
    sqlite3_stmt *statement = NULL;
    require(sqlite3_open("test.db", &db) == SQLITE_OK &&
            sqlite3_prepare_v2(db, sql, -1, &statement, NULL) == SQLITE_OK);
    sqlite3_bind_text(statement, 1, argument, -1, SQLITE_STATIC);
    require(sqlite3_step(statement) == SQLITE_ROW);
    const char *answer = text("%s", sqlite3_column_text(statement, 0));
    sqlite3_finalize(statement);
    sqlite3_close(db);
    return answer;
}

static const char *results_of(const char *lot)
{
    return ask("SELECT coalesce(group_concat(line, ' '), '') FROM (SELECT serial || ':' || c.name "
               "|| ':' || result AS line FROM check_run c "
               "JOIN unit ON unit.id = unit_id JOIN lot ON lot.id = lot_id WHERE lot.name = ? "
               "ORDER BY position, c.id)",
               lot);
}

static void check_all_shown_is_stored(const char *shown, const char *lot)
{
    const char *stored = results_of(lot);
    for (const char *line = shown; (line = strstr(line, "Unit ")); line++) {
        const char *serial = strstr(line, "U-");
        assert_contains(stored, text("%.*s:timing:", (int)strcspn(serial, " "), serial));
    }
}

/* False if the lot was finished first. */
static bool run_until_killed(LiveFixture *live, int *requests_left, GRand *random, const char *lot)
{
    g_atomic_int_set(requests_left, g_rand_int_range(random, 1, 120));
    Child *station = start("lcdqa lot test %s --fixture %s --serials serials.txt", lot, live->path);
    while (g_atomic_int_get(requests_left) > 0 && !has_ended(station))
        g_usleep(200);
    g_usleep((gulong)g_rand_int_range(random, 0, 1500));
    int status = finish(station, SIGKILL);
    assert_true(status == 0 || status == 128 + SIGKILL);
    assert_string_equal(ask("PRAGMA integrity_check", NULL), "ok");
    check_all_shown_is_stored(station->heard->str, lot);

    live_idle(live, PROTOCOL_SILENCE_MS);
    Module module = live_module(live);
    assert_int_equal(
        module.supply[RAIL_LOGIC].voltage_mv + module.supply[RAIL_BACKLIGHT].voltage_mv, 0);
    assert_null(module.harm);
    return status != 0;
}

TEST(nothing_shown_is_lost_and_the_lot_ends_the_same)
{
    const char *asked = g_getenv("LCDQA_KILLS");
    long wanted = asked ? strtol(asked, NULL, 10) : 100;
    g_autoptr(GRand) random = g_rand_new_with_seed(500);
    int *requests_left = keep(g_new0(int, 1), g_free);
    LiveFixture *live =
        live_fixture(module("LGM"), (LiveOptions){.tamper = count_down, .context = requests_left});
    const char *const faults[] = {"dead",           "ram-bit",  "short",
                                  "backlight-open", "slow-bus", "low-contrast"};
    for (size_t i = 0; i < G_N_ELEMENTS(faults); i++)
        population_plant(live->population, text("U-%zu", 3 * i + 2), faults[i], "", NULL);
    write_serials("U", UNITS);
    lcdqa("lot open UNBROKEN --module LGM --size 100 --supplier Acme --simulated");
    const Ran *unbroken = lcdqa("lot test UNBROKEN --fixture %s --serials serials.txt", live->path);

    for (long kills = 0, round = 0; kills < wanted; round++) {
        const char *lot = text("L%ld", round);
        lcdqa("lot open %s --module LGM --size 100 --supplier Acme --simulated", lot);
        while (run_until_killed(live, requests_left, random, lot))
            kills++;
        assert_string_equal(results_of(lot), results_of("UNBROKEN"));
        assert_string_equal(field(lcdqa("lot show %s", lot), "classes"),
                            field(unbroken, "classes"));
    }
}

RUN_CASES(CASE(nothing_shown_is_lost_and_the_lot_ends_the_same))
