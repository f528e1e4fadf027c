#include "criteria/spec/condition.h"

#include "criteria/input/names.h"
#include "criteria/input/text.h"

#include <string.h>

enum { LARGEST_FACTOR = 100 }; /* keeps a fraction exact: see decimal.h */

static const char *const measures[] = {"size",    "length",   "width",         "depth",
                                       "count",   "distance", "summed_length", "cluster",
                                       "singles", "pairs",    "triples",       NULL};

static const struct {
    const char *symbol;
    Relation relation;
} relations[] = {
    {"<=", RELATION_UP_TO}, {"≤", RELATION_UP_TO}, {">=", RELATION_FROM},
    {"≥", RELATION_FROM},   {"<", RELATION_BELOW}, {">", RELATION_OVER},
};

typedef struct {
    const char *at;
    const Dimension *dimensions;
    size_t dimension_count;
    GError **error;
} Parser;

/* One side of a comparison: a measure, or a bound. */
typedef struct {
    bool is_measure;
    Comparison parts;
} Operand;

static bool accept(Parser *parser, const char *symbol)
{
    parser->at += strspn(parser->at, " ");
    if (g_ascii_strncasecmp(parser->at, symbol, strlen(symbol)) != 0)
        return false;
    parser->at += strlen(symbol);
    return true;
}

static bool expected(Parser *parser, const char *what)
{
    if (*parser->at == '\0')
        return input_error(parser->error, "expected %s at the end", what);
    return input_error(parser->error, "expected %s at \"%s\"", what, text_excerpt(parser->at).text);
}

static bool accept_relation(Parser *parser, Relation *relation)
{
    for (size_t i = 0; i < G_N_ELEMENTS(relations); i++) {
        if (accept(parser, relations[i].symbol)) {
            *relation = relations[i].relation;
            return true;
        }
    }
    return false;
}

static bool to_factor(Parser *parser, Decimal value, uint32_t *factor)
{
    if (value % DECIMAL_ONE != 0 || value < DECIMAL_ONE || value > LARGEST_FACTOR * DECIMAL_ONE)
        return input_error(parser->error,
                           "a dimension's factor is a whole number from 1 to %d, "
                           "as in 2*terminal_width/3",
                           LARGEST_FACTOR);
    *factor = (uint32_t)(value / DECIMAL_ONE);
    return true;
}

static bool parse_fraction(Parser *parser, const Dimension *dimension, Comparison *parts)
{
    Number over = {DECIMAL_ONE, 0};
    if (accept(parser, "/") && !(accept(parser, "") && decimal_scan(&parser->at, &over)))
        return expected(parser, "a divisor");
    if (!to_factor(parser, over.value, &parts->over))
        return false;
    parts->dimension = dimension;
    parts->bound.places = 2;
    parts->bound.value = dimension->value == DECIMAL_NONE
                             ? DECIMAL_NONE
                             : dimension->value * parts->times / parts->over;
    return true;
}

static bool parse_name(Parser *parser, Operand *operand)
{
    size_t length = 0;
    while (g_ascii_isalnum(parser->at[length]) || parser->at[length] == '_')
        length++;
    if (length == 0)
        return expected(parser, "a number or a name");
    g_autofree char *name = g_strndup(parser->at, length);
    parser->at += length;

    g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(0, NULL, TRUE);
    for (size_t i = 0; i < parser->dimension_count; i++)
        g_ptr_array_add(names, (char *)parser->dimensions[i].name);
    for (size_t i = 0; measures[i]; i++)
        g_ptr_array_add(names, (char *)measures[i]);
    int index =
        name_choose("measure or dimension", name, (const char **)names->pdata, parser->error);
    if (index < 0)
        return false;
    if ((size_t)index < parser->dimension_count)
        return parse_fraction(parser, &parser->dimensions[index], &operand->parts);
    operand->is_measure = true;
    operand->parts.measure = (Measure)((size_t)index - parser->dimension_count);
    return operand->parts.times == 1 ||
           input_error(parser->error, "only a dimension takes a factor");
}

static bool parse_operand(Parser *parser, Operand *operand)
{
    *operand = (Operand){.parts = {.times = 1, .over = 1}};
    if (accept(parser, "φ")) {
        operand->is_measure = true;
        return true;
    }
    if (!decimal_scan(&parser->at, &operand->parts.bound))
        return parse_name(parser, operand);
    if (operand->parts.bound.value < 0)
        return input_error(parser->error, "a size or count cannot be negative");
    if (accept(parser, "*"))
        return to_factor(parser, operand->parts.bound.value, &operand->parts.times) &&
               accept(parser, "") && parse_name(parser, operand);
    accept(parser, "mm");
    return true;
}

