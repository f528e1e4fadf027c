/* Tables on a document's pages: wrapped, and broken across pages with their headings. */
#include "reports/pdf/document.h"

#include <math.h>

#define CELL_PADDING 4.0
#define CELL_LINE 10.2
#define CELL_AIR 2.2
#define UNBROKEN_LINES 12

static const TextStyle cell_style = {8, false, INK};
static const TextStyle heading_style = {7.5, true, INK};

typedef struct {
    Document *document;
    const Table *table;
    double widths[TABLE_MOST_COLUMNS];
    double gap; /* behind a column that is aligned right, to keep it off the next */
} TableLayout;

static TextStyle style_at(const Table *table, int row, unsigned column)
{
    TextStyle style = row == HEADING_ROW ? heading_style : cell_style;
    if (!table_has_headings(table) && column % 2 == 0)
        style.colour = INK_FAINT;
    return style;
}

/* Spare width goes to all columns alike; in a list of labels and values, to the values. */
static void measure_columns(TableLayout *layout)
{
    const Table *table = layout->table;
    double spare = layout->document->body.width;
    for (int row = HEADING_ROW; row < (int)table_rows(table); row++)
        for (unsigned i = 0; i < table->columns; i++)
            layout->widths[i] = fmax(layout->widths[i],
                                     2 * CELL_PADDING + canvas_text_width(layout->document->canvas,
                                                                          table_cell(table, row, i),
                                                                          style_at(table, row, i)));
    table_fit(table, layout->widths, spare);
    for (unsigned i = 0; i < table->columns; i++)
        spare -= layout->widths[i];
    for (unsigned i = 0; i < table->columns; i++)
        layout->widths[i] += (table_has_headings(table) ? 1 : 2 * (i % 2)) * spare / table->columns;
    layout->gap = fmin(spare / table->columns / 2, 8);
}

static void draw_line_of_row(const TableLayout *layout, int row, GPtrArray *const *cells,
                             unsigned line, double baseline)
{
    double x = layout->document->body.x;
    for (unsigned i = 0; i < layout->table->columns; i++) {
        bool right = layout->table->right[i];
        if (line < cells[i]->len)
            canvas_text(layout->document->canvas,
                        (Point){right ? x + layout->widths[i] - CELL_PADDING - layout->gap
                                      : x + CELL_PADDING,
                                baseline},
                        cells[i]->pdata[line], style_at(layout->table, row, i),
                        right ? ALIGN_RIGHT : ALIGN_LEFT);
        x += layout->widths[i];
    }
}

static void draw_row(const TableLayout *layout, int row);

static void continue_on_next_page(const TableLayout *layout)
{
    document_new_page(layout->document);
    if (table_has_headings(layout->table))
        draw_row(layout, HEADING_ROW);
}

/* Adds each cell's lines to `cells`, and returns how many the tallest has. */
static unsigned wrap_row(const TableLayout *layout, int row, GPtrArray *cells)
{
    unsigned lines = 1;
    g_ptr_array_set_free_func(cells, (GDestroyNotify)g_ptr_array_unref);
    for (unsigned i = 0; i < layout->table->columns; i++) {
        GPtrArray *cell =
            canvas_wrap(layout->document->canvas, table_cell(layout->table, row, i),
                        style_at(layout->table, row, i), layout->widths[i] - 2 * CELL_PADDING);
        lines = MAX(lines, cell->len);
        g_ptr_array_add(cells, cell);
    }
    return lines;
}

static double row_height(const TableLayout *layout, int row)
{
    g_autoptr(GPtrArray) cells = g_ptr_array_new();
    return wrap_row(layout, row, cells) * CELL_LINE + 2 * CELL_AIR;
}

/* A row stays whole, unless it is so tall that it would leave much of a page empty. */
static void draw_row(const TableLayout *layout, int row)
{
    Document *document = layout->document;
    g_autoptr(GPtrArray) cells = g_ptr_array_new();
    unsigned lines = wrap_row(layout, row, cells);
    for (unsigned line = 0; line < lines; line++) {
        double needed = (line == 0 ? MIN(lines, UNBROKEN_LINES) : 1) * CELL_LINE +
                        (line == 0 ? 2 : 1) * CELL_AIR;
        if (row != HEADING_ROW && needed > document_room(document))
            continue_on_next_page(layout);
        double above = line == 0 ? CELL_AIR : 0;
        Box strip =
            document_reserve(document, above + CELL_LINE + (line + 1 == lines ? CELL_AIR : 0));
        if (row == HEADING_ROW || table_is_marked(layout->table, (unsigned)row))
            canvas_fill(document->canvas, strip, row == HEADING_ROW ? WASH : WASH_BAD);
        draw_line_of_row(layout, row, (GPtrArray *const *)cells->pdata, line,
                         strip.y + above + cell_style.size);
    }
    canvas_rule(document->canvas, (Point){document->body.x, document->y},
                (Point){document->body.x + document->body.width, document->y}, 0.4, INK_RULE);
}

static int first_row(const Table *table)
{
    return table_has_headings(table) ? HEADING_ROW : 0;
}

/* Of the rows before `end`. */
static double rows_height(const TableLayout *layout, unsigned end)
{
    double height = 0;
    for (int row = first_row(layout->table); row < (int)MIN(end, table_rows(layout->table)); row++)
        height += row_height(layout, row);
    return height;
}

void document_table(Document *document, const Table *table)
{
    if (table_rows(table) == 0)
        return;
    TableLayout layout = {.document = document, .table = table};
    measure_columns(&layout);
    /* Neither the title nor the headings are left alone at the foot of a page. */
    double start = fmin(rows_height(&layout, 2), (UNBROKEN_LINES + 4) * CELL_LINE) +
                   (table->note ? document_paragraph_height(document, table->note, TEXT_SMALL) : 0);
    if (table->title)
        document_heading(document, table->title, start);
    else
        document_keep_together(document, start);
    if (table->note)
        document_paragraph(document, table->note, TEXT_SMALL);
    for (int row = first_row(table); row < (int)table_rows(table); row++)
        draw_row(&layout, row);
    document->y += 4;
}

void document_take_table(Document *document, Table *table)
{
    document_table(document, table);
    table_free(table);
}

void document_table_or_none(Document *document, const Table *table)
{
    document_table(document, table);
    if (table_rows(table) > 0)
        return;
    document_heading(document, table->title, TEXT_BODY.size * LEADING);
    document_paragraph(document, "None.", TEXT_BODY);
}

double document_table_height(Document *document, const Table *table)
{
    TableLayout layout = {.document = document, .table = table};
    measure_columns(&layout);
    return rows_height(&layout, table_rows(table)) + 4;
}
