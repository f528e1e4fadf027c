#include "criteria/spec/catalog.h"
#include "tests/support/test.h"

static Catalog catalog(void)
{
    const char *folders[] = {"site", source_path("criteria/modules"), NULL};
    return (Catalog){keep(g_memdup2(folders, sizeof folders), g_free), NULL};
}

/* A line for each problem, or why the file cannot be read. */
static const char *checked(const char *name)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) problems = problems_new();
    Catalog modules = catalog();
    g_autoptr(Spec) spec = catalog_check(&modules, name, problems, &error);
    GString *lines = g_string_new(spec ? NULL : error->message);
    for (unsigned i = 0; i < problems->len; i++) {
        const Problem *problem = problems->pdata[i];
        g_string_append_printf(lines, "%s:%u: %s: %s\n", problem->file, problem->line,
                               problem_level_name(problem->level), problem->text);
    }
    return keep(g_string_free(lines, FALSE), g_free);
}

static const char *checked_overlay(const char *overlay)
{
    return checked(write_file("m.yaml", text("extends: LGM\n%s\n", overlay)));
}

TEST(the_real_slips_of_the_datasheets_are_found)
{
    for (const char *const *name = shipped_modules; *name; name++)
        assert_lacks(checked(*name), ": error: ");
    assert_contains(
        checked("AFA"),
        "warning: logic_current: max 75 mA is beyond the absolute maximum rating of 60 mA");
    assert_contains(checked("AFA"), "FD turns the display on");
    assert_contains(
        checked("AMG12832"),
        "warning: hot_operation: 80 °C is beyond the operating temperature rating of 70 °C");
    assert_contains(checked("AMG12832"),
                    "warning: lines: gap in the datasheet: width over 0.05 up to 0.1");
    assert_contains(checked("AMG12832"), "warning: dot_size 0.34 mm exceeds dot_pitch 0.33 mm");
    assert_contains(checked("AMG12832"), "prints the forward voltage in mA");
    assert_contains(checked("AFE"), "warning: dot_total: a breach is held for review");
    assert_contains(checked("AFE"), "agree on 1366 × 768");
    assert_contains(checked("AFE"), "and so never applies");
    assert_contains(checked("LGM"), "warning: chip_1 is unconfirmed");
    assert_contains(checked("LGM"), "warning: glass_thickness is unknown");
}

#define POINTS(rows) "tables: {points: {rows: [" rows "]}}"

