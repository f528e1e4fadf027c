/* A chamber without a port, and ESD. */
#include "criteria/input/dates.h"
#include "tests/reliability/runs.h"

static int64_t opened_s;

static const char *at_hour(double hour)
{
    return text("%s", time_text(opened_s + (int64_t)(3600 * hour)).text);
}

static void start_manual(const char *test)
{
    const Ran *ran =
        lcdqa("reliability start R --simulated --module AMG128128 --chamber manual --test %s %s",
              test, with_units(1));
    assert_string_equal(field(ran, "state"), "ready");
    assert_true(time_parse(field(ran, "events.0.time"), &opened_s, NULL));
}

/* A reading every quarter of an hour, both ends included. */
static const char *rows(int from_hour, int to_hour, int temperature_c)
{
    GString *lines = g_string_new(NULL);
    for (int quarter = 4 * from_hour; quarter <= 4 * to_hour; quarter++)
        g_string_append_printf(lines, "%s,%d\n", at_hour(quarter / 4.0), temperature_c);
    return keep(g_string_free(lines, FALSE), g_free);
}

static const char *log_of(const char *lines)
{
    return write_file("log.csv", text("Time,Temperature (°C)\n%s", lines));
}

TEST(only_logged_time_between_the_marks_counts)
{
    start_manual("hot_storage");
    const char *holed = text("%s%s", rows(0, 20, 85), rows(24, 60, 85));
    assert_refused(2, "not marked yet", "reliability import R %s", log_of(holed));
    assert_refused(2, "cannot take an end now", "reliability mark R end");
    lcdqa("reliability mark R start --at %s", at_hour(1));
    assert_refused(2, "mark the end", "reliability import R %s", log_of(holed));
    assert_refused(2, "earlier than the run's last step", "reliability mark R end --at %s",
                   at_hour(0.5));
    lcdqa("reliability mark R end --at %s", at_hour(50));
    assert_refused(2, "check the logger's clock", "reliability import R %s",
                   log_of(rows(90, 91, 85)));

    const Ran *ran = lcdqa("reliability import R %s", log_of(holed));
    assert_int_equal(number(ran, "exposure.held_s"), 45 * 3600);
    assert_int_equal(number(ran, "exposure.gap_s"), 4 * 3600);
    assert_contains(run("lcdqa reliability import R log.csv")->err,
                    "0 readings added, 182 already on record, 44 outside");
    assert_refused(2, "differs from what is on record", "reliability import R %s",
                   log_of(rows(0, 60, 85)));
    assert_refused(2, "prove only 45 h of 48 h", "reliability resume R");

    lcdqa("reliability mark R start --at %s", at_hour(70));
    lcdqa("reliability mark R end --at %s", at_hour(73));
    ran = lcdqa("reliability import R %s", log_of(rows(60, 80, 85)));
    assert_int_equal(number(ran, "exposure.held_s"), 48 * 3600);
    assert_int_equal(number(ran, "recovery_left_s"), 24 * 3600);
    lcdqa("reliability resume R");
    assert_string_equal(field(look_finally("R", 1, ""), "verdict"), "passed");
}

TEST(a_sparse_log_or_one_without_humidity_proves_nothing)
{
    start_manual("humidity");
    lcdqa("reliability mark R start");
    lcdqa("reliability mark R end --at %s", at_hour(50));
    assert_refused(2, "needs the humidity", "reliability import R %s", log_of(rows(0, 50, 40)));
    write_file("log.csv", text("time,°C,rh\n%s,40,90\n%s,40,90\n%s,40,90\n", at_hour(0),
                               at_hour(25), at_hour(50)));
    assert_int_equal(number(lcdqa("reliability import R log.csv"), "exposure.held_s"), 0);
}

TEST(of_readings_with_one_time_the_worst_counts)
{
    start_manual("hot_storage");
    lcdqa("reliability mark R start");
    lcdqa("reliability mark R end --at %s", at_hour(2));
    const Ran *ran = lcdqa("reliability import R %s",
                           log_of(text("%s%s%s", rows(0, 1, 85), rows(1, 1, 60), rows(1, 2, 85))));
    assert_int_equal(number(ran, "exposure.excursion_s"), 1800);
}

TEST(an_operating_test_counts_only_while_the_station_powered_it)
{
    start_manual("hot_operation --interval 15min");
    lcdqa("reliability mark R start");
    assert_int_equal(number(lcdqa("reliability resume R --for 10h"), "units.0.interim_checks"), 1);
    lcdqa("reliability mark R end --at %s", at_hour(50));
    const Ran *ran = lcdqa("reliability import R %s", log_of(rows(0, 50, 70)));
    assert_int_equal(number(ran, "exposure.held_s"), 10 * 3600 - 900);
    assert_int_equal(number(ran, "exposure.unpowered_s"), 40 * 3600 + 900);
}

TEST(esd_is_guided_step_by_step_and_judged_by_its_effects)
{
    static const char guide[] = "reliability esd E --generator G-1 --points 'four corners'";
    lcdqa("reliability start E --simulated --module AFE --test esd %s", with_units(2));
    Child *child = start_at_terminal("lcdqa %s", guide);
    await_text(child, "Unit U-1: 10 contact discharges of +8 kV at four corners");
    type_text(child, "what?\nnone\n");
    await_text(child, "contact discharges of -8 kV");
    type_text(child, "reset\n");
    await_text(child, "air discharges of +15 kV");
    type_text(child, "\x04");
    assert_int_equal(finish(child, 0), 0);
    assert_string_equal(field(lcdqa("reliability resume E"), "exposure.progress"),
                        "2 of 8 discharge steps");

    assert_int_equal(run_with_input("fine\n", "lcdqa %s", guide)->status, 2);
    run_with_input("none\nnone\nnone\nnone\nnone\ndamaged\n", "lcdqa %s", guide);
    assert_refused(2, "cannot take discharges now", "%s", guide);
    lcdqa("reliability resume E");
    const Ran *ran = look_finally("E", 2, "");
    assert_string_equal(field(ran, "units.0.result"), "review");
    assert_contains(field(ran, "units.1.reasons"), "Damaged by the air discharge of -15 kV");
    ran = lcdqa("reliability rule E U-1 pass --reason 'a reset is allowed'");
    assert_string_equal(field(ran, "units.0.result"), "pass");
    assert_string_equal(field(ran, "verdict"), "failed");
}

RUN_CASES(CASE(only_logged_time_between_the_marks_counts),
          CASE(a_sparse_log_or_one_without_humidity_proves_nothing),
          CASE(of_readings_with_one_time_the_worst_counts),
          CASE(an_operating_test_counts_only_while_the_station_powered_it),
          CASE(esd_is_guided_step_by_step_and_judged_by_its_effects))
