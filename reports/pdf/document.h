/* A document that flows down its pages: headings, paragraphs, tables and figures, with a running
 * head and "page n of m" on each page. */
#pragma once

#include "reports/pdf/canvas.h"
#include "reports/table.h"

/* From the station file. Any text may be NULL. */
typedef struct {
    bool letter_paper;
    const char *company;
    const char *form_number;
    const char *logo;
} Letterhead;

typedef struct {
    Canvas *canvas;
    const Letterhead *letterhead;
    char *title;
    char *subject; /* in the running head: "Lot 0412" */
    bool simulated;
    Box body;
    double y; /* how far the page is filled */
} Document;

extern const TextStyle TEXT_BODY, TEXT_SMALL, TEXT_STRONG;

#define SIGNATURES_HEIGHT 68.0
#define FIGURE_HEIGHT 140.0

/* Starts the first page with the company, its logo and the title. */
Document *document_new(const Letterhead *letterhead, const char *title, const char *subject,
                       bool simulated, GError **error);

/* The same, with nothing on the first page yet. */
Document *document_new_untitled(const Letterhead *letterhead, const char *title,
                                const char *subject, bool simulated, GError **error);
void document_free(Document *document);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Document, document_free)

void document_new_page(Document *document);

/* Starts a page unless so much fits on this one. */
void document_keep_together(Document *document, double height);

/* How much of this page is left. */
double document_room(const Document *document);

/* Takes this much of the page, or of the next if it is not left. */
Box document_reserve(Document *document, double height);

/* Kept on one page with the `following` points. */
void document_heading(Document *document, const char *text, double following);
void document_paragraph(Document *document, const char *text, TextStyle style);

/* A framed word, such as a verdict, with its explanation. */
void document_banner(Document *document, const char *word, const char *text, Colour colour);

/* With its title and note. Its headings repeat on each page. A table without rows is left out. */
void document_table(Document *document, const Table *table);

/* The same, and frees it. */
void document_take_table(Document *document, Table *table);

/* Says "None." under the title of a table without rows. */
void document_table_or_none(Document *document, const Table *table);

/* What each would take of a page; a table's without its title and note. */
double document_table_height(Document *document, const Table *table);
double document_paragraph_height(Document *document, const char *text, TextStyle style);

/* Figures of one height, two side by side. Start with only `document` set. */
typedef struct {
    Document *document;
    unsigned count;
    Box row;
} Figures;

Box figures_next(Figures *figures, double height);

/* A line to sign on for each role; `roles` ends with NULL. */
void document_signatures(Document *document, const char *const *roles);

GBytes *document_finish(Document *document, GError **error);
