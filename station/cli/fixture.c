/* lcdqa ports and fixture */
#include "criteria/units.h"
#include "station/cli/cli.h"
#include "station/cli/terminal.h"
#include "station/selftest.h"
#include "station/trust.h"

#include <stdio.h>

char *cli_fixture;
const GOptionEntry fixture_entries[] = {
    TEXT_OPTION("fixture", &cli_fixture, "PORT",
                "A serial port, id:SERIAL, sim, or sim:FAULTS.csv"),
    {0},
};

static bool run_ports(Call *call, GError **error G_GNUC_UNUSED)
{
    g_autoptr(GPtrArray) ports = ports_list();
    g_autoptr(Table) table = table_new(NULL, "Port|Description|USB id|USB serial");
    g_autoptr(json_t) list = json_array();
    for (unsigned i = 0; i < ports->len; i++) {
        const PortInfo *port = ports->pdata[i];
        table_text(table, port->path);
        table_text(table, port->description);
        table_text(table, port->usb_id);
        table_text(table, port->serial);
        json_array_append_new(list, json_pack("{s:s, s:s?, s:s?, s:s?}", "path", port->path,
                                              "description", port->description, "usb_id",
                                              port->usb_id, "usb_serial", port->serial));
    }
    if (call->json)
        print_json(json_pack("{s:O}", "ports", list));
    else if (ports->len == 0)
        printf("No serial ports. \"--fixture sim\" needs none.\n");
    else
        print_table(table);
    return true;
}

typedef struct {
    Spec *spec;
    Rig *rig;
} Setup;

static void setup_clear(Setup *setup)
{
    g_clear_pointer(&setup->rig, rig_close);
    g_clear_pointer(&setup->spec, spec_free);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Setup, setup_clear)

/* Where the command names no module, the simulator holds the first there is. */
static bool set_up(Call *call, const char *module, Setup *setup, GError **error)
{
    Station *station = call->station;
    if (!cli_require(cli_fixture, "--fixture", error))
        return false;
    g_autoptr(GPtrArray) names = catalog_names(&station->catalog);
    if (!module && is_simulator_target(cli_fixture))
        module = names->len > 0 ? names->pdata[0] : "";
    if (module && !(setup->spec = catalog_load(&station->catalog, module, error)))
        return false;
    return (setup->rig = rig_open(station, cli_fixture, setup->spec, error)) != NULL;
}

static void print_rig(const Call *call, const Rig *rig)
{
    const FixtureIdentity *fixture = &rig->meters.fixture->identity;
    g_autoptr(GPtrArray) can = g_ptr_array_new_null_terminated(1, NULL, TRUE);
    for (unsigned bit = 0; bit < CAPABILITIES; bit++)
        if (fixture->capabilities >> bit & 1)
            g_ptr_array_add(can, (char *)capability_name(bit));
    g_autofree char *abilities = g_strjoinv(", ", (char **)can->pdata);
    g_autofree char *controllers = g_strjoinv(", ", fixture->controllers);
    g_autoptr(Table) facts = table_new(fixture->simulated ? "A SIMULATED fixture" : NULL, "|");
    table_field(facts, "Model", fixture->model);
    table_field(facts, "Serial", fixture->serial);
    table_field(facts, "Firmware", fixture->firmware);
    table_field(facts, "Controllers", controllers);
    table_field(facts, "Has", abilities);
    table_field(facts, "Bus step",
                amount_text(fixture->bus_step_ps * (DECIMAL_ONE / 1000), 0, "ns").text);

    g_autoptr(Table) meters = table_new("Calibration", "Channel|Read by|>Factor|Due");
    g_autoptr(json_t) list = json_array();
    for (unsigned i = 0; i < rig->records->len; i++) {
        const MeterRecord *meter = rig->records->pdata[i];
        table_text(meters, meter->channel);
        table_text(meters, meter->device);
        table_text(meters, decimal_text(meter->factor, 3).text);
        table_format(meters, "%s%s", meter->due ? meter->due : "never calibrated",
                     meter->due && meter->overdue ? " OVERDUE" : "");
        json_array_append_new(list,
                              json_pack("{s:s, s:s, s:s?, s:o, s:s?, s:b}", "channel",
                                        meter->channel, "device", meter->device, "identity",
                                        meter->identity, "factor", decimal_json(meter->factor),
                                        "due", meter->due, "overdue", meter->overdue));
    }
    if (call->json) {
        print_json(json_pack("{s:s, s:s, s:s, s:i, s:b, s:o, s:I, s:O}", "model", fixture->model,
                             "serial", fixture->serial, "firmware", fixture->firmware, "protocol",
                             (int)fixture->protocol, "simulated", fixture->simulated,
                             "capabilities", texts_json(can), "bus_step_ps",
                             (json_int_t)fixture->bus_step_ps, "calibration", list));
        return;
    }
    print_table(facts);
    print_table(meters);
}

