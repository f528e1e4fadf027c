#include "reports/pdf/document.h"

#include "criteria/input/text.h"

#include <math.h>

#define MARGIN 46.0
#define HEAD_HEIGHT 62.0
#define FOOT_HEIGHT 54.0
#define CELL_PADDING 4.0
#define CELL_LINE 10.2
#define CELL_AIR 2.2
#define UNBROKEN_LINES 12

const TextStyle TEXT_BODY = {9, false, INK};
const TextStyle TEXT_SMALL = {7.5, false, INK_FAINT};
const TextStyle TEXT_STRONG = {9, true, INK};
static const TextStyle cell_style = {8, false, INK};
static const TextStyle heading_style = {7.5, true, INK};

Document *document_new_untitled(const Letterhead *letterhead, const char *title,
                                const char *subject, bool simulated, GError **error)
{
    g_autofree char *full_title = g_strdup_printf("%s: %s", title, subject);
    Canvas *canvas = canvas_new(letterhead->letter_paper, full_title, error);
    if (!canvas)
        return NULL;
    Box page = canvas_page(canvas);
    Document *document = g_new(Document, 1);
    *document = (Document){canvas,
                           letterhead,
                           g_strdup(title),
                           g_strdup(subject),
                           simulated,
                           .body = {MARGIN, HEAD_HEIGHT, page.width - 2 * MARGIN,
                                    page.height - HEAD_HEIGHT - FOOT_HEIGHT}};
    document_new_page(document);
    return document;
}

static bool draw_logo(Document *document, Box box, GError **error)
{
    enum { MOST_BYTES = 8 << 20 };
    const char *path = document->letterhead->logo;
    GString *bytes = bytes_read(path, MOST_BYTES, error);
    g_autoptr(GBytes) file = bytes ? g_string_free_to_bytes(bytes) : NULL;
    if (file && canvas_image(document->canvas, box, file, ALIGN_RIGHT))
        return true;
    if (file)
        input_error(error, "%s is no sound PNG or JPEG of up to 16 megapixels", path);
    g_prefix_error(error, "the station file's logo: ");
    return false;
}

Document *document_new(const Letterhead *letterhead, const char *title, const char *subject,
                       bool simulated, GError **error)
{
    g_autoptr(Document) document =
        document_new_untitled(letterhead, title, subject, simulated, error);
    if (!document)
        return NULL;
    Box head = document->body;
    Box logo = {head.x + head.width - 120, head.y - 6, 120, 42};
    if (letterhead->logo && !draw_logo(document, logo, error))
        return NULL;
    head.width -= letterhead->logo ? logo.width + 10 : 0;
    if (letterhead->company)
        head.y += 3 + canvas_text_block(document->canvas, head, letterhead->company,
                                        (TextStyle){10, true, INK_FAINT}, 3);
    head.y += 3 + canvas_text_block(document->canvas, head, title, (TextStyle){19, true, INK}, 2);
    document->y = fmax(head.y, letterhead->logo ? logo.y + logo.height + 2 : 0);
    return g_steal_pointer(&document);
}

void document_free(Document *document)
{
    canvas_free(document->canvas);
    g_free(document->title);
    g_free(document->subject);
    g_free(document);
}

void document_new_page(Document *document)
{
    canvas_add_page(document->canvas);
    document->y = document->body.y;
}

double document_room(const Document *document)
{
    return document->body.y + document->body.height - document->y;
}

static void keep_together(Document *document, double height)
{
    if (height > document_room(document) && document->y > document->body.y)
        document_new_page(document);
}

Box document_reserve(Document *document, double height)
{
    keep_together(document, height);
    Box box = {document->body.x, document->y, document->body.width, height};
    document->y += height;
    return box;
}

void document_paragraph(Document *document, const char *text, TextStyle style)
{
    g_autoptr(GPtrArray) lines = canvas_wrap(document->canvas, text, style, document->body.width);
    for (unsigned i = 0; i < lines->len; i++) {
        Box line = document_reserve(document, style.size * LEADING);
        canvas_text(document->canvas, (Point){line.x, line.y + style.size}, lines->pdata[i], style,
                    ALIGN_LEFT);
    }
    document->y += 3;
}

double document_paragraph_height(Document *document, const char *text, TextStyle style)
{
    g_autoptr(GPtrArray) lines = canvas_wrap(document->canvas, text, style, document->body.width);
    return lines->len * style.size * LEADING + 3;
}

