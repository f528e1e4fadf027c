#include "station/reliability/inspection.h"

#include "criteria/input/text.h"
#include "criteria/reliability/outcome.h"
#include "criteria/visual/findings_file.h"
#include "db/units.h"
#include "station/records.h"
#include "station/reliability/chamber_link.h"
#include "station/tester.h"
#include "station/trust.h"

Rig *run_rig(Station *station, const Run *run, const char *target, GError **error)
{
    g_autofree char *chamber =
        is_simulator_target(target) ? simulated_chamber_path(station, run) : NULL;
    g_autofree char *placed = chamber ? simulator_target_in_chamber(target, chamber) : NULL;
    g_autoptr(Rig) rig = rig_open(station, placed ? placed : target, run->spec, error);
    if (rig && rig->meters.fixture->identity.simulated != run->simulated)
        input_error(error,
                    run->simulated ? "run %s is simulated, and this fixture is real"
                                   : "run %s is real, and this fixture is simulated; a "
                                     "simulated run is started with --simulated",
                    run->name);
    else if (rig && bench_supports(rig->meters.fixture, run->spec, error))
        return g_steal_pointer(&rig);
    return NULL;
}

/* Ports change their names with a reboot, and another fixture would hold another unit. */
Rig *specimen_rig(Ledger *ledger, const Specimen *specimen, const char *instead, GError **error)
{
    const char *target = instead ? instead : specimen->fixture;
    bool as_named = instead || is_simulator_target(target);
    g_autoptr(Rig) rig = run_rig(ledger->station, ledger->run, target, as_named ? error : NULL);
    if (as_named ||
        (rig && g_str_equal(rig->meters.fixture->identity.serial, specimen->fixture_serial)))
        return g_steal_pointer(&rig);
    g_clear_pointer(&rig, rig_close);
    g_autofree char *by_serial = g_strconcat("id:", specimen->fixture_serial, NULL);
    return run_rig(ledger->station, ledger->run, by_serial, error);
}

static Unit *add_inspection(Ledger *ledger, const Specimen *specimen, InspectionStage stage)
{
    Db *db = ledger->station->db;
    return db_unit(db, ledger->run->spec,
                   db_add_run_inspection(db, ledger->run, specimen, stage, ledger->now.at_s));
}

Unit *begin_inspection(Ledger *ledger, const Specimen *specimen, InspectionStage stage,
                       GError **error)
{
    if (!ledger_begin(ledger, error))
        return NULL;
    g_autoptr(Unit) unit = add_inspection(ledger, specimen, stage);
    return ledger_end(ledger, true, error) ? g_steal_pointer(&unit) : NULL;
}

Unit *reread_inspection(Ledger *ledger, const Unit *unit, GError **error)
{
    if (!station_begin(ledger->station, DB_READ, error))
        return NULL;
    g_autoptr(Unit) stored = db_unit(ledger->station->db, ledger->run->spec, unit->id);
    return db_end(ledger->station->db, true, error) ? g_steal_pointer(&stored) : NULL;
}

static InspectionStage stage_due(const Run *run)
{
    return run_state(run) == RUN_BASELINE ? STAGE_BASELINE : STAGE_FINAL;
}

static Unit **unit_due(const Run *run, Specimen *specimen)
{
    return stage_due(run) == STAGE_BASELINE ? &specimen->baseline : &specimen->final;
}

static bool same_findings(const Unit *unit, const GArray *offered)
{
    g_autoptr(GArray) known = unit_findings(unit);
    g_autoptr(GArray) sorted = g_array_copy((GArray *)offered);
    g_array_sort(known, (GCompareFunc)finding_compare);
    g_array_sort(sorted, (GCompareFunc)finding_compare);
    bool same = known->len == sorted->len;
    for (unsigned i = 0; same && i < known->len; i++)
        same = finding_compare(&g_array_index(known, Finding, i),
                               &g_array_index(sorted, Finding, i)) == 0;
    return same;
}

static bool import_row(Ledger *ledger, const UnitFindings *row, const char *correction,
                       GError **error)
{
    const Run *run = ledger->run;
    Specimen *specimen = run_specimen(run, row->serial, error);
    if (!specimen)
        return false;
    if (stage_due(run) == STAGE_FINAL && !specimen_is_fit(run, specimen))
        return true;
    Unit **unit = unit_due(run, specimen);
    *unit = *unit ? *unit : add_inspection(ledger, specimen, stage_due(run));
    bool seen = unit_last_visual(*unit) != NULL;
    if (seen && same_findings(*unit, row->findings))
        return true;
    if (seen && (!correction || specimen->ruling.reason))
        return input_error(error, "unit %s has other findings on record%s", specimen->serial,
                           specimen->ruling.reason ? ", and a ruling on them"
                                                   : "; replace them with --correct REASON");
    if (correction)
        unit_withdraw_noted(ledger->station, run->spec, *unit, correction);
    g_autofree char *source = g_filename_display_basename(ledger->pace->findings);
    return unit_record_findings(ledger->station, run->spec, *unit, row->findings, source,
                                seen ? correction : NULL, error);
}

