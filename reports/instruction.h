/* A module's inspection instruction: its spec, laid out for the person at the bench. */
#pragma once

#include "criteria/spec/spec.h"
#include "reports/table.h"

/* An array of Table, in reading order. Some may have no rows. */
GPtrArray *instruction_tables(const Spec *spec);
