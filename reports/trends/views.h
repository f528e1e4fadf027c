/* Trends as tables, the same on the terminal and on paper; as JSON; and as a PDF with charts. */
#pragma once

#include "reports/pdf/document.h"
#include "reports/trends/trends.h"

#include <jansson.h>

Table *scorecard_table(const Trends *trends);

/* Each flagged drift, and each p-chart whose latest lot is over its limit. */
Table *warnings_table(const Trends *trends);

Table *p_chart_table(const Stream *stream);
Table *drift_table(const Stream *stream);

/* "rising 4.10 ms a lot: units will reach the maximum of 250 ms in about 3 lots" */
char *drift_text(const Track *track);

/* Parts per million, to the nearest. */
long ppm_of(double fraction);
double scorecard_fraction(const Scorecard *card);

json_t *trends_json(const Trends *trends);
GBytes *trends_pdf(const Trends *trends, const Letterhead *letterhead, GError **error);
