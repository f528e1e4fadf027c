/* The instrument drivers against simulated instruments, alone and through a station file. */
#include "fixtures/instruments/instrument.h"
#include "tests/firmware/meter_model.h"
#include "tests/support/command.h"
#include "tests/support/live_fixture.h"

enum { PATIENT_MS = 30000, HASTY_MS = 50 };

static const MeterScene bright = {
    .amperes = 0.10945, .volts = -3.125, .cd_per_m2 = 123.4, .x = 0.3127, .y = 0.329};

static Instrument *open_on(const InstrumentDriver *driver, const MeterModel *meter)
{
    GError *error = NULL;
    Instrument *instrument =
        instrument_open(driver, meter_port(meter), &driver->settings, PATIENT_MS, &error);
    if (error)
        fail_msg("%s", error->message);
    return instrument;
}

static InstrumentReading take(Instrument *instrument, Sense sense)
{
    GError *error = NULL;
    InstrumentReading reading;
    if (!instrument_read(instrument, sense, &reading, &error))
        fail_msg("%s", error->message);
    return reading;
}

TEST(the_multimeter_reads_current_and_voltage)
{
    MeterModel *meter = meter_model("scpi-dmm", bright);
    Instrument *instrument = open_on(&scpi_dmm_driver, meter);
    assert_string_equal(instrument->identity, "HEWLETT-PACKARD,34401A,0,11-5-2");
    assert_near(take(instrument, SENSE_CURRENT).value, 0.10945, 1e-12);
    assert_near(take(instrument, SENSE_VOLTAGE).value, -3.125, 1e-12);
    instrument_close(instrument);
    assert_string_equal(meter_heard(meter, "SYST:LOC\n"),
                        "SYST:REM\n*CLS\n*IDN?\nSYST:ERR?\nMEAS:CURR:DC? DEF,DEF\nSYST:ERR?\n"
                        "MEAS:VOLT:DC? DEF,DEF\nSYST:ERR?\nSYST:LOC\n");
}

static void check_light_meter(const InstrumentDriver *driver, const char *conversation)
{
    MeterModel *meter = meter_model(driver->type, bright);
    Instrument *instrument = open_on(driver, meter);
    InstrumentReading reading = take(instrument, SENSE_LIGHT);
    instrument_close(instrument);
    assert_near(reading.value, 123.4, 1e-9);
    assert_near(reading.x, 0.3127, 1e-9);
    assert_near(reading.y, 0.329, 1e-9);
    assert_string_equal(meter_heard(meter, conversation), conversation);
}

TEST(the_light_meters_read_luminance_and_colour)
{
    check_light_meter(&topcon_bm7a_driver, "MA\r\nST\r\n");
    check_light_meter(&minolta_ca210_driver, "COM,1\rSCS,3\rMDS,0\rMES\rCOM,0\r");
}

