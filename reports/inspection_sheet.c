#include "reports/inspection_sheet.h"

#include "reports/instruction.h"
#include "reports/lot_charts.h"

enum { ROW_HEIGHT = 19 };

static void draw_blanks(Document *document)
{
    static const char *const labels[] = {"Lot", "Supplier", "Purchase order"};
    Box box = document_reserve(document, 36);
    double width = box.width / 3;
    for (unsigned i = 0; i < G_N_ELEMENTS(labels); i++) {
        Point start = {box.x + i * width, box.y + 22};
        canvas_rule(document->canvas, start, (Point){start.x + width - 12, start.y}, 0.6, INK);
        canvas_text(document->canvas, (Point){start.x, start.y + 9}, labels[i], TEXT_SMALL,
                    ALIGN_LEFT);
    }
}

/* The columns of a findings file, so that a filled sheet is typed in as it stands. */
static void draw_grid(Document *document)
{
    static const struct {
        const char *heading;
        double share;
    } columns[] = {{"serial", 0.21},   {"defect", 0.17},   {"zone", 0.07},     {"length_mm", 0.11},
                   {"width_mm", 0.11}, {"depth_mm", 0.11}, {"pos_x_mm", 0.11}, {"pos_y_mm", 0.11}};
    unsigned rows = (unsigned)MAX((document_room(document) - SIGNATURES_HEIGHT) / ROW_HEIGHT, 2);
    Box grid = document_reserve(document, rows * ROW_HEIGHT);
    Canvas *canvas = document->canvas;
    canvas_fill(canvas, (Box){grid.x, grid.y, grid.width, ROW_HEIGHT}, WASH);
    for (unsigned row = 1; row < rows; row++)
        canvas_rule(canvas, (Point){grid.x, grid.y + row * ROW_HEIGHT},
                    (Point){grid.x + grid.width, grid.y + row * ROW_HEIGHT}, 0.4, INK_FAINT);
    for (size_t i = 0; i < G_N_ELEMENTS(columns); i++) {
        Box column = {grid.x, grid.y, columns[i].share * document->body.width, grid.height};
        canvas_frame(canvas, column, 0.4, INK_FAINT);
        canvas_text(canvas, (Point){column.x + 4, column.y + 12}, columns[i].heading,
                    (TextStyle){7.5, true, INK}, ALIGN_LEFT);
        grid.x += column.width;
    }
}

GBytes *inspection_sheet_pdf(const Spec *spec, const Letterhead *letterhead, GError **error)
{
    g_autoptr(Document) document =
        document_new(letterhead, "Inspection sheet", spec->part, false, error);
    if (!document)
        return NULL;
    g_autoptr(GPtrArray) tables = instruction_tables(spec);
    document_paragraph(document, spec->part, TEXT_STRONG);
    draw_blanks(document);
    blank_outline_draw(document, spec);
    document_heading(document, "Findings", 4 * ROW_HEIGHT);
    document_paragraph(document,
                       "A row for each finding, and \"none\" for a unit without any. The criteria "
                       "are on the next pages.",
                       TEXT_SMALL);
    draw_grid(document);
    document_signatures(document, (const char *[]){"Inspector", "Quality engineer", NULL});
    document_new_page(document);
    for (unsigned i = 0; i < tables->len; i++)
        document_table(document, tables->pdata[i]);
    return document_finish(document, error);
}
