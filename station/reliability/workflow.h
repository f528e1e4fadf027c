/* The life of a reliability run: opened, advanced as far as it can go, and ended. */
#pragma once

#include "criteria/reliability/logger.h"
#include "station/operator.h"
#include "station/reliability/runs.h"

/* As typed. */
typedef struct {
    const char *name;
    const char *module; /* or, from `lot`, the file that the lot was opened with */
    const char *lot;
    const char *test;
    const GPtrArray *serials;
    const char *const *fixtures; /* one, or one for each unit of an operating test */
    const char *chamber;         /* a name from the station file, "manual", "sim" or "sim:TYPE" */
    const char *chamber_faults;
    bool simulated;
    bool real_clock; /* for a simulated run */
    bool without_humidity;
    const char *consent; /* an engineer's reason */
    const char *interval;
    const char *check_every;
    const char *confidence;
} RunRequest;

/* How far to go, and with whom. Everything but `operator` may be left out. */
typedef struct {
    const Operator *operator;
    bool looks;   /* have the operator look at the patterns */
    bool service; /* nobody is there: do no step that is a person's, and sit out the recovery */
    const char *duration;   /* stop after so much of the run's time */
    const char *findings;   /* a FINDINGS.csv, for the inspection that is due now */
    const char *correction; /* why those replace findings on record */
    const char *fixture;    /* for the inspection, in place of the run's */
    const char *waiver;     /* an engineer's reason to go on despite an overdue calibration */
    const char
        *trust_clock; /* an engineer's reason to count time that the machine was off as recovery */

    /* Returns once the unit is on that fixture. Without it, real units cannot be inspected. */
    bool (*await_seating)(void *context, const char *serial, const char *fixture, GError **error);
    void (*on_event)(void *context, const Run *run, const RunEvent *event);
    void (*on_sample)(void *context, const Run *run);
    void *context;
} RunPace;

/* Opens the run, and advances it. */
bool station_start_run(Station *station, const RunRequest *request, const RunPace *pace,
                       GError **error);

/* Does all that can be done now, and returns when the run needs a person, has to wait, is closed,
 * or is stopped. An alarm is a FIXTURE_ERROR. However it ends, no unit is left powered. */
bool station_advance_run(Station *station, const char *name, const RunPace *pace, GError **error);

/* Ends the run, wherever it is being driven, and returns its chamber to room temperature. If only
 * the last fails, call it again. */
bool station_abort_run(Station *station, const char *name, const char *reason, GError **error);

/* That the units have gone into the chamber or, if it has no port, have come out. `when` is NULL
 * for now, and has to be for a chamber that the station drives. */
bool station_mark_exposure(Station *station, const char *name, bool starts, const char *when,
                           GError **error);
bool station_import_log(Station *station, const char *name, const char *path,
                        const LoggerOptions *options, LoggerCount *count, GError **error);

/* The unit whose discharge is due, and which step; NULL once all are done. */
const Specimen *run_next_discharge(const Run *run, unsigned *step);
bool run_takes_discharges(const Run *run, GError **error);

/* As typed. */
typedef struct {
    const char *serial;
    unsigned step;
    const char *effect;
    const char *count;
    const char *points;
    const char *generator;
} DischargeRequest;

bool station_record_discharge(Station *station, const char *name, const DischargeRequest *request,
                              GError **error);

/* An engineer's answer for a unit under review. The last one closes the run. */
bool station_rule_on_specimen(Station *station, const char *name, const char *serial, bool conforms,
                              const char *reason, GError **error);

/* "90 min", "48h". The unit is required. */
bool duration_parse(const char *what, const char *text, int64_t *seconds, GError **error);

/* NULL gives the usual 90 %. */
bool confidence_parse(const char *text, Decimal *percent, GError **error);
