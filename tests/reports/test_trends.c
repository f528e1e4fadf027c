#include "tests/reports/stored_lots.h"

#define OF_20 .size = "100", .plan = {.fixed_n = "20", .fixed_ac = "1"}
#define STREAM "suppliers.0.modules.0."

/* 7 defective in 100 units, and a rise time that creeps up. */
static void close_five_lots(void)
{
    CLOSED_LOT("L1", OF_20, .rise_ms = 220);
    CLOSED_LOT("L2", OF_20, .rise_ms = 223, FINDINGS("spot 0.4 0.4; spot 0.5 0.5"));
    CLOSED_LOT("L3", OF_20, .rise_ms = 222, .supplier = "ACME ");
    CLOSED_LOT("L4", OF_20, .rise_ms = 227, .slow = 1);
    CLOSED_LOT("L5", OF_20, .rise_ms = 229, .slow = 5);
}

/* The interval is from binomial sums in exact fractions; 0.07 + 3 √(0.07 × 0.93 / 20) = 0.24116. */
TEST(the_scorecard_and_the_p_chart_count_units)
{
    close_five_lots();
    const Ran *ran = lcdqa("trends");
    assert_string_equal(field(ran, "suppliers.1"), "(absent)");
    assert_string_equal(field(ran, "suppliers.0.lots"), "5");
    assert_string_equal(field(ran, "suppliers.0.accepted"), "4");
    assert_string_equal(field(ran, "suppliers.0.ppm"), "70000");
    assert_string_equal(field(ran, "suppliers.0.ppm_low"), "28605");
    assert_string_equal(field(ran, "suppliers.0.ppm_high"), "138920");
    assert_string_equal(field(ran, "suppliers.0.top_defects.0.defect"), "Rise time");
    assert_string_equal(field(ran, "suppliers.0.top_defects.0.units"), "6");
    assert_string_equal(field(ran, "suppliers.0.top_defects.1.units"), "1");
    assert_near(number(ran, STREAM "p_chart.centre"), 0.07, 1e-9);
    assert_near(number(ran, STREAM "p_chart.lots.4.upper"), 0.241157822, 1e-9);
    assert_string_equal(field(ran, STREAM "p_chart.lots.3.signal"), "false");
    assert_string_equal(field(ran, STREAM "p_chart.lots.4.signal"), "true");
    assert_contains(run("lcdqa trends")->out,
                    "Lot L5: 5 defective of 20 is over the control limit");
}

/* Each lot's median deviation is 2, so its edge is 3 × 2.965 = 8.895 over its median. */
TEST(drift_is_flagged_while_every_unit_still_passes)
{
    static const double medians[] = {220, 223, 222, 227, 229};
    for (size_t i = 0; i < G_N_ELEMENTS(medians); i++) {
        if (i == 3)
            assert_string_equal(field(lcdqa("trends"), STREAM "drifts.0.state"), "too_few");
        const char *name = text("L%zu", i);
        assert_int_equal(CLOSED_LOT(name, OF_20, .rise_ms = medians[i]), LOT_ACCEPTED);
    }
    const Ran *ran = lcdqa("trends --supplier acme --module lgm");
    assert_string_equal(field(ran, "suppliers.0.defective"), "0");
    assert_string_equal(field(ran, STREAM "drifts.0.state"), "approaching");
    assert_near(number(ran, STREAM "drifts.0.slope"), 2.2, 1e-9);
    assert_near(number(ran, STREAM "drifts.0.lots_to_limit"), (250 - 229 - 8.895) / 2.2, 1e-6);
    assert_contains(run("lcdqa trends")->out,
                    "Rise time: rising 2.20 ms a lot: units will reach the "
                    "maximum of 250 ms in about 6 lots");
}

TEST(only_real_first_submissions_with_a_verdict_count)
{
    CLOSED_LOT("L1", .slow = 1);
    CLOSED_LOT("AGAIN", .resubmits = "L1");
    CLOSED_LOT("PRACTICE", .simulated = true, .slow = 8);
    OPEN_LOT("OPEN");
    OPEN_LOT("VOID");
    require(station_void_lot(test_station(), "VOID", "typo", NULL));
    const Ran *ran = lcdqa("trends");
    assert_string_equal(field(ran, "suppliers.0.lots"), "1");
    assert_string_equal(field(ran, "suppliers.0.ppm"), "125000");
    ran = lcdqa("trends --simulated");
    assert_string_equal(field(ran, "simulated"), "true");
    assert_string_equal(field(ran, "suppliers.0.ppm"), "1000000");
    assert_contains(run("lcdqa trends --simulated")->out, "SIMULATED");
    lcdqa("trends --simulated -o t.pdf");
    assert_int_equal(occurrences(pdf_text("t.pdf"), "SIMULATED"), page_count("t.pdf"));
}

TEST(suppliers_and_modules_are_kept_apart)
{
    CLOSED_LOT("A1", .slow = 0);
    CLOSED_LOT("Z1", .supplier = "Zenith", .slow = 2);
    CLOSED_LOT("A2", .module = "AMG128128PR");
    CLOSED_LOT("A3", .slow = 0);
    const Ran *ran = lcdqa("trends");
    assert_string_equal(field(ran, "suppliers.0.lots"), "3");
    assert_string_equal(field(ran, "suppliers.0.modules.1.p_chart.lots.1.lot"), "A3");
    assert_string_equal(field(ran, "suppliers.1.defective"), "2");
    assert_string_equal(field(lcdqa("trends --module AMG128128"), "suppliers.0.lots"), "1");
    assert_string_equal(field(lcdqa("trends --to 2001-01-01"), "suppliers.0"), "(absent)");
    assert_refused(2, "XYZ", "trends --module XYZ");
    assert_refused(2, "not a date", "trends --from yesterday");
}

TEST(the_pdf_has_the_scorecard_warnings_and_charts)
{
    lcdqa("trends -o t.pdf");
    assert_contains(pdf_text("t.pdf"), "No lot has reached a verdict.");
    close_five_lots();
    lcdqa("trends -o t.pdf");
    assert_contains(page_text("t.pdf", 1),
                    "Acme 4 of 5 7 of 100 70000 28605 to 138920 Rise time (6), spot (1)");
    assert_contains(page_text("t.pdf", 1), "over the control limit");
    assert_contains(pdf_text("t.pdf"), "p-chart: % defective");
    assert_contains(pdf_text("t.pdf"), "rejected 20 5 25.0 % 24.1 % over");
    assert_contains(pdf_text("t.pdf"), "Each lot's median");
    assert_tidy("t.pdf");
}

RUN_CASES(CASE(the_scorecard_and_the_p_chart_count_units),
          CASE(drift_is_flagged_while_every_unit_still_passes),
          CASE(only_real_first_submissions_with_a_verdict_count),
          CASE(suppliers_and_modules_are_kept_apart),
          CASE(the_pdf_has_the_scorecard_warnings_and_charts))