TEST(nothing_but_a_sound_reply_becomes_a_reading)
{
    static const struct {
        const InstrumentDriver *driver;
        MeterScene scene;
        const char *said;
    } cases[] = {
        {&scpi_dmm_driver, {.mood = METER_OVER}, "overloaded"},
        {&scpi_dmm_driver, {.instead = "-9.90000000E+37\r\n"}, "overloaded"},
        {&scpi_dmm_driver, {.instead = "+1.0E-01,+2.0E-01\r\n"}, "not one reading"},
        {&scpi_dmm_driver, {.instead = "nan\r\n"}, "not one reading"},
        {&scpi_dmm_driver, {.instead = "+1.0\xF8\r\n"}, "noise"},
        {&topcon_bm7a_driver, {.mood = METER_OVER}, "over range"},
        {&topcon_bm7a_driver, {.mood = METER_UNDER}, "under range"},
        {&topcon_bm7a_driver, {.mood = METER_REFUSES}, "\"NO\" to ST"},
        {&topcon_bm7a_driver, {.instead = "OK\r\nD0\r\n1.234E+02\r\nEND\r\n"}, "21 lines"},
        {&topcon_bm7a_driver, {.cd_per_m2 = -1, .x = 0.3, .y = 0.3}, "not a sound number"},
        {&topcon_bm7a_driver, {.cd_per_m2 = 1, .x = 1.3, .y = 0.3}, "not a sound number"},
        {&minolta_ca210_driver, {.mood = METER_OVER}, "ER50: out of range"},
        {&minolta_ca210_driver, {.mood = METER_UNDER}, "ER52: too dark"},
        {&minolta_ca210_driver, {.mood = METER_REFUSES}, "ER10"},
        {&minolta_ca210_driver, {.instead = "OK02,P1 3127;3290;0.1\r"}, "OK02"},
        {&minolta_ca210_driver, {.instead = "OK00,P1 3127;3290\r"}, "not x, y and luminance"},
        {&minolta_ca210_driver, /* a CA-410 */
         {.instead = "OK00,P1,0,0.3362781,0.3559744,12.563168,-0.01,-99999999\r"},
         "not x, y and luminance"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const InstrumentDriver *driver = cases[i].driver;
        Sense sense = driver->senses_light ? SENSE_LIGHT : SENSE_CURRENT;
        MeterModel *meter = meter_model(driver->type, cases[i].scene);
        Instrument *instrument = KEEP(open_on(driver, meter), instrument_close);
        GError *error = NULL;
        InstrumentReading reading;
        assert_false(instrument_read(instrument, sense, &reading, &error));
        assert_true(g_error_matches(error, FIXTURE_ERROR, FIXTURE_ERROR_FAULT));
        assert_error(&error, cases[i].said);
        meter_show(meter, bright);
        assert_near(take(instrument, sense).value, driver->senses_light ? 123.4 : 0.10945, 1e-9);
    }
}

TEST(a_query_that_the_multimeter_refuses_is_explained_from_its_error_queue)
{
    MeterModel *meter = meter_model("scpi-dmm", (MeterScene){.mood = METER_REFUSES});
    Instrument *instrument = KEEP(open_on(&scpi_dmm_driver, meter), instrument_close);
    GError *error = NULL;
    InstrumentReading reading;
    instrument->timeout_ms = 2000;
    assert_false(instrument_read(instrument, SENSE_CURRENT, &reading, &error));
    assert_error(&error, "+550");
}

TEST(silence_is_an_error)
{
    for (const InstrumentDriver *const *each = instrument_drivers; *each; each++) {
        const InstrumentDriver *driver = *each;
        MeterModel *meter = meter_model(driver->type, bright);
        Instrument *instrument = open_on(driver, meter);
        GError *error = NULL;
        InstrumentReading reading;
        meter_show(meter, (MeterScene){.mood = METER_SILENT});
        instrument->timeout_ms = HASTY_MS;
        assert_false(instrument_read(instrument, SENSE_LIGHT, &reading, &error));
        assert_error(&error, "does not answer");
        instrument_close(instrument);
        assert_null(
            instrument_open(driver, meter_port(meter), &driver->settings, HASTY_MS, &error));
        assert_error(&error, "does not answer");
    }
}

/* The line calls this after a second of waiting, be it for quiet or for the reply. */
static bool reply_late(void *meter, GError **error G_GNUC_UNUSED)
{
    meter_send(meter, "OK00,P1 3127;3290;999.0\r");
    meter_show(meter, bright);
    return true;
}

TEST(a_reply_that_comes_late_is_not_taken_for_the_next_unit)
{
    MeterModel *meter = meter_model("minolta-ca210", bright);
    Instrument *instrument = KEEP(open_on(&minolta_ca210_driver, meter), instrument_close);
    InstrumentReading reading;
    meter_show(meter, (MeterScene){.mood = METER_SILENT});
    instrument->timeout_ms = HASTY_MS;
    assert_false(instrument_read(instrument, SENSE_LIGHT, &reading, NULL));
    meter_heard(meter, "MES\r");
    instrument->timeout_ms = 1900;
    instrument->line.while_waiting = reply_late;
    instrument->line.context = meter;
    assert_near(take(instrument, SENSE_LIGHT).value, 123.4, 1e-9);
}

static void write_station(const char *instruments)
{
    g_setenv("LCDQA_STATION", write_file("station.yaml", text("instruments:\n%s", instruments)),
             TRUE);
}

static const char *stored(const char *quantity)
{
    const Ran *lot = lcdqa("lot show L");
    for (int check = 0; check < CHECK_KINDS; check++) {
        json_t *measurement = NULL;
        size_t index = 0;
        const char *list = text("units.0.checks.%d.measurements", check);
        json_array_foreach(json_at(lot->json, list), index, measurement)
        {
            const char *path = text("%s.%zu", list, index);
            if (g_str_equal(field(lot, text("%s.quantity", path)), quantity))
                return text("%g %s", number(lot, text("%s.value", path)),
                            field(lot, text("%s.result", path)));
        }
    }
    return "(absent)";
}

static const char *open_lot(const char *name)
{
    lcdqa("lot open L --module %s --size 2 --supplier Acme --simulated", name);
    return text("lot test L --serials %s --fixture %s", write_serials("L", 1),
                live_fixture(module(name), (LiveOptions){0})->path);
}

TEST(the_station_file_chooses_an_instrument_for_each_quantity)
{
    MeterModel *dmm = meter_model("scpi-dmm", (MeterScene){.amperes = -0.25});
    MeterModel *analyser = meter_model("minolta-ca210", bright);
    write_station(
        text("  dmm: {type: scpi-dmm, port: %s, baud: 4800, framing: 7E2, timeout: 30 s,\n"
             "        measures: [logic_current]}\n"
             "  ca: {type: minolta-ca210, port: %s, measures: [colour]}\n"
             "  other: {type: topcon-bm7a, port: absent, fixture: ELSEWHERE,\n"
             "          measures: [luminance]}\n",
             meter_port(dmm), meter_port(analyser)));
    const char *test = open_lot("AFE");
    lcdqa("fixture calibrate logic_current --factor 1.1 --due 2999-01-01 --note C7 %s",
          strstr(test, "--fixture"));
    lcdqa("%s", test);
    assert_string_equal(stored("logic_current"),
                        "275 fail"); /* its leads are the wrong way round */
    assert_string_equal(stored("white_x"), "0.3127 pass");
    assert_string_equal(stored("red_x"), "0.3127 fail");
    assert_contains(stored("luminance"), "pass");

    lcdqa("report L -o l.pdf");
    assert_contains(pdf_text("l.pdf"), "34401A");
    assert_contains(pdf_text("l.pdf"), "2999-01-01");
}

TEST(an_instruments_fault_is_an_error_and_never_the_suppliers)
{
    MeterModel *meter = meter_model("topcon-bm7a", (MeterScene){.mood = METER_UNDER});
    write_station(
        text("  bm7: {type: topcon-bm7a, port: %s, measures: [luminance]}\n", meter_port(meter)));
    assert_refused(3, "under range", "%s", open_lot("AFA"));
    const Ran *lot = lcdqa("lot show L");
    assert_string_equal(field(lot, "units.0.checks.1.name"), "contrast");
    assert_string_equal(field(lot, "units.0.checks.1.result"), "error");
    assert_string_equal(field(lot, "units.0.verdict"), "incomplete");
    assert_string_equal(field(lot, "classes.0.found"), "0");
}

TEST(a_wrong_station_file_is_refused_with_its_cause)
{
    static const char *const cases[][2] = {
        {"  a: {type: scpi-dm, port: p, measures: [logic_current]}\n", "scpi-dmm"},
        {"  a: {type: scpi-dmm, port: p, measures: [luminance]}\n", "cannot measure luminance"},
        {"  a: {type: scpi-dmm, port: p}\n", "measures"},
        {"  a: {type: scpi-dmm, measures: [lcd_voltage]}\n", "port"},
        {"  a: {type: scpi-dmm, port: p, framing: 9X1, measures: [lcd_voltage]}\n", "8N1"},
        {"  a: {type: topcon-bm7a, port: p, measures: [colour]}\n"
         "  b: {type: minolta-ca210, port: q, measures: [colour]}\n",
         "station.yaml:3"},
    };
    const char *test = open_lot("AFA");
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        write_station(cases[i][0]);
        assert_refused(2, cases[i][1], "%s", test);
    }
    write_station("  a: {type: scpi-dmm, port: absent, measures: [lcd_voltage]}\n");
    assert_refused(3, "instrument a: cannot open port", "%s", test);
}

RUN_CASES(CASE(the_multimeter_reads_current_and_voltage),
          CASE(the_light_meters_read_luminance_and_colour),
          CASE(nothing_but_a_sound_reply_becomes_a_reading),
          CASE(a_query_that_the_multimeter_refuses_is_explained_from_its_error_queue),
          CASE(silence_is_an_error), CASE(a_reply_that_comes_late_is_not_taken_for_the_next_unit),
          CASE(the_station_file_chooses_an_instrument_for_each_quantity),
          CASE(an_instruments_fault_is_an_error_and_never_the_suppliers),
          CASE(a_wrong_station_file_is_refused_with_its_cause))
