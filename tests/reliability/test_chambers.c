/* The chamber drivers and the simulated chamber, each against known frames, and then together.
 * The refusals are the test frames of Watlow's communications guide. */
#include "fixtures/instruments/chamber.h"
#include "fixtures/sim/chamber/front.h"
#include "fixtures/sim/terminal.h"
#include "station/site.h"
#include "tests/support/command.h"

#include <math.h>
#include <signal.h>
#include <string.h>

#define F4_READ "01 03 00 64 00 01 C5 D5"
#define F4_READS_23_5 "01 03 02 00 EB F8 0B"
#define F4_SET_MINUS_20 "01 06 01 2C FF 38 09 DD"
#define F4T_SET_85 "01 10 0A DE 00 02 04 00 00 42 AA B1 00"

static void append_hex(GString *hex, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        g_string_append_printf(hex, "%s%02X", hex->len > 0 ? " " : "", bytes[i]);
}

static void free_string(void *string)
{
    g_string_free(string, TRUE);
}

/* A byte at a time, as a slow line delivers them. */
static const char *reply_to(ChamberFront *front, const char *frame)
{
    GByteArray *heard = KEEP(g_byte_array_new(), g_byte_array_unref);
    GByteArray *said = KEEP(g_byte_array_new(), g_byte_array_unref);
    GString *hex = keep(g_string_new(NULL), free_string);
    for (char *next = (char *)frame; *next;) {
        g_byte_array_append(heard, &(uint8_t){(uint8_t)strtoul(next, &next, 16)}, 1);
        watlow_answer(front, heard, said);
    }
    append_hex(hex, said->data, said->len);
    return hex->str;
}

TEST(the_simulated_watlows_answer_known_frames)
{
    Climate climate = climate_new();
    ChamberFront f4 = {&climate, .places = 1};
    climate.air_c = 23.5;
    assert_string_equal(reply_to(&f4, F4_READ), F4_READS_23_5);
    assert_string_equal(reply_to(&f4, F4_SET_MINUS_20), F4_SET_MINUS_20);
    assert_near(climate.set_c, -20, 0);
    assert_string_equal(reply_to(&f4, "01 02 00 01 00 02 A8 0B"), "01 82 01 81 60");
    assert_string_equal(reply_to(&f4, "01 06 00 2D 00 01 D8 03"), "01 86 02 C3 A1");
    assert_string_equal(reply_to(&f4, "01 06 00 2D 00 01 D8 C3"), "");
    /* The guide's value out of range, 12000, in the set point. */
    assert_string_equal(reply_to(&f4, "01 06 01 2C 2E E0 55 D7"), "01 86 03 02 61");
    assert_contains(reply_to(&(ChamberFront){&climate, .is_f4t = true}, F4T_SET_85),
                    "01 10 0A DE 00 02");
    assert_near(climate.set_c, 85, 0);
}

/* A model on a thread of the test, which keeps all that it hears. */
typedef struct {
    Climate climate;
    ChamberFront front;
    void (*answer)(ChamberFront *front, GByteArray *heard, GByteArray *said);
    Terminal *terminal;
    GString *hex;
    GString *text;
    GThread *thread;
    int stop;
} Far;

static void *serve(void *data)
{
    Far *far = data;
    g_autoptr(GByteArray) heard = g_byte_array_new();
    while (!g_atomic_int_get(&far->stop)) {
        uint8_t bytes[64];
        size_t count = terminal_exchange(far->terminal, bytes, sizeof bytes, 10);
        append_hex(far->hex, bytes, count);
        g_string_append_len(far->text, (const char *)bytes, (gssize)count);
        far->answer(&far->front, g_byte_array_append(heard, bytes, (unsigned)count),
                    far->terminal->output);
    }
    return NULL;
}

static void hang_up(void *data)
{
    Far *far = data;
    g_atomic_int_set(&far->stop, 1);
    if (far->thread)
        g_thread_join(g_steal_pointer(&far->thread));
}

static Chamber *open_at(const ChamberDriver *driver, const char *port, unsigned timeout_ms)
{
    ChamberSetup setup = chamber_defaults(driver);
    setup.port = port;
    setup.timeout_ms = timeout_ms;
    setup.has_humidity = true;
    setup.run_event = SIM_RUN_EVENT;
    setup.humidity_event = SIM_HUMIDITY_EVENT;
    setup.alarm_register = SIM_ALARM_REGISTER;
    Chamber *chamber = chamber_open(&setup, NULL);
    require(chamber != NULL);
    return KEEP(chamber, chamber_close);
}

