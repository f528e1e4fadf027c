/* Typed access to the tree of a module file, or of the station file.
 *
 * Nothing here stops at a slip: it is added to the problems and a harmless value is returned, so
 * that one run lists them all. `map` may be NULL, for a section that is absent. */
#pragma once

#include "criteria/spec/spec.h"

typedef struct {
    const Node *root;
    GPtrArray *problems;
    GPtrArray *owned; /* takes what is allocated for the result */
    Spec *spec;       /* being read; NULL for a file of another kind */
} Reader;

typedef enum { OPTIONAL, REQUIRED } Need;

#define KEYS(...) ((const char *const[]){__VA_ARGS__, NULL})
#define SOURCE_KEYS "clause", "reading", "unconfirmed"

#define reader_error(reader, where, ...)                                                           \
    problem_add((reader)->problems, PROBLEM_ERROR, where, __VA_ARGS__)

/* Reports and clears an error that another parser raised for `where`. */
void reader_take_error(Reader *reader, const Node *where, GError **error);

/* Zeroed memory that lives as long as the result. */
#define reader_new(reader, Type, count) ((Type *)reader_keep(reader, g_new0(Type, (count) + 1)))
void *reader_keep(Reader *reader, void *memory);

/* `node` if it is a map, else NULL. With `keys`, it may hold no others. */
const Node *as_map(Reader *reader, const Node *node, const char *const *keys);
const Node *field_map(Reader *reader, const Node *map, const char *key, Need need,
                      const char *const *keys);

const char *as_text(Reader *reader, const Node *node);
const char *field_text(Reader *reader, const Node *map, const char *key, Need need);

/* One text or a list of them; never NULL. */
const char *const *field_texts(Reader *reader, const Node *map, const char *key);

/* The "title", or else the map's key as words. */
const char *field_title(Reader *reader, const Node *map);

bool field_flag(Reader *reader, const Node *map, const char *key, bool absent);

/* The index in `choices`; 0 where absent or wrong. */
int field_choice(Reader *reader, const Node *map, const char *key, Need need,
                 const char *const *choices);

uint32_t field_count(Reader *reader, const Node *map, const char *key, Need need);

/* A number in `unit`, or with a unit that converts to it. DECIMAL_NONE where absent or wrong. */
Number field_amount(Reader *reader, const Node *map, const char *key, Need need, const char *unit);

/* As field_amount, for what must be above zero. */
Decimal field_positive(Reader *reader, const Node *map, const char *key, Need need,
                       const char *unit);

/* The name of a class that the file defines; `absent` where there is no "class". */
const char *field_class(Reader *reader, const Node *map, const char *absent);

Source field_source(Reader *reader, const Node *map);

/* The sections of the file, in the order in which they depend on each other. */
void read_sampling(Reader *reader, const Node *root);
void read_limits(Reader *reader, const Node *root);
void read_hardware(Reader *reader, const Node *root);
void read_visual(Reader *reader, const Node *root);
void read_reliability(Reader *reader, const Node *root);

/* A map of limits that the station does not judge units by. With `names`, it may hold no others. */
Limits read_ranges(Reader *reader, const Node *map, const char *key, const char *const *names);
