/* A module's specification: everything that its YAML file says. docs/module-file.md describes the
 * file. A Spec never changes, and owns all that it points to. */
#pragma once

#include "criteria/sampling/plan.h"
#include "criteria/spec/problems.h"
#include "criteria/spec/quantity.h"
#include "criteria/spec/visual_spec.h"

/* A row of a datasheet's table. A bound that the sheet does not give is DECIMAL_NONE. */
typedef struct {
    const char *name;
    const char *title;
    Decimal min;
    Decimal typ;
    Decimal max;
    int places;
    const char *unit;
    const char *condition;
    const char *class_name; /* in which a failure counts */
    Decimal tolerance;      /* percent around the approval sample */
    bool excluded;          /* the site does without this measurement */
    uint32_t pieces;        /* measured by hand on this many units of a lot; 0 for any */
    bool required;          /* a lot is not accepted without those pieces */
    Source source;
} Limit;

typedef struct {
    Limit *items;
    size_t count;
} Limits;

typedef enum { GRADE_MINOR, GRADE_MAJOR } Grade;
enum { SPEC_MOST_CLASSES = 32, SPEC_MOST_BY_HAND = 64 };
enum { SPEC_SLOWEST_RESPONSE_MS = 1200 }; /* that a fixture's longest trace can judge */

typedef struct {
    const char *name;
    const char *title;
    Grade grade; /* the verdict of a unit that is nonconforming in this class */
    Aql aql;
    uint32_t fixed_n; /* with fixed_ac, a plan in place of the AQL; else 0 */
    uint32_t fixed_ac;
    uint32_t counts; /* a bit for each class whose nonconforming units it counts, itself too */
    Source source;
} DefectClass;

/* A supply as the fixture sets it: a voltage with a trip current, or a constant current. */
typedef struct {
    uint32_t voltage_mv; /* with a constant current, the most that may be applied */
    uint32_t current_ua; /* 0 for a constant voltage */
    uint32_t trip_ua;
} Supply;

typedef enum {
    BUS_ADDRESS_SETUP,
    BUS_ADDRESS_HOLD,
    BUS_WRITE_PULSE,
    BUS_READ_PULSE,
    BUS_DATA_SETUP,
    BUS_DATA_HOLD,
    BUS_ACCESS,
    BUS_WRITE_CYCLE,
    BUS_READ_CYCLE,
    BUS_INTERVALS
} BusInterval;

typedef struct {
    bool has_8080;
    bool has_6800;
    uint32_t interval_ns[BUS_INTERVALS]; /* the datasheet's tightest */
    Source source;
} BusSpec;

typedef struct {
    const char *controller;
    uint32_t columns;
    uint32_t rows;
    bool on_is_bright; /* negative glass: a dot that is on lets the light through */
    Source source;
} DisplaySpec;

typedef struct {
    Supply logic;
    Supply backlight;
    uint32_t drive_from_mv; /* the contrast sweep; both 0 where the module makes its own drive */
    uint32_t drive_to_mv;
    Source source;
} FixtureSpec;

/* What a genuine panel's EDID says. `maker` is NULL for a module without one. */
typedef struct {
    const char *maker;
    uint32_t product_code;
    const char *text;
    Limits timing;
    Source source;
} EdidSpec;

typedef enum { EXPOSURE_STORAGE, EXPOSURE_OPERATING, EXPOSURE_CYCLING, EXPOSURE_ESD } Exposure;

typedef struct {
    const char *name;
    const char *title;
    Exposure exposure;
    Decimal temperature_c; /* when cycling, the hot end */
    Decimal cold_c;
    Decimal humidity_rh;
    Decimal hours;
    uint32_t cycles;
    Decimal dwell_min;    /* at each end of a cycle */
    Decimal transfer_min; /* at room temperature between the ends */
    Decimal contact_kv;
    Decimal air_kv;
    Source source;
} ReliabilityTest;

typedef struct {
    ReliabilityTest *tests;
    size_t count;
    Decimal recovery_hours;
    Decimal tolerance_c;
    Decimal tolerance_rh;
    Decimal contrast_retained; /* percent of the baseline that must be exceeded */
} ReliabilitySpec;

typedef struct {
    const char *name; /* "light", "distance" */
    const char *text;
} InspectionCondition;

typedef struct {
    const char *part;
    const char *maker;
    const char *description;
    const char *datasheet;
    DisplaySpec display;
    FixtureSpec fixture;
    BusSpec bus;
    EdidSpec edid;
    Limits power_sequence;
    Dimension *dimensions;
    size_t dimension_count;
    Limits ratings;  /* absolute maxima */
    Limits measured; /* on the fixture */
    Limits by_hand;
    SamplingScheme scheme; /* its severity is the switching rules' to set */
    bool common_letter;
    Source sampling_source;
    DefectClass *classes;
    size_t class_count;
    InspectionCondition *conditions;
    size_t condition_count;
    VisualSpec visual;
    ReliabilitySpec reliability;
    uint32_t reply_days; /* that the supplier has to answer a nonconformance; 0 if not stated */
    Source reply_source;

    Node *tree;
    GPtrArray *owned;
} Spec;

/* Takes over `tree`, whose "extends" is already resolved. Always returns a Spec, which is fit for
 * use only if no error was added to `problems`. */
Spec *spec_from_tree(Node *tree, GPtrArray *problems);

/* The spec as one self-contained file, which is what a lot keeps. */
char *spec_snapshot(const Spec *spec);
Spec *spec_from_snapshot(const char *yaml, GError **error);

void spec_free(Spec *spec);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Spec, spec_free)

/* Each gives NULL, -1 or DECIMAL_NONE for what the spec does not have. */
const Limit *limits_find(const Limits *limits, const char *name);
const Limit *spec_limit(const Spec *spec, Quantity quantity);
int spec_class_index(const Spec *spec, const char *name);
Decimal spec_dimension(const Spec *spec, const char *name);

const char *bus_interval_name(BusInterval interval);
const char *exposure_name(Exposure exposure);
