#include "reports/files.h"
#include "station/cli/cli.h"

#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

void print_json(json_t *taken)
{
    json_dumpf(taken, stdout, JSON_STYLE);
    putchar('\n');
    json_decref(taken);
}

/* A file or a pipe has no edge, and lines that stay whole are easier to search. */
static unsigned output_width(void)
{
    enum { NARROWEST = 60, WIDEST = 120, WITHOUT_EDGE = 400 };
    struct winsize size;
    return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0
               ? CLAMP(size.ws_col, NARROWEST, WIDEST)
               : WITHOUT_EDGE;
}

void print_table(const Table *table)
{
    if (table_rows(table) == 0)
        return;
    g_autoptr(GString) text = g_string_new("\n");
    table_print(table, output_width(), text);
    fputs(text->str, stdout);
}

void print_new_table(Table *taken)
{
    print_table(taken);
    table_free(taken);
}

void tell(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *line = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    fprintf(stderr, "%s%s\n", isatty(STDERR_FILENO) ? "\r\033[K" : "",
            line); /* over any progress line */
}

bool deliver_file(const Call *call, const char *path, GBytes *content, GError **error)
{
    if (!file_write_whole(path, content, error))
        return false;
    g_autofree char *shown = g_utf8_make_valid(path, -1);
    if (call->json)
        print_json(
            json_pack("{s:s, s:I}", "file", shown, "bytes", (json_int_t)g_bytes_get_size(content)));
    else
        printf("Wrote %s\n", shown);
    return true;
}
