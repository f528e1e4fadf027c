/* Contrast, for modules on a bus: bright over dark at the best drive voltage, and what else is
 * told from the light. */
#include "station/checks/checks.h"

#include "station/checks/signals.h"

#include <math.h>

enum { SWEEP_STEPS = 7 };

/* With every dot on, and off. */
typedef struct {
    double on;
    double off;
} Levels;

static double ratio_of(const Bench *bench, Levels levels)
{
    return bench->spec->display.on_is_bright ? contrast_of(levels.on, levels.off)
                                             : contrast_of(levels.off, levels.on);
}

/* 0 at the light of dots that are off, 1 at that of dots that are on. */
static double share_of(Levels levels, double light)
{
    return levels.on != levels.off ? (light - levels.off) / (levels.on - levels.off) : 0;
}

static bool read_view(Bench *bench, View view, double *light, GError **error)
{
    /* Layers may show anything, so the way that the glass goes is not known. */
    unsigned wait_ms = bench->traits.has_layers ? bench_settle_ms(bench)
                                                : bench_switch_ms(bench, view != VIEW_BLANK);
    return fixture_view(bench->fixture, view, error) &&
           bench_read(bench, CHANNEL_LUMINANCE, wait_ms, light, error);
}

static uint32_t sweep_millivolts(const FixtureSpec *setup, double step)
{
    return setup->drive_from_mv +
           (uint32_t)lround((setup->drive_to_mv - setup->drive_from_mv) * step / (SWEEP_STEPS - 1));
}

/* Up with the dots off and down with them on, so that the glass makes only one large step. */
static bool sweep_drive(Bench *bench, GError **error)
{
    const FixtureSpec *setup = &bench->spec->fixture;
    Levels levels[SWEEP_STEPS];
    for (int turn = 0; turn < 2 * SWEEP_STEPS; turn++) {
        bool on = turn >= SWEEP_STEPS;
        int step = on ? 2 * SWEEP_STEPS - 1 - turn : turn;
        double *light = on ? &levels[step].on : &levels[step].off;
        if (!bench_set_drive(bench, sweep_millivolts(setup, step), error) ||
            !(turn % SWEEP_STEPS == 0
                  ? read_view(bench, on ? VIEW_FIRST_PLANE : VIEW_BLANK, light, error)
                  : bench_read(bench, CHANNEL_LUMINANCE, bench_settle_ms(bench) / 3, light, error)))
            return false;
    }
    double ratios[SWEEP_STEPS];
    for (int step = 0; step < SWEEP_STEPS; step++)
        ratios[step] = ratio_of(bench, levels[step]);
    bench->drive_mv = sweep_millivolts(setup, peak_position(ratios, SWEEP_STEPS));
    return bench_set_drive(bench, bench->drive_mv, error);
}

static bool check_lcd_voltage(Bench *bench, Check *check, GError **error)
{
    double volts = 0;
    if (!spec_limit(bench->spec, QUANTITY_LCD_VOLTAGE) ||
        !bench_can_read(bench, CHANNEL_LCD_VOLTAGE))
        return true;
    if (!bench_read(bench, CHANNEL_LCD_VOLTAGE, 0, &volts, error))
        return false;
    record_value(bench, check, QUANTITY_LCD_VOLTAGE, volts);
    return true;
}

static bool check_grey_levels(Bench *bench, Check *check, Levels levels, GError **error)
{
    static const double least_step = 0.05;
    double share[2];
    for (int i = 0; i < 2; i++) {
        if (!fixture_pattern(bench->fixture, i == 0 ? PATTERN_LIGHT_GREY : PATTERN_DARK_GREY, 0,
                             NULL, error) ||
            !read_view(bench, VIEW_FIRST_PLANE, &share[i], error))
            return false;
        share[i] = share_of(levels, share[i]);
    }
    bool distinct =
        share[0] >= least_step && share[1] - share[0] >= least_step && 1 - share[1] >= least_step;
    if (distinct)
        record_state(bench, check, QUANTITY_GREY_LEVELS, true, "four, in order");
    else
        record_state(bench, check, QUANTITY_GREY_LEVELS, false, "the greys lie at %.0f and %.0f %%",
                     100 * share[0], 100 * share[1]);
    return true;
}

