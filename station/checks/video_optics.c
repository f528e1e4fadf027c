/* Contrast, for panels with outside video: the operator moves the probe from point to point.
 * Points 1 to 5 are the inner five, with 3 at the centre; 6 to 13 lie around the rim. */
#include "station/checks/checks.h"

#include "station/checks/glass.h"
#include "station/checks/signals.h"

#include <math.h>

enum { CENTRE = 3, INNER_POINTS = 5, ALL_POINTS = 13, CROSSTALK_POINT = 7 };

static bool read_at(Bench *bench, Raster raster, unsigned point, double *light, GError **error)
{
    return bench_stage(bench, raster, point, error) &&
           bench_read(bench, CHANNEL_LUMINANCE, glass_settle_ms(bench), light, error);
}

static bool is_excluded(const Bench *bench, Quantity quantity)
{
    return limit_or_default(bench->spec, quantity).excluded;
}

/* What is recorded is the time that the fixture waited with the backlight on. */
static bool warm_up(Bench *bench, Check *check, GError **error)
{
    static const double longest_min = 600;
    Limit limit = limit_or_default(bench->spec, QUANTITY_WARM_UP);
    double minutes = limit.min > 0 && !limit.excluded
                         ? fmin(ceil(10 * decimal_to_double(limit.min)) / 10, longest_min)
                         : 0;
    fixture_wait(bench->fixture, (unsigned)lround(minutes * 60000));
    if (!fixture_send(bench->fixture, error))
        return false;
    record_value(bench, check, QUANTITY_WARM_UP, minutes);
    return true;
}

static double uniformity(const double *light, unsigned count)
{
    double brightest = light[0];
    double dimmest = light[0];
    for (unsigned i = 1; i < count; i++) {
        brightest = fmax(brightest, light[i]);
        dimmest = fmin(dimmest, light[i]);
    }
    return contrast_of(brightest, dimmest);
}

static bool check_white_field(Bench *bench, Check *check, GError **error)
{
    double light[ALL_POINTS];
    double sum = 0;
    unsigned count = is_excluded(bench, QUANTITY_UNIFORMITY_13) ? INNER_POINTS : ALL_POINTS;
    for (unsigned i = 0; i < count; i++) {
        unsigned wait_ms = i == 0 ? glass_settle_ms(bench) : 0; /* then only the probe moves */
        if (!bench_stage(bench, RASTER_WHITE, i + 1, error) ||
            !bench_read(bench, CHANNEL_LUMINANCE, wait_ms, &light[i], error))
            return false;
        sum += i < INNER_POINTS ? light[i] : 0;
    }
    record_value(bench, check, QUANTITY_LUMINANCE, sum / INNER_POINTS);
    record_value(bench, check, QUANTITY_UNIFORMITY_5, uniformity(light, INNER_POINTS));
    record_value(bench, check, QUANTITY_UNIFORMITY_13, uniformity(light, count));
    return true;
}

static bool check_crosstalk(Bench *bench, Check *check, GError **error)
{
    double plain = 0;
    double beside_window = 0;
    if (is_excluded(bench, QUANTITY_CROSSTALK))
        return true;
    if (!read_at(bench, RASTER_GREY, CROSSTALK_POINT, &plain, error) ||
        !read_at(bench, RASTER_WINDOW, CROSSTALK_POINT, &beside_window, error))
        return false;
    record_value(bench, check, QUANTITY_CROSSTALK,
                 100 * fabs(contrast_of(beside_window, plain) - 1));
    return true;
}

static bool check_colours(Bench *bench, Check *check, GError **error)
{
    static const Raster rasters[] = {RASTER_RED, RASTER_GREEN, RASTER_BLUE, RASTER_WHITE};
    double x[4];
    double y[4];
    if (!bench_can_read(bench, CHANNEL_COLOUR))
        return true;
    for (unsigned i = 0; i < G_N_ELEMENTS(rasters); i++) {
        double xy[2];
        if (!bench_stage(bench, rasters[i], CENTRE, error) ||
            !meters_read_colour(bench->meters, glass_settle_ms(bench), xy, error))
            return false;
        x[i] = xy[0];
        y[i] = xy[1];
        record_value(bench, check, (Quantity)(QUANTITY_RED_X + 2 * i), x[i]);
        record_value(bench, check, (Quantity)(QUANTITY_RED_Y + 2 * i), y[i]);
    }
    record_value(bench, check, QUANTITY_NTSC_GAMUT, ntsc_gamut_percent(x, y));
    return true;
}

/* The sheet gives no curve, so half duty need only be clearly between off and full. */
static bool check_pwm(Bench *bench, Check *check, double white, GError **error)
{
    enum { PWM_HZ = 600, PWM_SETTLE_MS = 100 };
    double half = 0;
    if (!record_wanted(bench, check, QUANTITY_DIMMING, bench_can(bench, CAN_PWM)))
        return true;
    fixture_dim(bench->fixture, PWM_HZ, 50);
    if (!bench_read(bench, CHANNEL_LUMINANCE, PWM_SETTLE_MS, &half, error))
        return false;
    fixture_dim(bench->fixture, PWM_HZ, 100);
    bool dims = half > 0.2 * white && half < 0.8 * white;
    if (dims)
        record_state(bench, check, QUANTITY_DIMMING, true, "follows the PWM duty");
    else
        record_state(bench, check, QUANTITY_DIMMING, false, "half duty gives %.0f %% of the light",
                     100 * half / white);
    return true;
}

bool check_video_optics(Bench *bench, Check *check, GError **error)
{
    double white = 0;
    double black = 0;
    if (!bench_can_read(bench, CHANNEL_LUMINANCE) || !bench_can_stage(bench)) {
        record_wanted(bench, check, QUANTITY_CONTRAST_RATIO, false);
        return true;
    }
    /* A first look, so that a dark panel does not cost the warm-up. */
    if (!bench_prepare_light(bench, error) || !read_at(bench, RASTER_WHITE, CENTRE, &white, error))
        return false;
    if (!record_light(bench, check, white))
        return true;
    if (!warm_up(bench, check, error) || !bench_read(bench, CHANNEL_LUMINANCE, 0, &white, error) ||
        !check_pwm(bench, check, white, error) ||
        !read_at(bench, RASTER_BLACK, CENTRE, &black, error))
        return false;
    record_value(bench, check, QUANTITY_CONTRAST_RATIO, contrast_of(white, black));
    return check_colours(bench, check, error) && check_white_field(bench, check, error) &&
           check_crosstalk(bench, check, error);
}
