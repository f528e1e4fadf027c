/* Runs in the simulated chamber, on the virtual clock: verdicts, mishaps and the report. */
#include "tests/reliability/runs.h"

#include <signal.h>

/* `faults` are rows of serial,fault,value,after, and `incidents` of fault,at,for. */
static const char *starting(const char *options, unsigned units, const char *faults,
                            const char *incidents)
{
    return text("reliability start R --simulated %s %s --fixture sim:%s --chamber-faults %s",
                options, with_units(units),
                write_file("faults.csv", text("serial,fault,value,after\n%s", faults)),
                write_file("incidents.csv", text("fault,at,for\n%s", incidents)));
}

#define HOT_STORAGE "--module AMG128128 --test hot_storage --interval 15min"
#define COLD_OPERATION "--module AMG128128 --test cold_operation --interval 15min --check-every 16h"

TEST(a_degraded_unit_fails_and_an_unfit_one_is_left_out)
{
    const Ran *ran =
        lcdqa("%s", starting(HOT_STORAGE, 4, "U-2,fading,,\nU-3,ram-bit,,\nU-4,ram-bit,,60\n", ""));
    assert_string_equal(field(ran, "verdict"), "open");
    assert_string_equal(field(ran, "units.0.result"), "incomplete");
    ran = look_finally("R", 4, "");
    assert_string_equal(field(ran, "verdict"), "failed");
    assert_string_equal(field(ran, "units.0.result"), "pass");
    assert_contains(field(ran, "units.1.reasons"), "After recovery: Contrast ratio");
    assert_true(number(ran, "units.1.drift.contrast_ratio.percent") < -50);
    assert_string_equal(field(ran, "units.2.result"), "unfit");
    assert_string_equal(field(ran, "units.3.result"), "pass");
    assert_near(number(ran, "reliability_percent"), 19.5, 0); /* 3 r² − 2 r³ = 0.1 at r = 0.1958 */
    assert_refused(2, "already closed", "reliability abort R --reason late");
}

TEST(without_a_fit_unit_the_run_is_void)
{
    const Ran *ran = lcdqa("%s", starting(HOT_STORAGE, 1, "U-1,short,,\n", ""));
    assert_string_equal(journal(ran), " opened void ");
    assert_string_equal(field(ran, "reliability_percent"), "null");
}

TEST(the_panel_must_keep_half_its_contrast_and_need_not_keep_its_minimum)
{
    lcdqa("%s", starting("--module AFE --test hot_storage --interval 15min", 4,
                         "U-1,contrast_ratio,300,1\nU-2,contrast_ratio,200,1\nU-3,high-current,,1\n"
                         "U-4,luminance,100,1\n",
                         ""));
    const Ran *ran = look_finally("R", 4, "");
    assert_string_equal(field(ran, "units.0.result"), "pass");
    assert_contains(field(ran, "units.1.reasons"), "is not above 50 % of its initial");
    assert_string_equal(field(ran, "units.1.result"), "fail");
    assert_string_equal(field(ran, "units.2.result"), "fail");
    assert_string_equal(field(ran, "units.3.result"), "review");
    assert_string_equal(field(ran, "verdict"), "open");
    assert_refused(2, "nothing on unit U-2 awaits review",
                   "reliability rule R U-2 pass --reason please");
    ran = lcdqa("reliability rule R U-4 fail --reason 'too dim'");
    assert_string_equal(field(ran, "units.3.result"), "fail");
    assert_string_equal(field(ran, "verdict"), "failed");
}

