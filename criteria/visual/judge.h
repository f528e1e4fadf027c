/* The rule engine: judges one unit's findings by a module's visual criteria.
 *
 * Each finding is placed in a row of its table, each row's count is checked, and then each rule
 * over the findings together. The order of the findings makes no difference. */
#pragma once

#include "criteria/verdict.h"
#include "criteria/visual/finding.h"

/* An array of Reason, worst first, that accounts for every finding. See reasons_verdict. */
GPtrArray *visual_judge(const Spec *spec, const GArray *findings);
