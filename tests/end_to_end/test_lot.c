/* A lot from goods-in to its verdict, through the command line. */
#include "tests/support/command.h"

#include <signal.h>

/* Major is on letter F, 20 units; minor leads to E, 13 units. Both accept on 0. */
#define SMALL_LOT "--module LGM --size 100"

static const char *tallies(const Ran *lot)
{
    GString *line = g_string_new(NULL);
    for (size_t i = 0; i < json_array_size(json_at(lot->json, "classes")); i++)
        for (const char *const *key = (const char *[]){"name", "n", "ac", "re", "found", NULL};
             *key; key++)
            g_string_append_printf(line, "%s%s", line->len ? " " : "",
                                   field(lot, text("classes.%zu.%s", i, *key)));
    return keep(g_string_free(line, FALSE), g_free);
}

TEST(a_lot_on_its_acceptance_numbers_is_accepted)
{
    const Ran *lot = inspect_lot(
        "L", "--module LGM --size 1200 --po 4711", "L-7,ram-bit\nL-7,slow-bus\n",
        "L-7,spot,A,0.4,0.4\nL-9,scratch,A,4,0.03\nL-9,spot,A,0.5,0.5\nL-10,spot,A,0.3,0.3\n");
    assert_string_equal(tallies(lot), "major 80 1 2 1 minor 80 2 3 2");
    assert_string_equal(field(lot, "verdict"), "open");
    assert_string_equal(field(lot, "units.6.verdict"), "major");
    assert_string_equal(field(lot, "units.8.verdict"), "minor");
    assert_string_equal(field(lot, "units.9.verdict"), "pass");
    for (int i = 0; i < 4; i++)
        assert_string_equal(text("%s %s", field(lot, text("units.6.checks.%d.name", i)),
                                 field(lot, text("units.6.checks.%d.result", i))),
                            ((const char *[]){"function fail", "contrast pass", "current recorded",
                                              "timing fail"})[i]);
    assert_string_equal(field(lcdqa("lot close L"), "verdict"), "accepted");
    assert_string_equal(field(lcdqa("lot list"), "lots.0.verdict"), "accepted");
    assert_contains(run("lcdqa lot show l")->out, "Lot L (SIMULATED): ACCEPTED");
}

TEST(a_rejection_may_be_closed_early)
{
    lcdqa("lot open L --module LGM --size 1200 --supplier Acme --simulated");
    write_file("faults.csv", "serial,fault\nL-1,dead\nL-3,short\n");
    lcdqa("lot test L --fixture sim:faults.csv --serials %s", write_serials("L", 2));
    assert_refused(2, "78 of 80 units not yet drawn", "lot close L");
    assert_contains(
        lcdqa("lot test L --fixture sim:faults.csv --serials %s", write_serials("L", 3))->err,
        "Re is reached");
    const Ran *closed = run("lcdqa lot close L --json");
    assert_int_equal(closed->status, 1);
    assert_string_equal(field(closed, "verdict"), "rejected");
    assert_string_equal(query("SELECT count(*) FROM check_run"), "12");
}

TEST(each_class_is_judged_on_its_own_first_units)
{
    assert_string_equal(tallies(inspect_lot("A", SMALL_LOT, "", "A-14,spot,A,1,1\n")),
                        "major 20 0 1 0 minor 13 0 1 0");
    assert_contains(run("lcdqa lot close A")->out, "beyond this class's sample of 13");
    assert_string_equal(tallies(inspect_lot("B", SMALL_LOT, "B-20,dead\n", "B-13,spot,A,1,1\n")),
                        "major 20 0 1 1 minor 13 0 1 1");
}

TEST(a_small_lot_is_inspected_whole)
{
    const Ran *lot = inspect_lot("L", "--module LGM --size 5", "", "");
    assert_string_equal(tallies(lot), "major 5 0 1 0 minor 5 0 1 0");
    assert_string_equal(field(lot, "classes.0.inspect_all"), "true");
    assert_string_equal(field(lcdqa("lot close L"), "verdict"), "accepted");
}

