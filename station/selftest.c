#include "station/selftest.h"

static void report(Check *check, const char *title, GError **fault, const char *when_sound)
{
    Limit limit = {
        .name = title, .title = title, .min = DECIMAL_NONE, .max = DECIMAL_NONE, .unit = ""};
    check_state(check, &limit, *fault ? RESULT_FAIL : RESULT_PASS,
                *fault ? (*fault)->message : when_sound);
    g_clear_error(fault);
}

static bool draws_nothing(Bench *bench, Channel channel, GError **error)
{
    static const double most_leakage_ma = 0.025;
    double milliamps = 0;
    if (!bench_can_read(bench, channel) || !bench_read(bench, channel, 0, &milliamps, error))
        return !*error;
    return ABS(milliamps) <= most_leakage_ma * (channel == CHANNEL_LOGIC_CURRENT ? 1 : 10) ||
           fixture_fault(error, "%s is %s mA; is the socket empty?", channel_names[channel],
                         decimal_text(decimal_round(milliamps, 3), 3).text);
}

static bool drive_follows(Bench *bench, uint32_t drive_mv, GError **error)
{
    static const double tolerance = 0.02;
    double volts = 0;
    if (!bench_power_up(bench, error))
        return false;
    bench_set_drive(bench, drive_mv);
    if (!bench_read(bench, CHANNEL_LCD_VOLTAGE, 0, &volts, error))
        return false;
    return ABS(1000 * volts - drive_mv) <= tolerance * drive_mv ||
           fixture_fault(error, "it gives %s V instead of %s V",
                         decimal_text(decimal_round(volts, 2), 2).text,
                         decimal_text(drive_mv * (DECIMAL_ONE / 1000), 2).text);
}

static bool data_lines_sound(Bench *bench, GError **error)
{
    BusMode modes[2] = {BUS_MODE_8080};
    bench_bus_modes(bench, modes);
    if (!bench_power_up(bench, error))
        return false;
    bench_set_bus(bench, modes[0], PACE_RELAXED, NULL);
    return bench_walk(bench, COMMAND_WALK_PINS, error);
}

static bool cuts_off(Bench *bench, GError **error)
{
    enum { MARGIN_MS = 700 };
    if (!bench_power_down(bench, error) || !bench_power_up(bench, error))
        return false;
    g_usleep((PROTOCOL_SILENCE_MS + MARGIN_MS) * G_TIME_SPAN_MILLISECOND);
    if (fixture_keep_awake(bench->fixture, NULL))
        return fixture_fault(error, "the power stayed on");
    return !bench->fixture->link.lost || fixture_fault(error, "the fixture stopped answering");
}

Check *fixture_selftest(const Meters *meters, const Spec *spec, bool cut_off, GError **error)
{
    static const Operator nobody = {0};
    Bench bench = {meters->fixture, meters, spec, .operator= & nobody };
    if (!bench_supports(bench.fixture, spec, error) || !bench_begin(&bench, "", error))
        return NULL;

    Check *check = check_new("selftest");
    GError *fault = NULL;
    if (bench_backlight_on(&bench, &fault) && draws_nothing(&bench, CHANNEL_LOGIC_CURRENT, &fault))
        draws_nothing(&bench, CHANNEL_BACKLIGHT_CURRENT, &fault);
    report(check, "Supplies", &fault, "at their voltages, and no current leaks");
    if (spec->fixture.drive_to_mv > 0 && bench_can(&bench, CAN_DRIVE | CAN_LCD_VOLTAGE)) {
        if (drive_follows(&bench, spec->fixture.drive_from_mv, &fault))
            drive_follows(&bench, spec->fixture.drive_to_mv, &fault);
        report(check, "Drive voltage", &fault, "reaches both ends of the sweep");
    }
    if (!spec_is_video(spec)) {
        data_lines_sound(&bench, &fault);
        report(check, "Data lines", &fault, "DB0 to DB7 follow their drive");
    }
    if (bench_can(&bench, CAN_LIGHT)) {
        bench_take_dark_offset(&bench, &fault);
        report(check, "Light sensor", &fault, "alive, and dark with the lid closed");
    }
    if (cut_off) {
        cuts_off(&bench, &fault);
        report(check, "Silence cut-off", &fault, "the power goes off");
    }
    bench_power_down(&bench, &fault);
    report(check, "Link", &fault, "every request was answered");
    check_conclude(check, false);
    return check;
}
