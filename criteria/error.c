#include "criteria/error.h"

G_DEFINE_QUARK(lcdqa_input_error, input_error)

void input_error_set(GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(INPUT_ERROR, INPUT_ERROR_WRONG, format, arguments));
    va_end(arguments);
}