static Chamber *connect_to(Far **made, const ChamberDriver *driver, bool fahrenheit,
                           unsigned places)
{
    Far *far = *made = keep(g_new0(Far, 1), g_free);
    far->climate = climate_new();
    far->front =
        (ChamberFront){&far->climate, driver == &watlow_f4t_driver, false, fahrenheit, places, 0};
    far->answer = driver == &espec_driver ? espec_answer : watlow_answer;
    far->terminal = KEEP(terminal_open(NULL), terminal_close);
    far->hex = keep(g_string_new(NULL), free_string);
    far->text = keep(g_string_new(NULL), free_string);
    far->thread = g_thread_new("chamber", serve, far);
    keep(far, hang_up);
    return open_at(driver, far->terminal->path, 60000);
}

TEST(the_f4_driver_sends_known_frames_and_asks_for_units_first)
{
    Far *far = NULL;
    ChamberReading reading = {0};
    Chamber *chamber = connect_to(&far, &watlow_f4_driver, false, 1);
    assert_true(chamber_set(chamber, -20, NAN, NULL) && chamber_read(chamber, &reading, NULL));
    hang_up(far);
    const char *write = strstr(far->hex->str, F4_SET_MINUS_20);
    require(write != NULL);
    const char *before = text("%.*s", (int)(write - far->hex->str), far->hex->str);
    assert_contains(before, "01 03 03 85 00 01"); /* register 901 */
    assert_contains(before, "01 03 02 5E 00 01"); /* register 606 */
    assert_contains(write, F4_READ);
}

TEST(the_f4t_driver_sends_its_float_low_word_first)
{
    Far *far = NULL;
    assert_true(chamber_set(connect_to(&far, &watlow_f4t_driver, false, 1), 85, NAN, NULL));
    hang_up(far);
    assert_true(g_str_has_prefix(far->hex->str, "01 03 37 00 00 01")); /* register 14080 */
    assert_contains(far->hex->str, F4T_SET_85);
}

TEST(the_espec_driver_speaks_its_lines)
{
    Far *far = NULL;
    Chamber *chamber = connect_to(&far, &espec_driver, false, 1);
    assert_true(chamber_set(chamber, 40, 90, NULL));
    chamber->setup.address = 3;
    assert_true(chamber_set(chamber, -30, NAN, NULL));
    hang_up(far);
    assert_string_equal(far->text->str,
                        "TEMP, S40.0\r\nTEMP?\r\nHUMI, S90.0\r\nMODE,CONSTANT\r\n"
                        "3,TEMP, S-30.0\r\n3,TEMP?\r\n3,HUMI,SOFF\r\n3,MODE,CONSTANT\r\n");
}

TEST(espec_monitor_lines)
{
    ChamberReading reading = {0};
    assert_true(espec_parse_monitor("-20.5, 45, CONSTANT, 2", &reading, NULL));
    assert_true(reading.temperature_c == -20.5 && reading.humidity_rh == 45 && reading.alarm);
    assert_true(espec_parse_monitor("23.0,,STANDBY,0", &reading, NULL));
    assert_true(isnan(reading.humidity_rh) && !reading.alarm);
    assert_true(espec_parse_monitor("23.0,RUN,0", &reading, NULL));
    static const char *const wrong[] = {"", "OK", "23.0,40.0,150.0,-70.0", "nan,45,RUN,0",
                                        "23,45,RUN,"};
    for (size_t i = 0; i < G_N_ELEMENTS(wrong); i++)
        assert_false(espec_parse_monitor(wrong[i], &reading, NULL));
}

TEST(every_controller_reaches_the_same_celsius)
{
    static const struct {
        const ChamberDriver *driver;
        bool fahrenheit;
        unsigned places;
    } kinds[] = {{&watlow_f4_driver, false, 0}, {&watlow_f4_driver, false, 2},
                 {&watlow_f4_driver, true, 1},  {&watlow_f4t_driver, false, 0},
                 {&watlow_f4t_driver, true, 0}, {&espec_driver, false, 0}};
    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++) {
        Far *far = NULL;
        ChamberReading reading = {0};
        GError *error = NULL;
        Chamber *chamber = connect_to(&far, kinds[i].driver, kinds[i].fahrenheit, kinds[i].places);
        far->climate.air_c = -25;
        far->climate.incidents = 1U << INCIDENT_ALARM;
        assert_true(chamber_set(chamber, -30, 50, NULL) && chamber_read(chamber, &reading, NULL));
        assert_false(chamber_set(chamber, 160, 50, &error));
        assert_error(&error,
                     kinds[i].driver == &espec_driver ? "DATA OUT OF RANGE" : "Illegal data value");
        hang_up(far);
        assert_near(far->climate.set_c, -30, 0.001);
        assert_near(far->climate.set_rh, 50, 0);
        assert_near(reading.temperature_c, -25, 0.001);
        assert_near(reading.humidity_rh, 45, 0);
        assert_true(far->climate.running && reading.alarm);
    }
}

