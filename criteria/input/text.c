#include "criteria/input/text.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

GString *bytes_read(const char *path, size_t most_bytes, GError **error)
{
    FILE *file = fopen(path, "rbe");
    if (!file) {
        input_error(error, "%s: %s", path, g_strerror(errno));
        return NULL;
    }
    g_autoptr(GString) bytes = g_string_new(NULL);
    char chunk[16384];
    size_t count = 0;
    while (bytes->len <= most_bytes && (count = fread(chunk, 1, sizeof chunk, file)) > 0)
        g_string_append_len(bytes, chunk, (gssize)count);
    int cause = ferror(file) ? errno : 0;
    fclose(file);

    if (cause != 0)
        input_error(error, "%s: %s", path, g_strerror(cause));
    else if (bytes->len > most_bytes)
        input_error(error, "%s: larger than the limit of %zu MiB", path, most_bytes >> 20);
    else
        return g_steal_pointer(&bytes);
    return NULL;
}

static bool starts_with(const GString *bytes, const char *mark, size_t length)
{
    return bytes->len >= length && memcmp(bytes->str, mark, length) == 0;
}

static const char *marked_encoding(const GString *bytes)
{
    if (starts_with(bytes, "\xEF\xBB\xBF", 3))
        return "UTF-8";
    if (starts_with(bytes, "\xFF\xFE\0\0", 4))
        return "UTF-32LE";
    if (starts_with(bytes, "\xFF\xFE", 2))
        return "UTF-16LE";
    return starts_with(bytes, "\xFE\xFF", 2) ? "UTF-16BE" : NULL;
}

/* Without a mark, UTF-16 shows in the zero half of its ASCII characters. */
static const char *unmarked_utf16(const GString *bytes)
{
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < bytes->len; i++)
        zeros[i % 2] += bytes->str[i] == '\0';
    if (MAX(zeros[0], zeros[1]) <= bytes->len / 4)
        return NULL;
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

static bool decodes_as(const GString *bytes, const char *encoding)
{
    gsize length = 0;
    g_autofree char *text =
        g_convert(bytes->str, (gssize)bytes->len, "UTF-8", encoding, NULL, &length, NULL);
    return text != NULL;
}

/* Western text has lone bytes above ASCII; Chinese has them in runs of four and more.
 * A file with runs of two only, or with both, could be either: NULL. */
static const char *guess_code_page(const GString *bytes)
{
    if (!decodes_as(bytes, "GBK"))
        return "WINDOWS-1252";
    if (!decodes_as(bytes, "WINDOWS-1252"))
        return "GBK";
    size_t longest = 0;
    size_t lone = 0;
    for (size_t i = 0, run = 0; i <= bytes->len; i++) {
        bool high = (unsigned char)bytes->str[i] >= 0x80;
        lone += !high && run == 1;
        run = high ? run + 1 : 0;
        longest = MAX(longest, run);
    }
    if (longest == 1)
        return "WINDOWS-1252";
    return longest >= 4 && lone == 0 ? "GBK" : NULL;
}

static unsigned line_at(const GString *bytes, size_t offset)
{
    unsigned line = 1;
    for (size_t i = 0; i < MIN(offset, bytes->len); i++)
        line += bytes->str[i] == '\n';
    return line;
}

/* A code page seldom forms a UTF-8 character by chance. Read as one, a UTF-8 file with a stray
 * byte would have all its other accents garbled. */
static bool is_mostly_utf8(const GString *bytes)
{
    size_t sound = 0;
    size_t stray = 0;
    for (const char *at = bytes->str, *end = at + bytes->len; at < end;) {
        bool high = (unsigned char)*at >= 0x80;
        bool whole = high && g_unichar_validate(g_utf8_get_char_validated(at, end - at));
        sound += whole;
        stray += high && !whole;
        at = whole ? g_utf8_next_char(at) : at + 1;
    }
    return sound >= stray;
}

static const char *detect_encoding(const char *path, const GString *bytes, GError **error)
{
    const char *utf16 = unmarked_utf16(bytes);
    const char *invalid = NULL;
    if (utf16)
        return utf16;
    if (g_utf8_validate_len(bytes->str, bytes->len, &invalid) || *invalid == '\0' ||
        is_mostly_utf8(bytes))
        return "UTF-8";
    const char *code_page = guess_code_page(bytes);
    if (!code_page)
        input_error(error,
                    "%s:%u: cannot tell whether this is Windows-1252 or GBK; add "
                    "--encoding windows-1252 or --encoding gbk, or save it as UTF-8",
                    path, line_at(bytes, (size_t)(invalid - bytes->str)));
    return code_page;
}

static bool is_known_encoding(const char *encoding)
{
    return decodes_as(&(GString){.str = (char *)""}, encoding);
}

