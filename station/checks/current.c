/* Current: what the logic and the backlight draw. */
#include "station/checks/checks.h"

#define LEAST_LOGIC_MA 0.03
#define LEAST_BACKLIGHT_MA 0.5
enum { CURRENT_SETTLE_MS = 20 };

typedef struct {
    bool showing; /* the picture at which the current is specified */
    bool answers;
    double logic_ma;
    double backlight_ma;
} Draw;

/* A controller that does not start is the function check's to report. */
static bool show_load_picture(Bench *bench, Draw *draw, GError **error)
{
    if (spec_is_video(bench->spec)) {
        draw->showing = bench_can_stage(bench);
        return bench_power_up(bench, error) &&
               (!draw->showing || bench_stage(bench, RASTER_BLACK, 0, error));
    }
    g_autoptr(GError) cause = NULL;
    draw->showing = true;
    draw->answers = bench_start(bench, &cause) && bench_show(bench, PATTERN_CHECKERBOARD, &cause);
    if (!cause || g_error_matches(cause, FIXTURE_ERROR, FIXTURE_ERROR_NO_ANSWER) ||
        g_error_matches(cause, FIXTURE_ERROR, FIXTURE_ERROR_BAD_LINE))
        return true;
    g_propagate_error(error, g_steal_pointer(&cause));
    return false;
}

static bool read_draw(Bench *bench, Draw *draw, GError **error)
{
    bool logic = bench_can_read(bench, CHANNEL_LOGIC_CURRENT);
    bool backlight = bench_can_read(bench, CHANNEL_BACKLIGHT_CURRENT);
    if (!show_load_picture(bench, draw, error) || !bench_backlight_on(bench, error) ||
        (logic &&
         !bench_read(bench, CHANNEL_LOGIC_CURRENT, CURRENT_SETTLE_MS, &draw->logic_ma, error)) ||
        (backlight && !bench_read(bench, CHANNEL_BACKLIGHT_CURRENT, 0, &draw->backlight_ma, error)))
        return false;
    if (logic && !draw->answers && draw->logic_ma < LEAST_LOGIC_MA &&
        draw->backlight_ma < LEAST_BACKLIGHT_MA)
        return fixture_fault(error,
                             "nothing draws any current: seat the unit and test it again; if it "
                             "is seated and dead, record the finding no_display");
    return true;
}

static void record_logic(Bench *bench, Check *check, const Draw *draw)
{
    bool possible = draw->showing && bench_can_read(bench, CHANNEL_LOGIC_CURRENT);
    double volts = bench->spec->fixture.logic.voltage_mv / 1000.0;
    if (record_wanted(bench, check, QUANTITY_LOGIC_CURRENT, possible))
        record_value(bench, check, QUANTITY_LOGIC_CURRENT, draw->logic_ma);
    if (spec_limit(bench->spec, QUANTITY_LOGIC_POWER) && possible)
        record_value(bench, check, QUANTITY_LOGIC_POWER, volts * draw->logic_ma / 1000);
    if (spec_is_video(bench->spec) &&
        record_wanted(bench, check, QUANTITY_INRUSH_CURRENT,
                      bench->sequence.inrush_ua != PROTOCOL_NOT_MEASURED))
        record_value(bench, check, QUANTITY_INRUSH_CURRENT, bench->sequence.inrush_ua / 1000.0);
}

/* A supply sets either the current or the voltage; the other one tells of the backlight. */
static bool record_backlight(Bench *bench, Check *check, const Draw *draw, GError **error)
{
    const Supply *supply = &bench->spec->fixture.backlight;
    bool has_current = bench_can_read(bench, CHANNEL_BACKLIGHT_CURRENT);
    bool conducts = draw->backlight_ma >= LEAST_BACKLIGHT_MA;
    if (has_current && !conducts) {
        /* Some backlights are switched by the controller, so a silent one leaves it open. */
        if (draw->answers || spec_is_video(bench->spec))
            record_state(bench, check, QUANTITY_BACKLIGHT_CIRCUIT, false,
                         "open: it draws no current");
        bench->blocked = true;
        return true;
    }
    if (has_current)
        record_state(bench, check, QUANTITY_BACKLIGHT_CIRCUIT, true, "conducts");

    double volts = supply->voltage_mv / 1000.0;
    if (supply->current_ua == 0 &&
        record_wanted(bench, check, QUANTITY_BACKLIGHT_CURRENT, has_current))
        record_value(bench, check, QUANTITY_BACKLIGHT_CURRENT, draw->backlight_ma);
    if (supply->current_ua > 0 && record_wanted(bench, check, QUANTITY_BACKLIGHT_VOLTAGE,
                                                bench_can_read(bench, CHANNEL_BACKLIGHT_VOLTAGE))) {
        if (!bench_read(bench, CHANNEL_BACKLIGHT_VOLTAGE, 0, &volts, error))
            return false;
        record_value(bench, check, QUANTITY_BACKLIGHT_VOLTAGE, volts);
    }
    if (spec_limit(bench->spec, QUANTITY_BACKLIGHT_POWER) && has_current)
        record_value(bench, check, QUANTITY_BACKLIGHT_POWER, volts * draw->backlight_ma / 1000);
    return true;
}

bool check_current(Bench *bench, Check *check, GError **error)
{
    Draw draw = {0};
    if (!read_draw(bench, &draw, error))
        return false;
    record_state(bench, check, QUANTITY_SHORT_CIRCUIT, true, "none");
    record_logic(bench, check, &draw);
    return record_backlight(bench, check, &draw, error);
}
