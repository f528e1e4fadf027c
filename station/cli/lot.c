/* lcdqa lot open, draw, show, list, close, void and dispose */
#include "reports/lot_views.h"
#include "reports/plan_views.h"
#include "reports/unit_views.h"
#include "station/cli/cli.h"
#include "station/pick_list.h"

#include <stdio.h>

/* A unit at a time, so that memory does not grow with the sample. */
static bool print_lot_json(Call *call, const Lot *lot, GError **error)
{
    g_autoptr(json_t) head = lot_json(lot);
    json_open_object(head, "units", stdout);
    putchar('[');
    for (unsigned i = 0; i < lot->standings->len; i++) {
        g_autoptr(Unit) unit = station_unit(call->station, lot, i, error);
        if (!unit)
            return false;
        g_autoptr(json_t) json = unit_json(lot->spec, unit, false);
        fputs(i > 0 ? ",\n" : "\n", stdout);
        json_dumpf(json, stdout, JSON_STYLE);
    }
    fputs("]}\n", stdout);
    return true;
}

static bool print_units(Call *call, const Lot *lot, bool in_full, GError **error)
{
    g_autoptr(Table) nonconforming = nonconforming_table_new();
    g_autoptr(Table) interventions = interventions_table_new();
    g_autoptr(Table) unfinished = table_new("Unfinished units", ">No.|Serial|Lacks");
    for (unsigned i = 0; i < lot->standings->len; i++) {
        const Standing *standing = lot_standing(lot, i);
        if (!in_full && standing->verdict < VERDICT_REVIEW && standing->tested)
            continue;
        g_autoptr(Unit) unit = station_unit(call->station, lot, i, error);
        if (!unit)
            return false;
        nonconforming_table_add(nonconforming, lot, unit);
        interventions_table_add(interventions, unit);
        if (!standing->tested || (in_full && !standing->seen)) {
            table_format(unfinished, "%u", unit->position);
            table_text(unfinished, unit->serial);
            table_take(unfinished, unit_lacks_text(unit));
        }
    }
    print_table(nonconforming);
    print_table(unfinished);
    if (in_full)
        print_table(interventions);
    return true;
}

static void print_verdict(const Lot *lot)
{
    g_autofree char *verdict = g_ascii_strup(lot_verdict_name(lot->verdict), -1);
    g_autofree char *sentence = lot_verdict_sentence(lot);
    printf("\nLot %s%s: %s. %s\n", lot->name, lot->simulated ? " (SIMULATED)" : "", verdict,
           sentence);
}

bool show_lot(Call *call, const char *name, bool in_full, GError **error)
{
    g_autoptr(Lot) lot = station_lot(call->station, name, error);
    if (!lot || call->json)
        return lot && print_lot_json(call, lot, error);
    g_autofree char *notes = lot_plan_notes(lot);
    if (in_full)
        print_new_table(lot_facts_table(lot));
    print_new_table(lot_classes_table(lot));
    printf("%s%s", *notes ? "\n" : "", notes);
    if (!print_units(call, lot, in_full, error))
        return false;
    print_verdict(lot);
    return true;
}

static LotRequest request;
static gboolean simulated;
static const GOptionEntry open_entries[] = {
    TEXT_OPTION("module", &request.module, "MODULE",
                "A part number, the start of one, or a YAML file"),
    TEXT_OPTION("size", &request.size, "N", "Units in the lot"),
    TEXT_OPTION("supplier", &request.supplier, "NAME", "Who delivered it"),
    TEXT_OPTION("po", &request.purchase_order, "NUMBER", "The purchase order"),
    TEXT_OPTION("carton-size", &request.carton_size, "N", "Units in a carton, for the pick list"),
    TEXT_OPTION("resubmits", &request.resubmits, "LOT",
                "The rejected lot that this one brings back"),
    FLAG_OPTION("simulated", &simulated, "For practice: it may be tested on the simulator"),
    {0},
};

static void print_plans(const Lot *lot)
{
    g_autofree char *scheme = scheme_text(&lot->scheme);
    printf("Opened lot %s%s: %u × %s from %s.\n", lot->name, lot->simulated ? " (SIMULATED)" : "",
           lot->size, lot->spec->part, lot->supplier);
    for (size_t i = 0; i < lot->spec->class_count; i++) {
        const LotClass *class = &lot->classes[i];
        g_autofree char *answer = plan_answer(&class->plan, lot->size);
        printf("\nClass %s", class->class->title);
        if (class->has_aql)
            printf(", AQL %s, %s", aql_name(class->class->aql), scheme);
        printf("\n%s: %s\n%s\n", severity_name(class->severity), class->why, answer);
    }
    printf("\nDraw %u units. \"lcdqa lot draw\" picks them at random, and \"lcdqa lot test\" tests "
           "them.\n",
           lot_sample_size(lot));
}

