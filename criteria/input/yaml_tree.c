#include "criteria/input/yaml_tree.h"

#include "criteria/input/names.h"
#include "criteria/input/text.h"

#include <string.h>
#include <yaml.h>

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(yaml_event_t, yaml_event_delete)

typedef struct {
    yaml_parser_t parser;
    const char *file;
    const char *text;
    GHashTable *anchors; /* name to finished Node */
    unsigned nodes;
    size_t text_bytes;
    GError **error;
} Loader;

static Node *node_new(NodeKind kind, const char *file, unsigned line)
{
    Node *node = g_new0(Node, 1);
    node->kind = kind;
    node->children = g_ptr_array_new_with_free_func((GDestroyNotify)node_free);
    node->file = g_ref_string_new_intern(file);
    node->line = line;
    return node;
}

void node_free(Node *node)
{
    g_free(node->key);
    g_free(node->text);
    g_ptr_array_unref(node->children);
    g_ref_string_release(node->file);
    g_free(node);
}

unsigned node_count(const Node *node)
{
    return node ? node->children->len : 0;
}

Node *node_at(const Node *node, unsigned index)
{
    return node->children->pdata[index];
}

Node *node_get(const Node *map, const char *key)
{
    for (unsigned i = 0; i < node_count(map) && map->kind == NODE_MAP; i++)
        if (g_str_equal(node_at(map, i)->key, key))
            return node_at(map, i);
    return NULL;
}

void node_remove(Node *map, const char *key)
{
    g_ptr_array_remove(map->children, node_get(map, key));
}

static Node *node_copy(const Node *node)
{
    Node *copy = node_new(node->kind, node->file, node->line);
    copy->key = g_strdup(node->key);
    copy->text = g_strdup(node->text);
    for (unsigned i = 0; i < node_count(node); i++)
        g_ptr_array_add(copy->children, node_copy(node_at(node, i)));
    return copy;
}

/* Keeps the old value's place, since the order of classes and limits is the order of reports. */
static void put_child(Node *map, Node *old, Node *child)
{
    unsigned index = map->children->len;
    if (g_ptr_array_find(map->children, old, &index))
        g_ptr_array_remove_index(map->children, index);
    g_ptr_array_insert(map->children, (int)index, child);
}

void node_merge(Node *base, const Node *overlay)
{
    g_ref_string_release(base->file);
    base->file = g_ref_string_acquire(overlay->file);
    base->line = overlay->line;
    for (unsigned i = 0; i < node_count(overlay); i++) {
        const Node *value = node_at(overlay, i);
        Node *old = node_get(base, value->key);
        if (value->kind == NODE_NULL)
            node_remove(base, value->key);
        else if (old && old->kind == NODE_MAP && value->kind == NODE_MAP)
            node_merge(old, value);
        else
            put_child(base, old, node_copy(value));
    }
}

static unsigned line_of(const yaml_event_t *event)
{
    return (unsigned)event->start_mark.line + 1;
}

static bool refuse(Loader *loader, unsigned line, const char *cause)
{
    return input_error(loader->error, "%s:%u: %s", loader->file, line, cause);
}

static bool is_tab_indented(const char *text, size_t lines_above)
{
    for (; lines_above > 0 && *text; text++)
        lines_above -= *text == '\n';
    return text[strspn(text, " ")] == '\t';
}

static bool next_event(Loader *loader, yaml_event_t *event)
{
    if (yaml_parser_parse(&loader->parser, event))
        return true;
    const yaml_parser_t *parser = &loader->parser;
    if (parser->error == YAML_SCANNER_ERROR &&
        is_tab_indented(loader->text, parser->problem_mark.line))
        return refuse(loader, (unsigned)parser->problem_mark.line + 1,
                      "YAML takes no tab here; indent with spaces");
    return input_error(loader->error, "%s:%zu: not valid YAML: %s%s%s", loader->file,
                       parser->problem_mark.line + 1, parser->problem, parser->context ? " " : "",
                       parser->context ? parser->context : "");
}

static bool spend(Loader *loader, unsigned line, size_t text_bytes, unsigned depth)
{
    loader->text_bytes += text_bytes;
    if (depth > YAML_MOST_DEPTH)
        return input_error(loader->error, "%s:%u: nested deeper than %d levels", loader->file, line,
                           YAML_MOST_DEPTH);
    if (++loader->nodes > YAML_MOST_NODES || loader->text_bytes > 4 * YAML_MOST_BYTES)
        return input_error(loader->error,
                           "%s:%u: too large with its aliases expanded; the limit "
                           "is %d values",
                           loader->file, line, YAML_MOST_NODES);
    return true;
}

static bool spend_on_copy(Loader *loader, unsigned line, const Node *node, unsigned depth)
{
    size_t bytes = (node->text ? strlen(node->text) : 0) + (node->key ? strlen(node->key) : 0);
    bool affordable = spend(loader, line, bytes, depth);
    for (unsigned i = 0; affordable && i < node_count(node); i++)
        affordable = spend_on_copy(loader, line, node_at(node, i), depth + 1);
    return affordable;
}

static Node *load_alias(Loader *loader, const yaml_event_t *event, unsigned depth)
{
    const Node *target = g_hash_table_lookup(loader->anchors, event->data.alias.anchor);
    if (!target)
        refuse(loader, line_of(event), "this alias has no finished anchor above it");
    return target && spend_on_copy(loader, line_of(event), target, depth) ? node_copy(target)
                                                                          : NULL;
}

