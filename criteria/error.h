/* The error that a wrong call or a bad file raises. Whoever raises it has changed nothing. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define INPUT_ERROR (input_error_quark())
GQuark input_error_quark(void);

enum { INPUT_ERROR_WRONG, INPUT_ERROR_NOT_PERMITTED };

/* Sets `error` and gives false, so that a guard is one statement. In two parts, so that the
 * static analyser sees the false. */
#define input_error(...) (input_error_set(__VA_ARGS__), input_refused())
void input_error_set(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);

static inline bool input_refused(void)
{
    return false;
}
