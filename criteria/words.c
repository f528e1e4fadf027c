#include "criteria/words.h"

char *names_join(const char *const *names, const char *conjunction)
{
    GString *text = g_string_new(NULL);
    for (size_t i = 0; names[i]; i++) {
        if (i > 0 && names[i + 1])
            g_string_append(text, ", ");
        else if (i > 0)
            g_string_append_printf(text, " %s ", conjunction);
        g_string_append(text, names[i]);
    }
    return g_string_free(text, FALSE);
}

const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

void list_if(GString *list, bool applies, const char *format, ...)
{
    if (!applies)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_string_append(list, list->len > 0 ? "; " : "");
    g_string_append_vprintf(list, format, arguments);
    va_end(arguments);
}
