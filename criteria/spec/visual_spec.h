/* The visual criteria of a module: zones, kinds of defect, size tables and rules. */
#pragma once

#include "criteria/input/yaml_tree.h"
#include "criteria/spec/condition.h"

/* Where a limit or rule comes from. */
typedef struct {
    const char *clause;  /* of the datasheet; may be NULL */
    const char *reading; /* how an unclear passage is read; may be NULL */
    bool unconfirmed;    /* not yet held against the datasheet's drawing */
    const Node *node;
} Source;

typedef uint64_t ZoneSet; /* a bit for each zone */
enum { SPEC_MOST_ZONES = 64 };

typedef struct {
    const char *name;
    const char *description;
    bool counted; /* tables and rules apply here unless they name their own zones */
    bool in_view; /* lies within the viewing area */
    Source source;
} Zone;

typedef enum {
    ROW_DISREGARD, /* not counted for anything */
    ROW_ALLOW_ANY, /* acceptable, and counted by the rules */
    ROW_ALLOW,     /* up to `allowed` on a unit */
    ROW_REVIEW,    /* the datasheet does not say */
    ROW_AS,        /* judged by another table */
} RowAction;

typedef struct SizeTable SizeTable;

typedef struct {
    Condition *alternatives; /* printed rows that share one count; the row fits if any does */
    size_t alternative_count;
    ZoneSet zones;
    RowAction action;
    uint32_t allowed;
    const SizeTable *as;
    Source source;
} TableRow;

/* A finding takes the first row that fits it. One that fits none is nonconforming. */
struct SizeTable {
    const char *name;
    const char *class_name;
    ZoneSet zones;
    TableRow *rows;
    size_t row_count;
    unsigned measures; /* a bit for each Measure that judging by it needs */
    Source source;
};

typedef struct {
    const char *name;
    const char *title;
    const char *description;
    const char *const *aliases;
    const SizeTable *table;          /* NULL for a defect that is never allowed */
    const SizeTable *table_power_on; /* if set, `table` is for power off */
    const char *class_name;          /* of a defect that is never allowed */
    bool untestable;                 /* a unit that has it cannot be checked on the fixture */
    Source source;
} Defect;

/* A requirement on a unit's findings taken together. */
typedef struct {
    const char *name;
    const char *title;
    const char *const *of; /* defect names; empty for all that have a table */
    ZoneSet zones;
    bool with_disregarded;
    Condition require;
    Decimal circle;   /* the diameter for "cluster" */
    Decimal touching; /* findings up to this far apart are one group */
    const char *class_name;
    bool review; /* a breach is left to an engineer */
    Source source;
} Rule;

typedef struct {
    Zone *zones;
    size_t zone_count;
    SizeTable *tables;
    size_t table_count;
    Defect *defects;
    size_t defect_count;
    Rule *rules;
    size_t rule_count;
} VisualSpec;

/* By name or alias, as typed; with a suggestion in the error. */
const Defect *visual_defect(const VisualSpec *visual, const char *name, GError **error);

/* The zone's index, or -1. */
int visual_zone(const VisualSpec *visual, const char *name, GError **error);

bool rule_covers(const Rule *rule, const Defect *defect);
