/* The station's documents, as PDF. `paper` is "a4", "letter", or NULL for the station file's. */
#pragma once

#include "reports/pdf/document.h"
#include "station/plan_query.h"
#include "station/site.h"
#include "station/station.h"

/* Loads the station file, which owns the letterhead's texts. */
Site *site_with_letterhead(const char *paper, Letterhead *letterhead, GError **error);

/* As typed; either may be NULL. */
typedef struct {
    const char *paper;
    const char *reply_by; /* a date, for a nonconformance report */
} PrintOptions;

/* `kind` is "acceptance", "nonconformance", "certificate" or "tag"; a lot that cannot have that
 * document is an INPUT_ERROR. `options` may be NULL. */
GBytes *station_lot_document(Station *station, const char *lot, const char *kind,
                             const PrintOptions *options, GError **error);

/* A plan and its OC curve. */
GBytes *station_plan_sheet(const PlanAnswer *answer, const char *paper, GError **error);

GBytes *station_inspection_sheet(Station *station, const char *module, const char *paper,
                                 GError **error);