TEST(further_classes_count_what_their_sheets_say)
{
    const Ran *lot = inspect_lot("A", "--module AFE --size 100", "A-1,wrong-edid\n",
                                 "A-1,spot,A,1,1\nA-2,spot,A,1,1\n");
    assert_string_equal(tallies(lot), "major 20 0 1 1 minor 20 1 2 2 total 20 1 2 2");
    lot = inspect_lot("B", "--module AMG12832 --size 8", "B-1,high-current\n",
                      "B-2,lc_leakage\nB-3,spot,A,1,1\n");
    assert_string_equal(tallies(lot), "major 8 0 1 0 minor 8 0 1 1 cosmetic_major 8 0 1 1 "
                                      "cosmetic_minor 8 0 1 1 dimensions 3 0 1 0");
    assert_string_equal(field(lot, "units.0.verdict"), "minor");
}

TEST(a_review_holds_the_lot_until_an_engineer_rules)
{
    const char *unplaced = "L-2,spot,A,0.15,0.15\nL-2,spot,A,0.15,0.15\n";
    assert_string_equal(
        field(inspect_lot("L", "--module LGM --size 3", "", unplaced), "units.1.verdict"),
        "review");
    assert_refused(2, "1 unit awaiting an engineer's ruling", "lot close L");
    assert_refused(2, "--reason is missing", "lot rule L L-2 pass");
    assert_refused(2, "nothing on unit L-1 awaits review", "lot rule L L-1 pass --reason x");
    assert_string_equal(
        field(lcdqa("lot rule L L-2 pass --reason '31 mm apart' --operator Engineer"),
              "units.1.verdict"),
        "pass");

    write_findings("L", 0, "L-3,chip,B,1,1\n");
    lcdqa("lot findings L findings.csv");
    assert_string_equal(
        field(lcdqa("lot rule L L-3 fail --reason 'near the seal'"), "units.2.verdict"), "minor");
    assert_string_equal(
        field(lcdqa("lot findings L %s", write_findings("L", 0, "L-3,chip,B,2,2\n")),
              "units.2.verdict"),
        "minor");
    assert_contains(run("lcdqa lot show L")->out, "31 mm apart");
    assert_int_equal(run("lcdqa lot close L")->status, 1);
}

TEST(importing_again_adds_only_what_is_new)
{
    const char *two = "L-1,spot,A,0.15,0.15,2,2\nL-1,spot,A,0.15,0.15,30,30\n";
    inspect_lot("L", "--module LGM --size 2", "", two);
    const char *records = query("SELECT count(*) FROM visual");
    assert_string_equal(field(lcdqa("lot findings L findings.csv"), "units.0.verdict"), "pass");
    write_file(
        "again.csv",
        "Defect;Serial;Length;Width;pos_x_mm;pos_y_mm\nSPOT;l-1;0,150;0,15;30;30\nnone;L-1\n");
    assert_contains(lcdqa("lot findings L again.csv")->err, "0 new findings, 1 already on record");
    assert_string_equal(query("SELECT count(*) FROM visual"), records);

    write_findings("L", 2, text("%sL-1,spot,A,0.15,0.15,60,60\n", two));
    assert_string_equal(field(lcdqa("lot findings L findings.csv"), "units.0.verdict"), "minor");
    write_findings("L", 2, two);
    assert_string_equal(field(lcdqa("lot findings L findings.csv"), "units.0.verdict"), "minor");
    assert_string_equal(
        field(lcdqa("lot findings L findings.csv --replace --reason 'it wiped off'"),
              "units.0.verdict"),
        "pass");
    assert_contains(run("lcdqa unit L-1")->out, "it wiped off");
}

