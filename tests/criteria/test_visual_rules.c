#include "criteria/visual/findings_file.h"
#include "tests/support/findings.h"

static const Spec *dem(const char *variant)
{
    return module(source_path(text("tests/criteria/data/DEM320240M%s.yaml", variant)));
}

static const char *why(const char *name, const char *findings)
{
    const Spec *spec = module(name);
    return reasons_for(spec, findings_of(spec, findings));
}

TEST(every_shared_case_gets_its_verdict)
{
    GPtrArray *expected = read_rows(shared_path("cases/findings/expected.csv"));
    unsigned judged = 0;
    for (const char *const *name = shipped_modules; *name; name++) {
        const Spec *spec = module(*name);
        GPtrArray *units =
            KEEP(findings_read(spec, shared_path(text("cases/findings/%s.csv", *name)), NULL, NULL),
                 g_ptr_array_unref);
        require(units);
        for (unsigned i = 0, next = 0; i < expected->len; i++) {
            char **row = expected->pdata[i];
            if (!g_str_equal(row[0], *name))
                continue;
            const UnitFindings *unit = units->pdata[next++];
            assert_string_equal(text("%s %s %s", *name, unit->serial,
                                     verdict_name(verdict_for(spec, unit->findings))),
                                text("%s %s %s", row[0], row[1], row[2]));
            judged++;
        }
    }
    assert_int_equal(judged, expected->len);
}

TEST(a_verdict_explains_itself)
{
    assert_string_equal(why("LGM", "spot 0.31 0.30"),
                        "spot φ 0.305 mm: over 0.30, none allowed (12.2 note 3)");
    assert_string_equal(
        why("LGM", "spot 0.28 0.28; bubble 0.3 0.26"),
        "spot φ 0.28 mm, bubble φ 0.28 mm: over 0.25 up to 0.30, 2 found, 1 allowed (12.2 note 3)");
    assert_string_equal(why("LGM", "scratch 3.1 0.03"),
                        "line 3.1 × 0.03 mm: length over 3.0, no row accepts it (12.2 note 4)");
    assert_contains(why("LGM", "line 1.5 0.08"), "as a point of φ 0.79 mm: over 0.30");
    assert_contains(why("AMG128128", "pinhole 0.15 0.15"),
                    "over 0.141 (dot size/2), none allowed (14.2 note 7)");
    assert_contains(why("AFA", "spot 0.15 0.15 at 10 10; spot 0.15 0.15 at 16 18"),
                    "spacing: 10.0 mm apart, must be over 10 (11.2 note 14)");
    assert_contains(why("LGM", "2 * spot 0.15 0.15 at - -"), "not all with a position");
    assert_string_equal(why("LGM", "spot 0.8 0.8 zone B"),
                        "spot φ 0.80 mm: in zone B, recorded and not counted (12.2 note 14)");
    assert_string_equal(why("LGM", "lc leakage zone B"), "LC leakage: not allowed (12.2 note 1)");
}

TEST(a_missing_dimension_gives_review_only_where_it_matters)
{
    static const VisualCase cases[] = {{"chip_1 2 0.5 0.3", "review"},
                                       {"chip_1 2 0.5 0", "pass"},
                                       {"chip_1 2.1 0.5 0.3", "minor"},
                                       {"chip_1 9 9 1 zone B", "minor"},
                                       {"chip 1 1", "review"}};
    CHECK_VISUAL_CASES(module("LGM"), cases);
    assert_contains(why("LGM", "chip_1 2 0.5 0.3"),
                    "whether depth is up to glass thickness/2; rule unconfirmed");
}

TEST(a_third_of_a_dimension_is_exact)
{
    static const VisualCase cases[] = {{"chip_5 1 1 0.366666", "pass"},
                                       {"chip_5 1 1 0.366667", "minor"}};
    CHECK_VISUAL_CASES(module_with("LGM", "dimensions: {glass_thickness: 1.1}"), cases);
}

