/* lcdqa switching */
#include "station/switching.h"
#include "station/cli/cli.h"

static SwitchingRequest request;
static gboolean simulated;
static gboolean drop_limit_numbers;

static const GOptionEntry history_entries[] = {
    TEXT_OPTION("supplier", &request.supplier, "NAME", "Whose history"),
    TEXT_OPTION("module", &request.module, "MODULE", "With which module"),
    TEXT_OPTION("standard", &request.standard, "NAME", "If the lots are not on the module's own"),
    FLAG_OPTION("simulated", &simulated, "The history of simulated lots"),
    {0},
};

static const GOptionEntry step_entries[] = {
    TEXT_OPTION("class", &request.class_name, "CLASS",
                "Only this class; else each that it applies to"),
    TEXT_OPTION("reason", &request.reason, "TEXT", "Why; it goes on the record"),
    {0},
};

static const GOptionEntry reduce_entries[] = {
    TEXT_OPTION("class", &request.class_name, "CLASS", "Only this class; else each that qualifies"),
    TEXT_OPTION("reason", &request.reason, "TEXT", "Why, and that production is steady"),
    TEXT_OPTION("limit-numbers", &request.limit_numbers, "FILE",
                "Your copy of MIL-STD-105E Table VIII"),
    FLAG_OPTION("drop-limit-numbers", &drop_limit_numbers,
                "The parties have agreed to do without Table VIII"),
    {0},
};

static bool complete_request(GError **error)
{
    request.simulated = simulated;
    request.drop_limit_numbers = drop_limit_numbers;
    return cli_require(request.supplier, "--supplier", error) &&
           cli_require(request.module, "--module", error);
}

static bool run_show(Call *call, GError **error)
{
    g_autoptr(SwitchingStatus) status =
        complete_request(error) ? station_switching_status(call->station, &request, error) : NULL;
    if (!status)
        return false;
    g_autoptr(Table) table = table_new(simulated ? "SIMULATED lots" : NULL,
                                       "Class|Inspection|Why|>Accepted in a row|Reduced");
    g_autoptr(json_t) classes = json_array();
    for (size_t i = 0; i < status->spec->class_count; i++) {
        const SwitchingState *state = &status->states[i];
        const DefectClass *class = &status->spec->classes[i];
        const char *severity =
            state->discontinued ? "discontinued" : severity_name(state->severity);
        g_autoptr(GError) obstacle = NULL;
        bool eligible = switching_allows_reduced(state, status->standard, &obstacle);
        if (class->fixed_n > 0)
            continue;
        table_text(table, class->name);
        table_text(table, severity);
        table_text(table, state->why);
        table_format(table, "%u", state->accepted_run);
        table_text(table, eligible                             ? "an engineer may approve it"
                          : state->severity == SEVERITY_NORMAL ? obstacle->message
                                                               : NULL);
        json_array_append_new(classes,
                              json_pack("{s:s, s:s, s:s, s:i, s:i, s:b}", "name", class->name,
                                        "severity", severity, "reason", state->why,
                                        "accepted_in_a_row", (int)state->accepted_run, "score",
                                        (int)state->score, "may_reduce", eligible));
    }
    if (call->json)
        print_json(json_pack("{s:s, s:b, s:O}", "module", status->spec->part, "simulated",
                             simulated, "classes", classes));
    else
        print_table(table);
    return true;
}

static bool run_step(Call *call, SwitchingEventKind kind, GError **error)
{
    return complete_request(error) && cli_require(request.reason, "--reason", error) &&
           station_switch(call->station, kind, &request, error) && run_show(call, error);
}

static bool run_reduce(Call *call, GError **error)
{
    return run_step(call, EVENT_REDUCED_APPROVED, error);
}

static bool run_normal(Call *call, GError **error)
{
    return run_step(call, EVENT_NORMAL_RESTORED, error);
}

static bool run_resume(Call *call, GError **error)
{
    return run_step(call, EVENT_CORRECTIVE_ACTION, error);
}

const CliCommand switching_commands[] = {
    {"switching show", "", "Show a supplier's severity of inspection", history_entries, run_show,
     NULL},
    {"switching reduce", "", "Approve reduced inspection", history_entries, run_reduce,
     reduce_entries},
    {"switching normal", "", "End reduced inspection, as on irregular production", history_entries,
     run_normal, step_entries},
    {"switching resume", "", "Record the corrective action that ends a discontinuation",
     history_entries, run_resume, step_entries},
    {0},
};
