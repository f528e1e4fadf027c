#include "criteria/input/names.h"

#include "criteria/input/text.h"
#include "criteria/words.h"

#include <string.h>

enum { LONGEST_SUGGESTED = 48, MOST_LISTED = 40 };

/* Bytes above ASCII count as letters, so names in other scripts stay distinct. */
static bool is_letter(char c)
{
    return g_ascii_isalnum(c) || (unsigned char)c >= 0x80;
}

char *name_normalise(const char *text)
{
    g_autofree char *plain = g_utf8_normalize(text, -1, G_NORMALIZE_NFKC);
    GString *name = g_string_new(NULL);
    bool gap = false;
    for (const char *c = plain ? plain : text; *c; c++) {
        if (is_letter(*c) && gap && name->len > 0)
            g_string_append_c(name, '_');
        if (is_letter(*c))
            g_string_append_c(name, g_ascii_tolower(*c));
        gap = !is_letter(*c);
    }
    return g_string_free(name, FALSE);
}

static const char *next_letter(const char *text)
{
    static const char no_break_space[] = "\u00a0";
    while (*text && (!is_letter(*text) || g_str_has_prefix(text, no_break_space)))
        text += is_letter(*text) ? strlen(no_break_space) : 1;
    return text;
}

bool name_equal(const char *one, const char *other)
{
    for (;; one++, other++) {
        one = next_letter(one);
        other = next_letter(other);
        if (g_ascii_tolower(*one) != g_ascii_tolower(*other))
            return false;
        if (*one == '\0')
            return true;
    }
}

int name_index(const char *text, const char *const *names)
{
    for (int i = 0; names[i]; i++)
        if (name_equal(text, names[i]))
            return i;
    return -1;
}

static size_t edit_distance(const char *a, const char *b)
{
    size_t length = strlen(b);
    if (length > LONGEST_SUGGESTED || strlen(a) > LONGEST_SUGGESTED)
        return G_MAXSIZE;
    size_t row[LONGEST_SUGGESTED + 1];
    for (size_t j = 0; j <= length; j++)
        row[j] = j;
    for (size_t i = 0; a[i]; i++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= length; j++) {
            size_t replaced = diagonal + (g_ascii_tolower(a[i]) != g_ascii_tolower(b[j - 1]));
            diagonal = row[j];
            row[j] = MIN(replaced, MIN(row[j], row[j - 1]) + 1);
        }
    }
    return row[length];
}

static const char *nearest_name(const char *text, const char *const *names)
{
    const char *nearest = NULL;
    size_t least = MIN((strlen(text) + 2) / 3, 3) + (strlen(text) > 2);
    for (; *names; names++) {
        size_t distance = edit_distance(text, *names);
        if (distance < least) {
            least = distance;
            nearest = *names;
        }
    }
    return nearest;
}

int name_choose(const char *what, const char *text, const char *const *names, GError **error)
{
    int index = name_index(text, names);
    if (index >= 0)
        return index;

    const char *nearest = nearest_name(text, names);
    Excerpt typed = text_excerpt(text);
    unsigned count = g_strv_length((char **)names);
    g_autofree char *choices = names_join(names, "or");
    if (nearest)
        input_error(error, "unknown %s \"%s\"; did you mean \"%s\"?", what, typed.text, nearest);
    else if (count > 0 && count <= MOST_LISTED)
        input_error(error, "unknown %s \"%s\"; use %s", what, typed.text, choices);
    else
        input_error(error, "unknown %s \"%s\"", what, typed.text);
    return -1;
}
