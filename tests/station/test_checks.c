/* The four checks, on units whose true values the test sets and the station must find. */
#include "tests/support/live_fixture.h"

static Unit *test_with(LiveFixture *live, const char *fault, const char *value)
{
    const char *serial = text("%s %s", fault, value);
    require(population_plant(live->population, serial, fault, value, NULL));
    Unit *unit = KEEP(live_test(live, serial), unit_free);
    Module after = live_module(live);
    assert_int_equal(after.supply[RAIL_LOGIC].voltage_mv + after.supply[RAIL_BACKLIGHT].voltage_mv +
                         after.supply[RAIL_DRIVE].voltage_mv,
                     0);
    assert_null(after.harm);
    return unit;
}

static const char *checks_with(const Unit *unit, Result result)
{
    GString *names = g_string_new(NULL);
    for (unsigned i = 0; i < unit->checks->len; i++) {
        const Check *check = unit->checks->pdata[i];
        if (check->result == result)
            g_string_append_printf(names, "%s%s", names->len ? " " : "", check->name);
    }
    return keep(g_string_free(names, FALSE), g_free);
}

static const char *first_reason(const Spec *spec, const Unit *unit)
{
    GPtrArray *reasons = KEEP(unit_reasons(spec, unit), g_ptr_array_unref);
    return reasons->len > 0 ? ((const Reason *)reasons->pdata[0])->text : "";
}

/* What the first reason says, for each module in the order of shipped_modules; NULL where the
 * datasheet sets no limit, or the module has no such part. */
static const struct {
    const char *fault;
    const char *check;
    const char *says[5];
} faults[] = {
    {"dead",
     "function",
     {"does not answer", "does not answer", "does not answer", "does not answer",
      "no answer on DDC"}},
    {"data-line-stuck",
     "function",
     {" stuck ", " stuck ", " stuck ", " stuck ", "no answer on DDC"}},
    {"ram-bit",
     "function",
     {"1 dot wrong", "1 dot wrong", "1 dot wrong", "1 dot wrong", "checksum"}},
    {"wrong-edid", "function", {NULL, NULL, NULL, NULL, "not \"B140XW03 V0\""}},
    {"low-contrast",
     "contrast",
     {"minimum of 3.00", "minimum of 2.00", "minimum of 2.00", "minimum of 150.00",
      "minimum of 400.00"}},
    {"high-current",
     "current",
     {NULL, NULL, "maximum of 20.00 mA", "maximum of 75.00 mA", "maximum of 273.00 mA"}},
    {"short",
     "current",
     {"over-current on the logic", "over-current", "over-current", "over-current", "over-current"}},
    {"backlight-open",
     "current",
     {"draws no current", "draws no current", "draws no current", "draws no current",
      "draws no current"}},
    {"slow-bus",
     "timing",
     {"tightest timing", "tightest timing", "tightest timing", "tightest timing", NULL}},
    {"slow-response",
     "timing",
     {"maximum of 250.0 ms", NULL, NULL, "maximum of 20.0 ms", "maximum of 16.0 ms"}},
};

TEST(each_fault_fails_its_check_and_no_other)
{
    for (size_t m = 0; shipped_modules[m]; m++) {
        LiveFixture *live = live_fixture(module(shipped_modules[m]), (LiveOptions){0});
        for (size_t i = 0; i < 6 * G_N_ELEMENTS(faults); i++) {
            const char *fault = faults[i / 6].fault;
            const char *says = faults[i / 6].says[m];
            Unit *unit = test_with(live, fault, text("%zu", i));
            const char *failed = checks_with(unit, RESULT_FAIL);
            /* A dead panel stays white, which is no contrast either. */
            if (!spec_is_video(live->spec) || !g_str_equal(fault, "dead"))
                assert_string_equal(
                    text("%s %s: %s", live->spec->part, fault, failed),
                    text("%s %s: %s", live->spec->part, fault, says ? faults[i / 6].check : ""));
            assert_contains(first_reason(live->spec, unit), says ? says : "");
            assert_true(unit_standing(live->spec, unit).tested);
        }
        live_hang_up(live);
    }
}

