/* Loggers' files, and the dates in them. Seconds since 1970 are those that date(1) gives. */
#include "criteria/input/dates.h"
#include "criteria/reliability/logger.h"
#include "tests/support/test.h"

#define MARCH_13 INT64_C(1773410700) /* 2026-03-13 14:05 UTC */
#define MARCH_4 INT64_C(1772633100)
#define APRIL_3 INT64_C(1775225100)

static const Sample *read_log(const char *content, LoggerOptions options, unsigned count)
{
    GError *error = NULL;
    GArray *samples = logger_read(write_file("log.csv", content), &options, &error);
    if (!samples)
        fail_msg("%s: %s", content, error->message);
    require(samples != NULL);
    KEEP(samples, g_array_unref);
    assert_int_equal(samples->len, count);
    return (const Sample *)samples->data;
}

static void assert_unread(const char *content, LoggerOptions options, const char *part)
{
    GError *error = NULL;
    assert_null(logger_read(write_file("log.csv", content), &options, &error));
    assert_error(&error, part);
}

TEST(many_layouts_give_one_reading)
{
    static const char *const files[] = {
        "Timestamp,Temperature (°C),Humidity (%RH)\n2026-03-13T14:05:00Z,-20.5,90\n",
        "\xEF\xBB\xBFLogger 7\r\n\r\nDatum;Uhrzeit;Temperatur [°C];Feuchte "
        "[%rF]\r\n13.03.2026;14:05:00;-20,5;90,0\r\n",
        "#,Time,Celsius(\xB0"
        "C),Humidity(%rh),Dew point\n1,13/03/2026 14:05:00,-20.5,90.0,-22\n",
        "Date\tTime\tTemp °F\tRH %\n3/13/26\t2:05:00 PM\t-4.9\t90\n",
        "Date Time,Temp,RH\n\"Mar 13, 2026 2:05\u202FPM\",-20.5 °C,90 %\n13-Mar-2026 14:06,,\n",
        "Time,Temperature,Humidity\n,°F,%RH\n2026-03-13 14:05,-4.9,90\n",
        "时间,温度（℃）,湿度（%RH）\n2026/3/13 14:05,-20.5,90\n",
        "time,temp_c,humidity\n2026-03-13 22:05:00+08:00,\u221220.5,90\n",
    };
    g_setenv("TZ", "UTC", TRUE);
    for (size_t i = 0; i < G_N_ELEMENTS(files); i++) {
        const Sample *sample = read_log(files[i], (LoggerOptions){0}, 1);
        assert_int_equal(sample->at_s, MARCH_13);
        assert_int_equal(sample->temperature_c, decimal_round(-20.5, 1));
        assert_int_equal(sample->humidity_rh, 90 * DECIMAL_ONE);
    }
}

TEST(an_open_date_order_is_asked_for)
{
    static const char file[] = "time,temp °C\n04/03/2026 14:05,80\n";
    g_setenv("TZ", "UTC", TRUE);
    assert_unread(file, (LoggerOptions){0},
                  "log.csv:2: in 04/03/2026 either number could be the day");
    assert_int_equal(read_log(file, (LoggerOptions){.date_order = "dmy"}, 1)->at_s, MARCH_4);
    assert_int_equal(read_log(file, (LoggerOptions){.date_order = "mdy"}, 1)->at_s, APRIL_3);
    const char *longer = text("%s13/03/2026 14:05,80\n", file);
    assert_int_equal(read_log(longer, (LoggerOptions){0}, 2)->at_s, MARCH_4);
    assert_unread(longer, (LoggerOptions){.date_order = "mdy"},
                  "log.csv:3: there is no day 3 in month 13");
}

TEST(an_open_unit_is_asked_for)
{
    static const char file[] = "time,temperature\n2026-03-13 14:05,80\n";
    assert_unread(file, (LoggerOptions){0}, "give --unit");
    assert_int_equal(read_log(file, (LoggerOptions){.unit = "F"}, 1)->temperature_c,
                     decimal_round(26.67, 2));
    assert_unread("time,temp °F\n2026-03-13 14:05,80\n", (LoggerOptions){.unit = "C"},
                  "contradicts");
}

