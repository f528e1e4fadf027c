/* A file that tools/embed has built into the program. */
#pragma once

#include <stddef.h>

typedef struct {
    const char *name;           /* without its folder */
    const unsigned char *bytes; /* followed by a zero, so that text is a string */
    size_t length;
} EmbeddedFile;
