/* Sampling plans by attributes: MIL-STD-105E (ANSI Z1.4), ISO 2859-1 (GB/T 2828.1), c=0, and
 * plans of a fixed size. */
#pragma once

#include "criteria/error.h"

#include <stdint.h>

typedef enum { STANDARD_MIL_STD_105E, STANDARD_ISO_2859_1, STANDARD_C0 } Standard;
typedef enum { LEVEL_S1, LEVEL_S2, LEVEL_S3, LEVEL_S4, LEVEL_I, LEVEL_II, LEVEL_III } Level;
typedef enum { SEVERITY_NORMAL, SEVERITY_TIGHTENED, SEVERITY_REDUCED } Severity;
typedef enum { PLAN_SINGLE, PLAN_DOUBLE, PLAN_MULTIPLE } PlanType;

/* One of the tables' 26 columns, from 0.010 to 1000. */
typedef struct {
    uint8_t column;
} Aql;

typedef struct {
    Standard standard;
    Level level;
    Severity severity;
    PlanType type;
} SamplingScheme;

enum { PLAN_MOST_STAGES = 7, PLAN_LARGEST_N = 100000, CANNOT_ACCEPT = -1 };

typedef struct {
    uint32_t n; /* the table's, for this stage alone; it may exceed the lot */
    int32_t ac; /* cumulative, like re; or CANNOT_ACCEPT */
    uint32_t re;
} Stage;

typedef struct {
    char code_letter; /* from Table I; '\0' for a plan that has none */
    char plan_letter; /* where the arrows lead */
    Stage stages[PLAN_MOST_STAGES];
    unsigned stage_count;
    bool inspect_all;   /* n reaches the lot size */
    const char *remark; /* why it is not the plan that was asked for, or is in doubt; or NULL */
} SamplingPlan;

/* Refuses, by name, a combination for which no table is at hand. */
bool sampling_scheme_check(const SamplingScheme *scheme, Aql aql, GError **error);

/* The plan for one defect class, with the table's arrows already followed. The scheme must have
 * passed sampling_scheme_check. */
SamplingPlan sampling_plan(const SamplingScheme *scheme, uint32_t lot_size, Aql aql);

/* The same, entering the table at `letter` instead of the lot's own code letter. */
SamplingPlan sampling_plan_at(const SamplingScheme *scheme, uint32_t lot_size, Aql aql,
                              char letter);

SamplingPlan sampling_plan_fixed(uint32_t lot_size, uint32_t n, uint32_t ac);

/* How many units have been drawn once `stage` (from 0) is complete. */
uint32_t plan_drawn_by(const SamplingPlan *plan, unsigned stage, uint32_t lot_size);

/* Above 10, an AQL counts defects per hundred units, not nonconforming units. */
bool aql_counts_defects(Aql aql);
double aql_percent(Aql aql);

/* Each takes any letter case, and names the choices when it fails. */
bool lot_size_parse(const char *text, uint32_t *lot_size, GError **error);
bool aql_parse(const char *text, Aql *aql, GError **error);
bool standard_parse(const char *text, Standard *standard, GError **error);
bool level_parse(const char *text, Level *level, GError **error);
bool severity_parse(const char *text, Severity *severity, GError **error);
bool plan_type_parse(const char *text, PlanType *type, GError **error);

const char *aql_name(Aql aql);
const char *standard_name(Standard standard);  /* "mil-std-105e" */
const char *standard_title(Standard standard); /* "MIL-STD-105E" */
const char *level_name(Level level);
const char *severity_name(Severity severity);
const char *plan_type_name(PlanType type);
PlanType plan_type(const SamplingPlan *plan);
