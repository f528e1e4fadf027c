/* lcdqa report */
#include "station/cli/cli.h"
#include "station/printing.h"

static char *output;
static char *paper;
static const GOptionEntry entries[] = {
    OUTPUT_OPTION(&output, "The PDF to write"),
    TEXT_OPTION("paper", &paper, "SIZE", "a4 or letter"),
    {0},
};

static bool run_report(Call *call, GError **error)
{
    if (!cli_require(output, "-o FILE.pdf", error))
        return false;
    g_autoptr(GBytes) pdf = station_acceptance_report(call->station, call->args[0], paper, error);
    return pdf && deliver_file(call, output, pdf, error);
}

const CliCommand report_commands[] = {
    {"report", "LOT", "Write a lot's shipment acceptance report", entries, run_report, NULL},
    {0},
};
