/* The lcdqa program on the Mega 2560's firmware in simavr, against the same on the host's
 * simulator. */
#include "tests/firmware/simavr/mega.h"
#include "tests/support/command.h"
#include "tests/support/live_fixture.h"

#include <math.h>

/* `fails` is the check that the fault must fail, or NULL. */
typedef struct {
    const char *fault;
    const char *fails;
} Planting;

static Mega *plug_in(const Spec *spec, MegaOptions options)
{
    return KEEP(mega_start(spec, options), mega_stop);
}

static const char *member(json_t *object, const char *key)
{
    return json_string_value(json_object_get(object, key));
}

/* Three per cent, and two steps of the last digit. */
static void compare_measurement(const char *fault, json_t *mega, json_t *host)
{
    const char *quantity = member(host, "quantity");
    double value = json_number_value(json_object_get(mega, "value"));
    double expected = json_number_value(json_object_get(host, "value"));
    double margin = 0.03 * expected + 2 * pow(10, -json_number_value(json_at(host, "places")));
    if (g_str_equal(quantity, "command_time")) /* a poll of the slowest bus */
        margin = 8;
    if (g_str_equal(quantity, "crosstalk")) /* the difference of two readings */
        margin = 0.4;
    if (g_strcmp0(member(mega, "quantity"), quantity) != 0 ||
        g_strcmp0(member(mega, "result"), member(host, "result")) != 0 ||
        fabs(value - expected) > margin)
        fail_msg("%s: %s %g (%s) on the Mega, %s %g (%s) on the host", fault,
                 member(mega, "quantity"), value, member(mega, "result"), quantity, expected,
                 member(host, "result"));
}

static void compare_unit(const Planting *planting, json_t *mega, json_t *host)
{
    assert_string_equal(member(mega, "verdict"), member(host, "verdict"));
    for (int i = 0; i < CHECK_KINDS; i++) {
        json_t *check = json_at(mega, text("checks.%d", i));
        json_t *expected = json_at(host, text("checks.%d", i));
        json_t *measurements = json_object_get(check, "measurements");
        json_t *measurement = NULL;
        size_t index = 0;
        require(check && expected);
        json_array_foreach(json_object_get(expected, "measurements"), index, measurement)
            compare_measurement(planting->fault, json_array_get(measurements, index), measurement);
        assert_int_equal(json_array_size(measurements), index);
        assert_string_equal(member(check, "result"), member(expected, "result"));
        if (g_strcmp0(member(check, "name"), planting->fails) == 0)
            assert_string_equal(member(check, "result"), "fail");
        else if (!planting->fails)
            assert_string_not_equal(member(check, "result"), "fail");
    }
}

static const Ran *test_lot(const char *lot, const char *name, const char *port, unsigned count)
{
    lcdqa("lot open %s --module %s --size %u --supplier %s --simulated", lot, name, count, lot);
    return lcdqa("lot test %s --fixture %s --serials %s", lot, port, write_serials("U", count));
}

static void compare(const char *name, const Planting *plantings, unsigned count)
{
    const Spec *spec = module(name);
    Mega *mega = plug_in(spec, (MegaOptions){0});
    LiveFixture *host = live_fixture(spec, (LiveOptions){.lacks = CAN_COLOUR | CAN_INRUSH});
    for (unsigned i = 0; i < count; i++) {
        const char *serial = text("U-%u", i + 1);
        require(population_plant(mega->population, serial, plantings[i].fault, NULL, NULL));
        require(population_plant(host->population, serial, plantings[i].fault, NULL, NULL));
    }
    const Ran *on_mega = test_lot("MEGA", name, mega->path, count);
    const Ran *on_host = test_lot("HOST", name, host->path, count);
    for (unsigned i = 0; i < count; i++) {
        const char *unit = text("units.%u", i);
        assert_string_equal(field(on_mega, text("%s.tested", unit)), "true");
        compare_unit(&plantings[i], json_at(on_mega->json, unit), json_at(on_host->json, unit));
    }
    const char *harm = circuit_harm(mega_hold(mega));
    uint8_t switches = mega->circuit.switches;
    mega_release(mega);
    assert_null(harm);
    assert_int_equal(switches, 0);
}

#define COMPARE(name, ...)                                                                         \
    do {                                                                                           \
        static const Planting plantings[] = {{"none", NULL},                                       \
                                             {"dead", "function"},                                 \
                                             {"data-line-stuck", "function"},                      \
                                             {"ram-bit", "function"},                              \
                                             {"low-contrast", "contrast"},                         \
                                             {"short", "current"},                                 \
                                             {"backlight-open", "current"},                        \
                                             __VA_ARGS__};                                         \
        compare(name, plantings, G_N_ELEMENTS(plantings));                                         \
    } while (0)

/* Where a datasheet has no limit, a fault can fail nothing. */
TEST(lgm240128a1_gets_the_hosts_verdicts)
{
    COMPARE("LGM", {"slow-bus", "timing"}, {"slow-response", "timing"});
}

