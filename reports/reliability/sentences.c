#include "reports/reliability/sentences.h"

#include "criteria/input/dates.h"
#include "criteria/reliability/outcome.h"
#include "criteria/spec/lint.h"
#include "criteria/units.h"
#include "criteria/words.h"
#include "reports/unit_views.h"

char *test_conditions_text(const ReliabilityTest *test)
{
    GString *text = g_string_new(NULL);
    if (test->exposure == EXPOSURE_ESD) {
        g_string_printf(text, "contact ±%s, air ±%s", amount_text(test->contact_kv, 0, "kV").text,
                        amount_text(test->air_kv, 0, "kV").text);
    } else if (test->exposure == EXPOSURE_CYCLING) {
        g_string_printf(text, "%u cycle%s of %s and %s, %s at each", test->cycles,
                        plural(test->cycles), amount_text(test->cold_c, 0, "°C").text,
                        amount_text(test->temperature_c, 0, "°C").text,
                        amount_text(test->dwell_min, 0, "min").text);
        if (test->transfer_min != DECIMAL_NONE)
            g_string_append_printf(text, ", %s at %s between",
                                   amount_text(test->transfer_min, 0, "min").text,
                                   amount_text(ROOM_C, 0, "°C").text);
    } else {
        g_string_assign(text, amount_text(test->temperature_c, 0, "°C").text);
        if (test->humidity_rh != DECIMAL_NONE)
            g_string_append_printf(text, " and %s %%RH", decimal_text(test->humidity_rh, 0).text);
        g_string_append_printf(text, " for %s, %s", amount_text(test->hours, 0, "h").text,
                               test->exposure == EXPOSURE_OPERATING ? "powered" : "unpowered");
    }
    return g_string_free(text, FALSE);
}

char *beyond_rating_text(const Spec *spec, const ReliabilityTest *test)
{
    const Limit *rating = reliability_exceeded_rating(spec, test);
    if (!rating)
        return NULL;
    g_autofree char *bounds = bounds_text(rating->min, rating->max, rating->places, rating->unit);
    g_autofree char *title = g_utf8_strdown(rating->title, -1);
    return g_strdup_printf("beyond the rated %s of %s", title, bounds);
}

char *reliability_criteria_text(const Spec *spec)
{
    const ReliabilitySpec *tests = &spec->reliability;
    g_autofree char *contrast =
        tests->contrast_retained == DECIMAL_NONE
            ? g_strdup("contrast and timing within their limits")
            : g_strdup_printf("contrast above %s %% of its initial value",
                              decimal_text(tests->contrast_retained, 0).text);
    return g_strdup_printf("After %s of recovery: no abnormality in function or appearance, "
                           "current within specification, and %s.",
                           amount_text(tests->recovery_hours, 0, "h").text, contrast);
}

char *run_progress_text(const Run *run)
{
    const Dose *dose = &run->dose;
    if (run->test->exposure == EXPOSURE_CYCLING)
        return g_strdup_printf("%u of %u cycles", dose_cycles(dose), dose->conditions.cycles);
    if (run->test->exposure != EXPOSURE_ESD)
        return g_strdup_printf("%s of %s", duration_text(dose->seconds[SPAN_HELD]).text,
                               duration_text(dose->conditions.hold_s).text);
    unsigned done = 0;
    for (unsigned i = 0; i < run->specimens->len * ESD_STEPS; i++)
        done +=
            ((Specimen *)run->specimens->pdata[i / ESD_STEPS])->discharges[i % ESD_STEPS].count > 0;
    return g_strdup_printf("%u of %u discharge steps", done,
                           (run->specimens->len - run_count(run, OUTCOME_UNFIT)) * ESD_STEPS);
}

