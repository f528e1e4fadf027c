#include "reports/instruction.h"

#include "criteria/lot/check.h"
#include "criteria/units.h"
#include "criteria/words.h"
#include "reports/plan_views.h"
#include "reports/reliability/sentences.h"

static const char *class_title(const Spec *spec, const char *name)
{
    int index = spec_class_index(spec, name);
    return index >= 0 ? spec->classes[index].title : "";
}

static Table *identity_table(const Spec *spec)
{
    Table *table = table_new(spec->part, "|");
    g_autofree char *scheme = scheme_text(&spec->scheme);
    table_field(table, "Maker", spec->maker);
    table_field(table, "Description", spec->description);
    table_field(table, "Datasheet", spec->datasheet);
    table_field(table, "Controller", spec->display.controller);
    table_field(table, "Sampling", scheme);
    return table;
}

static Table *classes_table(const Spec *spec)
{
    Table *table = table_new("Classes", "Class|Plan|Clause");
    for (size_t i = 0; i < spec->class_count; i++) {
        const DefectClass *class = &spec->classes[i];
        table_text(table, class->title);
        if (class->fixed_n > 0)
            table_format(table, "%u units, accept on %u", class->fixed_n, class->fixed_ac);
        else
            table_format(table, "AQL %s", aql_name(class->aql));
        table_text(table, class->source.clause);
    }
    return table;
}

static Table *conditions_table(const Spec *spec)
{
    Table *table = table_new("How to look", "|");
    for (size_t i = 0; i < spec->condition_count; i++)
        table_field(table, spec->conditions[i].name, spec->conditions[i].text);
    for (size_t i = 0; i < spec->visual.zone_count; i++) {
        const Zone *zone = &spec->visual.zones[i];
        table_format(table, "zone %s", zone->name);
        table_format(table, "%s%s", zone->description ? zone->description : "",
                     zone->counted ? "" : " (not counted)");
    }
    return table;
}

static void append_zones(const Spec *spec, ZoneSet zones, GString *text)
{
    const char *names[SPEC_MOST_ZONES + 1] = {0};
    for (size_t i = 0, count = 0; i < spec->visual.zone_count; i++)
        if (zones >> i & 1)
            names[count++] = spec->visual.zones[i].name;
    g_autofree char *listed = names_join(names, "and");
    g_string_append_printf(text, "in zone %s", listed);
}

static char *row_sizes(const Spec *spec, const TableRow *row)
{
    GString *text = g_string_new(NULL);
    for (size_t i = 0; i < row->alternative_count; i++) {
        const Condition *band = &row->alternatives[i];
        g_string_append(text, i > 0 ? "\nor " : "");
        if (band->count == 0 || band->terms[0].measure == MEASURE_SIZE)
            g_string_append(text, band->count == 0 ? "any" : "φ ");
        condition_describe(band, text);
    }
    if (row->zones != ~(ZoneSet)0)
        append_zones(spec, row->zones, g_string_append(text, ", "));
    return g_string_free(text, FALSE);
}

static char *row_allowance(const TableRow *row)
{
    static const char *const words[] = {[ROW_DISREGARD] = "disregard",
                                        [ROW_ALLOW_ANY] = "any number",
                                        [ROW_REVIEW] = "an engineer decides"};
    if (row->action == ROW_AS)
        return g_strdup_printf("judge as %s", row->as->name);
    if (row->action == ROW_ALLOW)
        return row->allowed > 0 ? g_strdup_printf("%u", row->allowed) : g_strdup("none");
    return g_strdup(words[row->action]);
}

static char *table_users(const Spec *spec, const SizeTable *sizes)
{
    GString *text = g_string_new(NULL);
    for (size_t i = 0; i < spec->visual.defect_count; i++) {
        const Defect *defect = &spec->visual.defects[i];
        if (defect->table != sizes && defect->table_power_on != sizes)
            continue;
        g_string_append_printf(text, "%s%s", text->len > 0 ? ", " : "Record as ", defect->name);
        if (defect->table_power_on)
            g_string_append(text, defect->table == sizes ? " with power off" : " with power on");
        if (defect->description)
            g_string_append_printf(text, " (%s)", defect->description);
    }
    append_zones(spec, sizes->zones,
                 g_string_append(text, text->len > 0 ? "; counts " : "Counts "));
    g_string_append_printf(text, ". More, or a size in no row, is %s.%s",
                           class_title(spec, sizes->class_name),
                           sizes->source.unconfirmed ? " Unconfirmed." : "");
    return g_string_free(text, FALSE);
}

static Table *size_table(const Spec *spec, const SizeTable *sizes)
{
    g_autofree char *title = sizes->source.clause
                                 ? g_strdup_printf("%s (%s)", sizes->name, sizes->source.clause)
                                 : g_strdup(sizes->name);
    *title = g_ascii_toupper(*title);
    Table *table = table_new(g_strdelimit(title, "_", ' '), "Size in mm|Allowed");
    table->note = table_users(spec, sizes);
    for (size_t i = 0; i < sizes->row_count; i++) {
        table_take(table, row_sizes(spec, &sizes->rows[i]));
        table_take(table, row_allowance(&sizes->rows[i]));
    }
    return table;
}