static void set_anchor(Loader *loader, const yaml_char_t *anchor, const Node *node)
{
    if (anchor)
        g_hash_table_insert(loader->anchors, g_strdup((const char *)anchor), (Node *)node);
}

/* Text copied from a PDF or a web page has no-break spaces, which YAML takes for letters. */
static GString *with_plain_spaces(const char *text)
{
    GString *plain = g_string_new(NULL);
    for (; *text; text++) {
        bool no_break = text[0] == '\xC2' && text[1] == '\xA0';
        g_string_append_c(plain, no_break ? ' ' : *text);
        text += no_break;
    }
    return plain;
}

/* Only a written null removes a key; an empty value stays, to be reported as a slip. */
static Node *load_scalar(Loader *loader, const yaml_event_t *event)
{
    const char *text = (const char *)event->data.scalar.value;
    bool null = event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE &&
                (g_str_equal(text, "~") || g_ascii_strcasecmp(text, "null") == 0);
    Node *node = node_new(null ? NODE_NULL : NODE_TEXT, loader->file, line_of(event));
    g_autoptr(GString) plain = with_plain_spaces(text); /* one may be written as an escape */
    node->text = text_trim(plain->str);
    set_anchor(loader, event->data.scalar.anchor, node);
    return node;
}

static Node *load_node(Loader *loader, const yaml_event_t *event, unsigned depth);

static bool load_pair(Loader *loader, Node *map, const yaml_event_t *key, unsigned depth)
{
    enum { MOST_KEYS = 1000 };
    if (key->type != YAML_SCALAR_EVENT)
        return refuse(loader, line_of(key), "a key must be plain text");
    if (node_count(map) == MOST_KEYS)
        return refuse(loader, line_of(key), "more than 1000 keys in one map");
    g_autofree char *name = name_normalise((const char *)key->data.scalar.value);
    const Node *earlier = node_get(map, name);
    if (*name == '\0')
        return refuse(loader, line_of(key), "a key needs a name; to reuse a file, use \"extends\"");
    if (earlier)
        return input_error(loader->error, "%s:%u: \"%s\" is already set on line %u", loader->file,
                           line_of(key), name, earlier->line);

    g_auto(yaml_event_t) event = {0};
    Node *value = next_event(loader, &event) ? load_node(loader, &event, depth) : NULL;
    if (!value)
        return false;
    g_free(value->key);
    value->key = g_steal_pointer(&name);
    value->line = line_of(key);
    g_ptr_array_add(map->children, value);
    return true;
}

static bool load_item(Loader *loader, Node *list, const yaml_event_t *event, unsigned depth)
{
    Node *item = load_node(loader, event, depth);
    if (!item)
        return false;
    g_clear_pointer(&item->key, g_free);
    g_ptr_array_add(list->children, item);
    return true;
}

static Node *load_collection(Loader *loader, const yaml_event_t *start, unsigned depth)
{
    bool is_map = start->type == YAML_MAPPING_START_EVENT;
    g_autoptr(Node) node = node_new(is_map ? NODE_MAP : NODE_LIST, loader->file, line_of(start));
    for (;;) {
        g_auto(yaml_event_t) event = {0};
        if (!next_event(loader, &event))
            return NULL;
        if (event.type == YAML_MAPPING_END_EVENT || event.type == YAML_SEQUENCE_END_EVENT)
            break;
        if (!(is_map ? load_pair : load_item)(loader, node, &event, depth + 1))
            return NULL;
    }
    set_anchor(loader,
               is_map ? start->data.mapping_start.anchor : start->data.sequence_start.anchor, node);
    return g_steal_pointer(&node);
}

static Node *load_node(Loader *loader, const yaml_event_t *event, unsigned depth)
{
    if (event->type == YAML_ALIAS_EVENT)
        return load_alias(loader, event, depth);
    if (!spend(loader, line_of(event), 0, depth))
        return NULL;
    return event->type == YAML_SCALAR_EVENT ? load_scalar(loader, event)
                                            : load_collection(loader, event, depth);
}

static Node *load_document(Loader *loader)
{
    g_autoptr(Node) root = NULL;
    for (;;) {
        g_auto(yaml_event_t) event = {0};
        if (!next_event(loader, &event))
            return NULL;
        if (event.type == YAML_STREAM_END_EVENT)
            break;
        if (event.type == YAML_STREAM_START_EVENT || event.type == YAML_DOCUMENT_START_EVENT ||
            event.type == YAML_DOCUMENT_END_EVENT)
            continue;
        if (root || event.type != YAML_MAPPING_START_EVENT) {
            refuse(loader, line_of(&event), "expected one document of \"key: value\" lines");
            return NULL;
        }
        if (!(root = load_node(loader, &event, 1)))
            return NULL;
    }
    if (!root)
        refuse(loader, 1, "the file is empty");
    return g_steal_pointer(&root);
}

Node *yaml_tree_parse(const char *file, const char *text, GError **error)
{
    g_autoptr(GHashTable) anchors = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GString) plain = with_plain_spaces(text);
    Loader loader = {.file = file, .text = plain->str, .anchors = anchors, .error = error};
    yaml_parser_initialize(&loader.parser);
    yaml_parser_set_input_string(&loader.parser, (const unsigned char *)plain->str, plain->len);
    Node *root = load_document(&loader);
    yaml_parser_delete(&loader.parser);
    return root;
}