static char *decode(const char *path, const GString *bytes, const char *encoding, GError **error)
{
    gsize read = 0;
    gsize length = 0;
    g_autofree char *text =
        g_convert(bytes->str, (gssize)bytes->len, "UTF-8", encoding, &read, &length, NULL);
    if (!text && !is_known_encoding(encoding))
        input_error(error, "unknown encoding \"%s\"; use utf-8, utf-16, windows-1252 or gbk",
                    encoding);
    else if (!text || read < bytes->len)
        input_error(error, "%s:%u: not valid %s; name the file's encoding with --encoding", path,
                    line_at(bytes, read), encoding);
    else if (strlen(text) < length)
        input_error(error, "%s: not a text file", path);
    else
        return g_steal_pointer(&text);
    return NULL;
}

/* In place: drops byte-order marks and DOS's end-of-file, and makes every line end LF. */
static void tidy_lines(char *text)
{
    static const char mark[] = "\xEF\xBB\xBF";
    char *out = text;
    for (const char *in = text; *in; in++) {
        if (strncmp(in, mark, strlen(mark)) == 0)
            in += strlen(mark) - 1;
        else if (*in == '\r' && in[1] != '\n')
            *out++ = '\n';
        else if (*in != '\r' && !(*in == '\x1A' && in[1] == '\0'))
            *out++ = *in;
    }
    *out = '\0';
}

char *text_read(const char *path, const char *encoding, size_t most_bytes, GError **error)
{
    g_autoptr(GString) bytes = bytes_read(path, most_bytes, error);
    return bytes ? text_decode(path, bytes, encoding, error) : NULL;
}

char *text_decode(const char *path, const GString *bytes, const char *encoding, GError **error)
{
    if (starts_with(bytes, "PK\3\4", 4) || starts_with(bytes, "\xD0\xCF\x11\xE0", 4)) {
        input_error(error, "%s: this is a workbook, not text; save it as CSV", path);
        return NULL;
    }
    if (marked_encoding(bytes))
        encoding = marked_encoding(bytes);
    if (!encoding)
        encoding = detect_encoding(path, bytes, error);
    char *text = encoding ? decode(path, bytes, encoding, error) : NULL;
    if (text)
        tidy_lines(text);
    return text;
}

static bool is_blank(const char *character)
{
    gunichar c = g_utf8_get_char(character);
    return g_unichar_isspace(c) || g_unichar_type(c) == G_UNICODE_FORMAT;
}

char *text_trim(const char *text)
{
    while (*text && is_blank(text))
        text = g_utf8_next_char(text);
    const char *end = text + strlen(text);
    while (end > text && is_blank(g_utf8_prev_char(end)))
        end = g_utf8_prev_char(end);
    return g_strndup(text, (gsize)(end - text));
}

Excerpt text_excerpt(const char *text)
{
    enum { MOST_CHARACTERS = 60 };
    Excerpt excerpt = {0};
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    char *out = excerpt.text;
    const char *in = valid;
    for (int count = 0; *in && count < MOST_CHARACTERS; count++, in = g_utf8_next_char(in)) {
        gunichar c = g_utf8_get_char(in);
        out += g_unichar_to_utf8(g_unichar_iscntrl(c) ? 0xFFFD : c, out);
    }
    if (*in)
        g_unichar_to_utf8(0x2026, out);
    return excerpt;
}

bool text_check_comma(const char *text, GError **error)
{
    static const char digits[] = "0123456789";
    const char *number = text + (*text == '-' || *text == '+');
    int whole = (int)strspn(number, digits);
    if (whole < 1 || whole > 3 || *number == '0' || number[whole] != ',' ||
        strspn(number + whole + 1, digits) != 3)
        return true;
    const char *rest = number + whole + 1;
    return input_error(error,
                       "the comma in %.*s could mark decimals or thousands; write %.*s.%.3s "
                       "or %.*s%.3s",
                       whole + 4, number, whole, number, rest, whole, number, rest);
}

static bool has_control_character(const char *text)
{
    for (; *text; text = g_utf8_next_char(text))
        if (g_unichar_iscntrl(g_utf8_get_char(text)))
            return true;
    return false;
}

char *text_label(const char *what, const char *text, size_t most_characters, GError **error)
{
    if (!g_utf8_validate(text, -1, NULL)) {
        input_error(error, "the %s is not valid UTF-8", what);
        return NULL;
    }
    g_autofree char *label = text_trim(text);
    if (*label == '\0')
        input_error(error, "the %s is empty", what);
    else if (has_control_character(label))
        input_error(error, "the %s holds a tab, a line break or another control character", what);
    else if ((size_t)g_utf8_strlen(label, -1) > most_characters)
        input_error(error, "the %s is longer than %zu characters", what, most_characters);
    else
        return g_utf8_normalize(label, -1, G_NORMALIZE_NFC);
    return NULL;
}
