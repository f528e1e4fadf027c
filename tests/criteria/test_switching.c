#include "criteria/sampling/limit_numbers.h"
#include "tests/support/test.h"

#include <string.h>

/* A history has a letter for each event. Its lots are letter J at AQL 1.5, where Ac is 3 and, one
 * step tighter, 2.
 *   a  accepted with none found     m  accepted, but not one step tighter    r  rejected
 *   g  between Ac and Re            z  accepted on a plan with Ac 0
 *   +  reduced approved             -  normal restored                       c  corrective action
 */
static SwitchingEvent event_of(char letter, size_t number, Standard standard, Severity severity)
{
    const char *action = strchr("+-c", letter);
    SwitchingEvent event = {
        .kind = action ? (SwitchingEventKind)(strcspn("+-c", (char[]){letter, 0}) + 1) : EVENT_LOT,
        .standard = standard,
        .severity = severity,
        .plan_letter = 'J',
        .accepted = letter != 'r',
        .inspected = 80,
        .ac = letter == 'z' ? 0 : 3};
    event.found = letter == 'm' ? 3 : 4 * (letter == 'r' || letter == 'g');
    g_snprintf(event.name, sizeof event.name, action ? "engineer" : "%zu", number);
    aql_parse("1.5", &event.aql, NULL);
    return event;
}

static SwitchingState after(Standard standard, const char *history)
{
    SwitchingState state = switching_start();
    for (size_t i = 0; history[i]; i++) {
        SwitchingEvent event = event_of(history[i], i + 1, standard, state.severity);
        switching_step(&state, &event);
    }
    return state;
}

static const char *severity_after(Standard standard, const char *history)
{
    SwitchingState state = after(standard, history);
    return state.discontinued ? "discontinued" : severity_name(state.severity);
}

static void check_histories(Standard standard, const char *const cases[][2], size_t count)
{
    for (size_t i = 0; i < count; i++)
        assert_string_equal(text("%s: %s", cases[i][0], severity_after(standard, cases[i][0])),
                            text("%s: %s", cases[i][0], cases[i][1]));
}

TEST(tightening_and_discontinuing_in_both_standards)
{
    static const char *const cases[][2] = {
        {"", "normal"},
        {"r", "normal"},
        {"rr", "tightened"},
        {"raaar", "tightened"},
        {"raaaar", "normal"},
        {"raaaarar", "tightened"},
        {"rraaaa", "tightened"},
        {"rraaaaa", "normal"},
        {"rraaaaraaaa", "tightened"},
        {"rraaaaar", "normal"},
        {"rrrrrr", "tightened"},
        {"rrrrrrr", "discontinued"},
        {"rrraaaaraaaararar", "discontinued"},
        {"rrrrrraaaaarrr", "tightened"},
        {"rrrrrrraaaaa", "discontinued"},
        {"rrrrrrrc", "tightened"},
        {"rrrrrrrcrrrr", "tightened"},
        {"rrrrrrrcaaaaa", "normal"},
        {"rrc", "tightened"},
        {"rr+", "tightened"},
    };
    check_histories(STANDARD_MIL_STD_105E, cases, G_N_ELEMENTS(cases));
    check_histories(STANDARD_ISO_2859_1, cases, G_N_ELEMENTS(cases));
}

TEST(reducing_under_105e)
{
    static const char *const cases[][2] = {
        {"aaaaaaaaaa", "normal"},    {"aaaaaaaaa+", "normal"},       {"aaaaaaaaaa+", "reduced"},
        {"mmmmmmmmmm+", "reduced"},  {"aaaaaraaaaaaaaa+", "normal"}, {"rraaaaaaaaaa+", "normal"},
        {"aaaaaaaaaa+a", "reduced"}, {"aaaaaaaaaa+r", "normal"},     {"aaaaaaaaaa+g", "normal"},
        {"aaaaaaaaaa+-", "normal"},  {"aaaaaaaaaa+-+", "normal"},    {"aaaaaaaaaa+rr", "normal"},
    };
    check_histories(STANDARD_MIL_STD_105E, cases, G_N_ELEMENTS(cases));
}

TEST(reducing_under_iso)
{
    static const char *const cases[][2] = {
        {"aaaaaaaaa+", "normal"},    {"aaaaaaaaaa+", "reduced"},    {"aaaaaaaaam+", "normal"},
        {"maaaaaaaaaa+", "reduced"}, {"zzzzzzzzzzzzzz+", "normal"}, {"zzzzzzzzzzzzzzz+", "reduced"},
        {"aaaaaaaaaa+r", "normal"},  {"aaaaaaaaaa+-", "normal"},
    };
    check_histories(STANDARD_ISO_2859_1, cases, G_N_ELEMENTS(cases));
    assert_int_equal(after(STANDARD_ISO_2859_1, "aaz").score, 8);
    assert_int_equal(after(STANDARD_ISO_2859_1, "aazr").score, 0);
}

