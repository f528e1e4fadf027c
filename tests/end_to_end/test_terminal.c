/* An operator at a terminal. */
#include "tests/support/command.h"
#include "tests/support/live_fixture.h"

#include <signal.h>

static void answer(Child *station, const char *prompt, const char *keys)
{
    await_text(station, prompt);
    type_text(station, keys);
}

static void confirm(Child *station, unsigned patterns)
{
    while (patterns-- > 0)
        answer(station, "Enter if so", "\n");
}

TEST(each_pattern_is_shown_and_findings_are_typed)
{
    lcdqa("lot open L --module LGM --size 2 --supplier Acme --simulated");
    Child *station = start_at_terminal("lcdqa lot test L --fixture sim");
    answer(station, "scan its serial (2 to go", "A1\n");
    await_text(station, "Rise time");
    confirm(station, 5);
    await_text(station, "Unit 1 of 2  A1  pass");
    answer(station, "(1 to go", "A1\n");
    answer(station, "already counted, as unit 1", "A2\n");

    answer(station, "Every dot is on?", "spto 0.3 0.3\n");
    answer(station, "did you mean \"spot\"", "lc leakage\n");
    answer(station, "major: LC leakage", "undo\n");
    answer(station, "Taken back", "spot 0,31 x 0.30 at 12 30\n");
    answer(station, "minor: spot φ 0.305 mm", "\n");
    confirm(station, 4);
    assert_int_equal(finish(station, 0), 0);

    const Ran *lot = lcdqa("lot show L");
    assert_string_equal(field(lot, "units.1.verdict"), "minor");
    assert_int_equal(json_array_size(json_at(lot->json, "units.1.findings")), 1);
    assert_near(number(lot, "units.1.findings.0.pos_y_mm"), 30, 0);
}

TEST(a_video_panel_is_guided_from_point_to_point)
{
    lcdqa("lot open L --module AFE --size 2 --supplier Acme --simulated");
    Child *station =
        start_at_terminal("lcdqa lot test L --fixture sim --serials %s", write_serials("L", 1));
    for (int i = 0; i < 24; i++)
        answer(station, "then press Enter", "\n");
    confirm(station, 5);
    assert_int_equal(finish(station, 0), 0);
    assert_contains(station->heard->str,
                    "Show the white raster, with the probe on point 13 (bottom right)");
    assert_contains(station->heard->str, "Show the blue raster");
    assert_string_equal(field(lcdqa("lot show L"), "units.0.verdict"), "pass");
}

TEST(a_signal_powers_off_and_records_the_abort)
{
    static const int signals[] = {SIGINT, SIGTERM};
    LiveFixture *live = live_fixture(module("AFE"), (LiveOptions){0});
    lcdqa("lot open L --module AFE --size 2 --supplier Acme --simulated");
    for (size_t i = 0; i < G_N_ELEMENTS(signals); i++) {
        Child *station = start_at_terminal("lcdqa lot test L --fixture %s --serials %s", live->path,
                                           write_serials("L", 1));
        await_text(station, "then press Enter");
        assert_int_equal(live_module(live).supply[RAIL_LOGIC].voltage_mv, 3300);
        assert_int_equal(finish(station, signals[i]), 3);
        assert_int_equal(live_module(live).supply[RAIL_LOGIC].voltage_mv, 0);
    }
    assert_string_equal(query("SELECT result, note FROM check_run"),
                        "error|stopped by the operator\nerror|stopped by the operator");
    assert_string_equal(field(lcdqa("lot show L"), "units.0.verdict"), "incomplete");
}

TEST(a_look_that_is_broken_off_is_no_visual_record)
{
    lcdqa("lot open L --module LGM --size 2 --supplier Acme --simulated");
    Child *station = start_at_terminal("lcdqa lot test L --fixture sim");
    answer(station, "to go", "A1\n");
    confirm(station, 2);
    await_text(station, "Enter if so");
    assert_int_equal(finish(station, SIGINT), 3);
    assert_string_equal(field(lcdqa("lot show L"), "units.0.seen"), "false");

    station = start_at_terminal("lcdqa lot test L --fixture sim");
    answer(station, "(2 to go", "A1\n");
    confirm(station, 5);
    answer(station, "(1 to go", "\004");
    assert_int_equal(finish(station, 0), 0);
    assert_string_equal(query("SELECT count(*) FROM check_run"), "4");
}

static void note_a_spot_and_die(void)
{
    lcdqa("lot open L --module LGM --size 2 --supplier Acme --simulated");
    Child *station = start_at_terminal("lcdqa lot test L --fixture sim");
    answer(station, "to go", "A1\n");
    answer(station, "Enter if so", "spot 0.4 0.4\n");
    await_text(station, "minor: spot");
    finish(station, SIGKILL);
}

TEST(a_finding_that_was_shown_outlives_the_program)
{
    note_a_spot_and_die();
    Child *station = start_at_terminal("lcdqa lot test L --fixture sim");
    answer(station, "to go", "A1\n");
    await_text(station, "Noted so far: spot");
    confirm(station, 5);
    answer(station, "(1 to go", "\004");
    assert_int_equal(finish(station, 0), 0);
    assert_string_equal(field(lcdqa("lot show L"), "units.0.verdict"), "minor");
}

TEST(a_correction_replaces_what_was_noted_too)
{
    note_a_spot_and_die();
    write_file("f.csv", "serial,defect\nA1,none\n");
    lcdqa("lot findings L f.csv --replace --reason dust");
    assert_string_equal(field(lcdqa("lot show L"), "units.0.verdict"), "pass");
}

RUN_CASES(CASE(a_finding_that_was_shown_outlives_the_program),
          CASE(a_correction_replaces_what_was_noted_too),
          CASE(each_pattern_is_shown_and_findings_are_typed),
          CASE(a_video_panel_is_guided_from_point_to_point),
          CASE(a_signal_powers_off_and_records_the_abort),
          CASE(a_look_that_is_broken_off_is_no_visual_record))
