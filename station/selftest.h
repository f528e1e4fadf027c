/* Tests a fixture with its socket empty, so that its own faults are not laid on a unit. */
#pragma once

#include "station/checks/bench.h"

/* A check whose measurements are the fixture's. It applies the supplies of `spec`. With
 * `cut_off`, it also stays silent until the fixture must have cut the power. */
Check *fixture_selftest(const Meters *meters, const Spec *spec, bool cut_off, GError **error);
