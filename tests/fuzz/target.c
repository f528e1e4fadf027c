#include "tests/fuzz/target.h"

#include "criteria/visual/judge.h"
#include "fixtures/firmware/frame.h"

#include <glob.h>
#include <stdio.h>
#include <string.h>

static GBytes *from_hex(const char *hex)
{
    GByteArray *bytes = g_byte_array_new();
    for (char *at = (char *)hex; *at;) {
        if (g_ascii_isxdigit(*at))
            g_byte_array_append(bytes, &(uint8_t){(uint8_t)strtoul(at, &at, 16)}, 1);
        else
            at += *at == '#' ? strcspn(at, "\n") : 1;
    }
    return g_byte_array_free_to_bytes(bytes);
}

static void add_seeds(GPtrArray *seeds, const char *pattern)
{
    glob_t found;
    require(glob(source_path(pattern), 0, NULL, &found) == 0);
    for (char **path = found.gl_pathv; *path; path++) {
        g_autofree char *content = NULL;
        size_t size = 0;
        require(g_file_get_contents(*path, &content, &size, NULL));
        g_ptr_array_add(seeds, g_str_has_suffix(*path, ".hex") ? from_hex(content)
                                                               : g_bytes_new(content, size));
    }
    globfree(&found);
}

GPtrArray *target_seeds(const FuzzTarget *target)
{
    GPtrArray *seeds =
        KEEP(g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref), g_ptr_array_unref);
    add_seeds(seeds, text("tests/fuzz/seeds/%s/*", target->name));
    if (target->more_seeds)
        add_seeds(seeds, text("%s/*.yaml", target->more_seeds));
    return seeds;
}

/* A new file each time: a file system may flush one that is truncated and written again. */
const char *input_file(const char *name, const uint8_t *bytes, size_t size)
{
    remove(name);
    FILE *file = fopen(name, "wbe");
    require(file && (size == 0 || fwrite(bytes, size, 1, file) == 1) && fclose(file) == 0);
    return name;
}

char **input_lines(const uint8_t *bytes, size_t size)
{
    g_autofree char *whole = g_strndup(size ? (const char *)bytes : "", size);
    return g_strsplit_set(whole, "\n", -1);
}

bool next_piece(Piece *rest, Piece *piece)
{
    if (rest->size == 0)
        return false;
    const uint8_t *flag = memchr(rest->bytes, FRAME_FLAG, rest->size);
    *piece = (Piece){rest->bytes, flag ? (size_t)(flag - rest->bytes) : rest->size};
    size_t taken = piece->size + (flag != NULL);
    *rest = (Piece){rest->bytes + taken, rest->size - taken};
    return true;
}

bool is_sound_text(const char *text)
{
    return text && *text && g_utf8_validate(text, -1, NULL);
}

bool explained(bool succeeded, GError **error)
{
    g_assert(succeeded == (*error == NULL));
    if (*error && !is_sound_text((*error)->message))
        g_error("the message \"%s\" is empty or not UTF-8", (*error)->message);
    g_clear_error(error);
    return succeeded;
}

void check_judgement(const Spec *spec, const GArray *findings)
{
    g_autoptr(GArray) reversed = g_array_new(FALSE, FALSE, sizeof(Finding));
    for (unsigned i = findings->len; i-- > 0;)
        g_array_append_val(reversed, g_array_index(findings, Finding, i));
    g_autoptr(GPtrArray) reasons = visual_judge(spec, findings);
    g_autoptr(GPtrArray) again = visual_judge(spec, reversed);
    g_assert(reasons->len > 0 || findings->len == 0);
    g_assert(reasons->len == again->len);
    g_assert(reasons_verdict(spec, reasons) == reasons_verdict(spec, again));
    for (unsigned i = 0; i < reasons->len; i++) {
        g_autofree char *sentence = reason_sentence(reasons->pdata[i]);
        g_autofree char *other = reason_sentence(again->pdata[i]);
        g_assert(is_sound_text(sentence));
        g_assert_cmpstr(sentence, ==, other);
    }
}
