#include "criteria/visual/geometry.h"

#include <math.h>

static const Finding *at(const GPtrArray *findings, unsigned index)
{
    return findings->pdata[index];
}

/* Rounded down to an input step, and a hair above that if the root is not exact: so it compares
 * with any written bound just as the true distance does. */
static Decimal distance(const Finding *a, const Finding *b)
{
    int64_t dx = (a->x - b->x) / DECIMAL_INPUT_STEP;
    int64_t dy = (a->y - b->y) / DECIMAL_INPUT_STEP;
    int64_t square = dx * dx + dy * dy;
    int64_t root = (int64_t)sqrt((double)square) + 1;
    while (root * root > square)
        root--;
    return root * DECIMAL_INPUT_STEP + (root * root != square);
}

static Decimal nearest_two(const GPtrArray *placed)
{
    Decimal nearest = DECIMAL_MAX;
    for (unsigned i = 0; i < placed->len; i++)
        for (unsigned j = 0; j < i; j++)
            nearest = MIN(nearest, distance(at(placed, i), at(placed, j)));
    return nearest;
}

static unsigned count_within(const GPtrArray *placed, double x, double y, double radius)
{
    static const double on_the_rim = 1e-7; /* mm: far below an input step, far above rounding */
    unsigned count = 0;
    for (unsigned i = 0; i < placed->len; i++) {
        double dx = decimal_to_double(at(placed, i)->x) - x;
        double dy = decimal_to_double(at(placed, i)->y) - y;
        count += dx * dx + dy * dy <= (radius + on_the_rim) * (radius + on_the_rim);
    }
    return count;
}

/* The circle through a and b whose centre lies to the left of the way from a to b. */
static unsigned count_in_circle(const GPtrArray *placed, const Finding *a, const Finding *b,
                                double radius)
{
    double dx = decimal_to_double(b->x - a->x);
    double dy = decimal_to_double(b->y - a->y);
    double chord = hypot(dx, dy);
    double aside = chord > 0 ? sqrt(fmax(0, radius * radius - chord * chord / 4)) / chord : 0;
    return count_within(placed, decimal_to_double(a->x) + dx / 2 - dy * aside,
                        decimal_to_double(a->y) + dy / 2 + dx * aside, radius);
}

/* A best circle can always be slid until two findings lie on its rim. */
static unsigned largest_cluster(const GPtrArray *placed, Decimal diameter)
{
    unsigned largest = 0;
    for (unsigned i = 0; i < placed->len; i++) {
        for (unsigned j = 0; j < placed->len && largest < placed->len; j++) {
            if (distance(at(placed, i), at(placed, j)) > diameter)
                continue;
            unsigned count = count_in_circle(placed, at(placed, i), at(placed, j),
                                             decimal_to_double(diameter) / 2);
            largest = MAX(largest, count);
        }
    }
    return largest;
}

/* Moves the findings that touch those from `start` on, directly or through others, to follow it.
 * Returns where that group ends. */
static unsigned gather_group(GPtrArray *placed, unsigned start, Decimal touching)
{
    unsigned end = start + 1;
    for (unsigned member = start; member < end; member++) {
        for (unsigned other = end; other < placed->len; other++) {
            if (distance(at(placed, member), at(placed, other)) > touching)
                continue;
            void *moved = placed->pdata[other];
            placed->pdata[other] = placed->pdata[end];
            placed->pdata[end++] = moved;
        }
    }
    return end;
}

static unsigned count_groups(GPtrArray *placed, Decimal touching, unsigned size)
{
    unsigned count = 0;
    for (unsigned start = 0, end; start < placed->len; start = end) {
        end = gather_group(placed, start, touching);
        count += MIN(end - start, 3) == size;
    }
    return count;
}

static Range counts(unsigned least, unsigned most)
{
    return (Range){least * DECIMAL_ONE, most * DECIMAL_ONE};
}

Range findings_measure(const GPtrArray *findings, Measure measure, const Rule *rule)
{
    g_autoptr(GPtrArray) placed = g_ptr_array_new();
    Decimal summed_length = 0;
    for (unsigned i = 0; i < findings->len; i++) {
        if (at(findings, i)->x != DECIMAL_NONE)
            g_ptr_array_add(placed, findings->pdata[i]);
        summed_length += MAX(at(findings, i)->length, 0);
    }
    unsigned unplaced = findings->len - placed->len;

    if (measure == MEASURE_COUNT)
        return counts(findings->len, findings->len);
    if (measure == MEASURE_SUMMED_LENGTH)
        return (Range){summed_length, summed_length};
    if (measure == MEASURE_DISTANCE) {
        Decimal nearest = nearest_two(placed);
        return (Range){unplaced > 0 && findings->len > 1 ? 0 : nearest, nearest};
    }
    if (measure == MEASURE_CLUSTER) {
        unsigned largest = largest_cluster(placed, rule->circle);
        return counts(largest, largest + unplaced);
    }
    unsigned size = measure - MEASURE_SINGLES + 1;
    unsigned groups = count_groups(placed, rule->touching, size);
    /* A finding without a position may join groups as well as make them. */
    return counts(unplaced > 0 ? 0 : groups, MIN(groups + unplaced, findings->len / size));
}
