#include "reports/json.h"

#include "reports/plan_views.h"

json_t *text_json(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    return json_string(valid);
}

json_t *texts_json(const GPtrArray *texts)
{
    json_t *list = json_array();
    for (unsigned i = 0; i < texts->len; i++)
        json_array_append_new(list, text_json(texts->pdata[i]));
    return list;
}

void json_open_object(const json_t *members, const char *key, FILE *file)
{
    fputc('{', file);
    json_dumpf(members, file, JSON_STYLE | JSON_EMBED);
    fprintf(file, ", \"%s\": ", key);
}

static int add_to_digest(const char *bytes, size_t length, void *digest)
{
    g_checksum_update(digest, (const guchar *)bytes, (gssize)length);
    return 0;
}

void json_digest_line(GChecksum *digest, const json_t *json, size_t flags)
{
    json_dump_callback(json, add_to_digest, digest, flags);
    add_to_digest("\n", 1, digest);
}

json_t *decimal_json(Decimal value)
{
    return value == DECIMAL_NONE ? json_null() : json_real(decimal_to_double(value));
}

static json_t *letter_json(char letter)
{
    return letter ? json_stringn(&letter, 1) : json_null();
}

static json_t *ac_json(const Stage *stage)
{
    return stage->ac == CANNOT_ACCEPT ? json_null() : json_integer(stage->ac);
}

static json_t *stamp_json(const Stamp *stamp)
{
    return stamp->at ? json_pack("{s:s, s:s}", "by", stamp->by, "at", stamp->at) : json_null();
}

json_t *plan_json(const SamplingPlan *plan, uint32_t lot_size)
{
    json_t *stages = json_array();
    for (unsigned i = 0; i < plan->stage_count; i++)
        json_array_append_new(
            stages, json_pack("{s:I, s:o, s:I}", "n", (json_int_t)plan->stages[i].n, "ac",
                              ac_json(&plan->stages[i]), "re", (json_int_t)plan->stages[i].re));
    g_autofree char *answer = plan_answer(plan, lot_size);
    return json_pack("{s:o, s:o, s:s, s:b, s:o, s:s?, s:s}", "code_letter",
                     letter_json(plan->code_letter), "plan_letter", letter_json(plan->plan_letter),
                     "type", plan_type_name(plan_type(plan)), "inspect_all", plan->inspect_all,
                     "stages", stages, "remark", plan->remark, "answer", answer);
}

static json_t *percent_json(double fraction)
{
    return decimal_json(decimal_round(100 * fraction, 7));
}

json_t *risks_json(const OcCurve *curve, double aql_percent)
{
    PlanRisks risks = plan_risks(curve);
    OcPoint at_aql = oc_point(curve, aql_percent / 100);
    bool has_aql = aql_percent > 0;
    return json_pack(
        "{s:s, s:o, s:o, s:o, s:o, s:o, s:o, s:o}", "distribution",
        distribution_name(curve->distribution), "rejected_at_aql_percent",
        has_aql ? percent_json(1 - at_aql.acceptance) : json_null(), "producer_point_percent",
        percent_json(risks.producer_quality), "consumer_point_percent",
        percent_json(risks.consumer_quality), "aoql_percent", percent_json(risks.aoql),
        "aoql_at_percent", percent_json(risks.aoql_quality), "average_sample_at_aql",
        decimal_json(has_aql ? decimal_round(at_aql.average_sample, 3) : DECIMAL_NONE),
        "largest_average_sample", decimal_json(decimal_round(risks.largest_average_sample, 3)));
}

json_t *oc_json(const OcCurve *curve)
{
    json_t *points = json_array();
    double end = oc_plot_end(curve);
    for (int i = 0; i <= OC_TABLE_STEPS; i++) {
        double quality = end * i / OC_TABLE_STEPS;
        OcPoint point = oc_point(curve, quality);
        json_array_append_new(points,
                              json_pack("{s:o, s:o, s:o, s:o}", "quality_percent",
                                        percent_json(quality), "accepted_percent",
                                        percent_json(point.acceptance), "outgoing_percent",
                                        percent_json(point.outgoing_quality), "average_sample",
                                        decimal_json(decimal_round(point.average_sample, 3))));
    }
    return points;
}

static json_t *node_json(const Node *node)
{
    if (node->kind == NODE_TEXT || node->kind == NODE_NULL)
        return node->kind == NODE_TEXT ? json_string(node->text) : json_null();
    json_t *json = node->kind == NODE_MAP ? json_object() : json_array();
    for (unsigned i = 0; i < node_count(node); i++) {
        const Node *child = node_at(node, i);
        if (node->kind == NODE_MAP)
            json_object_set_new(json, child->key, node_json(child));
        else
            json_array_append_new(json, node_json(child));
    }
    return json;
}

json_t *spec_json(const Spec *spec)
{
    return node_json(spec->tree);
}

