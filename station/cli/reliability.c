/* lcdqa reliability */
#include "criteria/input/names.h"
#include "criteria/input/serials.h"
#include "criteria/reliability/outcome.h"
#include "criteria/reliability/success_run.h"
#include "criteria/units.h"
#include "criteria/words.h"
#include "fixtures/link/error.h"
#include "reports/reliability/json.h"
#include "reports/reliability/sentences.h"
#include "reports/reliability/unit_tables.h"
#include "reports/reliability/views.h"
#include "station/cli/cli.h"
#include "station/cli/terminal.h"
#include "station/reliability/workflow.h"

#include <stdio.h>
#include <unistd.h>

static RunRequest request;
static RunPace pace;
static LoggerOptions logger;
static DischargeRequest discharge = {.count = "10"};
static struct {
    char *serials;
    char *units;
    char *when;
    char *output;
    char *paper;
    gboolean simulated;
    gboolean real_clock;
    gboolean without_humidity;
    gboolean no_look;
    gboolean service;
    gboolean samples;
} options;

#define CONFIDENCE_OPTION                                                                          \
    TEXT_OPTION("confidence", &request.confidence, "PERCENT", "Of the reliability shown (90)")

static const GOptionEntry plan_entries[] = {
    TEXT_OPTION("units", &options.units, "N",
                "Say what so many units without a failure would show"),
    CONFIDENCE_OPTION,
    {0},
};

static const GOptionEntry start_entries[] = {
    TEXT_OPTION("module", &request.module, "MODULE", "The module, unless --lot is given"),
    TEXT_OPTION("lot", &request.lot, "LOT", "The lot that the units are from"),
    TEXT_OPTION("test", &request.test, "NAME", "A row of \"lcdqa reliability plan\""),
    TEXT_OPTION("serials", &options.serials, "FILE", "The units, one serial a line"),
    {"fixture", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &request.fixtures,
     "Once; for an operating test, once for each unit", "PORT"},
    TEXT_OPTION("chamber", &request.chamber, "NAME",
                "From the station file; or manual, sim, sim:TYPE"),
    TEXT_OPTION("interval", &request.interval, "TIME", "Between samples (60 s; cycling 10 s)"),
    TEXT_OPTION("check-every", &request.check_every, "TIME",
                "Between checks of powered units (a sixth of the test)"),
    CONFIDENCE_OPTION,
    FLAG_OPTION("without-humidity", &options.without_humidity,
                "Leave the humidity uncontrolled; needs --consent"),
    TEXT_OPTION("consent", &request.consent, "REASON", "An engineer's, to go beyond a rating"),
    FLAG_OPTION("simulated", &options.simulated, "With simulated units, on a virtual clock"),
    FLAG_OPTION("real-clock", &options.real_clock, "Let a simulated run take its real time"),
    TEXT_OPTION("chamber-faults", &request.chamber_faults, "FILE",
                "What goes wrong in a simulated chamber"),
    {0},
};

static const GOptionEntry resume_entries[] = {
    TEXT_OPTION("fixture", &pace.fixture, "PORT", "For the inspection, in place of the run's"),
    TEXT_OPTION("correct", &pace.correction, "REASON", "Replace findings that are on record"),
    TEXT_OPTION("trust-clock", &pace.trust_clock, "REASON",
                "An engineer's: count time that this machine was off as recovery"),
    FLAG_OPTION("service", &options.service,
                "Do only what needs no person, and sit out the recovery"),
    {0},
};

static const GOptionEntry pace_entries[] = {
    TEXT_OPTION("findings", &pace.findings, "FILE",
                "The visual record of the inspection that is due"),
    FLAG_OPTION("no-look", &options.no_look,
                "Skip the patterns; the findings will come from a file"),
    TEXT_OPTION("for", &pace.duration, "TIME", "Pause after so much of the run's time"),
    TEXT_OPTION("waive", &pace.waiver, "REASON",
                "An engineer's: go on despite an overdue calibration"),
    {0},
};

static const GOptionEntry status_entries[] = {
    TEXT_OPTION("lot", &request.lot, "LOT", "List only this lot's runs"),
    FLAG_OPTION("samples", &options.samples, "With --json, every sample of the chamber"),
    {0},
};

