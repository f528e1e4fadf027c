/* The Mega 2560's firmware in simavr, command by command. */
#include "station/checks/bench.h"
#include "tests/firmware/simavr/mega.h"
#include "tests/support/command.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { ALL_OFF = 0 };

typedef struct {
    Mega *mega;
    Circuit *circuit; /* the thread leaves it alone between two calls of the fixture */
    Meters meters;
    Bench bench;
} Setup;

static GError *error;

#define assert_done(call)                                                                          \
    do {                                                                                           \
        if (!(call))                                                                               \
            fail_msg("%s: %s", #call, error->message);                                             \
    } while (0)

/* Sends one command. */
#define ASK(command, ...)                                                                          \
    (fixture_##command(setup->bench.fixture, __VA_ARGS__),                                         \
     fixture_send(setup->bench.fixture, &error))

static Setup *connect_to(const char *name, MegaOptions options)
{
    static const Operator nobody = {0};
    const Spec *spec = module(name);
    g_clear_error(&error);
    Setup *setup = keep(g_new0(Setup, 1), g_free);
    setup->mega = KEEP(mega_start(spec, options), mega_stop);
    setup->circuit = &setup->mega->circuit;
    assert_done(setup->meters.fixture = fixture_open(setup->mega->path, &error));
    KEEP(setup->meters.fixture, fixture_close);
    Link *link = &setup->meters.fixture->link;
    link->resend_ms = link->patience_ms = 60000; /* a copy would run the thread behind our back */
    for (int i = 0; i < CHANNELS; i++)
        setup->meters.factor[i] = 1;
    setup->bench = (Bench){setup->meters.fixture, &setup->meters, spec, .operator= & nobody };
    assert_done(bench_begin(&setup->bench, "U1", &error));
    return setup;
}

static Setup *connect_plain(const char *name)
{
    return connect_to(name, (MegaOptions){0});
}

static void idle(Setup *setup, double milliseconds)
{
    mega_hold(setup->mega);
    mega_idle(setup->mega, milliseconds);
    mega_release(setup->mega);
}

static double read_channel(Setup *setup, Channel channel)
{
    double value = 0;
    assert_done(bench_read(&setup->bench, channel, 0, &value, &error));
    return value;
}

TEST(it_fits_the_processor_with_room_to_spare)
{
    enum { FLASH_BYTES = 256 * 1024 - 8192, RAM_BYTES = 8192 }; /* less the boot loader */
    Setup *setup = connect_plain("LGM");
    ReadBack back;
    LightTrace trace;
    assert_done(
        bench_prepare_light(&setup->bench, &error) && ASK(pattern, PATTERN_SCRAMBLE, 0, &back) &&
        ASK(light_step, VIEW_BLANK, 120, 0, &trace) && ASK(light_edge, true, 500, 40000, &trace));
    MegaMemory memory = mega_memory(setup->mega);
    printf("# Firmware: %u of %d bytes of flash; %u of %d bytes of RAM, and %u of stack\n",
           memory.flash, FLASH_BYTES, memory.variables, RAM_BYTES, memory.stack);
    assert_in_range(memory.flash, 10000, FLASH_BYTES);
    assert_in_range(memory.variables + memory.stack, 1024, RAM_BYTES / 2);
}

TEST(the_hex_file_holds_the_program_that_is_simulated)
{
    Setup *setup = connect_plain("LGM");
    assert_int_equal(run("avr-objcopy -I ihex -O binary %s flash.bin",
                         build_path("fixtures/firmware/mega2560/lcdqa-mega2560.hex"))
                         ->status,
                     0);
    g_autofree char *flash = NULL;
    size_t length = 0;
    require(g_file_get_contents("flash.bin", &flash, &length, NULL));
    assert_int_equal(length, mega_memory(setup->mega).flash);
    assert_memory_equal(flash, setup->mega->avr->flash, length);
}

TEST(it_says_that_it_is_ready_after_a_reset)
{
    Mega *mega = KEEP(mega_start(module("LGM"), (MegaOptions){0}), mega_stop);
    FrameReader reader = {0};
    uint16_t length = 0;
    for (uint8_t byte = 0; length == 0 && read(mega->terminal->near_fd, &byte, 1) == 1;)
        length = frame_read(&reader, byte);
    assert_int_equal(length, 4);
    assert_memory_equal(reader.body, "\x00\x00\x80\x00", 4);
    assert_near(mega_baud(mega), 115200, 0.025 * 115200);
}

TEST(it_is_known_by_its_circuit_and_claims_no_more_than_that_has)
{
    Setup *setup = connect_to("LGM", (MegaOptions){.number = 0x00C0FFEE, .no_jumper = true});
    const FixtureIdentity *identity = &setup->bench.fixture->identity;
    assert_string_equal(identity->serial, "MEGA-00C0FFEE");
    assert_int_equal(identity->bus_step_ps, 62500);
    assert_int_equal(identity->capabilities,
                     ((1 << CAPABILITIES) - 1) & ~(CAN_INRUSH | CAN_COLOUR));
    assert_false(identity->simulated);
    assert_true(connect_plain("LGM")->bench.fixture->identity.simulated);

    Fixture *bare = connect_to("LGM", (MegaOptions){.absent_chip = 0x50})->bench.fixture;
    assert_int_equal(bare->identity.capabilities, 0);
    assert_false(bench_supports(bare, setup->bench.spec, NULL));
}

static void assert_kept(const Setup *setup, const uint32_t *wanted_ns, const uint32_t *applied_ps,
                        bool bursts)
{
    for (int i = 0; i < BUS_TIMES; i++) {
        uint64_t measured_ps = setup->circuit->probe.shortest[i] * CYCLE_PS;
        bool is_exact = bursts || i < TIME_WRITE_CYCLE;
        if (measured_ps < wanted_ns[i] * UINT64_C(1000) || measured_ps < applied_ps[i] ||
            (is_exact && measured_ps != applied_ps[i]))
            fail_msg("%s: %s is %.1f ns on the pins, %.1f as reported, %u as asked",
                     setup->bench.spec->part, bus_interval_name((BusInterval)i),
                     (double)measured_ps / 1e3, applied_ps[i] / 1e3, wanted_ns[i]);
    }
}

static void set_bus(Setup *setup, BusMode mode, const uint32_t *wanted_ns, uint32_t *applied_ps)
{
    assert_done(ASK(bus, mode, wanted_ns, applied_ps));
    memset(setup->circuit->probe.shortest, 0, sizeof setup->circuit->probe.shortest);
}

/* The datasheets' figures, in the order of BusTime. */
TEST(the_pins_keep_each_datasheets_timing_and_it_is_what_is_reported)
{
    static const struct {
        const char *module;
        BusMode mode;
        bool bursts;
        uint32_t ns[BUS_TIMES];
    } sheets[] = {
        {"LGM", BUS_MODE_8080, false, {100, 10, 80, 80, 80, 40, 150, 0, 0}},
        {"AMG128128", BUS_MODE_8080, true, {5, 5, 70, 70, 30, 0, 60, 130, 170}},
        {"AMG128128", BUS_MODE_6800, true, {5, 5, 70, 70, 30, 0, 60, 130, 170}},
        {"AMG12832", BUS_MODE_6800, false, {10, 20, 140, 140, 40, 20, 100, 1200, 1200}},
        {"AFA", BUS_MODE_8080, true, {0, 10, 160, 160, 120, 80, 50, 320, 320}},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(sheets); i++) {
        Setup *setup = connect_plain(sheets[i].module);
        uint32_t applied_ps[BUS_TIMES];
        ReadBack back;
        for (int time = 0; time < BUS_TIMES; time++) /* a unit that is only just good */
            setup->circuit->module.needs_ps[time] = sheets[i].ns[time] * 1000;
        assert_done(bench_restart(&setup->bench, sheets[i].mode, &error));
        set_bus(setup, sheets[i].mode, sheets[i].ns, applied_ps);
        assert_done(ASK(pattern, PATTERN_SCRAMBLE, 0, &back));
        assert_int_equal(back.wrong_dots, 0);
        assert_kept(setup, sheets[i].ns, applied_ps, sheets[i].bursts);
        assert_true(applied_ps[TIME_WRITE_PULSE] < sheets[i].ns[TIME_WRITE_PULSE] * 1000 + 62500);
        assert_null(circuit_harm(setup->circuit));
    }
}

/* Every routine of the table, and both sides of each step of the counted intervals. */
TEST(any_timing_that_is_asked_for_is_kept_and_reported_to_the_cycle)
{
    Setup *setup = connect_plain("AMG128128");
    assert_done(bench_start(&setup->bench, &error));
    for (uint32_t i = 0; i < 2 * 5 * 5 * 10; i++) {
        uint32_t setup_ns = 62 * (1 + i / 2 % 5);
        uint32_t hold_ns = 62 * (1 + i / 10 % 5);
        uint32_t pulse_ns = i / 50 < 9 ? 62 * (1 + i / 50) : 40000;
        uint32_t wanted_ns[BUS_TIMES] = {setup_ns, 0, pulse_ns, pulse_ns,    7 * i,
                                         hold_ns,  1, 9 * i,    4500 - 9 * i};
        wanted_ns[TIME_DATA_SETUP] = i % 7 == 0 ? i : 0;
        uint32_t applied_ps[BUS_TIMES];
        uint8_t seen[PROTOCOL_WALK_STEPS];
        set_bus(setup, i % 2, wanted_ns, applied_ps);
        assert_done(ASK(walk, COMMAND_WALK_RAM, seen));
        assert_kept(setup, wanted_ns, applied_ps, true);
    }
}

TEST(a_timing_that_it_cannot_make_slow_enough_is_refused)
{
    Setup *setup = connect_plain("LGM");
    uint32_t applied_ps[BUS_TIMES];
    assert_done(bench_power_up(&setup->bench, &error));
    assert_false(
        ASK(bus, BUS_MODE_8080, (uint32_t[BUS_TIMES]){[TIME_WRITE_PULSE] = 65535}, applied_ps));
    assert_error(&error, "faster than it was asked to");
}

/* Standard mode: the clock is low for 4.7 µs and high for 4.0 µs at least. */
TEST(both_i2c_buses_keep_to_standard_mode)
{
    Setup *setup = connect_plain("AFE");
    uint8_t edid[PROTOCOL_EDID_BYTES];
    assert_done(bench_power_up(&setup->bench, &error) && ASK(edid, edid));
    assert_memory_equal(edid, "\x00\xFF\xFF\xFF\xFF\xFF\xFF\x00\x06\xAF\x3C\x30", 12);
    for (int i = 0; i < 2; i++) {
        const I2cWire *wire = &setup->circuit->wires[i];
        assert_true(wire->shortest_low * CYCLE_PS >= 4700 * NANOSECOND);
        assert_true(wire->shortest_high * CYCLE_PS >= 4000 * NANOSECOND);
        assert_true((wire->shortest_low + wire->shortest_high) * CYCLE_PS >= 10 * MICROSECOND);
    }
}

TEST(a_shorted_ddc_line_is_the_panels_fault_and_leaves_the_monitors_working)
{
    Setup *setup = connect_plain("AFE");
    uint8_t edid[PROTOCOL_EDID_BYTES];
    setup->circuit->ddc_shorted = true;
    assert_done(bench_power_up(&setup->bench, &error));
    assert_false(ASK(edid, edid));
    assert_true(g_error_matches(error, FIXTURE_ERROR, FIXTURE_ERROR_NO_ANSWER));
    g_clear_error(&error);
    assert_true(read_channel(setup, CHANNEL_LOGIC_CURRENT) > 100);
}

TEST(the_power_sequence_reports_its_own_waits_and_no_edge_or_inrush)
{
    Setup *setup = connect_plain("AFE");
    SequenceReading reading = {0};
    assert_done(bench_power_up(&setup->bench, &error) &&
                ASK(sequence, &(SequenceRequest){160, 30, 210}, &reading));
    double to_video_us = (double)(setup->circuit->switched_at - setup->circuit->logic_on_at) / 16;
    assert_near(to_video_us, 30000, 500);
    assert_near(reading.time_us[SEQUENCE_TO_VIDEO], to_video_us, 100);
    assert_in_range(reading.time_us[SEQUENCE_OFF], 160000, 162000);
    assert_in_range(reading.time_us[SEQUENCE_TO_BACKLIGHT], 210000, 212000);
    assert_int_equal(reading.time_us[SEQUENCE_RISE], PROTOCOL_NOT_MEASURED);
    assert_int_equal(reading.time_us[SEQUENCE_FALL], PROTOCOL_NOT_MEASURED);
    assert_int_equal(reading.inrush_ua, PROTOCOL_NOT_MEASURED);
}

/* To the resolutions that the build guide states. */
TEST(currents_and_voltages_are_those_of_the_module)
{
    Setup *setup = connect_plain("AMG128128");
    double *trait = setup->circuit->module.unit.trait;
    trait[TRAIT_LOGIC_CURRENT] = 0.437;
    trait[TRAIT_BACKLIGHT_VOLTAGE] = 3.123;
    trait[TRAIT_LCD_VOLTAGE] = 12;
    assert_done(bench_start(&setup->bench, &error) && bench_backlight_on(&setup->bench, &error));
    assert_near(read_channel(setup, CHANNEL_LOGIC_CURRENT), 0.437, 0.007);
    assert_near(read_channel(setup, CHANNEL_BACKLIGHT_CURRENT), 45, 0.025);
    assert_near(read_channel(setup, CHANNEL_BACKLIGHT_VOLTAGE), 3.123, 0.002);
    assert_near(read_channel(setup, CHANNEL_LCD_VOLTAGE), 12.005, 0.003);

    setup = connect_plain("AFE");
    setup->circuit->module.unit.trait[TRAIT_LOGIC_CURRENT] = 790;
    assert_done(bench_power_up(&setup->bench, &error) && ASK(scene, RASTER_BLACK, 0));
    assert_near(read_channel(setup, CHANNEL_LOGIC_CURRENT), 790, 0.025);
}

TEST(light_is_read_over_four_decades_and_too_much_is_no_reading)
{
    Setup *setup = connect_plain("AFA");
    Module *unit = &setup->circuit->module;
    assert_done(bench_prepare_light(&setup->bench, &error) &&
                ASK(pattern, PATTERN_ALL_ON, 0, NULL));
    idle(setup, 200);
    static const double levels[] = {0.1, 950, 0.9, 3.4, 3.7, 14, 16, 60, 64, 240, 256, 0.4};
    for (size_t i = 0; i < G_N_ELEMENTS(levels); i++) {
        unit->unit.trait[TRAIT_LUMINANCE] = levels[i];
        assert_near(read_channel(setup, CHANNEL_LUMINANCE), levels[i], 0.004 * levels[i] + 0.004);
    }
    double light = 0;
    unit->unit.trait[TRAIT_LUMINANCE] = 1100;
    assert_false(ASK(light, 0, &light));
    assert_error(&error, "out of range");
}

TEST(over_current_cuts_everything_within_4_ms_with_no_word_from_the_host)
{
    static const struct {
        const char *module;
        Trait trait;
        double trip_ma;
        const char *said;
    } trips[] = {{"LGM", TRAIT_LOGIC_CURRENT, 150, "over-current on the logic supply"},
                 {"LGM", TRAIT_BACKLIGHT_CURRENT, 300, "over-current on the backlight supply"},
                 {"AFE", TRAIT_LOGIC_CURRENT, 800, "over-current on the logic supply"}};
    for (size_t i = 0; i < G_N_ELEMENTS(trips); i++) {
        Setup *setup = connect_plain(trips[i].module);
        double *current_ma = &setup->circuit->module.unit.trait[trips[i].trait];
        assert_done(bench_start(&setup->bench, &error) &&
                    bench_backlight_on(&setup->bench, &error) && ASK(scene, RASTER_BLACK, 0));
        *current_ma = trips[i].trip_ma - 0.1;
        idle(setup, 50);
        assert_int_not_equal(setup->circuit->switches, ALL_OFF);
        *current_ma = trips[i].trip_ma + 0.1;
        idle(setup, 4);
        assert_int_equal(setup->circuit->switches, ALL_OFF);
        assert_false(fixture_keep_awake(setup->bench.fixture, &error));
        assert_error(&error, trips[i].said);
        assert_null(circuit_harm(setup->circuit));

        *current_ma = 20;
        assert_done(bench_power_down(&setup->bench, &error) && bench_start(&setup->bench, &error));
    }
}

TEST(inrush_is_let_through_but_a_short_is_cut_within_12_ms)
{
    Setup *setup = connect_plain("AFE");
    setup->circuit->inrush_ma = 2000; /* the most that its datasheet allows */
    assert_done(bench_power_up(&setup->bench, &error) && bench_power_down(&setup->bench, &error));

    setup->circuit->module.unit.faults |= 1U << FAULT_SHORT;
    uint64_t asked_at = setup->mega->avr->cycle;
    assert_false(bench_power_up(&setup->bench, &error));
    assert_error(&error, "over-current on the logic supply");
    assert_true(setup->circuit->logic_on_at > asked_at);
    assert_in_range((setup->circuit->switched_at - setup->circuit->logic_on_at) / 16, 5000, 12000);
}

TEST(five_seconds_of_silence_cut_the_power_in_a_safe_order)
{
    Setup *setup = connect_plain("AMG128128");
    assert_done(bench_start(&setup->bench, &error) && bench_backlight_on(&setup->bench, &error));
    idle(setup, 4990);
    assert_done(fixture_keep_awake(setup->bench.fixture, &error));
    idle(setup, 4990);
    assert_int_not_equal(setup->circuit->switches, ALL_OFF);
    idle(setup, 20);
    assert_int_equal(setup->circuit->switches, ALL_OFF);
    assert_null(circuit_harm(setup->circuit));
    assert_false(fixture_keep_awake(setup->bench.fixture, &error));
    assert_error(&error, "heard nothing for too long");
}

TEST(no_light_is_read_with_the_lid_open)
{
    Setup *setup = connect_plain("LGM");
    double light = 0;
    assert_done(bench_prepare_light(&setup->bench, &error));
    setup->circuit->lid_open = true;
    assert_false(ASK(light, 0, &light));
    assert_error(&error, "lid open");
    setup->circuit->lid_open = false;
    assert_done(ASK(light, 0, &light));
}

TEST(nothing_is_powered_that_cannot_be_set_or_guarded)
{
    static const uint8_t chips[] = {0x40, 0x41, 0x44, 0x45, 0x60};
    for (size_t i = 0; i < G_N_ELEMENTS(chips); i++) {
        Setup *setup = connect_to("LGM", (MegaOptions){.absent_chip = chips[i]});
        assert_false(bench_power_up(&setup->bench, &error));
        assert_error(&error, "silent");
        assert_int_equal(setup->circuit->switched_at, 0);
    }
    static const SupplySetting beyond[] = {
        {5600, 0, 100000}, {2600, 0, 100000}, {3300, 0, 900000}, {3300, 1000, 100000}};
    Setup *setup = connect_plain("LGM");
    for (size_t i = 0; i < G_N_ELEMENTS(beyond); i++) {
        assert_false(ASK(supply, RAIL_LOGIC, &beyond[i], 0));
        assert_error(&error, "cannot do what this module's file asks for");
    }
    assert_int_equal(setup->circuit->switched_at, 0);
}

RUN_CASES(CASE(it_fits_the_processor_with_room_to_spare),
          CASE(the_hex_file_holds_the_program_that_is_simulated),
          CASE(it_says_that_it_is_ready_after_a_reset),
          CASE(it_is_known_by_its_circuit_and_claims_no_more_than_that_has),
          CASE(the_pins_keep_each_datasheets_timing_and_it_is_what_is_reported),
          CASE(any_timing_that_is_asked_for_is_kept_and_reported_to_the_cycle),
          CASE(a_timing_that_it_cannot_make_slow_enough_is_refused),
          CASE(both_i2c_buses_keep_to_standard_mode),
          CASE(a_shorted_ddc_line_is_the_panels_fault_and_leaves_the_monitors_working),
          CASE(the_power_sequence_reports_its_own_waits_and_no_edge_or_inrush),
          CASE(currents_and_voltages_are_those_of_the_module),
          CASE(light_is_read_over_four_decades_and_too_much_is_no_reading),
          CASE(over_current_cuts_everything_within_4_ms_with_no_word_from_the_host),
          CASE(inrush_is_let_through_but_a_short_is_cut_within_12_ms),
          CASE(five_seconds_of_silence_cut_the_power_in_a_safe_order),
          CASE(no_light_is_read_with_the_lid_open),
          CASE(nothing_is_powered_that_cannot_be_set_or_guarded))
