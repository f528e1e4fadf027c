#include "station/checks/bench.h"

#include "station/checks/signals.h"

#include <math.h>

enum { SUPPLY_SETTLE_MS = 20, RELAXED_FACTOR = 3, RELAXED_LEAST_NS = 50, DRIVE_TRIP_UA = 20000 };
#define SUPPLY_TOLERANCE 0.04
#define MOST_STRAY_LIGHT 5.0 /* cd/m² */

G_STATIC_ASSERT((int)BUS_INTERVALS == (int)BUS_TIMES && (int)BUS_ACCESS == (int)TIME_ACCESS);
G_STATIC_ASSERT(QUANTITIES <= 64);

const char *pattern_name(Pattern pattern)
{
    static const char *const names[PATTERNS] = {
        "all off",  "all on",     "checkerboard", "inverse checkerboard", "rows", "columns",
        "scramble", "light grey", "dark grey"};
    return names[pattern];
}

const char *raster_name(Raster raster)
{
    static const char *const names[RASTERS] = {"white", "black", "red",    "green",
                                               "blue",  "grey",  "window", "flash"};
    return names[raster];
}

bool spec_is_video(const Spec *spec)
{
    return g_strcmp0(spec->display.controller, "lvds") == 0;
}

bool bench_can(const Bench *bench, uint32_t capabilities)
{
    return (bench->fixture->identity.capabilities & capabilities) == capabilities;
}

unsigned bench_bus_modes(const Bench *bench, BusMode modes[2])
{
    unsigned count = 0;
    if (bench->spec->bus.has_8080 && bench_can(bench, CAN_BUS_8080))
        modes[count++] = BUS_MODE_8080;
    if (bench->spec->bus.has_6800 && bench_can(bench, CAN_BUS_6800))
        modes[count++] = BUS_MODE_6800;
    return count;
}

bool bench_supports(const Fixture *fixture, const Spec *spec, GError **error)
{
    const Bench bench = {.fixture = (Fixture *)fixture, .spec = spec};
    BusMode modes[2];
    if (!g_strv_contains((const char *const *)fixture->identity.controllers,
                         spec->display.controller))
        return fixture_fault(error, "this fixture has no driver for the controller \"%s\"",
                             spec->display.controller);
    if (spec_is_video(spec) ? !bench_can(&bench, CAN_SEQUENCE)
                            : bench_bus_modes(&bench, modes) == 0)
        return fixture_fault(error, "this fixture lacks the %s that %s needs",
                             spec_is_video(spec) ? "power sequencing" : "bus", spec->part);
    return true;
}

static uint32_t typical_millivolts(const Spec *spec, Quantity quantity, uint32_t otherwise)
{
    Limit limit = limit_or_default(spec, quantity);
    Decimal volts = limit.typ;
    if (volts == DECIMAL_NONE && limit.min != DECIMAL_NONE && limit.max != DECIMAL_NONE)
        volts = limit.min / 2 + limit.max / 2;
    return volts > 0 ? (uint32_t)MIN(volts / (DECIMAL_ONE / 1000), UINT16_MAX) : otherwise;
}

bool bench_begin(Bench *bench, const char *serial, GError **error)
{
    const Spec *spec = bench->spec;
    const FixtureSpec *setup = &spec->fixture;
    uint32_t drive_mv = typical_millivolts(spec, QUANTITY_DRIVE_VOLTAGE,
                                           (setup->drive_from_mv + setup->drive_to_mv) / 2);
    bench->drive_mv = CLAMP(drive_mv, setup->drive_from_mv, setup->drive_to_mv);
    Panel panel = {(uint16_t)spec->display.columns, (uint16_t)spec->display.rows,
                   (uint16_t)typical_millivolts(spec, QUANTITY_LCD_VOLTAGE, 0)};
    return fixture_unit(bench->fixture, serial, spec->display.controller, &panel, &bench->traits,
                        error);
}

