/* The rules that need no run: exposure from samples, the run's clock, and the reliability shown. */
#include "criteria/reliability/outcome.h"
#include "criteria/reliability/success_run.h"
#include "reports/reliability/thinning.h"
#include "tests/support/test.h"

#define MINUTES(count) (INT64_C(60) * (count))

static void free_dose(void *dose)
{
    dose_clear(dose);
    g_free(dose);
}

static Dose *dose_for(const char *part, const char *test)
{
    const Spec *spec = module(part);
    Conditions conditions =
        conditions_of(&spec->reliability, reliability_test_named(spec, test, NULL));
    Dose *dose = keep(g_new(Dose, 1), free_dose);
    dose_init(dose, &conditions);
    return dose;
}

static void add(Dose *dose, int64_t after_s, double temperature_c, Sample sample)
{
    sample.at_s = dose_last(dose) ? dose_last(dose)->at_s + after_s : 0;
    sample.temperature_c = decimal_round(temperature_c, 2);
    dose_add(dose, &sample);
}

/* So many samples, a minute apart. */
static void stay(Dose *dose, double temperature_c, int samples)
{
    for (int i = 0; i < samples; i++)
        add(dose, 60, temperature_c, (Sample){.humidity_rh = DECIMAL_NONE});
}

TEST(the_edge_of_the_band_counts_and_beyond_it_does_not)
{
    Dose *dose = dose_for("LGM", "hot_storage"); /* 80 ± 3 °C */
    stay(dose, 76.99, 5);
    stay(dose, 77, 11);
    stay(dose, 83, 10);
    stay(dose, 83.01, 3);
    stay(dose, 80, 2);
    assert_int_equal(dose->seconds[SPAN_RAMP], MINUTES(5));
    assert_int_equal(dose->seconds[SPAN_HELD], MINUTES(21));
    assert_int_equal(dose->seconds[SPAN_EXCURSION], MINUTES(4));
    assert_int_equal(dose->spans->len, 4);
    assert_int_equal(g_array_index(dose->spans, Span, 2).highest_c, decimal_round(83.01, 2));
}

TEST(a_soak_is_complete_at_its_full_time_and_not_a_second_sooner)
{
    Dose *dose = dose_for("LGM", "cold_storage");
    stay(dose, -30, 48 * 60);
    add(dose, 59, -30, (Sample){0});
    assert_false(dose_is_complete(dose));
    add(dose, 1, -30, (Sample){0});
    assert_true(dose_is_complete(dose));

    stay(dose, 0, 3);
    assert_int_equal(dose->seconds[SPAN_RAMP], MINUTES(3));
    stay(dose, -30, 1);
    assert_int_equal(dose->seconds[SPAN_RAMP], 0);
    assert_int_equal(dose->seconds[SPAN_EXCURSION], MINUTES(4));
}

TEST(humidity_has_to_be_measured_and_within_its_band)
{
    Dose *dose = dose_for("LGM", "humidity"); /* 40 °C, 90 ± 5 %RH */
    const Decimal readings[] = {85 * DECIMAL_ONE, 95 * DECIMAL_ONE, 95 * DECIMAL_ONE + 1,
                                90 * DECIMAL_ONE, DECIMAL_NONE,     90 * DECIMAL_ONE};
    for (size_t i = 0; i < G_N_ELEMENTS(readings); i++)
        add(dose, 60, 40, (Sample){.humidity_rh = readings[i]});
    assert_int_equal(dose->seconds[SPAN_HELD], MINUTES(1));
    assert_int_equal(dose->seconds[SPAN_EXCURSION], MINUTES(4));
}

TEST(gaps_and_time_without_power_do_not_count)
{
    Dose *dose = dose_for("LGM", "hot_operation");
    stay(dose, 70, 3);
    add(dose, MINUTES(6000), 70, (Sample){.after_gap = true});
    add(dose, 60, 70, (Sample){.unpowered = true});
    stay(dose, 70, 2);
    assert_int_equal(dose->seconds[SPAN_HELD], MINUTES(3));
    assert_int_equal(dose->seconds[SPAN_GAP], MINUTES(6000));
    assert_int_equal(dose->seconds[SPAN_UNPOWERED], MINUTES(2));
    assert_false(dose_is_complete(dose));
}

TEST(a_cycle_goes_cold_room_hot_room)
{
    Dose *dose = dose_for("AMG128128", "temperature_cycle"); /* -20, 25, 70 °C; 30, 5, 30 min */
    const struct {
        int temperature_c;
        int minutes;
    } steps[] = {{-20, 30}, {25, 5}, {70, 30}, {25, 5}};
    for (unsigned i = 0; i < 39; i++) {
        for (int minute = 0; minute <= steps[i % 4].minutes; minute++) {
            assert_false(dose_is_complete(dose));
            assert_int_equal(dose_set_point(dose), steps[i % 4].temperature_c * DECIMAL_ONE);
            stay(dose, steps[i % 4].temperature_c, 1);
        }
        assert_int_equal(dose_cycles(dose), (i + 2) / 4);
    }
    assert_true(dose_is_complete(dose));
    assert_int_equal(dose->seconds[SPAN_HELD], MINUTES(600));
    assert_int_equal(dose->seconds[SPAN_EXCURSION], 0);
    assert_int_equal(dose->slowest_change_s, MINUTES(7));
    assert_int_equal(conditions_duration_s(&dose->conditions), MINUTES(695));
}