bool import_specimen_findings(Ledger *ledger, GError **error)
{
    const RunPace *pace = ledger->pace;
    g_autofree char *correction = pace->correction ? reason_parse(pace->correction, error) : NULL;
    g_autoptr(GPtrArray) rows =
        correction || !pace->correction
            ? findings_read(ledger->run->spec, pace->findings, ledger->station->encoding, error)
            : NULL;
    if (!rows || !ledger_begin(ledger, error))
        return false;
    bool ok = true;
    for (unsigned i = 0; ok && i < rows->len; i++) {
        const UnitFindings *row = rows->pdata[i];
        if (!(ok = import_row(ledger, row, correction, error)))
            g_prefix_error(error, "%s:%u: ", pace->findings, row->line);
    }
    return ledger_end(ledger, ok, error) && ledger_reload(ledger, error);
}

static bool is_trusted(const Ledger *ledger, const Rig *rig, GError **error)
{
    const Run *run = ledger->run;
    if (run->simulated || run_event(run, EVENT_WAIVER))
        return true;
    if (!station_begin(ledger->station, DB_READ, error))
        return false;
    g_autofree char *distrust = rig_distrust(ledger->station->db, rig, run->spec);
    return db_end(ledger->station->db, true, error) &&
           (!distrust ||
            fixture_fault(error,
                          "%s. Mend that, or have an engineer resume the run with --waive REASON",
                          distrust));
}

static bool is_seated(const Ledger *ledger, const Specimen *specimen, const Rig *rig,
                      GError **error)
{
    const RunPace *pace = ledger->pace;
    if (ledger->run->simulated)
        return true;
    return pace->await_seating ? pace->await_seating(pace->context, specimen->serial,
                                                     rig->meters.fixture->identity.serial, error)
                               : fixture_fault(error, "nobody is there to seat the unit");
}

static bool inspect(Ledger *ledger, Specimen *specimen, Rig *rig, GError **error)
{
    const Run *run = ledger->run;
    const RunPace *pace = ledger->pace;
    Unit **unit = unit_due(run, specimen);
    Tester tester = {ledger->station,   rig,        run->spec, run->approved,
                     pace->operator, 0, pace->looks};
    if (!is_trusted(ledger, rig, error) || !is_seated(ledger, specimen, rig, error) ||
        (!*unit && !(*unit = begin_inspection(ledger, specimen, stage_due(run), error))))
        return false;
    return tester_run(&tester, *unit, 1, error);
}

static bool needs_fixture(const Ledger *ledger, Specimen *specimen)
{
    const Unit *unit = *unit_due(ledger->run, specimen);
    Standing standing = unit ? unit_standing(ledger->run->spec, unit) : (Standing){0};
    return specimen_is_fit(ledger->run, specimen) &&
           (!standing.tested || (ledger->pace->looks && !standing.seen));
}

static bool inspect_all(Ledger *ledger, GError **error)
{
    g_autoptr(Rig) rig = NULL;
    const Specimen *rigged = NULL;
    for (unsigned i = 0; i < ledger->run->specimens->len; i++) {
        Specimen *specimen = ledger->run->specimens->pdata[i];
        if (!needs_fixture(ledger, specimen))
            continue;
        if (rigged && !g_str_equal(rigged->fixture, specimen->fixture))
            g_clear_pointer(&rig, rig_close);
        rig = rig ? rig : specimen_rig(ledger, specimen, ledger->pace->fixture, error);
        rigged = specimen;
        if (!rig || !inspect(ledger, specimen, rig, error)) {
            g_prefix_error(error, "unit %s: ", specimen->serial);
            return false;
        }
    }
    return true;
}

static bool has_baseline(const Run *run)
{
    for (unsigned i = 0; i < run->specimens->len; i++) {
        const Specimen *specimen = run->specimens->pdata[i];
        if (specimen_is_fit(run, specimen) && !inspection_is_complete(run, specimen->baseline))
            return false;
    }
    return true;
}

bool inspect_specimens(Ledger *ledger, GError **error)
{
    RunState state = run_state(ledger->run);
    if (!inspect_all(ledger, error) || !ledger_reload(ledger, error))
        return false;
    if (run_state(ledger->run) != state)
        return true;
    if (state == RUN_BASELINE && run_outcome(ledger->run) != RUN_VOID)
        return !has_baseline(ledger->run) ||
               ledger_enter(ledger, EVENT_BASELINE_DONE, RUN_READY, NULL, error);
    if (!ledger_begin(ledger, error))
        return false;
    ledger_conclude(ledger);
    return ledger_end(ledger, true, error);
}
