#include "criteria/input/sheet.h"

#include "criteria/input/names.h"
#include "criteria/input/text.h"
#include "criteria/words.h"

#include <csv.h>
#include <string.h>

enum { MOST_TITLE_LINES = 100, MOST_CELLS = 1024, MOST_ROW_BYTES = 65536, ABSENT = -1 };

/* Splits text into rows with libcsv, a line at a time so that each row knows its line. */
typedef struct {
    struct csv_parser csv;
    const char *next;
    unsigned next_line;
    unsigned line; /* where the current row starts */
    GPtrArray *cells;
    bool row_ended;
} Splitter;

typedef struct {
    char delimiter;
    const char *body;
    unsigned line;
    unsigned width;
    int position[SHEET_MOST_COLUMNS];
    const char *repeated; /* a column that stands twice */
} Header;

static void on_cell(void *bytes, size_t length, void *context)
{
    Splitter *splitter = context;
    g_autofree char *cell = g_strndup(bytes ? bytes : "", length);
    g_ptr_array_add(splitter->cells, text_trim(cell));
}

static void on_row_end(int terminator G_GNUC_UNUSED, void *context)
{
    ((Splitter *)context)->row_ended = true;
}

static int is_padding(unsigned char c)
{
    return c == ' ';
}

static void splitter_start(Splitter *splitter, const char *text, unsigned line, char delimiter)
{
    *splitter = (Splitter){
        .next = text, .next_line = line, .cells = g_ptr_array_new_with_free_func(g_free)};
    csv_init(&splitter->csv, CSV_REPALL_NL);
    csv_set_delim(&splitter->csv, (unsigned char)delimiter);
    csv_set_space_func(&splitter->csv, is_padding);
}

static void splitter_clear(Splitter *splitter)
{
    csv_free(&splitter->csv);
    g_ptr_array_unref(splitter->cells);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Splitter, splitter_clear)

/* A quote left open would swallow the rows below it, so it is an error. */
static bool split_row(Splitter *splitter, GError **error)
{
    const char *start = splitter->next;
    g_ptr_array_set_size(splitter->cells, 0);
    splitter->line = splitter->next_line;
    splitter->row_ended = false;
    while (!splitter->row_ended && *splitter->next) {
        size_t length = strcspn(splitter->next, "\n");
        if ((size_t)(splitter->next - start) + length > MOST_ROW_BYTES)
            return input_error(error, "the row is longer than %d bytes; is a quote left open?",
                               MOST_ROW_BYTES);
        csv_parse(&splitter->csv, splitter->next, length, on_cell, on_row_end, splitter);
        csv_parse(&splitter->csv, "\n", 1, on_cell, on_row_end, splitter);
        splitter->next += length + (splitter->next[length] == '\n');
        splitter->next_line++;
    }
    if (splitter->cells->len > MOST_CELLS)
        return input_error(error, "the row has more than %d cells", MOST_CELLS);
    return splitter->row_ended || input_error(error, "a quote is opened and never closed");
}

static bool match_header(const GPtrArray *cells, const SheetLayout *layout, Header *header)
{
    header->width = cells->len;
    header->repeated = NULL;
    for (size_t column = 0; column < layout->column_count; column++) {
        const SheetColumn *wanted = &layout->columns[column];
        header->position[column] = ABSENT;
        for (unsigned i = 0; i < cells->len; i++) {
            if (name_index(cells->pdata[i], wanted->names) < 0)
                continue;
            if (header->position[column] != ABSENT)
                header->repeated = wanted->names[0];
            header->position[column] = (int)i;
        }
        if (wanted->required && header->position[column] == ABSENT)
            return false;
    }
    return true;
}

