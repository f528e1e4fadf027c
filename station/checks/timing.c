/* Timing: the bus at the datasheet's tightest, the controller's busy times, and how fast the
 * glass switches. */
#include "station/checks/checks.h"

#include "criteria/units.h"
#include "criteria/words.h"
#include "station/checks/glass.h"
#include "station/checks/signals.h"

#define NO_ANSWER UINT32_MAX /* in place of a count of wrong dots */
enum { CENTRE_POINT = 3 };

/* Two different patterns, so that writes which never arrive cannot go unnoticed. */
static bool count_wrong_dots(Bench *bench, uint32_t *wrong, GError **error)
{
    g_autoptr(GError) cause = NULL;
    ReadBack first = {0};
    ReadBack second = {0};
    fixture_pattern(bench->fixture, PATTERN_SCRAMBLE, 0, &first);
    fixture_pattern(bench->fixture, PATTERN_CHECKERBOARD, 0, &second);
    if (fixture_send(bench->fixture, &cause)) {
        *wrong = first.wrong_dots + second.wrong_dots;
    } else if (cause->code == FIXTURE_ERROR_NO_ANSWER) {
        *wrong = NO_ANSWER;
    } else {
        g_propagate_error(error, g_steal_pointer(&cause));
        return false;
    }
    return true;
}

/* "write pulse 125 (80)": what was applied, and what the datasheet allows where that is less. */
static void describe_timing(const Bench *bench, BusMode mode, const uint32_t *applied_ps,
                            GString *text)
{
    list_if(text, true, "%s, ns applied:", mode == BUS_MODE_8080 ? "8080" : "6800");
    for (int i = 0; i < BUS_TIMES; i++) {
        uint32_t tightest_ns = bench->spec->bus.interval_ns[i];
        g_autofree char *name = g_strdelimit(g_strdup(bus_interval_name((BusInterval)i)), "_", ' ');
        if (tightest_ns == 0)
            continue;
        /* Polling between bytes makes a cycle longer, so that is only its least. */
        g_string_append_printf(text, " %s %s%s", name, i >= TIME_WRITE_CYCLE ? "≥ " : "",
                               decimal_text(applied_ps[i] * (DECIMAL_ONE / 1000), 0).text);
        if (applied_ps[i] != tightest_ns * 1000)
            g_string_append_printf(text, " (sheet %u)", tightest_ns);
        g_string_append_c(text, ',');
    }
    g_string_truncate(text, text->len - 1);
}

/* A bad cell is wrong at any pace. Only what the pace adds is the timing's fault. */
static bool try_tightest(Bench *bench, BusMode mode, GString *applied, uint32_t *added,
                         GError **error)
{
    uint32_t applied_ps[BUS_TIMES] = {0};
    uint32_t tight = 0;
    uint32_t relaxed = 0;
    bench_set_bus(bench, mode, PACE_TIGHTEST, applied_ps);
    if (!count_wrong_dots(bench, &tight, error))
        return false;
    describe_timing(bench, mode, applied_ps, applied);
    if (tight == 0) {
        bench_set_bus(bench, mode, PACE_RELAXED, NULL);
        return true;
    }
    if (!bench_restart(bench, mode, error) || !count_wrong_dots(bench, &relaxed, error))
        return false;
    if (tight > relaxed)
        *added = MAX(*added, tight == NO_ANSWER ? NO_ANSWER : tight - relaxed);
    return true;
}

static bool check_bus(Bench *bench, Check *check, GError **error)
{
    BusMode modes[2];
    uint32_t added = 0;
    g_autoptr(GString) applied = g_string_new(NULL);
    if (!record_wanted(bench, check, QUANTITY_BUS_TIMING, true))
        return true;
    for (unsigned i = 0, count = bench_bus_modes(bench, modes); i < count; i++)
        if ((i > 0 && !bench_restart(bench, modes[i], error)) ||
            !try_tightest(bench, modes[i], applied, &added, error))
            return false;
    if (added == NO_ANSWER)
        record_state(bench, check, QUANTITY_BUS_TIMING, false, "no answer at %s", applied->str);
    else if (added > 0)
        record_state(bench, check, QUANTITY_BUS_TIMING, false, "%u dots wrong at %s", added,
                     applied->str);
    else
        record_state(bench, check, QUANTITY_BUS_TIMING, true, "%s", applied->str);
    return true;
}

/* Polled as fast as the unit allows, since a poll is the resolution. */
static bool check_busy_times(Bench *bench, Check *check, GError **error)
{
    uint32_t command_ns = 0;
    uint32_t clear_ns = 0;
    if (!spec_limit(bench->spec, QUANTITY_COMMAND_TIME) &&
        !spec_limit(bench->spec, QUANTITY_CLEAR_TIME))
        return true;
    const Measurement *bus = check_find(check, quantity_info(QUANTITY_BUS_TIMING)->name);
    Pace pace = bus && bus->result == RESULT_PASS ? PACE_TIGHTEST : PACE_RELAXED;
    bench_set_bus(bench, bench->mode, pace, NULL);
    fixture_busy_time(bench->fixture, false, &command_ns);
    fixture_busy_time(bench->fixture, true, &clear_ns);
    bench_set_bus(bench, bench->mode, PACE_RELAXED, NULL);
    if (!fixture_send(bench->fixture, error))
        return false;
    record_value(bench, check, QUANTITY_COMMAND_TIME, command_ns / 1e3);
    record_value(bench, check, QUANTITY_CLEAR_TIME, clear_ns / 1e6);
    return true;
}

