/* Fewer samples for a chart, with nothing hidden. */
#pragma once

#include "criteria/reliability/dose.h"

/* About `most` of the dose's samples: of each stretch the first and those with the extremes of
 * temperature and humidity, and both sides of every gap. */
GArray *samples_thinned(const Dose *dose, unsigned most);
