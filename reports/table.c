#include "reports/table.h"

#include <string.h>

enum { GUTTER = 2 };

Table *table_new(const char *title, const char *headings)
{
    g_auto(GStrv) names = g_strsplit(headings, "|", TABLE_MOST_COLUMNS);
    Table *table = g_new0(Table, 1);
    table->title = g_strdup(title);
    table->cells = g_ptr_array_new();
    table->texts = g_string_chunk_new(1024);
    table->marked = g_hash_table_new(NULL, NULL);
    for (; names[table->columns]; table->columns++) {
        const char *name = names[table->columns];
        table->right[table->columns] = *name == '>';
        table->headings[table->columns] = g_strdup(name + (*name == '>'));
    }
    return table;
}

void table_free(Table *table)
{
    for (unsigned i = 0; i < table->columns; i++)
        g_free(table->headings[i]);
    g_free(table->title);
    g_free(table->note);
    g_ptr_array_unref(table->cells);
    g_string_chunk_free(table->texts);
    g_hash_table_unref(table->marked);
    g_free(table);
}

GPtrArray *tables_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)table_free);
}

void table_text(Table *table, const char *text)
{
    g_ptr_array_add(table->cells, g_string_chunk_insert_const(table->texts, text ? text : ""));
}

void table_take(Table *table, char *text)
{
    table_text(table, text);
    g_free(text);
}

void table_format(Table *table, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    table_take(table, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

void table_field(Table *table, const char *label, const char *value)
{
    if (value) {
        table_text(table, label);
        table_text(table, value);
    }
}

void table_mark(Table *table)
{
    g_hash_table_add(table->marked, GUINT_TO_POINTER((table->cells->len - 1) / table->columns + 1));
}

unsigned table_rows(const Table *table)
{
    return table->cells->len / table->columns;
}

const char *table_cell(const Table *table, int row, unsigned column)
{
    return row == HEADING_ROW ? table->headings[column]
                              : table->cells->pdata[(unsigned)row * table->columns + column];
}

bool table_is_marked(const Table *table, unsigned row)
{
    return g_hash_table_contains(table->marked, GUINT_TO_POINTER(row + 1));
}

bool table_has_headings(const Table *table)
{
    for (unsigned i = 0; i < table->columns; i++)
        if (*table->headings[i])
            return true;
    return false;
}

void table_fit(const Table *table, double *widths, double room)
{
    double fits = 0;
    double too_wide = 2 * room;
    for (int i = 0; i < 30; i++) {
        double cap = (fits + too_wide) / 2;
        double sum = 0;
        for (unsigned column = 0; column < table->columns; column++)
            sum += MIN(widths[column], cap);
        *(sum <= room ? &fits : &too_wide) = cap;
    }
    for (unsigned column = 0; column < table->columns; column++)
        widths[column] = MIN(widths[column], fits);
}

static unsigned width_of(const char *text, const char *end)
{
    unsigned width = 0;
    for (; text < end; text = g_utf8_next_char(text)) {
        gunichar c = g_utf8_get_char(text);
        width += g_unichar_iszerowidth(c) ? 0 : 1 + (unsigned)g_unichar_iswide(c);
    }
    return width;
}

/* Where the line that starts at `text` ends: at a space if one comes in time. */
static const char *line_end(const char *text, unsigned width)
{
    const char *end = text;
    const char *space = NULL;
    for (unsigned used = 0; *end && *end != '\n'; end = g_utf8_next_char(end)) {
        space = *end == ' ' ? end : space;
        used += width_of(end, g_utf8_next_char(end));
        if (used > width && end > text)
            return space ? space : end;
    }
    return end;
}

static void print_row(const Table *table, const char **rest, const double *widths, GString *out)
{
    for (bool more = true; more;) {
        more = false;
        for (unsigned column = 0; column < table->columns; column++) {
            const char *end = line_end(rest[column], (unsigned)widths[column]);
            int spare = MAX((int)widths[column] - (int)width_of(rest[column], end), 0);
            int before = table->right[column] ? spare : 0;
            g_string_append_printf(out, "%*s%.*s%*s", GUTTER + before, "",
                                   (int)(end - rest[column]), rest[column], spare - before, "");
            rest[column] = end + (*end == ' ' || *end == '\n');
            more = more || *rest[column];
        }
        while (out->len > 0 && out->str[out->len - 1] == ' ')
            g_string_truncate(out, out->len - 1);
        g_string_append_c(out, '\n');
    }
}

void table_print(const Table *table, unsigned width, GString *out)
{
    double widths[TABLE_MOST_COLUMNS] = {0};
    const char *rest[TABLE_MOST_COLUMNS] = {0};
    for (int row = HEADING_ROW; row < (int)table_rows(table); row++) {
        for (unsigned column = 0; column < table->columns; column++) {
            const char *text = table_cell(table, row, column);
            widths[column] = MAX(widths[column], width_of(text, text + strlen(text)));
        }
    }
    table_fit(table, widths, width - GUTTER * table->columns);
    if (table->title)
        g_string_append_printf(out, "%s\n", table->title);
    if (table->note)
        print_row(&(Table){.columns = 1}, (const char *[]){table->note}, (double[]){width - GUTTER},
                  out);
    for (int row = table_has_headings(table) ? HEADING_ROW : 0; row < (int)table_rows(table);
         row++) {
        for (unsigned column = 0; column < table->columns; column++)
            rest[column] = table_cell(table, row, column);
        print_row(table, rest, widths, out);
    }
}