TEST(appearance_is_compared_with_the_baseline)
{
    const char *before = write_findings("U", 3, "U-1,spot,A,0.12,0.12,5,5\n");
    lcdqa("reliability start R --simulated " HOT_STORAGE " --serials %s --findings %s",
          write_serials("U", 3), before);
    const char *after =
        "U-1,spot,A,0.13,0.12,5,6\nU-2,bubble,A,0.12,0.12,9,9\nU-3,bubble,A,0.9,0.9,9,9\n";
    const Ran *ran = look_finally("R", 3, after);
    assert_string_equal(field(ran, "units.0.result"), "pass");
    assert_contains(field(ran, "units.1.reasons"), "a new bubble");
    assert_string_equal(field(ran, "units.1.result"), "review");
    assert_string_equal(field(ran, "units.2.result"), "fail");

    const char *dust = write_findings("U", 3, "");
    assert_refused(2, "other findings on record", "reliability resume R --findings %s", dust);
    ran = lcdqa("reliability resume R --findings %s --correct 'it was on the film'", dust);
    assert_string_equal(field(ran, "verdict"), "passed");
}

/* At -20 °C the window is 12.4 to 12.8 V. A pump that stays at 12.0 V is right only in a room. */
TEST(powered_units_are_held_to_the_window_of_that_temperature)
{
    lcdqa("%s", starting(COLD_OPERATION, 3, "U-2,lcd_voltage,12.0,\nU-3,short,,20\n", ""));
    const Ran *ran = look_finally("R", 3, "");
    assert_string_equal(field(ran, "units.0.result"), "pass");
    assert_int_equal(number(ran, "units.0.interim_checks"), 3);
    assert_contains(field(ran, "units.1.reasons"), "under the minimum of 12.4");
    assert_lacks(field(ran, "units.1.reasons"), "After recovery");
    assert_contains(field(ran, "units.2.reasons.0"), "In the chamber, 32 h");
    assert_int_equal(number(ran, "units.2.interim_checks"), 2);
    assert_int_equal(number(ran, "exposure.held_s"), 48 * 3600);
}

TEST(an_alarm_halts_the_run_until_a_person_resumes_it)
{
    assert_refused(3, "reports an alarm", "%s",
                   starting(COLD_OPERATION, 1, "", "alarm,10 h,90 min\n"));
    const Ran *ran = lcdqa("reliability resume R --service");
    assert_string_equal(field(ran, "state"), "halted");
    assert_contains(journal(ran), " powered alarm unpowered ambient ");
    assert_refused(3, "clear it first", "reliability resume R");
    assert_string_equal(field(lcdqa("reliability resume R"), "state"), "final");
    assert_int_equal(number(look_finally("R", 1, ""), "exposure.gap_s"), 2 * 3600);
}

TEST(a_chamber_out_of_control_halts_the_run)
{
    assert_refused(3, "far beyond the test", "%s",
                   starting(HOT_STORAGE, 1, "", "heater-stuck,5,9\n"));
    assert_string_equal(field(lcdqa("reliability abort R --reason cooked"), "verdict"), "aborted");
    write_file("incidents.csv", "fault,at,for\ndoor-open,0,100\n");
    assert_refused(3, "not been met for 24 h",
                   "reliability start S --simulated " HOT_STORAGE
                   " %s --chamber-faults incidents.csv",
                   with_units(1));
}

TEST(a_lost_link_and_an_open_door_are_made_up_for)
{
    lcdqa("%s --chamber sim:watlow-f4t",
          starting(COLD_OPERATION, 1, "", "link-noise,10,2\ndoor-open,20,1\n"));
    const Ran *ran = look_finally("R", 1, "");
    assert_contains(journal(ran), " link_lost unpowered link_back powered ");
    assert_int_equal(number(ran, "exposure.gap_s"), 2 * 3600 + 900);
    assert_in_range(number(ran, "exposure.excursion_s"), 3600, 2 * 3600);
    assert_int_equal(number(ran, "exposure.held_s"), 48 * 3600);

    lcdqa("reliability report R -o r.pdf");
    const char *report = pdf_text("r.pdf");
    static const char *const parts[] = {
        "PASSED",          "SIMULATED",        "Tolerance band",   "gap 9 h 45 min 2 h 15 min",
        "at least 10.0 %", "12.40 to 12.80 V", "Before and after", "SIM-1"};
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
        assert_contains(report, parts[i]);
}

