#include "reports/export/outline.h"

#define ANY_LAYOUT (JSON_STYLE | JSON_COMPACT | JSON_SORT_KEYS | JSON_ENCODE_ANY)

char *outline_digest(const json_t *outline)
{
    g_autoptr(GChecksum) digest = g_checksum_new(G_CHECKSUM_SHA256);
    json_digest_line(digest, outline, ANY_LAYOUT);
    return g_strdup(g_checksum_get_string(digest));
}

LongList long_list_begin(FILE *file)
{
    if (file)
        fputc('[', file);
    return (LongList){file, g_checksum_new(G_CHECKSUM_SHA256), 0};
}

void long_list_add(LongList *list, const json_t *item)
{
    json_digest_line(list->digest, item, ANY_LAYOUT);
    if (!list->file)
        return;
    fputs(list->count++ > 0 ? ",\n" : "\n", list->file);
    json_dumpf(item, list->file, JSON_STYLE);
}

json_t *long_list_end(LongList *list)
{
    g_autoptr(GChecksum) digest = list->digest;
    if (list->file)
        fputc(']', list->file);
    return json_string(g_checksum_get_string(digest));
}