static bool add_term(Parser *parser, const Operand *left, Relation relation, const Operand *right,
                     Condition *condition)
{
    static const Relation mirrored[] = {RELATION_OVER, RELATION_FROM, RELATION_UP_TO,
                                        RELATION_BELOW};
    if (left->is_measure == right->is_measure)
        return input_error(parser->error, "compare one measure with one bound, as in size <= 0.30");
    if (condition->count == CONDITION_MOST_TERMS)
        return input_error(parser->error, "more than %d comparisons", CONDITION_MOST_TERMS);
    Comparison term = left->is_measure ? right->parts : left->parts;
    term.measure = left->is_measure ? left->parts.measure : right->parts.measure;
    term.relation = left->is_measure ? relation : mirrored[relation];
    condition->terms[condition->count++] = term;
    return true;
}

/* a < b <= c */
static bool parse_chain(Parser *parser, Condition *condition)
{
    Operand left;
    Relation relation;
    if (!parse_operand(parser, &left))
        return false;
    if (!accept_relation(parser, &relation))
        return expected(parser, "<, <=, > or >=");
    do {
        Operand right;
        if (!parse_operand(parser, &right) || !add_term(parser, &left, relation, &right, condition))
            return false;
        left = right;
    } while (accept_relation(parser, &relation));
    return true;
}

bool condition_parse(const char *text, const Dimension *dimensions, size_t dimension_count,
                     Condition *condition, GError **error)
{
    Parser parser = {text, dimensions, dimension_count, error};
    condition->count = 0;
    do {
        if (!parse_chain(&parser, condition))
            return false;
    } while (accept(&parser, "and "));
    return *parser.at == '\0' || expected(&parser, "\"and\" (sizes are in mm)");
}

static bool relation_holds(Relation relation, Decimal value, Decimal bound)
{
    if (value == bound)
        return relation == RELATION_UP_TO || relation == RELATION_FROM;
    return (value < bound) == (relation == RELATION_BELOW || relation == RELATION_UP_TO);
}

Truth comparison_holds(const Comparison *comparison, Decimal least, Decimal most)
{
    /* Whatever an unknown dimension is, it is above zero. */
    bool known = comparison->bound.value != DECIMAL_NONE;
    Decimal lowest_bound = known ? comparison->bound.value : 1;
    Decimal highest_bound = known ? comparison->bound.value : DECIMAL_MAX - 1;
    bool at_one_extreme = relation_holds(comparison->relation, least, highest_bound);
    bool at_the_other = relation_holds(comparison->relation, most, lowest_bound);
    if (at_one_extreme != at_the_other)
        return TRUTH_UNKNOWN;
    return at_one_extreme ? TRUTH_YES : TRUTH_NO;
}

Comparison comparison_opposite(const Comparison *comparison)
{
    static const Relation opposite[] = {RELATION_FROM, RELATION_OVER, RELATION_BELOW,
                                        RELATION_UP_TO};
    Comparison result = *comparison;
    result.relation = opposite[comparison->relation];
    return result;
}

static void describe_fraction(const Comparison *comparison, GString *text)
{
    g_autofree char *name = g_strdelimit(g_strdup(comparison->dimension->name), "_", ' ');
    if (comparison->times != 1)
        g_string_append_printf(text, "%u × ", comparison->times);
    g_string_append(text, name);
    if (comparison->over != 1)
        g_string_append_printf(text, "/%u", comparison->over);
}

void comparison_describe(const Comparison *comparison, GString *text)
{
    static const char *const words[] = {"under ", "up to ", "at least ", "over "};
    bool known = comparison->bound.value != DECIMAL_NONE;
    g_string_append(text, words[comparison->relation]);
    if (known)
        g_string_append(text, decimal_text(comparison->bound.value, comparison->bound.places).text);
    if (comparison->dimension) {
        g_string_append(text, known ? " (" : "");
        describe_fraction(comparison, text);
        g_string_append(text, known ? ")" : "");
    }
}

void condition_describe(const Condition *condition, GString *text)
{
    for (size_t i = 0; i < condition->count; i++) {
        const Comparison *term = &condition->terms[i];
        bool continues = i > 0 && term->measure == condition->terms[i - 1].measure;
        if (i > 0)
            g_string_append(text, continues ? " " : ", ");
        if (!continues && (i > 0 || term->measure != MEASURE_SIZE))
            g_string_append_printf(text, "%s ", measure_name(term->measure));
        comparison_describe(term, text);
    }
}

const char *measure_name(Measure measure)
{
    return measure == MEASURE_SUMMED_LENGTH ? "summed length" : measures[measure];
}

bool measure_is_of_one_finding(Measure measure)
{
    return measure <= MEASURE_DEPTH;
}
