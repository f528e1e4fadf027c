/* Calibration, the golden unit, the selftest, and fixtures that come and go. Real lots are tested
 * on the Mega in simavr with its jumper off, which the station takes for a real fixture. */
#include "tests/firmware/simavr/mega.h"
#include "tests/support/command.h"
#include "tests/support/live_fixture.h"

#include <signal.h>
#include <unistd.h>

#define MODULE "AMG128128"

static Mega *plug_in_real(uint32_t number)
{
    return KEEP(mega_start(module(MODULE), (MegaOptions){.number = number, .no_jumper = true}),
                mega_stop);
}

static void open_real_lot(const char *lot)
{
    lcdqa("lot open %s --module " MODULE " --size 2 --supplier Acme", lot);
}

static const Ran *scan(const char *lot, const char *serial, const Mega *mega)
{
    return run_with_input(serial, "lcdqa lot test %s --fixture %s", lot, mega->path);
}

static void calibrate(const Mega *mega, const char *channel, const char *due)
{
    lcdqa("fixture calibrate %s --due %s --note certificate --fixture %s", channel, due,
          mega->path);
}

static void calibrate_all(const Mega *mega)
{
    for (Channel channel = 0; channel < CHANNEL_COLOUR; channel++)
        calibrate(mega, channel_names[channel], "2999-12-31");
}

static void assert_blocked(const Ran *ran, const char *cause)
{
    assert_int_equal(ran->status, 3);
    assert_contains(ran->err, cause);
}

TEST(an_overdue_calibration_blocks_a_real_lot_until_it_is_renewed_or_waived)
{
    Mega *mega = plug_in_real(1);
    open_real_lot("A");
    open_real_lot("B");
    assert_blocked(scan("A", "A1\n", mega), "luminance of MEGA-00000001 (never calibrated)");
    calibrate_all(mega);
    assert_int_equal(scan("A", "", mega)->status, 0);
    assert_blocked(scan("A", "A1\n", plug_in_real(2)), "of MEGA-00000002 (never calibrated)");

    calibrate(mega, "luminance", "2020-02-29");
    assert_blocked(scan("A", "A1\n", mega), "overdue: luminance of MEGA-00000001 (due 2020-02-29)");
    assert_string_equal(field(lcdqa("lot show A"), "drawn"), "0");
    assert_int_equal(run_with_input("a long password\n", "lcdqa account add eng engineer")->status,
                     0);
    assert_refused(2, "needs an engineer", "lot waive A --reason hurry --operator someone");
    assert_refused(2, "needs an engineer",
                   "fixture calibrate luminance --due 2999-01-01 --note n --fixture %s",
                   mega->path);
    assert_blocked(scan("A", "A1\n", mega), "overdue");
    lcdqa("lot waive A --reason 'the meter is away' --operator eng");
    assert_int_equal(scan("A", "A1\n", mega)->status, 0);
    assert_string_equal(field(lcdqa("lot show A"), "units.0.tested"), "true");
    assert_blocked(scan("B", "B1\n", mega), "overdue");

    lcdqa("report A -o a.pdf");
    assert_contains(pdf_text("a.pdf"), "the meter is away");
    assert_contains(pdf_text("a.pdf"), "2020-02-29");
}

static double approved(const char *quantity)
{
    return number(lcdqa("sample approve " MODULE " G --fixture sim"), text("values.%s", quantity));
}

TEST(a_factor_scales_the_readings_and_builds_on_the_last)
{
    static const char command[] =
        "fixture calibrate luminance --fixture sim --due 2999-01-01 --note lamp";
    double before = approved("luminance");
    lcdqa("%s --reference 150 --reading 100", command);
    assert_near(approved("luminance"), 1.5 * before, 0.15);
    const Ran *info = lcdqa("%s --reference 80 --reading 100", command);
    assert_string_equal(field(info, "calibration.4.channel"), "luminance");
    assert_near(number(info, "calibration.4.factor"), 1.2, 1e-9);
    assert_string_equal(field(info, "calibration.4.overdue"), "false");
    assert_string_equal(field(info, "calibration.0.overdue"), "true");
}

