/* lcdqa demo */
#include "station/demo.h"
#include "config.h"
#include "reports/files.h"
#include "reports/reliability/sentences.h"
#include "station/cli/cli.h"
#include "station/cli/terminal.h"
#include "station/printing.h"
#include "station/reliability/runs.h"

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

static char *write_report(const Demo *demo, const char *name, GBytes *taken, GError **error)
{
    g_autoptr(GBytes) pdf = taken;
    g_autofree char *path = g_strdup_printf("%s/%s.pdf", demo->folder, name);
    return pdf && file_write_whole(path, pdf, error) ? g_steal_pointer(&path) : NULL;
}

/* Returns what is to be said of it, which is nothing for a module without reliability tests. */
static char *show_reliability(Station *station, const Demo *demo, const char *lot, GError **error)
{
    g_autofree char *name = NULL;
    if (!station_run_demo_reliability(station, demo, lot, &name, error))
        return NULL;
    if (!name)
        return g_strdup("");
    g_autofree char *path =
        write_report(demo, name, station_run_report(station, name, NULL, error), error);
    g_autoptr(Run) run = path ? station_run(station, name, error) : NULL;
    if (!run)
        return NULL;
    g_autofree char *headline = run_headline(run, &run_last_event(run)->moment);
    return g_strdup_printf("\n%s\nReliability report: %s\n", headline, path);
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
    g_autofree char *run = lot ? show_reliability(station, &demo, lot, error) : NULL;
    g_autofree char *path =
        run ? write_report(&demo, lot,
                           station_lot_document(station, lot, "acceptance", NULL, error), error)
            : NULL;
    if (!path)
        return false;
    tell("Its records are in %s", db);
    if (!show_lot(call, lot, true, error))
        return false;
    fprintf(call->json ? stderr : stdout, "Report: %s\n%s", path, run);
    return true;
}

const CliCommand demo_commands[] = {
    {"demo", "[MODULE]",
     "Inspect a simulated lot of 1,200, run a reliability test, and write both reports", entries,
     run_demo, NULL},
    {0},
};
