/* The "zones", "tables", "defects" and "rules" sections. */
#include "criteria/spec/fields.h"

#include "criteria/input/names.h"

enum { MOST_ROWS = 64 };

static void read_zones(Reader *reader, const Node *root)
{
    VisualSpec *visual = &reader->spec->visual;
    const Node *section = field_map(reader, root, "zones", REQUIRED, NULL);
    if (section && (node_count(section) == 0 || node_count(section) > SPEC_MOST_ZONES))
        reader_error(reader, section, "a module has from 1 to %d zones", SPEC_MOST_ZONES);
    visual->zone_count = MIN(node_count(section), SPEC_MOST_ZONES);
    visual->zones = reader_new(reader, Zone, visual->zone_count);
    for (unsigned i = 0; i < visual->zone_count; i++) {
        const Node *map = as_map(reader, node_at(section, i),
                                 KEYS("description", "counted", "in_view", SOURCE_KEYS));
        visual->zones[i] = (Zone){
            .name = reader_keep(reader, g_ascii_strup(node_at(section, i)->key, -1)),
            .description = field_text(reader, map, "description", OPTIONAL),
            .counted = field_flag(reader, map, "counted", true),
            .in_view = field_flag(reader, map, "in_view", true),
            .source = field_source(reader, map),
        };
    }
}

static ZoneSet counted_zones(const VisualSpec *visual)
{
    ZoneSet zones = 0;
    for (size_t i = 0; i < visual->zone_count; i++)
        zones |= (ZoneSet)visual->zones[i].counted << i;
    return zones;
}

static ZoneSet field_zones(Reader *reader, const Node *map, ZoneSet absent)
{
    ZoneSet zones = 0;
    for (const char *const *name = field_texts(reader, map, "zones"); *name; name++) {
        GError *error = NULL;
        if (name_equal(*name, "any"))
            return ~(ZoneSet)0;
        int index = visual_zone(&reader->spec->visual, *name, &error);
        if (index < 0)
            reader_take_error(reader, node_get(map, "zones"), &error);
        else
            zones |= (ZoneSet)1 << index;
    }
    return zones ? zones : absent;
}

static const SizeTable *field_table(Reader *reader, const Node *map, const char *key)
{
    const VisualSpec *visual = &reader->spec->visual;
    const char *name = field_text(reader, map, key, OPTIONAL);
    if (!name)
        return NULL;
    g_autofree const char **names = g_new0(const char *, visual->table_count + 1);
    for (size_t i = 0; i < visual->table_count; i++)
        names[i] = visual->tables[i].name;
    GError *error = NULL;
    int index = name_choose("table", name, names, &error);
    if (index < 0)
        reader_take_error(reader, node_get(map, key), &error);
    return index < 0 ? NULL : &visual->tables[index];
}

static void read_condition(Reader *reader, const Node *where, const char *text, bool of_one_finding,
                           Condition *condition)
{
    const Spec *spec = reader->spec;
    GError *error = NULL;
    if (!condition_parse(text, spec->dimensions, spec->dimension_count, condition, &error))
        reader_take_error(reader, where, &error);
    for (size_t i = 0; i < condition->count; i++)
        if (measure_is_of_one_finding(condition->terms[i].measure) != of_one_finding)
            reader_error(reader, where, "\"%s\" belongs in %s",
                         measure_name(condition->terms[i].measure),
                         of_one_finding ? "a rule, not a table" : "a table, not a rule");
}

static void read_action(Reader *reader, const Node *map, TableRow *row)
{
    static const RowAction actions[] = {ROW_DISREGARD, ROW_ALLOW_ANY, ROW_REVIEW};
    if (node_get(map, "as")) {
        row->action = ROW_AS;
        row->as = field_table(reader, map, "as");
        if (node_get(map, "allow"))
            reader_error(reader, map, "a row has either \"allow\" or \"as\"");
        return;
    }
    const char *allow = field_text(reader, map, "allow", REQUIRED);
    int word = allow ? name_index(allow, KEYS("disregard", "any", "review")) : -1;
    row->action = word >= 0 ? actions[word] : ROW_ALLOW;
    if (allow && word < 0 && !count_parse(allow, &row->allowed))
        reader_error(reader, node_get(map, "allow"),
                     "allow: \"%s\" is not a count, disregard, any or review", allow);
}

