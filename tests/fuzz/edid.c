/* An EDID file, binary or hex, decoded and compared with a module's. */
#include "station/edid_file.h"
#include "tests/fuzz/target.h"

#include <math.h>

static const Spec *panel;

static void start(void)
{
    panel = module("AFE1024768I");
}

static void feed(const uint8_t *bytes, size_t size)
{
    GError *error = NULL;
    g_autoptr(GString) content = g_string_new_len((const char *)bytes, (gssize)size);
    g_autoptr(EdidFile) file = edid_file_parse("edid", content, &error);
    if (!explained(file != NULL, &error) || !file)
        return;
    const Edid *edid = &file->edid;
    g_assert(isfinite(edid_frame_rate_hz(edid)) && is_sound_text(edid->maker));
    g_assert(edid->text_count <= EDID_MOST_TEXTS);
    for (size_t i = 0; i < edid->text_count; i++)
        g_assert(g_str_is_ascii(edid->texts[i]));

    unsigned sum = 0;
    for (int i = 0; i < EDID_BLOCK_BYTES; i++)
        sum += file->base[i];
    g_autofree char *mismatch = edid_file_mismatch(file, panel);
    g_assert(sum % 256 == 0 || (file->bad_checksum && mismatch));
    g_assert(!mismatch || is_sound_text(mismatch));
}

const FuzzTarget edid_target = {"edid", start, feed, NULL};