TEST(values_measured_by_hand_meet_their_limits)
{
    inspect_lot("L", "--module LGM --size 6", "", "");
    assert_contains(run("lcdqa lot show L")->out, "TAB bond strength (5 pieces)");
    assert_string_equal(field(lcdqa("lot measure L L-1 tab_bond_strength 650"), "units.0.verdict"),
                        "pass");
    assert_refused(2, "tab_bond_strength measured on 1 of 5 pieces", "lot close L");
    assert_refused(2, "decimals or thousands", "lot measure L L-1 tab_bond_strength 1,250");
    assert_refused(2, "measures voltage", "lot measure L L-1 module_height '12 V'");
    assert_refused(2, "did you mean \"module_height\"", "lot measure L L-1 module_hight 12");
    assert_string_equal(
        field(lcdqa("lot measure L L-2 module_height '1,25 cm'"), "units.1.verdict"), "pass");
    assert_string_equal(
        field(lcdqa("lot measure L L-2 tab_bond_strength 649.9"), "units.1.verdict"), "minor");
    assert_string_equal(field(lcdqa("lot measure L L-2 tab_bond_strength 700"), "units.1.verdict"),
                        "minor");
}

TEST(dimensions_on_three_units_accept_on_none)
{
    write_file(
        "m.yaml",
        "extends: AMG12832\nby_hand: {module_length: {min: 65.8, max: 66.2, required: yes}}\n");
    inspect_lot("L", "--module m.yaml --size 5", "", "");
    assert_refused(2, "module_length measured on 0 of 3 pieces", "lot close L");
    assert_refused(2, "first 3 units", "lot measure L L-4 module_length 66");
    lcdqa("lot measure L L-1 module_length 65.8");
    lcdqa("lot measure L L-2 module_length 66.2");
    const Ran *lot = lcdqa("lot measure L L-3 module_length 66.21");
    assert_string_equal(field(lot, "classes.4.decision"), "rejected");
    assert_string_equal(field(lot, "classes.4.inspected"), "3");
}

TEST(a_lot_keeps_the_file_it_was_opened_with)
{
    write_file(".config/lcdqa/modules/LGM240128A1-NSW-BBW.yaml",
               "extends: LGM240128A1-NSW-BBW\nmeasured: {logic_current: {max: 30}}\n");
    lcdqa("lot open L --module LGM --size 2 --supplier Acme --simulated");
    write_file(".config/lcdqa/modules/LGM240128A1-NSW-BBW.yaml", "broken: [");
    write_file("faults.csv", "serial,fault\nL-2,high-current\n");
    const Ran *lot =
        lcdqa("lot test L --fixture sim:faults.csv --serials %s", write_serials("L", 2));
    assert_string_equal(field(lot, "units.0.checks.2.result"), "pass");
    assert_string_equal(field(lot, "units.1.checks.2.result"), "fail");
}

/* The sample is 70 cd/m², so ±30 % runs from 49 to 91. */
TEST(later_units_are_held_to_the_approval_sample)
{
    const char *lights = "G,luminance,70\nL-1,luminance,49.5\nL-2,luminance,48.5\nL-3,luminance,90."
                         "5\nL-4,luminance,91.5\nB,short\n";
    write_file("faults.csv", text("serial,fault,value\n%s", lights));
    assert_refused(2, "cannot be the approval sample",
                   "sample approve AMG12832 B --fixture sim:faults.csv");
    assert_near(
        number(lcdqa("sample approve AMG12832 G --fixture sim:faults.csv"), "values.luminance"), 70,
        0.1);
    assert_refused(2, "has no approval sample", "sample show AMG12832");
    const Ran *lot = inspect_lot("L", "--module AMG12832 --size 4", lights, "");
    for (int i = 0; i < 4; i++)
        assert_string_equal(field(lot, text("units.%d.verdict", i)), i % 2 ? "minor" : "pass");
}

TEST(a_fault_of_the_fixture_does_not_count_and_the_run_goes_on)
{
    lcdqa("lot open L --module LGM --size 3 --supplier Acme --simulated");
    write_file("faults.csv", "serial,fault\nL-2,light-sensor\n");
    assert_refused(3, "unit L-2: the fixture's light sensor",
                   "lot test L --fixture sim:faults.csv --serials %s", write_serials("L", 3));
    const Ran *lot = lcdqa("lot show L");
    assert_string_equal(tallies(lot), "major 3 0 1 0 minor 3 0 1 0");
    assert_string_equal(field(lot, "units.1.checks.1.result"), "error");

    assert_contains(lcdqa("lot test L --fixture sim --serials %s", write_serials("L", 5))->err,
                    "2 further serials");
    assert_string_equal(query("SELECT count(*) FROM check_run"), "13");
    lcdqa("lot findings L %s", write_findings("L", 3, ""));
    assert_string_equal(field(lcdqa("lot close L"), "verdict"), "accepted");
}

