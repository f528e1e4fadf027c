/* A sampling plan and its risks: in words, as tables, as a plot and as a page. */
#pragma once

#include "criteria/sampling/risk.h"
#include "reports/pdf/document.h"

/* "Letter J. Draw 80. Accept on 1, reject on 2." A staged plan has a line for each stage. */
char *plan_answer(const SamplingPlan *plan, uint32_t lot_size);

/* "MIL-STD-105E, level II, single sampling" */
char *scheme_text(const SamplingScheme *scheme);

/* A fraction as percent, to three significant digits: "0.446 %". */
char *percent_text(double fraction);

/* `aql_percent` is 0 for a plan without an AQL. */
Table *risk_table(const OcCurve *curve, double aql_percent);

enum { OC_TABLE_STEPS = 20 };
Table *oc_table(const OcCurve *curve);
char *oc_terminal_plot(const OcCurve *curve);

void oc_draw(Canvas *canvas, Box box, const OcCurve *curve);
GBytes *oc_pdf(const Letterhead *letterhead, const char *subject, const OcCurve *curve,
               double aql_percent, GError **error);
