#include "criteria/visual/placement.h"

#include <math.h>

Truth term_holds(const Comparison *term, const Finding *finding)
{
    Decimal value = finding_measure(finding, term->measure);
    return comparison_holds(term, value, value);
}

static Truth band_fits(const Condition *band, const Finding *finding)
{
    Truth fits = TRUTH_YES;
    for (size_t i = 0; i < band->count; i++)
        fits = MIN(fits, term_holds(&band->terms[i], finding));
    return fits;
}

static Truth row_fits(const TableRow *row, const Finding *finding, const Condition **band)
{
    Truth best = TRUTH_NO;
    for (size_t i = 0; (row->zones >> finding->zone & 1) && i < row->alternative_count; i++) {
        Truth fits = band_fits(&row->alternatives[i], finding);
        if (fits > best) {
            best = fits;
            *band = &row->alternatives[i];
        }
    }
    return best;
}

static void place_in_table(Placement *placement, const SizeTable *table)
{
    placement->table = table;
    for (size_t i = 0; i < table->row_count; i++) {
        Truth fits = row_fits(&table->rows[i], placement->finding, &placement->band);
        if (fits != TRUTH_NO) {
            placement->kind = fits == TRUTH_YES ? PLACED_IN_ROW : PLACED_UNSURE;
            placement->row = &table->rows[i];
            return;
        }
    }
    placement->kind = PLACED_NOWHERE;
    placement->row = NULL;
}

Placement finding_place(const Finding *finding)
{
    Placement placement = {.finding = finding, .table = finding_table(finding)};
    if (!placement.table)
        placement.kind = PLACED_FORBIDDEN;
    else if (!(placement.table->zones >> finding->zone & 1))
        placement.kind = PLACED_OUTSIDE;
    else
        place_in_table(&placement, placement.table);

    if (placement.kind == PLACED_IN_ROW && placement.row->action == ROW_AS) {
        placement.handed = placement.row;
        place_in_table(&placement, placement.row->as);
    }
    return placement;
}

/* By how many times its bounds the finding misses the band, summed. */
static double shortfall(const Condition *band, const Finding *finding)
{
    double sum = 0;
    for (size_t i = 0; i < band->count; i++) {
        const Comparison *term = &band->terms[i];
        if (term_holds(term, finding) != TRUTH_NO)
            continue;
        double bound = (double)MAX(term->bound.value, 1);
        sum += fabs((double)finding_measure(finding, term->measure) - bound) / bound;
    }
    return sum;
}

const Condition *nearest_band(const Placement *placement)
{
    const Condition *nearest = NULL;
    double least = INFINITY;
    for (size_t r = 0; r < placement->table->row_count; r++) {
        const TableRow *row = &placement->table->rows[r];
        bool accepts =
            (row->action == ROW_ALLOW_ANY || (row->action == ROW_ALLOW && row->allowed > 0)) &&
            (row->zones >> placement->finding->zone & 1);
        for (size_t i = 0; accepts && i < row->alternative_count; i++) {
            double miss = shortfall(&row->alternatives[i], placement->finding);
            if (miss < least) {
                least = miss;
                nearest = &row->alternatives[i];
            }
        }
    }
    return nearest;
}
