#include "reports/pdf/document.h"

#include "criteria/input/text.h"

#include <math.h>

#define MARGIN 46.0
#define HEAD_HEIGHT 62.0
#define FOOT_HEIGHT 54.0

const TextStyle TEXT_BODY = {9, false, INK};
const TextStyle TEXT_SMALL = {7.5, false, INK_FAINT};
const TextStyle TEXT_STRONG = {9, true, INK};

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

void document_keep_together(Document *document, double height)
{
    if (height > document_room(document) && document->y > document->body.y)
        document_new_page(document);
}

Box document_reserve(Document *document, double height)
{
    document_keep_together(document, height);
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
    document_keep_together(document,
                           10 + document_paragraph_height(document, text, style) + following);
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

void document_signatures(Document *document, const char *const *roles)
{
    static const double gap = 22;
    unsigned count = g_strv_length((char **)roles);
    Box box = document_reserve(document, SIGNATURES_HEIGHT);
    double width = (box.width - gap * (count - 1)) / count;
    for (unsigned i = 0; i < count; i++) {
        Point start = {box.x + i * (width + gap), box.y + 44};
        canvas_rule(document->canvas, start, (Point){start.x + width, start.y}, 0.6, INK);
        canvas_text(document->canvas, (Point){start.x, start.y + 11}, roles[i],
                    (TextStyle){8, false, INK}, ALIGN_LEFT);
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
