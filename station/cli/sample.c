/* lcdqa sample */
#include "criteria/units.h"
#include "reports/lot_views.h"
#include "station/cli/cli.h"
#include "station/cli/terminal.h"
#include "station/trust.h"

static void print_sample(const Call *call, const Spec *spec, const ApprovalSample *sample,
                         bool simulated)
{
    g_autofree char *when = stamp_text(&sample->stamp);
    g_autofree char *title = g_strdup_printf("Approval sample of %s%s: %s, %s", spec->part,
                                             simulated ? " (SIMULATED)" : "", sample->serial, when);
    g_autoptr(Table) table = table_new(title, "Quantity|Value|Tolerance");
    g_autoptr(json_t) values = json_object();
    for (int i = 0; i < QUANTITIES; i++) {
        const QuantityInfo *quantity = quantity_info((Quantity)i);
        Limit limit = limit_or_default(spec, (Quantity)i);
        if (sample->value[i] == DECIMAL_NONE)
            continue;
        table_text(table, limit.title);
        table_text(table, amount_text(sample->value[i], quantity->places, limit.unit).text);
        table_take(table, limit.tolerance != DECIMAL_NONE
                              ? g_strdup_printf("±%s %%", decimal_text(limit.tolerance, 0).text)
                              : NULL);
        json_object_set_new(values, quantity->name, decimal_json(sample->value[i]));
    }
    if (call->json)
        print_json(json_pack("{s:s, s:s, s:b, s:O}", "module", spec->part, "serial", sample->serial,
                             "simulated", simulated, "values", values));
    else
        print_table(table);
}

static bool run_approve(Call *call, GError **error)
{
    Station *station = call->station;
    g_autoptr(Spec) spec = cli_require(cli_fixture, "--fixture", error)
                               ? catalog_load(&station->catalog, call->args[0], error)
                               : NULL;
    g_autoptr(Rig) rig = spec ? rig_open(station, cli_fixture, spec, error) : NULL;
    g_autoptr(ApprovalSample) sample =
        rig ? station_approve_sample(station, rig, spec, call->args[1], terminal_operator(), error)
            : NULL;
    if (sample)
        print_sample(call, spec, sample, rig->meters.fixture->identity.simulated);
    return sample != NULL;
}

static gboolean simulated;
static const GOptionEntry show_entries[] = {
    FLAG_OPTION("simulated", &simulated, "The one that simulated lots use"),
    {0},
};

static bool run_show(Call *call, GError **error)
{
    g_autoptr(Spec) spec = catalog_load(&call->station->catalog, call->args[0], error);
    g_autoptr(ApprovalSample) sample =
        spec ? station_approval_sample(call->station, spec, simulated, error) : NULL;
    if (sample)
        print_sample(call, spec, sample, simulated);
    return sample != NULL;
}

const CliCommand sample_commands[] = {
    {"sample approve", "MODULE SERIAL", "Measure a golden unit, and make it the approval sample",
     NULL, run_approve, fixture_entries},
    {"sample show", "MODULE", "Show a module's approval sample", show_entries, run_show, NULL},
    {0},
};
