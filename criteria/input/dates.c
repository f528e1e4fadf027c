#include "criteria/input/dates.h"

#include "criteria/input/text.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

bool date_check(const char *text, GError **error)
{
    WrittenTime time;
    int64_t unused = 0;
    g_autofree char *midday = g_strconcat(text, "T12:00Z", NULL);
    return (g_regex_match_simple("^\\d{4}-\\d\\d-\\d\\d$", text, G_REGEX_RAW, 0) &&
            time_scan(midday, &time, NULL) &&
            time_resolve(&time, DATE_ORDER_UNKNOWN, 0, &unused, NULL)) ||
           input_error(error, "\"%s\" is not a date such as 2026-12-31", text);
}

static const GRegex *time_pattern(void)
{
    static GRegex *pattern;
    if (g_once_init_enter(&pattern))
        g_once_init_leave(
            &pattern,
            g_regex_new("^(\\d{1,4}|[a-z]{3,9})[-/. ]+(\\d\\d?|[a-z]{3,9})[-/., ]+(\\d{1,4})[T, ]+"
                        "(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)? ?([ap]m)?"
                        " ?(z|utc|[-+]\\d\\d(?::?\\d\\d)?)?$",
                        G_REGEX_CASELESS | G_REGEX_RAW, 0, NULL));
    return pattern;
}

static int number_or_month(const char *text)
{
    static const char months[][4] = {"jan", "feb", "mar", "apr", "may", "jun",
                                     "jul", "aug", "sep", "oct", "nov", "dec"};
    for (int i = 0; i < 12; i++)
        if (g_ascii_strncasecmp(text, months[i], 3) == 0)
            return i + 1;
    return (int)strtol(text, NULL, 10);
}

static int offset_seconds(const char *zone)
{
    if (*zone != '+' && *zone != '-')
        return 0;
    int hours = (zone[1] - '0') * 10 + zone[2] - '0';
    int minutes = zone[3] ? (int)strtol(zone + 3 + (zone[3] == ':'), NULL, 10) : 0;
    return (*zone == '-' ? -60 : 60) * (60 * hours + minutes);
}

/* A named month leaves no doubt, so such a date is put year first. */
static void read_date(char *const *parts, WrittenTime *time)
{
    int first = number_or_month(parts[1]);
    int second = number_or_month(parts[2]);
    int third = number_or_month(parts[3]);
    time->year_first = g_ascii_isdigit(*parts[1]) && strlen(parts[1]) == 4;
    third += !time->year_first && third < 100 ? 2000 : 0;
    if (!time->year_first && (g_ascii_isalpha(*parts[1]) || g_ascii_isalpha(*parts[2]))) {
        bool month_first = g_ascii_isalpha(*parts[1]);
        *time = (WrittenTime){{third, month_first ? first : second, month_first ? second : first},
                              .year_first = true};
        return;
    }
    time->numbers[0] = first;
    time->numbers[1] = second;
    time->numbers[2] = third;
}

bool time_scan(const char *text, WrittenTime *time, GError **error)
{
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(time_pattern(), text, 0, &match))
        return input_error(error, "\"%s\" is not a date with a time of day",
                           text_excerpt(text).text);
    g_auto(GStrv) parts = g_match_info_fetch_all(match);
    unsigned count = g_strv_length(parts);
    const char *half = count > 7 ? parts[7] : "";
    int hour = number_or_month(parts[4]);
    int minute = number_or_month(parts[5]);
    int second = count > 6 ? number_or_month(parts[6]) : 0;
    if (hour > (*half ? 12 : 23) || minute > 59 || second > 60)
        return input_error(error, "\"%s\" has no such time of day", text_excerpt(text).text);
    if (*half)
        hour = hour % 12 + (g_ascii_tolower(*half) == 'p' ? 12 : 0);

    read_date(parts, time);
    time->second_of_day = 3600 * hour + 60 * minute + second;
    time->has_offset = count > 8;
    time->offset_s = time->has_offset ? offset_seconds(parts[8]) : 0;
    return true;
}

DateOrder time_order(const WrittenTime *time)
{
    if (time->year_first || MAX(time->numbers[0], time->numbers[1]) <= 12)
        return DATE_ORDER_UNKNOWN;
    return time->numbers[0] > 12 ? DATE_ORDER_DMY : DATE_ORDER_MDY;
}

bool time_resolve(const WrittenTime *time, DateOrder order, int64_t not_before, int64_t *unix_s,
                  GError **error)
{
    const int *numbers = time->numbers;
    if (!time->year_first && order == DATE_ORDER_UNKNOWN && numbers[0] != numbers[1])
        return input_error(
            error,
            "in %02d/%02d/%d either number could be the day; say which with --date-order dmy "
            "or --date-order mdy",
            numbers[0], numbers[1], numbers[2]);
    int year = numbers[time->year_first ? 0 : 2];
    int month = numbers[time->year_first || order != DATE_ORDER_MDY ? 1 : 0];
    int day = time->year_first ? numbers[2] : numbers[order == DATE_ORDER_MDY];
    g_autoptr(GDateTime) midnight =
        year >= 1970 ? g_date_time_new_utc(year, month, day, 0, 0, 0) : NULL;
    if (!midnight)
        return input_error(error, "there is no day %d in month %d of %d", day, month, year);

    gint64 written = g_date_time_to_unix(midnight) + time->second_of_day;
    *unix_s = written - time->offset_s;
    if (time->has_offset)
        return true;
    g_autoptr(GTimeZone) zone = g_time_zone_new_local();
    for (GTimeType type = G_TIME_TYPE_DAYLIGHT;; type = G_TIME_TYPE_STANDARD) {
        gint64 local = written;
        int interval = g_time_zone_adjust_time(zone, type, &local);
        *unix_s = local - g_time_zone_get_offset(zone, interval);
        if (*unix_s >= not_before || type == G_TIME_TYPE_STANDARD)
            return true;
    }
}

bool time_parse(const char *text, int64_t *unix_s, GError **error)
{
    WrittenTime time;
    if (!time_scan(text, &time, error))
        return false;
    if (!time.year_first)
        return input_error(error, "write \"%s\" with the year first, as in 2026-12-31 14:05", text);
    return time_resolve(&time, DATE_ORDER_UNKNOWN, 0, unix_s, error);
}

TimeText time_text(int64_t unix_s)
{
    TimeText out = {""};
    struct tm utc;
    time_t seconds = unix_s;
    if (gmtime_r(&seconds, &utc))
        strftime(out.text, sizeof out.text, "%Y-%m-%dT%H:%M:%SZ", &utc);
    return out;
}
