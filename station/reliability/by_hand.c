/* What people record of a run: the marks and the log of a chamber without a port, discharges, and
 * rulings. Each is one transaction. */
#include "criteria/input/dates.h"
#include "criteria/input/names.h"
#include "criteria/input/text.h"
#include "criteria/reliability/outcome.h"
#include "criteria/words.h"
#include "station/accounts.h"
#include "station/reliability/chamber_link.h"
#include "station/reliability/exposure.h"

static bool is_manual(const Run *run, GError **error)
{
    if (run->test->exposure == EXPOSURE_ESD)
        return input_error(error, "run %s is an ESD test, which has no chamber", run->name);
    return !run->chamber ||
           input_error(error, "the station itself drives and logs the chamber of run %s",
                       run->name);
}

static bool not_now(const Run *run, const char *what, GError **error)
{
    return input_error(error, "run %s cannot take %s now: its state is %s", run->name, what,
                       run_state_names[run_state(run)]);
}

/* A time that is typed has no seconds, so it may seem to lie a little before `after`. */
static bool time_of_mark(Ledger *ledger, const char *when, const RunEvent *after, int64_t *ago_s,
                         GError **error)
{
    int64_t wall_s = ledger->now.clocks.wall_s;
    if (when && !time_parse(when, &wall_s, error))
        return false;
    if (ledger->run->virtual_clock && wall_s > ledger->now.clocks.wall_s)
        ledger->now = moment_advanced(&ledger->now, wall_s - ledger->now.clocks.wall_s);
    int64_t longest_s = ledger->now.at_s - (after->moment.at_s - after->ago_s);
    *ago_s = ledger->now.clocks.wall_s - wall_s;
    if (*ago_s < 0)
        return input_error(error, "%s is in the future", time_text(wall_s).text);
    if (*ago_s >= longest_s + 60)
        return input_error(error, "%s is earlier than the run's last step, at %s",
                           time_text(wall_s).text,
                           time_text(ledger->now.clocks.wall_s - longest_s).text);
    *ago_s = MIN(*ago_s, longest_s);
    return true;
}

/* Units whose log falls short can go back in. Their recovery then starts afresh. */
bool station_mark_exposure(Station *station, const char *name, bool starts, const char *when,
                           GError **error)
{
    g_autoptr(Ledger) ledger = ledger_open(station, name, NULL, error);
    if (ledger && ledger->run->chamber && run_state(ledger->run) == RUN_READY && starts && !when)
        return begin_exposure(ledger, error);
    if (!ledger || !is_manual(ledger->run, error))
        return false;
    const Run *run = ledger->run;
    RunState state = run_state(run);
    bool again = state == RUN_RECOVERY && !run_is_exposed(run);
    if (starts ? state != RUN_READY && !again : state != RUN_EXPOSURE)
        return not_now(run, starts ? "a start" : "an end", error);
    EventKind before = again ? EVENT_EXPOSURE_ENDED : EVENT_BASELINE_DONE;
    int64_t ago_s = 0;
    if (!ledger_begin(ledger, error))
        return false;
    bool timely = time_of_mark(ledger, when, run_event(run, starts ? before : EVENT_EXPOSURE_BEGAN),
                               &ago_s, error);
    ledger_add_past(ledger, starts ? EVENT_EXPOSURE_BEGAN : EVENT_EXPOSURE_ENDED,
                    starts ? RUN_EXPOSURE : RUN_RECOVERY, when ? "marked afterwards" : NULL, ago_s);
    if (!starts)
        ledger_add_past(ledger, EVENT_RECOVERY_BEGAN, RUN_RECOVERY, NULL, ago_s);
    return ledger_end(ledger, timely, error);
}

static char *describe_log(const char *path, const LoggerCount *count)
{
    g_autofree char *name = g_filename_display_basename(path);
    g_autoptr(GString) bytes = bytes_read(path, SIZE_MAX, NULL);
    g_autofree char *sha256 =
        bytes ? g_compute_checksum_for_string(G_CHECKSUM_SHA256, bytes->str, (gssize)bytes->len)
              : NULL;
    return g_strdup_printf("%u reading%s from %s, SHA-256 %s", count->added, plural(count->added),
                           name, sha256 ? sha256 : "not known");
}