TEST(unusual_headings_can_be_named)
{
    static const char file[] = "When,CH1,CH2\n2026-03-13 14:05Z,40,91\n";
    LoggerOptions options = {.unit = "c"};
    assert_unread(file, options, "--temperature-column");
    options.temperature_column = "CH1";
    assert_unread(file, options, "--time-column");
    options.time_column = "when";
    options.humidity_column = "CH2";
    assert_int_equal(read_log(file, options, 1)->humidity_rh, 91 * DECIMAL_ONE);
}

TEST(local_time_goes_through_the_hour_that_comes_twice)
{
    g_setenv("TZ", "Europe/Berlin", TRUE);
    const Sample *samples =
        read_log("time,°C\n2026-10-25 01:45,1\n2026-10-25 02:15,1\n2026-10-25 02:45,1\n"
                 "2026-10-25 02:15,1\n2026-10-25 02:45,1\n2026-10-25 03:15,1\n",
                 (LoggerOptions){0}, 6);
    for (int64_t i = 0; i < 6; i++)
        assert_int_equal(samples[i].at_s, INT64_C(1792885500) + i * 1800);
    assert_int_equal(read_log("Time (UTC),°C\n2026-03-13 14:05,1\n", (LoggerOptions){0}, 1)->at_s,
                     MARCH_13);
}

TEST(newest_first_is_turned_round_and_disorder_is_refused)
{
    static const char file[] =
        "time,°C\n2026-03-13 14:07Z,3\n2026-03-13 14:06Z,2\n2026-03-13 14:05Z,1\n";
    assert_int_equal(read_log(file, (LoggerOptions){0}, 3)->temperature_c, DECIMAL_ONE);
    assert_unread(text("%s2026-03-13 14:08Z,1\n", file), (LoggerOptions){0},
                  "log.csv:3: the rows are not in the order");
}

TEST(what_is_no_reading_is_refused_by_its_line)
{
    static const char *const rows[][2] = {
        {"2026-02-30 14:05,80,50", "no day 30"},
        {"2026-03-13 24:05,80,50", "no such time"},
        {"46094.58,80,50", "not a date"},
        {"2026-03-13 14:05,ERR,50", "not a temperature"},
        {"2026-03-13 14:05,-999,50", "chamber can"},
        {"2026-03-13 14:05,80,500", "humidity"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++) {
        assert_unread(text("time,°C,rh\n%s\n", rows[i][0]), (LoggerOptions){0}, rows[i][1]);
        assert_unread(text("time,°C,rh\n%s\n", rows[i][0]), (LoggerOptions){0}, "log.csv:2: ");
    }
    assert_unread("time,°C\n", (LoggerOptions){0}, "holds no reading");
}

TEST(typed_dates_have_the_year_first)
{
    int64_t unix_s = 0;
    assert_true(time_parse("2026-03-13 12:05 am UTC", &unix_s, NULL));
    assert_string_equal(time_text(unix_s).text, "2026-03-13T00:05:00Z");
    assert_false(time_parse("13.03.2026 14:05", &unix_s, NULL));
    assert_true(date_check("2028-02-29", NULL));
    assert_false(date_check("2027-02-29", NULL));
    assert_false(date_check("2027-2-3", NULL));
}

RUN_CASES(CASE(many_layouts_give_one_reading), CASE(an_open_date_order_is_asked_for),
          CASE(an_open_unit_is_asked_for), CASE(unusual_headings_can_be_named),
          CASE(local_time_goes_through_the_hour_that_comes_twice),
          CASE(newest_first_is_turned_round_and_disorder_is_refused),
          CASE(what_is_no_reading_is_refused_by_its_line), CASE(typed_dates_have_the_year_first))
