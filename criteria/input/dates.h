/* Dates and times as people type them and as loggers write them. */
#pragma once

#include "criteria/error.h"

#include <stdint.h>

/* Accepts a real day written YYYY-MM-DD, and nothing else. */
bool date_check(const char *text, GError **error);

/* Which of 01/02/2026's first two numbers is the day. */
typedef enum { DATE_ORDER_UNKNOWN, DATE_ORDER_DMY, DATE_ORDER_MDY } DateOrder;

/* A moment as it is written, before the order of day and month is known. */
typedef struct {
    int numbers[3];
    bool year_first;
    int second_of_day;
    bool has_offset; /* otherwise it is local time */
    int offset_s;
} WrittenTime;

/* "2026-12-20T14:05:00Z", "20.12.2026 14:05", "12/20/26 2:05:00 PM", "20-Dec-2026 14:05" */
bool time_scan(const char *text, WrittenTime *time, GError **error);

/* What this time alone proves of the order. */
DateOrder time_order(const WrittenTime *time);

/* Seconds since 1970. Where the clocks go back, an hour is written twice: the reading that does
 * not lie before `not_before` is taken. */
bool time_resolve(const WrittenTime *time, DateOrder order, int64_t not_before, int64_t *unix_s,
                  GError **error);

/* One moment, whose order must be plain. */
bool time_parse(const char *text, int64_t *unix_s, GError **error);

typedef struct {
    char text[32];
} TimeText;

/* "2026-12-20T14:05:00Z" */
TimeText time_text(int64_t unix_s);
