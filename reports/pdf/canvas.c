#include "reports/pdf/canvas.h"

#include "config.h"
#include "reports/files.h"
#include "reports/pdf/font_repairs.h"
#include "reports/pdf/packing.h"
#include "reports/pdf/png.h"

#include <hpdf.h>
#include <math.h>
#include <string.h>

typedef enum { FACE_REGULAR, FACE_BOLD, FACE_CHINESE, FACES } Face;

struct Canvas {
    HPDF_Doc pdf;
    HPDF_Page page;
    GPtrArray *pages;
    Box size;
    HPDF_Font fonts[FACES]; /* each loaded on first use */
    GHashTable *widths[FACES];
    GError *failure;
};

static void on_failure(HPDF_STATUS code, HPDF_STATUS detail, void *context)
{
    Canvas *canvas = context;
    if (!canvas->failure)
        canvas->failure = g_error_new(
            OUTPUT_ERROR, 0, "cannot make the PDF: libharu error %04lX, %lu", code, detail);
}

static HPDF_Font font_of(Canvas *canvas, Face face)
{
    static const char *const files[FACES][2] = {
        {LCDQA_FONTDIR "/dejavu/DejaVuSans.ttf", "fonts-dejavu-core"},
        {LCDQA_FONTDIR "/dejavu/DejaVuSans-Bold.ttf", "fonts-dejavu-core"},
        {LCDQA_FONTDIR "/droid/DroidSansFallbackFull.ttf", "fonts-droid-fallback"},
    };
    if (canvas->fonts[face] || canvas->failure)
        return canvas->fonts[face];
    if (!g_file_test(files[face][0], G_FILE_TEST_IS_REGULAR))
        canvas->failure = g_error_new(OUTPUT_ERROR, 0, "the font %s is missing; install %s",
                                      files[face][0], files[face][1]);
    const char *name =
        canvas->failure ? NULL : HPDF_LoadTTFontFromFile(canvas->pdf, files[face][0], HPDF_TRUE);
    canvas->fonts[face] = name ? HPDF_GetFont(canvas->pdf, name, "UTF-8") : NULL;
    if (canvas->fonts[face])
        font_mend_unicode_map(canvas->fonts[face]);
    return canvas->fonts[face];
}

Canvas *canvas_new(bool letter_paper, const char *title, GError **error)
{
    Canvas *canvas = g_new0(Canvas, 1);
    canvas->pdf = HPDF_New(on_failure, canvas);
    canvas->pages = g_ptr_array_new();
    canvas->size = letter_paper ? (Box){0, 0, 612, 792} : (Box){0, 0, 595.276, 841.89};
    for (int face = 0; face < FACES; face++)
        canvas->widths[face] = g_hash_table_new(NULL, NULL);

    g_autofree char *plain_title = g_str_to_ascii(title, "C");
    HPDF_SetCompressionMode(canvas->pdf, HPDF_COMP_ALL);
    HPDF_SetPagesConfiguration(canvas->pdf, 1000);
    HPDF_SetInfoAttr(canvas->pdf, HPDF_INFO_TITLE, plain_title);
    HPDF_SetInfoAttr(canvas->pdf, HPDF_INFO_CREATOR, "lcdqa");
    HPDF_UseUTFEncodings(canvas->pdf);
    if (font_of(canvas, FACE_REGULAR) && font_of(canvas, FACE_BOLD))
        return canvas;
    g_propagate_error(error, g_steal_pointer(&canvas->failure));
    canvas_free(canvas);
    return NULL;
}

void canvas_free(Canvas *canvas)
{
    HPDF_Free(canvas->pdf);
    g_ptr_array_unref(canvas->pages);
    for (int face = 0; face < FACES; face++)
        g_hash_table_unref(canvas->widths[face]);
    g_clear_error(&canvas->failure);
    g_free(canvas);
}

Box canvas_page(const Canvas *canvas)
{
    return canvas->size;
}

void canvas_add_page(Canvas *canvas)
{
    if (canvas->page)
        page_pack(canvas->pages->pdata[canvas->pages->len - 1]);
    canvas->page = HPDF_AddPage(canvas->pdf);
    HPDF_Page_SetWidth(canvas->page, (HPDF_REAL)canvas->size.width);
    HPDF_Page_SetHeight(canvas->page, (HPDF_REAL)canvas->size.height);
    g_ptr_array_add(canvas->pages, canvas->page);
}

unsigned canvas_page_count(const Canvas *canvas)
{
    return canvas->pages->len;
}

void canvas_turn_to(Canvas *canvas, unsigned page)
{
    canvas->page = canvas->pages->pdata[page];
}

