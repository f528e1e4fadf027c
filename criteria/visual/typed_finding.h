/* A finding typed on one line: DEFECT [LENGTH [WIDTH [DEPTH]]] [at X Y] [zone Z] [power on|off] */
#pragma once

#include "criteria/visual/finding.h"

bool finding_parse_typed(const Spec *spec, const char *line, Finding *finding, GError **error);
