#include "reports/lot_views.h"

#include "criteria/words.h"
#include "reports/plan_views.h"

#include <string.h>

char *stamp_text(const Stamp *stamp)
{
    if (!stamp->at || strlen(stamp->at) < strlen("2026-12-20T14:05"))
        return g_strdup(stamp->at);
    return g_strdup_printf("%.10s %.5s UTC by %s", stamp->at, stamp->at + 11, stamp->by);
}

char *lot_subject(const Lot *lot)
{
    return g_strdup_printf("Lot %s, %s", lot->name, lot->spec->part);
}

const Disposition *lot_disposition(const Lot *lot)
{
    const GPtrArray *all = lot->dispositions;
    return all->len > 0 ? all->pdata[all->len - 1] : NULL;
}

static char *rejection_sentence(const Lot *lot)
{
    GString *text = g_string_new(NULL);
    for (size_t i = 0; i < lot->spec->class_count; i++) {
        const LotClass *class = &lot->classes[i];
        if (class->decision == LOT_REJECTED)
            g_string_append_printf(
                text, "%sClass %s has %u nonconforming unit%s, and its plan rejects on %u.",
                text->len > 0 ? " " : "", class->class->title, class->found, plural(class->found),
                lot_class_stage(class)->re);
    }
    if (lot->verdict == LOT_OPEN)
        g_string_append(text, " Closing the lot will reject it.");
    return g_string_free(text, FALSE);
}

char *lot_verdict_sentence(const Lot *lot)
{
    g_autoptr(GError) lacking = NULL;
    LotVerdict outcome = lot->verdict == LOT_OPEN ? lot_outcome(lot, &lacking) : lot->verdict;
    if (outcome == LOT_VOID)
        return g_strdup_printf("No verdict was reached: %s", lot->void_reason);
    if (outcome == LOT_REJECTED)
        return rejection_sentence(lot);
    if (outcome == LOT_OPEN)
        return g_strdup_printf("No verdict yet: %s.", lacking->message);
    return g_strdup_printf(
        "In the %u units drawn from %u, no class reaches its rejection number.%s",
        lot->standings->len, lot->size,
        lot->verdict == LOT_OPEN ? " Closing the lot will accept it." : "");
}

static bool has_any_aql(const Lot *lot)
{
    for (size_t i = 0; i < lot->spec->class_count; i++)
        if (lot->classes[i].has_aql)
            return true;
    return false;
}

Table *lot_facts_table(const Lot *lot)
{
    const Spec *spec = lot->spec;
    g_autofree char *scheme =
        has_any_aql(lot) ? scheme_text(&lot->scheme) : g_strdup("A plan of a fixed size");
    g_autofree char *opened = stamp_text(&lot->opened);
    g_autofree char *closed = stamp_text(&lot->closed);
    Table *table = table_new(NULL, "|");
    table_field(table, "Lot", lot->name);
    table_field(table, "Resubmits", lot->resubmits);
    table_field(table, "Supplier", lot->supplier);
    table_field(table, "Purchase order", lot->purchase_order ? lot->purchase_order : "not given");
    table_text(table, "Module");
    table_format(table, "%s%s%s", spec->part, spec->description ? ": " : "",
                 spec->description ? spec->description : "");
    table_field(table, "Datasheet", spec->datasheet);
    table_text(table, "Lot size");
    table_format(table, "%u units; sample %u, of which %u drawn", lot->size, lot_sample_size(lot),
                 lot->standings->len);
    table_text(table, "Plan");
    table_format(table, "%s%s", scheme, lot->common_letter ? ", on a common letter" : "");
    table_field(table, "Opened", opened);
    table_field(table, "Closed", closed);
    for (unsigned i = 0; i < lot->dispositions->len; i++) {
        const Disposition *disposition = lot->dispositions->pdata[i];
        g_autofree char *signed_by = stamp_text(&disposition->stamp);
        table_text(table, i + 1 == lot->dispositions->len ? "Disposition" : "Superseded");
        table_format(table, "%s: %s (%s)", disposition_title(disposition->kind),
                     disposition->reason, signed_by);
    }
    return table;
}

static const char *decision_word(const LotClass *class)
{
    if (class->decision == LOT_ACCEPTED)
        return class->inspected > 0 ? "accept" : "not inspected";
    return class->decision == LOT_REJECTED ? "REJECT" : "undecided";
}

Table *lot_classes_table(const Lot *lot)
{
    Table *table =
        table_new(NULL, "Class|>AQL|Severity|Letter|>Sample|>Inspected|>Ac|>Re|>Found|Result");
    for (size_t i = 0; i < lot->spec->class_count; i++) {
        const LotClass *class = &lot->classes[i];
        const Stage *stage = lot_class_stage(class);
        table_text(table, class->class->title);
        table_text(table, class->has_aql ? aql_name(class->class->aql) : NULL);
        table_text(table, severity_name(class->severity));
        table_format(table, "%.1s", &class->plan.plan_letter);
        table_format(table, "%u", class->sample);
        table_format(table, "%u", class->inspected);
        table_take(table,
                   stage->ac == CANNOT_ACCEPT ? g_strdup("#") : g_strdup_printf("%d", stage->ac));
        table_format(table, "%u", stage->re);
        table_format(table, "%u", class->found);
        table_text(table, decision_word(class));
        if (class->decision == LOT_REJECTED)
            table_mark(table);
    }
    return table;
}

static void note_class(const LotClass *class, GString *text)
{
    const char *title = class->class->title;
    if (class->severity != SEVERITY_NORMAL)
        g_string_append_printf(text, "Class %s is %s: %s.\n", title, severity_name(class->severity),
                               class->why);
    if (class->plan.stage_count > 1)
        g_string_append_printf(text, "Class %s is at stage %u of %u, of %u units each.\n", title,
                               class->stage + 1, class->plan.stage_count, class->plan.stages[0].n);
    if (class->remark)
        g_string_append_printf(text, "Class %s: %s\n", title, class->remark);
    if (class->decision == LOT_ACCEPTED && (int32_t) class->found > lot_class_stage(class)->ac)
        g_string_append_printf(
            text, "Class %s lies between Ac and Re: accepted, and normal inspection returns.\n",
            title);
}

static void note_list(GString *text, const char *head, const GPtrArray *titles)
{
    g_autofree char *listed =
        titles->len > 0 ? names_join((const char **)titles->pdata, "and") : NULL;
    if (listed)
        g_string_append_printf(text, "%s: %s.\n", head, listed);
}

char *lot_plan_notes(const Lot *lot)
{
    const Spec *spec = lot->spec;
    GString *text = g_string_new(NULL);
    g_autoptr(GPtrArray) excluded = g_ptr_array_new_null_terminated(1, NULL, TRUE);
    g_autoptr(GPtrArray) unmeasured = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    for (size_t i = 0; i < spec->class_count; i++)
        note_class(&lot->classes[i], text);
    for (size_t i = 0; i < spec->measured.count; i++)
        if (spec->measured.items[i].excluded)
            g_ptr_array_add(excluded, (char *)spec->measured.items[i].title);
    for (size_t i = 0; i < spec->by_hand.count; i++) {
        const Limit *limit = &spec->by_hand.items[i];
        if (limit->pieces > 0 && lot_pieces_measured(lot, limit) == 0)
            g_ptr_array_add(unmeasured,
                            g_strdup_printf("%s (%u pieces)", limit->title, limit->pieces));
    }
    note_list(text, "Excluded by the site, and not measured", excluded);
    note_list(text, "Not measured by hand, although the datasheet samples it", unmeasured);
    return g_string_free(text, FALSE);
}
