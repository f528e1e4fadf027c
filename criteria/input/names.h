/* Names as people type them: matched loosely, with a suggestion when they match nothing.
 * A list of names ends with NULL. */
#pragma once

#include "criteria/error.h"

/* "LC Leakage" and "Length (mm)" become "lc_leakage" and "length_mm". */
char *name_normalise(const char *text);

/* Equal but for letter case, spaces and punctuation. */
bool name_equal(const char *one, const char *other);

/* The index of `text` in `names`, or -1. */
int name_index(const char *text, const char *const *names);

/* As name_index, with an error such as: unknown defect "scrach"; did you mean "scratch"? */
int name_choose(const char *what, const char *text, const char *const *names, GError **error);
