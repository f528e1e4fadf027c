#include "criteria/spec/lint.h"

#include "criteria/input/names.h"
#include "criteria/units.h"

static ProblemLevel contradiction(const Source *source)
{
    return source->reading ? PROBLEM_WARNING : PROBLEM_ERROR;
}

static bool above(Decimal one, Decimal other)
{
    return one != DECIMAL_NONE && other != DECIMAL_NONE && one > other;
}

static void lint_order(const Limits *limits, GPtrArray *problems)
{
    for (size_t i = 0; i < limits->count; i++) {
        const Limit *limit = &limits->items[i];
        if (above(limit->min, limit->max))
            problem_add(problems, PROBLEM_ERROR, limit->source.node, "%s: min %s is above max %s",
                        limit->name, decimal_text(limit->min, limit->places).text,
                        decimal_text(limit->max, limit->places).text);
        else if (above(limit->min, limit->typ) || above(limit->typ, limit->max))
            problem_add(problems, PROBLEM_WARNING, limit->source.node,
                        "%s: typ %s is outside its own limits, so a typical unit fails",
                        limit->name, decimal_text(limit->typ, limit->places).text);
    }
}

/* The bound of `rating` that `value` passes, or DECIMAL_NONE. */
static Decimal passed_bound(const Limit *rating, Decimal value, const char *unit)
{
    Number number = {value, 0};
    if (!rating || value == DECIMAL_NONE || !unit_convert(&number, unit, rating->unit, NULL))
        return DECIMAL_NONE;
    if (above(number.value, rating->max))
        return rating->max;
    return above(rating->min, number.value) ? rating->min : DECIMAL_NONE;
}

static void lint_against_ratings(const Spec *spec, const Limits *limits, GPtrArray *problems)
{
    for (size_t i = 0; i < limits->count; i++) {
        const Limit *limit = &limits->items[i];
        const Limit *rating = limits_find(&spec->ratings, limit->name);
        const Decimal values[] = {limit->max, limit->min, limit->typ};
        const char *const names[] = {"max", "min", "typ"};
        if (rating && !units_comparable(rating->unit, limit->unit))
            problem_add(problems, PROBLEM_ERROR, rating->source.node,
                        "%s: the rating is in \"%s\" and the limit in \"%s\"", limit->name,
                        rating->unit, limit->unit);
        for (size_t v = 0; v < G_N_ELEMENTS(values); v++) {
            Decimal bound = passed_bound(rating, values[v], limit->unit);
            if (bound == DECIMAL_NONE)
                continue;
            problem_add(problems, contradiction(&limit->source), limit->source.node,
                        "%s: %s %s is beyond the absolute maximum rating of %s", limit->name,
                        names[v], amount_text(values[v], limit->places, limit->unit).text,
                        amount_text(bound, rating->places, rating->unit).text);
            break;
        }
    }
}

/* No reading excuses these: the fixture would harm the module. */
static void lint_setting(const Spec *spec, const char *name, uint32_t thousandths, const char *unit,
                         GPtrArray *problems)
{
    const Limit *rating = limits_find(&spec->ratings, name);
    Decimal value = thousandths * (DECIMAL_ONE / 1000);
    Decimal bound = passed_bound(rating, value, unit);
    if (thousandths != 0 && bound != DECIMAL_NONE)
        problem_add(problems, PROBLEM_ERROR, spec->fixture.source.node,
                    "the fixture would apply %s, beyond the %s rating of %s",
                    amount_text(value, 0, unit).text, name,
                    amount_text(bound, rating->places, rating->unit).text);
}

/* A trip at or below the limit would turn a conforming unit into a short circuit. */
static void lint_trip(const Spec *spec, Quantity quantity, const Supply *supply,
                      GPtrArray *problems)
{
    const Limit *limit = spec_limit(spec, quantity);
    Decimal trip = supply->trip_ua * (DECIMAL_ONE / 1000);
    Decimal drawn = MAX(limit ? MAX(limit->max, limit->typ) : DECIMAL_NONE,
                        supply->current_ua * (DECIMAL_ONE / 1000));
    if (supply->trip_ua != 0 && drawn >= trip)
        problem_add(problems, PROBLEM_ERROR, spec->fixture.source.node,
                    "the trip at %s is not above the %s of %s", amount_text(trip, 0, "mA").text,
                    quantity_info(quantity)->name, amount_text(drawn, 0, "mA").text);
}

static void lint_fixture(const Spec *spec, GPtrArray *problems)
{
    const FixtureSpec *fixture = &spec->fixture;
    lint_setting(spec, "supply_voltage", fixture->logic.voltage_mv, "V", problems);
    lint_setting(spec, "backlight_voltage", fixture->backlight.voltage_mv, "V", problems);
    lint_setting(spec, "backlight_current", fixture->backlight.current_ua, "mA", problems);
    lint_setting(spec, "drive_voltage", fixture->drive_to_mv, "V", problems);
    lint_trip(spec, QUANTITY_LOGIC_CURRENT, &fixture->logic, problems);
    lint_trip(spec, QUANTITY_BACKLIGHT_CURRENT, &fixture->backlight, problems);
}

const Limit *reliability_exceeded_rating(const Spec *spec, const ReliabilityTest *test)
{
    const Limit *rating =
        limits_find(&spec->ratings, test->exposure == EXPOSURE_OPERATING ? "operating_temperature"
                                                                         : "storage_temperature");
    bool beyond = passed_bound(rating, test->temperature_c, "°C") != DECIMAL_NONE ||
                  passed_bound(rating, test->cold_c, "°C") != DECIMAL_NONE;
    return beyond ? rating : NULL;
}