static void read_row(Reader *reader, const Node *map, const SizeTable *table, TableRow *row)
{
    const char *const *when = field_texts(reader, map, "when");
    unsigned count = g_strv_length((char **)when);
    if (count > MOST_ROWS)
        reader_error(reader, map, "a row has at most %d conditions", MOST_ROWS);
    row->alternative_count = CLAMP(count, 1, MOST_ROWS);
    row->alternatives = reader_new(reader, Condition, row->alternative_count);
    for (size_t i = 0; i < row->alternative_count && when[i]; i++)
        read_condition(reader, node_get(map, "when"), when[i], true, &row->alternatives[i]);
    row->zones = field_zones(reader, map, ~(ZoneSet)0);
    row->source = field_source(reader, map);
    if (!row->source.clause)
        row->source.clause = table->source.clause;
    read_action(reader, map, row);
}

static void read_table(Reader *reader, const Node *map, SizeTable *table)
{
    const Node *rows = node_get(map, "rows");
    table->class_name = field_class(reader, map, NULL);
    table->zones = field_zones(reader, map, counted_zones(&reader->spec->visual));
    table->source = field_source(reader, map);
    if (!rows || rows->kind != NODE_LIST || node_count(rows) == 0 || node_count(rows) > MOST_ROWS) {
        reader_error(reader, map, "%s needs \"rows\": a list of 1 to %d", map->key, MOST_ROWS);
        return;
    }
    table->rows = reader_new(reader, TableRow, node_count(rows));
    for (unsigned i = 0; i < node_count(rows); i++)
        if (as_map(reader, node_at(rows, i), KEYS("when", "zones", "allow", "as", SOURCE_KEYS)))
            read_row(reader, node_at(rows, i), table, &table->rows[table->row_count++]);
}

static unsigned measures_of(const TableRow *row)
{
    unsigned measures = 0;
    for (size_t i = 0; i < row->alternative_count; i++)
        for (size_t term = 0; term < row->alternatives[i].count; term++)
            measures |= 1U << row->alternatives[i].terms[term].measure;
    return measures;
}

static bool hands_on(const SizeTable *table)
{
    for (size_t i = 0; i < table->row_count; i++)
        if (table->rows[i].action == ROW_AS)
            return true;
    return false;
}

/* A finding is handed on once at most, so "as" cannot loop. */
static void link_table(Reader *reader, SizeTable *table)
{
    for (size_t i = 0; i < table->row_count; i++) {
        const TableRow *row = &table->rows[i];
        table->measures |= measures_of(row);
        if (row->as && hands_on(row->as))
            reader_error(reader, row->source.node, "as: table \"%s\" itself hands findings on",
                         row->as->name);
        for (size_t other = 0; row->as && other < row->as->row_count; other++)
            table->measures |= measures_of(&row->as->rows[other]);
    }
}

static void read_tables(Reader *reader, const Node *root)
{
    VisualSpec *visual = &reader->spec->visual;
    const Node *section = field_map(reader, root, "tables", OPTIONAL, NULL);
    visual->table_count = node_count(section);
    visual->tables = reader_new(reader, SizeTable, visual->table_count);
    for (unsigned i = 0; i < visual->table_count; i++)
        visual->tables[i].name = node_at(section, i)->key;
    for (unsigned i = 0; i < visual->table_count; i++)
        if (as_map(reader, node_at(section, i), KEYS("class", "zones", "rows", SOURCE_KEYS)))
            read_table(reader, node_at(section, i), &visual->tables[i]);
    for (unsigned i = 0; i < visual->table_count; i++)
        link_table(reader, &visual->tables[i]);
}

static void check_name_is_free(Reader *reader, const Node *map, const char *name)
{
    const Defect *other = visual_defect(&reader->spec->visual, name, NULL);
    if (other || name_equal(name, "none"))
        reader_error(reader, map, "the name \"%s\" is taken by \"%s\"", name,
                     other ? other->name : "none");
}

