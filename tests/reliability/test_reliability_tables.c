/* Every row of the five datasheets' tables, run from baseline to verdict. The figures here are
 * typed from the datasheets, not read from the module files. */
#include "tests/reliability/runs.h"

typedef struct {
    const char *test;
    int temperature_c; /* when cycling, the hot end */
    int hours;
    int humidity_rh;
    int cold_c;
    int cycles;
    bool beyond_rating;
} Row;

static void assert_reached(const char *name, int temperature_c, int least_minutes, int humidity_rh)
{
    const char *minutes = query(text("SELECT count(*) * interval_s / 60 FROM reliability_sample "
                                     "JOIN reliability_run ON id = run_id "
                                     "WHERE name = '%s' AND abs(temperature / 1e9 - %d) <= 5 AND "
                                     "(%d = 0 OR abs(humidity / 1e9 - %d) <= 5)",
                                     name, temperature_c, humidity_rh, humidity_rh));
    assert_in_range(strtol(minutes, NULL, 10), least_minutes, least_minutes * 3 / 2);
}

static void run_rows(const char *part, const Row *rows, unsigned by_hand)
{
    static const char *const types[] = {"espec", "watlow-f4", "watlow-f4t"};
    unsigned count = 0;
    g_setenv("ASAN_OPTIONS", "exitcode=99:detect_leaks=0",
             TRUE); /* a third of the time; the other tests look for leaks */
    for (const Row *row = rows; row->test; row++, count++) {
        bool operating =
            g_str_has_suffix(row->test, "operation") || g_str_has_suffix(row->test, "bias");
        lcdqa("reliability start %s --simulated --module %s --test %s %s --chamber sim:%s "
              "--interval %s %s %s",
              row->test, part, row->test, with_units(1), types[row->hours == 48 ? count % 3 : 0],
              row->cycles ? "5min" : "15min",
              operating ? text("--check-every %dh", row->hours) : "",
              row->beyond_rating ? "--consent 'as printed'" : "");
        const Ran *ran = look_finally(row->test, 1, "");
        assert_string_equal(text("%s %s", row->test, field(ran, "verdict")),
                            text("%s passed", row->test));
        assert_int_equal(number(ran, "exposure.cycles"), row->cycles);
        assert_int_equal(number(ran, "units.0.interim_checks"), operating);
        assert_reached(row->test, row->temperature_c, 60 * row->hours + 30 * row->cycles,
                       row->humidity_rh);
        if (row->cycles)
            assert_reached(row->test, row->cold_c, 30 * row->cycles, 0);
    }
    assert_int_equal(json_array_size(json_at(lcdqa("reliability plan %s", part)->json, "tests")),
                     count + by_hand);
}

static void run_common_table(const char *part, int storage_c, int cycle_cold_c, int cycle_hot_c)
{
    run_rows(part,
             (const Row[]){{"hot_storage", storage_c, .hours = 48},
                           {"hot_operation", 70, .hours = 48},
                           {"cold_storage", -30, .hours = 48},
                           {"cold_operation", -20, .hours = 48},
                           {"humidity", 40, 48, .humidity_rh = 90},
                           {"temperature_cycle", cycle_hot_c, .cold_c = cycle_cold_c, .cycles = 10},
                           {0}},
             0);
}

TEST(afa480272cb)
{
    run_common_table("AFA480272CB", 80, -20, 70);
}

TEST(amg128128pr)
{
    run_common_table("AMG128128PR", 85, -20, 70);
}

TEST(lgm240128a1)
{
    run_common_table("LGM240128A1", 80, 0, 50);
}

TEST(amg12832ar)
{
    run_rows("AMG12832AR",
             (const Row[]){{"hot_storage", 70, .hours = 120},
                           {"hot_operation", 80, 120, .beyond_rating = true},
                           {"cold_storage", -30, .hours = 120},
                           {"cold_operation", -20, .hours = 120},
                           {"humidity", 40, 120, .humidity_rh = 90},
                           {"temperature_shock", 70, .cold_c = -20, .cycles = 10},
                           {0}},
             0);
}

TEST(afe1024768i)
{
    run_rows("AFE1024768I",
             (const Row[]){{"humidity_bias", 40, 300, .humidity_rh = 90},
                           {"hot_operation", 50, .hours = 300},
                           {"cold_operation", 0, .hours = 300},
                           {"hot_storage", 60, 300, .humidity_rh = 35},
                           {"cold_storage", -20, 250, .humidity_rh = 50},
                           {"thermal_shock", 60, .cold_c = -20, .cycles = 100},
                           {0}},
             1);
    lcdqa("reliability start E --simulated --module AFE --test esd %s", with_units(1));
    run_with_input("none\nnone\nrecovered\nnone\n",
                   "lcdqa reliability esd E --generator G-1 --points bezel");
    lcdqa("reliability resume E");
    assert_string_equal(field(look_finally("E", 1, ""), "verdict"), "passed");
    lcdqa("reliability report E -o e.pdf");
    const char *report = pdf_text("e.pdf");
    assert_contains(report, "contact -8 kV 10 bezel none G-1");
    assert_contains(report, "air +15 kV 10 bezel recovered G-1");
}

RUN_CASES(CASE(afa480272cb), CASE(amg128128pr), CASE(lgm240128a1), CASE(amg12832ar),
          CASE(afe1024768i))
