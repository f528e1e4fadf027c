/* The commands that need no database. */
#include "tests/support/command.h"

TEST(a_plan_reads_as_an_answer)
{
    assert_true(g_str_has_prefix(run("lcdqa plan --lot-size 1200 --aql 0.65")->out,
                                 "Letter J. Draw 80. Accept on 1, reject on 2.\n"));
    assert_contains(run("lcdqa plan --lot-size 40 --aql 0.25")->out,
                    "Letter D, leading to H. Inspect all 40");
    assert_contains(run("lcdqa plan --lot-size 400 --aql 2.5 --severity reduced")->out,
                    "accept and return to normal");
    assert_contains(run("lcdqa plan --lot-size 1200 --aql 0.65 --type double")->out,
                    "2. Draw 50 more. Accept on 1, reject on 2.");
    assert_contains(
        run("lcdqa plan --lot-size 5 --aql 10 --standard iso-2859-1 --severity tightened")->out,
        "disputed");
}

TEST(a_plan_as_json)
{
    const Ran *plan = lcdqa("plan --lot-size 40 --aql 0.25");
    assert_string_equal(field(plan, "code_letter"), "D");
    assert_string_equal(field(plan, "inspect_all"), "true");
    assert_string_equal(field(plan, "stages"), "[{\"n\":50,\"ac\":0,\"re\":1}]");
    assert_string_equal(field(lcdqa("plan --lot-size 1200 --aql 0.65 --type multiple"), "stages.0"),
                        "{\"n\":20,\"ac\":null,\"re\":2}");
    assert_string_equal(field(lcdqa("plan --lot-size 1200 --aql 0.65 --standard c0"), "stages.0.n"),
                        "47");
    assert_string_equal(field(lcdqa("plan --aql 1 --lq 6"), "stages"),
                        "[{\"n\":110,\"ac\":3,\"re\":4}]");
}

TEST(all_of_a_modules_classes_at_once)
{
    const Ran *own = lcdqa("plan --module AMG12832 --lot-size 1200");
    const Ran *common = lcdqa("plan --module AMG12832 --lot-size 1200 --common-letter");
    assert_string_equal(field(own, "classes.0.stages"), "[{\"n\":125,\"ac\":1,\"re\":2}]");
    assert_string_equal(field(own, "classes.1.stages"), "[{\"n\":80,\"ac\":3,\"re\":4}]");
    assert_string_equal(field(common, "classes.1.stages"), "[{\"n\":125,\"ac\":5,\"re\":6}]");
    assert_string_equal(field(common, "classes.4.stages"), "[{\"n\":3,\"ac\":0,\"re\":1}]");
}

/* With Ac 0, a lot of p is accepted with (1 - p)^30. */
TEST(the_curve_as_a_table_a_plot_and_a_page)
{
    const Ran *json = lcdqa("plan --lot-size 5000 --n 30 --c 0 --oc");
    assert_near(number(json, "risks.consumer_point_percent"), 7.39, 0.005);
    assert_near(number(json, "oc.5.quality_percent"), 5, 1e-9);
    assert_near(number(json, "oc.5.accepted_percent"), 21.4639, 1e-4);
    assert_string_equal(
        field(lcdqa("plan --lot-size 500 --aql 1 --isolated"), "risks.distribution"),
        "hypergeometric");

    const Ran *plain = run("lcdqa plan --lot-size 5000 --n 30 --c 0 --oc --plot -o oc.pdf");
    assert_contains(plain->out, "21.46");
    assert_contains(plain->out, " 100 +*");
    assert_contains(pdf_text("oc.pdf"), "10 % of lots are accepted at 7.39 % nonconforming");
    assert_contains(pdf_text("oc.pdf"), "page 1 of 1");
}

TEST(judge_gives_units_in_order_of_first_mention)
{
    write_file("f.csv", "serial,defect,length_mm,width_mm\n09,spot,0.31,0.30\n01,none\n09,lc_"
                        "leakage\n05,spot,0.1,0.1\n");
    const Ran *ran = lcdqa("judge lgm f.csv");
    assert_string_equal(field(ran, "units.0"),
                        "{\"serial\":\"09\",\"verdict\":\"major\",\"reasons\":[\"LC leakage: not "
                        "allowed (12.2 note 1)\","
                        "\"spot φ 0.305 mm: over 0.30, none allowed (12.2 note 3)\"]}");
    assert_string_equal(field(ran, "units.1.verdict"), "pass");
    assert_contains(field(ran, "units.2.reasons"), "disregarded");
    assert_false(g_file_test("test.db", G_FILE_TEST_EXISTS));
}

TEST(modules_are_listed_shown_and_checked)
{
    assert_int_equal(json_array_size(json_at(lcdqa("module list")->json, "modules")), 5);
    const char *instruction = run("lcdqa module show LGM")->out;
    for (const char *const *part =
             (const char *[]){"AQL 0.65", "30 cm or more", "φ over 0.25 up to 0.30",
                              "at most 250 ms", "lc_leakage", "distance over 10",
                              "40 °C and 90 %RH for 48 h", NULL};
         *part; part++)
        assert_contains(instruction, *part);
    assert_string_equal(field(lcdqa("module show AFE"), "edid.maker"), "AUO");
    assert_string_equal(field(lcdqa("module check AFA"), "usable"), "true");

    const Ran *bad =
        run("lcdqa module check %s", write_file("m.yaml", "extends: LGM\ncolour: blue\n"));
    assert_int_equal(bad->status, 2);
    assert_contains(bad->out, "m.yaml:2: error: unknown key \"colour\"");
}

TEST(ports_are_listed)
{
    assert_true(json_is_array(json_at(lcdqa("ports")->json, "ports")));
}

RUN_CASES(CASE(a_plan_reads_as_an_answer), CASE(a_plan_as_json),
          CASE(all_of_a_modules_classes_at_once), CASE(the_curve_as_a_table_a_plot_and_a_page),
          CASE(judge_gives_units_in_order_of_first_mention),
          CASE(modules_are_listed_shown_and_checked), CASE(ports_are_listed))