static const GOptionEntry mark_entries[] = {
    TEXT_OPTION("at", &options.when, "TIME", "If not now: \"2026-12-31 14:05\""),
    {0},
};

static const GOptionEntry import_entries[] = {
    TEXT_OPTION("date-order", &logger.date_order, "ORDER",
                "dmy or mdy, where the file leaves it open"),
    TEXT_OPTION("unit", &logger.unit, "UNIT", "C or F, where the file leaves it open"),
    TEXT_OPTION("time-column", &logger.time_column, "HEADING", "If it is an unusual one"),
    TEXT_OPTION("temperature-column", &logger.temperature_column, "HEADING", "Likewise"),
    TEXT_OPTION("humidity-column", &logger.humidity_column, "HEADING", "Likewise"),
    {0},
};

static const GOptionEntry esd_entries[] = {
    TEXT_OPTION("generator", &discharge.generator, "TEXT", "The ESD generator, with its serial"),
    TEXT_OPTION("points", &discharge.points, "TEXT", "Where the discharges are applied"),
    TEXT_OPTION("count", &discharge.count, "N", "Discharges at each point (10)"),
    {0},
};

static const GOptionEntry report_entries[] = {
    OUTPUT_OPTION(&options.output, "The PDF to write"),
    TEXT_OPTION("paper", &options.paper, "SIZE", "a4 or letter"),
    {0},
};

static void print_plan(const Spec *spec, const ReliabilityTest *only, uint32_t units,
                       Decimal confidence)
{
    g_autofree char *criteria = reliability_criteria_text(spec);
    printf("%s\n", spec->part);
    print_new_table(reliability_plan_table(spec, only));
    printf("\n%s\nOnly time within ±%s and ±%s %%RH counts.\n", criteria,
           amount_text(spec->reliability.tolerance_c, 0, "°C").text,
           decimal_text(spec->reliability.tolerance_rh, 0).text);
    printf("%u unit%s without a failure would show %s %% reliability, at %s %% confidence.\n",
           units, plural(units), decimal_text(reliability_percent(units, 0, confidence), 1).text,
           decimal_text(confidence, 0).text);
}

static bool run_plan(Call *call, GError **error)
{
    Decimal confidence = 0;
    g_autoptr(Spec) spec = catalog_load(&call->station->catalog, call->args[0], error);
    if (!spec || !confidence_parse(request.confidence, &confidence, error))
        return false;
    const ReliabilityTest *only = NULL;
    if ((call->args[1] || spec->reliability.count == 0) &&
        !(only = reliability_test_named(spec, call->args[1], error)))
        return false;
    uint32_t units = success_run_units(0.9, decimal_to_double(confidence) / 100);
    if (options.units && (!count_parse(options.units, &units) || units == 0))
        return input_error(error, "--units takes a whole number above zero");
    if (call->json)
        print_json(reliability_plan_json(spec, only, units, confidence));
    else
        print_plan(spec, only, units, confidence);
    return true;
}

/* What follows "lcdqa reliability", and what to do first. */
static const char *next_step(const Run *run, const char **first)
{
    RunState state = run_state(run);
    *first = "";
    if (state == RUN_CLOSED || state == RUN_HALTED)
        return state == RUN_CLOSED ? "report RUN -o FILE.pdf" : "resume RUN";
    if (state == RUN_FINAL && run_count(run, OUTCOME_REVIEW) > 0)
        return "rule RUN SERIAL pass|fail --reason REASON";
    if (state == RUN_BASELINE || state == RUN_FINAL)
        return "resume RUN [--findings FILE]";
    if (run->test->exposure == EXPOSURE_ESD)
        return state == RUN_RECOVERY ? "resume RUN" : "esd RUN --generator TEXT --points TEXT";
    if (state == RUN_READY)
        *first = "put the units into the chamber, then ";
    if ((run->chamber && state != RUN_READY) || (state == RUN_RECOVERY && run_is_exposed(run)))
        return "resume RUN";
    if (state == RUN_EXPOSURE && run->test->exposure == EXPOSURE_OPERATING)
        *first = "keep the units powered with \"resume\"; when they come out, ";
    if (state == RUN_RECOVERY)
        return "import RUN FILE.csv";
    return state == RUN_READY ? "mark RUN start" : "mark RUN end";
}

