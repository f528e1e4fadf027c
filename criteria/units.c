#include "criteria/units.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *symbol;
    const char *measures;
    int64_t size; /* in the smallest unit of its kind */
    const char *spellings[4];
} UnitOfMeasure;

static const UnitOfMeasure units[] = {
    {"", "a ratio", 1, {"ratio", "-", ":1"}},
    {"%", "a percentage", 1, {"%RH"}},
    {"µm", "length", 1, {"um", "μm"}},
    {"mm", "length", 1000, {"MM", "Mm"}},
    {"cm", "length", 10000, {0}},
    {"nm", "wavelength", 1, {0}},
    {"mV", "voltage", 1, {0}},
    {"V", "voltage", 1000, {"v"}},
    {"kV", "voltage", 1000000, {"KV"}},
    {"µA", "current", 1, {"uA", "μA"}},
    {"mA", "current", 1000, {"ma"}},
    {"A", "current", 1000000, {0}},
    {"mW", "power", 1, {0}},
    {"W", "power", 1000, {0}},
    {"ns", "time", 1, {"nS"}},
    {"µs", "time", 1000, {"us", "μs", "uS"}},
    {"ms", "time", 1000000, {"mS", "msec"}},
    {"s", "time", 1000000000, {0}},
    {"min", "time", 60000000000, {0}},
    {"h", "time", 3600000000000, {"hrs", "hours"}},
    {"Hz", "frequency", 1, {0}},
    {"kHz", "frequency", 1000, {"KHz"}},
    {"MHz", "frequency", 1000000, {0}},
    {"cd/m²", "luminance", 1, {"cd/m2", "Cd/m2", "nit"}},
    {"°C", "temperature", 1, {"C", "degC", "℃"}},
    {"deg", "angle", 1, {"°", "degree", "degrees"}},
    {"gf/cm", "peel strength", 1, {0}},
    {"Ω", "resistance", 1, {"ohm"}},
    {"kΩ", "resistance", 1000, {"kohm"}},
    {"pF", "capacitance", 1, {0}},
};

static const UnitOfMeasure *find_unit(const char *spelling)
{
    for (size_t i = 0; i < G_N_ELEMENTS(units); i++)
        if (g_str_equal(spelling, units[i].symbol) || g_strv_contains(units[i].spellings, spelling))
            return &units[i];
    return NULL;
}

const char *unit_symbol(const char *spelling)
{
    const UnitOfMeasure *unit = find_unit(spelling);
    return unit ? unit->symbol : NULL;
}

bool units_comparable(const char *one, const char *other)
{
    const UnitOfMeasure *a = find_unit(one);
    const UnitOfMeasure *b = find_unit(other);
    return a && b && g_str_equal(a->measures, b->measures);
}

static int64_t common_factor(int64_t a, int64_t b)
{
    while (b != 0) {
        int64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

bool unit_convert(Number *number, const char *from, const char *to, GError **error)
{
    const UnitOfMeasure *source = find_unit(from);
    const UnitOfMeasure *target = find_unit(to);
    if (!source || !target)
        return input_error(error, "unknown unit \"%s\"", source ? to : from);
    if (!units_comparable(from, to))
        return input_error(error, "unit \"%s\" measures %s, and this is %s", from, source->measures,
                           target->measures);

    g_assert(source->size > 0 && target->size > 0);
    int64_t factor = common_factor(source->size, target->size);
    int64_t multiplier = source->size / factor;
    int64_t divisor = target->size / factor;
    g_assert(multiplier > 0 && divisor > 0);
    if (llabs(number->value) > DECIMAL_MAX / multiplier)
        return input_error(error, "%s %s is too large", decimal_text(number->value, 0).text, from);
    number->value = number->value * multiplier / divisor;
    if (source != target)
        number->places = 0;
    return true;
}

bool amount_parse(const char *text, const char *unit, Number *number, GError **error)
{
    const char *rest = text;
    if (!decimal_scan(&rest, number) || *rest == '.' || *rest == ',')
        return input_error(error, "\"%s\" is not a number", text);
    while (g_unichar_isspace(g_utf8_get_char(rest)))
        rest = g_utf8_next_char(rest);
    if (g_ascii_isdigit(*rest))
        return input_error(error, "\"%s\" is not a number", text);
    return *rest == '\0' || unit_convert(number, rest, unit, error);
}

AmountText amount_text(Decimal value, int places, const char *unit)
{
    AmountText out;
    g_snprintf(out.text, sizeof out.text, "%s%s%s", decimal_text(value, places).text,
               *unit ? " " : "", unit);
    return out;
}
