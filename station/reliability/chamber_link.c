#include "station/reliability/chamber_link.h"

#include "criteria/input/names.h"
#include "fixtures/sim/chamber/wiring.h"

#include <glib/gstdio.h>
#include <math.h>
#include <string.h>

enum { TRIES = 2 };

char *simulated_chamber_path(const Station *station, const Run *run)
{
    if (!run->uid || !run->chamber || !is_simulator_target(run->chamber))
        return NULL;
    g_autofree char *ending = g_strconcat("-chamber-", run->uid, NULL);
    return path_beside_db(station, ending);
}

void simulated_chamber_forget(const Station *station, const Run *run)
{
    g_autofree char *path = simulated_chamber_path(station, run);
    if (path && run_state(run) == RUN_CLOSED)
        g_unlink(path);
}

static bool start_simulator(ChamberLink *link, const Station *station, const Run *run,
                            GError **error)
{
    enum { PATIENCE_MS = 30000 }; /* a busy machine is not a lost link */
    const char *colon = strchr(run->chamber, ':');
    int type = name_choose("type of chamber", colon ? colon + 1 : "espec", chamber_types, error);
    if (type < 0)
        return false;
    g_autofree char *state = simulated_chamber_path(station, run);
    const char *arguments[7] = {"chamber", chamber_types[type]};
    const char *options[][2] = {{"--state", state}, {"--faults", run->chamber_faults}};
    for (size_t i = 0, count = 2; i < G_N_ELEMENTS(options); i++) {
        if (options[i][1]) {
            arguments[count++] = options[i][0];
            arguments[count++] = options[i][1];
        }
    }
    if (!(link->simulator = simulator_start(arguments, error)))
        return false;
    link->setup = chamber_defaults(chamber_drivers[type]);
    link->setup.name = "sim";
    link->setup.port = link->simulator->port;
    link->setup.timeout_ms = PATIENCE_MS;
    link->setup.has_humidity = true;
    link->setup.run_event = SIM_RUN_EVENT;
    link->setup.humidity_event = SIM_HUMIDITY_EVENT;
    link->setup.alarm_register = SIM_ALARM_REGISTER;
    return true;
}

static bool find_in_site(ChamberLink *link, const Run *run, GError **error)
{
    if (!(link->site = site_load(error)))
        return false;
    for (size_t i = 0; i < link->site->chamber_count; i++)
        if (g_str_equal(link->site->chambers[i].name, run->chamber))
            link->setup = link->site->chambers[i];
    if (!link->setup.driver)
        return input_error(error,
                           "the station file has no chamber \"%s\"; for one without a port, "
                           "give --chamber manual",
                           run->chamber);
    return link->setup.has_humidity || run->dose.conditions.humidity_rh == DECIMAL_NONE ||
           input_error(error,
                       "this test needs humidity, and the station file gives chamber %s none",
                       run->chamber);
}

ChamberLink *chamber_link_new(const Station *station, const Run *run, GError **error)
{
    g_autoptr(ChamberLink) link = g_new0(ChamberLink, 1);
    bool found = is_simulator_target(run->chamber) ? start_simulator(link, station, run, error)
                                                   : find_in_site(link, run, error);
    return found ? g_steal_pointer(&link) : NULL;
}

void chamber_link_free(ChamberLink *link)
{
    g_clear_pointer(&link->chamber, chamber_close);
    g_clear_pointer(&link->simulator, simulator_stop);
    g_clear_pointer(&link->site, site_free);
    g_free(link);
}

bool chamber_link_tell_time(ChamberLink *link, int64_t at_s, GError **error)
{
    return !link->simulator || simulator_tell_time(link->simulator, at_s, error);
}

static bool is_connected(ChamberLink *link, GError **error)
{
    return link->chamber || (link->chamber = chamber_open(&link->setup, error));
}

bool chamber_link_read(ChamberLink *link, ChamberReading *reading, GError **error)
{
    for (int left = TRIES; left-- > 0;) {
        if (is_connected(link, left ? NULL : error) &&
            chamber_read(link->chamber, reading, left ? NULL : error))
            return true;
        g_clear_pointer(&link->chamber, chamber_close);
    }
    return false;
}

bool chamber_link_set(ChamberLink *link, Decimal temperature_c, Decimal humidity_rh, GError **error)
{
    double humidity = humidity_rh == DECIMAL_NONE ? (double)NAN : decimal_to_double(humidity_rh);
    for (int left = TRIES; left-- > 0;) {
        if (is_connected(link, left ? NULL : error) &&
            chamber_set(link->chamber, decimal_to_double(temperature_c), humidity,
                        left ? NULL : error))
            return true;
        g_clear_pointer(&link->chamber, chamber_close);
    }
    return false;
}
