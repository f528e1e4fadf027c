#include "criteria/input/text.h"
#include "criteria/units.h"
#include "criteria/visual/findings_file.h"
#include "db/units.h"
#include "reports/reliability/sentences.h"
#include "station/accounts.h"
#include "station/lots.h"
#include "station/reliability/chamber_link.h"
#include "station/reliability/inspection.h"

enum { MOST_UNITS = 500, CHECKS_IN_CHAMBER = 6 };

bool duration_parse(const char *what, const char *text, int64_t *seconds, GError **error)
{
    Number number;
    Decimal bare = 0;
    if (decimal_parse(text, &bare) || !amount_parse(text, "s", &number, NULL) ||
        number.value < DECIMAL_ONE)
        return input_error(error, "%s takes a time of a second or more, with its unit: 90min, 48h",
                           what);
    *seconds = number.value / DECIMAL_ONE;
    return true;
}

bool confidence_parse(const char *text, Decimal *percent, GError **error)
{
    Number number = {90 * DECIMAL_ONE, 0};
    bool parsed = !text || amount_parse(text, "%", &number, NULL);
    *percent = number.value;
    return (parsed && *percent >= 50 * DECIMAL_ONE && *percent < 100 * DECIMAL_ONE) ||
           input_error(error, "the confidence is in percent, from 50 to below 100");
}

static bool take_lot(Station *station, const RunRequest *request, Run *run, GError **error)
{
    g_autoptr(Lot) lot = station_lot(station, request->lot, error);
    if (!lot)
        return false;
    if (request->simulated && !lot->simulated)
        return input_error(error, "lot %s is real, so its runs cannot be simulated", lot->name);
    g_autofree char *yaml = spec_snapshot(lot->spec);
    run->lot_id = lot->id;
    run->simulated = lot->simulated;
    return (run->spec = spec_from_snapshot(yaml, error)) != NULL;
}

static bool take_test(Station *station, const RunRequest *request, Run *run, GError **error)
{
    run->simulated = request->simulated;
    run->without_humidity = request->without_humidity;
    if (!request->lot == !request->module)
        return input_error(error, "give either --module or --lot");
    if (request->lot ? !take_lot(station, request, run, error)
                     : !(run->spec = catalog_load(&station->catalog, request->module, error)))
        return false;
    return run_choose_test(run, request->test, error) &&
           (!run->without_humidity || run->test->humidity_rh != DECIMAL_NONE ||
            input_error(error, "%s asks for no humidity", run->test->name));
}

/* A virtual clock needs a simulated run, and a chamber that can keep up with it. */
static bool take_chamber(Station *station, const RunRequest *request, Run *run, GError **error)
{
    const char *chamber = request->chamber;
    if (run->test->exposure == EXPOSURE_ESD && chamber)
        return input_error(error, "an ESD test has no chamber");
    if (run->test->exposure != EXPOSURE_ESD && !chamber && !run->simulated)
        return input_error(error, "--chamber is missing: a name from the station file, or manual");
    chamber = chamber || run->test->exposure == EXPOSURE_ESD ? chamber : "sim";
    bool is_simulated = chamber && is_simulator_target(chamber);
    if (is_simulated && !run->simulated)
        return input_error(error, "a real run cannot use a simulated chamber, or its clock");
    if (request->chamber_faults && !is_simulated)
        return input_error(error, "--chamber-faults is for a simulated chamber");
    run->chamber = g_strcmp0(chamber, "manual") != 0 ? g_strdup(chamber) : NULL;
    run->chamber_faults =
        request->chamber_faults ? g_canonicalize_filename(request->chamber_faults, NULL) : NULL;
    run->virtual_clock = run->simulated && !request->real_clock && (is_simulated || !run->chamber);
    g_autoptr(ChamberLink) link = run->chamber ? chamber_link_new(station, run, error) : NULL;
    return link || !run->chamber;
}

static bool take_times(const RunRequest *request, Run *run, GError **error)
{
    const Conditions *conditions = &run->dose.conditions;
    int64_t longest_s =
        conditions->hold_s ? MAX(longest_step_s(conditions, INT32_MAX) / 2, 1) : INT32_MAX;
    int64_t virtual_s = conditions->cycles ? 60 : CLAMP(conditions->hold_s / 500, 1, longest_s);
    int64_t real_s = conditions->cycles ? 10 : 60;
    run->interval_s = MIN(run->virtual_clock ? virtual_s : real_s, longest_s);
    run->check_every_s = (conditions->hold_s + CHECKS_IN_CHAMBER - 1) / CHECKS_IN_CHAMBER;
    if (request->check_every && run->test->exposure != EXPOSURE_OPERATING)
        return input_error(error, "--check-every is for operating tests");
    return (!request->interval ||
            duration_parse("--interval", request->interval, &run->interval_s, error)) &&
           (run->interval_s <= longest_s ||
            input_error(error, "this test needs a sample at least every %s",
                        duration_text(longest_s).text)) &&
           (!request->check_every ||
            duration_parse("--check-every", request->check_every, &run->check_every_s, error)) &&
           confidence_parse(request->confidence, &run->confidence_percent, error);
}

