#include "reports/reliability/unit_tables.h"

#include "criteria/input/dates.h"
#include "criteria/reliability/outcome.h"
#include "criteria/units.h"
#include "reports/lot_views.h"
#include "reports/unit_views.h"

#include <math.h>

Table *run_units_table(const Run *run)
{
    Table *table = table_new("Units", "Serial|Result|Findings before|Findings after|Why");
    for (unsigned i = 0; i < run->specimens->len; i++) {
        const Specimen *specimen = run->specimens->pdata[i];
        const Ruling *ruling = &specimen->ruling;
        g_autoptr(GPtrArray) reasons = reasons_new();
        Outcome outcome = specimen_outcome(run, specimen, reasons);
        GString *why = g_string_new(NULL);
        for (unsigned r = 0; r < reasons->len; r++) {
            g_autofree char *sentence = reason_sentence(reasons->pdata[r]);
            g_string_append_printf(why, "%s%s", r > 0 ? "\n" : "", sentence);
        }
        if (ruling->reason)
            g_string_append_printf(why, "\nRuled %s by %s: %s",
                                   ruling->conforms ? "sound" : "failed", ruling->stamp.by,
                                   ruling->reason);
        table_text(table, specimen->serial);
        table_text(table, outcome_name(outcome));
        table_take(table, unit_findings_text(specimen->baseline));
        table_take(table, unit_findings_text(specimen->final));
        table_take(table, g_string_free(why, FALSE));
        if (outcome >= OUTCOME_REVIEW)
            table_mark(table);
    }
    return table;
}

Decimal drift_percent(const Measurement *before, const Measurement *after)
{
    if (!before || !after || before->value == 0)
        return DECIMAL_NONE;
    return decimal_round(100 * decimal_to_double(after->value - before->value) /
                             fabs(decimal_to_double(before->value)),
                         1);
}

static char *value_text(const Measurement *measurement)
{
    return measurement
               ? g_strdup(
                     amount_text(measurement->value, measurement->places, measurement->unit).text)
               : NULL;
}

static char *limit_text(const Measurement *measurement)
{
    return bounds_text(measurement->min, measurement->max, measurement->places, measurement->unit);
}

static void add_drift(Table *table, const Specimen *specimen, Quantity quantity)
{
    const Measurement *before = inspection_value(specimen->baseline, quantity);
    const Measurement *after = inspection_value(specimen->final, quantity);
    Decimal drift = drift_percent(before, after);
    if (!before || quantity == QUANTITY_WARM_UP)
        return;
    table_text(table, specimen->serial);
    table_text(table, before->title);
    table_take(table, limit_text(before));
    table_take(table, value_text(before));
    table_take(table, value_text(after));
    table_take(table, drift == DECIMAL_NONE ? NULL
                                            : g_strdup_printf("%s%s %%", drift > 0 ? "+" : "",
                                                              decimal_text(drift, 1).text));
    if (before->result == RESULT_FAIL || (after && after->result == RESULT_FAIL))
        table_mark(table);
}

Table *run_drift_table(const Run *run)
{
    Table *table =
        table_new("Before and after", "Serial|Quantity|Limit when new|>Before|>After|>Drift");
    for (unsigned i = 0; i < run->specimens->len; i++)
        for (int quantity = 0; quantity < QUANTITIES; quantity++)
            add_drift(table, run->specimens->pdata[i], (Quantity)quantity);
    return table;
}

static void add_interim(Table *table, const Run *run, const Specimen *specimen,
                        const Interim *interim)
{
    const Unit *unit = interim->unit;
    const Check *function = unit_check(unit, check_name(CHECK_FUNCTION));
    const Measurement *vop = inspection_value(unit, QUANTITY_DRIVE_VOLTAGE);
    vop = vop ? vop : inspection_value(unit, QUANTITY_LCD_VOLTAGE);
    table_text(table, specimen->serial);
    table_text(table, duration_text(interim->at_s).text);
    table_text(table, result_name(function ? function->result : RESULT_NOT_RUN));
    table_take(table, value_text(inspection_value(unit, QUANTITY_LOGIC_CURRENT)));
    table_take(table, value_text(inspection_value(unit, QUANTITY_CONTRAST_RATIO)));
    table_take(table, value_text(vop));
    table_take(table, vop && vop->result == RESULT_RECORDED ? g_strdup("none given")
                      : vop                                 ? limit_text(vop)
                                                            : NULL);
    if (unit_standing(run->spec, unit).nonconforming)
        table_mark(table);
}

Table *run_interims_table(const Run *run)
{
    Table *table = table_new("Checks in the chamber",
                             "Serial|>At|Function|>Logic current|>Contrast|>Vop|Window of Vop");
    table->note =
        g_strdup("Limits that the datasheet gives for room temperature do not apply here.");
    for (unsigned i = 0; i < run->specimens->len; i++) {
        const Specimen *specimen = run->specimens->pdata[i];
        for (unsigned k = 0; k < specimen->interims->len; k++)
            add_interim(table, run, specimen, &g_array_index(specimen->interims, Interim, k));
    }
    return table;
}

Table *run_discharges_table(const Run *run)
{
    Table *table =
        table_new("Discharges", "Serial|Method|>Voltage|>Count|Points|Effect|Generator|Recorded");
    for (unsigned i = 0; i < run->specimens->len * ESD_STEPS; i++) {
        const Specimen *specimen = run->specimens->pdata[i / ESD_STEPS];
        const Discharge *discharge = &specimen->discharges[i % ESD_STEPS];
        if (discharge->count == 0)
            continue;
        table_text(table, specimen->serial);
        table_text(table, esd_step_method(i % ESD_STEPS));
        table_format(table, "%s%s", i % 2 ? "" : "+",
                     amount_text(esd_step_kv(run->test, i % ESD_STEPS), 0, "kV").text);
        table_format(table, "%u", discharge->count);
        table_text(table, discharge->points);
        table_text(table, esd_effect_names[discharge->effect]);
        table_text(table, discharge->generator);
        table_take(table, stamp_text(&discharge->stamp));
        if (discharge->effect >= ESD_RESET)
            table_mark(table);
    }
    return table;
}
