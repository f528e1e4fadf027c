#include "criteria/sampling/pick.h"

static uint32_t draw(const char *seed, uint64_t turn, uint32_t lot_size)
{
    g_autofree char *text = g_strdup_printf("%s:%" G_GUINT64_FORMAT, seed, turn);
    g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, -1);
    digest[16] = '\0';
    return (uint32_t)(g_ascii_strtoull(digest, NULL, 16) % lot_size);
}

GArray *pick_units(const char *seed, uint32_t lot_size, uint32_t count)
{
    g_autoptr(GHashTable) drawn = g_hash_table_new(NULL, NULL);
    GArray *picks = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    for (uint64_t turn = 0; picks->len < MIN(count, lot_size); turn++) {
        uint32_t unit = draw(seed, turn, lot_size);
        if (g_hash_table_add(drawn, GUINT_TO_POINTER(unit + 1)))
            g_array_append_val(picks, unit);
    }
    return picks;
}