static void lint_reliability(const Spec *spec, GPtrArray *problems)
{
    for (size_t i = 0; i < spec->reliability.count; i++) {
        const ReliabilityTest *test = &spec->reliability.tests[i];
        const Limit *rating = reliability_exceeded_rating(spec, test);
        if (!rating)
            continue;
        bool hot = passed_bound(rating, test->temperature_c, "°C") != DECIMAL_NONE;
        Decimal set = hot ? test->temperature_c : test->cold_c;
        problem_add(problems, contradiction(&test->source), test->source.node,
                    "%s: %s is beyond the %s rating of %s", test->name,
                    amount_text(set, 0, "°C").text, rating->title,
                    amount_text(passed_bound(rating, set, "°C"), 0, "°C").text);
    }
}

static void lint_response(const Spec *spec, GPtrArray *problems)
{
    static const Quantity times[] = {QUANTITY_RISE_TIME, QUANTITY_FALL_TIME,
                                     QUANTITY_RESPONSE_TIME};
    for (size_t i = 0; i < G_N_ELEMENTS(times); i++) {
        const Limit *limit = spec_limit(spec, times[i]);
        if (limit && !limit->excluded && limit->max > SPEC_SLOWEST_RESPONSE_MS * DECIMAL_ONE)
            problem_add(problems, PROBLEM_ERROR, limit->source.node,
                        "%s: the fixture cannot judge more than %d ms; measure it by hand",
                        limit->name, SPEC_SLOWEST_RESPONSE_MS);
    }
}

static void lint_dimensions(const Spec *spec, GPtrArray *problems)
{
    static const char *const within[][2] = {{"dot_size", "dot_pitch"},
                                            {"viewing_length", "module_length"},
                                            {"viewing_width", "module_width"}};
    const Node *map = node_get(spec->tree, "dimensions");
    for (size_t i = 0; i < G_N_ELEMENTS(within); i++) {
        Decimal inner = spec_dimension(spec, within[i][0]);
        Decimal outer = spec_dimension(spec, within[i][1]);
        if (above(inner, outer))
            problem_add(problems, node_get(map, "reading") ? PROBLEM_WARNING : PROBLEM_ERROR,
                        node_get(map, within[i][0]), "%s %s mm exceeds %s %s mm", within[i][0],
                        decimal_text(inner, 0).text, within[i][1], decimal_text(outer, 0).text);
    }
    for (size_t i = 0; i < spec->dimension_count; i++)
        if (spec->dimensions[i].value == DECIMAL_NONE)
            problem_add(problems, PROBLEM_WARNING, node_get(map, spec->dimensions[i].name),
                        "%s is unknown: a finding that depends on it is held for review",
                        spec->dimensions[i].name);
}

static bool is_used(const VisualSpec *visual, const SizeTable *table)
{
    for (size_t i = 0; i < visual->defect_count; i++)
        if (visual->defects[i].table == table || visual->defects[i].table_power_on == table)
            return true;
    for (size_t i = 0; i < visual->table_count; i++)
        for (size_t row = 0; row < visual->tables[i].row_count; row++)
            if (visual->tables[i].rows[row].as == table)
                return true;
    return false;
}

static void lint_visual(const VisualSpec *visual, GPtrArray *problems)
{
    for (size_t i = 0; i < visual->table_count; i++) {
        const SizeTable *table = &visual->tables[i];
        table_lint(table, visual, problems);
        if (!is_used(visual, table))
            problem_add(problems, PROBLEM_WARNING, table->source.node,
                        "no defect uses table \"%s\"", table->name);
    }
    for (size_t i = 0; i < visual->rule_count; i++)
        if (visual->rules[i].review)
            problem_add(problems, PROBLEM_WARNING, visual->rules[i].source.node,
                        "%s: a breach is held for review", visual->rules[i].name);
}

/* Lists every reading and every unconfirmed item, wherever it stands. */
static void list_remarks(const Node *node, const char *name, GPtrArray *problems)
{
    const Node *reading = node_get(node, "reading");
    const Node *unconfirmed = node_get(node, "unconfirmed");
    name = node->key && !g_str_equal(node->key, "rows") ? node->key : name;
    if (unconfirmed && unconfirmed->text &&
        (name_equal(unconfirmed->text, "yes") || name_equal(unconfirmed->text, "true")))
        problem_add(problems, PROBLEM_WARNING, unconfirmed,
                    "%s is unconfirmed: hold it against the datasheet", name);
    if (reading && reading->kind == NODE_TEXT)
        problem_add(problems, PROBLEM_NOTE, reading, "%s: %s", name, reading->text);
    for (unsigned i = 0; i < node_count(node); i++)
        list_remarks(node_at(node, i), name, problems);
}

void spec_lint(const Spec *spec, GPtrArray *problems)
{
    const Limits *sections[] = {&spec->ratings, &spec->measured, &spec->by_hand, &spec->edid.timing,
                                &spec->power_sequence};
    for (size_t i = 0; i < G_N_ELEMENTS(sections); i++)
        lint_order(sections[i], problems);
    lint_against_ratings(spec, &spec->measured, problems);
    lint_against_ratings(spec, &spec->by_hand, problems);
    lint_fixture(spec, problems);
    lint_response(spec, problems);
    lint_reliability(spec, problems);
    lint_dimensions(spec, problems);
    lint_visual(&spec->visual, problems);
    list_remarks(spec->tree, spec->part, problems);
}
