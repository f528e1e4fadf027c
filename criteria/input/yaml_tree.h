/* YAML as a tree of text, in which every node remembers its file and line. */
#pragma once

#include "criteria/error.h"

#define YAML_MOST_BYTES ((size_t)1 << 20)
enum { YAML_MOST_NODES = 50000, YAML_MOST_DEPTH = 16 }; /* with aliases expanded */

typedef enum { NODE_TEXT, NODE_NULL, NODE_LIST, NODE_MAP } NodeKind;

typedef struct {
    NodeKind kind;
    char *key;           /* within a map: normalised, see name_normalise */
    char *text;          /* of a text node */
    GPtrArray *children; /* of a list or map, in the file's order; otherwise empty */
    char *file;
    unsigned line;
} Node;

Node *yaml_tree_parse(const char *file, const char *text, GError **error);

/* The tree as one YAML document that parses to the same tree. */
char *yaml_tree_emit(const Node *root);

/* The value of `key` in `map`, or NULL; also when `map` is NULL or no map. */
Node *node_get(const Node *map, const char *key);

/* The number of children; 0 for NULL. */
unsigned node_count(const Node *node);
Node *node_at(const Node *node, unsigned index);

void node_remove(Node *map, const char *key);

/* Lays `overlay` over `base`: maps merge key by key, a null removes its key, and anything else
 * replaces what was there. */
void node_merge(Node *base, const Node *overlay);

void node_free(Node *node);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Node, node_free)