/* The trigger holds the program in the middle of a write, in the third cycle or so. */
TEST(a_run_killed_mid_cycle_resumes_to_the_right_exposure)
{
    lcdqa(
        "reliability start R --simulated --module AMG128128 --test temperature_cycle --serials %s",
        write_serials("U", 1));
    query("CREATE TRIGGER hang BEFORE INSERT ON reliability_sample WHEN new.at_s > 18000 BEGIN "
          "SELECT count(*) "
          "FROM (WITH RECURSIVE ever (n) AS (SELECT 1 UNION ALL SELECT n FROM ever) SELECT n FROM "
          "ever); END");
    Child *child = start("lcdqa reliability resume R --findings %s", write_findings("U", 1, ""));
    await_true("SELECT count(*) > 0 FROM reliability_sample");
    assert_string_equal(field(lcdqa("reliability status R"), "driven"), "true");
    assert_refused(2, "another program is driving", "reliability resume R");
    finish(child, SIGKILL);
    query("DROP TRIGGER hang");
    const Ran *ran = lcdqa("reliability status R");
    assert_string_equal(field(ran, "driven"), "false");
    assert_int_equal(number(ran, "exposure.cycles"), 2);

    lcdqa("reliability resume R");
    ran = look_finally("R", 1, "");
    assert_string_equal(field(ran, "verdict"), "passed");
    assert_int_equal(number(ran, "exposure.gap_s"), 60);
    /* Counted again, from the rows: the minutes of each unbroken stay at an end. */
    const char *stays =
        "WITH band AS (SELECT at_s, after_gap, CASE WHEN abs(temperature + 20e9) <= 3e9 THEN -1 "
        "WHEN abs(temperature - 70e9) <= 3e9 THEN 1 ELSE 0 END AS side FROM reliability_sample), "
        "step AS (SELECT *, side = lag(side) OVER (ORDER BY at_s) AS same FROM band), "
        "numbered AS (SELECT *, sum(NOT same) OVER (ORDER BY at_s) AS stay FROM step), "
        "stay AS (SELECT side, sum(same AND NOT after_gap) AS minutes FROM numbered WHERE side "
        "GROUP BY stay) ";
    assert_near(number(ran, "exposure.held_s"),
                strtod(query(text("%sSELECT 60 * sum(minutes) FROM stay", stays)), NULL), 0);
    assert_contains(query(text("%sSELECT sum(side < 0) || ' cold, ' || sum(side > 0) || ' hot' "
                               "FROM stay WHERE minutes >= 30",
                               stays)),
                    "10 cold, 10 hot");
}

TEST(final_checks_are_refused_before_recovery_ends)
{
    const Ran *ran = lcdqa("%s --for 60h", starting(HOT_STORAGE, 1, "", ""));
    int64_t left_s = (int64_t)number(ran, "recovery_left_s");
    assert_string_equal(field(ran, "state"), "recovery");
    assert_in_range(left_s, 12 * 3600, 14 * 3600);
    ran = lcdqa("reliability resume R --for %" G_GINT64_FORMAT "s", left_s - 1);
    assert_string_equal(field(ran, "units.0.drift.contrast_ratio.after"), "null");
    assert_refused(2, "refused. The units are recovering, for another 1 s",
                   "reliability resume R --findings %s", write_findings("U", 1, ""));
    assert_string_equal(field(lcdqa("reliability resume R"), "state"), "final");
}

TEST(going_beyond_a_rating_needs_an_engineer)
{
    const char *hot =
        text("reliability start R --simulated --module AMG12832 --test hot_operation --serials %s",
             write_serials("U", 1));
    run_with_input("long enough secret\n", "lcdqa account add eng engineer");
    assert_refused(2, "beyond the rated operating temperature of -20 to 70 °C", "%s --operator eng",
                   hot);
    assert_refused(2, "engineer", "%s --operator op --consent 'why not'", hot);
    assert_string_equal(field(lcdqa("reliability status"), "runs"), "[]");
    const Ran *ran = lcdqa("%s --operator eng --consent 'as the table prints it'", hot);
    assert_string_equal(field(ran, "events.1.by"), "eng");
    assert_contains(field(ran, "events.1.text"), "as the table prints it");
}

