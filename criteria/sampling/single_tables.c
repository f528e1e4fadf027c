#include "criteria/sampling/tables.h"

/* clang-format off */

/* Table I, sample size code letters. */
static const CodeLetterRow code_letters[] = {
/*   lot up to    S-1..4  I..III */
    {         8, "A A A A A A B"},
    {        15, "A A A A A B C"},
    {        25, "A A B B B C D"},
    {        50, "A B B C C D E"},
    {        90, "B B C C C E F"},
    {       150, "B B C D D F G"},
    {       280, "B C D E E G H"},
    {       500, "B C D E F H J"},
    {      1200, "C C E F G J K"},
    {      3200, "C D E G H K L"},
    {     10000, "C D F G J L M"},
    {     35000, "C D F H K M N"},
    {    150000, "D E G J L N P"},
    {    500000, "D E G J M P Q"},
    {UINT32_MAX, "D E H K N Q R"},
};

/* MIL-STD-105E Table II-A, normal inspection; also ISO 2859-1 Table 2-A. */
static const PlanRow normal[] = {
/* AQL         .010  .025  .065   .15   .40   1.0   2.5   6.5    15    40   100   250   650    */
/*                .015  .040   .10   .25   .65   1.5   4.0    10    25    65   150   400  1000 */
    {'A',    2, " v  v  v  v  v  v  v  v  v  v  v  v  v  v  0  v  v  1  2  3  5  7 10 14 21 30"},
    {'B',    3, " v  v  v  v  v  v  v  v  v  v  v  v  v  0  ^  v  1  2  3  5  7 10 14 21 30 44"},
    {'C',    5, " v  v  v  v  v  v  v  v  v  v  v  v  0  ^  v  1  2  3  5  7 10 14 21 30 44  ^"},
    {'D',    8, " v  v  v  v  v  v  v  v  v  v  v  0  ^  v  1  2  3  5  7 10 14 21 30 44  ^  ^"},
    {'E',   13, " v  v  v  v  v  v  v  v  v  v  0  ^  v  1  2  3  5  7 10 14 21 30 44  ^  ^  ^"},
    {'F',   20, " v  v  v  v  v  v  v  v  v  0  ^  v  1  2  3  5  7 10 14 21  ^  ^  ^  ^  ^  ^"},
    {'G',   32, " v  v  v  v  v  v  v  v  0  ^  v  1  2  3  5  7 10 14 21  ^  ^  ^  ^  ^  ^  ^"},
    {'H',   50, " v  v  v  v  v  v  v  0  ^  v  1  2  3  5  7 10 14 21  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'J',   80, " v  v  v  v  v  v  0  ^  v  1  2  3  5  7 10 14 21  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'K',  125, " v  v  v  v  v  0  ^  v  1  2  3  5  7 10 14 21  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'L',  200, " v  v  v  v  0  ^  v  1  2  3  5  7 10 14 21  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'M',  315, " v  v  v  0  ^  v  1  2  3  5  7 10 14 21  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'N',  500, " v  v  0  ^  v  1  2  3  5  7 10 14 21  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'P',  800, " v  0  ^  v  1  2  3  5  7 10 14 21  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'Q', 1250, " 0  ^  v  1  2  3  5  7 10 14 21  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'R', 2000, " ^  ^  1  2  3  5  7 10 14 21  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
};

/* MIL-STD-105E Table II-B, tightened inspection; also ISO 2859-1 Table 2-B. */
static const PlanRow tightened[] = {
/* AQL         .010  .025  .065   .15   .40   1.0   2.5   6.5    15    40   100   250   650    */
/*                .015  .040   .10   .25   .65   1.5   4.0    10    25    65   150   400  1000 */
    {'A',    2, " v  v  v  v  v  v  v  v  v  v  v  v  v  v  v  v  v  v  1  2  3  5  8 12 18 27"},
    {'B',    3, " v  v  v  v  v  v  v  v  v  v  v  v  v  v  0  v  v  1  2  3  5  8 12 18 27 41"},
    {'C',    5, " v  v  v  v  v  v  v  v  v  v  v  v  v  0  v  v  1  2  3  5  8 12 18 27 41  ^"},
    {'D',    8, " v  v  v  v  v  v  v  v  v  v  v  v  0  v  v  1  2  3  5  8 12 18 27 41  ^  ^"},
    {'E',   13, " v  v  v  v  v  v  v  v  v  v  v  0  v  v  1  2  3  5  8 12 18 27 41  ^  ^  ^"},
    {'F',   20, " v  v  v  v  v  v  v  v  v  v  0  v  v  1  2  3  5  8 12 18  ^  ^  ^  ^  ^  ^"},
    {'G',   32, " v  v  v  v  v  v  v  v  v  0  v  v  1  2  3  5  8 12 18  ^  ^  ^  ^  ^  ^  ^"},
    {'H',   50, " v  v  v  v  v  v  v  v  0  v  v  1  2  3  5  8 12 18  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'J',   80, " v  v  v  v  v  v  v  0  v  v  1  2  3  5  8 12 18  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'K',  125, " v  v  v  v  v  v  0  v  v  1  2  3  5  8 12 18  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'L',  200, " v  v  v  v  v  0  v  v  1  2  3  5  8 12 18  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'M',  315, " v  v  v  v  0  v  v  1  2  3  5  8 12 18  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'N',  500, " v  v  v  0  v  v  1  2  3  5  8 12 18  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'P',  800, " v  v  0  v  v  1  2  3  5  8 12 18  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'Q', 1250, " v  0  v  v  1  2  3  5  8 12 18  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'R', 2000, " 0  ^  v  1  2  3  5  8 12 18  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'S', 3150, " -  -  1  -  -  -  -  -  -  -  -  -  -  -  -  -  -  -  -  -  -  -  -  -  -  -"},
};

/* MIL-STD-105E Table II-C, reduced inspection. */
static const PlanRow reduced_105e[] = {
/* AQL           .010 .015 .025 .040 .065 .10 .15 .25  .40   .65   1.0   1.5   2.5   4.0   6.5    10    15    25    40    65   100   150   250   400   650 1000 */
    {'A',    2, "   v    v    v    v    v   v   v   v    v     v     v     v     v     v     0     v     v     1     2     3     5     7    10    14    21   30"},
    {'B',    2, "   v    v    v    v    v   v   v   v    v     v     v     v     v     0     ^     v   0/2   1/3   2/4   3/5     5     7    10    14    21   30"},
    {'C',    2, "   v    v    v    v    v   v   v   v    v     v     v     v     0     ^     v   0/2   1/3   1/4   2/5   3/6   5/8  7/10 10/13 14/17 21/24    ^"},
    {'D',    3, "   v    v    v    v    v   v   v   v    v     v     v     0     ^     v   0/2   1/3   1/4   2/5   3/6   5/8  7/10 10/13 14/17 21/24     ^    ^"},
    {'E',    5, "   v    v    v    v    v   v   v   v    v     v     0     ^     v   0/2   1/3   1/4   2/5   3/6   5/8  7/10 10/13 14/17 21/24     ^     ^    ^"},
    {'F',    8, "   v    v    v    v    v   v   v   v    v     0     ^     v   0/2   1/3   1/4   2/5   3/6   5/8  7/10 10/13     ^     ^     ^     ^     ^    ^"},
    {'G',   13, "   v    v    v    v    v   v   v   v    0     ^     v   0/2   1/3   1/4   2/5   3/6   5/8  7/10 10/13     ^     ^     ^     ^     ^     ^    ^"},
    {'H',   20, "   v    v    v    v    v   v   v   0    ^     v   0/2   1/3   1/4   2/5   3/6   5/8  7/10 10/13     ^     ^     ^     ^     ^     ^     ^    ^"},
    {'J',   32, "   v    v    v    v    v   v   0   ^    v   0/2   1/3   1/4   2/5   3/6   5/8  7/10 10/13     ^     ^     ^     ^     ^     ^     ^     ^    ^"},
    {'K',   50, "   v    v    v    v    v   0   ^   v  0/2   1/3   1/4   2/5   3/6   5/8  7/10 10/13     ^     ^     ^     ^     ^     ^     ^     ^     ^    ^"},
    {'L',   80, "   v    v    v    v    0   ^   v 0/2  1/3   1/4   2/5   3/6   5/8  7/10 10/13     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^    ^"},
    {'M',  125, "   v    v    v    0    ^   v 0/2 1/3  1/4   2/5   3/6   5/8  7/10 10/13     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^    ^"},
    {'N',  200, "   v    v    0    ^    v 0/2 1/3 1/4  2/5   3/6   5/8  7/10 10/13     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^    ^"},
    {'P',  315, "   v    0    ^    v  0/2 1/3 1/4 2/5  3/6   5/8  7/10 10/13     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^    ^"},
    {'Q',  500, "   0    ^    v  0/2  1/3 1/4 2/5 3/6  5/8  7/10 10/13     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^    ^"},
    {'R',  800, "   ^    ^  0/2  1/3  1/4 2/5 3/6 5/8 7/10 10/13     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^     ^    ^"},
};

/* ISO 2859-1 Table 2-C, reduced inspection. */
static const PlanRow reduced_iso[] = {
/* AQL         .010  .025  .065   .15   .40   1.0   2.5   6.5    15    40   100   250   650    */
/*                .015  .040   .10   .25   .65   1.5   4.0    10    25    65   150   400  1000 */
    {'A',    2, " v  v  v  v  v  v  v  v  v  v  v  v  v  v  0  v  v  1  2  3  5  7 10 14 21 30"},
    {'B',    2, " v  v  v  v  v  v  v  v  v  v  v  v  v  0  ^  v  v  1  2  3  5  7 10 14 21 30"},
    {'C',    2, " v  v  v  v  v  v  v  v  v  v  v  v  0  ^  v  v  1  2  3  5  6  8 10 14 21  ^"},
    {'D',    3, " v  v  v  v  v  v  v  v  v  v  v  0  ^  v  v  1  2  3  5  6  8 10 14 21  ^  ^"},
    {'E',    5, " v  v  v  v  v  v  v  v  v  v  0  ^  v  v  1  2  3  5  6  8 10 14 21  ^  ^  ^"},
    {'F',    8, " v  v  v  v  v  v  v  v  v  0  ^  v  v  1  2  3  5  6  8 10  ^  ^  ^  ^  ^  ^"},
    {'G',   13, " v  v  v  v  v  v  v  v  0  ^  v  v  1  2  3  5  6  8 10  ^  ^  ^  ^  ^  ^  ^"},
    {'H',   20, " v  v  v  v  v  v  v  0  ^  v  v  1  2  3  5  6  8 10  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'J',   32, " v  v  v  v  v  v  0  ^  v  v  1  2  3  5  6  8 10  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'K',   50, " v  v  v  v  v  0  ^  v  v  1  2  3  5  6  8 10  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'L',   80, " v  v  v  v  0  ^  v  v  1  2  3  5  6  8 10  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'M',  125, " v  v  v  0  ^  v  v  1  2  3  5  6  8 10  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'N',  200, " v  v  0  ^  v  v  1  2  3  5  6  8 10  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'P',  315, " v  0  ^  v  v  1  2  3  5  6  8 10  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'Q',  500, " 0  ^  ^  v  1  2  3  5  6  8 10  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
    {'R',  800, " ^  ^  ^  1  2  3  5  6  8 10  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^  ^"},
};

/* clang-format on */

const CodeLetterRow *code_letter_row(uint32_t lot_size)
{
    const CodeLetterRow *row = code_letters;
    while (lot_size > row->largest_lot)
        row++;
    return row;
}

const PlanRow *single_plan_table(Standard standard, Severity severity)
{
    if (severity == SEVERITY_REDUCED)
        return standard == STANDARD_ISO_2859_1 ? reduced_iso : reduced_105e;
    return severity == SEVERITY_TIGHTENED ? tightened : normal;
}