static void print_next_step(const Call *call, const Run *run)
{
    const char *first = NULL;
    g_autoptr(GString) step = g_string_new(next_step(run, &first));
    g_string_replace(step, "RUN", run->name, 1);
    if (run_is_driven(call->station, run)) {
        printf("Another program is driving it.\n");
        return;
    }
    if (run_holds_chamber(run))
        printf("Nothing is driving it: the chamber is left as it is, and the time does "
               "not count.\n");
    printf("Next: %slcdqa reliability %s\n", first, step->str);
}

static bool show_run(Call *call, bool in_full, GError **error)
{
    const char *name = call->args[0];
    if (call->json) {
        json_t *json = station_run_json(call->station, name, options.samples ? UINT_MAX : 0, error);
        if (json)
            print_json(json);
        return json != NULL;
    }
    Moment now;
    g_autoptr(Run) run = station_run(call->station, name, error);
    if (!run || !run_now(run, &now, error))
        return false;
    Table *(*const views[])(const Run *) = {
        run_facts_table, run_journal_table, run_interims_table, run_discharges_table,
        run_drift_table, run_lapses_table,  run_time_table,     run_units_table};
    for (size_t i = in_full ? 0 : G_N_ELEMENTS(views) - 2; i < G_N_ELEMENTS(views); i++)
        print_new_table(views[i](run));
    g_autofree char *headline = run_headline(run, &now);
    printf("\n%s\n", headline);
    print_next_step(call, run);
    return true;
}

static bool await_seating(void *context G_GNUC_UNUSED, const char *serial, const char *fixture,
                          GError **error)
{
    g_autofree char *prompt =
        g_strdup_printf("Seat unit %s on fixture %s, then press Enter: ", serial, fixture);
    g_autofree char *line = terminal_read_line(prompt);
    return line || fixture_fault(error, "nobody confirmed that it is seated");
}

static void on_event(void *context G_GNUC_UNUSED, const Run *run, const RunEvent *event)
{
    g_autofree char *name = g_strdelimit(g_strdup(event_names[event->kind]), "_", ' ');
    tell("%s%s at %s: %s%s%s", run->simulated ? "SIMULATED  " : "", run->name,
         duration_text(event->moment.at_s).text, name, event->text ? ": " : "",
         event->text ? event->text : "");
}

static void on_sample(void *context G_GNUC_UNUSED, const Run *run)
{
    g_autofree char *progress = run_progress_text(run);
    fprintf(stderr, "\r\033[K%s%s  %s", run->simulated ? "SIMULATED  " : "",
            amount_text(dose_last(&run->dose)->temperature_c, 2, "°C").text, progress);
}

static const RunPace *terminal_pace(void)
{
    pace.operator= terminal_operator();
    pace.looks = terminal_is_attended() && !options.no_look;
    pace.service = options.service;
    pace.await_seating = await_seating;
    pace.on_event = on_event;
    pace.on_sample = isatty(STDERR_FILENO) ? on_sample : NULL;
    return &pace;
}

static bool run_start(Call *call, GError **error)
{
    if (!cli_require(request.test, "--test", error) ||
        !cli_require(options.serials, "--serials", error))
        return false;
    g_autoptr(GPtrArray) serials = serials_read(options.serials, call->station->encoding, error);
    request.name = call->args[0];
    request.serials = serials;
    request.simulated = options.simulated;
    request.real_clock = options.real_clock;
    request.without_humidity = options.without_humidity;
    return serials && station_start_run(call->station, &request, terminal_pace(), error) &&
           show_run(call, false, error);
}

static bool run_resume(Call *call, GError **error)
{
    return station_advance_run(call->station, call->args[0], terminal_pace(), error) &&
           show_run(call, false, error);
}

static bool run_status(Call *call, GError **error)
{
    if (call->args[0])
        return show_run(call, true, error);
    g_autoptr(GPtrArray) entries = station_list_runs(call->station, request.lot, error);
    if (entries && call->json)
        print_json(json_pack("{s:o}", "runs", runs_json(entries)));
    else if (entries && entries->len == 0)
        printf("There are no reliability runs.\n");
    else if (entries)
        print_new_table(runs_table(entries));
    return entries != NULL;
}

