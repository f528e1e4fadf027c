#include "station/rig.h"

#include "criteria/input/names.h"
#include "db/units.h"

#include <glob.h>
#include <string.h>

/* Where a fixture may be: what the patterns in $LCDQA_PORTS match, or else the USB serial ports. */
static GPtrArray *fixture_candidates(void)
{
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
    const char *listed = g_getenv("LCDQA_PORTS");
    g_auto(GStrv) patterns = g_strsplit(listed ? listed : "", ":", -1);
    for (char **pattern = patterns; *pattern; pattern++) {
        glob_t found = {0};
        glob(*pattern, 0, NULL, &found);
        for (size_t i = 0; i < found.gl_pathc; i++)
            g_ptr_array_add(paths, g_strdup(found.gl_pathv[i]));
        globfree(&found);
    }
    g_autoptr(GPtrArray) ports = ports_list();
    for (unsigned i = 0; !listed && i < ports->len; i++)
        if (((const PortInfo *)ports->pdata[i])->usb_id)
            g_ptr_array_add(paths, g_strdup(((const PortInfo *)ports->pdata[i])->path));
    return paths;
}

static bool same_device(const char *one, const char *other)
{
    g_autofree char *a = realpath(one, NULL);
    g_autofree char *b = realpath(other, NULL);
    return a && g_strcmp0(a, b) == 0;
}

/* A greeting means nothing to a meter or a chamber, and is better not sent to one. */
static bool is_spoken_for(const Site *site, const char *path)
{
    for (size_t i = 0; i < site->instrument_count; i++)
        if (same_device(site->instruments[i].port, path))
            return true;
    for (size_t i = 0; i < site->chamber_count; i++)
        if (same_device(site->chambers[i].port, path))
            return true;
    return false;
}

static Fixture *find_fixture(const Site *site, const char *serial, const char *last_port,
                             GError **error)
{
    g_autoptr(GPtrArray) paths = fixture_candidates();
    if (last_port)
        g_ptr_array_insert(paths, 0, g_strdup(last_port));
    for (unsigned i = 0; i < paths->len; i++) {
        g_autoptr(Fixture) fixture =
            is_spoken_for(site, paths->pdata[i]) ? NULL : fixture_open(paths->pdata[i], NULL);
        if (fixture && g_str_equal(fixture->identity.serial, serial))
            return g_steal_pointer(&fixture);
    }
    fixture_fault(error, "no free port has the fixture \"%s\"; is it plugged in?", serial);
    return NULL;
}

static bool connect_fixture(Rig *rig, Station *station, const char *target, const Spec *spec,
                            GError **error)
{
    if (spec && !spec->display.controller)
        return input_error(error,
                           "the file of %s has no \"display\" section, so no fixture can test it",
                           spec->part);
    if (is_simulator_target(target) &&
        !(rig->simulator = simulator_serve_module(target, spec, station->encoding, error)))
        return false;
    rig->meters.fixture = g_str_has_prefix(target, "id:")
                              ? find_fixture(rig->site, target + strlen("id:"), NULL, error)
                              : fixture_open(rig->simulator ? rig->simulator->port : target, error);
    return rig->meters.fixture != NULL;
}

/* The built-in simulator measures everything itself, and no real meter is wired to it. */
static bool connect_instruments(Rig *rig, GError **error)
{
    for (size_t i = 0; !rig->simulator && i < rig->site->instrument_count; i++) {
        const InstrumentSetup *setup = &rig->site->instruments[i];
        if (setup->fixture && !g_str_equal(setup->fixture, rig->meters.fixture->identity.serial))
            continue;
        Instrument *instrument =
            instrument_open(setup->driver, setup->port, &setup->settings, setup->timeout_ms, error);
        if (!instrument) {
            g_prefix_error(error, "instrument %s: ", setup->name);
            return false;
        }
        g_ptr_array_add(rig->instruments, instrument);
        for (int channel = 0; channel < CHANNELS; channel++) {
            if (setup->channels >> channel & 1) {
                rig->meters.instrument[channel] = instrument;
                rig->instrument_name[channel] = setup->name;
            }
        }
    }
    return true;
}

const char *rig_device(const Rig *rig, Channel channel)
{
    return rig->meters.instrument[channel] ? rig->instrument_name[channel]
                                           : rig->meters.fixture->identity.serial;
}

