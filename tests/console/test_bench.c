#include "tests/console/client.h"
#include "tests/support/live_fixture.h"

enum { PATTERNS_SHOWN = 5 };

/* Without `attending`, as a page other than the bench would look. */
static const Ran *await_field(Client *client, bool attending, const char *path,
                              const char *unwanted)
{
    const char *route = attending ? "bench" : "fixtures";
    int64_t deadline = g_get_monotonic_time() + 2 * G_TIME_SPAN_MINUTE;
    const Ran *status = done(get(client, "%s", route));
    while (g_str_equal(field(status, path), unwanted)) {
        require(g_get_monotonic_time() < deadline);
        status = done(get(client, "%s?after=%s", route, field(status, "version")));
    }
    return status;
}

static const Ran *await_result(Client *client)
{
    return await_field(client, true, "fixtures.0.state", "testing");
}

static const char *await_question(Client *client)
{
    const char *path = "fixtures.0.question.id";
    return field(await_field(client, true, path, "(absent)"), path);
}

static const Ran *take_lot(Client *client, int fixture)
{
    done(post(client, "fixture/take", "{'fixture': %d, 'lot': 'a'}", fixture));
    return await_field(client, true, text("fixtures.%d.state", fixture - 1), "connecting");
}

static const Ran *scan(Client *client, int fixture, const char *serial)
{
    return post(client, "fixture/test", "{'fixture': %d, 'lot': 'A', 'serial': '%s'}", fixture,
                serial);
}

static const Ran *confirm(Client *client, const char *question)
{
    return post(client, "fixture/confirm", "{'fixture': 1, 'question': %s}", question);
}

static const Ran *inspect(Client *client, const char *serial)
{
    done(scan(client, 1, serial));
    for (int i = 0; i < PATTERNS_SHOWN; i++)
        done(confirm(client, await_question(client)));
    return await_result(client);
}

/* Returns its port. */
static const char *simulator(const char *options)
{
    return await_line(start("lcdqa-sim serve LGM %s", options));
}

static ConsoleSetup bench_setup(const char *first, const char *second)
{
    const char *fixtures[] = {first, second, NULL};
    return (ConsoleSetup){.fixtures = KEEP(g_strdupv((char **)fixtures), g_strfreev)};
}

static Client start_on_lot(ConsoleSetup setup)
{
    lcdqa("lot open A --module LGM --size 2 --supplier Acme --simulated");
    Client client = start_console(setup);
    assert_string_equal(field(take_lot(&client, 1), "fixtures.0.state"), "ready");
    return client;
}

static bool is_powered(LiveFixture *live)
{
    Module seated = live_module(live);
    for (int rail = 0; rail < RAILS; rail++)
        if (seated.supply[rail].voltage_mv > 0)
            return true;
    return false;
}

TEST(each_unit_counts_once_under_the_name_of_who_tested_it)
{
    write_file("faults.csv", "serial,fault\nA-2,slow-response\n");
    Client client = start_on_lot(bench_setup(simulator("--faults faults.csv"), NULL));
    assert_string_equal(field(inspect(&client, "A-1"), "fixtures.0.records.unit.verdict"), "pass");
    done(scan(&client, 1, "a-1"));
    assert_string_equal(field(await_result(&client), "fixtures.0.outcome"), "already_done");

    done(post(&client, "sign-in", "{'name': 'late shift'}"));
    const Ran *failed = inspect(&client, "A-2");
    assert_string_equal(field(failed, "fixtures.0.records.unit.verdict"), "major");
    assert_string_equal(field(failed, "fixtures.0.records.lot.outcome"), "rejected");
    done(scan(&client, 1, "A-3"));
    assert_string_equal(field(await_result(&client), "fixtures.0.outcome"), "not_needed");
    assert_string_equal(
        query("SELECT DISTINCT serial, u.operator, c.operator, v.operator FROM unit u "
              "JOIN check_run c ON c.unit_id = u.id JOIN visual v ON v.unit_id = u.id ORDER BY 1"),
        "A-1|bench|bench|bench\nA-2|late shift|late shift|late shift");

    done(post(&client, "fixture/retest",
              "{'fixture': 1, 'lot': 'A', 'serial': 'A-2', 'reason': 'reseated'}"));
    assert_string_equal(field(await_result(&client), "fixtures.0.records.unit.attempt"), "2");
}

TEST(a_stale_or_doubled_order_is_refused)
{
    Client client = start_on_lot(bench_setup(simulator(""), simulator("")));
    assert_reply(scan(&client, 3, "A-1"), 404, "no fixture 3");
    assert_reply(scan(&client, 2, "A-1"), 409, "not on lot A");
    assert_reply(post(&client, "fixture/test", "{'fixture': 1, 'lot': 'B', 'serial': 'x'}"), 409,
                 "not on lot B");
    assert_reply(scan(&client, 1, "1.23E+11"), 400, "spreadsheet");
    done(scan(&client, 1, "A-1"));
    assert_reply(scan(&client, 1, "A-2"), 409, "busy");
    const char *first = await_question(&client);
    done(confirm(&client, first));
    await_question(&client);
    assert_reply(confirm(&client, first), 409, "no longer asking");

    take_lot(&client, 2);
    done(scan(&client, 2, "A-1"));
    assert_string_equal(
        field(await_field(&client, true, "fixtures.1.state", "testing"), "fixtures.1.outcome"),
        "on_another_fixture");
}

