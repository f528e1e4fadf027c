/* lcdqa demo */
#include "station/demo.h"
#include "config.h"
#include "reports/files.h"
#include "station/cli/cli.h"
#include "station/cli/terminal.h"
#include "station/printing.h"

#include <errno.h>
#include <stdio.h>
#include <unistd.h>

static char *folder_option;
static const GOptionEntry entries[] = {
    TEXT_OPTION("folder", &folder_option, "FOLDER",
                "For its database, files and report (lcdqa-demo)"),
    {0},
};

static void on_unit(void *context G_GNUC_UNUSED, const Session *session, unsigned index)
{
    if (isatty(STDERR_FILENO) || lot_standing(session->lot, index)->verdict >= VERDICT_MINOR)
        terminal_progress(session, index);
}

/* In a database of its own, so that trying it leaves no trace among real lots. */
static bool run_demo(Call *call, GError **error)
{
    g_autofree char *folder =
        g_canonicalize_filename(folder_option ? folder_option : "lcdqa-demo", NULL);
    g_autofree char *db = g_build_filename(folder, "demo.db", NULL);
    Demo demo = {.module = call->args[0] ? call->args[0] : LCDQA_DEMO_MODULE,
                 .folder = folder,
                 .on_unit = on_unit};
    g_autoptr(Spec) spec = catalog_load(&call->station->catalog, demo.module, error);
    if (!spec)
        return false;
    if (g_mkdir_with_parents(folder, 0777) != 0)
        return input_error(error, "cannot make the folder %s: %s", folder, g_strerror(errno));
    g_autoptr(Station) station = call->station =
        station_new(db, call->station->operator_name, NULL, error);
    g_autofree char *lot = station ? station_run_demo(station, &demo, error) : NULL;
    g_autoptr(GBytes) pdf = lot ? station_acceptance_report(station, lot, NULL, error) : NULL;
    g_autofree char *path = pdf ? g_strdup_printf("%s/%s.pdf", folder, lot) : NULL;
    if (!pdf || !file_write_whole(path, pdf, error))
        return false;
    tell("Its records are in %s", db);
    if (!show_lot(call, lot, true, error))
        return false;
    fprintf(call->json ? stderr : stdout, "Report: %s\n", path);
    return true;
}

const CliCommand demo_commands[] = {
    {"demo", "[MODULE]", "Inspect a simulated lot of 1,200, and write its report", entries,
     run_demo, NULL},
    {0},
};