static Defect read_defect(Reader *reader, const Node *map)
{
    bool has_table = node_get(map, "table") != NULL;
    Defect defect = {
        .name = map->key,
        .title = field_title(reader, map),
        .description = field_text(reader, map, "description", OPTIONAL),
        .aliases = field_texts(reader, map, "aliases"),
        .table = field_table(reader, map, "table"),
        .table_power_on = field_table(reader, map, "table_power_on"),
        .class_name = has_table ? NULL : field_class(reader, map, NULL),
        .untestable = field_flag(reader, map, "untestable", false),
        .source = field_source(reader, map),
    };
    if (has_table && (node_get(map, "class") || defect.untestable))
        reader_error(reader, map,
                     "%s: \"class\" and \"untestable\" are for a defect without a "
                     "table",
                     map->key);
    if (!has_table && node_get(map, "table_power_on"))
        reader_error(reader, map, "%s: table_power_on needs a \"table\" for power off", map->key);
    check_name_is_free(reader, map, defect.name);
    for (const char *const *alias = defect.aliases; *alias; alias++)
        check_name_is_free(reader, map, *alias);
    return defect;
}

static void read_defects(Reader *reader, const Node *root)
{
    VisualSpec *visual = &reader->spec->visual;
    const Node *section = field_map(reader, root, "defects", REQUIRED, NULL);
    visual->defects = reader_new(reader, Defect, node_count(section));
    for (unsigned i = 0; i < node_count(section); i++) {
        const Node *map = as_map(reader, node_at(section, i),
                                 KEYS("title", "description", "aliases", "table", "table_power_on",
                                      "class", "untestable", SOURCE_KEYS));
        if (map) {
            visual->defects[visual->defect_count] = read_defect(reader, map);
            visual->defect_count++;
        }
    }
}

static const char *const *field_defects(Reader *reader, const Node *map)
{
    const char **names = (const char **)field_texts(reader, map, "of");
    for (size_t i = 0; names[i]; i++) {
        GError *error = NULL;
        const Defect *defect = visual_defect(&reader->spec->visual, names[i], &error);
        if (defect)
            names[i] = defect->name;
        else
            reader_take_error(reader, node_get(map, "of"), &error);
    }
    return names;
}

static Need needed_for(const Condition *condition, Measure first, Measure last)
{
    for (size_t i = 0; i < condition->count; i++)
        if (condition->terms[i].measure >= first && condition->terms[i].measure <= last)
            return REQUIRED;
    return OPTIONAL;
}

static Rule read_rule(Reader *reader, const Node *map)
{
    Rule rule = {
        .name = map->key,
        .title = field_title(reader, map),
        .of = field_defects(reader, map),
        .zones = field_zones(reader, map, counted_zones(&reader->spec->visual)),
        .with_disregarded = field_flag(reader, map, "with_disregarded", false),
        .class_name = field_class(reader, map, NULL),
        .review = field_choice(reader, map, "otherwise", OPTIONAL, KEYS("reject", "review")),
        .source = field_source(reader, map),
    };
    const char *require = field_text(reader, map, "require", REQUIRED);
    if (require)
        read_condition(reader, node_get(map, "require"), require, false, &rule.require);
    rule.circle = field_positive(reader, map, "circle",
                                 needed_for(&rule.require, MEASURE_CLUSTER, MEASURE_CLUSTER), "mm");
    rule.touching = field_positive(
        reader, map, "touching", needed_for(&rule.require, MEASURE_SINGLES, MEASURE_TRIPLES), "mm");
    return rule;
}

static void read_rules(Reader *reader, const Node *root)
{
    VisualSpec *visual = &reader->spec->visual;
    const Node *section = field_map(reader, root, "rules", OPTIONAL, NULL);
    visual->rules = reader_new(reader, Rule, node_count(section));
    for (unsigned i = 0; i < node_count(section); i++)
        if (as_map(reader, node_at(section, i),
                   KEYS("title", "of", "zones", "with_disregarded", "require", "circle", "touching",
                        "class", "otherwise", SOURCE_KEYS)))
            visual->rules[visual->rule_count++] = read_rule(reader, node_at(section, i));
}

void read_visual(Reader *reader, const Node *root)
{
    read_zones(reader, root);
    read_tables(reader, root);
    read_defects(reader, root);
    read_rules(reader, root);
}
