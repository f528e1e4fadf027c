/* Pages to draw on: libharu, with text in any script that the fonts hold.
 * Lengths are points, and y runs down from the top of the page. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

typedef uint32_t Colour; /* 0xRRGGBB */

enum {
    INK = 0x1A1A1A,
    INK_FAINT = 0x5F6670,
    INK_RULE = 0xC4C9D0,
    INK_GOOD = 0x1B6B34,
    INK_BAD = 0xB01E1E,
    INK_PENDING = 0x8A5A00,
    INK_PLOT = 0x1F4E8C,
    WASH = 0xEEF0F3,
    WASH_BAD = 0xFBEAEA,
    PAPER = 0xFFFFFF,
};

typedef struct {
    double size;
    bool bold;
    Colour colour;
} TextStyle;

#define LEADING 1.3 /* from one line to the next, in sizes of the text */

typedef enum { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } Align;

typedef struct {
    double x;
    double y;
} Point;

typedef struct {
    double x;
    double y;
    double width;
    double height;
} Box;

typedef struct Canvas Canvas;

Canvas *canvas_new(bool letter_paper, const char *title, GError **error);
void canvas_free(Canvas *canvas);

Box canvas_page(const Canvas *canvas);
void canvas_add_page(Canvas *canvas);
unsigned canvas_page_count(const Canvas *canvas);
void canvas_turn_to(Canvas *canvas, unsigned page);

double canvas_text_width(Canvas *canvas, const char *text, TextStyle style);

/* One line, with `at` on its baseline. */
void canvas_text(Canvas *canvas, Point at, const char *text, TextStyle style, Align align);

/* The same, cut short with an ellipsis if it is wider than `width`. */
void canvas_text_within(Canvas *canvas, Point at, const char *text, TextStyle style, Align align,
                        double width);

/* Wrapped from the top of `box`, and cut short after `most_lines`. Returns the height it took. */
double canvas_text_block(Canvas *canvas, Box box, const char *text, TextStyle style,
                         unsigned most_lines);

/* The lines, of at most `width` each. A word that is longer than that is broken. */
GPtrArray *canvas_wrap(Canvas *canvas, const char *text, TextStyle style, double width);

void canvas_line(Canvas *canvas, const Point *points, size_t count, double thickness,
                 Colour colour);
void canvas_rule(Canvas *canvas, Point from, Point to, double thickness, Colour colour);
void canvas_fill(Canvas *canvas, Box box, Colour colour);
void canvas_frame(Canvas *canvas, Box box, double thickness, Colour colour);
void canvas_dot(Canvas *canvas, Point centre, double radius, Colour colour);

/* A JPEG or PNG file, as large as fits at the top of `box`. False if it is neither, or damaged. */
bool canvas_image(Canvas *canvas, Box box, GBytes *file, Align align);

/* The PDF. The same drawing always gives the same bytes. */
GBytes *canvas_finish(Canvas *canvas, GError **error);