/* A supply that is off its value is the station's fault, and would make every reading wrong. */
static bool verify_supply(Bench *bench, Rail rail, uint32_t set_mv, GError **error)
{
    RailReading reading = {0};
    fixture_measure(bench->fixture, rail, &reading);
    if (!fixture_send(bench->fixture, error))
        return false;
    double measured_mv = reading.voltage_uv / 1000.0;
    return fabs(measured_mv - set_mv) <= SUPPLY_TOLERANCE * set_mv ||
           fixture_fault(error, "the fixture's %s supply gives %s V instead of %s V",
                         rail_name(rail),
                         decimal_text(decimal_round(measured_mv / 1000, 2), 2).text,
                         decimal_text(set_mv * (DECIMAL_ONE / 1000), 2).text);
}

static bool switch_on(Bench *bench, Rail rail, const Supply *supply, GError **error)
{
    static const uint32_t needs[RAILS] = {CAN_LOGIC_CURRENT, CAN_BACKLIGHT_CURRENT,
                                          CAN_LCD_VOLTAGE};
    SupplySetting setting = {(uint16_t)supply->voltage_mv, supply->current_ua, supply->trip_ua};
    fixture_supply(bench->fixture, rail, &setting, SUPPLY_SETTLE_MS);
    return supply->current_ua == 0 && bench_can(bench, needs[rail])
               ? verify_supply(bench, rail, supply->voltage_mv, error)
               : fixture_send(bench->fixture, error);
}

/* A little over each minimum, since the fixture's own times are checked against them. */
static uint16_t sequence_ms(const Spec *spec, const char *name)
{
    enum { MARGIN_MS = 5, LONGEST_MS = 2000 };
    const Limit *limit = limits_find(&spec->power_sequence, name);
    int64_t least_ms = limit && limit->min > 0 ? limit->min / DECIMAL_ONE : 0;
    return (uint16_t)MIN(least_ms + MARGIN_MS, LONGEST_MS);
}

static bool run_power_sequence(Bench *bench, GError **error)
{
    const Spec *spec = bench->spec;
    SequenceRequest sequence = {sequence_ms(spec, "t7"), sequence_ms(spec, "t2"),
                                sequence_ms(spec, "t3")};
    fixture_sequence(bench->fixture, &sequence, &bench->sequence);
    return fixture_send(bench->fixture, error);
}

bool bench_power_up(Bench *bench, GError **error)
{
    bench->powered =
        bench->powered || (switch_on(bench, RAIL_LOGIC, &bench->spec->fixture.logic, error) &&
                           (!spec_is_video(bench->spec) || run_power_sequence(bench, error)));
    return bench->powered;
}

bool bench_power_down(Bench *bench, GError **error)
{
    bench->powered = bench->started = bench->lit = false;
    return fixture_power_off(bench->fixture, error);
}

void bench_set_bus(Bench *bench, BusMode mode, Pace pace, uint32_t applied_ps[BUS_TIMES])
{
    uint32_t wanted_ns[BUS_TIMES];
    for (int i = 0; i < BUS_TIMES; i++) {
        uint32_t tightest = bench->spec->bus.interval_ns[i];
        wanted_ns[i] =
            pace == PACE_TIGHTEST ? tightest : MAX(RELAXED_FACTOR * tightest, RELAXED_LEAST_NS);
    }
    fixture_bus(bench->fixture, mode, wanted_ns, applied_ps);
}

void bench_set_drive(Bench *bench, uint32_t drive_mv)
{
    SupplySetting setting = {.voltage_mv = (uint16_t)drive_mv, .trip_ua = DRIVE_TRIP_UA};
    fixture_supply(bench->fixture, RAIL_DRIVE, &setting, 0);
}

bool bench_walk(Bench *bench, Command walk, GError **error)
{
    uint8_t seen[PROTOCOL_WALK_STEPS];
    fixture_walk(bench->fixture, walk, seen);
    if (!fixture_send(bench->fixture, error))
        return false;
    g_autofree char *bad_lines = walk_diagnosis(seen, walk == COMMAND_WALK_PINS);
    if (bad_lines)
        g_set_error_literal(error, FIXTURE_ERROR, FIXTURE_ERROR_BAD_LINE, bad_lines);
    return !bad_lines;
}

