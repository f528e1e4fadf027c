#include "station/records.h"

#include "criteria/input/names.h"
#include "criteria/input/text.h"
#include "criteria/units.h"
#include "criteria/visual/findings_file.h"
#include "criteria/visual/judge.h"
#include "criteria/words.h"
#include "db/noted.h"
#include "db/units.h"
#include "station/accounts.h"

/* The array's length if it is not there. */
static unsigned index_of(const GArray *findings, const Finding *finding)
{
    unsigned index = 0;
    while (index < findings->len &&
           finding_compare(finding, &g_array_index(findings, Finding, index)) != 0)
        index++;
    return index;
}

/* Those of `offered` that `known` lacks. Two alike in a file are two findings. */
static GArray *new_findings(const GArray *offered, const GArray *known)
{
    g_autoptr(GArray) unmatched = g_array_copy((GArray *)known);
    GArray *fresh = g_array_new(FALSE, FALSE, sizeof(Finding));
    for (unsigned i = 0; i < offered->len; i++) {
        const Finding *finding = &g_array_index(offered, Finding, i);
        unsigned match = index_of(unmatched, finding);
        if (match < unmatched->len)
            g_array_remove_index_fast(unmatched, match);
        else
            g_array_append_vals(fresh, finding, 1);
    }
    return fresh;
}

GArray *unit_findings_so_far(Station *station, const Spec *spec, const Unit *unit)
{
    return unit_last_visual(unit) ? unit_findings(unit)
                                  : db_noted_findings(station->db, spec, unit->id);
}

static bool check_finding_count(const Unit *unit, unsigned count, GError **error)
{
    return count <= UNIT_MOST_FINDINGS ||
           input_error(error, "unit %s would have more than %d findings", unit->serial,
                       UNIT_MOST_FINDINGS);
}

bool unit_record_findings(Station *station, const Spec *spec, const Unit *unit,
                          const GArray *findings, const char *source, const char *correction,
                          GError **error)
{
    g_autoptr(GArray) added = g_array_copy((GArray *)findings);
    if (!unit_last_visual(unit)) {
        g_autoptr(GArray) noted = db_noted_findings(station->db, spec, unit->id);
        g_autoptr(GArray) unmentioned = new_findings(noted, findings);
        g_array_prepend_vals(added, unmentioned->data, unmentioned->len);
    }
    g_autoptr(GArray) standing =
        correction ? g_array_new(FALSE, FALSE, sizeof(Finding)) : unit_findings(unit);
    g_array_append_vals(standing, added->data, added->len);
    if (!check_finding_count(unit, standing->len, error))
        return false;
    g_autoptr(GPtrArray) reasons = visual_judge(spec, standing);
    db_add_visual(station->db, spec, unit->id,
                  &(Visual){.source = (char *)source,
                            .correction = (char *)correction,
                            .findings = added,
                            .reasons = reasons});
    return true;
}

static bool add_finding(Station *station, const Spec *spec, const Unit *unit,
                        const Finding *finding, const char *source, GError **error)
{
    if (finding->defect && !unit_last_visual(unit)) {
        g_autoptr(GArray) noted = db_noted_findings(station->db, spec, unit->id);
        db_note_finding(station->db, spec, unit->id, finding);
        return check_finding_count(unit, noted->len + 1, error);
    }
    /* A record that adds nothing would still put an engineer's ruling out of date. */
    if (!finding->defect && unit_last_visual(unit))
        return true;
    g_autoptr(GArray) added = g_array_new(FALSE, FALSE, sizeof(Finding));
    g_array_append_vals(added, finding, finding->defect != NULL);
    return unit_record_findings(station, spec, unit, added, source, NULL, error);
}

static bool withdraw_finding(Station *station, const Spec *spec, const Unit *unit,
                             const Finding *finding, const char *source, const char *reason,
                             GError **error)
{
    g_autoptr(GArray) findings = unit_findings_so_far(station, spec, unit);
    unsigned index = finding->defect ? index_of(findings, finding) : findings->len;
    if (index == findings->len)
        return input_error(error, "unit %s has no such finding", unit->serial);
    if (!unit_last_visual(unit)) {
        db_withdraw_noted_finding(station->db, unit->id, index, reason);
        return true;
    }
    g_array_remove_index(findings, index);
    return unit_record_findings(station, spec, unit, findings, source, reason, error);
}

bool unit_change_finding(Station *station, const Spec *spec, const Unit *unit,
                         const Finding *finding, const char *source, const char *reason,
                         GError **error)
{
    return reason ? withdraw_finding(station, spec, unit, finding, source, reason, error)
                  : add_finding(station, spec, unit, finding, source, error);
}