static bool run_open(Call *call, GError **error)
{
    request.name = call->args[0];
    request.simulated = simulated;
    request.plan = cli_plan_options();
    if (!cli_require(request.module, "--module", error) ||
        !cli_require(request.size, "--size", error) ||
        !cli_require(request.supplier, "--supplier", error) ||
        !station_open_lot(call->station, &request, error))
        return false;
    if (call->json)
        return show_lot(call, request.name, true, error);
    g_autoptr(Lot) lot = station_lot(call->station, request.name, error);
    if (lot)
        print_plans(lot);
    return lot != NULL;
}

static const GOptionEntry draw_entries[] = {
    TEXT_OPTION("carton-size", &request.carton_size, "N",
                "Units in a carton, if not given when the lot was opened"),
    {0},
};

static bool run_draw(Call *call, GError **error)
{
    g_autoptr(Lot) lot = station_lot(call->station, call->args[0], error);
    if (!lot ||
        (request.carton_size && !carton_size_parse(request.carton_size, &lot->carton_size, error)))
        return false;
    g_autoptr(GArray) picks = lot_pick_list(lot, lot->carton_size);
    g_autofree char *title =
        g_strdup_printf("Pick list for lot %s%s, seed %s. Test the units in this order.", lot->name,
                        lot->simulated ? " (SIMULATED)" : "", lot->seed);
    g_autoptr(Table) table = table_new(title, ">No.|>Carton|>Position|");
    for (unsigned i = 0; i < picks->len; i++) {
        const Pick *pick = &g_array_index(picks, Pick, i);
        table_format(table, "%u", i + 1);
        table_format(table, "%u", pick->carton);
        table_format(table, "%u", pick->position);
        table_text(table, i < lot->standings->len ? "drawn" : NULL);
    }
    if (call->json)
        print_json(json_pack("{s:s, s:b, s:s, s:o}", "lot", lot->name, "simulated", lot->simulated,
                             "seed", lot->seed, "picks", picks_json(picks)));
    else
        print_table(table);
    return true;
}

static bool run_show(Call *call, GError **error)
{
    return show_lot(call, call->args[0], true, error);
}

static gboolean only_open;
static const GOptionEntry list_entries[] = {
    TEXT_OPTION("supplier", &request.supplier, "NAME", "Only this supplier's"),
    FLAG_OPTION("open", &only_open, "Only those still open"),
    {0},
};

static bool run_list(Call *call, GError **error)
{
    g_autofree char *supplier = request.supplier ? g_utf8_make_valid(request.supplier, -1) : NULL;
    g_autoptr(GPtrArray) lots = station_list_lots(
        call->station, &(LotFilter){.supplier = supplier, .only_open = only_open}, error);
    if (!lots)
        return false;
    g_autoptr(Table) table =
        table_new(NULL, "Lot|Opened|Module|Supplier|>Size|>Drawn|Verdict|Disposition");
    g_autoptr(json_t) list = json_array();
    for (unsigned i = 0; i < lots->len; i++) {
        const LotEntry *lot = lots->pdata[i];
        json_array_append_new(list, lot_entry_json(lot));
        table_format(table, "%s%s", lot->name, lot->simulated ? " (SIMULATED)" : "");
        table_format(table, "%.10s", lot->opened_at);
        table_text(table, lot->part);
        table_text(table, lot->supplier);
        table_format(table, "%u", lot->size);
        table_format(table, "%u", lot->drawn);
        table_text(table, lot_verdict_name(lot->verdict));
        table_text(table, lot->disposition);
    }
    if (call->json)
        print_json(json_pack("{s:O}", "lots", list));
    else if (lots->len == 0)
        printf("No lots. \"lcdqa lot open\" opens one.\n");
    else
        print_table(table);
    return true;
}

static bool run_close(Call *call, GError **error)
{
    LotVerdict verdict = station_close_lot(call->station, call->args[0], error);
    call->status = verdict == LOT_REJECTED ? EXIT_REJECTED : EXIT_DONE;
    return verdict != LOT_OPEN && show_lot(call, call->args[0], false, error);
}

static bool run_void(Call *call, GError **error)
{
    return cli_require(cli_reason, "--reason", error) &&
           station_void_lot(call->station, call->args[0], cli_reason, error) &&
           show_lot(call, call->args[0], false, error);
}

static bool run_dispose(Call *call, GError **error)
{
    return cli_require(cli_reason, "--reason", error) &&
           station_dispose_of_lot(call->station, call->args[0], call->args[1], cli_reason, error) &&
           show_lot(call, call->args[0], true, error);
}

const CliCommand lot_commands[] = {
    {"lot open", "LOT", "Open a lot, and learn how many units to draw", open_entries, run_open,
     plan_option_entries},
    {"lot draw", "LOT", "Print a random pick list", draw_entries, run_draw, NULL},
    {"lot show", "LOT", "Show where a lot stands", NULL, run_show, NULL},
    {"lot list", "", "List the lots", list_entries, run_list, NULL},
    {"lot close", "LOT", "Accept or reject a lot", NULL, run_close, NULL},
    {"lot dispose", "LOT accept|return|sort|rework|use-as-is", "Sign what happens to a closed lot",
     NULL, run_dispose, reason_entries},
    {"lot void", "LOT", "Void a lot that was opened by mistake", NULL, run_void, reason_entries},
    {0},
};