TEST(the_state_says_why)
{
    assert_string_equal(text("%s", after(STANDARD_MIL_STD_105E, "araar").why),
                        "lots 2 and 5 rejected");
    assert_string_equal(text("%s", after(STANDARD_MIL_STD_105E, "rrrarrrr").why),
                        "lots 3, 5, 6, 7, 8 rejected on tightened");
    assert_contains(text("%s", after(STANDARD_MIL_STD_105E, "aaaaaaaaaa+g").why),
                    "lot 12 had a count between Ac and Re");
}

TEST(lots_opened_before_tightening_do_not_end_it)
{
    SwitchingState state = after(STANDARD_MIL_STD_105E, "rr");
    for (size_t i = 0; i < 5; i++) {
        SwitchingEvent mild = event_of('a', i, STANDARD_MIL_STD_105E, SEVERITY_NORMAL);
        switching_step(&state, &mild);
    }
    assert_int_equal(state.severity, SEVERITY_TIGHTENED);
}

static unsigned count_of(const char *spell, char letter)
{
    unsigned count = 0;
    for (; *spell; spell++)
        count += *spell == letter;
    return count;
}

/* The rules as the standards word them: each looks back over the present spell. Both ask for ten
 * clean lots before reduced, since a clean lot scores 3. */
static const char *by_the_book(const char *now, const GString *spell, char event)
{
    const char *last_five = spell->str + spell->len - MIN(spell->len, 5);
    if (g_str_equal(now, "discontinued"))
        return event == 'c' ? "tightened" : now;
    if (g_str_equal(now, "reduced"))
        return event == 'r' || event == '-' ? "normal" : now;
    if (g_str_equal(now, "tightened") && g_str_equal(last_five, "aaaaa"))
        return "normal";
    if (g_str_equal(now, "tightened"))
        return count_of(spell->str, 'r') == 5 ? "discontinued" : now;
    if (event == '+' && g_str_has_suffix(spell->str, "aaaaaaaaaa"))
        return "reduced";
    return count_of(last_five, 'r') == 2 ? "tightened" : now;
}

TEST(seeded_histories_make_every_transition)
{
    for (Standard standard = STANDARD_MIL_STD_105E; standard <= STANDARD_ISO_2859_1; standard++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(105 + standard);
        g_autoptr(GHashTable) made = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
        g_autoptr(GString) spell = g_string_new(NULL);
        SwitchingState state = switching_start();
        const char *expected = "normal";
        for (size_t i = 0; i < 20000; i++) {
            const char *letters = i / 100 % 2 ? "aaarrc+-" : "aaaaaaaaaaaaaaaaaaaarc++-";
            char letter = letters[g_rand_int_range(random, 0, (int)strlen(letters))];
            SwitchingEvent event = event_of(letter, i, standard, state.severity);
            switching_step(&state, &event);
            g_string_append_len(spell, &letter, event.kind == EVENT_LOT);
            const char *next = by_the_book(expected, spell, letter);
            if (!g_str_equal(next, expected)) {
                g_hash_table_add(made, g_strconcat(expected, next, NULL));
                g_string_truncate(spell, 0);
            }
            expected = next;
            assert_string_equal(state.discontinued ? "discontinued" : severity_name(state.severity),
                                expected);
        }
        assert_int_equal(g_hash_table_size(made), 6);
    }
}

/* The numbers in this table are made up. */
static const char *against_limit_numbers(unsigned lots, uint32_t each, uint32_t found)
{
    g_autoptr(GError) error = NULL;
    SwitchingEvent run[20];
    for (unsigned i = 0; i < lots; i++) {
        run[i] = event_of('a', i, STANDARD_MIL_STD_105E, SEVERITY_NORMAL);
        run[i].inspected = each;
        run[i].found = i == 0 ? found : 0;
    }
    write_file(
        "table.csv",
        "units_from,units_to,aql,limit\n20,129,1.5,*\n130,799,1.5,0\n800,,1.5,7\n800,,2.5,14\n");
    g_autofree char *ground = limit_numbers_check("table.csv", NULL, run[0].aql, run, lots, &error);
    return text("%s %s", ground ? "yes:" : "no:", ground ? ground : error->message);
}

TEST(the_limit_numbers_come_from_the_sites_file)
{
    assert_contains(against_limit_numbers(12, 80, 7),
                    "yes: 7 found in the 800 units of the last 10 lots");
    assert_contains(against_limit_numbers(12, 80, 8), "no: 8 found");
    assert_contains(against_limit_numbers(12, 8, 0),
                    "no: table.csv has no limit number for 96 units");
    assert_contains(against_limit_numbers(20, 8, 0),
                    "yes: 0 found in the 136 units of the last 17 lots");
}

RUN_CASES(CASE(tightening_and_discontinuing_in_both_standards), CASE(reducing_under_105e),
          CASE(reducing_under_iso), CASE(the_state_says_why),
          CASE(lots_opened_before_tightening_do_not_end_it),
          CASE(seeded_histories_make_every_transition),
          CASE(the_limit_numbers_come_from_the_sites_file))
