/* Suppliers' scorecards, p-charts and drift. Simulated and real lots are never mixed. */
#pragma once

#include "reports/trends/trends.h"
#include "station/station.h"

#include <jansson.h>

/* As typed. Each member that is set narrows the lots. */
typedef struct {
    const char *supplier;
    const char *module;
    const char *from; /* the days on which lots were opened, in UTC */
    const char *to;
    bool simulated; /* simulated lots instead of real ones */
} TrendRequest;

/* Where no lot matches, they are empty. */
Trends *station_trends(Station *station, const TrendRequest *request, GError **error);
json_t *station_trends_json(Station *station, const TrendRequest *request, GError **error);
GBytes *station_trends_pdf(Station *station, const TrendRequest *request, const char *paper,
                           GError **error);