bool station_import_log(Station *station, const char *name, const char *path,
                        const LoggerOptions *options, LoggerCount *count, GError **error)
{
    g_autoptr(Ledger) ledger = ledger_open(station, name, NULL, error);
    if (!ledger || !is_manual(ledger->run, error))
        return false;
    /* Until the end is marked, nothing says which readings were taken with the units inside. */
    if (run_state(ledger->run) == RUN_EXPOSURE)
        return input_error(error, "mark the end of run %s's exposure first, then import its log",
                           ledger->run->name);
    if (run_state(ledger->run) > RUN_RECOVERY)
        return not_now(ledger->run, "a log", error);
    g_autoptr(GArray) readings = logger_read(path, options, error);
    if (!readings)
        return false;
    if (!logger_import(ledger->run, readings, &ledger->now, count, error)) {
        g_prefix_error(error, "%s: ", path);
        return false;
    }
    g_autofree char *text = describe_log(path, count);
    return count->added == 0 || ledger_note(ledger, EVENT_LOG_IMPORTED, text, error);
}

const Specimen *run_next_discharge(const Run *run, unsigned *step)
{
    for (unsigned i = 0; i < run->specimens->len; i++) {
        const Specimen *specimen = run->specimens->pdata[i];
        for (*step = 0; specimen_is_fit(run, specimen) && *step < ESD_STEPS; ++*step)
            if (specimen->discharges[*step].count == 0)
                return specimen;
    }
    return NULL;
}

bool run_takes_discharges(const Run *run, GError **error)
{
    if (run->test->exposure != EXPOSURE_ESD)
        return input_error(error, "run %s is not an ESD test", run->name);
    return run_state(run) == RUN_READY || run_state(run) == RUN_EXPOSURE ||
           not_now(run, "discharges", error);
}

static bool parse_discharge(const DischargeRequest *request, Discharge *discharge, GError **error)
{
    int effect = name_choose("effect", request->effect, esd_effect_names, error);
    uint32_t count = 0;
    if (effect < 0)
        return false;
    if (!count_parse(request->count, &count) || count == 0)
        return input_error(error, "\"%s\" is not a number of discharges", request->count);
    discharge->count = count;
    discharge->effect = (EsdEffect)effect;
    return (discharge->points =
                text_label("points", request->points, LONG_NAME_MOST_CHARACTERS, error)) &&
           (discharge->generator =
                text_label("generator", request->generator, LONG_NAME_MOST_CHARACTERS, error));
}

bool station_record_discharge(Station *station, const char *name, const DischargeRequest *request,
                              GError **error)
{
    unsigned step = 0;
    g_autoptr(Ledger) ledger = ledger_open(station, name, NULL, error);
    if (!ledger || !run_takes_discharges(ledger->run, error))
        return false;
    Specimen *specimen = run_specimen(ledger->run, request->serial, error);
    if (specimen && (specimen != run_next_discharge(ledger->run, &step) || step != request->step))
        return input_error(error, "that discharge of unit %s is not the one that is due",
                           specimen->serial);
    if (!specimen || !parse_discharge(request, &specimen->discharges[step], error) ||
        !ledger_begin(ledger, error))
        return false;
    db_add_discharge(station->db, specimen->id, step, &specimen->discharges[step]);
    if (run_state(ledger->run) == RUN_READY)
        ledger_add(ledger, EVENT_EXPOSURE_BEGAN, RUN_EXPOSURE, NULL);
    if (run_is_exposed(ledger->run)) {
        ledger_add(ledger, EVENT_EXPOSURE_ENDED, RUN_RECOVERY, NULL);
        ledger_add(ledger, EVENT_RECOVERY_BEGAN, RUN_RECOVERY, NULL);
    }
    return ledger_end(ledger, true, error);
}

bool station_rule_on_specimen(Station *station, const char *name, const char *serial, bool conforms,
                              const char *reason, GError **error)
{
    g_autoptr(Ledger) ledger = ledger_open(station, name, NULL, error);
    Specimen *specimen =
        ledger && ledger_claim(ledger, error) ? run_specimen(ledger->run, serial, error) : NULL;
    if (!specimen)
        return false;
    if (run_state(ledger->run) != RUN_FINAL ||
        specimen_outcome(ledger->run, specimen, NULL) != OUTCOME_REVIEW)
        return input_error(error, "nothing on unit %s awaits review", specimen->serial);
    specimen->ruling.conforms = conforms;
    specimen->ruling.reason = reason_parse(reason, error);
    if (!specimen->ruling.reason || !ledger_begin(ledger, error))
        return false;
    db_add_run_ruling(station->db, specimen->id, conforms, specimen->ruling.reason);
    ledger_conclude(ledger);
    if (!ledger_end(ledger, station_require_engineer(station, error), error))
        return false;
    simulated_chamber_forget(station, ledger->run);
    return true;
}
