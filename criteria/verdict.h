/* The words in which the station answers. */
#pragma once

#include "criteria/spec/spec.h"

/* Of one check or one measurement. */
typedef enum {
    RESULT_RECORDED, /* no limit exists */
    RESULT_PASS,
    RESULT_REVIEW,  /* the rules do not decide it */
    RESULT_NOT_RUN, /* not measured */
    RESULT_FAIL,
    RESULT_ERROR, /* the station's fault, never the supplier's */
} Result;

/* Of one unit, from best to worst. */
typedef enum {
    VERDICT_PASS,
    VERDICT_INCOMPLETE,
    VERDICT_REVIEW,
    VERDICT_MINOR,
    VERDICT_MAJOR,
} Verdict;

/* Why a unit's findings pass, fail or need review. */
typedef struct {
    Result result;
    char *class_name; /* in which it counts, or would after review */
    char *subject;    /* the defect or rule, for tallies by kind */
    char *text;       /* "spot φ 0.305 mm: over 0.30, none allowed" */
    char *clause;
    char *reading; /* of an unclear passage, where that decided it */
} Reason;

/* An array of Reason. */
GPtrArray *reasons_new(void);
void reasons_add(GPtrArray *reasons, const Reason *borrowed);

/* The text with its clause: "… none allowed (12.2 note 3)". */
char *reason_sentence(const Reason *reason);

/* What being nonconforming in that class makes a unit. */
Verdict class_verdict(const Spec *spec, const char *class_name);
Verdict reasons_verdict(const Spec *spec, const GPtrArray *reasons);

const char *result_name(Result result);
const char *verdict_name(Verdict verdict);

/* RESULT_ERROR for a name that is none of them, so that nothing passes by default. */
Result result_named(const char *name);