TEST(silence_noise_and_a_broken_sensor_are_faults)
{
    for (size_t i = 0; chamber_drivers[i]; i++) {
        Far *far = NULL;
        ChamberReading reading = {0};
        GError *error = NULL;
        Chamber *chamber = connect_to(&far, chamber_drivers[i], false, 1);
        far->climate.air_c = 999;
        assert_false(chamber_read(chamber, &reading, &error));
        assert_error(&error, "impossible temperature");
        far->climate.incidents = 1U << INCIDENT_LINK_NOISE;
        assert_false(chamber_read(chamber, &reading, &error));
        assert_error(&error, chamber_drivers[i] == &espec_driver ? "noise" : "CRC");

        Terminal *dumb = KEEP(terminal_open(NULL), terminal_close);
        assert_false(chamber_read(open_at(chamber_drivers[i], dumb->path, 20), &reading, &error));
        assert_error(&error, chamber_drivers[i] == &espec_driver ? "does not answer" : "timed out");
    }
}

TEST(modbus_tcp_works_and_its_loss_is_a_fault)
{
    ChamberReading reading = {0};
    Child *simulator = start("lcdqa-sim chamber watlow-f4t --tcp --fahrenheit --state air");
    Chamber *chamber = open_at(&watlow_f4t_driver, await_line(simulator), 60000);
    assert_true(chamber_read(chamber, &reading, NULL) && chamber_set(chamber, -20, NAN, NULL));
    assert_near(reading.temperature_c, 23, 0.01);
    assert_int_equal(finish(simulator, SIGTERM), 0);
    assert_false(chamber_read(chamber, &reading, NULL));
    const Climate *climate = KEEP(climate_map("air", NULL), climate_unmap);
    assert_near(climate->set_c, -20, 0.001);
}

TEST(the_air_lags_behind_its_set_point)
{
    Climate climate = climate_new();
    climate.set_c = -30;
    climate.running = true;
    climate_advance(&climate, 300, NULL);
    assert_near(climate.air_c, 23 - 5 * 4, 0.01); /* 4 °C a minute */
    climate_advance(&climate, 3600, NULL);
    assert_near(climate.air_c, -30, 0.5);
    assert_near(climate.wear.hours, 1, 0.05);
}

TEST(the_station_file_describes_chambers)
{
    GError *error = NULL;
    g_setenv("LCDQA_STATION", "station.yaml", TRUE);
    write_file("station.yaml",
               "chambers:\n  oven: {type: watlow-f4t, port: COM, baud: 19200, framing: 8E1, "
               "address: 7, humidity: true, run_event: 2, alarm_register: 102}\n");
    const Site *site = KEEP(site_load(NULL), site_free);
    const ChamberSetup *oven = site->chambers;
    assert_true(oven->driver == &watlow_f4t_driver && oven->has_humidity &&
                oven->settings.parity == 'E');
    assert_true(oven->address == 7 && oven->run_event == 2 && oven->alarm_register == 102);
    write_file("station.yaml", "chambers: {manual: {type: espec, port: COM}}\n");
    assert_null(site_load(&error));
    assert_error(&error, "another name");
    write_file("station.yaml", "chambers: {oven: {type: watlow-f4, port: COM, address: 0}}\n");
    assert_null(site_load(&error));
    assert_error(&error, "broadcast");
    g_unsetenv("LCDQA_STATION");
}

RUN_CASES(CASE(the_simulated_watlows_answer_known_frames),
          CASE(the_f4_driver_sends_known_frames_and_asks_for_units_first),
          CASE(the_f4t_driver_sends_its_float_low_word_first),
          CASE(the_espec_driver_speaks_its_lines), CASE(espec_monitor_lines),
          CASE(every_controller_reaches_the_same_celsius),
          CASE(silence_noise_and_a_broken_sensor_are_faults),
          CASE(modbus_tcp_works_and_its_loss_is_a_fault), CASE(the_air_lags_behind_its_set_point),
          CASE(the_station_file_describes_chambers))
