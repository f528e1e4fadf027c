/* lcdqa unit */
#include "db/photos.h"
#include "reports/lot_views.h"
#include "reports/unit_views.h"
#include "station/cli/cli.h"

#include <stdio.h>

static Table *records_table(const Inspection *inspection)
{
    const Unit *unit = inspection->unit;
    Table *table = table_new("Records", "What|Result|Recorded");
    for (unsigned i = 0; i < unit->checks->len; i++) {
        const Check *check = unit->checks->pdata[i];
        table_format(table, "%s, attempt %u", check->name, check->attempt);
        table_text(table, result_name(check->result));
        table_take(table, stamp_text(&check->stamp));
    }
    for (unsigned i = 0; i < unit->visuals->len; i++) {
        const Visual *visual = unit->visuals->pdata[i];
        table_format(table, "visual, from %s", visual->source);
        table_text(table, verdict_name(reasons_verdict(inspection->spec, visual->reasons)));
        table_take(table, stamp_text(&visual->stamp));
    }
    for (unsigned i = 0; i < inspection->photos->len; i++) {
        const Photo *photo = inspection->photos->pdata[i];
        table_format(table, "photo: %s", photo->caption);
        table_text(table, NULL);
        table_take(table, stamp_text(&photo->stamp));
    }
    return table;
}

static void print_inspection(const Inspection *inspection)
{
    const Unit *unit = inspection->unit;
    const Visual *visual = unit_last_visual(unit);
    g_autofree char *when = stamp_text(&inspection->stamp);
    g_autoptr(Table) reasons = table_new(NULL, "Result|Why");
    g_autoptr(Table) interventions = interventions_table_new();
    printf("\n%s, %s%s, %s: ", unit->serial, inspection->spec->part,
           inspection->simulated ? " (SIMULATED)" : "", when);
    if (inspection->lot)
        printf("%s\nUnit %u of lot %s from %s, which is %s\n",
               verdict_name(unit_standing(inspection->spec, unit).verdict), unit->position,
               inspection->lot, inspection->supplier, lot_verdict_name(inspection->lot_verdict));
    else
        printf("%s\n", inspection->purpose);
    for (unsigned i = 0; visual && i < visual->reasons->len; i++) {
        table_text(reasons, result_name(((const Reason *)visual->reasons->pdata[i])->result));
        table_take(reasons, reason_sentence(visual->reasons->pdata[i]));
    }
    interventions_table_add(interventions, unit);
    print_new_table(unit_measurements_table(unit));
    print_new_table(unit_findings_table(inspection->spec, unit));
    print_table(reasons);
    print_table(interventions);
    print_new_table(records_table(inspection));
}

static json_t *history_json(const GPtrArray *inspections)
{
    json_t *json = inspections_json(inspections);
    for (unsigned i = 0; i < inspections->len; i++) {
        const Inspection *inspection = inspections->pdata[i];
        json_object_update_new(
            json_array_get(json_object_get(json, "inspections"), i),
            json_pack("{s:s?, s:s?, s:i}", "supplier", inspection->supplier, "lot_verdict",
                      inspection->lot ? lot_verdict_name(inspection->lot_verdict) : NULL, "photos",
                      (int)inspection->photos->len));
    }
    return json;
}

static bool run_unit(Call *call, GError **error)
{
    g_autoptr(GPtrArray) inspections = station_inspections(call->station, call->args[0], error);
    if (!inspections)
        return false;
    if (inspections->len == 0)
        return input_error(error, "no unit with serial \"%s\" is on record", call->args[0]);
    if (call->json)
        print_json(history_json(inspections));
    for (unsigned i = 0; !call->json && i < inspections->len; i++)
        print_inspection(inspections->pdata[i]);
    return true;
}

const CliCommand unit_commands[] = {
    {"unit", "SERIAL", "Show a unit's whole history", NULL, run_unit, NULL},
    {0},
};
