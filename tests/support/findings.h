/* Findings written as an operator types them, apart by ";". "3 * spot 0.2 0.2" is three of them.
 * One without "at" gets a place of its own, far from the others; "at - -" leaves it without. */
#pragma once

#include "criteria/visual/judge.h"
#include "tests/support/test.h"

typedef struct {
    const char *findings;
    const char *verdict;
} VisualCase;

GArray *findings_of(const Spec *spec, const char *written);

/* Each reason on a line. */
const char *reasons_for(const Spec *spec, const GArray *findings);
Verdict verdict_for(const Spec *spec, const GArray *findings);

void check_visual_cases(const Spec *spec, const VisualCase *cases, size_t count);
#define CHECK_VISUAL_CASES(spec, cases) check_visual_cases(spec, cases, G_N_ELEMENTS(cases))
