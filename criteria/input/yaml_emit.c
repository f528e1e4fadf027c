#include "criteria/input/yaml_tree.h"

#include <yaml.h>

static int add_text(yaml_document_t *document, const char *text, yaml_scalar_style_t style)
{
    return yaml_document_add_scalar(document, NULL, (const yaml_char_t *)text, -1, style);
}

/* Values are quoted, so that the text "null" does not come back as a null. */
static int add_node(yaml_document_t *document, const Node *node)
{
    if (node->kind == NODE_NULL)
        return add_text(document, "~", YAML_PLAIN_SCALAR_STYLE);
    if (node->kind == NODE_TEXT)
        return add_text(document, node->text, YAML_DOUBLE_QUOTED_SCALAR_STYLE);

    bool is_map = node->kind == NODE_MAP;
    int id = is_map ? yaml_document_add_mapping(document, NULL, YAML_BLOCK_MAPPING_STYLE)
                    : yaml_document_add_sequence(document, NULL, YAML_BLOCK_SEQUENCE_STYLE);
    for (unsigned i = 0; i < node_count(node); i++) {
        const Node *child = node_at(node, i);
        int value = add_node(document, child);
        if (is_map)
            yaml_document_append_mapping_pair(
                document, id, add_text(document, child->key, YAML_ANY_SCALAR_STYLE), value);
        else
            yaml_document_append_sequence_item(document, id, value);
    }
    return id;
}

static int append_output(void *text, unsigned char *bytes, size_t length)
{
    g_string_append_len(text, (const char *)bytes, (gssize)length);
    return 1;
}

char *yaml_tree_emit(const Node *root)
{
    yaml_document_t document;
    yaml_document_initialize(&document, NULL, NULL, NULL, 1, 1);
    add_node(&document, root);

    GString *text = g_string_new(NULL);
    yaml_emitter_t emitter;
    yaml_emitter_initialize(&emitter);
    yaml_emitter_set_output(&emitter, append_output, text);
    yaml_emitter_set_unicode(&emitter, 1);
    yaml_emitter_set_width(&emitter, -1);
    yaml_emitter_dump(&emitter, &document); /* also deletes the document */
    yaml_emitter_close(&emitter);
    yaml_emitter_delete(&emitter);
    return g_string_free(text, FALSE);
}
