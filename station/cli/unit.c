/* lcdqa unit */
#include "reports/lot_views.h"
#include "station/cli/cli.h"

#include <stdio.h>

static void print_inspection(const Inspection *inspection)
{
    const Unit *unit = inspection->unit;
    const Visual *visual = unit_last_visual(unit);
    g_autofree char *when = stamp_text(&inspection->stamp);
    g_autoptr(Table) findings = table_new("Findings", "Result|Why");
    g_autoptr(Table) interventions = interventions_table_new();
    printf("\n%s, %s%s, %s: ", unit->serial, inspection->spec->part,
           inspection->simulated ? " (SIMULATED)" : "", when);
    if (inspection->lot)
        printf("unit %u of lot %s, %s\n", unit->position, inspection->lot,
               verdict_name(unit_standing(inspection->spec, unit).verdict));
    else
        printf("%s\n", inspection->purpose);
    for (unsigned i = 0; visual && i < visual->reasons->len; i++) {
        table_text(findings, result_name(((const Reason *)visual->reasons->pdata[i])->result));
        table_take(findings, reason_sentence(visual->reasons->pdata[i]));
    }
    interventions_table_add(interventions, unit);
    print_new_table(unit_measurements_table(unit));
    print_table(findings);
    print_table(interventions);
}

static bool run_unit(Call *call, GError **error)
{
    g_autoptr(GPtrArray) inspections = station_inspections(call->station, call->args[0], error);
    if (!inspections)
        return false;
    if (inspections->len == 0)
        return input_error(error, "no unit with serial \"%s\" is on record", call->args[0]);
    if (call->json)
        print_json(inspections_json(inspections));
    for (unsigned i = 0; !call->json && i < inspections->len; i++)
        print_inspection(inspections->pdata[i]);
    return true;
}

const CliCommand unit_commands[] = {
    {"unit", "SERIAL", "Show a unit's whole history", NULL, run_unit, NULL},
    {0},
};