TEST(the_line_that_is_stuck_is_the_one_named)
{
    LiveFixture *live = live_fixture(module("AMG128128"), (LiveOptions){0});
    unsigned seen = 0;
    for (int i = 0; i < 120; i++) {
        Unit *unit = test_with(live, "data-line-stuck", text("%d", i));
        Module stuck = live_module(live);
        seen |= stuck.stuck_low | (unsigned)stuck.stuck_high << 8;
        assert_string_equal(measured(unit, QUANTITY_DATA_BUS)->detail,
                            text("DB%d stuck %s",
                                 g_bit_nth_lsf(stuck.stuck_low | stuck.stuck_high, -1),
                                 stuck.stuck_low ? "low" : "high"));
    }
    assert_int_equal(seen, 0xFFFF);
}

/* A true value just inside a limit of the datasheet, and one just outside. */
typedef struct {
    const char *trait;
    Quantity quantity;
    const char *inside;
    const char *outside;
} Edge;

static void check_edges(const char *name, const char *overlay, const Edge *edges, size_t count)
{
    LiveFixture *live = live_fixture(module_with(name, overlay), (LiveOptions){0});
    for (size_t i = 0; i < 2 * count; i++) {
        const Edge *edge = &edges[i / 2];
        const char *value = i % 2 ? edge->outside : edge->inside;
        const Measurement *found = measured(test_with(live, edge->trait, value), edge->quantity);
        if (found->result != (i % 2 ? RESULT_FAIL : RESULT_PASS))
            fail_msg("%s at %s: %s: %s", edge->trait, value, result_name(found->result),
                     (char *)keep(measurement_text(found), g_free));
    }
}

#define CHECK_EDGES(name, overlay, ...)                                                            \
    check_edges(name, overlay, (const Edge[]){__VA_ARGS__},                                        \
                sizeof((const Edge[]){__VA_ARGS__}) / sizeof(Edge))
#define BUS_EDGE                                                                                   \
    {                                                                                              \
        "bus_delay", QUANTITY_BUS_TIMING, "1", "1.01"                                              \
    }

TEST(limits_of_lgm240128a1)
{
    CHECK_EDGES("LGM", "measured: {logic_current: {max: 40}}", BUS_EDGE,
                {"contrast_ratio", QUANTITY_CONTRAST_RATIO, "3.03", "2.97"},
                {"rise_time", QUANTITY_RISE_TIME, "248", "252"},
                {"fall_time", QUANTITY_FALL_TIME, "347", "353"},
                {"logic_current", QUANTITY_LOGIC_CURRENT, "39.9", "40.1"},
                {"logic_current", QUANTITY_SHORT_CIRCUIT, "149", "151"});
}

TEST(limits_of_amg128128pr)
{
    CHECK_EDGES("AMG128128", "", BUS_EDGE,
                {"contrast_ratio", QUANTITY_CONTRAST_RATIO, "2.02", "1.98"},
                {"lcd_voltage", QUANTITY_LCD_VOLTAGE, "11.82", "11.78"},
                {"lcd_voltage", QUANTITY_LCD_VOLTAGE, "12.38", "12.42"},
                {"backlight_voltage", QUANTITY_BACKLIGHT_VOLTAGE, "3.01", "2.99"},
                {"backlight_voltage", QUANTITY_BACKLIGHT_VOLTAGE, "3.29", "3.31"});
}

TEST(limits_of_amg12832ar)
{
    CHECK_EDGES("AMG12832", "", BUS_EDGE,
                {"contrast_ratio", QUANTITY_CONTRAST_RATIO, "2.02", "1.98"},
                {"drive_voltage", QUANTITY_DRIVE_VOLTAGE, "4.52", "4.48"},
                {"drive_voltage", QUANTITY_DRIVE_VOLTAGE, "5.08", "5.12"},
                {"logic_current", QUANTITY_LOGIC_CURRENT, "19.95", "20.05"},
                {"backlight_voltage", QUANTITY_BACKLIGHT_VOLTAGE, "3.91", "3.89"},
                {"backlight_voltage", QUANTITY_BACKLIGHT_VOLTAGE, "4.29", "4.31"},
                {"command_time", QUANTITY_COMMAND_TIME, "81", "83.5"},
                {"clear_time", QUANTITY_CLEAR_TIME, "1.8", "1.805"});
}

