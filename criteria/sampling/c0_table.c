#include "criteria/sampling/tables.h"

enum { ALL = 0, C0_COLUMNS = 16 };

/* clang-format off */

/* Squeglia's zero-acceptance plans, fourth edition. */
static const struct {
    uint32_t largest_lot;
    uint16_t n[C0_COLUMNS];
} c0[] = {
/*   lot up to    .010  .015  .025 .040 .065  .10  .15  .25  .40  .65  1.0  1.5  2.5  4.0  6.5   10 */
    {         8, { ALL,  ALL,  ALL, ALL, ALL, ALL, ALL, ALL, ALL, ALL, ALL, ALL,   5,   3,   2,   2}},
    {        15, { ALL,  ALL,  ALL, ALL, ALL, ALL, ALL, ALL, ALL, ALL,  13,   8,   5,   3,   2,   2}},
    {        25, { ALL,  ALL,  ALL, ALL, ALL, ALL, ALL, ALL, ALL,  20,  13,   8,   5,   3,   3,   2}},
    {        50, { ALL,  ALL,  ALL, ALL, ALL, ALL, ALL, ALL,  32,  20,  13,   8,   5,   5,   5,   3}},
    {        90, { ALL,  ALL,  ALL, ALL, ALL, ALL,  80,  50,  32,  20,  13,   8,   7,   6,   5,   4}},
    {       150, { ALL,  ALL,  ALL, ALL, ALL, 125,  80,  50,  32,  20,  13,  12,  11,   7,   6,   5}},
    {       280, { ALL,  ALL,  ALL, ALL, 200, 125,  80,  50,  32,  20,  20,  19,  13,  10,   7,   6}},
    {       500, { ALL,  ALL,  ALL, 315, 200, 125,  80,  50,  48,  47,  29,  21,  16,  11,   9,   7}},
    {      1200, { ALL,  800,  500, 315, 200, 125,  80,  75,  73,  47,  34,  27,  19,  15,  11,   8}},
    {      3200, {1250,  800,  500, 315, 200, 125, 120, 116,  73,  53,  42,  35,  23,  18,  13,   9}},
    {     10000, {1250,  800,  500, 315, 200, 192, 189, 116,  86,  68,  50,  38,  29,  22,  15,   9}},
    {     35000, {1250,  800,  500, 315, 300, 294, 189, 135, 108,  77,  60,  46,  35,  29,  15,   9}},
    {    150000, {1250,  800,  500, 490, 476, 294, 218, 170, 123,  96,  74,  56,  40,  29,  15,   9}},
    {    500000, {1250,  800,  750, 715, 476, 345, 270, 200, 156, 119,  90,  64,  40,  29,  15,   9}},
    {UINT32_MAX, {1250, 1200, 1112, 715, 556, 435, 303, 244, 189, 143, 102,  64,  40,  29,  15,   9}},
};

/* clang-format on */

uint32_t c0_sample_size(uint32_t lot_size, Aql aql)
{
    size_t row = 0;
    while (lot_size > c0[row].largest_lot)
        row++;
    return c0[row].n[aql.column];
}