/* The header also settles the delimiter: it is the one that brings out the required columns. */
static bool find_header(const char *text, const SheetLayout *layout, Header *header)
{
    for (unsigned line = 1; line <= MOST_TITLE_LINES && *text; line++) {
        for (const char *delimiter = ";\t,"; *delimiter; delimiter++) {
            g_auto(Splitter) splitter;
            splitter_start(&splitter, text, line, *delimiter);
            if (split_row(&splitter, NULL) && match_header(splitter.cells, layout, header)) {
                header->delimiter = *delimiter;
                header->body = splitter.next;
                header->line = line;
                return true;
            }
        }
        text += strcspn(text, "\n");
        text += *text == '\n';
    }
    return false;
}

static bool is_digits(const char *cell)
{
    return *cell && strspn(cell, "0123456789") == strlen(cell);
}

/* A row wider than the header has shifted, as when 0,15 is not quoted between commas. */
static bool check_width(const GPtrArray *cells, const Header *header, GError **error)
{
    if (cells->len <= header->width)
        return true;
    for (unsigned i = 1; header->delimiter == ',' && i < cells->len; i++) {
        const char *whole = cells->pdata[i - 1];
        const char *fraction = cells->pdata[i];
        if (is_digits(whole) && is_digits(fraction))
            return input_error(error,
                               "%u cells under %u headings; if %s,%s is one number, quote "
                               "it or write %s.%s",
                               cells->len, header->width, whole, fraction, whole, fraction);
    }
    for (unsigned i = header->width; i < cells->len; i++)
        if (*(const char *)cells->pdata[i])
            return input_error(error, "\"%s\" stands under no heading",
                               text_excerpt(cells->pdata[i]).text);
    return true;
}

static bool hand_over_row(const Splitter *splitter, const Header *header, const SheetLayout *layout,
                          void *context, GError **error)
{
    const GPtrArray *row = splitter->cells;
    Header again;
    if (match_header(row, layout, &again)) /* two sheets pasted together */
        return memcmp(again.position, header->position, layout->column_count * sizeof(int)) == 0 ||
               input_error(error, "a second header, with other columns than line %u", header->line);

    const char *cells[SHEET_MOST_COLUMNS];
    bool empty = true;
    for (size_t column = 0; column < layout->column_count; column++) {
        int position = header->position[column];
        cells[column] = position != ABSENT && position < (int)row->len ? row->pdata[position] : "";
        empty = empty && *cells[column] == '\0';
    }
    return check_width(row, header, error) &&
           (empty || layout->on_row(cells, splitter->line, context, error));
}

bool sheet_has_header(const char *text, const SheetLayout *layout)
{
    Header header;
    return find_header(text, layout, &header);
}

static bool no_header(const char *path, const SheetLayout *layout, GError **error)
{
    const char *required[SHEET_MOST_COLUMNS + 1] = {0};
    for (size_t i = 0, count = 0; i < layout->column_count; i++)
        if (layout->columns[i].required)
            required[count++] = layout->columns[i].names[0];
    g_autofree char *names = names_join(required, "and");
    return input_error(error, "%s:1: no header row with the columns %s", path, names);
}

bool sheet_parse(const char *path, const char *text, const SheetLayout *layout, void *context,
                 GError **error)
{
    Header header = {0};
    if (!find_header(text, layout, &header))
        return no_header(path, layout, error);
    if (header.repeated)
        return input_error(error, "%s:%u: two columns are headed \"%s\"", path, header.line,
                           header.repeated);

    g_auto(Splitter) splitter;
    splitter_start(&splitter, header.body, header.line + 1, header.delimiter);
    while (*splitter.next) {
        if (!split_row(&splitter, error) ||
            !hand_over_row(&splitter, &header, layout, context, error)) {
            g_prefix_error(error, "%s:%u: ", path, splitter.line);
            return false;
        }
    }
    return true;
}

bool sheet_read(const char *path, const char *encoding, const SheetLayout *layout, void *context,
                GError **error)
{
    g_autofree char *text = text_read(path, encoding, SHEET_MOST_BYTES, error);
    return text && sheet_parse(path, text, layout, context, error);
}