/* The fixture makes these times, so one out of range is the station's fault. */
static bool check_power_sequence(Bench *bench, Check *check, GError **error)
{
    static const char *const names[SEQUENCE_TIMES] = {"t1", "t2", "t3", "t6", "t7"};
    g_autoptr(GString) kept = g_string_new("applied:");
    for (int i = 0; i < SEQUENCE_TIMES; i++) {
        const Limit *limit = limits_find(&bench->spec->power_sequence, names[i]);
        uint32_t time_us = bench->sequence.time_us[i];
        Number time = {decimal_round(time_us / 1000.0, 1), 0};
        if (!limit || !unit_convert(&time, "ms", limit->unit, NULL))
            continue;
        bool resolved = time_us != PROTOCOL_NOT_MEASURED;
        g_string_append_printf(kept, " %s %s,", limit->title,
                               resolved ? amount_text(time.value, 0, limit->unit).text
                                        : "not resolved");
        if (resolved &&
            (time.value < limit->min || (limit->max != DECIMAL_NONE && time.value > limit->max)))
            return fixture_fault(error, "the fixture's power sequence is out of range: %s is %s",
                                 limit->title, amount_text(time.value, 0, limit->unit).text);
    }
    record_state(bench, check, QUANTITY_POWER_SEQUENCE, true, "%.*s", (int)kept->len - 1,
                 kept->str);
    return true;
}

/* The source flashes, and the fixture catches an edge each way at half of white. */
static bool trace_edges(Bench *bench, LightTrace *rise, LightTrace *fall, GError **error)
{
    Fixture *fixture = bench->fixture;
    bool rise_brightens = bench->spec->display.on_is_bright;
    double white = 0;
    if (!bench_stage(bench, RASTER_WHITE, CENTRE_POINT, error))
        return false;
    fixture_light(fixture, glass_settle_ms(bench), &white);
    if (!fixture_send(fixture, error) || !bench_stage(bench, RASTER_FLASH, CENTRE_POINT, error))
        return false;
    double half = (white + bench->dark_offset) / 2;
    fixture_light_edge(fixture, rise_brightens, half, glass_interval_us(bench, WAY_ON), rise);
    fixture_light_edge(fixture, !rise_brightens, half, glass_interval_us(bench, WAY_OFF), fall);
    return fixture_send(fixture, error);
}

static bool can_time_response(const Bench *bench)
{
    if (spec_is_video(bench->spec))
        return bench_can(bench, CAN_RESPONSE) && bench_can_stage(bench);
    return bench_can(bench, CAN_RESPONSE | (bench->spec->fixture.drive_to_mv > 0 ? CAN_DRIVE : 0));
}

static bool measure_response(Bench *bench, Check *check, GError **error)
{
    LightTrace rise;
    LightTrace fall;
    if (!(spec_is_video(bench->spec) ? trace_edges : glass_trace)(bench, &rise, &fall, error))
        return false;

    double rise_ms = 0;
    double fall_ms = 0;
    if (!transition_time_ms(&rise, bench->dark_offset, &rise_ms) ||
        !transition_time_ms(&fall, bench->dark_offset, &fall_ms)) {
        bench->blocked = bench->hurries || bench_failed(bench, QUANTITY_CONTRAST_RATIO);
        return bench->blocked ||
               fixture_fault(error, "the light did not change as the glass was switched; "
                                    "check the light sensor and any video source");
    }
    record_value(bench, check, QUANTITY_RISE_TIME, rise_ms);
    record_value(bench, check, QUANTITY_FALL_TIME, fall_ms);
    if (spec_limit(bench->spec, QUANTITY_RESPONSE_TIME))
        record_value(bench, check, QUANTITY_RESPONSE_TIME, rise_ms + fall_ms);
    return true;
}

static bool check_response(Bench *bench, Check *check, GError **error)
{
    bool possible = can_time_response(bench);
    bool rise_wanted = record_wanted(bench, check, QUANTITY_RISE_TIME, possible);
    bool fall_wanted = record_wanted(bench, check, QUANTITY_FALL_TIME, possible);
    if (!rise_wanted && !fall_wanted)
        return true;
    return bench_prepare_light(bench, error) &&
           (spec_is_video(bench->spec) ? measure_response(bench, check, error)
                                       : glass_measure(bench, check, measure_response, error));
}

bool check_timing(Bench *bench, Check *check, GError **error)
{
    if (!bench_start(bench, error) ||
        !(spec_is_video(bench->spec)
              ? check_power_sequence(bench, check, error)
              : check_bus(bench, check, error) && check_busy_times(bench, check, error)))
        return false;
    bench->blocked = bench_is_dark(bench);
    return bench->blocked || check_response(bench, check, error);
}
