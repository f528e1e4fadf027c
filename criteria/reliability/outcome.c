#include "criteria/reliability/outcome.h"

#include "criteria/reliability/success_run.h"
#include "criteria/units.h"

#include <math.h>
#include <string.h>

const char *outcome_name(Outcome outcome)
{
    return (const char *[]){"pass", "incomplete", "review", "fail", "unfit"}[outcome];
}

bool inspection_is_complete(const Run *run, const Unit *unit)
{
    Standing standing = unit ? unit_standing(run->spec, unit) : (Standing){0};
    return standing.tested && standing.seen;
}

bool specimen_is_fit(const Run *run, const Specimen *specimen)
{
    return !specimen->baseline || unit_standing(run->spec, specimen->baseline).nonconforming == 0;
}

const Measurement *inspection_value(const Unit *unit, Quantity quantity)
{
    const Measurement *measurement = unit ? unit_measurement(unit, quantity) : NULL;
    return measurement && measurement->value != DECIMAL_NONE ? measurement : NULL;
}

static void add_reason(GPtrArray *reasons, Result result, const char *clause, char *taken)
{
    reasons_add(reasons, &(Reason){.result = result, .text = taken, .clause = (char *)clause});
    g_free(taken);
}

static bool has_result(const GPtrArray *reasons, Result result)
{
    for (unsigned i = 0; i < reasons->len; i++)
        if (((const Reason *)reasons->pdata[i])->result == result)
            return true;
    return false;
}

static void add_unit_reasons(const Run *run, const Unit *unit, const char *when, GPtrArray *reasons)
{
    g_autoptr(GPtrArray) own = unit_reasons(run->spec, unit);
    for (unsigned i = 0; i < own->len; i++) {
        const Reason *reason = own->pdata[i];
        add_reason(reasons, reason->result, reason->clause,
                   g_strdup_printf("%s: %s", when, reason->text));
    }
}

/* The first failure says it all: the later ones repeat it. */
static void judge_interims(const Run *run, const Specimen *specimen, GPtrArray *reasons)
{
    for (unsigned i = 0, before = reasons->len;
         i < specimen->interims->len && reasons->len == before; i++) {
        const Interim *interim = &g_array_index(specimen->interims, Interim, i);
        g_autofree char *when =
            g_strdup_printf("In the chamber, %s into the run", duration_text(interim->at_s).text);
        add_unit_reasons(run, interim->unit, when, reasons);
    }
}

static void judge_discharges(const Run *run, const Specimen *specimen, GPtrArray *reasons)
{
    for (unsigned step = 0; step < ESD_STEPS; step++) {
        bool damaged = specimen->discharges[step].effect == ESD_DAMAGED;
        if (damaged || specimen->discharges[step].effect == ESD_RESET)
            add_reason(reasons, damaged ? RESULT_FAIL : RESULT_REVIEW, run->test->source.clause,
                       g_strdup_printf("%s the %s discharge of %s",
                                       damaged ? "Damaged by" : "Needed a reset after",
                                       esd_step_method(step),
                                       amount_text(esd_step_kv(run->test, step), 0, "kV").text));
    }
}

static void judge_final_check(const Run *run, const Check *check, GPtrArray *reasons)
{
    bool own_criteria = run->spec->reliability.contrast_retained != DECIMAL_NONE;
    for (unsigned i = 0; i < check->measurements->len; i++) {
        const Measurement *failed = check->measurements->pdata[i];
        const QuantityInfo *info = quantity_named(failed->quantity);
        if (failed->result != RESULT_FAIL ||
            (own_criteria && info == quantity_info(QUANTITY_CONTRAST_RATIO)))
            continue;
        bool unnamed = own_criteria && failed->value != DECIMAL_NONE && info &&
                       (info->check == CHECK_CONTRAST || info->check == CHECK_TIMING);
        g_autofree char *text = measurement_text(failed);
        add_reason(reasons, unnamed ? RESULT_REVIEW : RESULT_FAIL, failed->clause,
                   g_strdup_printf("After recovery: %s", text));
    }
}

/* Compared in whole thousandths, which is exact. */
static void judge_contrast(const Run *run, const Specimen *specimen, GPtrArray *reasons)
{
    const int64_t thousandth = DECIMAL_ONE / 1000;
    Decimal percent = run->spec->reliability.contrast_retained;
    const Measurement *before = inspection_value(specimen->baseline, QUANTITY_CONTRAST_RATIO);
    const Measurement *after = inspection_value(specimen->final, QUANTITY_CONTRAST_RATIO);
    const char *clause = run->test->source.clause;
    if (percent == DECIMAL_NONE)
        return;
    if (before && after &&
        after->value / thousandth * 100 * 1000 <=
            before->value / thousandth * (percent / thousandth))
        add_reason(reasons, RESULT_FAIL, clause,
                   g_strdup_printf("After recovery: contrast ratio %s is not above %s %% of its "
                                   "initial %s",
                                   decimal_text(after->value, after->places).text,
                                   decimal_text(percent, 0).text,
                                   decimal_text(before->value, before->places).text));
    if ((!before || !after) && !has_result(reasons, RESULT_FAIL) &&
        inspection_is_complete(run, specimen->final))
        add_reason(reasons, RESULT_REVIEW, clause,
                   g_strdup("The contrast was not measured both before and after"));
}

