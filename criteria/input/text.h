/* The one place where users' files and words become clean UTF-8. */
#pragma once

#include "criteria/error.h"

/* The file as UTF-8 with LF line ends. UTF-8, UTF-16, Windows-1252 and GBK are recognised;
 * `encoding` (or NULL) names the code page of a file that has no byte-order mark. */
char *text_read(const char *path, const char *encoding, size_t most_bytes, GError **error);

/* The file as it is. */
GString *bytes_read(const char *path, size_t most_bytes, GError **error);

/* As text_read, for the bytes already read from `path`. */
char *text_decode(const char *path, const GString *bytes, const char *encoding, GError **error);

/* A copy without the white space around it, no-break and zero-width spaces included. */
char *text_trim(const char *text);

typedef struct {
    char text[256];
} Excerpt;

/* The start of any bytes, fit to be quoted in a message: whole characters, on one line. */
Excerpt text_excerpt(const char *text);

/* Refuses a number such as 1,250, whose comma could mark decimals or thousands. Not for a
 * finding's size, which is never in the thousands. */
bool text_check_comma(const char *text, GError **error);

/* A trimmed name, serial or reason: one non-empty line of valid UTF-8, of at most
 * `most_characters`. `what` names it in the error. */
char *text_label(const char *what, const char *text, size_t most_characters, GError **error);