TEST(each_slip_is_an_error_with_its_line)
{
    static const char *const cases[][2] = {
        {"measurd: {}", "unknown key \"measurd\"; did you mean \"measured\"?"},
        {"measured: {rise_tme: {max: 1}}", "unknown key \"rise_tme\"; did you mean \"rise_time\"?"},
        {"measured: {risetime: {max: 1}}", "unknown key \"risetime\"; did you mean \"rise_time\"?"},
        {"measured: {rise_time: {maxx: 1}}", "unknown key \"maxx\"; did you mean \"max\"?"},
        {"measured: {rise_time: {unit: parsec}}", "unit: unknown unit \"parsec\""},
        {"measured: {backlight_voltage: {max: 4.3, unit: mA}}",
         "unit: unit \"mA\" measures current, and this is voltage"},
        {"measured: {rise_time: {max: 1201}}",
         "rise_time: the fixture cannot judge more than 1200 ms"},
        {"measured: {luminance: {min: 40}}", "luminance lacks \"unit\""},
        {"measured: {rise_time: {max: 250,5}}", "stray \"5\""},
        {"reliability: {recovery: \"1,000 h\"}",
         "recovery: the comma in 1,000 could mark decimals or thousands; write 1.000 or 1000"},
        {"measured: {rise_time: {max: }}", "max has no value"},
        {"measured: {rise_time: {min: 300}}", "rise_time: min 300 is above max 250"},
        {"measured: {rise_time: {class: critical}}",
         "class: unknown class \"critical\"; use major or minor"},
        {"measured: {logic_current: {max: 150}}", NULL},
        {"by_hand: {supply_voltage: {max: 7.1}}",
         "supply_voltage: max 7.1 V is beyond the absolute maximum rating of 7.0 V"},
        {"by_hand: {contrast_ratio: {min: 2}}", "\"contrast_ratio\" is a name of the fixture's"},
        {"fixture: {logic: {voltage: 12 V}}",
         "the fixture would apply 12 V, beyond the supply_voltage rating of 7.0 V"},
        {"reliability: {tests: {cold_operation: {temperature: -21}}}",
         "cold_operation: -21 °C is beyond the operating temperature rating of -20 °C"},
        {"classes: {major: {aql: 0.7}}", "aql: AQL \"0.7\" is not in the table"},
        {"classes: {major: ~}", "classes lacks \"major\""},
        {"classes: {extra: {grade: minor, n: 3, ac: 3}}", "extra: ac must be below n"},
        {"sampling: {standard: iso-2859-1, type: double}",
         "sampling: no table of ISO 2859-1 double plans"},
        {"format: 2", "format 2 needs a newer lcdqa"},
        {POINTS("{when: size <= 0.1, allow: 3}, {when: 0.2 < size <= 0.3, allow: 1}"),
         "points: gap: no row takes a size from 0.10 to 0.20"},
        {POINTS("{when: size < 0.1, allow: 3}, {when: size > 0.1, allow: 1}"),
         "points: gap: no row takes a size from 0.10 to 0.10"},
        {POINTS("{when: size <= 0.2, allow: 3}, {when: 0.2 <= size <= 0.3, allow: 1}"),
         "points: this row overlaps the one on line 2"},
        {POINTS("{when: size <= 0.3, allow: 1}, {when: size <= 0.2, allow: 3}"),
         "points: this row overlaps the one on line 2, and so never"},
        {POINTS("{when: 0.3 < size <= 0.2, allow: 1}"), "points: no size fits this row"},
        {POINTS("{when: size <= dot_sise/2, allow: 1}"),
         "when: unknown measure or dimension \"dot_sise\"; did you mean \"dot_size\"?"},
        {POINTS("{when: size 0.2, allow: 1}"), "when: expected <, <=, > or >="},
        {POINTS("{when: count < 2, allow: 1}"), "\"count\" belongs in a rule"},
        {POINTS("{allow: several}"), "allow: \"several\" is not a count"},
        {POINTS("{as: points}"), "as: table \"points\" itself hands findings on"},
        {"defects: {smudge: {table: points, aliases: [dust]}}",
         "the name \"dust\" is taken by \"spot\""},
        {"rules: {dense: {require: cluster < 7, class: minor}}", "dense lacks \"circle\""},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_contains(checked_overlay(cases[i][0]),
                        cases[i][1] ? text("m.yaml:2: error: %s", cases[i][1])
                                    : "error: the trip at 150 mA is not above");
}

TEST(the_slowest_response_that_can_be_judged_is_taken)
{
    assert_lacks(checked_overlay("measured: {rise_time: {max: 1200}}"), ": error: ");
}

TEST(all_slips_are_listed_at_once)
{
    const char *said = checked_overlay("colour: blue\nbus: {access: fast}");
    assert_contains(said, "m.yaml:2: error: unknown key");
    assert_contains(said, "m.yaml:3: error: access: \"fast\" is not a number");
}

TEST(a_site_overlays_a_module_under_its_own_name)
{
    write_file("site/LGM240128A1-NSW-BBW.yaml",
               "Extends: lgm240128a1-nsw-bbw\r\nMeasured:\r\n  Logic Current:\r\n    Max: 0,04 "
               "A\r\n  rise_time: {max: ~}\r\n");
    Catalog modules = catalog();
    const Spec *spec = KEEP(catalog_load(&modules, "lgm", NULL), spec_free);
    require(spec);
    assert_int_equal(spec_limit(spec, QUANTITY_LOGIC_CURRENT)->max, 40 * DECIMAL_ONE);
    assert_int_equal(spec_limit(spec, QUANTITY_LOGIC_CURRENT)->typ, 25 * DECIMAL_ONE);
    assert_int_equal(spec_limit(spec, QUANTITY_RISE_TIME)->max, DECIMAL_NONE);
    assert_int_equal(spec_limit(spec, QUANTITY_FALL_TIME)->max, 350 * DECIMAL_ONE);
    assert_int_equal(((GPtrArray *)KEEP(catalog_names(&modules), g_ptr_array_unref))->len, 5);
}

TEST(a_module_is_named_by_a_unique_prefix)
{
    assert_string_equal(module("amg1283")->part, "AMG12832AR-B-Y6WFDY");
    assert_string_equal(checked("AMG128"),
                        "module \"AMG128\" could be AMG128128PR-G-W12WFDW or AMG12832AR-B-Y6WFDY");
    assert_contains(checked("XYZ"), "unknown module \"XYZ\"; use AFA480272CB-4.3-A03, ");
    assert_contains(checked(""), "unknown module");
    assert_contains(checked("absent.yaml"), "absent.yaml: No such file");
}

TEST(a_snapshot_reads_back_the_same)
{
    for (const char *const *name = shipped_modules; *name; name++) {
        const char *first = keep(
            spec_snapshot(module_with(*name, "maker: 'null'\ndescription: \"#1: 厦门 \\\"x\\\"\"")),
            g_free);
        const Spec *again = KEEP(spec_from_snapshot(first, NULL), spec_free);
        require(again);
        assert_string_equal(again->maker, "null");
        assert_string_equal(again->description, "#1: 厦门 \"x\"");
        assert_string_equal(keep(spec_snapshot(again), g_free), first);
        assert_lacks(first, "extends");
    }
}

TEST(runaway_files_are_refused)
{
    g_autoptr(GString) laughs = g_string_new("a0: &a0 [x, x, x, x, x, x, x, x]\n");
    for (int i = 1; i < 12; i++)
        g_string_append_printf(laughs, "a%d: &a%d [*a%d, *a%d, *a%d, *a%d, *a%d]\n", i, i, i - 1,
                               i - 1, i - 1, i - 1, i - 1);
    assert_contains(checked(write_file("m.yaml", laughs->str)),
                    "too large with its aliases expanded");
    assert_contains(
        checked(write_file("m.yaml", text("a: %s", (char *)keep(g_strnfill(100000, '['), g_free)))),
        "nested deeper than 16");
    assert_contains(checked(write_file("m.yaml", keep(g_strnfill(2000000, '#'), g_free))),
                    "larger than the limit of 1 MiB");
    assert_contains(checked(write_file("m.yaml", "a: &a [*a]")), "no finished anchor");

    write_file("b.yaml", "extends: a.yaml");
    assert_contains(checked(write_file("a.yaml", "extends: b.yaml")), "makes a loop");
    assert_contains(checked(write_file("site/own.yaml", "extends: own")), "makes a loop");
    for (int i = 0; i < 20; i++)
        write_file(text("%d.yaml", i), text("extends: %d.yaml", i + 1));
    assert_contains(checked("0.yaml"), "more than 16 files extend each other");
}

TEST(broken_yaml_is_named_with_its_line)
{
    assert_contains(checked(write_file("m.yaml", "part: X\nclasses:\n\tmajor: 1\n")),
                    "m.yaml:3: YAML takes no tab here");
    assert_contains(checked(write_file("m.yaml", "part: X\nPart: Y\n")),
                    "m.yaml:2: \"part\" is already set on line 1");
    assert_contains(checked(write_file("m.yaml", "# nothing\n")), "the file is empty");
    assert_contains(checked(write_file("m.yaml", "just words")), "key: value");
    assert_contains(checked(write_file("m.yaml", "part: X")), "the file lacks \"classes\"");
}

TEST(pasted_white_space_is_read_or_named)
{
    const Spec *spec = module_with("LGM", "reply:\n\u00a0\u00a0days:\u00a021\n");
    assert_int_equal(spec->reply_days, 21);
    assert_contains(checked_overlay("reply:\n\tdays: 21"), "m.yaml:3: YAML takes no tab here");
}

TEST(a_decimal_comma_is_taken_where_it_is_plain)
{
    const Spec *spec = module_with("LGM", "dimensions:\n  one: 0,125\n  two: 1,25\n");
    assert_int_equal(spec_dimension(spec, "one"), DECIMAL_ONE / 8);
    assert_int_equal(spec_dimension(spec, "two"), DECIMAL_ONE * 5 / 4);
}

RUN_CASES(CASE(pasted_white_space_is_read_or_named),
          CASE(a_decimal_comma_is_taken_where_it_is_plain),
          CASE(the_real_slips_of_the_datasheets_are_found),
          CASE(each_slip_is_an_error_with_its_line),
          CASE(the_slowest_response_that_can_be_judged_is_taken),
          CASE(all_slips_are_listed_at_once), CASE(a_site_overlays_a_module_under_its_own_name),
          CASE(a_module_is_named_by_a_unique_prefix), CASE(a_snapshot_reads_back_the_same),
          CASE(runaway_files_are_refused), CASE(broken_yaml_is_named_with_its_line))
