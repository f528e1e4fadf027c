/* The station's documents, as PDF. `paper` is "a4", "letter", or NULL for the station file's. */
#pragma once

#include "reports/lot_record.h"
#include "reports/pdf/document.h"
#include "station/site.h"
#include "station/station.h"

/* Its texts belong to `site`. */
bool site_letterhead(const Site *site, const char *paper, Letterhead *letterhead, GError **error);

LotRecord *station_lot_record(Station *station, const char *lot, GError **error);

GBytes *station_acceptance_report(Station *station, const char *lot, const char *paper,
                                  GError **error);
