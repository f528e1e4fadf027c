/* A reliability run: one row of a module's table, done to some units, with all that is recorded
 * of it. */
#pragma once

#include "criteria/lot/unit.h"
#include "criteria/reliability/clock.h"
#include "criteria/reliability/dose.h"

typedef enum {
    RUN_BASELINE,
    RUN_READY, /* for the units to go into the chamber */
    RUN_EXPOSURE,
    RUN_HALTED, /* by an alarm, until a person resumes it */
    RUN_RETURN, /* the chamber is on its way to room temperature */
    RUN_RECOVERY,
    RUN_FINAL,
    RUN_CLOSED,
} RunState;

typedef enum { RUN_OPEN, RUN_PASSED, RUN_FAILED, RUN_ABORTED, RUN_VOID } RunVerdict;

typedef enum {
    EVENT_OPENED,
    EVENT_CONSENT, /* an engineer's, to going beyond a rating or without humidity */
    EVENT_WAIVER,  /* an engineer's, of an overdue calibration */
    EVENT_BASELINE_DONE,
    EVENT_EXPOSURE_BEGAN,
    EVENT_RESUMED,
    EVENT_PAUSED,
    EVENT_POWERED,
    EVENT_UNPOWERED,
    EVENT_LINK_LOST,
    EVENT_LINK_BACK,
    EVENT_CLOCK_SET,
    EVENT_CLOCK_TRUSTED, /* by an engineer, for the time that the machine was off */
    EVENT_ALARM,
    EVENT_AMBIENT, /* the chamber took the set point of the room */
    EVENT_AMBIENT_FAILED,
    EVENT_LOG_IMPORTED,
    EVENT_EXPOSURE_ENDED,
    EVENT_RECOVERY_BEGAN,
    EVENT_RECOVERY_ENDED,
    EVENT_TICK, /* only shows that the station was watching */
    /* The verdicts, in their order. */
    EVENT_PASSED,
    EVENT_FAILED,
    EVENT_ABORTED,
    EVENT_VOID,
} EventKind;

typedef struct {
    EventKind kind;
    RunState state; /* that it leaves the run in */
    char *text;     /* or NULL */
    int64_t ago_s;  /* how long before `moment` it happened, by the operator's word */
    Moment moment;
    Stamp stamp;
} RunEvent;

typedef enum { STAGE_BASELINE, STAGE_INTERIM, STAGE_FINAL } InspectionStage;

/* A check of a powered unit in the chamber. */
typedef struct {
    int64_t at_s;
    Unit *unit;
} Interim;

/* The four classes of IEC 61000-4-2. */
typedef enum { ESD_NONE, ESD_RECOVERED, ESD_RESET, ESD_DAMAGED } EsdEffect;

/* Contact +, contact -, air +, air -. */
enum { ESD_STEPS = 4 };

typedef struct {
    uint32_t count; /* 0 until the step is done */
    EsdEffect effect;
    char *points;
    char *generator;
    Stamp stamp;
} Discharge;

typedef struct {
    int64_t id;
    char *serial;
    char *fixture; /* as it was named */
    char *fixture_serial;
    Unit *baseline; /* these two are NULL until they are begun */
    Unit *final;
    GArray *interims;
    Discharge discharges[ESD_STEPS];
    Ruling ruling; /* its reason is NULL if there is none */
} Specimen;

typedef struct {
    int64_t id;
    char *uid;
    char *name;
    char *lot; /* or NULL */
    int64_t lot_id;
    Spec *spec;
    int64_t spec_id;
    char *spec_sha256;
    const ReliabilityTest *test;
    ApprovalSample *approved; /* or NULL */
    bool simulated;
    bool virtual_clock;
    char *chamber; /* NULL where the station drives none */
    char *chamber_faults;
    bool without_humidity;
    int64_t interval_s;
    int64_t check_every_s;
    Decimal confidence_percent;
    Stamp stamp;

    GPtrArray *specimens;
    GArray *events; /* never empty, once it is stored */
    Dose dose;
} Run;

Run *run_new(void);
void run_free(Run *run);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Run, run_free)

/* Chooses the row of `run->spec`, which starts the dose. Set `without_humidity` first. */
bool run_choose_test(Run *run, const char *name, GError **error);
const ReliabilityTest *reliability_test_named(const Spec *spec, const char *name, GError **error);

Specimen *run_add_specimen(Run *run, const char *serial);
Specimen *run_specimen(const Run *run, const char *serial, GError **error);

const RunEvent *run_last_event(const Run *run);

/* The latest of that kind, or NULL. */
const RunEvent *run_event(const Run *run, EventKind kind);

RunState run_state(const Run *run);
RunVerdict run_verdict(const Run *run);

/* Whether the chamber may stand at a set point of this run's. */
bool run_holds_chamber(const Run *run);

/* The last moment on record. */
Moment run_last_moment(const Run *run);

/* 0 once the final checks may begin. */
int64_t run_recovery_left_s(const Run *run, const Moment *now);

/* Signed. */
Decimal esd_step_kv(const ReliabilityTest *test, unsigned step);
const char *esd_step_method(unsigned step);

/* Each ends with NULL. */
extern const char *const run_state_names[];
extern const char *const run_verdict_names[];
extern const char *const event_names[];
extern const char *const stage_names[];
extern const char *const esd_effect_names[];

typedef struct {
    char text[32];
} DurationText;

/* "47 h 05 min", "12 min", "40 s". Never rounded up. */
DurationText duration_text(int64_t seconds);
