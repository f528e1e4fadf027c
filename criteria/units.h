/* The units that datasheets use, and exact conversion between them. */
#pragma once

#include "criteria/decimal.h"
#include "criteria/error.h"

/* The usual spelling of a unit ("µA" for "uA"), or NULL if it is unknown. A ratio has unit "". */
const char *unit_symbol(const char *spelling);

/* Whether both units measure the same kind of thing. */
bool units_comparable(const char *one, const char *other);

/* Fails on an unknown unit, or on one that measures something else. */
bool unit_convert(Number *number, const char *from, const char *to, GError **error);

/* Reads "0.15 mm" or "150 µm" as a number of `unit`. A bare number is already in `unit`. */
bool amount_parse(const char *text, const char *unit, Number *number, GError **error);

typedef struct {
    char text[48];
} AmountText;

/* "25.0 mA" */
AmountText amount_text(Decimal value, int places, const char *unit);
