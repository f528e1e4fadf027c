/* Reads a well-formed spec as a careful engineer would, for figures that contradict each other.
 *
 * A contradiction is an error, unless the item has a "reading": then it is a known slip of the
 * datasheet that someone has settled, and stays visible as a warning. */
#pragma once

#include "criteria/spec/spec.h"

void spec_lint(const Spec *spec, GPtrArray *problems);

/* Gaps, overlaps and dead rows. */
void table_lint(const SizeTable *table, const VisualSpec *visual, GPtrArray *problems);

/* The rating that a reliability test goes beyond, or NULL. */
const Limit *reliability_exceeded_rating(const Spec *spec, const ReliabilityTest *test);