static unsigned count_like(const GArray *findings, unsigned end, const Finding *finding)
{
    unsigned count = 0;
    for (unsigned i = 0; i < end; i++)
        count += g_array_index(findings, Finding, i).defect == finding->defect;
    return count;
}

/* By kind and number, since no two looks give a spot quite the same size and place. */
static void judge_appearance(const Run *run, const Specimen *specimen, GPtrArray *reasons)
{
    const Visual *visual = unit_last_visual(specimen->final);
    unsigned others = reasons->len;
    for (unsigned i = 0; visual && i < visual->reasons->len; i++) {
        const Reason *reason = visual->reasons->pdata[i];
        if (reason->result == RESULT_FAIL || reason->result == RESULT_REVIEW)
            add_reason(reasons, reason->result, reason->clause,
                       g_strdup_printf("After recovery: %s", reason->text));
    }
    g_autoptr(GArray) before = unit_findings(specimen->baseline);
    g_autoptr(GArray) after = unit_findings(specimen->final);
    for (unsigned i = 0; reasons->len == others && i < after->len; i++) {
        const Finding *finding = &g_array_index(after, Finding, i);
        if (count_like(after, i + 1, finding) > count_like(before, before->len, finding))
            add_reason(reasons, RESULT_REVIEW, run->test->source.clause,
                       g_strdup_printf("After recovery: a new %s, within the visual rules",
                                       finding->defect->name));
    }
}

static bool has_window(const Run *run, Quantity quantity)
{
    return spec_limit(run->spec, quantity) && !spec_limit(run->spec, quantity)->excluded &&
           window_at(run->spec, quantity_info(quantity)->name, run->test->temperature_c);
}

static unsigned interims_done(const Specimen *specimen)
{
    unsigned done = 0;
    for (unsigned i = 0; i < specimen->interims->len; i++) {
        const Unit *unit = g_array_index(specimen->interims, Interim, i).unit;
        const Check *last =
            unit->checks->len > 0 ? unit->checks->pdata[unit->checks->len - 1] : NULL;
        done +=
            last && last->result != RESULT_ERROR && unit_check(unit, check_name(CHECK_FUNCTION));
    }
    return done;
}

static void judge_omissions(const Run *run, const Specimen *specimen, GPtrArray *reasons)
{
    static const Quantity voltages[] = {QUANTITY_DRIVE_VOLTAGE, QUANTITY_LCD_VOLTAGE};
    if (interims_done(specimen) == 0) {
        add_reason(reasons, RESULT_REVIEW, NULL, g_strdup("It was never checked in the chamber"));
        return;
    }
    for (size_t v = 0; v < G_N_ELEMENTS(voltages); v++) {
        bool wanted = has_window(run, voltages[v]);
        for (unsigned i = 0; wanted && i < specimen->interims->len; i++)
            wanted =
                !inspection_value(g_array_index(specimen->interims, Interim, i).unit, voltages[v]);
        if (wanted)
            add_reason(reasons, RESULT_REVIEW, NULL,
                       g_strdup("Its operating voltage was never measured in the chamber"));
    }
}

static void judge(const Run *run, const Specimen *specimen, GPtrArray *reasons)
{
    judge_interims(run, specimen, reasons);
    judge_discharges(run, specimen, reasons);
    if (!specimen->baseline || !specimen->final)
        return;
    for (unsigned i = 0; i < specimen->final->checks->len; i++)
        judge_final_check(run, specimen->final->checks->pdata[i], reasons);
    judge_contrast(run, specimen, reasons);
    judge_appearance(run, specimen, reasons);
    if (run->test->exposure == EXPOSURE_OPERATING && !has_result(reasons, RESULT_FAIL))
        judge_omissions(run, specimen, reasons);
}

static Outcome outcome_of(const Run *run, const Specimen *specimen, const GPtrArray *reasons)
{
    if (has_result(reasons, RESULT_FAIL))
        return OUTCOME_FAIL;
    if (!inspection_is_complete(run, specimen->final) || !run_is_exposed(run))
        return OUTCOME_INCOMPLETE;
    if (!has_result(reasons, RESULT_REVIEW))
        return OUTCOME_PASS;
    if (!specimen->ruling.reason)
        return OUTCOME_REVIEW;
    return specimen->ruling.conforms ? OUTCOME_PASS : OUTCOME_FAIL;
}

