/* lcdqa lot findings, measure, rule, set-aside and waive */
#include "criteria/input/names.h"
#include "criteria/words.h"
#include "station/cli/cli.h"
#include "station/records.h"
#include "station/trust.h"

char *cli_reason;
const GOptionEntry reason_entries[] = {
    TEXT_OPTION("reason", &cli_reason, "TEXT", "Why; it goes on the record"),
    {0},
};

static gboolean replace;
static const GOptionEntry findings_entries[] = {
    FLAG_OPTION("replace", &replace,
                "Correct the units in the file, instead of adding to them; needs --reason"),
    {0},
};

static bool run_findings(Call *call, GError **error)
{
    ImportCount count;
    if (!replace && cli_reason)
        return input_error(error, "--reason goes with --replace");
    if ((replace && !cli_require(cli_reason, "--reason", error)) ||
        !station_import_findings(call->station, call->args[0], call->args[1], cli_reason, &count,
                                 error))
        return false;
    tell("%u unit%s: %u new finding%s, %u already on record.", count.units, plural(count.units),
         count.added, plural(count.added), count.known);
    return show_lot(call, call->args[0], false, error);
}

static bool run_measure(Call *call, GError **error)
{
    char **args = call->args;
    g_autoptr(Check) check =
        station_measure_by_hand(call->station, args[0], args[1], args[2], args[3], error);
    if (!check)
        return false;
    g_autofree char *text = measurement_text(check->measurements->pdata[0]);
    tell("%s: %s (attempt %u).", text, result_name(check->result), check->attempt);
    return show_lot(call, args[0], false, error);
}

static char *class_name;
static const GOptionEntry rule_entries[] = {
    TEXT_OPTION("class", &class_name, "CLASS", "Where more than one awaits review"),
    {0},
};

static bool run_rule(Call *call, GError **error)
{
    int conforms =
        name_choose("ruling", call->args[2], (const char *[]){"fail", "pass", NULL}, error);
    return conforms >= 0 && cli_require(cli_reason, "--reason", error) &&
           station_rule_on_review(call->station, call->args[0], call->args[1], class_name, conforms,
                                  cli_reason, error) &&
           show_lot(call, call->args[0], false, error);
}

static bool run_set_aside(Call *call, GError **error)
{
    uint32_t attempt = 0;
    if (!count_parse(call->args[2], &attempt))
        return input_error(error,
                           "attempt \"%s\" is not a number; \"lcdqa unit\" lists a unit's attempts",
                           call->args[2]);
    return cli_require(cli_reason, "--reason", error) &&
           station_set_attempt_aside(call->station, call->args[0], call->args[1], attempt,
                                     cli_reason, error) &&
           show_lot(call, call->args[0], false, error);
}

static bool run_waive(Call *call, GError **error)
{
    if (!cli_require(cli_reason, "--reason", error) ||
        !station_waive_calibration(call->station, call->args[0], cli_reason, error))
        return false;
    tell("The waiver is recorded, and will be on the report.");
    return show_lot(call, call->args[0], false, error);
}

const CliCommand lot_record_commands[] = {
    {"lot findings", "LOT FINDINGS.csv", "Import what was seen on the units", findings_entries,
     run_findings, reason_entries},
    {"lot measure", "LOT SERIAL QUANTITY VALUE", "Enter a value measured by hand", NULL,
     run_measure, NULL},
    {"lot rule", "LOT SERIAL pass|fail", "Rule on a unit that awaits review", rule_entries,
     run_rule, reason_entries},
    {"lot set-aside", "LOT SERIAL ATTEMPT", "Set an attempt aside, so that it no longer counts",
     NULL, run_set_aside, reason_entries},
    {"lot waive", "LOT", "Let a lot be tested although a calibration is overdue", NULL, run_waive,
     reason_entries},
    {0},
};