static bool change_finding(Station *station, const FindingRequest *request, const char *reason,
                           GError **error)
{
    g_autoptr(Lot) lot = open_lot_named(station, request->lot, error);
    g_autoptr(Unit) unit = lot ? lot_unit_named(station, lot, request->serial, error) : NULL;
    Finding finding;
    if (!unit || !finding_parse(lot->spec, request->fields, &finding, error))
        return false;
    return unit_change_finding(station, lot->spec, unit, &finding, request->source, reason, error);
}

bool station_add_finding(Station *station, const FindingRequest *request, GError **error)
{
    return station_begin(station, DB_WRITE, error) &&
           db_end(station->db, change_finding(station, request, NULL, error), error);
}

bool station_withdraw_finding(Station *station, const FindingRequest *request, const char *reason,
                              GError **error)
{
    g_autofree char *why = reason_parse(reason, error);
    return why && station_begin(station, DB_WRITE, error) &&
           db_end(station->db, change_finding(station, request, why, error), error);
}

void unit_withdraw_noted(Station *station, const Spec *spec, const Unit *unit, const char *reason)
{
    if (unit_last_visual(unit))
        return;
    g_autoptr(GArray) noted = db_noted_findings(station->db, spec, unit->id);
    for (unsigned i = 0; i < noted->len; i++)
        db_withdraw_noted_finding(station->db, unit->id, 0, reason);
}

static bool import_unit(Station *station, const Lot *lot, const UnitFindings *row,
                        const char *source, const char *correction, ImportCount *count,
                        GError **error)
{
    g_autoptr(Unit) unit = lot_unit_named(station, lot, row->serial, error);
    if (!unit)
        return false;
    if (correction)
        unit_withdraw_noted(station, lot->spec, unit, correction);
    g_autoptr(GArray) known = unit_findings(unit);
    g_autoptr(GArray) fresh = new_findings(row->findings, known);
    bool drops_some = known->len + fresh->len > row->findings->len;
    count->units++;
    count->added += fresh->len;
    count->known += row->findings->len - fresh->len;
    if (correction && drops_some)
        return unit_record_findings(station, lot->spec, unit, row->findings, source, correction,
                                    error);
    return (fresh->len == 0 && unit_last_visual(unit)) ||
           unit_record_findings(station, lot->spec, unit, fresh, source, NULL, error);
}

static bool import_findings(Station *station, const char *name, const char *path,
                            const char *correction, ImportCount *count, GError **error)
{
    g_autoptr(Lot) lot = open_lot_named(station, name, error);
    g_autoptr(GPtrArray) rows =
        lot ? findings_read(lot->spec, path, station->encoding, error) : NULL;
    g_autofree char *source = g_filename_display_basename(path);
    for (unsigned i = 0; rows && i < rows->len; i++) {
        const UnitFindings *row = rows->pdata[i];
        if (!import_unit(station, lot, row, source, correction, count, error)) {
            g_prefix_error(error, "%s:%u: ", path, row->line);
            return false;
        }
    }
    return rows != NULL;
}

bool station_import_findings(Station *station, const char *lot, const char *path,
                             const char *correction, ImportCount *count, GError **error)
{
    *count = (ImportCount){0};
    g_autofree char *why = correction ? reason_parse(correction, error) : NULL;
    return (why || !correction) && station_begin(station, DB_WRITE, error) &&
           db_end(station->db, import_findings(station, lot, path, why, count, error), error);
}

static const Limit *limit_by_hand(const Spec *spec, const char *quantity, GError **error)
{
    const char *names[SPEC_MOST_BY_HAND + 1] = {0};
    for (size_t i = 0; i < spec->by_hand.count; i++)
        names[i] = spec->by_hand.items[i].name;
    int index = name_choose("measurement", quantity, names, error);
    return index >= 0 ? &spec->by_hand.items[index] : NULL;
}

