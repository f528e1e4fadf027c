/* Staged plans, switching, and what happens to a lot after its verdict. */
#include "tests/support/command.h"

/* At AQL 6.5 a lot of 8 is letter A: two units and 0/1, or on tightened three. */
#define MODULE "--module m.yaml"
#define HISTORY "--supplier acme --simulated " MODULE

static void write_module(const char *standard)
{
    write_file("m.yaml", text("extends: LGM\nsampling: {standard: %s}\nclasses: {major: {aql: "
                              "6.5}, minor: {aql: 6.5}}\n",
                              standard));
}

static void run_lot(const char *lot, bool good, const char *options)
{
    inspect_lot(lot, text(MODULE " --size 8 %s", options), good ? "" : text("%s-1,short\n", lot),
                "");
    assert_int_equal(run("lcdqa lot close %s", lot)->status, good ? 0 : 1);
}

static const char *severities(void)
{
    const Ran *state = lcdqa("switching show " HISTORY);
    return text("%s %s", field(state, "classes.0.severity"), field(state, "classes.1.severity"));
}

TEST(undecided_draws_more_and_then_decides)
{
    write_module("mil-std-105e");
    for (int second = 0; second < 2; second++) {
        const char *name = second ? "B" : "A";
        const Ran *lot =
            inspect_lot(name, MODULE " --size 30 --type double", text("%s-2,dead\n", name), "");
        assert_string_equal(field(lot, "sample_size"),
                            "10"); /* letter D: 5 at 0/2, then 5 at 1/2 */
        assert_string_equal(field(lot, "classes.1.decision"), "accepted");
        assert_refused(2, "undecided: draw 5 more", "lot close %s", name);
        write_file("faults.csv", "serial,fault\nB-10,dead\n");
        lcdqa("lot test %s --fixture sim:faults.csv --serials %s", name, write_serials(name, 10));
        lcdqa("lot findings %s %s", name,
              write_findings(name, 10, text("%s-9,spot,A,1,1\n%s-8,spot,A,1,1\n", name, name)));
        assert_string_equal(field(run("lcdqa lot close %s --json", name), "verdict"),
                            second ? "rejected" : "accepted");
    }
}

TEST(a_multiple_plan_cannot_accept_at_once)
{
    write_module("mil-std-105e");
    const Ran *lot = inspect_lot("L", MODULE " --size 30 --type multiple", "", "");
    for (unsigned drawn = 4; drawn <= 6; drawn += 2) {
        assert_string_equal(field(lot, "lacking"), "undecided: draw 2 more");
        lcdqa("lot test L --fixture sim --serials %s", write_serials("L", 14));
        lot = lcdqa("lot findings L %s", write_findings("L", drawn, ""));
    }
    assert_string_equal(field(lcdqa("lot close L"), "classes.0.stage"), "3");
}

TEST(lots_run_on_c0_and_on_a_fixed_plan)
{
    const Ran *lot = inspect_lot("A", "--module LGM --size 30 --standard c0", "", "");
    assert_string_equal(text("%s %s", field(lot, "classes.0.n"), field(lot, "classes.1.n")),
                        "20 13");
    inspect_lot("B", "--module LGM --size 500 --n 4 --c 1", "B-4,dead\n", "");
    assert_string_equal(field(lcdqa("lot close B"), "verdict"), "accepted");
}

TEST(rejections_tighten_and_then_discontinue)
{
    write_module("mil-std-105e");
    run_lot("0412", false, "");
    run_lot("0412R", false, "--resubmits 0412");
    assert_string_equal(severities(), "normal normal");
    run_lot("0415", false, "--supplier ' AC ME'");
    assert_string_equal(severities(), "tightened normal");
    assert_contains(run("lcdqa lot open X --size 8 " HISTORY)->out,
                    "tightened: lots 0412 and 0415 rejected");
    assert_string_equal(field(lcdqa("lot void X --reason 'opened by mistake'"), "verdict"), "void");
    assert_string_equal(
        field(lcdqa("lot open REAL --size 8 --supplier Acme " MODULE), "classes.0.severity"),
        "normal");
    assert_string_equal(field(lcdqa("lot open OTHER --size 8 --supplier Other --simulated " MODULE),
                              "classes.0.severity"),
                        "normal");

    for (int i = 0; i < 5; i++) {
        run_lot(text("T%d", i), false, "");
        if (i == 2) /* the lots alone say the same */
            assert_string_equal(query("DELETE FROM cache_switching RETURNING rejections"), "3\n0");
    }
    assert_refused(2, "discontinued in class major", "lot open Y --size 8 --n 2 --c 0 " HISTORY);
    lcdqa("switching resume --reason 'new press' " HISTORY);
    assert_string_equal(field(lcdqa("lot open Y --size 8 " HISTORY), "classes.0.severity"),
                        "tightened");
}