TEST(a_unit_that_draws_nothing_is_counted_on_the_operators_word)
{
    lcdqa("lot open L --module LGM --size 2 --supplier Acme --simulated");
    write_file("faults.csv", "serial,fault\nL-1,not-seated\n");
    assert_refused(3, "no_display", "lot test L --fixture sim:faults.csv --serials %s",
                   write_serials("L", 1));
    const Ran *lot = lcdqa("lot findings L %s", write_findings("L", 0, "L-1,no_display\n"));
    assert_string_equal(field(lot, "units.0.verdict"), "major");
    assert_string_equal(field(lot, "units.0.tested"), "true");
}

TEST(a_served_simulator_and_serials_on_standard_input)
{
    Child *simulator = start("lcdqa-sim serve LGM --faults %s",
                             write_file("faults.csv", "serial,fault\n002,dead\n"));
    const char *port = await_line(simulator);
    lcdqa("lot open L --module LGM --size 3 --supplier Acme --simulated");
    assert_string_equal(
        field(run_with_input("001\r\n\n002\n", "lcdqa lot test L --fixture %s --json", port),
              "units.1.verdict"),
        "major");
    const Ran *again =
        run_with_input("001\n002\n003\n", "lcdqa --json lot test L --fixture %s", port);
    assert_int_equal(again->status, 0);
    assert_string_equal(field(again, "units.2.serial"), "003");

    lcdqa("lot open R --module LGM --size 3 --supplier Acme");
    assert_refused(2, "lot R is real", "lot test R --fixture %s", port);
    assert_int_equal(finish(simulator, SIGTERM), 0);
}

TEST(users_text_stays_text)
{
    const char *supplier = "厦门 Żółć'); DROP TABLE lot;-- %s%n";
    lcdqa("lot open '%%s/../$(x)' --module LGM --size 2 --supplier \"%s\" --simulated --operator "
          "Оператор",
          supplier);
    write_file("serials.txt", "=1+1\n\"; DELETE FROM unit\n");
    const Ran *lot = lcdqa("lot test '%%s/../$(x)' --fixture sim --serials serials.txt");
    assert_string_equal(field(lot, "supplier"), supplier);
    assert_string_equal(field(lot, "opened.by"), "Оператор");
    assert_string_equal(field(lot, "units.1.serial"), "\"; DELETE FROM unit");
}

TEST(the_demo_takes_a_modules_name)
{
    const Ran *demo = run("lcdqa demo amg128128");
    assert_int_equal(demo->status, 0);
    assert_contains(demo->out, "(SIMULATED): ACCEPTED");
    assert_contains(demo->out, "lcdqa-demo/DEMO1.pdf");
    assert_contains(pdf_text("lcdqa-demo/DEMO1.pdf"), "AMG128128PR");
    assert_false(g_file_test("test.db", G_FILE_TEST_EXISTS));
}

RUN_CASES(CASE(a_lot_on_its_acceptance_numbers_is_accepted), CASE(a_rejection_may_be_closed_early),
          CASE(each_class_is_judged_on_its_own_first_units), CASE(a_small_lot_is_inspected_whole),
          CASE(further_classes_count_what_their_sheets_say),
          CASE(a_review_holds_the_lot_until_an_engineer_rules),
          CASE(importing_again_adds_only_what_is_new),
          CASE(values_measured_by_hand_meet_their_limits),
          CASE(dimensions_on_three_units_accept_on_none),
          CASE(a_lot_keeps_the_file_it_was_opened_with),
          CASE(later_units_are_held_to_the_approval_sample),
          CASE(a_fault_of_the_fixture_does_not_count_and_the_run_goes_on),
          CASE(a_unit_that_draws_nothing_is_counted_on_the_operators_word),
          CASE(a_served_simulator_and_serials_on_standard_input), CASE(users_text_stays_text),
          CASE(the_demo_takes_a_modules_name))
