#include "station/reliability/runs.h"

#include "reports/reliability/json.h"
#include "reports/reliability/report.h"
#include "station/claims.h"
#include "station/printing.h"

#include <stdlib.h>
#include <time.h>
#include <unistd.h>

GPtrArray *station_list_runs(Station *station, const char *lot, GError **error)
{
    if (!station_begin(station, DB_READ, error))
        return NULL;
    int64_t lot_id = lot ? db_find_lot(station->db, lot) : 0;
    bool known = !lot || lot_id != 0 || input_error(error, "there is no lot \"%s\"", lot);
    g_autoptr(GPtrArray) entries = db_list_runs(station->db, lot_id);
    return db_end(station->db, known, error) ? g_steal_pointer(&entries) : NULL;
}

/* Within a transaction. */
static Run *run_named(Station *station, const char *name, GError **error)
{
    int64_t id = db_find_run(station->db, name);
    if (id == 0)
        input_error(error, "there is no run \"%s\"; \"lcdqa reliability status\" lists them", name);
    return id != 0 ? db_reliability_run(station->db, id) : NULL;
}

Run *station_run(Station *station, const char *name, GError **error)
{
    if (!station_begin(station, DB_READ, error))
        return NULL;
    g_autoptr(Run) run = run_named(station, name, error);
    return db_end(station->db, run != NULL, error) ? g_steal_pointer(&run) : NULL;
}

json_t *station_run_json(Station *station, const char *name, unsigned most_samples, GError **error)
{
    Moment now;
    g_autoptr(Run) run = station_run(station, name, error);
    if (!run || !run_now(run, &now, error))
        return NULL;
    json_t *json = run_json(run, &now);
    json_object_set_new(json, "driven", json_boolean(run_is_driven(station, run)));
    if (most_samples > 0)
        json_object_set_new(json, "samples", run_samples_json(run, most_samples));
    return json;
}

GBytes *station_run_report(Station *station, const char *name, const char *paper, GError **error)
{
    Letterhead letterhead;
    Moment now;
    g_autoptr(Site) site = site_with_letterhead(paper, &letterhead, error);
    if (!site || !station_begin(station, DB_READ, error))
        return NULL;
    g_autoptr(Run) run = run_named(station, name, error);
    g_autoptr(Table) equipment = run ? run_equipment_table(station->db, run) : NULL;
    return db_end(station->db, run != NULL, error) && run_now(run, &now, error)
               ? reliability_pdf(run, &now, equipment, &letterhead, error)
               : NULL;
}

/* CLOCK_BOOTTIME goes on during a suspend, so that a suspend shows as a gap. */
bool clocks_read(Clocks *clocks, GError **error)
{
    struct timespec uptime;
    g_autofree char *boot = NULL;
    if (!g_file_get_contents("/proc/sys/kernel/random/boot_id", &boot, NULL, error))
        return false;
    clock_gettime(CLOCK_BOOTTIME, &uptime);
    *clocks = (Clocks){.wall_s = g_get_real_time() / G_USEC_PER_SEC, .uptime_s = uptime.tv_sec};
    g_strlcpy(clocks->boot, g_strstrip(boot), sizeof clocks->boot);
    return true;
}

bool run_now(const Run *run, Moment *now, GError **error)
{
    Clocks clocks;
    *now = run_last_moment(run);
    if (run->virtual_clock || run_state(run) == RUN_CLOSED)
        return true;
    if (!clocks_read(&clocks, error))
        return false;
    *now = moment_after(&run_last_event(run)->moment, now->at_s, &clocks);
    return true;
}

int run_claim(const Station *station, const Run *run, GError **error)
{
    int file = claims_open(station, CLAIMS_ON_RUNS, error);
    if (file < 0 || claim_take(file, run->id))
        return file;
    input_error(error, "another program is driving run %s", run->name);
    close(file);
    return -1;
}

bool run_is_driven(const Station *station, const Run *run)
{
    return claim_is_held(station, CLAIMS_ON_RUNS, run->id);
}