TEST(reduced_needs_approval_and_ends_with_a_count_in_the_gap)
{
    write_module("mil-std-105e");
    for (int i = 0; i < 10; i++) {
        if (i == 9)
            assert_refused(2, "9 lots in a row",
                           "switching reduce --reason steady --drop-limit-numbers " HISTORY);
        run_lot(text("N%d", i), true, "");
    }
    assert_string_equal(severities(), "normal normal");
    assert_refused(2, "Table VIII", "switching reduce --reason steady " HISTORY);
    write_file("viii.csv", "units_from,units_to,aql,limit\n20,29,6.5,0\n");
    lcdqa("switching reduce --class minor --reason steady --limit-numbers viii.csv " HISTORY);
    assert_string_equal(severities(), "normal reduced");
    lcdqa("switching reduce --reason steady --drop-limit-numbers " HISTORY);

    const Ran *lot =
        inspect_lot("GAP", MODULE " --size 30", "GAP-1,dead\n", ""); /* letter D: 3 units, 0/2 */
    assert_string_equal(field(lot, "classes.0.stages"), "[{\"n\":3,\"ac\":0,\"re\":2}]");
    assert_string_equal(field(lcdqa("lot close GAP"), "verdict"), "accepted");
    assert_string_equal(severities(), "normal reduced");
    lcdqa("switching normal --reason 'line moved' " HISTORY);
    assert_string_equal(severities(), "normal normal");
}

TEST(iso_reduces_by_its_score)
{
    write_module("iso-2859-1");
    for (int i = 0; i < 15; i++) {
        if (i == 14)
            assert_refused(2, "the switching score is 28",
                           "switching reduce --reason steady " HISTORY);
        run_lot(text("N%d", i), true, "");
    }
    lcdqa("switching reduce --reason steady " HISTORY);
    run_lot("R", false, "");
    assert_string_equal(severities(), "normal reduced");
}

TEST(a_disposition_never_rewrites_the_verdict)
{
    write_module("mil-std-105e");
    run_lot("L", false, "");
    assert_refused(2, "choose use-as-is", "lot dispose L accept --reason urgent");
    lcdqa("lot dispose L sort --reason 'needed on Monday'");
    const Ran *lot = lcdqa("lot dispose L return --reason 'too many' --operator Engineer");
    assert_string_equal(field(lot, "verdict"), "rejected");
    assert_string_equal(field(lot, "dispositions.0.disposition"), "sort");
    assert_string_equal(field(lot, "dispositions.1.signed.by"), "Engineer");
    assert_string_equal(field(lcdqa("lot open L2 --size 8 --resubmits L " HISTORY), "resubmits"),
                        "L");
}

TEST(retesting_until_it_passes_is_not_possible)
{
    inspect_lot("L", "--module LGM --size 2", "L-1,slow-response\n", "");
    assert_string_equal(
        field(lcdqa("lot test L --fixture sim --serials serials.txt"), "units.0.verdict"), "major");
    const Ran *lot = lcdqa("lot retest L L-1 --fixture sim --reason 'still cold from the lorry'");
    assert_string_equal(field(lot, "units.0.verdict"), "major");
    assert_string_equal(field(lot, "classes.0.found"), "1");
    assert_string_equal(field(lot, "drawn"), "2");

    lot = lcdqa("lot set-aside L L-1 1 --reason 'tested at 4 °C'");
    assert_string_equal(field(lot, "units.0.verdict"), "pass");
    lcdqa("lot close L");
    lcdqa("report L -o l.pdf");
    assert_contains(pdf_text("l.pdf"), "Attempt 1 set aside");
    assert_contains(pdf_text("l.pdf"), "tested at 4 °C");
    assert_int_equal(
        json_array_size(json_at(lcdqa("unit L-1")->json, "inspections.0.history.checks")), 8);
}

TEST(setting_the_only_attempt_aside_passes_nothing)
{
    inspect_lot("L", "--module LGM --size 2", "L-1,dead\n", "");
    assert_string_equal(
        field(lcdqa("lot set-aside L L-1 1 --reason 'bent pin on the fixture'"), "units.0.verdict"),
        "incomplete");
    assert_refused(2, "1 unit without all checks", "lot close L");
    assert_string_equal(
        field(lcdqa("lot test L --fixture sim --serials serials.txt"), "units.0.checks.0.attempt"),
        "2");
}

TEST(the_pick_list_is_stored_and_fits_the_cartons)
{
    lcdqa("lot open L --module LGM --size 100 --carton-size 30 --supplier Acme");
    const Ran *list = lcdqa("lot draw L");
    assert_string_equal(lcdqa("lot draw L")->out, list->out);
    assert_int_equal(json_array_size(json_at(list->json, "picks")), 20);
    for (int i = 0; i < 20; i++) {
        double unit = number(list, text("picks.%d.unit", i));
        assert_near(30 * (number(list, text("picks.%d.carton", i)) - 1) +
                        number(list, text("picks.%d.position", i)),
                    unit, 0);
        assert_true(i == 0 || i == 13 || unit > number(list, text("picks.%d.unit", i - 1)));
    }
    lcdqa("lot open M --module LGM --size 100 --carton-size 30 --supplier Acme");
    assert_string_not_equal(field(lcdqa("lot draw M"), "picks"), field(list, "picks"));
}

RUN_CASES(CASE(undecided_draws_more_and_then_decides), CASE(a_multiple_plan_cannot_accept_at_once),
          CASE(lots_run_on_c0_and_on_a_fixed_plan), CASE(rejections_tighten_and_then_discontinue),
          CASE(reduced_needs_approval_and_ends_with_a_count_in_the_gap),
          CASE(iso_reduces_by_its_score), CASE(a_disposition_never_rewrites_the_verdict),
          CASE(retesting_until_it_passes_is_not_possible),
          CASE(setting_the_only_attempt_aside_passes_nothing),
          CASE(the_pick_list_is_stored_and_fits_the_cartons))
