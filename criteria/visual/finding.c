#include "criteria/visual/finding.h"

#include "criteria/input/names.h"
#include "criteria/units.h"

/* No module is larger, and squared distances stay within 64 bits. */
#define LARGEST_MM (1000 * DECIMAL_ONE)

static bool is_given(const char *text)
{
    return *text && !g_str_equal(text, "-");
}

static bool parse_millimetres(const char *name, const char *text, Decimal *value, GError **error)
{
    Number number = {DECIMAL_NONE, 0};
    if (is_given(text) && !amount_parse(text, "mm", &number, error)) {
        g_prefix_error(error, "%s: ", name);
        return false;
    }
    *value = number.value;
    if (*value != DECIMAL_NONE && ABS(*value) > LARGEST_MM)
        return input_error(error, "%s %s is beyond any module; sizes are in mm", name, text);
    if (*value != DECIMAL_NONE)
        *value -= *value % DECIMAL_INPUT_STEP;
    return true;
}

static bool parse_size(const char *name, const char *text, Decimal *size, GError **error)
{
    return parse_millimetres(name, text, size, error) &&
           (*size == DECIMAL_NONE || *size >= 0 ||
            input_error(error, "%s %s is negative", name, text));
}

static bool parse_zone(const Spec *spec, const char *text, unsigned *zone, GError **error)
{
    if (g_ascii_strncasecmp(text, "zone ", 5) == 0)
        text += 5;
    int index = is_given(text) ? visual_zone(&spec->visual, text, error)
                               : MAX(visual_zone(&spec->visual, "A", NULL), 0);
    *zone = (unsigned)MAX(index, 0);
    return index >= 0;
}

static bool parse_power(const char *text, Power *power, GError **error)
{
    static const char *const states[] = {"off", "on", NULL};
    int index = is_given(text) ? name_choose("power", text, states, error) : -1;
    *power = (Power)(index + 1);
    return index >= 0 || !is_given(text);
}

static unsigned measures_needed(const Spec *spec, const Finding *finding)
{
    const SizeTable *table = finding_table(finding);
    unsigned needed = table ? table->measures : 0;
    if (needed & 1U << MEASURE_SIZE)
        needed |= 1U << MEASURE_LENGTH | 1U << MEASURE_WIDTH;
    for (size_t i = 0; i < spec->visual.rule_count; i++) {
        const Rule *rule = &spec->visual.rules[i];
        for (size_t term = 0; rule_covers(rule, finding->defect) && term < rule->require.count;
             term++)
            if (rule->require.terms[term].measure == MEASURE_SUMMED_LENGTH)
                needed |= 1U << MEASURE_LENGTH;
    }
    return needed;
}

static bool check_sizes(const Spec *spec, const Finding *finding, GError **error)
{
    const Defect *defect = finding->defect;
    if (defect->table_power_on && finding->power == POWER_UNSTATED)
        return input_error(error,
                           "%s is judged by whether it shows with power on or off; say which "
                           "in the column \"power\"",
                           defect->name);
    unsigned needed = measures_needed(spec, finding);
    for (Measure measure = MEASURE_LENGTH; measure <= MEASURE_DEPTH; measure++) {
        Decimal size = finding_measure(finding, measure);
        if ((needed >> measure & 1) && size == DECIMAL_NONE)
            return input_error(error, "%s needs its %s_mm", defect->name, measure_name(measure));
        if ((needed >> measure & 1) && size == 0 && measure != MEASURE_DEPTH)
            return input_error(error, "%s has a %s of 0; give its size, and quote a decimal comma",
                               defect->name, measure_name(measure));
    }
    return true;
}

/* The datasheets do not say where the viewing area lies on the module, so outside it a position
 * may be anywhere that the outline could reach. */
static bool check_axis(const char *name, Decimal at, const Zone *zone, Decimal viewing,
                       Decimal outline, GError **error)
{
    if (viewing == DECIMAL_NONE || (!zone->in_view && outline == DECIMAL_NONE))
        return true;
    Decimal least = zone->in_view ? 0 : viewing - outline;
    Decimal most = zone->in_view ? viewing : outline;
    if (at >= least && at <= most)
        return true;
    return input_error(error, "%s %s is off the glass: zone %s runs from %s to %s mm", name,
                       decimal_text(at, 0).text, zone->name, decimal_text(least, 0).text,
                       decimal_text(most, 0).text);
}

