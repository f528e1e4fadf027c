/* Putting sentences together. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* "a, b or c", from a list that ends with NULL. */
char *names_join(const char *const *names, const char *conjunction);

/* "s", unless there is exactly one. */
const char *plural(size_t count);

/* Adds to a list such as "a; b", if `applies`. */
void list_if(GString *list, bool applies, const char *format, ...) G_GNUC_PRINTF(3, 4);