bool bench_restart(Bench *bench, BusMode mode, GError **error)
{
    bench->started = false;
    bench->mode = mode;
    if (!bench_power_up(bench, error))
        return false;
    bench_set_bus(bench, mode, PACE_RELAXED, NULL);
    if (!bench_walk(bench, COMMAND_WALK_PINS, error))
        return false;
    Supply drive = {.voltage_mv = bench->drive_mv, .trip_ua = DRIVE_TRIP_UA};
    fixture_start(bench->fixture);
    bench->started = drive.voltage_mv > 0 && bench_can(bench, CAN_DRIVE)
                         ? switch_on(bench, RAIL_DRIVE, &drive, error)
                         : fixture_send(bench->fixture, error);
    return bench->started;
}

bool bench_start(Bench *bench, GError **error)
{
    BusMode modes[2] = {BUS_MODE_8080};
    if (bench->started || spec_is_video(bench->spec))
        return bench_power_up(bench, error);
    bench_bus_modes(bench, modes);
    return bench_restart(bench, modes[0], error);
}

bool bench_show(Bench *bench, Pattern pattern, GError **error)
{
    fixture_pattern(bench->fixture, pattern, 0, NULL);
    fixture_view(bench->fixture, VIEW_FIRST_PLANE);
    return fixture_send(bench->fixture, error);
}

bool bench_backlight_on(Bench *bench, GError **error)
{
    bench->lit =
        bench->lit || (bench_power_up(bench, error) &&
                       switch_on(bench, RAIL_BACKLIGHT, &bench->spec->fixture.backlight, error));
    return bench->lit;
}

/* A live sensor never reads zero: that is how a dark module is told from a broken fixture. */
bool bench_take_dark_offset(Bench *bench, GError **error)
{
    bench->lit = false;
    fixture_supply(bench->fixture, RAIL_BACKLIGHT, &(SupplySetting){0}, 0);
    fixture_light(bench->fixture, SUPPLY_SETTLE_MS, &bench->dark_offset);
    if (!fixture_send(bench->fixture, error))
        return false;
    if (bench->dark_offset <= 0)
        return fixture_fault(error, "the fixture's light sensor gives no signal");
    bench->dark_known = bench->dark_offset <= MOST_STRAY_LIGHT;
    return bench->dark_known ||
           fixture_fault(error, "stray light reaches the sensor; close the lid");
}

bool bench_prepare_light(Bench *bench, GError **error)
{
    return bench_start(bench, error) &&
           (bench->dark_known || !bench_can(bench, CAN_LIGHT) ||
            bench_take_dark_offset(bench, error)) &&
           bench_backlight_on(bench, error);
}

bool bench_can_read(const Bench *bench, Channel channel)
{
    return meters_can_read(bench->meters, channel);
}

bool bench_read(Bench *bench, Channel channel, unsigned settle_ms, double *value, GError **error)
{
    return meters_read(bench->meters, channel, settle_ms, bench->dark_offset, value, error);
}

bool bench_ask(Bench *bench, const Question *question, GError **error)
{
    const Operator *operator= bench->operator;
    if (!fixture_send(bench->fixture, error))
        return false;
    operator->pose(operator->context, question);
    Answer answer;
    while ((answer = operator->await(operator->context, question)) == ANSWER_PENDING &&
           !(operator->stop && g_atomic_int_get(operator->stop)))
        if (bench->powered && !fixture_keep_awake(bench->fixture, error))
            return false;
    return answer == ANSWER_DONE || fixture_fault(error, "stopped by the operator");
}

/* The simulator's video source and probe follow the scene by themselves. */
bool bench_can_stage(const Bench *bench)
{
    return bench->operator->pose || bench->fixture->identity.simulated;
}

bool bench_stage(Bench *bench, Raster raster, unsigned point, GError **error)
{
    static const char *const places[] = {"inner top left",    "inner top right",    "centre",
                                         "inner bottom left", "inner bottom right", "top left",
                                         "top middle",        "top right",          "left middle",
                                         "right middle",      "bottom left",        "bottom middle",
                                         "bottom right"};
    g_autofree char *text =
        point > 0 ? g_strdup_printf("Show the %s raster, with the probe on point %u (%s)",
                                    raster_name(raster), point, places[point - 1])
                  : g_strdup_printf("Show the %s raster", raster_name(raster));
    Question question = {QUESTION_STAGE, raster_name(raster), text, point, bench->spec, NULL};
    if (bench->operator->pose && !bench_ask(bench, &question, error))
        return false;
    fixture_scene(bench->fixture, raster, point);
    return true;
}
