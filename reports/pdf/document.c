#include "reports/pdf/document.h"

#include <math.h>

#define MARGIN 46.0
#define HEAD_HEIGHT 62.0
#define FOOT_HEIGHT 54.0
#define LEADING 1.3
#define CELL_PADDING 4.0

const TextStyle TEXT_BODY = {9, false, INK};
const TextStyle TEXT_SMALL = {7.5, false, INK_FAINT};
const TextStyle TEXT_STRONG = {9, true, INK};
static const TextStyle cell_style = {8, false, INK};
static const TextStyle heading_style = {7.5, true, INK};

Document *document_new(const Letterhead *letterhead, const char *title, const char *subject,
                       bool simulated, GError **error)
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
    if (letterhead->company)
        document_paragraph(document, letterhead->company, (TextStyle){10, true, INK_FAINT});
    document_paragraph(document, title, (TextStyle){19, true, INK});
    return document;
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

static double room_left(const Document *document)
{
    return document->body.y + document->body.height - document->y;
}

static void keep_together(Document *document, double height)
{
    if (height > room_left(document) && document->y > document->body.y)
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

void document_heading(Document *document, const char *text, double following)
{
    static const TextStyle style = {11, true, INK};
    keep_together(document, 10 + style.size * LEADING + 3 + following);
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
}

static void draw_line_of_row(const TableLayout *layout, int row, GPtrArray *const *cells,
                             unsigned line, double baseline)
{
    double x = layout->document->body.x;
    for (unsigned i = 0; i < layout->table->columns; i++) {
        bool right = layout->table->right[i];
        if (line < cells[i]->len)
            canvas_text(
                layout->document->canvas,
                (Point){right ? x + layout->widths[i] - CELL_PADDING : x + CELL_PADDING, baseline},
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

/* A row stays whole, unless it is so tall that it would leave much of a page empty. */
static void draw_row(const TableLayout *layout, int row)
{
    static const double line_height = 10.2;
    static const double air = 2.2;
    Document *document = layout->document;
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    unsigned lines = 1;
    for (unsigned i = 0; i < layout->table->columns; i++) {
        GPtrArray *cell =
            canvas_wrap(document->canvas, table_cell(layout->table, row, i),
                        style_at(layout->table, row, i), layout->widths[i] - 2 * CELL_PADDING);
        lines = MAX(lines, cell->len);
        g_ptr_array_add(cells, cell);
    }
    for (unsigned line = 0; line < lines; line++) {
        double needed = (line == 0 ? MIN(lines, 12) : 1) * line_height + 2 * air;
        if (row != HEADING_ROW && needed > room_left(document))
            continue_on_next_page(layout);
        double above = line == 0 ? air : 0;
        Box strip = document_reserve(document, above + line_height + (line + 1 == lines ? air : 0));
        if (row == HEADING_ROW || table_is_marked(layout->table, (unsigned)row))
            canvas_fill(document->canvas, strip, row == HEADING_ROW ? WASH : WASH_BAD);
        draw_line_of_row(layout, row, (GPtrArray *const *)cells->pdata, line,
                         strip.y + above + cell_style.size);
    }
    canvas_rule(document->canvas, (Point){document->body.x, document->y},
                (Point){document->body.x + document->body.width, document->y}, 0.4, INK_RULE);
}

void document_table(Document *document, const Table *table)
{
    static const double first_rows = 60;
    if (table_rows(table) == 0)
        return;
    TableLayout layout = {document, table, {0}};
    measure_columns(&layout);
    if (table->title)
        document_heading(document, table->title, first_rows);
    if (table->note)
        document_paragraph(document, table->note, TEXT_SMALL);
    keep_together(document, first_rows / 2);
    for (int row = table_has_headings(table) ? HEADING_ROW : 0; row < (int)table_rows(table); row++)
        draw_row(&layout, row);
    document->y += 4;
}

void document_signatures(Document *document, const char *const *roles)
{
    static const double gap = 22;
    unsigned count = g_strv_length((char **)roles);
    Box box = document_reserve(document, 68);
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

/* Only its first line, should it be too long for the margin. */
static void draw_margin_text(Document *document, Point at, const char *text, double width,
                             Align align)
{
    g_autoptr(GPtrArray) lines = canvas_wrap(document->canvas, text, TEXT_SMALL, width);
    g_autofree char *line = g_strconcat(lines->pdata[0], lines->len > 1 ? "…" : "", NULL);
    canvas_text(document->canvas, at, line, TEXT_SMALL, align);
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
    draw_margin_text(document, (Point){body.x, head}, document->title, body.width * 0.35,
                     ALIGN_LEFT);
    draw_margin_text(document, (Point){right, head}, document->subject, body.width * 0.6,
                     ALIGN_RIGHT);
    canvas_rule(canvas, (Point){body.x, head + 6}, (Point){right, head + 6}, 0.4, INK_RULE);
    canvas_text(canvas, (Point){right, foot}, count, TEXT_SMALL, ALIGN_RIGHT);
    if (document->letterhead->form_number)
        draw_margin_text(document, (Point){body.x, foot}, document->letterhead->form_number,
                         body.width * 0.25, ALIGN_LEFT);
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