static bool run_abort(Call *call, GError **error)
{
    return cli_require(cli_reason, "--reason", error) &&
           station_abort_run(call->station, call->args[0], cli_reason, error) &&
           show_run(call, false, error);
}

static bool run_mark(Call *call, GError **error)
{
    int mark = name_choose("mark", call->args[1], (const char *[]){"start", "end", NULL}, error);
    return mark >= 0 &&
           station_mark_exposure(call->station, call->args[0], mark == 0, options.when, error) &&
           show_run(call, false, error);
}

static bool run_import(Call *call, GError **error)
{
    LoggerCount count;
    logger.encoding = call->station->encoding;
    if (!station_import_log(call->station, call->args[0], call->args[1], &logger, &count, error))
        return false;
    tell("%u reading%s added, %u already on record, %u outside the marked time.", count.added,
         plural(count.added), count.known, count.outside);
    return show_run(call, false, error);
}

/* False, without an error, at the end of the input. At a terminal a slip is only asked again. */
static bool ask_discharge(Call *call, const Run *run, const Specimen *specimen, GError **error)
{
    g_autofree char *prompt = g_strdup_printf(
        "Unit %s: %s %s discharges of %s%s at %s. Effect (none, recovered, reset, damaged): ",
        specimen->serial, discharge.count, esd_step_method(discharge.step),
        discharge.step % 2 ? "" : "+",
        amount_text(esd_step_kv(run->test, discharge.step), 0, "kV").text, discharge.points);
    g_autofree char *line = terminal_read_line(prompt);
    if (line && terminal_is_attended() && name_index(line, esd_effect_names) < 0)
        return true;
    discharge.serial = specimen->serial;
    discharge.effect = line;
    return line && station_record_discharge(call->station, run->name, &discharge, error);
}

static bool run_esd(Call *call, GError **error)
{
    if (!cli_require(discharge.generator, "--generator", error) ||
        !cli_require(discharge.points, "--points", error))
        return false;
    for (bool first = true, asks = true; asks; first = false) {
        g_autoptr(Run) run = station_run(call->station, call->args[0], error);
        if (!run || (first && !run_takes_discharges(run, error)))
            return false;
        const Specimen *specimen = run_next_discharge(run, &discharge.step);
        asks = specimen && ask_discharge(call, run, specimen, error);
    }
    return !*error && show_run(call, false, error);
}

static bool run_rule(Call *call, GError **error)
{
    int ruling =
        name_choose("ruling", call->args[2], (const char *[]){"pass", "fail", NULL}, error);
    return ruling >= 0 && cli_require(cli_reason, "--reason", error) &&
           station_rule_on_specimen(call->station, call->args[0], call->args[1], ruling == 0,
                                    cli_reason, error) &&
           show_run(call, false, error);
}

static bool run_report(Call *call, GError **error)
{
    if (!cli_require(options.output, "-o FILE.pdf", error))
        return false;
    g_autoptr(GBytes) pdf = station_run_report(call->station, call->args[0], options.paper, error);
    return pdf && deliver_file(call, options.output, pdf, error);
}

const CliCommand reliability_commands[] = {
    {"reliability plan", "MODULE [TEST]", "Show a module's reliability tests", plan_entries,
     run_plan, NULL},
    {"reliability start", "RUN", "Open a reliability run, and take its baseline", start_entries,
     run_start, pace_entries},
    {"reliability resume", "RUN", "Take a run as far as it can go now", resume_entries, run_resume,
     pace_entries},
    {"reliability status", "[RUN]", "List the runs, or show one", status_entries, run_status, NULL},
    {"reliability abort", "RUN", "End a run: units off, chamber to room temperature",
     reason_entries, run_abort, NULL},
    {"reliability mark", "RUN start|end",
     "Record that the units went into the chamber, or came out", mark_entries, run_mark, NULL},
    {"reliability import", "RUN FILE.csv", "Add that chamber's log", import_entries, run_import,
     NULL},
    {"reliability esd", "RUN", "Go through an ESD test, and record each effect", esd_entries,
     run_esd, NULL},
    {"reliability rule", "RUN SERIAL pass|fail", "Rule on a unit that awaits review",
     reason_entries, run_rule, NULL},
    {"reliability report", "RUN", "Write a run's report", report_entries, run_report, NULL},
    {0},
};
