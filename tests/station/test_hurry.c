/* Measuring the glass in a hurry: how near it comes to the truth, and that it decides nothing
 * close. */
#include "tests/support/live_fixture.h"

static double value_of(const Unit *unit, Quantity quantity)
{
    return decimal_to_double(measured(unit, quantity)->value);
}

TEST(good_units_read_within_one_percent_of_their_true_values)
{
    static const struct {
        Quantity quantity;
        Trait trait;
    } compared[] = {{QUANTITY_CONTRAST_RATIO, TRAIT_CONTRAST_RATIO},
                    {QUANTITY_LUMINANCE, TRAIT_LUMINANCE},
                    {QUANTITY_RISE_TIME, TRAIT_RISE_TIME},
                    {QUANTITY_FALL_TIME, TRAIT_FALL_TIME},
                    {QUANTITY_DRIVE_VOLTAGE, TRAIT_DRIVE_VOLTAGE}};
    for (const char *const *name = shipped_modules; !spec_is_video(module(*name)); name++) {
        LiveFixture *live = live_fixture(module(*name), (LiveOptions){0});
        size_t count = G_N_ELEMENTS(compared) - (live->spec->fixture.drive_to_mv == 0);

        for (int number = 0; number < 40; number++) {
            g_autoptr(Unit) unit = live_test(live, text("U%d", number));
            SimUnit truth = live_module(live).unit;
            for (size_t i = 0; i < count; i++)
                assert_near(value_of(unit, compared[i].quantity) / truth.trait[compared[i].trait],
                            1, 0.01);
        }
        live_hang_up(live);
    }
}

static Unit *test_glass(LiveFixture *live, const char *contrast, const char *fall_ms,
                        Picoseconds *took)
{
    const char *serial = text("%s, %s", contrast, fall_ms);
    require(population_plant(live->population, serial, "contrast_ratio", contrast, NULL) &&
            population_plant(live->population, serial, "fall_time", fall_ms, NULL));
    Unit *unit = KEEP(live_test(live, serial), unit_free);
    live_module(live); /* the fixture's thread is done with its clock */
    *took = sim_board_now();
    return unit;
}

/* LGM240128A1: a contrast of at least 3, and a fall of at most 350 ms. */
TEST(only_what_is_near_a_limit_or_beyond_takes_the_full_waits)
{
    static const struct {
        const char *contrast;
        const char *fall_ms;
        bool again;
    } units[] = {{"10", "300", false}, {"3.25", "300", false}, {"3.1", "300", true},
                 {"2", "300", true},   {"10", "325", false},   {"10", "340", true},
                 {"10", "700", true}};
    LiveFixture *live = live_fixture(module("LGM"), (LiveOptions){0});
    for (size_t i = 0; i < G_N_ELEMENTS(units); i++) {
        Picoseconds took = 0;
        test_glass(live, units[i].contrast, units[i].fall_ms, &took);
        assert_int_equal(took > 8000 * MILLISECOND, units[i].again);
    }
}

TEST(the_verdict_holds_however_unlike_its_datasheet_the_glass_is)
{
    static const char *const contrasts[] = {"2.8", "2.97", "3.03", "3.2"};
    static const char *const falls_ms[] = {"5", "60", "200", "345", "355", "600", "1000"};
    LiveFixture *live = live_fixture(module("LGM"), (LiveOptions){0});
    for (size_t i = 0; i < G_N_ELEMENTS(contrasts) * G_N_ELEMENTS(falls_ms); i++) {
        Picoseconds took = 0;
        const Unit *unit = test_glass(live, contrasts[i % 4], falls_ms[i / 4], &took);
        assert_int_equal(measured(unit, QUANTITY_CONTRAST_RATIO)->result,
                         i % 4 < 2 ? RESULT_FAIL : RESULT_PASS);
        assert_int_equal(measured(unit, QUANTITY_FALL_TIME)->result,
                         i / 4 < 4 ? RESULT_PASS : RESULT_FAIL);
    }
}

/* AMG12832AR has no limit on its response, and a drive voltage of at most 5.1 V. */
TEST(glass_of_any_pace_reads_as_with_the_full_waits)
{
    static const char *const times_ms[] = {"60", "130", "200", "270", "400", "1000", "1400"};
    static const char *const volts[] = {"4.8", "5.15"};
    enum { TIMES = G_N_ELEMENTS(times_ms) };
    LiveFixture *live = live_fixture(module("AMG12832"), (LiveOptions){0});
    for (unsigned i = 0; i < TIMES * TIMES * 2; i++) {
        const char *serial = text("U%u", i);
        require(
            population_plant(live->population, serial, "rise_time", times_ms[i % TIMES], NULL) &&
            population_plant(live->population, serial, "fall_time", times_ms[i / TIMES % TIMES],
                             NULL) &&
            population_plant(live->population, serial, "drive_voltage", volts[i / TIMES / TIMES],
                             NULL));
        live->takes_its_time = false;
        g_autoptr(Unit) hurried = live_test(live, serial);
        live->takes_its_time = true;
        g_autoptr(Unit) patient = live_test(live, serial);
        assert_int_equal(measured(hurried, QUANTITY_DRIVE_VOLTAGE)->result,
                         i < TIMES * TIMES ? RESULT_PASS : RESULT_FAIL);
        static const Quantity compared[] = {QUANTITY_CONTRAST_RATIO, QUANTITY_LUMINANCE,
                                            QUANTITY_DRIVE_VOLTAGE};
        for (size_t k = 0; k < G_N_ELEMENTS(compared); k++)
            assert_near(value_of(hurried, compared[k]) / value_of(patient, compared[k]), 1, 0.01);
    }
}

RUN_CASES(CASE(glass_of_any_pace_reads_as_with_the_full_waits),
          CASE(good_units_read_within_one_percent_of_their_true_values),
          CASE(only_what_is_near_a_limit_or_beyond_takes_the_full_waits),
          CASE(the_verdict_holds_however_unlike_its_datasheet_the_glass_is))
