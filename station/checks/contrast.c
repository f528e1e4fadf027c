/* Contrast, for modules on a bus: bright over dark at the best drive voltage, and what else is
 * told from the light. */
#include "station/checks/checks.h"

#include "station/checks/glass.h"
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

static bool read_view(Bench *bench, View view, Way way, double *light, GError **error)
{
    return glass_read(bench, &(GlassStep){.way = way, .switches = true, .view = view}, 1, light,
                      error);
}

static uint32_t sweep_millivolts(const FixtureSpec *setup, double step)
{
    return setup->drive_from_mv +
           (uint32_t)lround((setup->drive_to_mv - setup->drive_from_mv) * step / (SWEEP_STEPS - 1));
}

/* Up with the dots off and down with them on, so that the glass makes only one large step. */
static bool sweep_drive(Bench *bench, GError **error)
{
    enum { TURNS = 2 * SWEEP_STEPS };
    const FixtureSpec *setup = &bench->spec->fixture;
    GlassStep steps[TURNS];
    double light[TURNS];
    for (int step = 0; step < SWEEP_STEPS; step++) {
        uint32_t drive_mv = sweep_millivolts(setup, step);
        bool first = step == 0;
        bool last = step == SWEEP_STEPS - 1;
        steps[step] = (GlassStep){first ? WAY_OFF : WAY_ON, first, VIEW_BLANK, drive_mv};
        steps[TURNS - 1 - step] =
            (GlassStep){last ? WAY_ON : WAY_OFF, last, VIEW_FIRST_PLANE, drive_mv};
    }
    if (!glass_read(bench, steps, TURNS, light, error))
        return false;
    double ratios[SWEEP_STEPS];
    for (int step = 0; step < SWEEP_STEPS; step++)
        ratios[step] = ratio_of(bench, (Levels){light[TURNS - 1 - step], light[step]});
    bench->drive_mv = sweep_millivolts(setup, peak_position(ratios, SWEEP_STEPS));
    bench_set_drive(bench, bench->drive_mv);
    return true;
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
        fixture_pattern(bench->fixture, i == 0 ? PATTERN_LIGHT_GREY : PATTERN_DARK_GREY, 0, NULL);
        if (!read_view(bench, VIEW_FIRST_PLANE, WAY_ON, &share[i], error))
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
        fixture_pattern(bench->fixture, on ? PATTERN_ALL_ON : PATTERN_ALL_OFF, plane, NULL);
        if (!read_view(bench, VIEW_SECOND_PLANE, WAY_EITHER, &second, error) ||
            !read_view(bench, VIEW_MIXED, WAY_EITHER, &mixed[order[i]], error))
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
    fixture_dim(bench->fixture, 1, 0);
    if (!bench_read(bench, CHANNEL_LUMINANCE, SWITCH_MS, &off, error))
        return false;
    fixture_dim(bench->fixture, 1, 100);
    if (!bench_read(bench, CHANNEL_LUMINANCE, SWITCH_MS, &on, error))
        return false;
    bool obeys = off < 0.1 * on;
    record_state(bench, check, QUANTITY_DIMMING, obeys,
                 obeys ? "switches off and on" : "it does not switch off");
    return true;
}

/* On first, as a sweep leaves the glass, unless the backlight's switch is to be seen afterwards:
 * that shows best on the bright level. */
static bool read_levels(Bench *bench, Levels *levels, GError **error)
{
    bool on_last = bench->spec->display.on_is_bright && spec_limit(bench->spec, QUANTITY_DIMMING);
    GlassStep steps[2];
    double light[2];
    steps[on_last] = (GlassStep){.way = WAY_ON, .switches = true, .view = VIEW_FIRST_PLANE};
    steps[!on_last] = (GlassStep){.way = WAY_OFF, .switches = true, .view = VIEW_BLANK};
    if (!glass_read(bench, steps, 2, light, error))
        return false;
    *levels = (Levels){light[on_last], light[!on_last]};
    return true;
}

static bool check_extras(Bench *bench, Check *check, Levels levels, GError **error)
{
    return (!spec_limit(bench->spec, QUANTITY_DIMMING) ||
            !record_wanted(bench, check, QUANTITY_DIMMING, true) ||
            check_backlight_command(bench, check, error)) &&
           (bench->traits.bits_per_dot == 1 || check_grey_levels(bench, check, levels, error)) &&
           (!bench->traits.has_layers || check_layers(bench, check, levels, error));
}

static bool measure_contrast(Bench *bench, Check *check, GError **error)
{
    bool swept = bench->spec->fixture.drive_to_mv > 0;
    Levels levels = {0};
    fixture_pattern(bench->fixture, PATTERN_ALL_ON, 0, NULL);
    if ((swept && !sweep_drive(bench, error)) || !read_levels(bench, &levels, error))
        return false;
    if (!record_light(bench, check, fmax(levels.on, levels.off)))
        return true;
    /* Glass that has hardly begun to move looks at rest. */
    bench->doubtful = bench->doubtful || ratio_of(bench, levels) < 1.5;
    record_value(bench, check, QUANTITY_CONTRAST_RATIO, ratio_of(bench, levels));
    record_value(bench, check, QUANTITY_LUMINANCE, fmax(levels.on, levels.off));
    if (swept)
        record_value(bench, check, QUANTITY_DRIVE_VOLTAGE, bench->drive_mv / 1000.0);
    return check_extras(bench, check, levels, error);
}

bool check_contrast(Bench *bench, Check *check, GError **error)
{
    if (spec_is_video(bench->spec))
        return check_video_optics(bench, check, error);
    bool possible = bench_can_read(bench, CHANNEL_LUMINANCE) &&
                    (bench->spec->fixture.drive_to_mv == 0 || bench_can(bench, CAN_DRIVE));
    if (!bench_start(bench, error) || !check_lcd_voltage(bench, check, error))
        return false;
    if (!possible) {
        record_wanted(bench, check, QUANTITY_CONTRAST_RATIO, false);
        return true;
    }
    return bench_prepare_light(bench, error) &&
           glass_measure(bench, check, measure_contrast, error);
}