#define PAIR(x) "dark_dot at " #x " 50; dark_dot at " #x " 50.3;"
#define TRIPLE(x) PAIR(x) "dark_dot at " #x " 50.6;"

TEST(another_makers_rules)
{
    static const VisualCase small[] = {
        {"bright_dot", "pass"},
        {"2 * bright_dot", "minor"},
        {"5 * bright_dot zone C", "pass"},
        {"2 * dark_dot", "pass"},
        {"3 * dark_dot", "minor"},
        {PAIR(50) "dark_dot", "pass"},
        {"dark_dot at 50 50; dark_dot at 50 50.301; dark_dot", "minor"},
        {PAIR(50) "2 * dark_dot", "minor"},
        {TRIPLE(50) "spot 0.1 0.1", "minor"},
        {"2 * dark_dot at - -", "pass"},
        {"3 * dark_dot at - -", "review"},
        {"4 * spot 0.2 0.2 zone B", "pass"},
        {"5 * spot 0.2 0.2", "minor"},
        {"spot 0.21 0.2", "minor"},
        {"spot 0.2 0.2 at 0 0; spot 0.2 0.2 at 3 4", "pass"},
        {"spot 0.2 0.2 at 0 0; spot 0.2 0.2 at 3 3.99", "minor"},
        {"spot 0.2 0.2 at 0 0; line 5 0.1 at 0 1", "pass"},
        {"5 * line 5 0.1", "minor"},
        {"3 * bubble 1 1; bubble 1.5 1.5", "pass"},
        {"2 * bubble 1.1 1.1", "minor"},
        {"scar 5 0.2 power off", "pass"},
        {"scar 5 0.2 power on", "minor"},
        {"4 * scar 5 0.1 power on", "pass"},
        {"4 * scar 5 0.1 power off", "minor"},
        {"bright_patch", "minor"},
    };
    static const VisualCase large[] = {
        {TRIPLE(50) PAIR(60) PAIR(70) "spot 0.5 0.5", "pass"},
        {TRIPLE(50) TRIPLE(60) "spot 0.5 0.5", "minor"},
        {PAIR(50) PAIR(60) PAIR(70) "dark_dot", "pass"},
        {PAIR(50) PAIR(60) PAIR(70) "2 * dark_dot", "minor"},
        {"6 * dark_dot", "minor"},
        {"6 * dark_dot; dark_dot at - -", "review"},
    };
    CHECK_VISUAL_CASES(dem(""), small);
    CHECK_VISUAL_CASES(dem("-12in"), large);
}

/* The three spots lie on a circle of exactly 5 mm, and no two span it. */
TEST(a_cluster_counts_what_is_otherwise_disregarded)
{
    static const VisualCase cases[] = {
        {"spot 0.1 0.1 at 10 12.5; spot 0.1 0.1 at 8 8.5; spot 0.1 0.1 at 12 8.5", "minor"},
        {"spot 0.1 0.1 at 10 12.501; spot 0.1 0.1 at 8 8.5; spot 0.1 0.1 at 12 8.5", "pass"},
        {"3 * spot 0.1 0.1 at 5 5", "minor"},
        {"9 * spot 0.1 0.1", "pass"},
        {"3 * spot 0.1 0.1 at - -", "review"},
    };
    CHECK_VISUAL_CASES(module_with("LGM", "rules: {dense: {with_disregarded: yes, circle: 5, "
                                          "require: cluster < 3, class: minor}}"),
                       cases);
}

