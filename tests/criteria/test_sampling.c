#include "criteria/sampling/pick.h"
#include "criteria/sampling/plan.h"
#include "tests/support/test.h"

#include <string.h>

enum { HUGE_LOT = 1000000 };

static Aql aql(const char *name)
{
    Aql parsed = {0};
    require(aql_parse(name, &parsed, NULL));
    return parsed;
}

static SamplingScheme scheme_of(Standard standard, const char *severity, PlanType type)
{
    SamplingScheme scheme = {.standard = standard, .level = LEVEL_II, .type = type};
    require(severity_parse(severity, &scheme.severity, NULL));
    return scheme;
}

static const char *stage_text(const Stage *stage)
{
    return text("%u %s/%u", stage->n, stage->ac == CANNOT_ACCEPT ? "#" : text("%d", stage->ac),
                stage->re);
}

static const char *looked_up(SamplingScheme scheme, uint32_t lot_size, const char *aql_text)
{
    SamplingPlan plan = sampling_plan(&scheme, lot_size, aql(aql_text));
    return text("%s%s", stage_text(&plan.stages[0]), plan.inspect_all ? " all" : "");
}

static uint32_t lot_edge(const char *cell)
{
    return *cell ? (uint32_t)g_ascii_strtoull(cell, NULL, 10) : UINT32_MAX;
}

TEST(every_code_letter_at_both_ends_of_its_range)
{
    GPtrArray *rows = read_rows(shared_path("sampling/code_letters.csv"));
    assert_int_equal(rows->len, 15 * 7);
    for (unsigned i = 0; i < rows->len; i++) {
        char **row = rows->pdata[i];
        SamplingScheme scheme = {0};
        require(level_parse(row[2], &scheme.level, NULL));
        assert_int_equal(sampling_plan(&scheme, lot_edge(row[0]), aql("1.0")).code_letter, *row[3]);
        assert_int_equal(sampling_plan(&scheme, lot_edge(row[1]), aql("1.0")).code_letter, *row[3]);
    }
}

static void check_single_table(Standard standard, const char *file)
{
    GPtrArray *rows = read_rows(shared_path(file));
    assert_int_equal(rows->len, 3 * 16 * 26);
    for (unsigned i = 0; i < rows->len; i++) {
        char **row = rows->pdata[i];
        SamplingScheme scheme = scheme_of(standard, row[0], PLAN_SINGLE);
        SamplingPlan plan = sampling_plan_at(&scheme, HUGE_LOT, aql(row[2]), *row[1]);
        assert_string_equal(
            text("%s %s %s: %s %c", row[0], row[1], row[2], stage_text(&plan.stages[0]),
                 plan.plan_letter),
            text("%s %s %s: %s %s/%s %s", row[0], row[1], row[2], row[3], row[4], row[5], row[7]));
        assert_int_equal(plan.remark && strstr(plan.remark, "disputed"),
                         row[8] && g_str_equal(row[8], "disputed"));
    }
}

TEST(every_single_plan_of_105e)
{
    check_single_table(STANDARD_MIL_STD_105E, "sampling/single.csv");
}

TEST(every_single_plan_of_iso)
{
    check_single_table(STANDARD_ISO_2859_1, "sampling/single_iso2859.csv");
}

static void check_referral(char **row, const SamplingPlan *plan)
{
    PlanType type = PLAN_SINGLE;
    require(plan_type_parse(row[8], &type, NULL));
    SamplingScheme scheme = scheme_of(STANDARD_MIL_STD_105E, row[0], type);
    SamplingPlan referred = sampling_plan_at(&scheme, HUGE_LOT, aql(row[2]), *row[1]);
    assert_int_equal(plan->stage_count, referred.stage_count);
    assert_true(plan_type(plan) <= type);
    assert_memory_equal(plan->stages, referred.stages, plan->stage_count * sizeof(Stage));
    assert_contains(plan->remark, g_str_equal(row[9], "doubtful") ? "doubtful" : "refers to");
}

static void check_staged_table(PlanType type, const char *file, unsigned stages)
{
    GPtrArray *rows = read_rows(shared_path(file));
    unsigned cells = 0;
    for (unsigned i = 0; i < rows->len; i++) {
        char **row = rows->pdata[i];
        SamplingScheme scheme = scheme_of(STANDARD_MIL_STD_105E, row[0], type);
        SamplingPlan plan = sampling_plan_at(&scheme, HUGE_LOT, aql(row[2]), *row[1]);
        int stage = *row[3] - '0';
        cells += stage <= 1;
        if (stage == 0) {
            check_referral(row, &plan);
            continue;
        }
        assert_int_equal(plan.stage_count, stages);
        assert_null(plan.remark);
        assert_string_equal(
            text("%s %s %s: %s", row[0], row[1], row[2], stage_text(&plan.stages[stage - 1])),
            text("%s %s %s: %s %s/%s", row[0], row[1], row[2], row[4], row[5], row[6]));
    }
    assert_int_equal(cells, 3 * 16 * 26);
}

TEST(every_double_plan)
{
    check_staged_table(PLAN_DOUBLE, "sampling/double.csv", 2);
}

TEST(every_multiple_plan)
{
    check_staged_table(PLAN_MULTIPLE, "sampling/multiple.csv", 7);
}

