#include "reports/unit_views.h"

#include "criteria/units.h"
#include "criteria/words.h"
#include "reports/lot_views.h"

Table *nonconforming_table_new(void)
{
    return table_new("Nonconforming units", ">No.|Serial|Class|What was found|Clause");
}

void nonconforming_table_add(Table *table, const Lot *lot, const Unit *unit)
{
    g_autoptr(GPtrArray) reasons = unit_reasons(lot->spec, unit);
    for (unsigned i = 0; i < reasons->len; i++) {
        const Reason *reason = reasons->pdata[i];
        int index = spec_class_index(lot->spec, reason->class_name);
        const LotClass *class = &lot->classes[MAX(index, 0)];
        table_format(table, "%u", unit->position);
        table_text(table, unit->serial);
        table_text(table, reason->result == RESULT_REVIEW ? "review" : class->class->title);
        if (unit->position > class->sample)
            table_format(table, "%s; beyond this class's sample of %u, so not counted in it",
                         reason->text, class->sample);
        else
            table_text(table, reason->text);
        table_text(table, reason->clause);
    }
}

Table *interventions_table_new(void)
{
    return table_new("Retests, corrections, rulings and station faults",
                     "Serial|What|Why|Recorded");
}

static void add_intervention(Table *table, const Unit *unit, char *what, const char *why,
                             const Stamp *stamp)
{
    table_text(table, unit->serial);
    table_take(table, what);
    table_text(table, why);
    table_take(table, stamp_text(stamp));
}

static char *set_aside_text(const Unit *unit, unsigned attempt)
{
    GString *text = g_string_new(NULL);
    g_string_printf(text, "Attempt %u set aside", attempt);
    for (unsigned i = 0; i < unit->checks->len; i++) {
        const Check *check = unit->checks->pdata[i];
        for (unsigned m = 0; check->attempt == attempt && m < check->measurements->len; m++) {
            const Measurement *measurement = check->measurements->pdata[m];
            g_autofree char *failed =
                measurement->result == RESULT_FAIL ? measurement_text(measurement) : NULL;
            if (failed)
                g_string_append_printf(text, ". It had failed: %s", failed);
        }
    }
    return g_string_free(text, FALSE);
}

static char *correction_text(const Visual *replaced)
{
    GString *text = g_string_new("Findings corrected");
    for (unsigned i = 0; replaced && i < replaced->reasons->len; i++)
        g_string_append_printf(text, "%s%s", i == 0 ? ". They were: " : "; ",
                               ((const Reason *)replaced->reasons->pdata[i])->text);
    return g_string_free(text, FALSE);
}

static char *ruling_text(const Unit *unit, const Ruling *ruling)
{
    GString *text = g_string_new(ruling->conforms ? "Ruled acceptable" : "Ruled nonconforming");
    for (unsigned i = 0; i < unit->visuals->len; i++) {
        const Visual *visual = unit->visuals->pdata[i];
        for (unsigned r = 0; visual->id == ruling->visual_id && r < visual->reasons->len; r++) {
            const Reason *reason = visual->reasons->pdata[r];
            if (reason->result == RESULT_REVIEW &&
                g_strcmp0(reason->class_name, ruling->class_name) == 0)
                g_string_append_printf(text, ": %s", reason->text);
        }
    }
    return g_string_free(text, FALSE);
}

void interventions_table_add(Table *table, const Unit *unit)
{
    for (unsigned i = 0; i < unit->checks->len; i++) {
        const Check *check = unit->checks->pdata[i];
        if (check->result == RESULT_ERROR)
            add_intervention(
                table, unit,
                g_strdup_printf("Station fault in the %s check; not counted", check->name),
                check->note, &check->stamp);
    }
    for (unsigned i = 0; i < unit->notes->len; i++) {
        const AttemptNote *note = unit->notes->pdata[i];
        add_intervention(table, unit,
                         note->kind == NOTE_RETEST
                             ? g_strdup_printf("Retested as attempt %u", note->attempt)
                             : set_aside_text(unit, note->attempt),
                         note->reason, &note->stamp);
    }
    for (unsigned i = 0; i < unit->visuals->len; i++) {
        const Visual *visual = unit->visuals->pdata[i];
        if (visual->correction)
            add_intervention(table, unit,
                             correction_text(i > 0 ? unit->visuals->pdata[i - 1] : NULL),
                             visual->correction, &visual->stamp);
    }
    for (unsigned i = 0; i < unit->rulings->len; i++) {
        const Ruling *ruling = unit->rulings->pdata[i];
        add_intervention(table, unit, ruling_text(unit, ruling), ruling->reason, &ruling->stamp);
    }
}

static void append_cause(const Check *check, GString *text)
{
    for (unsigned i = 0; !check->note && i < check->measurements->len; i++) {
        const Measurement *measurement = check->measurements->pdata[i];
        if (measurement->result == RESULT_NOT_RUN) {
            g_string_append_printf(text, " (%s: %s)", measurement->title, measurement->detail);
            return;
        }
    }
    if (check->note)
        g_string_append_printf(text, " (%s)", check->note);
}

char *unit_lacks_text(const Unit *unit)
{
    GString *text = g_string_new(NULL);
    for (int kind = 0; kind < CHECK_KINDS; kind++) {
        const Check *check = unit_check(unit, check_name((CheckKind)kind));
        if (!unit_needs_check(unit, (CheckKind)kind, 0))
            continue;
        list_if(text, true, "%s", check_name((CheckKind)kind));
        if (check)
            append_cause(check, text);
    }
    list_if(text, !unit_last_visual(unit), "a visual record");
    return g_string_free(text, FALSE);
}

Table *unit_measurements_table(const Unit *unit)
{
    Table *table = table_new(NULL, ">Attempt|Measurement|Value|Limit|Result");
    for (unsigned i = 0; i < unit->checks->len; i++) {
        const Check *check = unit->checks->pdata[i];
        bool set_aside = unit_note(unit, check->attempt, NOTE_SET_ASIDE) != NULL;
        for (unsigned m = 0; m < check->measurements->len; m++) {
            const Measurement *measured = check->measurements->pdata[m];
            table_format(table, "%u", check->attempt);
            table_text(table, measured->title);
            table_text(table,
                       measured->value != DECIMAL_NONE
                           ? amount_text(measured->value, measured->places, measured->unit).text
                           : measured->detail);
            table_take(table,
                       bounds_text(measured->min, measured->max, measured->places, measured->unit));
            table_format(table, "%s%s", result_name(measured->result),
                         set_aside ? ", set aside" : "");
        }
    }
    return table;
}

Table *unit_findings_table(const Spec *spec, const Unit *unit)
{
    Table *table = table_new(NULL, "Finding|Zone|Position");
    g_autoptr(GArray) findings = unit_findings(unit);
    for (unsigned i = 0; i < findings->len; i++) {
        const Finding *finding = &g_array_index(findings, Finding, i);
        GString *text = g_string_new(NULL);
        finding_describe(finding, text);
        table_take(table, g_string_free(text, FALSE));
        table_text(table, spec->visual.zones[finding->zone].name);
        if (finding->x != DECIMAL_NONE && finding->y != DECIMAL_NONE)
            table_format(table, "x %s, y %s mm", decimal_text(finding->x, 0).text,
                         decimal_text(finding->y, 0).text);
        else
            table_text(table, "not given");
    }
    return table;
}

char *unit_findings_text(const Unit *unit)
{
    if (!unit || !unit_last_visual(unit))
        return NULL;
    g_autoptr(GArray) findings = unit_findings(unit);
    return findings_text(findings);
}
