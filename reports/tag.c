#include "reports/tag.h"

#include "reports/lot_views.h"

enum { TAGS_A_PAGE = 4, MOST_NUMBERED_TAGS = 1000, INSET = 12 };

typedef struct {
    const char *word;
    Colour colour;
    const char *meaning;
} Status;

/* Only goods that may be used say ACCEPTED; what is in any doubt is on hold. */
static Status status_of(const LotRecord *record)
{
    const Lot *lot = record->lot;
    const Disposition *disposition = lot_disposition(lot);
    if (record->seal.broken)
        return (Status){"HOLD", INK_PENDING, "Do not use: its records differ from their seal"};
    if (lot->verdict == LOT_OPEN)
        return (Status){"HOLD", INK_PENDING, "Do not use: under inspection"};
    if (lot->verdict == LOT_VOID)
        return (Status){"HOLD", INK_PENDING, "Do not use: its inspection is void"};
    if (disposition && disposition->kind == DISPOSITION_RETURN)
        return (Status){"REJECTED", INK_BAD, "Return to the supplier"};
    if (disposition && disposition->kind == DISPOSITION_SORT)
        return (Status){"HOLD", INK_PENDING, "Do not use: to be sorted 100 %"};
    if (disposition && disposition->kind == DISPOSITION_REWORK)
        return (Status){"HOLD", INK_PENDING, "Do not use: to be reworked"};
    if (lot->verdict == LOT_ACCEPTED)
        return (Status){"ACCEPTED", INK_GOOD, "Released for use"};
    if (disposition && disposition->kind == DISPOSITION_USE_AS_IS)
        return (Status){"ACCEPTED", INK_GOOD, "By concession: the lot was rejected"};
    return (Status){"REJECTED", INK_BAD, "Do not use"};
}

typedef struct {
    Canvas *canvas;
    Box box; /* what is left of the tag */
} Tag;

/* At `size` if it fits on one line so; else small, on up to `lines`. */
static void write_field(Tag *tag, const char *label, const char *value, double size, unsigned lines)
{
    TextStyle style = {size, true, INK};
    if (!value)
        return;
    while (style.size > 8 && canvas_text_width(tag->canvas, value, style) > tag->box.width)
        style.size--;
    canvas_text(tag->canvas, (Point){tag->box.x, tag->box.y + 9}, label, TEXT_SMALL, ALIGN_LEFT);
    tag->box.y += 11;
    tag->box.y += canvas_text_block(tag->canvas, tag->box, value, style, lines);
}

static void draw_tag(Document *document, Box box, const LotRecord *record, const char *carton)
{
    const Lot *lot = record->lot;
    const Disposition *disposition = lot_disposition(lot);
    const Stamp *stamp = lot->closed.at ? &lot->closed : &lot->opened;
    Status status = status_of(record);
    Canvas *canvas = document->canvas;
    double middle = box.x + box.width / 2;
    canvas_frame(canvas, box, 2, status.colour);
    canvas_fill(canvas, (Box){box.x, box.y, box.width, 62}, status.colour);
    canvas_text(canvas, (Point){middle, box.y + 38}, status.word, (TextStyle){32, true, PAPER},
                ALIGN_CENTRE);
    canvas_text(canvas, (Point){middle, box.y + 54}, status.meaning, (TextStyle){8, true, PAPER},
                ALIGN_CENTRE);

    Tag tag = {canvas, {box.x + INSET, box.y + 66, box.width - 2 * INSET, 0}};
    g_autofree char *signed_by = stamp_text(disposition ? &disposition->stamp : stamp);
    write_field(&tag, "Lot", lot->name, 26, 3);
    write_field(&tag, "Module", lot->spec->part, 15, 2);
    write_field(&tag, "Supplier", lot->supplier, 15, 4);
    write_field(&tag, "Purchase order", lot->purchase_order, 15, 2);
    write_field(&tag, "Quantity", carton, 12, 1);
    write_field(&tag, lot->closed.at ? "Decided" : "Opened", signed_by, 10, 2);
    if (document->letterhead->company)
        canvas_text_within(canvas, (Point){middle, box.y + box.height - 7},
                           document->letterhead->company, TEXT_SMALL, ALIGN_CENTRE, tag.box.width);
    if (lot->simulated) /* here too, since tags are cut from their page */
        canvas_text(canvas, (Point){middle, box.y + box.height - 18}, "SIMULATED",
                    (TextStyle){12, true, INK_BAD}, ALIGN_CENTRE);
}

GBytes *tags_pdf(const LotRecord *record, const Letterhead *letterhead, GError **error)
{
    const Lot *lot = record->lot;
    g_autofree char *subject = lot_subject(lot);
    g_autoptr(Document) document =
        document_new_untitled(letterhead, "Carton tags", subject, lot->simulated, error);
    if (!document)
        return NULL;
    uint32_t cartons = lot->carton_size > 0 ? (lot->size - 1) / lot->carton_size + 1 : 0;
    bool numbered = cartons > 0 && cartons <= MOST_NUMBERED_TAGS;
    Figures tags = {.document = document};
    for (uint32_t i = 0; i < (numbered ? cartons : TAGS_A_PAGE); i++) {
        g_autofree char *carton =
            numbered
                ? g_strdup_printf("Carton %u of %u; %u units in all", i + 1, cartons, lot->size)
                : g_strdup_printf("Carton ____ of ____; %u units in all", lot->size);
        Box box = figures_next(&tags, document->body.height / 2 - 1);
        box.height -= 14;
        draw_tag(document, box, record, carton);
    }
    return document_finish(document, error);
}
