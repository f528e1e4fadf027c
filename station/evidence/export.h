/* Lots as CSV, XLSX or JSON. One unit is in memory at a time. */
#pragma once

#include "reports/json.h"
#include "station/station.h"

#define EXPORT_FORMAT "lcdqa-export"
enum { EXPORT_VERSION = 1 };

/* As typed. Either `lot`, or the rest of the first five. */
typedef struct {
    const char *lot;
    const char *from; /* the days on which lots were opened, in UTC */
    const char *to;
    const char *supplier;
    bool simulated; /* simulated lots instead of real ones */

    const char *path;
    const char *format; /* NULL to go by the path's ending */
    const char *table;  /* for CSV, which holds one; NULL for the measurements */
} ExportRequest;

typedef struct {
    unsigned lots;
    bool lacks_signature; /* JSON, from a station without its key */
} ExportOutcome;

bool station_export(Station *station, const ExportRequest *request, ExportOutcome *outcome,
                    GError **error);

/* What the station signs of an exported lot. The seals cover its rows; this covers the readable
 * form beside them too. */
char *export_signed_text(const json_t *outline);
