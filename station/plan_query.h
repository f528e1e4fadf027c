/* Looking a sampling plan up, from a question as it was typed. */
#pragma once

#include "criteria/sampling/risk.h"
#include "reports/json.h"
#include "station/lots.h"

typedef struct {
    const char *lot_size;
    const char *aql;
    const char *module; /* for all of its classes, in place of an AQL */
    const char *severity;
    PlanOptions plan;
    const char *distribution;
    bool isolated;

    /* With a limiting quality, the smallest plan is designed. All are in percent. */
    const char *limiting_quality;
    const char *producer_risk;
    const char *consumer_risk;
} PlanQuery;

typedef struct {
    char *class_name; /* NULL unless a module was asked for */
    char *subject;    /* "AQL 0.65, lot of 1200, MIL-STD-105E, level II, single sampling, normal" */
    double aql_percent; /* 0 without one */
    OcCurve curve;
} PlanAnswer;

/* An array of PlanAnswer: one, or one for each class of the module. */
GPtrArray *station_look_up_plans(Station *station, const PlanQuery *query, GError **error);

json_t *plan_answer_json(const PlanAnswer *answer, bool with_curve);
