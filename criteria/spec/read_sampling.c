/* The "sampling" and "classes" sections. */
#include "criteria/spec/fields.h"

#include "criteria/input/names.h"

static void read_scheme(Reader *reader, const Node *root)
{
    Spec *spec = reader->spec;
    GError *error = NULL;
    const Node *map = field_map(reader, root, "sampling", REQUIRED,
                                KEYS("standard", "level", "type", "common_letter", SOURCE_KEYS));
    const char *standard = field_text(reader, map, "standard", REQUIRED);
    if (standard && !standard_parse(standard, &spec->scheme.standard, &error))
        reader_take_error(reader, node_get(map, "standard"), &error);
    const char *level = field_text(reader, map, "level", OPTIONAL);
    if (!level_parse(level ? level : "II", &spec->scheme.level, &error))
        reader_take_error(reader, node_get(map, "level"), &error);
    const char *type = field_text(reader, map, "type", OPTIONAL);
    if (type && !plan_type_parse(type, &spec->scheme.type, &error))
        reader_take_error(reader, node_get(map, "type"), &error);
    if (map && !sampling_scheme_check(&spec->scheme, (Aql){0}, &error))
        reader_take_error(reader, map, &error);
    spec->common_letter = field_flag(reader, map, "common_letter", false);
    spec->sampling_source = field_source(reader, map);
}

static void read_class_plan(Reader *reader, const Node *map, DefectClass *class)
{
    if (node_get(map, "n")) {
        class->fixed_n = field_count(reader, map, "n", REQUIRED);
        class->fixed_ac = field_count(reader, map, "ac", REQUIRED);
        if (class->fixed_n > PLAN_LARGEST_N)
            reader_error(reader, map, "%s: n is over %d", map->key, PLAN_LARGEST_N);
        if (class->fixed_ac >= class->fixed_n)
            reader_error(reader, map, "%s: ac must be below n, or no lot is ever rejected",
                         map->key);
        if (node_get(map, "aql"))
            reader_error(reader, map, "%s: give either an aql, or n and ac", map->key);
        return;
    }
    GError *error = NULL;
    const char *aql = field_text(reader, map, "aql", REQUIRED);
    if (aql && !aql_parse(aql, &class->aql, &error))
        reader_take_error(reader, node_get(map, "aql"), &error);
    if (aql_counts_defects(class->aql))
        reader_error(reader, node_get(map, "aql"),
                     "an AQL above 10 counts defects, and a class counts nonconforming units");
    if (node_get(map, "ac"))
        reader_error(reader, map, "%s: ac goes with n", map->key);
}

static void read_class(Reader *reader, const Node *map, DefectClass *class)
{
    bool is_grade = g_strv_contains(KEYS("minor", "major"), map->key);
    class->title = field_title(reader, map);
    class->source = field_source(reader, map);
    if (is_grade && !node_get(map, "grade"))
        class->grade = g_str_equal(map->key, "major") ? GRADE_MAJOR : GRADE_MINOR;
    else
        class->grade =
            (Grade)field_choice(reader, map, "grade", node_get(map, "counts") ? OPTIONAL : REQUIRED,
                                KEYS("minor", "major"));
    read_class_plan(reader, map, class);

    for (const char *const *name = field_texts(reader, map, "counts"); *name; name++) {
        g_autofree char *key = name_normalise(*name);
        int index = spec_class_index(reader->spec, key);
        if (index < 0)
            reader_error(reader, node_get(map, "counts"), "counts: unknown class \"%s\"", *name);
        else
            class->counts |= 1U << index;
    }
}

void read_sampling(Reader *reader, const Node *root)
{
    Spec *spec = reader->spec;
    read_scheme(reader, root);

    const Node *map = field_map(reader, root, "classes", REQUIRED, NULL);
    if (node_count(map) > SPEC_MOST_CLASSES)
        reader_error(reader, map, "more than %d classes", SPEC_MOST_CLASSES);
    spec->class_count = MIN(node_count(map), SPEC_MOST_CLASSES);
    spec->classes = reader_new(reader, DefectClass, spec->class_count);
    for (unsigned i = 0; i < spec->class_count; i++)
        spec->classes[i] = (DefectClass){.name = node_at(map, i)->key, .counts = 1U << i};
    for (unsigned i = 0; i < spec->class_count; i++)
        if (as_map(reader, node_at(map, i),
                   KEYS("title", "grade", "aql", "n", "ac", "counts", SOURCE_KEYS)))
            read_class(reader, node_at(map, i), &spec->classes[i]);
    if (map && spec_class_index(spec, "major") < 0)
        reader_error(reader, map, "classes lacks \"major\", in which failed checks count");
}