bool rig_load_calibrations(Rig *rig, Station *station, GError **error)
{
    if (!station_begin(station, DB_READ, error))
        return false;
    g_ptr_array_set_size(rig->records, 0);
    for (Channel channel = 0; channel < CHANNELS; channel++) {
        const Instrument *instrument = rig->meters.instrument[channel];
        if (!meters_can_read(&rig->meters, channel))
            continue;
        MeterRecord *record = db_load_calibration(station->db, rig_device(rig, channel),
                                                  channel_names[channel], rig->records);
        if (instrument)
            record->identity =
                g_strdup(instrument->identity ? instrument->identity : instrument->driver->type);
        rig->meters.factor[channel] = decimal_to_double(record->factor);
    }
    return db_end(station->db, true, error);
}

Rig *rig_open(Station *station, const char *target, const Spec *spec, GError **error)
{
    g_autoptr(Rig) rig = g_new0(Rig, 1);
    rig->instruments = g_ptr_array_new_with_free_func((GDestroyNotify)instrument_close);
    rig->records = meter_records_new();
    if (!(rig->site = site_load(error)) || !connect_fixture(rig, station, target, spec, error) ||
        !connect_instruments(rig, error))
        return NULL;
    return rig_load_calibrations(rig, station, error) ? g_steal_pointer(&rig) : NULL;
}

void rig_close(Rig *rig)
{
    g_ptr_array_unref(rig->instruments);
    g_ptr_array_unref(rig->records);
    g_clear_pointer(&rig->meters.fixture, fixture_close);
    g_clear_pointer(&rig->simulator, simulator_stop);
    g_clear_pointer(&rig->site, site_free);
    g_free(rig);
}

bool rig_reconnect(Rig *rig, GError **error)
{
    enum { PATIENCE_MS = 30000, PAUSE_MS = 100 };
    Fixture *lost = rig->meters.fixture;
    const int *stop = lost->stop;
    g_autofree char *last_port = g_strdup(port_path(lost->link.port));
    bool can_return = port_is_real(lost->link.port) || g_getenv("LCDQA_PORTS");
    port_release(lost->link.port);

    int64_t deadline = deadline_in(can_return ? PATIENCE_MS : 0);
    Fixture *found = NULL;
    while (!(found = find_fixture(rig->site, lost->identity.serial, last_port, NULL))) {
        if (g_get_monotonic_time() >= deadline || (stop && g_atomic_int_get(stop)))
            return fixture_fault(error, "the fixture \"%s\" has not come back",
                                 lost->identity.serial);
        g_usleep(PAUSE_MS * G_TIME_SPAN_MILLISECOND);
    }
    fixture_close(lost);
    found->stop = stop;
    rig->meters.fixture = found;
    rig->session_id = 0;
    return true;
}

int64_t rig_session(Rig *rig, Db *db)
{
    const Fixture *fixture = rig->meters.fixture;
    const FixtureIdentity *identity = &fixture->identity;
    if (rig->session_id != 0)
        return rig->session_id;
    g_autofree char *port = g_utf8_make_valid(port_path(fixture->link.port), -1);
    int64_t id = db_add_session(db, &(FixtureSession){.port = port,
                                                      .model = identity->model,
                                                      .serial = identity->serial,
                                                      .firmware = identity->firmware,
                                                      .protocol = identity->protocol,
                                                      .simulated = identity->simulated,
                                                      .capabilities = identity->capabilities,
                                                      .bus_step_ps = identity->bus_step_ps,
                                                      .software = (char *)station_version()});
    db_add_session_meters(db, id, rig->records);
    return id;
}

static bool is_read_for(const Spec *spec, Channel channel)
{
    if (channel == CHANNEL_BACKLIGHT_VOLTAGE)
        return spec->fixture.backlight.current_ua > 0;
    if (channel == CHANNEL_LCD_VOLTAGE)
        return spec_limit(spec, QUANTITY_LCD_VOLTAGE) || spec->fixture.drive_to_mv > 0;
    return channel != CHANNEL_COLOUR || spec->edid.maker;
}

char *rig_overdue(const Rig *rig, const Spec *spec)
{
    GString *text = g_string_new(NULL);
    for (unsigned i = 0; i < rig->records->len; i++) {
        const MeterRecord *record = rig->records->pdata[i];
        if (record->overdue &&
            is_read_for(spec, (Channel)name_index(record->channel, channel_names)))
            g_string_append_printf(text, "%s%s of %s (%s%s)", text->len > 0 ? ", " : "",
                                   record->channel, record->device,
                                   record->due ? "due " : "never calibrated",
                                   record->due ? record->due : "");
    }
    return g_string_free(text, text->len == 0);
}