/* Unlike g_utf8_next_char, it stays within text that is not sound UTF-8. */
static const char *next_character(const char *text)
{
    return g_utf8_find_next_char(text, NULL);
}

/* libharu has no fallback between fonts, and ends at U+FFFF. */
static gunichar printable(const char *text)
{
    gunichar c = g_utf8_get_char_validated(text, -1);
    return c > 0xFFFF ? 0xFFFD : MAX(c, ' ');
}

static Face face_of(gunichar c, TextStyle style)
{
    if ((c >= 0x2E80 && c <= 0xD7AF) || (c >= 0xF900 && c <= 0xFAFF) ||
        (c >= 0xFF00 && c <= 0xFFEF))
        return FACE_CHINESE;
    return style.bold ? FACE_BOLD : FACE_REGULAR;
}

/* All text is measured before it is drawn, so this is also where a character is first met. */
static double character_width(Canvas *canvas, gunichar c, TextStyle style)
{
    Face face = face_of(c, style);
    void *width = NULL;
    if (!g_hash_table_lookup_extended(canvas->widths[face], GUINT_TO_POINTER(c), NULL, &width)) {
        HPDF_Font font = font_of(canvas, face);
        width = GINT_TO_POINTER(font ? HPDF_Font_GetUnicodeWidth(font, (HPDF_UNICODE)c) : 0);
        if (font)
            font_embed_character(font, (HPDF_UNICODE)c);
        g_hash_table_insert(canvas->widths[face], GUINT_TO_POINTER(c), width);
    }
    return GPOINTER_TO_INT(width) * style.size / 1000;
}

double canvas_text_width(Canvas *canvas, const char *text, TextStyle style)
{
    double width = 0;
    for (; *text; text = next_character(text))
        width += character_width(canvas, printable(text), style);
    return width;
}

static HPDF_REAL channel(Colour colour, int shift)
{
    return (HPDF_REAL)(colour >> shift & 0xFF) / 255;
}

static void set_fill(Canvas *canvas, Colour colour)
{
    HPDF_Page_SetRGBFill(canvas->page, channel(colour, 16), channel(colour, 8), channel(colour, 0));
}

static HPDF_REAL upward(const Canvas *canvas, double y)
{
    return (HPDF_REAL)(canvas->size.height - y);
}

void canvas_text(Canvas *canvas, Point at, const char *text, TextStyle style, Align align)
{
    at.x -= canvas_text_width(canvas, text, style) * align / 2;
    if (canvas->failure || *text == '\0')
        return;
    set_fill(canvas, style.colour);
    HPDF_Page_BeginText(canvas->page);
    HPDF_Page_MoveTextPos(canvas->page, (HPDF_REAL)at.x, upward(canvas, at.y));
    while (*text) {
        Face face = face_of(printable(text), style);
        g_autoptr(GString) run = g_string_new(NULL);
        for (; *text && face_of(printable(text), style) == face; text = next_character(text))
            g_string_append_unichar(run, printable(text));
        HPDF_Page_SetFontAndSize(canvas->page, canvas->fonts[face], (HPDF_REAL)style.size);
        HPDF_Page_ShowText(canvas->page, run->str);
    }
    HPDF_Page_EndText(canvas->page);
}

static const char *line_end(Canvas *canvas, const char *text, TextStyle style, double width)
{
    const char *end = text;
    const char *space = NULL;
    for (double used = 0; *end && *end != '\n'; end = next_character(end)) {
        space = *end == ' ' ? end : space;
        used += character_width(canvas, printable(end), style);
        if (used > width + 0.01 && end > text)
            return space ? space : end;
    }
    return end;
}

GPtrArray *canvas_wrap(Canvas *canvas, const char *text, TextStyle style, double width)
{
    GPtrArray *lines = g_ptr_array_new_with_free_func(g_free);
    do {
        const char *end = line_end(canvas, text, style, width);
        g_ptr_array_add(lines, g_strndup(text, (gsize)(end - text)));
        text = end + (*end == ' ' || *end == '\n');
    } while (*text);
    return lines;
}

void canvas_text_within(Canvas *canvas, Point at, const char *text, TextStyle style, Align align,
                        double width)
{
    g_autoptr(GString) line = g_string_new(text);
    if (canvas_text_width(canvas, text, style) > width + 0.01) {
        double used = canvas_text_width(canvas, "…", style);
        const char *end = text;
        while (*end && (used += character_width(canvas, printable(end), style)) <= width)
            end = next_character(end);
        g_string_append(g_string_truncate(line, (gsize)(end - text)), "…");
    }
    canvas_text(canvas, at, line->str, style, align);
}