TEST(summed_length_a_total_per_kind_and_rows_per_zone)
{
    static const VisualCase cases[] = {
        {"2 * chip_4 4 0.1 0.1 zone B", "pass"},
        {"chip_4 4 0.1 0.1 zone B; chip_4 4.001 0.1 0.1", "minor"},
        {"bubble 0.15 0.15; spot 0.22 0.22", "pass"},
        {"bubble 0.15 0.15; bubble 0.22 0.22", "major"},
        {"pinhole 0.5 0.5 zone D", "pass"},
        {"pinhole 0.5 0.5 zone A", "minor"},
    };
    CHECK_VISUAL_CASES(
        module_with("LGM",
                    "dimensions: {glass_thickness: 1, glass_length: 64}\n"
                    "zones: {C: {}, D: {}}\n"
                    "tables: {pinholes: {rows: [{when: size <= 0.5, zones: [C, D], allow: 1},\n"
                    "                           {when: size <= 0.1, zones: A, allow: 1}]}}\n"
                    "rules:\n"
                    "  chips: {of: chip_4, zones: any, require: summed_length <= glass_length/8, "
                    "class: minor}\n"
                    "  bubbles: {of: bubble, require: count <= 1, class: major}\n"),
        cases);
}

static Decimal random_size(GRand *random)
{
    static const int hundredths[] = {1, 2, 3, 5, 8, 10, 12, 15, 20, 25, 30, 40, 100, 200, 300, 500};
    return hundredths[g_rand_int_range(random, 0, g_rand_boolean(random) ? 9 : 16)] *
           (DECIMAL_ONE / 100);
}

/* Mostly of the kinds that have sizes, which come first, and close enough to touch. */
static Finding random_finding(const Spec *spec, GRand *random)
{
    int kinds = g_rand_int_range(random, 0, 12) == 0 ? (int)spec->visual.defect_count : 6;
    int reach = g_rand_boolean(random) ? 4 : 140;
    Finding finding = {.defect = &spec->visual.defects[g_rand_int_range(random, 0, kinds)],
                       .x = DECIMAL_NONE,
                       .y = DECIMAL_NONE};
    finding.zone = (unsigned)g_rand_int_range(random, 0, (int)spec->visual.zone_count);
    finding.power = (Power)g_rand_int_range(random, POWER_OFF, POWER_ON + 1);
    finding.length = random_size(random);
    finding.width = random_size(random);
    finding.depth = random_size(random);
    if (g_rand_int_range(random, 0, 5) > 0) {
        finding.x = g_rand_int_range(random, 0, reach) * (DECIMAL_ONE / 10);
        finding.y = g_rand_int_range(random, 0, reach) * (DECIMAL_ONE / 10);
    }
    return finding;
}

static void check_properties(const Spec *spec)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(g_str_hash(spec->part));
    unsigned verdicts = 0;
    for (int unit = 0; unit < 400; unit++) {
        g_autoptr(GArray) findings = g_array_new(FALSE, FALSE, sizeof(Finding));
        g_autoptr(GArray) shuffled = g_array_new(FALSE, FALSE, sizeof(Finding));
        for (Verdict before = VERDICT_PASS; findings->len < 10;) {
            Finding finding = random_finding(spec, random);
            g_array_append_val(findings, finding);
            g_array_insert_val(shuffled, (guint)g_rand_int_range(random, 0, (int)findings->len),
                               finding);
            Verdict verdict = verdict_for(spec, findings);
            assert_true(verdict >= before);
            assert_string_equal(reasons_for(spec, shuffled), reasons_for(spec, findings));
            before = verdict;
            verdicts |= 1U << verdict;
        }
    }
    unsigned wanted = 1U << VERDICT_PASS | 1U << VERDICT_REVIEW | 1U << VERDICT_MINOR;
    assert_int_equal(verdicts & wanted, wanted);
}

TEST(order_never_matters_and_more_is_never_better)
{
    for (const char *const *name = shipped_modules; *name; name++)
        check_properties(module(*name));
    check_properties(dem(""));
}

RUN_CASES(CASE(every_shared_case_gets_its_verdict), CASE(a_verdict_explains_itself),
          CASE(a_missing_dimension_gives_review_only_where_it_matters),
          CASE(a_third_of_a_dimension_is_exact), CASE(another_makers_rules),
          CASE(a_cluster_counts_what_is_otherwise_disregarded),
          CASE(summed_length_a_total_per_kind_and_rows_per_zone),
          CASE(order_never_matters_and_more_is_never_better))