static bool measure_by_hand(Station *station, const char *name, const char *serial,
                            const char *quantity, const char *value, Check **stored, GError **error)
{
    g_autoptr(Lot) lot = open_lot_named(station, name, error);
    g_autoptr(Unit) unit = lot ? lot_unit_named(station, lot, serial, error) : NULL;
    const Limit *limit = unit ? limit_by_hand(lot->spec, quantity, error) : NULL;
    Number number;
    if (!limit || !text_check_comma(value, error) ||
        !amount_parse(value, limit->unit, &number, error))
        return false;
    if (number.value < 0 && (limit->min == DECIMAL_NONE || limit->min >= 0))
        return input_error(error, "%s cannot be negative", limit->name);
    const LotClass *class = &lot->classes[spec_class_index(lot->spec, limit->class_name)];
    if (unit->position > class->sample)
        return input_error(error,
                           "class %s is judged on the first %u units drawn, and %s is unit %u; "
                           "measure one of those",
                           class->class->name, class->sample, unit->serial, unit->position);

    Check *check = *stored = check_new(limit->name);
    check->attempt =
        MAX(unit_last_attempt(unit), unit_current_attempt(unit)) + 1; /* never the fixture's */
    check_judge_value(check, limit, number.value, MAX(number.places, limit->places), DECIMAL_NONE);
    check_conclude(check, false);
    db_add_check(station->db, unit->id, check);
    return true;
}

Check *station_measure_by_hand(Station *station, const char *lot, const char *serial,
                               const char *quantity, const char *value, GError **error)
{
    g_autofree char *text = text_label("value", value, NAME_MOST_CHARACTERS, error);
    g_autoptr(Check) check = NULL;
    bool stored =
        text && station_begin(station, DB_WRITE, error) &&
        db_end(station->db, measure_by_hand(station, lot, serial, quantity, text, &check, error),
               error);
    return stored ? g_steal_pointer(&check) : NULL;
}

static const char *class_under_review(const Spec *spec, const Unit *unit, const char *wanted,
                                      GError **error)
{
    uint32_t pending = unit_standing(spec, unit).under_review;
    const char *names[SPEC_MOST_CLASSES + 1] = {0};
    size_t count = 0;
    for (size_t i = 0; i < spec->class_count; i++)
        if (pending >> i & 1)
            names[count++] = spec->classes[i].name;
    g_autofree char *listed = names_join(names, "and");
    int index = wanted ? name_index(wanted, names) : 0;
    if (count == 0)
        input_error(error, "nothing on unit %s awaits review", unit->serial);
    else if (index < 0 || (!wanted && count > 1))
        input_error(error, "unit %s awaits review in class %s; name one with --class", unit->serial,
                    listed);
    else
        return names[index];
    return NULL;
}

static bool rule_on_review(Station *station, const char *name, const char *serial, Ruling ruling,
                           GError **error)
{
    g_autoptr(Lot) lot = open_lot_named(station, name, error);
    g_autoptr(Unit) unit = lot ? lot_unit_named(station, lot, serial, error) : NULL;
    if (!unit || !station_require_engineer(station, error) ||
        !(ruling.class_name =
              (char *)class_under_review(lot->spec, unit, ruling.class_name, error)))
        return false;
    ruling.visual_id = unit_last_visual(unit)->id;
    db_add_ruling(station->db, &ruling);
    return true;
}

bool station_rule_on_review(Station *station, const char *lot, const char *serial,
                            const char *class_name, bool conforms, const char *reason,
                            GError **error)
{
    g_autofree char *why = reason_parse(reason, error);
    Ruling ruling = {.class_name = (char *)class_name, .conforms = conforms, .reason = why};
    return why && station_begin(station, DB_WRITE, error) &&
           db_end(station->db, rule_on_review(station, lot, serial, ruling, error), error);
}

static bool set_aside(Station *station, const char *name, const char *serial,
                      const AttemptNote *note, GError **error)
{
    g_autoptr(Lot) lot = open_lot_named(station, name, error);
    g_autoptr(Unit) unit = lot ? lot_unit_named(station, lot, serial, error) : NULL;
    if (!unit || !station_require_engineer(station, error))
        return false;
    if (note->attempt == 0 || note->attempt > unit_last_attempt(unit))
        return input_error(error, "unit %s has no attempt %u; \"lcdqa unit\" lists those it has",
                           unit->serial, note->attempt);
    if (unit_note(unit, note->attempt, NOTE_SET_ASIDE))
        return input_error(error, "attempt %u of unit %s is already set aside", note->attempt,
                           unit->serial);
    db_add_attempt_note(station->db, unit->id, note);
    return true;
}

bool station_set_attempt_aside(Station *station, const char *lot, const char *serial,
                               uint32_t attempt, const char *reason, GError **error)
{
    g_autofree char *why = reason_parse(reason, error);
    AttemptNote note = {.attempt = attempt, .kind = NOTE_SET_ASIDE, .reason = why};
    return why && station_begin(station, DB_WRITE, error) &&
           db_end(station->db, set_aside(station, lot, serial, &note, error), error);
}