static Table *rules_table(const Spec *spec)
{
    Table *table = table_new("Findings together", "Rule|Of|Must hold|Otherwise|Clause");
    for (size_t i = 0; i < spec->visual.rule_count; i++) {
        const Rule *rule = &spec->visual.rules[i];
        GString *holds = g_string_new(NULL);
        condition_describe(&rule->require, holds);
        if (rule->circle != DECIMAL_NONE)
            g_string_append_printf(holds, ", in a circle of %s mm",
                                   decimal_text(rule->circle, 0).text);
        if (rule->touching != DECIMAL_NONE)
            g_string_append_printf(holds, ", touching within %s mm",
                                   decimal_text(rule->touching, 0).text);
        table_text(table, rule->title);
        table_take(table, rule->of[0] ? names_join(rule->of, "and") : g_strdup("all counted"));
        table_take(table, g_string_free(holds, FALSE));
        table_text(table, rule->review ? "review" : class_title(spec, rule->class_name));
        table_text(table, rule->source.clause);
    }
    return table;
}

static Table *forbidden_table(const Spec *spec)
{
    Table *table = table_new("Never allowed, in any zone", "Record as|Meaning|Class|Clause");
    for (size_t i = 0; i < spec->visual.defect_count; i++) {
        const Defect *defect = &spec->visual.defects[i];
        if (defect->table)
            continue;
        table_text(table, defect->name);
        table_text(table, defect->description);
        table_text(table, class_title(spec, defect->class_name));
        table_text(table, defect->source.clause);
    }
    return table;
}

static char *limit_words(const Limit *limit)
{
    g_autofree char *bounds = bounds_text(limit->min, limit->max, limit->places, limit->unit);
    const QuantityInfo *quantity = quantity_named(limit->name);
    GString *text = g_string_new(bounds);
    if (limit->tolerance != DECIMAL_NONE)
        g_string_append_printf(text, "%s±%s %% of the approval sample", text->len > 0 ? ", " : "",
                               decimal_text(limit->tolerance, 0).text);
    if (text->len == 0)
        g_string_append(text, quantity && !quantity->unit ? "sound" : "recorded");
    if (limit->pieces > 0)
        g_string_append_printf(text, ", on %u pieces%s", limit->pieces,
                               limit->required ? " (required)" : "");
    if (limit->excluded)
        g_string_assign(text, "excluded by the site");
    return g_string_free(text, FALSE);
}

static Table *limits_table(const char *title, const Limits *limits, bool by_name)
{
    Table *table = table_new(title, "Quantity|Limit|Typical|Condition|Clause");
    for (size_t i = 0; i < limits->count; i++) {
        const Limit *limit = &limits->items[i];
        table_text(table, by_name ? limit->name : limit->title);
        table_take(table, limit_words(limit));
        table_text(table, limit->typ != DECIMAL_NONE
                              ? amount_text(limit->typ, limit->places, limit->unit).text
                              : NULL);
        table_text(table, limit->condition);
        table_text(table, limit->source.clause);
    }
    return table;
}

static Table *bus_table(const Spec *spec)
{
    Table *table = table_new("Bus timing", "Interval|>ns");
    for (int i = 0; i < BUS_INTERVALS; i++) {
        if (spec->bus.interval_ns[i] == 0)
            continue;
        table_take(table, g_strdelimit(g_strdup(bus_interval_name((BusInterval)i)), "_", ' '));
        table_format(table, "%u", spec->bus.interval_ns[i]);
    }
    return table;
}

static Table *reliability_table(const Spec *spec)
{
    Table *table = table_new("Reliability tests", "Test|Conditions|Clause");
    for (size_t i = 0; i < spec->reliability.count; i++) {
        const ReliabilityTest *test = &spec->reliability.tests[i];
        table_text(table, test->name);
        table_take(table, test_conditions_text(test));
        table_text(table, test->source.clause);
    }
    return table;
}

static void add_readings(const Node *node, const char *name, Table *table)
{
    const Node *reading = node_get(node, "reading");
    name = node->key && !g_str_equal(node->key, "rows") ? node->key : name;
    table_field(table, name, reading ? reading->text : NULL);
    for (unsigned i = 0; i < node_count(node); i++)
        add_readings(node_at(node, i), name, table);
}

GPtrArray *instruction_tables(const Spec *spec)
{
    GPtrArray *tables = tables_new();
    Table *readings = table_new("How the datasheet is read", "|");
    add_readings(spec->tree, spec->part, readings);
    g_ptr_array_add(tables, identity_table(spec));
    g_ptr_array_add(tables, classes_table(spec));
    g_ptr_array_add(tables, conditions_table(spec));
    for (size_t i = 0; i < spec->visual.table_count; i++)
        g_ptr_array_add(tables, size_table(spec, &spec->visual.tables[i]));
    g_ptr_array_add(tables, rules_table(spec));
    g_ptr_array_add(tables, forbidden_table(spec));
    g_ptr_array_add(tables, limits_table("Measured on the fixture", &spec->measured, false));
    g_ptr_array_add(tables, bus_table(spec));
    g_ptr_array_add(tables, limits_table("Power sequence", &spec->power_sequence, false));
    g_ptr_array_add(tables, limits_table("EDID timing", &spec->edid.timing, false));
    g_ptr_array_add(tables, limits_table("Measured by hand", &spec->by_hand, true));
    g_ptr_array_add(tables, limits_table("Absolute maximum ratings", &spec->ratings, false));
    g_ptr_array_add(tables, reliability_table(spec));
    g_ptr_array_add(tables, readings);
    return tables;
}