Box figures_next(Figures *figures, double height)
{
    static const double gutter = 14;
    unsigned column = figures->count++ % 2;
    if (column == 0)
        figures->row = document_reserve(figures->document, height);
    double width = (figures->row.width - gutter) / 2;
    return (Box){figures->row.x + column * (width + gutter), figures->row.y, width, height};
}

void document_heading(Document *document, const char *text, double following)
{
    static const TextStyle style = {11, true, INK};
    keep_together(document, 10 + document_paragraph_height(document, text, style) + following);
    document->y += document->y > document->body.y ? 10 : 0;
    document_paragraph(document, text, style);
}

void document_banner(Document *document, const char *word, const char *text, Colour colour)
{
    static const double inset = 12;
    Canvas *canvas = document->canvas;
    TextStyle style = {20, true, colour};
    double indent = canvas_text_width(canvas, word, style) + 3 * inset;
    g_autoptr(GPtrArray) lines =
        canvas_wrap(canvas, text, TEXT_BODY, document->body.width - indent - inset);
    double text_height = lines->len * TEXT_BODY.size * LEADING;
    document->y += 4;
    Box box = document_reserve(document, fmax(text_height, style.size) + 2 * inset);
    canvas_frame(canvas, box, 1.6, colour);
    canvas_text(canvas, (Point){box.x + inset, box.y + box.height / 2 + style.size * 0.36}, word,
                style, ALIGN_LEFT);
    double top = box.y + (box.height - text_height) / 2;
    for (unsigned i = 0; i < lines->len; i++)
        canvas_text(canvas, (Point){box.x + indent, top + TEXT_BODY.size * (1 + LEADING * i)},
                    lines->pdata[i], TEXT_BODY, ALIGN_LEFT);
    document->y += 8;
}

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
        keep_together(document, start);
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

void document_signatures(Document *document, const char *const *roles)
{
    static const double gap = 22;
    unsigned count = g_strv_length((char **)roles);
    Box box = document_reserve(document, SIGNATURES_HEIGHT);
    double width = (box.width - gap * (count - 1)) / count;
    for (unsigned i = 0; i < count; i++) {
        Point start = {box.x + i * (width + gap), box.y + 44};
        canvas_rule(document->canvas, start, (Point){start.x + width, start.y}, 0.6, INK);
        canvas_text(document->canvas, (Point){start.x, start.y + 11}, roles[i], cell_style,
                    ALIGN_LEFT);
        canvas_text(document->canvas, (Point){start.x, start.y + 21}, "Name, signature and date",
                    TEXT_SMALL, ALIGN_LEFT);
    }
}

static void draw_margins(Document *document, unsigned page)
{
    Canvas *canvas = document->canvas;
    Box body = document->body;
    double right = body.x + body.width;
    double head = body.y - 22;
    double foot = body.y + body.height + 24;
    g_autofree char *count = g_strdup_printf("page %u of %u", page + 1, canvas_page_count(canvas));
    canvas_turn_to(canvas, page);
    canvas_text_within(canvas, (Point){body.x, head}, document->title, TEXT_SMALL, ALIGN_LEFT,
                       body.width * 0.35);
    canvas_text_within(canvas, (Point){right, head}, document->subject, TEXT_SMALL, ALIGN_RIGHT,
                       body.width * 0.6);
    canvas_rule(canvas, (Point){body.x, head + 6}, (Point){right, head + 6}, 0.4, INK_RULE);
    canvas_text(canvas, (Point){right, foot}, count, TEXT_SMALL, ALIGN_RIGHT);
    if (document->letterhead->form_number)
        canvas_text_within(canvas, (Point){body.x, foot}, document->letterhead->form_number,
                           TEXT_SMALL, ALIGN_LEFT, body.width * 0.28);
    if (document->simulated)
        canvas_text(canvas, (Point){body.x + body.width / 2, foot},
                    "SIMULATED: no real unit was tested", (TextStyle){9, true, INK_BAD},
                    ALIGN_CENTRE);
}

GBytes *document_finish(Document *document, GError **error)
{
    for (unsigned page = 0; page < canvas_page_count(document->canvas); page++)
        draw_margins(document, page);
    return canvas_finish(document->canvas, error);
}
