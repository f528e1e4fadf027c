/* A run's figures. Each draws nothing where it has nothing to show. */
#pragma once

#include "criteria/reliability/run.h"
#include "reports/pdf/document.h"

/* Temperature and, where the test sets it, humidity against their tolerance bands, with the time
 * that does not count marked. A long cycling test also gets a close-up of its first cycles. */
void draw_climate(Document *document, const Run *run);

/* Each unit's change of contrast, luminance and current. */
void draw_drift(Document *document, const Run *run);
