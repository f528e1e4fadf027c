/* A JSON export, in little memory. Its long lists, "units" and "rows", pass an item at a time. What
 * is held is a lot's outline, in which each of them stands as the SHA-256 of its items. */
#pragma once

#include "reports/json.h"

#include <stdio.h>

/* Whatever its layout and the order of its keys. */
char *outline_digest(const json_t *outline);

typedef struct {
    FILE *file; /* or NULL, for the digest alone */
    GChecksum *digest;
    size_t count;
} LongList;

LongList long_list_begin(FILE *file);
void long_list_add(LongList *list, const json_t *item);

/* Returns what stands for it in the outline. */
json_t *long_list_end(LongList *list);
