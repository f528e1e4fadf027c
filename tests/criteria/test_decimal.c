#include "criteria/units.h"
#include "tests/support/test.h"

static const char *reprinted(const char *written)
{
    Decimal value = 0;
    return decimal_parse(written, &value) ? text("%s", decimal_text(value, 0).text) : "refused";
}

static const char *converted(const char *written, const char *unit)
{
    g_autoptr(GError) error = NULL;
    Number number;
    return text("%s", amount_parse(written, unit, &number, &error)
                          ? decimal_text(number.value, 0).text
                          : error->message);
}

TEST(numbers_are_read_as_people_write_them)
{
    static const char *const cases[][2] = {
        {"0.15", "0.15"},
        {"0,15", "0.15"},
        {".5", "0.5"},
        {"-20", "-20"},
        {"−20", "-20"},
        {"+3", "3"},
        {"1.5E-02", "0.015"},
        {"007", "7"},
        {"2e3", "2000"},
        {"0.30000000000000004", "0.3"},
        {"0.29999999999999999", "0.3"},
        {"0.300001", "0.300001"},
        {"999999999.999999", "999999999.999999"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_string_equal(reprinted(cases[i][0]), cases[i][1]);
}

TEST(what_is_no_number_is_refused)
{
    static const char *const cases[] = {"",           "-",     ".",   "abc", "1.2.3",
                                        "1,234.5",    "1 000", "nan", "inf", "0x10",
                                        "1000000000", "1e99",  "1e"};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_string_equal(reprinted(cases[i]), "refused");
}

TEST(a_mean_is_exact_and_printed_whole)
{
    Decimal length = 0;
    Decimal width = 0;
    require(decimal_parse("0.28", &length) && decimal_parse("0.32", &width));
    assert_string_equal(decimal_text((length + width) / 2, 2).text, "0.30");
    require(decimal_parse("0.300001", &length) && decimal_parse("0.3", &width));
    assert_string_equal(decimal_text((length + width) / 2, 2).text, "0.3000005");
}

TEST(a_measured_value_is_rounded_once)
{
    assert_string_equal(decimal_text(decimal_round(250.04, 1), 1).text, "250.0");
    assert_string_equal(decimal_text(decimal_round(250.06, 1), 1).text, "250.1");
    assert_string_equal(decimal_text(decimal_round(-0.004, 2), 2).text, "0.00");
}

TEST(units_convert_exactly_or_not_at_all)
{
    assert_string_equal(converted("150 µm", "mm"), "0.15");
    assert_string_equal(converted("0,15mm", "mm"), "0.15");
    assert_string_equal(converted("0.25 s", "ms"), "250");
    assert_string_equal(converted("90 min", "h"), "1.5");
    assert_string_equal(converted("4.1 mA", "V"),
                        "unit \"mA\" measures current, and this is voltage");
    assert_string_equal(converted("3 furlongs", "mm"), "unknown unit \"furlongs\"");
    assert_string_equal(converted("1 5", "mm"), "\"1 5\" is not a number");
    assert_contains(converted("999 h", "ns"), "too large");
}

RUN_CASES(CASE(numbers_are_read_as_people_write_them), CASE(what_is_no_number_is_refused),
          CASE(a_mean_is_exact_and_printed_whole), CASE(a_measured_value_is_rounded_once),
          CASE(units_convert_exactly_or_not_at_all))
