#include "criteria/spec/fields.h"

enum { FORMAT = 1 };

static void read_identity(Reader *reader, const Node *root)
{
    Spec *spec = reader->spec;
    uint32_t format = field_count(reader, root, "format", OPTIONAL);
    if (format > FORMAT)
        reader_error(reader, node_get(root, "format"),
                     "format %u needs a newer lcdqa; this one reads format %d", format, FORMAT);
    spec->part = field_text(reader, root, "part", REQUIRED);
    spec->maker = field_text(reader, root, "maker", OPTIONAL);
    spec->description = field_text(reader, root, "description", OPTIONAL);
    spec->datasheet = field_text(reader, root, "datasheet", OPTIONAL);
    field_map(reader, root, "sections", OPTIONAL, NULL);
}

static void read_conditions(Reader *reader, const Node *root)
{
    Spec *spec = reader->spec;
    const Node *map = field_map(reader, root, "inspection", OPTIONAL, NULL);
    spec->conditions = reader_new(reader, InspectionCondition, node_count(map));
    for (unsigned i = 0; i < node_count(map); i++) {
        const Node *entry = node_at(map, i);
        bool is_clause = g_str_equal(entry->key, "clause");
        spec->conditions[spec->condition_count++] = (InspectionCondition){
            .name = field_title(reader, entry),
            .text = is_clause ? field_source(reader, map).clause : as_text(reader, entry),
        };
    }
}

static void read_reply(Reader *reader, const Node *root)
{
    enum { LONGEST_DAYS = 3650 };
    const Node *map = field_map(reader, root, "reply", OPTIONAL, KEYS("days", SOURCE_KEYS));
    reader->spec->reply_days = field_count(reader, map, "days", REQUIRED);
    reader->spec->reply_source = field_source(reader, map);
    if (reader->spec->reply_days > LONGEST_DAYS)
        reader_error(reader, map, "reply: days is over %d", LONGEST_DAYS);
}

static void read_dimensions(Reader *reader, const Node *root)
{
    static const Decimal largest = 2000 * DECIMAL_ONE;
    Spec *spec = reader->spec;
    const Node *map = field_map(reader, root, "dimensions", OPTIONAL, NULL);
    spec->dimensions = reader_new(reader, Dimension, node_count(map));
    for (unsigned i = 0; i < node_count(map); i++) {
        const Node *entry = node_at(map, i);
        if (g_strv_contains(KEYS(SOURCE_KEYS), entry->key))
            continue;
        bool unknown = entry->text && g_ascii_strcasecmp(entry->text, "unknown") == 0;
        Decimal value =
            unknown ? DECIMAL_NONE : field_positive(reader, map, entry->key, REQUIRED, "mm");
        if (value > largest)
            reader_error(reader, entry, "%s is over 2000 mm", entry->key);
        spec->dimensions[spec->dimension_count++] = (Dimension){entry->key, MIN(value, largest)};
    }
}

Spec *spec_from_tree(Node *tree, GPtrArray *problems)
{
    Spec *spec = g_new0(Spec, 1);
    spec->tree = tree;
    spec->owned = g_ptr_array_new_with_free_func(g_free);
    Reader reader = {tree, problems, spec->owned, spec};
    as_map(&reader, tree,
           KEYS("format", "part", "maker", "description", "datasheet", "sections", "display",
                "dimensions", "fixture", "bus", "edid", "power_sequence", "ratings", "measured",
                "by_hand", "sampling", "classes", "inspection", "zones", "tables", "defects",
                "rules", "reliability", "reply"));
    read_identity(&reader, tree);
    read_dimensions(&reader, tree);
    read_sampling(&reader, tree);
    read_limits(&reader, tree);
    read_hardware(&reader, tree);
    read_conditions(&reader, tree);
    read_visual(&reader, tree);
    read_reliability(&reader, tree);
    read_reply(&reader, tree);
    return spec;
}

char *spec_snapshot(const Spec *spec)
{
    return yaml_tree_emit(spec->tree);
}

/* Not linted again: a lot must still open after a later version has grown stricter. */
Spec *spec_from_snapshot(const char *yaml, GError **error)
{
    Node *tree = yaml_tree_parse("the lot's module file", yaml, error);
    if (!tree)
        return NULL;
    g_autoptr(GPtrArray) problems = problems_new();
    g_autoptr(Spec) spec = spec_from_tree(tree, problems);
    return problems_are_harmless(problems, error) ? g_steal_pointer(&spec) : NULL;
}

void spec_free(Spec *spec)
{
    node_free(spec->tree);
    g_ptr_array_unref(spec->owned);
    g_free(spec);
}

const Limit *limits_find(const Limits *limits, const char *name)
{
    for (size_t i = 0; i < limits->count; i++)
        if (g_str_equal(limits->items[i].name, name))
            return &limits->items[i];
    return NULL;
}

const Limit *spec_limit(const Spec *spec, Quantity quantity)
{
    return limits_find(&spec->measured, quantity_info(quantity)->name);
}

int spec_class_index(const Spec *spec, const char *name)
{
    for (size_t i = 0; i < spec->class_count; i++)
        if (g_strcmp0(spec->classes[i].name, name) == 0)
            return (int)i;
    return -1;
}

Decimal spec_dimension(const Spec *spec, const char *name)
{
    for (size_t i = 0; i < spec->dimension_count; i++)
        if (g_str_equal(spec->dimensions[i].name, name))
            return spec->dimensions[i].value;
    return DECIMAL_NONE;
}
