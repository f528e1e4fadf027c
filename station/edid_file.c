#include "station/edid_file.h"

#include "criteria/input/text.h"

#include <string.h>

static bool is_hex(const char *word)
{
    size_t length = strlen(word);
    return length % 2 == 0 && strspn(word, "0123456789abcdefABCDEF") == length;
}

/* "00 ff", "00ff", "0x00, 0xFF," and "0010: 00 ff  ..text" all give their bytes. */
static bool scan_line(char *line, GByteArray *bytes)
{
    char *colon = strchr(line, ':');
    char *printed = colon ? strstr(g_strchug(colon + 1), "  ") : NULL;
    if (printed && printed - colon > 32)
        *printed = '\0';
    g_auto(GStrv) words = g_strsplit_set(colon ? colon + 1 : line, " \t,;", -1);
    guint before = bytes->len;
    for (char **word = words; *word; word++) {
        const char *digits = *word + (g_ascii_strncasecmp(*word, "0x", 2) == 0 ? 2 : 0);
        if (!is_hex(digits)) {
            g_byte_array_set_size(bytes, before);
            return false;
        }
        for (; *digits; digits += 2) {
            uint8_t byte =
                (uint8_t)(g_ascii_xdigit_value(digits[0]) << 4 | g_ascii_xdigit_value(digits[1]));
            g_byte_array_append(bytes, &byte, 1);
        }
    }
    return true;
}

static bool is_complete(const GByteArray *bytes)
{
    return bytes->len >= EDID_BLOCK_BYTES && bytes->len % EDID_BLOCK_BYTES == 0;
}

/* Words may stand above the bytes and below them, but not among them. */
static GByteArray *scan_hex(const char *path, const char *text, GError **error)
{
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    for (unsigned number = 1; *text; number++) {
        size_t length = strcspn(text, "\n");
        g_autofree char *line = g_strndup(text, length);
        text += length + (text[length] == '\n');
        if (*line == '#' || scan_line(line, bytes) || bytes->len == 0)
            continue;
        if (is_complete(bytes))
            break;
        input_error(error, "%s:%u: this line is not bytes in hex", path, number);
        return NULL;
    }
    return g_steal_pointer(&bytes);
}

static GByteArray *content_bytes(const char *path, const GString *content, GError **error)
{
    if (content->len >= 2 && memcmp(content->str, "\x00\xFF", 2) == 0)
        return g_byte_array_append(g_byte_array_new(), (const uint8_t *)content->str,
                                   (guint)content->len);
    g_autofree char *text = text_decode(path, content, NULL, NULL);
    if (text)
        return scan_hex(path, text, error);
    input_error(error,
                "%s: not an EDID: it is neither hex text nor bytes that start with the header 00 "
                "FF FF FF FF FF FF 00",
                path);
    return NULL;
}

static char *first_bad_checksum(const GByteArray *bytes)
{
    for (size_t at = 0; at < bytes->len; at += EDID_BLOCK_BYTES) {
        uint8_t stored = bytes->data[at + EDID_BLOCK_BYTES - 1];
        if (stored != edid_checksum(bytes->data + at))
            return g_strdup_printf("wrong in block %zu: it is %02X and should be %02X",
                                   at / EDID_BLOCK_BYTES, stored, edid_checksum(bytes->data + at));
    }
    return NULL;
}

EdidFile *edid_file_parse(const char *path, const GString *content, GError **error)
{
    g_autoptr(GByteArray) bytes = content_bytes(path, content, error);
    if (!bytes)
        return NULL;
    if (!is_complete(bytes)) {
        input_error(error, "%s: too short: %u bytes, and an EDID has blocks of %d", path,
                    bytes->len, EDID_BLOCK_BYTES);
        return NULL;
    }
    if (!edid_has_header(bytes->data)) {
        input_error(error, "%s: not an EDID: it lacks the header 00 FF FF FF FF FF FF 00", path);
        return NULL;
    }
    EdidFile *file = g_new0(EdidFile, 1);
    memcpy(file->base, bytes->data, EDID_BLOCK_BYTES);
    file->length = bytes->len;
    file->edid = edid_decode(file->base);
    /* A dump of a whole EEPROM has padding behind the blocks that the EDID announces. */
    g_byte_array_set_size(bytes, MIN(bytes->len, (file->edid.extensions + 1U) * EDID_BLOCK_BYTES));
    file->bad_checksum = first_bad_checksum(bytes);
    return file;
}

EdidFile *edid_file_read(const char *path, GError **error)
{
    g_autoptr(GString) content = bytes_read(path, (size_t)1 << 20, error);
    return content ? edid_file_parse(path, content, error) : NULL;
}

void edid_file_free(EdidFile *file)
{
    g_free(file->bad_checksum);
    g_free(file);
}

char *edid_file_mismatch(const EdidFile *file, const Spec *spec)
{
    char *identity = edid_identity_mismatch(spec, file->base);
    if (!identity && file->bad_checksum)
        return g_strconcat("checksum ", file->bad_checksum, NULL);
    return identity ? identity : edid_timing_mismatch(spec, file->base);
}
