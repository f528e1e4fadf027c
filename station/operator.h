/* The person at the bench, as the test runner sees them. The terminal and the console each
 * implement this. */
#pragma once

#include "criteria/lot/check.h"
#include "criteria/visual/finding.h"

typedef enum {
    QUESTION_STAGE, /* set a raster and place the light probe, then confirm */
    QUESTION_LOOK,  /* look at the picture, and record what is wrong with it */
} QuestionKind;

/* The findings on the unit that is being looked at. Each change is stored before it returns. */
typedef struct Notebook Notebook;
struct Notebook {
    GArray *findings; /* so far, from an earlier look too */
    bool (*note)(Notebook *notebook, const Finding *finding, GError **error);
    bool (*take_back_last)(Notebook *notebook, GError **error);
};

typedef struct {
    QuestionKind kind;
    const char *picture; /* the name of a pattern or raster */
    const char *text;
    unsigned point; /* where the probe goes, or 0 */
    const Spec *spec;
    Notebook *notebook; /* for QUESTION_LOOK */
} Question;

typedef enum { ANSWER_PENDING, ANSWER_DONE, ANSWER_STOP } Answer;

/* Any function may be NULL. Without `pose` nobody is there. */
typedef struct {
    void (*pose)(void *context, const Question *question);

    /* Waits a second at most, so that the runner can keep the fixture awake. */
    Answer (*await)(void *context, const Question *question);

    void (*on_check_start)(void *context, CheckKind kind);
    void (*on_check_stored)(void *context, const Check *check);
    void *context;
    const char *where; /* the source of its visual records: "terminal" */
    const int *stop;   /* see Fixture */
} Operator;
