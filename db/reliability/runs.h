/* Reliability runs. */
#pragma once

#include "criteria/reliability/run.h"
#include "db/db.h"

/* With its specimens. Sets the ids. */
void db_add_run(Db *db, Run *run);

/* 0 if there is none of that name. */
int64_t db_find_run(Db *db, const char *name);

/* With everything that is recorded of it. NULL only if the transaction has failed. */
Run *db_reliability_run(Db *db, int64_t id);

/* Grows with every event, so it tells whether another program has written. */
unsigned db_run_event_count(Db *db, int64_t run_id);

/* Whether the unit is an inspection of a run that has ended. */
bool db_run_of_unit_has_ended(Db *db, int64_t unit_id);

/* The name of another run that is using this chamber, or NULL. */
char *db_chamber_user(Db *db, const char *chamber, int64_t other_than);

void db_add_run_event(Db *db, int64_t run_id, const RunEvent *event);
void db_add_run_sample(Db *db, int64_t run_id, const Sample *sample);

/* Returns the id of the new unit, which takes the inspection's checks and findings. */
int64_t db_add_run_inspection(Db *db, const Run *run, const Specimen *specimen,
                              InspectionStage stage, int64_t at_s);

void db_add_discharge(Db *db, int64_t specimen_id, unsigned step, const Discharge *discharge);
void db_add_run_ruling(Db *db, int64_t specimen_id, bool conforms, const char *reason);

typedef struct {
    int64_t id;
    char *name;
    char *part;
    char *test;
    char *title; /* of the test */
    char *lot;   /* or NULL */
    uint32_t units;
    bool simulated;
    RunState state;
    RunVerdict verdict;
    char *opened_at;
} RunEntry;

/* An array of RunEntry, newest first: of one lot or, with 0, all. */
GPtrArray *db_list_runs(Db *db, int64_t lot_id);
