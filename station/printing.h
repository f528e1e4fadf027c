/* The station's documents, as PDF. `paper` is "a4", "letter", or NULL for the station file's. */
#pragma once

#include "reports/lot_record.h"
#include "reports/pdf/document.h"
#include "station/site.h"
#include "station/station.h"

/* Its texts belong to `site`. */
bool site_letterhead(const Site *site, const char *paper, Letterhead *letterhead, GError **error);

/* As typed; either may be NULL. */
typedef struct {
    const char *paper;
    const char *reply_by; /* a date, for a nonconformance report */
} PrintOptions;

/* `kind` is "acceptance", "nonconformance", "certificate" or "tag"; a lot that cannot have that
 * document is an INPUT_ERROR. `options` may be NULL. */
GBytes *station_lot_document(Station *station, const char *lot, const char *kind,
                             const PrintOptions *options, GError **error);

GBytes *station_acceptance_report(Station *station, const char *lot, const char *paper,
                                  GError **error);

GBytes *station_inspection_sheet(Station *station, const char *module, const char *paper,
                                 GError **error);