TEST(limits_of_afa480272cb)
{
    CHECK_EDGES("AFA", "", BUS_EDGE, {"contrast_ratio", QUANTITY_CONTRAST_RATIO, "153", "148"},
                {"luminance", QUANTITY_LUMINANCE, "151", "149"},
                {"logic_current", QUANTITY_LOGIC_CURRENT, "74.9", "75.1"},
                {"rise_time", QUANTITY_RISE_TIME, "19.8", "20.2"},
                {"fall_time", QUANTITY_FALL_TIME, "24.8", "25.2"});
}

TEST(limits_of_afe1024768i)
{
    CHECK_EDGES("AFE", "", {"contrast_ratio", QUANTITY_CONTRAST_RATIO, "404", "396"},
                {"luminance", QUANTITY_LUMINANCE, "171", "169"},
                {"uniformity_5", QUANTITY_UNIFORMITY_5, "1.245", "1.255"},
                {"uniformity_13", QUANTITY_UNIFORMITY_13, "1.59", "1.61"},
                {"crosstalk", QUANTITY_CROSSTALK, "3.95", "4.05"},
                {"logic_current", QUANTITY_LOGIC_CURRENT, "272.5", "273.5"},
                {"logic_current", QUANTITY_LOGIC_POWER, "272", "273.5"},
                {"inrush_current", QUANTITY_INRUSH_CURRENT, "2000", "2001"},
                {"backlight_current", QUANTITY_BACKLIGHT_POWER, "191", "192.5"},
                {"green_y", QUANTITY_NTSC_GAMUT, "0.54", "0.515"},
                {"fall_time", QUANTITY_RESPONSE_TIME, "13.4", "14.6"});
}

TEST(colour_limits_of_afe1024768i)
{
    static const double typical[] = {0.588, 0.345, 0.327, 0.542, 0.151, 0.143, 0.313, 0.329};
    Edge edges[16];
    for (int i = 0; i < 16; i++) {
        double side = i % 2 ? 1 : -1;
        Quantity quantity = (Quantity)(QUANTITY_RED_X + i / 2);
        edges[i] = (Edge){quantity_info(quantity)->name, quantity,
                          text("%.4f", typical[i / 2] + side * 0.0297),
                          text("%.4f", typical[i / 2] + side * 0.0303)};
    }
    check_edges("AFE", "", edges, G_N_ELEMENTS(edges));
}

TEST(a_typical_value_is_no_limit)
{
    Unit *unit = test_with(live_fixture(module("LGM"), (LiveOptions){0}), "logic_current", "90");
    assert_string_equal(checks_with(unit, RESULT_RECORDED), "current");
    assert_near(decimal_to_double(measured(unit, QUANTITY_LOGIC_CURRENT)->value), 90, 0.05);
}

TEST(the_sweep_finds_the_peak_and_the_dark_offset_is_removed)
{
    LiveFixture *live = live_fixture(module("LGM"), (LiveOptions){0});
    live->takes_its_time = true;
    population_plant(live->population, "drive_voltage 18.55", "contrast_ratio", "10", NULL);
    population_plant(live->population, "drive_voltage 18.55", "luminance", "20", NULL);
    Unit *unit = test_with(live, "drive_voltage", "18.55");
    assert_near(decimal_to_double(measured(unit, QUANTITY_DRIVE_VOLTAGE)->value), 18.55, 0.05);
    assert_near(decimal_to_double(measured(unit, QUANTITY_CONTRAST_RATIO)->value), 10,
                0.05); /* 8.7 with the offset */
}

TEST(a_backlight_that_draws_current_but_gives_no_light_fails)
{
    LiveFixture *live = live_fixture(module("LGM"), (LiveOptions){0});
    Unit *unit = test_with(live, "luminance", "0.01");
    assert_string_equal(first_reason(live->spec, unit), "Backlight output: no light");
    assert_true(unit_standing(live->spec, unit).tested);
}

TEST(the_timing_reported_is_the_one_applied)
{
    Unit *unit = test_with(live_fixture(module("LGM"), (LiveOptions){.bus_step_ps = 62500}),
                           "bus_delay", "1.2");
    const Measurement *bus = measured(unit, QUANTITY_BUS_TIMING);
    assert_int_equal(bus->result, RESULT_PASS);
    assert_contains(bus->detail, "write pulse 125 (sheet 80)");
    assert_contains(bus->detail, "access 187.5 (sheet 150)");
}

