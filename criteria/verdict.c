#include "criteria/verdict.h"

#include <string.h>

static const char *const results[] = {"recorded", "pass", "review", "not_run", "fail", "error"};

static void reason_free(void *data)
{
    Reason *reason = data;
    g_free(reason->class_name);
    g_free(reason->subject);
    g_free(reason->text);
    g_free(reason->clause);
    g_free(reason->reading);
    g_free(reason);
}

GPtrArray *reasons_new(void)
{
    return g_ptr_array_new_with_free_func(reason_free);
}

void reasons_add(GPtrArray *reasons, const Reason *borrowed)
{
    Reason *reason = g_new(Reason, 1);
    *reason = (Reason){
        .result = borrowed->result,
        .class_name = g_strdup(borrowed->class_name),
        .subject = g_strdup(borrowed->subject),
        .text = g_strdup(borrowed->text),
        .clause = g_strdup(borrowed->clause),
        .reading = g_strdup(borrowed->reading),
    };
    g_ptr_array_add(reasons, reason);
}

char *reason_sentence(const Reason *reason)
{
    if (!reason->clause)
        return g_strdup(reason->text);
    bool is_bare_number = strspn(reason->clause, "0123456789") == strlen(reason->clause);
    return g_strdup_printf("%s (%s%s)", reason->text, is_bare_number ? "section " : "",
                           reason->clause);
}

Verdict class_verdict(const Spec *spec, const char *class_name)
{
    int index = spec_class_index(spec, class_name);
    return index >= 0 && spec->classes[index].grade == GRADE_MINOR ? VERDICT_MINOR : VERDICT_MAJOR;
}

Verdict reasons_verdict(const Spec *spec, const GPtrArray *reasons)
{
    Verdict worst = VERDICT_PASS;
    for (unsigned i = 0; i < reasons->len; i++) {
        const Reason *reason = reasons->pdata[i];
        if (reason->result == RESULT_FAIL)
            worst = MAX(worst, class_verdict(spec, reason->class_name));
        else if (reason->result == RESULT_REVIEW)
            worst = MAX(worst, VERDICT_REVIEW);
    }
    return worst;
}

const char *result_name(Result result)
{
    return results[result];
}

Result result_named(const char *name)
{
    for (size_t i = 0; i < G_N_ELEMENTS(results); i++)
        if (g_strcmp0(name, results[i]) == 0)
            return (Result)i;
    return RESULT_ERROR;
}

const char *verdict_name(Verdict verdict)
{
    static const char *const names[] = {"pass", "incomplete", "review", "minor", "major"};
    return names[verdict];
}
