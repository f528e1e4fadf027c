/* Each printed row of a size table is a box: a span of sizes for each measure. */
#include "criteria/spec/lint.h"

enum { AXES = MEASURE_DEPTH + 1 };

/* Inclusive, so "under x" ends one step below x. */
typedef struct {
    Decimal from;
    Decimal to;
} Span;

typedef struct {
    Span span[AXES];
    unsigned axes; /* a bit for each measure that it names */
    const TableRow *row;
} Box;

/* False where a bound is unknown. */
static bool box_of(const Condition *condition, const TableRow *row, Box *box)
{
    *box = (Box){.row = row};
    for (int axis = 0; axis < AXES; axis++)
        box->span[axis] = (Span){1, DECIMAL_MAX - 1};
    for (size_t i = 0; i < condition->count; i++) {
        const Comparison *term = &condition->terms[i];
        Span *span = &box->span[term->measure];
        Decimal bound = term->bound.value;
        if (bound == DECIMAL_NONE)
            return false;
        if (term->relation == RELATION_BELOW || term->relation == RELATION_UP_TO)
            span->to = MIN(span->to, bound - (term->relation == RELATION_BELOW));
        else
            span->from = MAX(span->from, bound + (term->relation == RELATION_OVER));
        box->axes |= 1U << term->measure;
    }
    return true;
}

static GArray *boxes_in_zone(const SizeTable *table, size_t zone)
{
    g_autoptr(GArray) boxes = g_array_new(FALSE, FALSE, sizeof(Box));
    for (size_t r = 0; r < table->row_count; r++) {
        const TableRow *row = &table->rows[r];
        for (size_t i = 0; (row->zones >> zone & 1) && i < row->alternative_count; i++) {
            Box box;
            if (!box_of(&row->alternatives[i], row, &box))
                return NULL;
            g_array_append_val(boxes, box);
        }
    }
    return g_steal_pointer(&boxes);
}

static bool boxes_meet(const Box *a, const Box *b)
{
    for (int axis = 0; axis < AXES; axis++)
        if (MAX(a->span[axis].from, b->span[axis].from) > MIN(a->span[axis].to, b->span[axis].to))
            return false;
    return true;
}

static bool box_within(const Box *inner, const Box *outer)
{
    for (int axis = 0; axis < AXES; axis++)
        if (inner->span[axis].from < outer->span[axis].from ||
            inner->span[axis].to > outer->span[axis].to)
            return false;
    return true;
}

/* Rows that name several measures overlap by design, as do rows that only set a ceiling: the
 * first that fits wins. A band with a floor of its own should start where the last one ended. */
static bool is_band_overlap(const Box *earlier, const Box *later)
{
    int axis = g_bit_nth_lsf(later->axes, -1);
    return axis >= 0 && later->axes == 1U << axis && earlier->axes == later->axes &&
           later->span[axis].from > 1 && boxes_meet(earlier, later);
}

static void lint_box(const SizeTable *table, const Box *boxes, unsigned index, GPtrArray *problems)
{
    const Box *box = &boxes[index];
    const Source *source = &box->row->source;
    if (!boxes_meet(box, box)) {
        problem_add(problems, PROBLEM_ERROR, source->node, "%s: no size fits this row",
                    table->name);
        return;
    }
    for (unsigned i = 0; i < index; i++) {
        const Box *earlier = &boxes[i];
        bool settled = source->reading || earlier->row->source.reading;
        bool dead = box_within(box, earlier);
        if ((dead && earlier->row->action == ROW_DISREGARD && box->row->action == ROW_DISREGARD) ||
            (!dead && !is_band_overlap(earlier, box)))
            continue;
        problem_add(problems, settled ? PROBLEM_WARNING : PROBLEM_ERROR, source->node,
                    "%s: this row overlaps the one on line %u, %s", table->name,
                    earlier->row->source.node->line,
                    dead ? "and so never applies" : "which takes the sizes in both");
        return;
    }
}

static bool reaches_axis(const Box *box, int axis)
{
    for (int other = 0; other < AXES; other++)
        if (other != axis && box->span[other].from > 1)
            return false;
    return true;
}

/* Walks up one measure, with the others near zero, to the first size that no row takes although a
 * larger one is taken. */
static bool find_gap(const GArray *boxes, int axis, Span *gap)
{
    gap->from = 1;
    for (;;) {
        Decimal covered_to = 0;
        Decimal next_from = DECIMAL_MAX;
        for (unsigned i = 0; i < boxes->len; i++) {
            const Box *box = &g_array_index(boxes, Box, i);
            Span span = box->span[axis];
            if (reaches_axis(box, axis) && span.from <= gap->from)
                covered_to = MAX(covered_to, span.to);
            else if (reaches_axis(box, axis))
                next_from = MIN(next_from, span.from);
        }
        if (covered_to < gap->from) {
            gap->to = next_from - 1;
            return next_from != DECIMAL_MAX;
        }
        gap->from = covered_to + 1;
    }
}

static DecimalText edge_text(Decimal edge)
{
    return decimal_text((edge + 5) / 10 * 10, 2);
}

static void lint_gaps(const SizeTable *table, const GArray *boxes, GPtrArray *problems)
{
    for (int axis = 0; axis < AXES; axis++) {
        Span gap;
        if (find_gap(boxes, axis, &gap))
            problem_add(problems, PROBLEM_ERROR, table->source.node,
                        "%s: gap: no row takes a %s from %s to %s; close it, or add a row with "
                        "\"allow: review\"",
                        table->name, measure_name((Measure)axis), edge_text(gap.from).text,
                        edge_text(gap.to).text);
    }
}

static void list_review_rows(const SizeTable *table, GPtrArray *problems)
{
    for (size_t i = 0; i < table->row_count; i++) {
        const TableRow *row = &table->rows[i];
        if (row->action != ROW_REVIEW || row->alternatives[0].count == 0)
            continue;
        g_autoptr(GString) band = g_string_new(NULL);
        condition_describe(&row->alternatives[0], band);
        problem_add(problems, PROBLEM_WARNING, row->source.node,
                    "%s: gap in the datasheet: %s is held for review", table->name, band->str);
    }
}

void table_lint(const SizeTable *table, const VisualSpec *visual, GPtrArray *problems)
{
    list_review_rows(table, problems);
    unsigned before = problems->len;
    for (size_t zone = 0; zone < visual->zone_count && problems->len == before; zone++) {
        g_autoptr(GArray) boxes = table->zones >> zone & 1 ? boxes_in_zone(table, zone) : NULL;
        if (!boxes)
            continue;
        if (boxes->len == 0)
            problem_add(problems, PROBLEM_ERROR, table->source.node, "%s: no row is for zone %s",
                        table->name, visual->zones[zone].name);
        for (unsigned i = 0; i < boxes->len; i++)
            lint_box(table, &g_array_index(boxes, Box, 0), i, problems);
        lint_gaps(table, boxes, problems);
    }
}