static bool check_position(const Spec *spec, const Finding *finding, GError **error)
{
    const Zone *zone = &spec->visual.zones[finding->zone];
    if ((finding->x == DECIMAL_NONE) != (finding->y == DECIMAL_NONE))
        return input_error(error, "a position needs both pos_x_mm and pos_y_mm");
    return finding->x == DECIMAL_NONE ||
           (check_axis("pos_x_mm", finding->x, zone, spec_dimension(spec, "viewing_length"),
                       spec_dimension(spec, "module_length"), error) &&
            check_axis("pos_y_mm", finding->y, zone, spec_dimension(spec, "viewing_width"),
                       spec_dimension(spec, "module_width"), error));
}

bool finding_parse(const Spec *spec, const char *const fields[FINDING_FIELDS], Finding *finding,
                   GError **error)
{
    *finding = (Finding){0};
    if (!is_given(fields[FIELD_DEFECT]))
        return input_error(error, "the defect is missing; write \"none\" for a clean unit");
    bool none = name_equal(fields[FIELD_DEFECT], "none");
    if (!none && !(finding->defect = visual_defect(&spec->visual, fields[FIELD_DEFECT], error)))
        return false;
    if (!parse_zone(spec, fields[FIELD_ZONE], &finding->zone, error) ||
        !parse_power(fields[FIELD_POWER], &finding->power, error) ||
        !parse_size("length_mm", fields[FIELD_LENGTH], &finding->length, error) ||
        !parse_size("width_mm", fields[FIELD_WIDTH], &finding->width, error) ||
        !parse_size("depth_mm", fields[FIELD_DEPTH], &finding->depth, error) ||
        !parse_millimetres("pos_x_mm", fields[FIELD_X], &finding->x, error) ||
        !parse_millimetres("pos_y_mm", fields[FIELD_Y], &finding->y, error))
        return false;
    if (none)
        return MAX(finding->length, finding->width) <= 0 ||
               input_error(error, "\"none\" has no size; name the defect");
    return check_sizes(spec, finding, error) && check_position(spec, finding, error);
}

const SizeTable *finding_table(const Finding *finding)
{
    const Defect *defect = finding->defect;
    return finding->power == POWER_ON && defect->table_power_on ? defect->table_power_on
                                                                : defect->table;
}

Decimal finding_measure(const Finding *finding, Measure measure)
{
    if (measure == MEASURE_LENGTH)
        return finding->length;
    if (measure == MEASURE_WIDTH)
        return finding->width;
    if (measure == MEASURE_DEPTH)
        return finding->depth;
    bool sized = finding->length != DECIMAL_NONE && finding->width != DECIMAL_NONE;
    return sized ? (finding->length + finding->width) / 2 : DECIMAL_NONE;
}

int finding_compare(const void *one, const void *other)
{
    const Finding *a = one;
    const Finding *b = other;
    const int64_t keys[][2] = {
        {a->defect - b->defect, 0},
        {a->zone, b->zone},
        {a->power, b->power},
        {a->length, b->length},
        {a->width, b->width},
        {a->depth, b->depth},
        {a->x, b->x},
        {a->y, b->y},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++)
        if (keys[i][0] != keys[i][1])
            return keys[i][0] < keys[i][1] ? -1 : 1;
    return 0;
}

void finding_describe(const Finding *finding, GString *text)
{
    const SizeTable *table = finding_table(finding);
    g_string_append(text, finding->defect->title);
    if (table && table->measures == 1U << MEASURE_SIZE) {
        g_string_append_printf(text, " φ %s mm",
                               decimal_text(finding_measure(finding, MEASURE_SIZE), 2).text);
        return;
    }
    const char *separator = " ";
    for (Measure measure = MEASURE_LENGTH; measure <= MEASURE_DEPTH; measure++) {
        Decimal size = finding_measure(finding, measure);
        if (size != DECIMAL_NONE) {
            g_string_append_printf(text, "%s%s", separator, decimal_text(size, 1).text);
            separator = " × ";
        }
    }
    if (!g_str_equal(separator, " "))
        g_string_append(text, " mm");
}

const char *power_name(Power power)
{
    static const char *const names[] = {NULL, "off", "on"};
    return names[power];
}

char *findings_text(const GArray *findings)
{
    GString *text = g_string_new(findings->len == 0 ? "none" : NULL);
    for (unsigned i = 0; i < findings->len; i++)
        finding_describe(&g_array_index(findings, Finding, i),
                         g_string_append(text, i > 0 ? "; " : ""));
    return g_string_free(text, FALSE);
}