static bool run_info(Call *call, GError **error)
{
    g_auto(Setup) setup = {0};
    if (!set_up(call, NULL, &setup, error))
        return false;
    print_rig(call, setup.rig);
    return true;
}

static gboolean quick;
static const GOptionEntry selftest_entries[] = {
    FLAG_OPTION("quick", &quick, "Skip the six seconds of silence that test the cut-off"),
    {0},
};

static bool run_selftest(Call *call, GError **error)
{
    g_auto(Setup) setup = {0};
    g_autoptr(Check) check = set_up(call, call->args[0], &setup, error)
                                 ? fixture_selftest(&setup.rig->meters, setup.spec, !quick, error)
                                 : NULL;
    if (!check)
        return false;
    g_autoptr(Table) table =
        table_new(setup.rig->meters.fixture->identity.simulated ? "A SIMULATED fixture" : NULL,
                  "Test|Result|");
    for (unsigned i = 0; i < check->measurements->len; i++) {
        const Measurement *test = check->measurements->pdata[i];
        table_text(table, test->title);
        table_text(table, result_name(test->result));
        table_text(table, test->detail);
    }
    call->status = check->result == RESULT_PASS ? EXIT_DONE : EXIT_FAULT;
    if (call->json)
        print_json(check_json(check));
    else
        print_table(table);
    return true;
}

static CalibrationRequest calibration;
static const GOptionEntry calibrate_entries[] = {
    TEXT_OPTION("reference", &calibration.reference, "VALUE", "What the reference meter read"),
    TEXT_OPTION("reading", &calibration.reading, "VALUE",
                "What this station read at the same time"),
    TEXT_OPTION("factor", &calibration.factor, "F", "Or the factor itself; 1 if neither is given"),
    TEXT_OPTION("due", &calibration.due, "DATE", "The last day on which it holds: 2027-12-31"),
    TEXT_OPTION("note", &calibration.note, "TEXT", "The reference meter or certificate"),
    {0},
};

static bool run_calibrate(Call *call, GError **error)
{
    g_auto(Setup) setup = {0};
    calibration.channel = call->args[0];
    if (!cli_require(calibration.due, "--due", error) ||
        !cli_require(calibration.note, "--note", error) || !set_up(call, NULL, &setup, error) ||
        !station_calibrate(call->station, setup.rig, &calibration, error) ||
        !rig_load_calibrations(setup.rig, call->station, error))
        return false;
    print_rig(call, setup.rig);
    return true;
}

static bool run_golden(Call *call, GError **error)
{
    g_auto(Setup) setup = {0};
    g_autofree char *drift = NULL;
    if (!set_up(call, call->args[0], &setup, error) ||
        !station_check_golden_unit(call->station, setup.rig, setup.spec, terminal_operator(),
                                   &drift, error))
        return false;
    bool simulated = setup.rig->meters.fixture->identity.simulated;
    call->status = drift ? EXIT_FAULT : EXIT_DONE;
    if (call->json)
        print_json(json_pack("{s:b, s:b, s:s?}", "simulated", simulated, "steady", drift == NULL,
                             "drift", drift));
    else
        printf("%s%s%s.\n", simulated ? "SIMULATED. " : "",
               drift ? "The golden unit has drifted: " : "The golden unit reads as it was approved",
               drift ? drift : "");
    return true;
}

const CliCommand fixture_commands[] = {
    {"ports", "", "List the serial ports", NULL, run_ports, NULL},
    {"fixture info", "", "Show a fixture's identity and calibration", NULL, run_info,
     fixture_entries},
    {"fixture selftest", "MODULE", "Test a fixture with its socket empty", selftest_entries,
     run_selftest, fixture_entries},
    {"fixture calibrate", "CHANNEL", "Record the calibration of a fixture or instrument",
     calibrate_entries, run_calibrate, fixture_entries},
    {"fixture golden", "MODULE", "Test the approval sample again, to detect drift", NULL,
     run_golden, fixture_entries},
    {0},
};
