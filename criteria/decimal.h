/* Exact decimal numbers, read and printed without the locale.
 *
 * Input is kept to six places and stored with nine. The spare places make the mean of two sizes
 * exact, and keep a fraction such as t/3 on the right side of every size that can be typed. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef int64_t Decimal;

#define DECIMAL_PLACES 9
#define DECIMAL_ONE INT64_C(1000000000)
#define DECIMAL_INPUT_STEP INT64_C(1000) /* the smallest difference between two inputs */
#define DECIMAL_NONE INT64_MIN           /* no value */
#define DECIMAL_MAX INT64_MAX

typedef struct {
    Decimal value;
    int places; /* as written: 2 for "0.30" */
} Number;

/* Reads "0.15", "0,15", "-20" or "1.5E-02" at `*text` and moves past it. False if there is no
 * number there, or one of a thousand million or more. */
bool decimal_scan(const char **text, Number *number);

/* As decimal_scan, for text that holds nothing else. */
bool decimal_parse(const char *text, Decimal *value);

/* Reads a whole number, digits only. */
bool count_parse(const char *text, uint32_t *count);

/* A computed value at the resolution at which it is then compared, stored and printed. */
Decimal decimal_round(double value, int places);
double decimal_to_double(Decimal value);

typedef struct {
    char text[24];
} DecimalText;

/* Every digit of `value`, padded with zeros to at least `places`. Never rounds. */
DecimalText decimal_text(Decimal value, int places);
