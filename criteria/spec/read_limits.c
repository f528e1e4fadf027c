/* The "ratings", "measured" and "by_hand" sections. */
#include "criteria/spec/fields.h"

#include "criteria/units.h"

#define RANGE_KEYS "title", "min", "typ", "max", "unit", "condition", SOURCE_KEYS

static Decimal read_bound(Reader *reader, const Node *map, const char *key,
                          const char *written_unit, Limit *limit)
{
    Number bound = field_amount(reader, map, key, OPTIONAL, written_unit);
    if (bound.value == DECIMAL_NONE || !unit_convert(&bound, written_unit, limit->unit, NULL))
        return DECIMAL_NONE;
    limit->places = MAX(limit->places, bound.places);
    return bound.value;
}

/* The unit that the bounds are written in. It must convert to `wanted`, where that is given. */
static const char *read_unit(Reader *reader, const Node *map, const char *wanted)
{
    bool has_bounds = node_get(map, "min") || node_get(map, "typ") || node_get(map, "max");
    const char *spelling =
        field_text(reader, map, "unit", has_bounds && wanted && *wanted ? REQUIRED : OPTIONAL);
    const char *fallback = wanted ? wanted : "";
    if (!spelling)
        return fallback;

    GError *error = NULL;
    Number probe = {0};
    if (unit_convert(&probe, spelling, wanted ? wanted : spelling, &error))
        return unit_symbol(spelling);
    reader_take_error(reader, node_get(map, "unit"), &error);
    return fallback;
}

static Limit read_limit(Reader *reader, const Node *map, const char *wanted_unit)
{
    const char *written_unit = read_unit(reader, map, wanted_unit);
    Limit limit = {
        .name = map->key,
        .title = field_title(reader, map),
        .unit = wanted_unit ? wanted_unit : written_unit,
        .condition = field_text(reader, map, "condition", OPTIONAL),
        .class_name = field_class(reader, map, "major"),
        .tolerance = field_positive(reader, map, "tolerance", OPTIONAL, "%"),
        .excluded = field_flag(reader, map, "excluded", false),
        .pieces = field_count(reader, map, "pieces", OPTIONAL),
        .required = field_flag(reader, map, "required", false),
        .source = field_source(reader, map),
    };
    limit.min = read_bound(reader, map, "min", written_unit, &limit);
    limit.typ = read_bound(reader, map, "typ", written_unit, &limit);
    limit.max = read_bound(reader, map, "max", written_unit, &limit);
    if (limit.required && limit.pieces == 0)
        reader_error(reader, map, "%s is required, so it needs \"pieces\"", map->key);
    return limit;
}

static Limits read_section(Reader *reader, const Node *section, const char *const *keys)
{
    Limits limits = {reader_new(reader, Limit, node_count(section)), 0};
    for (unsigned i = 0; i < node_count(section); i++)
        if (as_map(reader, node_at(section, i), keys))
            limits.items[limits.count++] = read_limit(reader, node_at(section, i), NULL);
    return limits;
}

Limits read_ranges(Reader *reader, const Node *map, const char *key, const char *const *names)
{
    return read_section(reader, field_map(reader, map, key, OPTIONAL, names), KEYS(RANGE_KEYS));
}

/* Only known names: a misspelt one would leave its quantity without a limit. */
static Limits read_measured(Reader *reader, const Node *root)
{
    const char *names[QUANTITIES + 1] = {0};
    for (int i = 0; i < QUANTITIES; i++)
        names[i] = quantity_info((Quantity)i)->name;
    const char *const *value_keys = KEYS(RANGE_KEYS, "class", "tolerance", "excluded");
    const char *const *attribute_keys = KEYS("class", "condition", "excluded", SOURCE_KEYS);

    const Node *section = field_map(reader, root, "measured", OPTIONAL, names);
    Limits limits = {reader_new(reader, Limit, node_count(section)), 0};
    for (unsigned i = 0; i < node_count(section); i++) {
        const Node *map = node_at(section, i);
        const QuantityInfo *quantity = quantity_named(map->key);
        if (!quantity || !as_map(reader, map, quantity->unit ? value_keys : attribute_keys))
            continue;
        Limit *limit = &limits.items[limits.count++];
        *limit = read_limit(reader, map, quantity->unit ? quantity->unit : "");
        if (!node_get(map, "title"))
            limit->title = quantity->title;
    }
    return limits;
}

static bool is_fixtures_name(const char *name)
{
    for (int kind = 0; kind < CHECK_KINDS; kind++)
        if (g_str_equal(name, check_name((CheckKind)kind)))
            return true;
    return quantity_named(name) != NULL;
}

void read_limits(Reader *reader, const Node *root)
{
    Spec *spec = reader->spec;
    spec->ratings = read_ranges(reader, root, "ratings", NULL);
    spec->measured = read_measured(reader, root);
    spec->by_hand = read_section(reader, field_map(reader, root, "by_hand", OPTIONAL, NULL),
                                 KEYS(RANGE_KEYS, "class", "pieces", "required"));
    if (spec->by_hand.count > SPEC_MOST_BY_HAND)
        reader_error(reader, node_get(root, "by_hand"), "more than %d limits by hand",
                     SPEC_MOST_BY_HAND);
    for (size_t i = 0; i < spec->by_hand.count; i++) {
        const Limit *limit = &spec->by_hand.items[i];
        if (is_fixtures_name(limit->name))
            reader_error(reader, limit->source.node,
                         "\"%s\" is a name of the fixture's; move it "
                         "to \"measured\" or rename it",
                         limit->name);
    }
}