TEST(wrong_calls_open_no_run)
{
    static const char *const calls[][2] = {
        {"--module LGM --test humidity --chamber sim --fixture sim",
         "cannot use a simulated chamber"},
        {"--module LGM --test humidity --chamber manual --fixture sim",
         "this fixture is simulated"},
        {"--simulated --module LGM --test humdity", "did you mean \"humidity\""},
        {"--simulated --module LGM --test humidity --chamber oven", "no chamber \"oven\""},
        {"--simulated --module LGM --test humidity --without-humidity", "--consent"},
        {"--simulated --module LGM --test humidity --interval 1h", "at least every 15 min"},
        {"--simulated --module LGM --test humidity --for 5", "with its unit"},
        {"--simulated --module LGM --test humidity --findings other.csv",
         "other.csv:2: run R has no unit"},
    };
    write_file("other.csv", "serial,defect\nX,none\n");
    for (size_t i = 0; i < G_N_ELEMENTS(calls); i++)
        assert_refused(2, calls[i][1], "reliability start R --serials %s %s", write_serials("U", 1),
                       calls[i][0]);
    assert_string_equal(field(lcdqa("reliability status"), "runs"), "[]");
}

TEST(an_ended_run_of_a_lot_is_sealed_and_takes_no_more_records)
{
    lcdqa("lot open L --module AMG128128 --size 2 --supplier Acme --simulated");
    Child *child = start_at_terminal(
        "lcdqa reliability start R --lot L --test humidity --serials %s", write_serials("U", 1));
    await_text(child, "Every dot is on");
    lcdqa("reliability abort R --reason 'wrong lot'");
    type_text(child, "\n\n\n\n\n");
    await_text(child, "the run was ended");
    assert_int_equal(finish(child, 0), 2);
    assert_string_equal(query("SELECT count(*) FROM visual"), "0");
    assert_string_equal(query("SELECT count(*) FROM seal"), "1");
}

TEST(the_demo_has_a_run_that_its_lot_lists)
{
    const Ran *ran = run("lcdqa demo AMG12832 --folder demo");
    assert_contains(ran->out, "Run DEMO1-R1 (SIMULATED): PASSED");
    assert_contains(ran->out, "demo/DEMO1-R1.pdf");
    assert_contains(pdf_text("demo/DEMO1-R1.pdf"), "Relative humidity");
    assert_contains(pdf_text("demo/DEMO1.pdf"), "DEMO1-R1");
    lcdqa("verify DEMO1 --db demo/demo.db");
    assert_string_equal(
        field(lcdqa("reliability status --lot DEMO1 --db demo/demo.db"), "runs.0.verdict"),
        "passed");
}

RUN_CASES(CASE(a_degraded_unit_fails_and_an_unfit_one_is_left_out),
          CASE(without_a_fit_unit_the_run_is_void),
          CASE(the_panel_must_keep_half_its_contrast_and_need_not_keep_its_minimum),
          CASE(appearance_is_compared_with_the_baseline),
          CASE(powered_units_are_held_to_the_window_of_that_temperature),
          CASE(an_alarm_halts_the_run_until_a_person_resumes_it),
          CASE(a_chamber_out_of_control_halts_the_run),
          CASE(a_lost_link_and_an_open_door_are_made_up_for),
          CASE(a_run_killed_mid_cycle_resumes_to_the_right_exposure),
          CASE(final_checks_are_refused_before_recovery_ends),
          CASE(going_beyond_a_rating_needs_an_engineer), CASE(wrong_calls_open_no_run),
          CASE(an_ended_run_of_a_lot_is_sealed_and_takes_no_more_records),
          CASE(the_demo_has_a_run_that_its_lot_lists))
