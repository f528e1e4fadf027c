#include "station/checks/signals.h"
#include "tests/support/test.h"

#include <math.h>

static LightTrace trace_of(double (*light)(double time_ms))
{
    LightTrace trace = {.count = PROTOCOL_MOST_SAMPLES, .interval_ms = 10};
    for (size_t i = 0; i < trace.count; i++)
        trace.light[i] = light(10.0 * (double)i);
    return trace;
}

static double ramp(double ms)
{
    return 2 + 50 * CLAMP((ms - 105) / 400, 0, 1);
}

static double decay(double ms)
{
    return 2 + 50 * exp(-ms / 100);
}

static double ramp_after_a_blip(double ms)
{
    return ms == 30 ? 20 : ramp(ms);
}

static double flat(double ms)
{
    return 50 + sin(ms);
}

static double time_of(double (*light)(double))
{
    double time_ms = 0;
    LightTrace trace = trace_of(light);
    return transition_time_ms(&trace, 0.3, &time_ms) ? time_ms : -1;
}

TEST(ten_to_ninety_percent)
{
    assert_near(time_of(ramp), 0.8 * 400, 1e-9);
    assert_near(time_of(decay), 100 * log(9), 0.2);
    assert_near(time_of(ramp_after_a_blip), 0.8 * 400, 1e-9);
    assert_near(time_of(flat), -1, 0);
}

/* Two equal lags in a row: 1 - (1 + t)e^-t passes 10 % at t = 0.5318 and 90 % at 3.8897. */
static double slow_starter(double ms)
{
    return 2 + 50 * (1 - (1 + ms / 80) * exp(-ms / 80));
}

/* Both are cut off where 1 % of the step is left. */
TEST(the_tail_of_a_short_trace_is_projected)
{
    double time_ms = 0;
    LightTrace trace = trace_of(decay);
    trace.count = 47;
    require(transition_time_ms(&trace, 0.3, &time_ms));
    assert_near(time_ms / (100 * log(9)), 1, 0.002);
    trace = trace_of(slow_starter);
    trace.count = 54;
    require(transition_time_ms(&trace, 0.3, &time_ms));
    assert_near(time_ms / (80 * (3.8897 - 0.5318)), 1, 0.025); /* half the guard band */
}

TEST(a_peak_between_steps_or_at_an_end)
{
    double parabola[5];
    for (int i = 0; i < 5; i++)
        parabola[i] = 10 - (i - 2.3) * (i - 2.3);
    assert_near(peak_position(parabola, 5), 2.3, 1e-12);
    assert_near(peak_position((double[]){1, 2, 3}, 3), 2, 0);
    assert_near(peak_position((double[]){1, 1, 1}, 3), 0, 0);
}

/* sRGB covers 70.8 % of NTSC's area in CIE 1931. */
TEST(the_gamut_of_srgb)
{
    assert_near(ntsc_gamut_percent((double[]){0.64, 0.30, 0.15}, (double[]){0.33, 0.60, 0.06}),
                70.8, 0.05);
}

static const char *walked(uint8_t low, uint8_t high, uint8_t bridged, int bad_step, bool strict)
{
    uint8_t seen[PROTOCOL_WALK_STEPS];
    for (int step = 0; step < PROTOCOL_WALK_STEPS; step++) {
        unsigned driven = (1U << step % 8) ^ (step < 8 ? 0 : 0xFF);
        driven = (driven & bridged) == bridged ? driven : driven & ~(unsigned)bridged;
        seen[step] = (uint8_t)(((driven & ~(unsigned)low) | high) ^ (step == bad_step ? 0x20 : 0));
    }
    const char *said = keep(walk_diagnosis(seen, strict), g_free);
    return said ? said : "sound";
}

TEST(a_walk_names_the_bad_line)
{
    assert_string_equal(walked(0, 0, 0, -1, true), "sound");
    for (unsigned line = 0; line < 8; line++) {
        assert_string_equal(walked((uint8_t)(1 << line), 0, 0, -1, true),
                            text("DB%u stuck low", line));
        assert_string_equal(walked(0, (uint8_t)(1 << line), 0, -1, false),
                            text("DB%u stuck high", line));
    }
    assert_string_equal(walked(0x01, 0x80, 0x0C, -1, true),
                        "DB0 stuck low, DB2 bridged to DB3, DB7 stuck high");
    assert_string_equal(walked(0, 0, 0, 2, true), "DB5 unsteady");
    assert_string_equal(walked(0, 0, 0, 2, false), "sound");
}

RUN_CASES(CASE(ten_to_ninety_percent), CASE(the_tail_of_a_short_trace_is_projected),
          CASE(a_peak_between_steps_or_at_an_end), CASE(the_gamut_of_srgb),
          CASE(a_walk_names_the_bad_line))