TEST(a_calibration_that_cannot_be_true_is_refused)
{
    static const char *const cases[][2] = {
        {"logic_current --factor 1000 --due 2999-01-01", "is a fault"},
        {"logic_current --factor 0 --due 2999-01-01", "above zero"},
        {"logic_current --reference 5 --due 2999-01-01", "reading"},
        {"logic_current --factor 1 --reference 5 --reading 5 --due 2999-01-01", "either"},
        {"logic_current --due 2999-02-30", "2999-02-30"},
        {"colour --factor 1.01 --due 2999-01-01", "due date only"},
        {"luminence --due 2999-01-01", "luminance"},
    };
    lcdqa("fixture calibrate colour --due 2999-01-01 --note n --fixture sim");
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(2, cases[i][1], "fixture calibrate %s --note n --fixture sim", cases[i][0]);
    assert_string_equal(query("SELECT count(*) FROM calibration"), "1");
}

static const Ran *check_golden(Mega *mega, const char *luminance)
{
    mega_hold(mega);
    population_plant(mega->population, "G", "luminance", luminance, NULL);
    mega_release(mega);
    return run("lcdqa fixture golden " MODULE " --fixture %s", mega->path);
}

TEST(drift_of_the_golden_unit_blocks_a_real_lot_until_it_reads_true_again)
{
    Mega *mega = plug_in_real(1);
    calibrate_all(mega);
    assert_contains(check_golden(mega, "100")->err, "no approval sample");
    lcdqa("sample approve " MODULE " G --fixture %s", mega->path);
    open_real_lot("A");
    assert_contains(scan("A", "", mega)->err, "not been checked on this fixture this shift");

    const Ran *drifted = check_golden(mega, "94");
    assert_int_equal(drifted->status, 3);
    assert_contains(drifted->out, "Luminance");
    assert_blocked(scan("A", "A1\n", mega), "the golden unit has drifted");

    assert_int_equal(check_golden(mega, "96")->status, 0);
    const Ran *steady = scan("A", "", mega);
    assert_int_equal(steady->status, 0);
    assert_lacks(steady->err, "golden");
}

TEST(a_faulty_unit_cannot_be_the_approval_sample)
{
    write_file("faults.csv", "serial,fault\nG,ram-bit\n");
    assert_refused(2, "cannot be the approval sample",
                   "sample approve " MODULE " G --fixture sim:faults.csv");
    assert_refused(2, "no approval sample", "sample show " MODULE " --simulated");
}

TEST(a_unit_that_is_not_wholly_measured_cannot_be_the_approval_sample)
{
    LiveFixture *live = live_fixture(module("LGM"), (LiveOptions){.lacks = CAN_LIGHT});
    assert_refused(2, "cannot be the approval sample", "sample approve LGM G --fixture %s",
                   live->path);
}

TEST(a_golden_unit_that_is_not_wholly_measured_proves_nothing)
{
    lcdqa("sample approve LGM G --fixture sim");
    LiveFixture *live = live_fixture(module("LGM"), (LiveOptions){.lacks = CAN_LIGHT});
    const Ran *ran = run("lcdqa fixture golden LGM --fixture %s", live->path);
    assert_int_equal(ran->status, 3);
    assert_contains(ran->out, "Luminance not measured");
}

TEST(the_selftest_names_what_is_broken)
{
    static const char *const cases[][2] = {{"supply-sag", "instead of"},
                                           {"light-sensor", "gives no signal"},
                                           {"lid-open", "lid open"},
                                           {"data-line-stuck", "stuck"}};
    Mega *mega = KEEP(mega_start(module("LGM"), (MegaOptions){0}), mega_stop);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        mega_hold(mega);
        g_hash_table_remove_all(mega->population->planted);
        population_plant(mega->population, "", cases[i][0], NULL, NULL);
        mega_release(mega);
        const Ran *ran = run("lcdqa fixture selftest LGM --quick --fixture %s", mega->path);
        assert_int_equal(ran->status, 3);
        assert_contains(ran->out, cases[i][1]);
    }
}