TEST(stop_cuts_the_power_and_the_unit_goes_on_with_its_findings)
{
    LiveFixture *live = live_fixture(module("LGM"), (LiveOptions){0});
    Client client = start_on_lot(bench_setup(live->path, NULL));
    done(scan(&client, 1, "A-1"));
    await_question(&client);
    assert_true(is_powered(live));
    done(post(&client, "finding/add", "{'lot': 'A', 'serial': 'A-1', 'defect': 'missing_line'}"));
    done(post(&client, "fixture/stop", "{}"));
    const Ran *stopped = await_result(&client);
    assert_false(is_powered(live));
    assert_string_equal(field(stopped, "fixtures.0.outcome"), "stopped");
    assert_string_equal(field(stopped, "fixtures.0.records.unit.verdict"), "incomplete");

    assert_string_equal(field(inspect(&client, "A-1"), "fixtures.0.records.unit.verdict"), "major");
    assert_string_equal(query("SELECT count(*) FROM check_run"), "4");
}

TEST(without_a_page_the_checks_finish_and_the_power_is_cut)
{
    LiveFixture *live = live_fixture(module("LGM"), (LiveOptions){0});
    ConsoleSetup setup = bench_setup(live->path, NULL);
    setup.unattended_ms = 1;
    Client client = start_on_lot(setup);
    done(scan(&client, 1, "A-1"));
    assert_string_equal(
        field(await_field(&client, false, "fixtures.0.state", "testing"), "fixtures.0.outcome"),
        "unattended");
    assert_false(is_powered(live));
    assert_string_equal(query("SELECT count(*), (SELECT count(*) FROM visual) FROM check_run WHERE "
                              "progress = 'finished'"),
                        "4|0");
}

TEST(ending_the_console_cuts_the_power)
{
    LiveFixture *live = live_fixture(module("LGM"), (LiveOptions){0});
    Client client = start_on_lot(bench_setup(live->path, NULL));
    done(scan(&client, 1, "A-1"));
    await_question(&client);
    console_wind_down(client.console);
    await_result(&client);
    assert_false(is_powered(live));
}

TEST(a_real_lot_is_kept_off_the_simulator)
{
    lcdqa("lot open A --module LGM --size 2 --supplier Acme");
    Client client = start_console(bench_setup("sim", NULL));
    const Ran *refused = take_lot(&client, 1);
    assert_string_equal(field(refused, "fixtures.0.state"), "free");
    assert_contains(field(refused, "fixtures.0.error"), "the simulator cannot test it");
}

TEST(four_fixtures_the_console_a_report_and_a_backup_share_a_lot)
{
    lcdqa("lot open A --module LGM --size 500 --n 50 --c 1 --supplier Acme --simulated");
    Client client = start_console(bench_setup(simulator(""), NULL));
    take_lot(&client, 1);
    done(scan(&client, 1, "U-50"));
    const char *question = await_question(&client);

    Child *stations[4];
    write_serials("U", 60);
    write_file("faults.csv", "serial,fault\nU-20,dead\n");
    for (int i = 0; i < 4; i++)
        stations[i] = start("lcdqa lot test A --fixture sim:faults.csv --serials serials.txt");
    await_text(stations[0], " of 50 ");
    for (int i = 1; i < PATTERNS_SHOWN; i++) {
        done(confirm(&client, question));
        question = await_question(&client);
    }
    done(confirm(&client, question));
    assert_string_equal(field(await_result(&client), "fixtures.0.records.unit.verdict"), "pass");
    for (int i = 0; i < 2; i++) {
        done(get(&client, "lots"));
        lcdqa("report A -o a.pdf");
        lcdqa("db backup copy%d.db", i);
        assert_string_equal(field(lcdqa("db check --db copy%d.db", i), "sound"), "true");
    }
    for (int i = 0; i < 4; i++)
        assert_int_equal(finish(stations[i], 0), 0);
    assert_string_equal(query("SELECT count(*), count(DISTINCT unit_id), "
                              "count(DISTINCT session_id) > 2 FROM check_run"),
                        "200|50|1");
    assert_string_equal(field(lcdqa("lot show A"), "classes.0.found"), "1");
}

RUN_CASES(CASE(four_fixtures_the_console_a_report_and_a_backup_share_a_lot),
          CASE(each_unit_counts_once_under_the_name_of_who_tested_it),
          CASE(a_stale_or_doubled_order_is_refused),
          CASE(stop_cuts_the_power_and_the_unit_goes_on_with_its_findings),
          CASE(without_a_page_the_checks_finish_and_the_power_is_cut),
          CASE(ending_the_console_cuts_the_power), CASE(a_real_lot_is_kept_off_the_simulator))