TEST(a_short_dwell_makes_no_cycle)
{
    Dose *dose = dose_for("AFE", "thermal_shock");
    stay(dose, 60, 31);
    stay(dose, -20, 30); /* 29 minutes */
    stay(dose, 60, 31);
    stay(dose, -16.9, 60);
    assert_int_equal(dose_cycles(dose), 0);
    assert_int_equal(dose->short_dwells, 1);
    stay(dose, -20, 31);
    assert_int_equal(dose_cycles(dose), 1);
}

TEST(a_dwell_outlasts_a_gap_but_not_a_return_to_the_room)
{
    Dose *dose = dose_for("AFE", "thermal_shock");
    stay(dose, -20, 21);
    add(dose, MINUTES(90), -20, (Sample){.after_gap = true});
    stay(dose, -20, 9);
    assert_int_equal(dose_set_point(dose), -20 * DECIMAL_ONE);
    stay(dose, -20, 1);
    assert_int_equal(dose_set_point(dose), 60 * DECIMAL_ONE);

    stay(dose, 60, 21);
    stay(dose, 25, 1);
    stay(dose, 60, 30);
    assert_int_equal(dose_cycles(dose), 0);
    stay(dose, 60, 1);
    assert_int_equal(dose_cycles(dose), 1);
}

TEST(thinning_hides_no_peak_and_no_gap)
{
    Dose *dose = dose_for("LGM", "hot_storage");
    stay(dose, 80, 5003);
    stay(dose, 91, 1);
    stay(dose, 80, 2001);
    add(dose, 9999, 80, (Sample){.after_gap = true, .humidity_rh = DECIMAL_NONE});
    stay(dose, 80, 3000);
    GArray *thinned = KEEP(samples_thinned(dose, 100), g_array_unref);
    unsigned peaks = 0;
    int64_t gap_s = 0;
    for (unsigned i = 1; i < thinned->len; i++) {
        const Sample *sample = &g_array_index(thinned, Sample, i);
        peaks += sample->temperature_c == 91 * DECIMAL_ONE;
        gap_s += sample->after_gap ? sample->at_s - sample[-1].at_s : 0;
    }
    assert_in_range(thinned->len, 20, 100);
    assert_int_equal(peaks, 1);
    assert_int_equal(gap_s, 9999);
}

TEST(the_wall_clock_moves_no_run)
{
    const Moment known = {500, 500, {1000000, 70, "one"}};
    for (int64_t set_s = -86400; set_s <= 86400; set_s += 86400) {
        Moment now = moment_after(&known, 0, &(Clocks){1000030 + set_s, 100, "one"});
        assert_int_equal(now.at_s, 530);
        assert_int_equal(now.proven_s, 530);
        assert_int_equal(moment_wall_step_s(&known, &now), set_s);
    }
}

TEST(a_reboot_proves_only_what_was_seen_and_the_time_since)
{
    const Moment known = {500, 500, {1000000, 70, "one"}};
    Moment now = moment_after(&known, 800, &(Clocks){1009000, 40, "two"});
    assert_int_equal(now.at_s, 9500);
    assert_int_equal(now.proven_s, 840);
    now = moment_after(&known, 800, &(Clocks){0, 40, "two"}); /* the clock's battery is flat */
    assert_int_equal(now.at_s, 840);
}

/* 22, 59 and 299 are the well-known sizes for 90/90, 95/95 and 99/95. With one failure 90/90 takes
 * 38 units, and with two, 52. */
TEST(reliability_follows_the_binomial)
{
    assert_int_equal(success_run_units(0.90, 0.90), 22);
    assert_int_equal(success_run_units(0.95, 0.95), 59);
    assert_int_equal(success_run_units(0.99, 0.95), 299);
    assert_near(reliability_shown(5, 0, 0.9), 0.630957, 1e-6); /* the fifth root of 0.1 */
    assert_true(reliability_shown(37, 1, 0.9) < 0.9 && reliability_shown(38, 1, 0.9) > 0.9);
    assert_true(reliability_shown(51, 2, 0.9) < 0.9 && reliability_shown(52, 2, 0.9) > 0.9);
    assert_near(reliability_shown(3, 3, 0.9), 0, 0);
    assert_int_equal(reliability_percent(5, 0, 90 * DECIMAL_ONE), 63 * DECIMAL_ONE);
    assert_int_equal(reliability_percent(1, 0, 90 * DECIMAL_ONE), 10 * DECIMAL_ONE);
}

TEST(a_window_holds_at_its_own_temperature_only)
{
    const Spec *spec = module("AMG128128");
    assert_int_equal(window_at(spec, "lcd_voltage", -20 * DECIMAL_ONE)->min,
                     decimal_round(12.4, 1));
    assert_int_equal(window_at(spec, "lcd_voltage", 70 * DECIMAL_ONE)->max, decimal_round(11.6, 1));
    assert_null(window_at(spec, "lcd_voltage", 20 * DECIMAL_ONE));
    assert_null(window_at(module("AMG12832"), "drive_voltage", 80 * DECIMAL_ONE));
}

RUN_CASES(CASE(the_edge_of_the_band_counts_and_beyond_it_does_not),
          CASE(a_soak_is_complete_at_its_full_time_and_not_a_second_sooner),
          CASE(humidity_has_to_be_measured_and_within_its_band),
          CASE(gaps_and_time_without_power_do_not_count), CASE(a_cycle_goes_cold_room_hot_room),
          CASE(a_short_dwell_makes_no_cycle),
          CASE(a_dwell_outlasts_a_gap_but_not_a_return_to_the_room),
          CASE(thinning_hides_no_peak_and_no_gap), CASE(the_wall_clock_moves_no_run),
          CASE(a_reboot_proves_only_what_was_seen_and_the_time_since),
          CASE(reliability_follows_the_binomial), CASE(a_window_holds_at_its_own_temperature_only))