/* This harness's clock stands still while the station is silent; the simulator's runs. */
TEST(the_selftest_tells_whether_silence_cuts_the_power)
{
    Child *stuck = start("lcdqa fixture selftest " MODULE " --fixture %s", plug_in_real(1)->path);
    assert_contains(run("lcdqa fixture selftest LGM --fixture sim")->out, "the power goes off");
    await_text(stuck, "the power stayed on");
    assert_int_equal(finish(stuck, 0), 3);
}

static Child *plug_in_simulator(const char *serial, const char *port)
{
    Child *simulator = start("lcdqa-sim serve " MODULE " --serial %s", serial);
    require(symlink(g_strstrip((char *)text("%s", await_line(simulator))), port) == 0);
    g_setenv("LCDQA_PORTS", "port-*", TRUE);
    return simulator;
}

TEST(a_replugged_fixture_is_found_again_by_its_identity)
{
    plug_in_simulator("OTHER", "port-0");
    Child *first = plug_in_simulator("MINE", "port-1");
    assert_refused(3, "no free port has the fixture \"NONE\"", "fixture info --fixture id:NONE");
    lcdqa("lot open L --module " MODULE " --size 2 --supplier Acme --simulated");
    Child *station = start("lcdqa lot test L --fixture id:MINE");
    type_text(station, "U1\n");
    await_text(station, "U1");

    require(unlink("port-1") == 0);
    finish(first, SIGKILL);
    type_text(station, "U2\n");
    plug_in_simulator("MINE", "port-2");
    assert_int_equal(finish(station, 0), 0);
    assert_string_equal(field(lcdqa("lot show L"), "units.1.tested"), "true");
    assert_string_equal(query("SELECT group_concat(serial || ' ' || port) FROM fixture_session"),
                        "MINE port-1,MINE port-2");
}

TEST(several_fixtures_share_a_lot_and_no_unit_is_tested_twice)
{
    enum { FIXTURES = 3, UNITS = 20 };
    Child *stations[FIXTURES];
    lcdqa("lot open L --module " MODULE " --size %d --supplier Acme --simulated", UNITS);
    const char *serials = write_serials("L", UNITS);
    for (int i = 0; i < FIXTURES; i++) {
        plug_in_simulator(text("F%d", i), text("port-%d", i));
        stations[i] = start("lcdqa lot test L --fixture port-%d", i);
        type_text(stations[i], text("L-%d\n", i + 1));
        await_text(stations[i], text("L-%d", i + 1));
    }
    assert_refused(3, "in use", "fixture info --fixture port-0");
    const char *rest = strstr(read_file(serials), text("L-%d\n", FIXTURES + 1));
    for (int i = 0; i < FIXTURES; i++) {
        type_text(stations[i], rest);
        close(stations[i]->input);
        stations[i]->input = -1;
    }
    for (int i = 0; i < FIXTURES; i++)
        assert_int_equal(finish(stations[i], 0), 0);
    assert_string_equal(field(lcdqa("lot show L"), "drawn"), "20");
    assert_string_equal(query("SELECT count(*) FROM check_run"), "80");
    assert_string_equal(query("SELECT count(DISTINCT serial) FROM fixture_session"), "3");
}

RUN_CASES(CASE(an_overdue_calibration_blocks_a_real_lot_until_it_is_renewed_or_waived),
          CASE(a_factor_scales_the_readings_and_builds_on_the_last),
          CASE(a_calibration_that_cannot_be_true_is_refused),
          CASE(drift_of_the_golden_unit_blocks_a_real_lot_until_it_reads_true_again),
          CASE(a_faulty_unit_cannot_be_the_approval_sample),
          CASE(a_unit_that_is_not_wholly_measured_cannot_be_the_approval_sample),
          CASE(a_golden_unit_that_is_not_wholly_measured_proves_nothing),
          CASE(the_selftest_names_what_is_broken),
          CASE(the_selftest_tells_whether_silence_cuts_the_power),
          CASE(a_replugged_fixture_is_found_again_by_its_identity),
          CASE(several_fixtures_share_a_lot_and_no_unit_is_tested_twice))