Outcome specimen_outcome(const Run *run, const Specimen *specimen, GPtrArray *reasons)
{
    g_autoptr(GPtrArray) own = reasons_new();
    bool fit = specimen_is_fit(run, specimen);
    if (fit)
        judge(run, specimen, own);
    else
        add_unit_reasons(run, specimen->baseline, "At the baseline", own);
    for (unsigned i = 0; reasons && i < own->len; i++)
        reasons_add(reasons, own->pdata[i]);
    return fit ? outcome_of(run, specimen, own) : OUTCOME_UNFIT;
}

unsigned run_count(const Run *run, Outcome outcome)
{
    unsigned count = 0;
    for (unsigned i = 0; i < run->specimens->len; i++)
        count += specimen_outcome(run, run->specimens->pdata[i], NULL) == outcome;
    return count;
}

RunVerdict run_outcome(const Run *run)
{
    if (run_count(run, OUTCOME_UNFIT) == run->specimens->len)
        return RUN_VOID;
    for (unsigned i = 0; i < run->specimens->len; i++) {
        const Specimen *specimen = run->specimens->pdata[i];
        if (specimen_is_fit(run, specimen) && !inspection_is_complete(run, specimen->final))
            return RUN_OPEN;
    }
    if (run_count(run, OUTCOME_INCOMPLETE) + run_count(run, OUTCOME_REVIEW) > 0)
        return RUN_OPEN;
    return run_count(run, OUTCOME_FAIL) > 0 ? RUN_FAILED : RUN_PASSED;
}

Decimal reliability_percent(unsigned units, unsigned failures, Decimal confidence_percent)
{
    double shown = reliability_shown(units, failures, decimal_to_double(confidence_percent) / 100);
    return decimal_round(floor(1000 * shown + 1e-9) / 10, 1);
}

Decimal run_reliability_percent(const Run *run)
{
    if (run_verdict(run) != RUN_PASSED && run_verdict(run) != RUN_FAILED)
        return DECIMAL_NONE;
    unsigned failures = run_count(run, OUTCOME_FAIL);
    return reliability_percent(run_count(run, OUTCOME_PASS) + failures, failures,
                               run->confidence_percent);
}

bool run_is_exposed(const Run *run)
{
    if (run->test->exposure != EXPOSURE_ESD)
        return dose_is_complete(&run->dose);
    for (unsigned i = 0; i < run->specimens->len; i++) {
        const Specimen *specimen = run->specimens->pdata[i];
        if (specimen_is_fit(run, specimen) && specimen->discharges[ESD_STEPS - 1].count == 0)
            return false;
    }
    return true;
}

bool interim_is_due(const Run *run, const Specimen *specimen, int64_t exposed_s)
{
    int64_t hold_s = run->dose.conditions.hold_s;
    int64_t checked_s = interims_done(specimen) * run->check_every_s;
    return checked_s < hold_s && exposed_s >= MIN(checked_s + run->check_every_s, hold_s);
}

bool specimen_has_tripped(const Specimen *specimen)
{
    const GArray *interims = specimen->interims;
    const Measurement *circuit =
        interims->len > 0
            ? unit_measurement(g_array_index(interims, Interim, interims->len - 1).unit,
                               QUANTITY_SHORT_CIRCUIT)
            : NULL;
    return circuit && circuit->result == RESULT_FAIL;
}

/* Its condition is the temperature, as datasheets print it: "−20 °C". */
static bool holds_at(const Limit *limit, Decimal temperature_c)
{
    Number number;
    return limit->condition && strstr(limit->condition, "°C") &&
           amount_parse(limit->condition, "°C", &number, NULL) && number.value == temperature_c;
}

const Limit *window_at(const Spec *spec, const char *quantity, Decimal temperature_c)
{
    g_autofree char *prefix = g_strconcat(quantity, "_", NULL);
    const char *unit = quantity_named(quantity)->unit;
    for (size_t i = 0; i < spec->by_hand.count; i++) {
        const Limit *limit = &spec->by_hand.items[i];
        if (g_str_has_prefix(limit->name, prefix) && g_strcmp0(limit->unit, unit) == 0 &&
            holds_at(limit, temperature_c))
            return limit;
    }
    return NULL;
}

/* The response times stay: the checks take from them how long to wait for the glass. */
Limits limits_at(const Spec *spec, Decimal temperature_c)
{
    Limits limits = {g_memdup2(spec->measured.items, spec->measured.count * sizeof(Limit)),
                     spec->measured.count};
    for (Limit *limit = limits.items; limit < limits.items + limits.count; limit++) {
        CheckKind check = quantity_named(limit->name)->check;
        const Limit *window = window_at(spec, limit->name, temperature_c);
        if (check != CHECK_CONTRAST && check != CHECK_CURRENT)
            continue;
        if (limit->typ == DECIMAL_NONE && limit->min != DECIMAL_NONE && limit->max != DECIMAL_NONE)
            limit->typ = limit->min / 2 + limit->max / 2; /* at which the unit is started */
        limit->min = window ? window->min : DECIMAL_NONE;
        limit->max = window ? window->max : DECIMAL_NONE;
        limit->tolerance = DECIMAL_NONE;
        limit->source = window ? window->source : limit->source;
    }
    return limits;
}