json_t *reasons_json(const GPtrArray *reasons)
{
    json_t *sentences = json_array();
    for (unsigned i = 0; i < reasons->len; i++) {
        g_autofree char *sentence = reason_sentence(reasons->pdata[i]);
        json_array_append_new(sentences, json_string(sentence));
    }
    return sentences;
}

json_t *finding_json(const Spec *spec, const Finding *finding)
{
    return json_pack("{s:s, s:s, s:s?, s:o, s:o, s:o, s:o, s:o}", "defect", finding->defect->name,
                     "zone", spec->visual.zones[finding->zone].name, "power",
                     power_name(finding->power), "length_mm", decimal_json(finding->length),
                     "width_mm", decimal_json(finding->width), "depth_mm",
                     decimal_json(finding->depth), "pos_x_mm", decimal_json(finding->x), "pos_y_mm",
                     decimal_json(finding->y));
}

static json_t *findings_json(const Spec *spec, const GArray *findings)
{
    json_t *list = json_array();
    for (unsigned i = 0; i < findings->len; i++)
        json_array_append_new(list, finding_json(spec, &g_array_index(findings, Finding, i)));
    return list;
}

json_t *check_json(const Check *check)
{
    json_t *measurements = json_array();
    for (unsigned i = 0; i < check->measurements->len; i++) {
        const Measurement *m = check->measurements->pdata[i];
        json_array_append_new(measurements,
                              json_pack("{s:s, s:s, s:s, s:o, s:o, s:o, s:i, s:s, s:s?, s:s?}",
                                        "quantity", m->quantity, "title", m->title, "result",
                                        result_name(m->result), "value", decimal_json(m->value),
                                        "min", decimal_json(m->min), "max", decimal_json(m->max),
                                        "places", m->places, "unit", m->unit, "clause", m->clause,
                                        "detail", m->detail));
    }
    return json_pack("{s:s, s:s, s:i, s:s?, s:o}", "name", check->name, "result",
                     result_name(check->result), "attempt", (int)check->attempt, "note",
                     check->note, "measurements", measurements);
}

static json_t *lot_class_json(const Lot *lot, const LotClass *class)
{
    const Stage *stage = lot_class_stage(class);
    json_t *json =
        json_pack("{s:s, s:s, s:s?, s:s, s:s?, s:I, s:o, s:I, s:I, s:I, s:i, s:s}", "name",
                  class->class->name, "title", class->class->title, "aql",
                  class->has_aql ? aql_name(class->class->aql) : NULL, "severity",
                  severity_name(class->severity), "severity_reason", class->why, "n",
                  (json_int_t) class->sample, "ac", ac_json(stage), "re", (json_int_t)stage->re,
                  "found", (json_int_t) class->found, "inspected", (json_int_t) class->inspected,
                  "stage", (int)class->stage + 1, "decision", lot_verdict_name(class->decision));
    json_object_update_new(json, plan_json(&class->plan, lot->size));
    return json;
}

static json_t *dispositions_json(const Lot *lot)
{
    json_t *list = json_array();
    for (unsigned i = 0; i < lot->dispositions->len; i++) {
        const Disposition *disposition = lot->dispositions->pdata[i];
        json_array_append_new(list, json_pack("{s:s, s:s, s:o}", "disposition",
                                              disposition_name(disposition->kind), "reason",
                                              disposition->reason, "signed",
                                              stamp_json(&disposition->stamp)));
    }
    return list;
}

json_t *lot_json(const Lot *lot)
{
    json_t *classes = json_array();
    for (size_t i = 0; i < lot->spec->class_count; i++)
        json_array_append_new(classes, lot_class_json(lot, &lot->classes[i]));
    g_autoptr(GError) lacking = NULL;
    LotVerdict outcome = lot->verdict == LOT_OPEN ? lot_outcome(lot, &lacking) : lot->verdict;
    json_t *json =
        json_pack("{s:s, s:s, s:s, s:b, s:s, s:s, s:s?, s:I, s:s?, s:s, s:s, s:s}", "lot",
                  lot->name, "id", lot->uid, "station", lot->station, "simulated", lot->simulated,
                  "module", lot->spec->part, "supplier", lot->supplier, "purchase_order",
                  lot->purchase_order, "size", (json_int_t)lot->size, "resubmits", lot->resubmits,
                  "standard", standard_name(lot->scheme.standard), "level",
                  level_name(lot->scheme.level), "seed", lot->seed);
    json_object_update_new(
        json, json_pack("{s:s, s:s, s:s?, s:I, s:I, s:o, s:o, s:s?, s:o, s:o}", "verdict",
                        lot_verdict_name(lot->verdict), "outcome", lot_verdict_name(outcome),
                        "lacking", lacking ? lacking->message : NULL, "sample_size",
                        (json_int_t)lot_sample_size(lot), "drawn", (json_int_t)lot->standings->len,
                        "opened", stamp_json(&lot->opened), "closed", stamp_json(&lot->closed),
                        "void_reason", lot->void_reason, "dispositions", dispositions_json(lot),
                        "classes", classes));
    return json;
}

