#include "criteria/decimal.h"

#include <glib.h>
#include <inttypes.h>
#include <math.h>

enum { INPUT_PLACES = 6, WHOLE_DIGITS = 9, MOST_DIGITS = 40, LARGEST_EXPONENT = 99 };

typedef struct {
    char digits[MOST_DIGITS];
    int count;
    int point; /* how many digits stand before the decimal mark */
} Digits;

static const char *scan_digits(const char *text, Digits *digits)
{
    while (g_ascii_isdigit(*text) && digits->count < MOST_DIGITS)
        digits->digits[digits->count++] = (char)(*text++ - '0');
    return text;
}

static const char *scan_exponent(const char *text, int *exponent)
{
    if (g_ascii_toupper(*text) != 'E')
        return text;
    const char *digit = text + 1 + (text[1] == '-' || text[1] == '+');
    if (!g_ascii_isdigit(*digit))
        return text;
    int size = 0;
    for (; g_ascii_isdigit(*digit); digit++)
        size = MIN(size * 10 + (*digit - '0'), LARGEST_EXPONENT);
    *exponent = text[1] == '-' ? -size : size;
    return digit;
}

static int digit_at(const Digits *digits, int index)
{
    return index >= 0 && index < digits->count ? digits->digits[index] : 0;
}

/* Rounding at the sixth place absorbs a spreadsheet's 0.30000000000000004. */
static bool to_decimal(const Digits *digits, Decimal *value)
{
    int64_t steps = 0;
    for (int i = 0; i < digits->point + INPUT_PLACES; i++) {
        if (digit_at(digits, i) != 0 && i < digits->point - WHOLE_DIGITS)
            return false;
        steps = steps * 10 + digit_at(digits, i);
    }
    steps += digit_at(digits, digits->point + INPUT_PLACES) >= 5;
    *value = steps * DECIMAL_INPUT_STEP;
    return true;
}

bool decimal_scan(const char **text, Number *number)
{
    static const char minus_sign[] = "−";
    const char *at = *text;
    bool negative = *at == '-' || g_str_has_prefix(at, minus_sign);
    if (negative || *at == '+')
        at = g_utf8_next_char(at);

    Digits digits = {0};
    at = scan_digits(at, &digits);
    digits.point = digits.count;
    if ((*at == '.' || *at == ',') && g_ascii_isdigit(at[1]))
        at = scan_digits(at + 1, &digits);
    int exponent = 0;
    at = scan_exponent(at, &exponent);
    digits.point += exponent;
    if (digits.count == 0 || g_ascii_isdigit(*at) || !to_decimal(&digits, &number->value))
        return false;

    number->value = negative ? -number->value : number->value;
    number->places = CLAMP(digits.count - digits.point, 0, INPUT_PLACES);
    *text = at;
    return true;
}

bool decimal_parse(const char *text, Decimal *value)
{
    Number number;
    if (!decimal_scan(&text, &number) || *text != '\0')
        return false;
    *value = number.value;
    return true;
}

bool count_parse(const char *text, uint32_t *count)
{
    guint64 value = 0;
    if (!g_ascii_string_to_unsigned(text, 10, 0, UINT32_MAX, &value, NULL))
        return false;
    *count = (uint32_t)value;
    return true;
}

Decimal decimal_round(double value, int places)
{
    static const double largest = 1e9;
    Decimal step = DECIMAL_ONE;
    for (int i = 0; i < places; i++)
        step /= 10;
    Decimal steps_per_one = DECIMAL_ONE / step;
    return llround(CLAMP(value, -largest, largest) * (double)steps_per_one) * step;
}

double decimal_to_double(Decimal value)
{
    return (double)value / (double)DECIMAL_ONE;
}

DecimalText decimal_text(Decimal value, int places)
{
    DecimalText out;
    uint64_t size = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
    int length = g_snprintf(out.text, sizeof out.text, "%s%" PRIu64 ".%09" PRIu64,
                            value < 0 ? "-" : "", size / DECIMAL_ONE, size % DECIMAL_ONE);
    int shortest = length - DECIMAL_PLACES + places;
    while (length > shortest && out.text[length - 1] == '0')
        length--;
    out.text[out.text[length - 1] == '.' ? length - 1 : length] = '\0';
    return out;
}
