#include "criteria/spec/problems.h"

static void problem_free(void *data)
{
    Problem *problem = data;
    g_free(problem->file);
    g_free(problem->text);
    g_free(problem);
}

GPtrArray *problems_new(void)
{
    return g_ptr_array_new_with_free_func(problem_free);
}

void problem_add(GPtrArray *problems, ProblemLevel level, const Node *where, const char *format,
                 ...)
{
    va_list arguments;
    va_start(arguments, format);
    Problem problem = {level, g_strdup(where->file), where->line,
                       g_strdup_vprintf(format, arguments)};
    va_end(arguments);
    g_ptr_array_add(problems, g_memdup2(&problem, sizeof problem));
}

unsigned problems_count(const GPtrArray *problems, ProblemLevel level)
{
    unsigned count = 0;
    for (unsigned i = 0; i < problems->len; i++)
        count += ((const Problem *)problems->pdata[i])->level == level;
    return count;
}

bool problems_are_harmless(const GPtrArray *problems, GError **error)
{
    unsigned errors = problems_count(problems, PROBLEM_ERROR);
    for (unsigned i = 0; i < problems->len; i++) {
        const Problem *first = problems->pdata[i];
        if (first->level != PROBLEM_ERROR)
            continue;
        if (errors == 1)
            return input_error(error, "%s:%u: %s", first->file, first->line, first->text);
        return input_error(error, "%s:%u: %s (and %u more errors)", first->file, first->line,
                           first->text, errors - 1);
    }
    return true;
}

const char *problem_level_name(ProblemLevel level)
{
    static const char *const names[] = {"error", "warning", "note"};
    return names[level];
}
