/* Rows of text under headings, to be drawn on a terminal or a page. */
#pragma once

#include <glib.h>
#include <stdbool.h>

enum { TABLE_MOST_COLUMNS = 12, HEADING_ROW = -1 };

typedef struct {
    char *title; /* or NULL */
    char *note;  /* under the title, or NULL */
    unsigned columns;
    char *headings[TABLE_MOST_COLUMNS];
    bool right[TABLE_MOST_COLUMNS];
    GPtrArray *cells;    /* row after row */
    GStringChunk *texts; /* of the cells, of which equal ones share theirs */
    GHashTable *marked;  /* the rows that stand out */
} Table;

/* `headings` are apart by "|"; one that starts with ">" is aligned right. If all are empty, the
 * table is a list of labels and values. */
Table *table_new(const char *title, const char *headings);
void table_free(Table *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Table, table_free)

/* Each adds the next cell. NULL is an empty one. */
void table_text(Table *table, const char *text);
void table_take(Table *table, char *text);
void table_format(Table *table, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* A row of a list of labels and values; none if the value is NULL. */
void table_field(Table *table, const char *label, const char *value);

/* Makes the row that was last added to stand out. */
void table_mark(Table *table);

unsigned table_rows(const Table *table);
const char *table_cell(const Table *table, int row, unsigned column);
bool table_is_marked(const Table *table, unsigned row);
bool table_has_headings(const Table *table);

/* Column widths that fit `room`, from each column's widest cell: only the widest are narrowed. */
void table_fit(const Table *table, double *widths, double room);

/* As lines of at most `width` columns. */
void table_print(const Table *table, unsigned width, GString *out);

/* An empty array of Table. */
GPtrArray *tables_new(void);