TEST(both_bus_modes_and_the_warm_up_are_on_record)
{
    LiveFixture *live = live_fixture(module("AMG128128"), (LiveOptions){0});
    Unit *unit = test_with(live, "none", "");
    assert_contains(measured(unit, QUANTITY_BUS_TIMING)->detail, "; 6800, ns applied");
    assert_int_equal(measured(unit, QUANTITY_GREY_LEVELS)->result, RESULT_PASS);
    live_hang_up(live);

    unit = test_with(live_fixture(module("AFE"), (LiveOptions){0}), "none", "");
    assert_int_equal(measured(unit, QUANTITY_WARM_UP)->value, 30 * DECIMAL_ONE);
    assert_true(sim_board_now() > MILLISECOND * 1000 * 60 * 30);
}

TEST(what_the_fixture_cannot_measure_keeps_the_unit_incomplete)
{
    LiveFixture *live = live_fixture(module("AFE"), (LiveOptions){.lacks = CAN_INRUSH});
    Unit *unit = test_with(live, "none", "");
    assert_string_equal(checks_with(unit, RESULT_NOT_RUN), "current");
    assert_int_equal(measured(unit, QUANTITY_INRUSH_CURRENT)->result, RESULT_NOT_RUN);
    assert_false(unit_standing(live->spec, unit).tested);

    live->spec = module_with("AFE", "measured: {inrush_current: {excluded: yes}}");
    assert_true(unit_standing(live->spec, test_with(live, "none", "")).tested);
}

TEST(no_single_missing_capability_lets_a_limit_pass_unmeasured)
{
    for (const char *const *name = shipped_modules; *name; name++) {
        const Spec *spec = module(*name);
        for (uint32_t lacks = CAN_LOGIC_CURRENT; lacks <= CAN_COLOUR; lacks <<= 1) {
            LiveFixture *live = live_fixture(spec, (LiveOptions){.lacks = lacks});
            Unit *unit = test_with(live, "none", "");
            assert_string_equal(checks_with(unit, RESULT_FAIL), "");
            for (size_t i = 0; unit_standing(spec, unit).tested && i < spec->measured.count; i++) {
                const char *limit = spec->measured.items[i].name;
                const Check *check = unit_check(unit, check_name(quantity_named(limit)->check));
                assert_true(quantity_is_guard(limit) ||
                            check_find(check, limit)->result <= RESULT_PASS);
            }
            live_hang_up(live);
        }
    }
}

TEST(a_fault_of_the_station_is_never_the_units)
{
    static const char *const cases[][2] = {{"not-seated", "seat the unit"},
                                           {"lid-open", "lid open"},
                                           {"light-sensor", "gives no signal"},
                                           {"supply-sag", "the fixture's logic supply gives"}};
    for (const char *const *name = shipped_modules; *name; name++) {
        LiveFixture *live = live_fixture(module(*name), (LiveOptions){0});
        for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
            Unit *unit = test_with(live, cases[i][0], "");
            assert_contains(((const Check *)unit->checks->pdata[unit->checks->len - 1])->note,
                            cases[i][1]);
            assert_int_equal(unit_standing(live->spec, unit).verdict, VERDICT_INCOMPLETE);
        }
        live_hang_up(live);
    }
}

RUN_CASES(CASE(each_fault_fails_its_check_and_no_other),
          CASE(the_line_that_is_stuck_is_the_one_named), CASE(limits_of_lgm240128a1),
          CASE(limits_of_amg128128pr), CASE(limits_of_amg12832ar), CASE(limits_of_afa480272cb),
          CASE(limits_of_afe1024768i), CASE(colour_limits_of_afe1024768i),
          CASE(a_typical_value_is_no_limit),
          CASE(the_sweep_finds_the_peak_and_the_dark_offset_is_removed),
          CASE(a_backlight_that_draws_current_but_gives_no_light_fails),
          CASE(the_timing_reported_is_the_one_applied),
          CASE(both_bus_modes_and_the_warm_up_are_on_record),
          CASE(what_the_fixture_cannot_measure_keeps_the_unit_incomplete),
          CASE(no_single_missing_capability_lets_a_limit_pass_unmeasured),
          CASE(a_fault_of_the_station_is_never_the_units))