double canvas_text_block(Canvas *canvas, Box box, const char *text, TextStyle style,
                         unsigned most_lines)
{
    unsigned lines = 0;
    for (; *text && lines < most_lines; lines++) {
        const char *end =
            lines + 1 < most_lines ? line_end(canvas, text, style, box.width) : text + strlen(text);
        g_autofree char *line = g_strndup(text, (gsize)(end - text));
        canvas_text_within(canvas, (Point){box.x, box.y + style.size * (1 + LEADING * lines)}, line,
                           style, ALIGN_LEFT, box.width);
        text = end + (*end == ' ' || *end == '\n');
    }
    return lines * style.size * LEADING;
}

void canvas_line(Canvas *canvas, const Point *points, size_t count, double thickness, Colour colour)
{
    if (count < 2)
        return;
    HPDF_Page_SetRGBStroke(canvas->page, channel(colour, 16), channel(colour, 8),
                           channel(colour, 0));
    HPDF_Page_SetLineWidth(canvas->page, (HPDF_REAL)thickness);
    for (size_t i = 0; i < count; i++)
        (i == 0 ? HPDF_Page_MoveTo : HPDF_Page_LineTo)(canvas->page, (HPDF_REAL)points[i].x,
                                                       upward(canvas, points[i].y));
    HPDF_Page_Stroke(canvas->page);
}

void canvas_rule(Canvas *canvas, Point from, Point to, double thickness, Colour colour)
{
    canvas_line(canvas, (Point[]){from, to}, 2, thickness, colour);
}

void canvas_frame(Canvas *canvas, Box box, double thickness, Colour colour)
{
    double right = box.x + box.width;
    double bottom = box.y + box.height;
    const Point corners[] = {{box.x, box.y},  {right, box.y}, {right, bottom},
                             {box.x, bottom}, {box.x, box.y}, {right, box.y}};
    canvas_line(canvas, corners, G_N_ELEMENTS(corners), thickness, colour);
}

void canvas_fill(Canvas *canvas, Box box, Colour colour)
{
    set_fill(canvas, colour);
    HPDF_Page_Rectangle(canvas->page, (HPDF_REAL)box.x, upward(canvas, box.y + box.height),
                        (HPDF_REAL)box.width, (HPDF_REAL)box.height);
    HPDF_Page_Fill(canvas->page);
}

void canvas_dot(Canvas *canvas, Point centre, double radius, Colour colour)
{
    set_fill(canvas, colour);
    HPDF_Page_Circle(canvas->page, (HPDF_REAL)centre.x, upward(canvas, centre.y),
                     (HPDF_REAL)radius);
    HPDF_Page_Fill(canvas->page);
}

static HPDF_Image load_image(Canvas *canvas, GBytes *file)
{
    gsize length = 0;
    const uint8_t *bytes = g_bytes_get_data(file, &length);
    if (length > 2 && bytes[0] == 0xFF && bytes[1] == 0xD8)
        return HPDF_LoadJpegImageFromMem(canvas->pdf, bytes, (HPDF_UINT)length);
    uint32_t width = 0;
    uint32_t height = 0;
    g_autofree uint8_t *pixels = png_pixels(file, &width, &height);
    return pixels
               ? HPDF_LoadRawImageFromMem(canvas->pdf, pixels, width, height, HPDF_CS_DEVICE_RGB, 8)
               : NULL;
}

bool canvas_image(Canvas *canvas, Box box, GBytes *file, Align align)
{
    if (canvas->failure)
        return false;
    HPDF_Image image = load_image(canvas, file);
    HPDF_Point size = image ? HPDF_Image_GetSize(image) : (HPDF_Point){0, 0};
    if (size.x < 1 || size.y < 1) {
        g_clear_error(&canvas->failure);
        HPDF_ResetError(canvas->pdf);
        return false;
    }
    double scale = fmin(box.width / (double)size.x, box.height / (double)size.y);
    double width = (double)size.x * scale;
    double height = (double)size.y * scale;
    HPDF_Page_DrawImage(canvas->page, image, (HPDF_REAL)(box.x + (box.width - width) * align / 2),
                        upward(canvas, box.y + height), (HPDF_REAL)width, (HPDF_REAL)height);
    return true;
}

GBytes *canvas_finish(Canvas *canvas, GError **error)
{
    if (!canvas->failure)
        HPDF_SaveToStream(canvas->pdf);
    if (canvas->failure) {
        g_propagate_error(error, g_error_copy(canvas->failure));
        return NULL;
    }
    HPDF_UINT32 length = HPDF_GetStreamSize(canvas->pdf);
    HPDF_BYTE *bytes = g_malloc(length);
    HPDF_ResetStream(canvas->pdf);
    HPDF_ReadFromStream(canvas->pdf, bytes, &length);
    return g_bytes_new_take(bytes, length);
}
