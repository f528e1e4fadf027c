#include "criteria/input/serials.h"

#include "criteria/input/names.h"
#include "criteria/input/sheet.h"
#include "criteria/input/text.h"

#include <string.h>

typedef struct {
    GPtrArray *serials;
    GHashTable *lines; /* serial to the line that first named it */
} SerialList;

/* "1E5" alone could be a real serial; a spreadsheet always writes the exponent's sign. */
static bool is_scientific(const char *serial)
{
    if (!g_ascii_isdigit(*serial))
        return false;
    const char *exponent = serial + strspn(serial, "0123456789.,");
    return g_ascii_strncasecmp(exponent, "E+", 2) == 0 && exponent[2] != '\0' &&
           strspn(exponent + 2, "0123456789") == strlen(exponent + 2);
}

/* ="0012" is how exports keep a spreadsheet from dropping the zeros. */
static char *unwrap_text_formula(const char *text)
{
    size_t length = strlen(text);
    bool wrapped =
        length > 3 && g_str_has_prefix(text, "=\"") && strchr(text + 2, '"') == text + length - 1;
    return wrapped ? g_strndup(text + 2, length - 3) : g_strdup(text);
}

char *serial_parse(const char *text, GError **error)
{
    g_autofree char *bare = unwrap_text_formula(text);
    g_autofree char *serial = text_label("serial", bare, SERIAL_MOST_CHARACTERS, error);
    if (serial && is_scientific(serial)) {
        input_error(error,
                    "serial \"%s\" has lost its digits to a spreadsheet; format the column "
                    "as text and enter it again",
                    serial);
        return NULL;
    }
    return g_steal_pointer(&serial);
}

static guint serial_hash(gconstpointer serial)
{
    guint hash = 0;
    for (const char *c = serial; *c; c++)
        hash = hash * 31 + (guchar)g_ascii_tolower(*c);
    return hash;
}

static gboolean serial_equal(gconstpointer one, gconstpointer other)
{
    return g_ascii_strcasecmp(one, other) == 0;
}

GHashTable *serial_table_new(void)
{
    return g_hash_table_new(serial_hash, serial_equal);
}

/* What a sheet has below its last row must not be tested as a unit. */
static bool check_listed(const char *serial, GError **error)
{
    static const char *const sums[] = {"total", "subtotal", "grand total", "sum", "合计", NULL};
    return (!name_equal(serial, "") && name_index(serial, sums) < 0) ||
           input_error(error, "\"%s\" is not a serial; remove this row", serial);
}

static bool add_serial(const char *const *cells, unsigned line, void *context, GError **error)
{
    SerialList *list = context;
    char *serial = serial_parse(cells[0], error);
    if (!serial)
        return false;
    g_ptr_array_add(list->serials, serial);
    if (!check_listed(serial, error))
        return false;
    unsigned first = GPOINTER_TO_UINT(g_hash_table_lookup(list->lines, serial));
    if (first != 0)
        return input_error(error,
                           "serial \"%s\" is already on line %u; a unit cannot be counted "
                           "twice",
                           serial, first);
    g_hash_table_insert(list->lines, serial, GUINT_TO_POINTER(line));
    return true;
}

/* A line of a one-column sheet, without its quotes and the empty cells after it. */
static char *bare_line(const char *line)
{
    char *text = text_trim(line);
    size_t length = strlen(text);
    while (length > 0 && strchr(",;\t", text[length - 1]))
        text[--length] = '\0';
    if (length >= 2 && text[0] == '"' && strchr(text + 1, '"') == text + length - 1) {
        memmove(text, text + 1, length - 2);
        text[length - 2] = '\0';
    }
    return text;
}

/* Without a header, a title is words that speak of the list, above the first serial. */
static bool is_title(const char *line)
{
    return g_regex_match_simple("^#|^sep=.?$|^(?=.*\\s).*\\b(serials?|lot|list|sample|units|"
                                "report|inspection|export(ed)?)\\b",
                                line, G_REGEX_CASELESS, 0);
}

static bool parse_plain_list(const char *path, const char *text, SerialList *list, GError **error)
{
    for (unsigned number = 1; *text; number++) {
        size_t length = strcspn(text, "\n");
        g_autofree char *line = g_strndup(text, length);
        g_autofree char *bare = bare_line(line);
        text += length + (text[length] == '\n');
        if (*bare == '\0' || (list->serials->len == 0 && is_title(bare)))
            continue;
        if (!add_serial((const char *[]){bare}, number, list, error)) {
            g_prefix_error(error, "%s:%u: ", path, number);
            return false;
        }
    }
    return true;
}

GPtrArray *serials_read(const char *path, const char *encoding, GError **error)
{
    static const SheetColumn column = {{"serial", "serial_number", "serial_no", "sn"}, true};
    static const SheetLayout layout = {&column, 1, add_serial};

    g_autofree char *text = text_read(path, encoding, SHEET_MOST_BYTES, error);
    if (!text)
        return NULL;
    g_autoptr(GPtrArray) serials = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) lines = serial_table_new();
    SerialList list = {serials, lines};
    bool parsed = sheet_has_header(text, &layout) ? sheet_parse(path, text, &layout, &list, error)
                                                  : parse_plain_list(path, text, &list, error);
    if (parsed && serials->len == 0)
        parsed = input_error(error, "%s: holds no serial numbers", path);
    return parsed ? g_steal_pointer(&serials) : NULL;
}