TEST(every_c0_plan_at_both_ends_of_its_range)
{
    GPtrArray *rows = read_rows(shared_path("sampling/c0.csv"));
    SamplingScheme scheme = scheme_of(STANDARD_C0, "normal", PLAN_SINGLE);
    assert_int_equal(rows->len, 15 * 16);
    for (unsigned i = 0; i < 2 * rows->len; i++) {
        char **row = rows->pdata[i / 2];
        uint32_t lot_size = lot_edge(row[i % 2]);
        uint32_t n = g_str_equal(row[3], "all") ? lot_size : lot_edge(row[3]);
        assert_string_equal(looked_up(scheme, lot_size, row[2]),
                            text("%u 0/1%s", n, n >= lot_size ? " all" : ""));
    }
}

TEST(the_known_answers)
{
    SamplingScheme normal = scheme_of(STANDARD_MIL_STD_105E, "normal", PLAN_SINGLE);
    SamplingScheme reduced = scheme_of(STANDARD_MIL_STD_105E, "reduced", PLAN_SINGLE);
    assert_string_equal(looked_up(normal, 1200, "0.65"), "80 1/2");
    assert_string_equal(looked_up(normal, 20000, "0.010"), "1250 0/1");
    assert_string_equal(looked_up(normal, 40, "0.25"), "50 0/1 all");
    assert_string_equal(looked_up(normal, 50, "0.25"), "50 0/1 all");
    assert_string_equal(looked_up(normal, 51, "0.25"), "50 0/1");
    assert_string_equal(looked_up(normal, 60, "2.5"), "20 1/2");
    assert_string_equal(looked_up(normal, 40, "65"), "8 10/11");
    assert_string_equal(
        looked_up(scheme_of(STANDARD_MIL_STD_105E, "tightened", PLAN_SINGLE), 2000, "1.0"),
        "125 2/3");
    assert_string_equal(looked_up(reduced, 400, "2.5"), "20 1/4");
    reduced.level = LEVEL_III;
    assert_string_equal(looked_up(reduced, 125, "1.0"), "20 0/2");
    reduced.standard = STANDARD_ISO_2859_1;
    assert_string_equal(looked_up(reduced, 125, "1.0"), "32 1/2");
}

/* Letter C at AQL 6.5 leads to D, whose multiple plan is seven stages of two. */
TEST(a_staged_plan_falls_back_when_the_lot_is_too_small)
{
    SamplingScheme scheme = {STANDARD_MIL_STD_105E, LEVEL_III, SEVERITY_NORMAL, PLAN_MULTIPLE};
    assert_int_equal(sampling_plan(&scheme, 14, aql("6.5")).stage_count, 7);
    SamplingPlan plan = sampling_plan(&scheme, 13, aql("6.5"));
    assert_string_equal(stage_text(&plan.stages[0]), "8 1/2");
    assert_int_equal(plan.stage_count, 1);
    assert_contains(plan.remark, "too small");
}

TEST(a_combination_without_a_source_is_refused_by_name)
{
    GError *error = NULL;
    sampling_scheme_check(
        &(SamplingScheme){STANDARD_ISO_2859_1, LEVEL_II, SEVERITY_NORMAL, PLAN_DOUBLE}, aql("1.0"),
        &error);
    assert_error(&error, "ISO 2859-1 double");
    sampling_scheme_check(&(SamplingScheme){STANDARD_C0, LEVEL_II, SEVERITY_TIGHTENED, PLAN_SINGLE},
                          aql("1.0"), &error);
    assert_error(&error, "c=0 has no tightened");
    sampling_scheme_check(&(SamplingScheme){STANDARD_C0, LEVEL_I, SEVERITY_NORMAL, PLAN_SINGLE},
                          aql("1.0"), &error);
    assert_error(&error, "level I");
    sampling_scheme_check(&(SamplingScheme){STANDARD_C0, LEVEL_II, SEVERITY_NORMAL, PLAN_SINGLE},
                          aql("15"), &error);
    assert_error(&error, "AQL 15");
}

TEST(an_aql_is_known_by_its_value)
{
    GError *error = NULL;
    assert_string_equal(aql_name(aql("1")), "1.0");
    assert_string_equal(aql_name(aql("0,4")), "0.40");
    assert_false(aql_parse("0.7", &(Aql){0}, &error));
    assert_error(&error, "AQL \"0.7\" is not in the table; use 0.010, 0.015");
}

/* From Python: int(sha256(f"seed:{i}").hexdigest()[:16], 16) % 1200 */
TEST(a_pick_list_follows_from_its_seed)
{
    GArray *picks = KEEP(pick_units("seed", 1200, 4), g_array_unref);
    assert_memory_equal(picks->data, ((uint32_t[]){358, 373, 1015, 287}), 4 * sizeof(uint32_t));

    GArray *all = KEEP(pick_units("seed", 50, 80), g_array_unref);
    uint64_t seen = 0;
    for (unsigned i = 0; i < all->len; i++)
        seen |= UINT64_C(1) << g_array_index(all, uint32_t, i);
    assert_int_equal(all->len, 50);
    assert_int_equal(seen, (UINT64_C(1) << 50) - 1);
}

RUN_CASES(CASE(every_code_letter_at_both_ends_of_its_range), CASE(every_single_plan_of_105e),
          CASE(every_single_plan_of_iso), CASE(every_double_plan), CASE(every_multiple_plan),
          CASE(every_c0_plan_at_both_ends_of_its_range), CASE(the_known_answers),
          CASE(a_staged_plan_falls_back_when_the_lot_is_too_small),
          CASE(a_combination_without_a_source_is_refused_by_name),
          CASE(an_aql_is_known_by_its_value), CASE(a_pick_list_follows_from_its_seed))