json_t *lot_entry_json(const LotEntry *entry)
{
    return json_pack("{s:s, s:s, s:s, s:I, s:I, s:b, s:s, s:s, s:s?}", "lot", entry->name, "module",
                     entry->part, "supplier", entry->supplier, "size", (json_int_t)entry->size,
                     "drawn", (json_int_t)entry->drawn, "simulated", entry->simulated, "verdict",
                     lot_verdict_name(entry->verdict), "opened_at", entry->opened_at, "disposition",
                     entry->disposition);
}

static json_t *history_json(const Spec *spec, const Unit *unit)
{
    json_t *checks = json_array();
    json_t *visuals = json_array();
    json_t *rulings = json_array();
    json_t *notes = json_array();
    for (unsigned i = 0; i < unit->checks->len; i++) {
        const Check *check = unit->checks->pdata[i];
        json_t *json = check_json(check);
        json_object_set_new(json, "recorded", stamp_json(&check->stamp));
        json_array_append_new(checks, json);
    }
    for (unsigned i = 0; i < unit->visuals->len; i++) {
        const Visual *visual = unit->visuals->pdata[i];
        json_array_append_new(visuals, json_pack("{s:s, s:s?, s:o, s:o, s:o}", "source",
                                                 visual->source, "correction", visual->correction,
                                                 "findings", findings_json(spec, visual->findings),
                                                 "reasons", reasons_json(visual->reasons),
                                                 "recorded", stamp_json(&visual->stamp)));
    }
    for (unsigned i = 0; i < unit->rulings->len; i++) {
        const Ruling *ruling = unit->rulings->pdata[i];
        json_array_append_new(rulings,
                              json_pack("{s:s, s:b, s:s, s:o}", "class", ruling->class_name,
                                        "conforms", ruling->conforms, "reason", ruling->reason,
                                        "recorded", stamp_json(&ruling->stamp)));
    }
    for (unsigned i = 0; i < unit->notes->len; i++) {
        const AttemptNote *note = unit->notes->pdata[i];
        json_array_append_new(
            notes, json_pack("{s:i, s:s, s:s, s:o}", "attempt", (int)note->attempt, "kind",
                             note->kind == NOTE_RETEST ? "retest" : "set_aside", "reason",
                             note->reason, "recorded", stamp_json(&note->stamp)));
    }
    return json_pack("{s:o, s:o, s:o, s:o}", "checks", checks, "visuals", visuals, "rulings",
                     rulings, "attempts", notes);
}

json_t *unit_json(const Spec *spec, const Unit *unit, bool history)
{
    json_t *checks = json_array();
    json_t *by_hand = json_array();
    for (int kind = 0; kind < CHECK_KINDS; kind++) {
        g_autoptr(Check) not_run = check_new(check_name((CheckKind)kind));
        const Check *check = unit_check(unit, not_run->name);
        json_array_append_new(checks, check_json(check ? check : not_run));
    }
    for (size_t i = 0; i < spec->by_hand.count; i++)
        if (unit_check(unit, spec->by_hand.items[i].name))
            json_array_append_new(by_hand,
                                  check_json(unit_check(unit, spec->by_hand.items[i].name)));
    g_autoptr(GPtrArray) reasons = unit_reasons(spec, unit);
    g_autoptr(GArray) findings = unit_findings(unit);
    Standing standing = unit_standing(spec, unit);
    return json_pack("{s:s, s:I, s:s, s:b, s:b, s:o, s:o, s:o, s:o, s:o*}", "serial", unit->serial,
                     "position", (json_int_t)unit->position, "verdict",
                     verdict_name(standing.verdict), "tested", standing.tested, "seen",
                     standing.seen, "reasons", reasons_json(reasons), "checks", checks, "by_hand",
                     by_hand, "findings", findings_json(spec, findings), "history",
                     history ? history_json(spec, unit) : NULL);
}

json_t *inspections_json(const GPtrArray *inspections)
{
    json_t *list = json_array();
    for (unsigned i = 0; i < inspections->len; i++) {
        const Inspection *inspection = inspections->pdata[i];
        json_t *json = json_pack("{s:s?, s:s?, s:s, s:b, s:o}", "lot", inspection->lot, "purpose",
                                 inspection->purpose, "module", inspection->spec->part, "simulated",
                                 inspection->simulated, "drawn", stamp_json(&inspection->stamp));
        json_object_update_new(json, unit_json(inspection->spec, inspection->unit, true));
        json_array_append_new(list, json);
    }
    return json_pack("{s:o}", "inspections", list);
}

json_t *accounts_json(const GPtrArray *accounts)
{
    json_t *list = json_array();
    for (unsigned i = 0; i < accounts->len; i++) {
        const Account *account = accounts->pdata[i];
        json_array_append_new(
            list, json_pack("{s:s, s:s}", "name", account->name, "role", account->role));
    }
    return json_pack("{s:o}", "accounts", list);
}
