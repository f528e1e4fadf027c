/* Runs that are not marked as simulated, on the machine's own clock. The fixture is the simulated
 * one, made to say that it is real; the chamber is lcdqa-sim's, named in the station file. */
#include "fixtures/sim/chamber/climate.h"
#include "tests/reliability/runs.h"
#include "tests/support/live_fixture.h"

#include <signal.h>

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names
BoardInfo __real_board_info(void);
BoardInfo __wrap_board_info(void);

BoardInfo __wrap_board_info(void)
{
    BoardInfo info = __real_board_info();
    info.simulated = false;
    return info;
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

/* 22 °C is within tolerance from the start. */
#define TESTS                                                                                      \
    "tests: {brief: {exposure: operating, temperature: 22 °C, duration: 0.0005 h}, "              \
    "long: {exposure: operating, temperature: 22 °C, duration: 100 h}}"

static LiveFixture *live;
static Child *oven;

static void plug_in_oven(void)
{
    oven = start("lcdqa-sim chamber watlow-f4 --state air");
    assert_int_equal(run("ln -sf %s oven", await_line(oven))->status, 0);
}

static double oven_set_point(void)
{
    return ((const Climate *)KEEP(climate_map("air", NULL), climate_unmap))->set_c;
}

static void set_up(void)
{
    live = live_fixture(module("AMG12832"), (LiveOptions){0});
    plug_in_oven();
    write_file("station.yaml",
               "chambers: {oven: {type: watlow-f4, port: oven, run_event: 1, timeout: 30 s}}\n");
    g_setenv("LCDQA_STATION", "station.yaml", TRUE);
}

static const char *starting(const char *name, const char *recovery, const char *options)
{
    return text("reliability start %s --module %s --fixture %s --interval 1s %s %s", name,
                module_testing(text("{recovery: %s, " TESTS "}", recovery)), live->path,
                with_units(1), options);
}

static void take_baseline(const char *name, const char *recovery, const char *options)
{
    const Ran *ran = run_with_input("\n", "lcdqa %s --waive 'new fixture' --json",
                                    starting(name, recovery, options));
    assert_string_equal(field(ran, "state"), "ready");
    assert_string_equal(field(ran, "virtual_clock"), "false");
}

static bool is_powered(void)
{
    return live_module(live).supply[RAIL_LOGIC].voltage_mv > 0;
}

TEST(the_service_does_all_that_needs_no_person)
{
    set_up();
    assert_refused(3, "calibration is overdue", "%s",
                   starting("R", "0.0003 h", "--test brief --chamber oven --check-every 1h"));
    assert_refused(3, "nobody confirmed", "reliability resume R --waive 'new fixture'");
    run_with_input("\n", "lcdqa reliability resume R");

    const char *unit = read_file(build_path("station/reliability/lcdqa-reliability@.service"));
    assert_contains(unit, "/lcdqa reliability resume --service -- %i\n");
    assert_string_equal(field(lcdqa("reliability resume R --service"), "state"), "ready");
    lcdqa("reliability mark R start");
    assert_int_equal(run("lcdqa reliability resume --service -- R")->status, 0);
    const Ran *ran = lcdqa("reliability status R");
    assert_string_equal(field(ran, "state"), "final");
    assert_int_equal(number(ran, "units.0.interim_checks"), 1);
    assert_string_equal(field(ran, "units.0.drift.contrast_ratio.after"), "null");
    ran = run_with_input("\n", "lcdqa reliability resume R --json --findings %s",
                         write_findings("U", 1, ""));
    assert_string_equal(field(ran, "verdict"), "passed");
    lcdqa("reliability report R -o r.pdf");
    assert_lacks(pdf_text("r.pdf"), "SIMULATED");
}

TEST(a_run_outlives_its_link_and_its_program_and_an_abort_makes_it_safe)
{
    set_up();
    take_baseline("R", "24 h", "--test long --chamber oven");
    take_baseline("S", "24 h", "--test long --chamber oven");
    lcdqa("reliability mark R start");
    Child *driver = start("lcdqa reliability resume R");
    await_true("SELECT count(*) >= 2 FROM reliability_sample");
    assert_true(is_powered());
    assert_near(oven_set_point(), 22, 0);

    finish(oven, SIGTERM);
    await_text(driver, "link lost");
    await_text(driver, "unpowered");
    assert_false(is_powered());
    plug_in_oven();
    await_true("SELECT sum(after_gap) >= 1 FROM reliability_sample");
    finish(driver, SIGKILL);
    assert_refused(2, "chamber oven is in use by run R", "reliability mark S start");

    driver = start("lcdqa reliability resume R");
    await_true("SELECT sum(after_gap) >= 2 FROM reliability_sample");
    assert_true(is_powered());
    const Ran *ran = lcdqa("reliability abort R --reason 'wrong units'");
    assert_false(is_powered());
    assert_near(oven_set_point(), 25, 0);
    assert_contains(journal(ran), " resumed powered aborted ambient ");
    assert_int_equal(finish(driver, 0), 0);
}

TEST(an_abort_says_so_if_it_cannot_reach_the_chamber)
{
    set_up();
    take_baseline("R", "24 h", "--test long --chamber oven");
    lcdqa("reliability mark R start");
    Child *driver = start("lcdqa reliability resume R");
    await_true("SELECT count(*) >= 2 FROM reliability_sample");
    assert_int_equal(finish(driver, SIGTERM), 0);
    assert_false(is_powered());
    finish(oven, SIGTERM);
    run("rm oven");
    assert_refused(3, "may still be at its set point", "reliability abort R --reason stop");
    plug_in_oven();
    assert_contains(journal(lcdqa("reliability abort R --reason stop")),
                    " paused aborted ambient_failed ambient ");
    assert_near(oven_set_point(), 25, 0);
}

/* As if the last event had been recorded under those clocks. */
static void record_tick(const char *wall_s, const char *boot)
{
    query(text("INSERT INTO reliability_event SELECT NULL, run_id, 'tick', state, NULL, 0, at_s, "
               "proven_s, %s, %s, "
               "uptime_s, uid, station, created_at, operator FROM reliability_event ORDER BY id "
               "DESC LIMIT 1",
               wall_s, boot));
}

/* The recovery is longer than any machine has been up. */
TEST(the_wall_clock_does_not_end_a_recovery)
{
    set_up();
    take_baseline("R", "90000 h", "--test long --chamber manual");
    assert_refused(2, "in the future", "reliability mark R start --at '2099-01-01 00:00'");
    lcdqa("reliability mark R start");
    lcdqa("reliability mark R end");
    record_tick("wall_s - 100000 * 3600", "boot");
    const Ran *ran = lcdqa("reliability resume R --service --for 1s");
    assert_contains(field(ran, "events"), "the wall clock went forward by");
    assert_true(number(ran, "recovery_left_s") > 89999 * 3600);

    record_tick("wall_s - 100000 * 3600", "'an earlier boot'");
    assert_true(number(lcdqa("reliability status R"), "recovery_left_s") > 0);
    assert_refused(2, "--trust-clock", "reliability resume R");
    ran = lcdqa("reliability resume R --service --trust-clock 'off for the holidays'");
    assert_int_equal(number(ran, "recovery_left_s"), 0);
    assert_string_equal(field(ran, "state"), "recovery"); /* no log has proven the exposure */
}

TEST(one_fixture_cannot_power_two_units)
{
    set_up();
    const char *call = starting("R", "24 h", "--test long --chamber oven");
    write_serials("U", 2);
    assert_refused(2, "cannot power two units", "%s", call);
    assert_refused(2, "this fixture is real", "%s --simulated", call);
}

RUN_CASES(CASE(the_service_does_all_that_needs_no_person),
          CASE(a_run_outlives_its_link_and_its_program_and_an_abort_makes_it_safe),
          CASE(an_abort_says_so_if_it_cannot_reach_the_chamber),
          CASE(the_wall_clock_does_not_end_a_recovery), CASE(one_fixture_cannot_power_two_units))