static char *fixture_serial_of(Station *station, const Run *run, const char *target, GError **error)
{
    g_autoptr(Rig) rig = run_rig(station, run, target, error);
    return rig ? g_strdup(rig->meters.fixture->identity.serial) : NULL;
}

static bool has_own_fixture(const Run *run, const Specimen *specimen, GError **error)
{
    for (unsigned i = 0; run->specimens->pdata[i] != specimen; i++)
        if (g_str_equal(((Specimen *)run->specimens->pdata[i])->fixture_serial,
                        specimen->fixture_serial))
            return input_error(
                error, "the fixture \"%s\" cannot power two units; give --fixture once for each",
                specimen->fixture_serial);
    return true;
}

/* The built-in simulator is started as often as there are units to power. */
static bool take_units(Station *station, const RunRequest *request, Run *run, GError **error)
{
    static const char *const built_in[] = {"sim", NULL};
    const char *const *fixtures = request->fixtures ? request->fixtures : built_in;
    if (!request->fixtures && !run->simulated)
        return input_error(error, "--fixture is missing; see --help");
    unsigned count = g_strv_length((char **)fixtures);
    if (request->serials->len == 0 || request->serials->len > MOST_UNITS)
        return input_error(error, "a run takes 1 to %d units", MOST_UNITS);
    if (count != 1 && count != request->serials->len)
        return input_error(error, "give --fixture once, or once for each of the %u units",
                           request->serials->len);
    for (unsigned i = 0; i < request->serials->len; i++) {
        Specimen *specimen = run_add_specimen(run, request->serials->pdata[i]);
        const Specimen *first = run->specimens->pdata[0];
        specimen->fixture = simulator_target_anywhere(fixtures[i % count]);
        specimen->fixture_serial = i < count ? fixture_serial_of(station, run, fixtures[i], error)
                                             : g_strdup(first->fixture_serial);
        if (!specimen->fixture_serial ||
            (run->test->exposure == EXPOSURE_OPERATING && !is_simulator_target(specimen->fixture) &&
             !has_own_fixture(run, specimen, error)))
            return false;
    }
    return true;
}

/* `consent` is set to what goes on record, or stays NULL if none is needed. */
static bool take_consent(const RunRequest *request, const Run *run, char **consent, GError **error)
{
    g_autofree char *beyond = beyond_rating_text(run->spec, run->test);
    if (!beyond && !run->without_humidity)
        return !request->consent || input_error(error, "this run needs no consent");
    g_autofree char *what =
        g_strconcat(beyond ? beyond : "", beyond && run->without_humidity ? ", and " : "",
                    run->without_humidity ? "without the datasheet's humidity" : "", NULL);
    if (!request->consent)
        return input_error(
            error, "this would test %s; an engineer has to start it, with --consent REASON", what);
    g_autofree char *reason = reason_parse(request->consent, error);
    *consent = reason ? g_strdup_printf("To test %s: %s", what, reason) : NULL;
    return reason != NULL;
}

static bool store(Station *station, Run *run, const char *consent, GError **error)
{
    Db *db = station->db;
    RunEvent event = {.kind = EVENT_OPENED, .state = RUN_BASELINE};
    if (db_find_run(db, run->name) != 0)
        return input_error(
            error, "there is already a run \"%s\"; \"lcdqa reliability resume\" goes on with it",
            run->name);
    if ((consent && !station_require_engineer(station, error)) ||
        !clocks_read(&event.moment.clocks, error))
        return false;
    run->approved =
        db_approval_sample(db, db_find_approval_sample(db, run->spec->part, run->simulated));
    db_add_run(db, run);
    db_add_run_event(db, run->id, &event);
    event.kind = EVENT_CONSENT;
    event.text = (char *)consent;
    if (consent)
        db_add_run_event(db, run->id, &event);
    return true;
}

/* A file that cannot be right is found before the run exists. */
static bool check_findings(const Station *station, const char *path, const Run *run, GError **error)
{
    g_autoptr(GPtrArray) rows = findings_read(run->spec, path, station->encoding, error);
    for (unsigned i = 0; rows && i < rows->len; i++) {
        const UnitFindings *row = rows->pdata[i];
        if (!run_specimen(run, row->serial, error)) {
            g_prefix_error(error, "%s:%u: ", path, row->line);
            return false;
        }
    }
    return rows != NULL;
}

static bool check_pace(const Station *station, const RunPace *pace, const Run *run, GError **error)
{
    int64_t unused = 0;
    return (!pace->duration || duration_parse("--for", pace->duration, &unused, error)) &&
           (!pace->findings || check_findings(station, pace->findings, run, error));
}

bool station_start_run(Station *station, const RunRequest *request, const RunPace *pace,
                       GError **error)
{
    g_autoptr(Run) run = run_new();
    g_autofree char *consent = NULL;
    return (run->name = text_label("run's name", request->name, NAME_MOST_CHARACTERS, error)) &&
           take_test(station, request, run, error) && take_consent(request, run, &consent, error) &&
           take_chamber(station, request, run, error) && take_times(request, run, error) &&
           take_units(station, request, run, error) && check_pace(station, pace, run, error) &&
           station_create_db(station, error) && station_begin(station, DB_WRITE, error) &&
           db_end(station->db, store(station, run, consent, error), error) &&
           station_advance_run(station, run->name, pace, error);
}