/* The datasheet does not say how mix mode combines the layers: only that each has its say. */
static bool check_layers(Bench *bench, Check *check, Levels levels, GError **error)
{
    /* Bit 0: layer 1 is on, as it is at the start. Bit 1: layer 2 is. One changes at a time. */
    static const unsigned order[] = {1, 3, 2, 0};
    double mixed[4];
    bool follows = true;
    for (unsigned i = 0; i < G_N_ELEMENTS(order); i++) {
        unsigned plane = i == 2 ? 0 : 1;
        bool on = order[i] >> plane & 1;
        double second = 0;
        if (!fixture_pattern(bench->fixture, on ? PATTERN_ALL_ON : PATTERN_ALL_OFF, plane, NULL,
                             error) ||
            !read_view(bench, VIEW_SECOND_PLANE, &second, error) ||
            !read_view(bench, VIEW_MIXED, &mixed[order[i]], error))
            return false;
        follows = follows && fabs(share_of(levels, second) - (order[i] >> 1)) < 0.2;
        mixed[order[i]] = share_of(levels, mixed[order[i]]);
    }
    bool mixes = fmax(fabs(mixed[1] - mixed[0]), fabs(mixed[3] - mixed[2])) > 0.1 &&
                 fmax(fabs(mixed[2] - mixed[0]), fabs(mixed[3] - mixed[1])) > 0.1;
    const char *fault = follows ? "mix mode ignores a layer" : "the glass does not follow layer 2";
    record_state(bench, check, QUANTITY_LAYERS, follows && mixes, "%s",
                 follows && mixes ? "both show, alone and mixed" : fault);
    return true;
}

static bool check_backlight_command(Bench *bench, Check *check, GError **error)
{
    enum { SWITCH_MS = 20 };
    double on = 0;
    double off = 0;
    if (!fixture_dim(bench->fixture, 1, 0, error) ||
        !bench_read(bench, CHANNEL_LUMINANCE, SWITCH_MS, &off, error) ||
        !fixture_dim(bench->fixture, 1, 100, error) ||
        !bench_read(bench, CHANNEL_LUMINANCE, SWITCH_MS, &on, error))
        return false;
    bool obeys = off < 0.1 * on;
    record_state(bench, check, QUANTITY_DIMMING, obeys,
                 obeys ? "switches off and on" : "it does not switch off");
    return true;
}

/* The glass is left on its bright level, at which the backlight's switch shows best. */
static bool read_levels(Bench *bench, Levels *levels, GError **error)
{
    if (bench->spec->display.on_is_bright)
        return read_view(bench, VIEW_BLANK, &levels->off, error) &&
               read_view(bench, VIEW_FIRST_PLANE, &levels->on, error);
    return read_view(bench, VIEW_FIRST_PLANE, &levels->on, error) &&
           read_view(bench, VIEW_BLANK, &levels->off, error);
}

static bool check_extras(Bench *bench, Check *check, Levels levels, GError **error)
{
    return (!spec_limit(bench->spec, QUANTITY_DIMMING) ||
            !record_wanted(bench, check, QUANTITY_DIMMING, true) ||
            check_backlight_command(bench, check, error)) &&
           (bench->traits.bits_per_dot == 1 || check_grey_levels(bench, check, levels, error)) &&
           (!bench->traits.has_layers || check_layers(bench, check, levels, error));
}

bool check_contrast(Bench *bench, Check *check, GError **error)
{
    if (spec_is_video(bench->spec))
        return check_video_optics(bench, check, error);
    bool swept = bench->spec->fixture.drive_to_mv > 0;
    bool possible =
        bench_can_read(bench, CHANNEL_LUMINANCE) && (!swept || bench_can(bench, CAN_DRIVE));
    if (!bench_start(bench, error) || !check_lcd_voltage(bench, check, error))
        return false;
    if (!possible) {
        record_wanted(bench, check, QUANTITY_CONTRAST_RATIO, false);
        return true;
    }

    Levels levels = {0};
    if (!bench_prepare_light(bench, error) ||
        !fixture_pattern(bench->fixture, PATTERN_ALL_ON, 0, NULL, error) ||
        (swept && !sweep_drive(bench, error)) || !read_levels(bench, &levels, error))
        return false;
    if (!record_light(bench, check, fmax(levels.on, levels.off)))
        return true;
    record_value(bench, check, QUANTITY_CONTRAST_RATIO, ratio_of(bench, levels));
    record_value(bench, check, QUANTITY_LUMINANCE, fmax(levels.on, levels.off));
    if (swept)
        record_value(bench, check, QUANTITY_DRIVE_VOLTAGE, bench->drive_mv / 1000.0);
    return check_extras(bench, check, levels, error);
}
