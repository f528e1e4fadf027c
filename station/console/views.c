#include "station/console/views.h"

#include "criteria/visual/judge.h"
#include "db/photos.h"
#include "reports/lot_views.h"
#include "reports/plan_views.h"
#include "reports/unit_views.h"
#include "station/checks/bench.h"
#include "station/records.h"

static json_t *size_view(const Spec *spec, const char *length, const char *width)
{
    return json_pack("{s:o, s:o}", "length_mm", decimal_json(spec_dimension(spec, length)),
                     "width_mm", decimal_json(spec_dimension(spec, width)));
}

static json_t *defect_view(const Defect *defect)
{
    unsigned measures = (defect->table ? defect->table->measures : 0) |
                        (defect->table_power_on ? defect->table_power_on->measures : 0);
    return json_pack("{s:s, s:s, s:s?, s:b, s:b, s:b}", "name", defect->name, "title",
                     defect->title, "description", defect->description, "sized",
                     defect->table != NULL, "has_depth", (measures >> MEASURE_DEPTH & 1) != 0,
                     "has_power", defect->table_power_on != NULL);
}

static json_t *by_hand_view(const Limit *limit)
{
    g_autofree char *bounds = bounds_text(limit->min, limit->max, limit->places, limit->unit);
    return json_pack("{s:s, s:s, s:s, s:s}", "name", limit->name, "title", limit->title, "unit",
                     limit->unit, "bounds", bounds);
}

json_t *module_view(const Spec *spec)
{
    json_t *zones = json_array();
    json_t *defects = json_array();
    json_t *by_hand = json_array();
    json_t *conditions = json_object();
    for (size_t i = 0; i < spec->visual.zone_count; i++) {
        const Zone *zone = &spec->visual.zones[i];
        json_array_append_new(zones,
                              json_pack("{s:s, s:s?, s:b}", "name", zone->name, "description",
                                        zone->description, "in_view", zone->in_view));
    }
    for (size_t i = 0; i < spec->visual.defect_count; i++)
        json_array_append_new(defects, defect_view(&spec->visual.defects[i]));
    for (size_t i = 0; i < spec->by_hand.count; i++)
        json_array_append_new(by_hand, by_hand_view(&spec->by_hand.items[i]));
    for (size_t i = 0; i < spec->condition_count; i++)
        json_object_set_new(conditions, spec->conditions[i].name,
                            json_string(spec->conditions[i].text));
    return json_pack("{s:s, s:s?, s:b, s:I, s:I, s:b, s:o, s:o, s:o, s:o, s:o, s:o}", "part",
                     spec->part, "description", spec->description, "video", spec_is_video(spec),
                     "columns", (json_int_t)spec->display.columns, "rows",
                     (json_int_t)spec->display.rows, "on_is_bright", spec->display.on_is_bright,
                     "outline", size_view(spec, "module_length", "module_width"), "viewing",
                     size_view(spec, "viewing_length", "viewing_width"), "zones", zones, "defects",
                     defects, "by_hand", by_hand, "conditions", conditions);
}

json_t *judgement_view(const Spec *spec, const GArray *findings)
{
    g_autoptr(GPtrArray) reasons = visual_judge(spec, findings);
    json_t *list = json_array();
    for (unsigned i = 0; i < reasons->len; i++) {
        const Reason *reason = reasons->pdata[i];
        json_array_append_new(list, json_pack("{s:s, s:s?, s:s, s:s?, s:s?}", "result",
                                              result_name(reason->result), "class",
                                              reason->class_name, "text", reason->text, "clause",
                                              reason->clause, "reading", reason->reading));
    }
    return json_pack("{s:s, s:o}", "verdict", verdict_name(reasons_verdict(spec, reasons)),
                     "reasons", list);
}

static const char *lot_needs(const Lot *lot, unsigned reviews)
{
    if (lot->verdict != LOT_OPEN)
        return lot->verdict != LOT_VOID && lot->dispositions->len == 0 ? "disposition" : NULL;
    if (lot_outcome(lot, NULL) != LOT_OPEN)
        return "closing";
    return reviews > 0 ? "ruling" : NULL;
}

json_t *lot_view(const Lot *lot)
{
    unsigned finished = 0;
    unsigned reviews = 0;
    for (unsigned i = 0; i < lot->standings->len; i++) {
        const Standing *standing = lot_standing(lot, i);
        finished += standing->tested && standing->seen;
        reviews += standing->under_review != 0;
    }
    g_autofree char *sentence = lot_verdict_sentence(lot);
    g_autofree char *scheme = scheme_text(&lot->scheme);
    json_t *json = lot_json(lot);
    json_object_update_new(json,
                           json_pack("{s:i, s:i, s:s?, s:s, s:s}", "finished", (int)finished,
                                     "reviews", (int)reviews, "needs", lot_needs(lot, reviews),
                                     "sentence", sentence, "scheme", scheme));
    return json;
}

static json_t *findings_view(const Spec *spec, const GArray *findings)
{
    json_t *list = json_array();
    for (unsigned i = 0; i < findings->len; i++) {
        const Finding *finding = &g_array_index(findings, Finding, i);
        g_autoptr(GString) text = g_string_new(NULL);
        finding_describe(finding, text);
        json_t *json = finding_json(spec, finding);
        json_object_set_new(json, "text", json_string(text->str));
        json_array_append_new(list, json);
    }
    return list;
}

static json_t *photos_view(Db *db, const Unit *unit)
{
    g_autoptr(GPtrArray) photos = db_unit_photos(db, unit->id);
    json_t *list = json_array();
    for (unsigned i = 0; i < photos->len; i++) {
        const Photo *photo = photos->pdata[i];
        json_array_append_new(
            list, json_pack("{s:I, s:s}", "id", (json_int_t)photo->id, "caption", photo->caption));
    }
    return list;
}

static json_t *reviews_view(const Spec *spec, const Standing *standing)
{
    json_t *names = json_array();
    for (size_t i = 0; i < spec->class_count; i++)
        if (standing->under_review >> i & 1)
            json_array_append_new(names, json_string(spec->classes[i].name));
    return names;
}

json_t *unit_view(Station *station, const Spec *spec, const Unit *unit)
{
    g_autoptr(GArray) findings = unit_findings_so_far(station, spec, unit);
    Standing standing = unit_standing(spec, unit);
    json_t *json = unit_json(spec, unit, true);
    json_object_update_new(
        json, json_pack("{s:i, s:o, s:o, s:o, s:o}", "attempt", (int)unit_current_attempt(unit),
                        "findings", findings_view(spec, findings), "judgement",
                        judgement_view(spec, findings), "under_review",
                        reviews_view(spec, &standing), "photos", photos_view(station->db, unit)));
    return json;
}

json_t *unit_line(const Spec *spec, const Unit *unit)
{
    Standing standing = unit_standing(spec, unit);
    g_autoptr(GPtrArray) reasons = unit_reasons(spec, unit);
    g_autofree char *lacks = standing.tested && standing.seen ? NULL : unit_lacks_text(unit);
    return json_pack("{s:s, s:I, s:s, s:o, s:s?, s:o}", "serial", unit->serial, "position",
                     (json_int_t)unit->position, "verdict", verdict_name(standing.verdict),
                     "reasons", reasons_json(reasons), "lacks", lacks, "under_review",
                     reviews_view(spec, &standing));
}
