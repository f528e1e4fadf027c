#include "criteria/spec/fields.h"

#include "criteria/input/names.h"
#include "criteria/input/text.h"
#include "criteria/units.h"

#include <string.h>

static const char *name_of(const Node *node)
{
    return node->key ? node->key : "this item";
}

void reader_take_error(Reader *reader, const Node *where, GError **error)
{
    reader_error(reader, where, "%s: %s", name_of(where), (*error)->message);
    g_clear_error(error);
}

void *reader_keep(Reader *reader, void *memory)
{
    g_ptr_array_add(reader->owned, memory);
    return memory;
}

static void check_key(Reader *reader, const Node *entry, const char *const *keys)
{
    g_autoptr(GError) error = NULL;
    int index = name_choose("key", entry->key, keys, &error);
    if (index >= 0 && !g_str_equal(entry->key, keys[index]))
        reader_error(reader, entry, "unknown key \"%s\"; did you mean \"%s\"?", entry->key,
                     keys[index]);
    else if (index < 0 && g_ascii_isdigit(*entry->key))
        reader_error(reader, entry,
                     "stray \"%s\": between { and } a comma ends a value; write a "
                     "decimal point, or quote the value",
                     entry->key);
    else if (index < 0)
        reader_error(reader, entry, "%s", error->message);
}

const Node *as_map(Reader *reader, const Node *node, const char *const *keys)
{
    if (node && node->kind != NODE_MAP) {
        reader_error(reader, node, "%s should hold \"key: value\" entries", name_of(node));
        return NULL;
    }
    for (unsigned i = 0; keys && i < node_count(node); i++)
        check_key(reader, node_at(node, i), keys);
    return node;
}

static const Node *field(Reader *reader, const Node *map, const char *key, Need need)
{
    const Node *node = node_get(map, key);
    if (node && node->kind == NODE_NULL)
        node = NULL;
    if (!node && map && need == REQUIRED)
        reader_error(reader, map, "%s lacks \"%s\"",
                     map == reader->root ? "the file" : name_of(map), key);
    return node;
}

const Node *field_map(Reader *reader, const Node *map, const char *key, Need need,
                      const char *const *keys)
{
    return as_map(reader, field(reader, map, key, need), keys);
}

const char *as_text(Reader *reader, const Node *node)
{
    if (node && node->kind != NODE_TEXT)
        reader_error(reader, node, "%s should be a single value", name_of(node));
    else if (node && *node->text == '\0')
        reader_error(reader, node, "%s has no value; to remove it, write ~", name_of(node));
    else if (node)
        return node->text;
    return NULL;
}

const char *field_text(Reader *reader, const Node *map, const char *key, Need need)
{
    return as_text(reader, field(reader, map, key, need));
}

const char *const *field_texts(Reader *reader, const Node *map, const char *key)
{
    const Node *node = field(reader, map, key, OPTIONAL);
    bool is_list = node && node->kind == NODE_LIST;
    const char **texts = reader_new(reader, const char *, node_count(node) + 1);
    texts[0] = is_list ? NULL : as_text(reader, node);
    for (unsigned i = 0, count = 0; is_list && i < node_count(node); i++) {
        texts[count] = as_text(reader, node_at(node, i));
        count += texts[count] != NULL;
    }
    return texts;
}

const char *field_title(Reader *reader, const Node *map)
{
    const char *title = field_text(reader, map, "title", OPTIONAL);
    return title ? title : reader_keep(reader, g_strdelimit(g_strdup(name_of(map)), "_", ' '));
}

int field_choice(Reader *reader, const Node *map, const char *key, Need need,
                 const char *const *choices)
{
    GError *error = NULL;
    const char *text = field_text(reader, map, key, need);
    int index = text ? name_choose("value", text, choices, &error) : 0;
    if (error)
        reader_take_error(reader, node_get(map, key), &error);
    return MAX(index, 0);
}

bool field_flag(Reader *reader, const Node *map, const char *key, bool absent)
{
    if (!field(reader, map, key, OPTIONAL))
        return absent;
    return field_choice(reader, map, key, OPTIONAL, KEYS("no", "yes", "false", "true")) % 2 == 1;
}

uint32_t field_count(Reader *reader, const Node *map, const char *key, Need need)
{
    uint32_t count = 0;
    const char *text = field_text(reader, map, key, need);
    if (text && !count_parse(text, &count))
        reader_error(reader, node_get(map, key), "%s: \"%s\" is not a whole number", key, text);
    return count;
}

Number field_amount(Reader *reader, const Node *map, const char *key, Need need, const char *unit)
{
    GError *error = NULL;
    Number number;
    const char *text = field_text(reader, map, key, need);
    if (text && text_check_comma(text, &error) && amount_parse(text, unit, &number, &error))
        return number;
    if (error)
        reader_take_error(reader, node_get(map, key), &error);
    return (Number){DECIMAL_NONE, 0};
}

Decimal field_positive(Reader *reader, const Node *map, const char *key, Need need,
                       const char *unit)
{
    Decimal value = field_amount(reader, map, key, need, unit).value;
    if (value == DECIMAL_NONE || value > 0)
        return value;
    reader_error(reader, node_get(map, key), "%s must be above zero", key);
    return DECIMAL_NONE;
}

const char *field_class(Reader *reader, const Node *map, const char *absent)
{
    const Spec *spec = reader->spec;
    const char *names[SPEC_MOST_CLASSES + 1] = {0};
    for (size_t i = 0; i < spec->class_count; i++)
        names[i] = spec->classes[i].name;

    const char *name = field_text(reader, map, "class", absent ? OPTIONAL : REQUIRED);
    if (!name)
        return absent;
    GError *error = NULL;
    int index = name_choose("class", name, names, &error);
    if (error)
        reader_take_error(reader, node_get(map, "class"), &error);
    return index >= 0 ? names[index] : absent;
}

/* A standard that several sheets share is numbered differently in each: "{quality}.2 note 3". */
static const char *expand_sections(Reader *reader, const Node *map, const char *clause)
{
    const Node *sections = node_get(reader->root, "sections");
    GString *text = g_string_new(clause);
    for (unsigned i = 0; i < node_count(sections); i++) {
        const Node *section = node_at(sections, i);
        g_autofree char *mark = g_strdup_printf("{%s}", name_of(section));
        if (section->kind == NODE_TEXT && !strchr(section->text, '{'))
            g_string_replace(text, mark, section->text, 1);
    }
    if (strchr(text->str, '{'))
        reader_error(reader, map, "clause \"%s\" names a section that \"sections\" lacks", clause);
    return reader_keep(reader, g_string_free(text, FALSE));
}

Source field_source(Reader *reader, const Node *map)
{
    const char *clause = field_text(reader, map, "clause", OPTIONAL);
    return (Source){
        .clause = clause ? expand_sections(reader, map, clause) : NULL,
        .reading = field_text(reader, map, "reading", OPTIONAL),
        .unconfirmed = field_flag(reader, map, "unconfirmed", false),
        .node = map ? map : reader->root,
    };
}
