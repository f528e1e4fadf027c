/* What is wrong with a module file, or worth a second look, with its file and line. */
#pragma once

#include "criteria/input/yaml_tree.h"

typedef enum {
    PROBLEM_ERROR,   /* no lot can open on the file */
    PROBLEM_WARNING, /* a slip of the datasheet, or a rule that cannot decide yet */
    PROBLEM_NOTE,    /* how an unclear passage is read */
} ProblemLevel;

typedef struct {
    ProblemLevel level;
    char *file;
    unsigned line;
    char *text;
} Problem;

/* An array of Problem. */
GPtrArray *problems_new(void);

void problem_add(GPtrArray *problems, ProblemLevel level, const Node *where, const char *format,
                 ...) G_GNUC_PRINTF(4, 5);

unsigned problems_count(const GPtrArray *problems, ProblemLevel level);

/* Fails with the first error, if there is one. */
bool problems_are_harmless(const GPtrArray *problems, GError **error);

const char *problem_level_name(ProblemLevel level);