static char *closed_sentence(const Run *run, const char *progress)
{
    unsigned failed = run_count(run, OUTCOME_FAIL);
    unsigned units = failed + run_count(run, OUTCOME_PASS);
    if (run_verdict(run) == RUN_ABORTED)
        return g_strdup_printf("Aborted after %s: %s", progress,
                               run_event(run, EVENT_ABORTED)->text);
    if (run_verdict(run) == RUN_VOID)
        return g_strdup("No unit passed its baseline, so none was exposed.");
    return g_strdup_printf("%u of %u unit%s %s the datasheet's criteria. Exposure: %s.",
                           failed ? failed : units, units, plural(units), failed ? "failed" : "met",
                           progress);
}

static char *inspection_sentence(const Run *run, bool final)
{
    unsigned untested = 0;
    unsigned unseen = 0;
    const Unit *hindered = NULL;
    for (unsigned i = 0; i < run->specimens->len; i++) {
        const Specimen *specimen = run->specimens->pdata[i];
        const Unit *unit = final ? specimen->final : specimen->baseline;
        Standing standing = unit ? unit_standing(run->spec, unit) : (Standing){0};
        untested += specimen_is_fit(run, specimen) && !standing.tested;
        if (unit && unit->checks->len > 0 && specimen_is_fit(run, specimen) && !standing.tested)
            hindered = unit;
        unseen += specimen_is_fit(run, specimen) && !standing.seen;
    }
    unsigned count = untested ? untested : unseen;
    if (hindered) {
        g_autofree char *lacks = unit_lacks_text(hindered);
        return g_strdup_printf("Unit %s lacks %s.", hindered->serial, lacks);
    }
    if (count == 0)
        return g_strdup("An engineer has to rule on the units under review.");
    return g_strdup_printf("The %s %s of %u unit%s %s missing.", final ? "final" : "baseline",
                           untested ? "checks" : "visual record", count, plural(count),
                           untested ? "are" : "is");
}

static char *recovery_sentence(const Run *run, const Moment *now, const char *progress)
{
    int64_t left_s = run_recovery_left_s(run, now);
    if (!run_is_exposed(run))
        return g_strdup_printf("The logger's records prove only %s.", progress);
    return left_s > 0 ? g_strdup_printf("The units are recovering, for another %s.",
                                        duration_text(left_s).text)
                      : g_strdup("The units have recovered, and await their final checks.");
}

char *run_sentence(const Run *run, const Moment *now)
{
    g_autofree char *progress = run_progress_text(run);
    switch (run_state(run)) {
    case RUN_BASELINE:
    case RUN_FINAL:
        return inspection_sentence(run, run_state(run) == RUN_FINAL);
    case RUN_READY:
        return g_strdup("The baseline is complete, and the exposure can begin.");
    case RUN_EXPOSURE:
        return g_strdup_printf("The exposure is under way: %s.", progress);
    case RUN_HALTED:
        return g_strdup_printf("Halted after %s: %s.", progress, run_event(run, EVENT_ALARM)->text);
    case RUN_RETURN:
        return g_strdup(
            "The exposure is complete, and the chamber is returning to room temperature.");
    case RUN_RECOVERY:
        return recovery_sentence(run, now, progress);
    default:
        return closed_sentence(run, progress);
    }
}

char *run_reliability_text(const Run *run)
{
    Decimal shown = run_reliability_percent(run);
    unsigned failed = run_count(run, OUTCOME_FAIL);
    unsigned units = failed + run_count(run, OUTCOME_PASS);
    if (shown == DECIMAL_NONE)
        return NULL;
    return g_strdup_printf("With %u failure%s in %u unit%s, at least %s %% of such modules survive "
                           "this test, at %s %% confidence.",
                           failed, plural(failed), units, plural(units),
                           decimal_text(shown, 1).text,
                           decimal_text(run->confidence_percent, 0).text);
}

char *run_headline(const Run *run, const Moment *now)
{
    g_autofree char *verdict = g_ascii_strup(run_verdict_names[run_verdict(run)], -1);
    g_autofree char *sentence = run_sentence(run, now);
    g_autofree char *shown = run_reliability_text(run);
    return g_strconcat("Run ", run->name, run->simulated ? " (SIMULATED)" : "", ": ", verdict, ". ",
                       sentence, shown ? " " : NULL, shown, NULL);
}