TEST(amg128128pr_gets_the_hosts_verdicts)
{
    COMPARE("AMG128128", {"slow-bus", "timing"}, {"high-current", NULL});
}

TEST(amg12832ar_gets_the_hosts_verdicts)
{
    COMPARE("AMG12832", {"slow-bus", "timing"}, {"high-current", "current"});
}

TEST(afa480272cb_gets_the_hosts_verdicts)
{
    COMPARE("AFA", {"slow-bus", "timing"}, {"slow-response", "timing"},
            {"high-current", "current"});
}

TEST(afe1024768i_gets_the_hosts_verdicts)
{
    static const char *const beyond_the_board[] = {
        "inrush_current", "red_x",  "red_y",   "green_x", "green_y",
        "blue_x",         "blue_y", "white_x", "white_y", "ntsc_gamut"};
    const char *overlay = "extends: AFE\nmeasured:\n  warm_up: {min: 0.1}\n";
    for (size_t i = 0; i < G_N_ELEMENTS(beyond_the_board); i++)
        overlay = text("%s  %s: {excluded: yes}\n", overlay, beyond_the_board[i]);
    write_file("quick.yaml", overlay);
    COMPARE("quick.yaml", {"wrong-edid", "function"}, {"slow-response", "timing"},
            {"high-current", "current"});
}

/* The limit is 81 µs. A reading may be short by two polls, and is never long. */
TEST(a_busy_time_is_read_to_within_two_polls)
{
    Mega *mega = plug_in(module("AMG12832"), (MegaOptions){0});
    const char *const true_us[] = {"80.9", "84"};
    for (unsigned i = 0; i < 2; i++)
        require(population_plant(mega->population, text("U-%u", i + 1), "command_time", true_us[i],
                                 NULL));
    const Ran *lot = test_lot("L", "AMG12832", mega->path, 2);
    for (unsigned i = 0; i < 2; i++) {
        const char *at = text("units.%u.checks.3.measurements.1", i);
        double short_us = g_ascii_strtod(true_us[i], NULL) - number(lot, text("%s.value", at));
        assert_string_equal(field(lot, text("%s.quantity", at)), "command_time");
        assert_true(short_us >= 0 && short_us <= 2.7);
        assert_string_equal(field(lot, text("%s.result", at)), i == 0 ? "pass" : "fail");
    }
}

TEST(a_small_lot_is_inspected_and_its_report_states_the_timing_applied)
{
    Mega *mega = plug_in(module("AMG128128"), (MegaOptions){.number = 0x2A});
    test_lot("L", "AMG128128", mega->path, 3);
    lcdqa("lot findings L %s", write_findings("U", 3, ""));
    assert_string_equal(field(lcdqa("lot close L"), "verdict"), "accepted");
    lcdqa("report L -o l.pdf");
    const char *report = pdf_text("l.pdf");
    assert_contains(report, "MEGA-0000002A");
    assert_contains(report, "SIMULATED");
    assert_contains(report, "write pulse 125 (sheet 70)");
}

TEST(the_stations_own_faults_never_count_against_the_supplier)
{
    static const char *const faults[][2] = {{"not-seated", "nothing draws any current"},
                                            {"lid-open", "lid open"},
                                            {"light-sensor", "gives no signal"},
                                            {"supply-sag", "instead of 3.00 V"}};
    Mega *mega = plug_in(module("AMG128128"), (MegaOptions){0});
    lcdqa("lot open L --module AMG128128 --size 4 --supplier Acme --simulated");
    for (size_t i = 0; i < G_N_ELEMENTS(faults); i++)
        require(population_plant(mega->population, faults[i][0], faults[i][0], NULL, NULL));
    for (size_t i = 0; i < G_N_ELEMENTS(faults); i++) {
        assert_refused(3, faults[i][1], "lot test L --fixture %s --serials %s", mega->path,
                       write_file("one.txt", faults[i][0]));
        assert_string_equal(field(lcdqa("lot show L"), text("units.%zu.verdict", i)), "incomplete");
    }
}

TEST(the_selftest_passes_with_each_adapter)
{
    for (const char *const *name = shipped_modules; *name; name++) {
        const char *port = plug_in(module(*name), (MegaOptions){0})->path;
        assert_string_equal(
            field(lcdqa("fixture selftest %s --quick --fixture %s", *name, port), "result"),
            "pass");
    }
}

RUN_CASES(CASE(lgm240128a1_gets_the_hosts_verdicts), CASE(amg128128pr_gets_the_hosts_verdicts),
          CASE(amg12832ar_gets_the_hosts_verdicts), CASE(afa480272cb_gets_the_hosts_verdicts),
          CASE(afe1024768i_gets_the_hosts_verdicts), CASE(a_busy_time_is_read_to_within_two_polls),
          CASE(a_small_lot_is_inspected_and_its_report_states_the_timing_applied),
          CASE(the_stations_own_faults_never_count_against_the_supplier),
          CASE(the_selftest_passes_with_each_adapter))
