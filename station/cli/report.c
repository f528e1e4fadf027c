/* lcdqa report, ncr, certificate, tag and sheet */
#include "station/cli/cli.h"
#include "station/printing.h"

static char *output;
static PrintOptions options;
static const GOptionEntry entries[] = {
    OUTPUT_OPTION(&output, "The PDF to write"),
    TEXT_OPTION("paper", &options.paper, "SIZE", "a4 or letter"),
    {0},
};
static const GOptionEntry reply_entries[] = {
    TEXT_OPTION("reply-by", &options.reply_by, "DATE", "Else counted from the lot's closing"),
    {0},
};

static bool print_document(Call *call, const char *kind, GError **error)
{
    if (!cli_require(output, "-o FILE.pdf", error))
        return false;
    g_autoptr(GBytes) pdf =
        station_lot_document(call->station, call->args[0], kind, &options, error);
    return pdf && deliver_file(call, output, pdf, error);
}

static bool run_report(Call *call, GError **error)
{
    return print_document(call, "acceptance", error);
}

static bool run_ncr(Call *call, GError **error)
{
    return print_document(call, "nonconformance", error);
}

static bool run_certificate(Call *call, GError **error)
{
    return print_document(call, "certificate", error);
}

static bool run_tag(Call *call, GError **error)
{
    return print_document(call, "tag", error);
}

static bool run_sheet(Call *call, GError **error)
{
    if (!cli_require(output, "-o FILE.pdf", error))
        return false;
    g_autoptr(GBytes) pdf =
        station_inspection_sheet(call->station, call->args[0], options.paper, error);
    return pdf && deliver_file(call, output, pdf, error);
}

const CliCommand report_commands[] = {
    {"report", "LOT", "Write a lot's shipment acceptance report", entries, run_report, NULL},
    {"ncr", "LOT", "Write a nonconformance report for the supplier", entries, run_ncr,
     reply_entries},
    {"certificate", "LOT", "Write an accepted lot's certificate of conformance", entries,
     run_certificate, NULL},
    {"tag", "LOT", "Write accepted, rejected or hold tags for the cartons", entries, run_tag, NULL},
    {"sheet", "MODULE", "Write a module's inspection sheet", entries, run_sheet, NULL},
    {0},
};
