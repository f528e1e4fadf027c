/* Units, and what is recorded of them. Each db_add_* stamps its record and returns its id. */
#pragma once

#include "criteria/lot/unit.h"
#include "db/db.h"

/* A fixture, as it introduced itself to one run of the station. */
typedef struct {
    int64_t id;
    char *port;
    char *model;
    char *serial;
    char *firmware;
    unsigned protocol;
    bool simulated;
    uint32_t capabilities;
    uint32_t bus_step_ps;
    char *software;
    Stamp stamp;
} FixtureSession;

int64_t db_add_session(Db *db, const FixtureSession *session);
FixtureSession *db_session(Db *db, int64_t id);
void fixture_session_free(FixtureSession *session);

/* Takes the next position in the lot. */
int64_t db_add_unit(Db *db, int64_t lot_id, const char *serial);

/* A unit that is inspected outside any lot, for a `purpose` such as "approval sample". */
int64_t db_add_lone_unit(Db *db, int64_t spec_id, const char *purpose, bool simulated,
                         const char *serial);

/* 0 if the lot has no such serial. */
int64_t db_find_unit(Db *db, int64_t lot_id, const char *serial);

/* Never NULL. Its findings point into `spec`, which must be the one that they were judged by. */
Unit *db_unit(Db *db, const Spec *spec, int64_t id);

int64_t db_add_check(Db *db, int64_t unit_id, const Check *check);
int64_t db_add_visual(Db *db, const Spec *spec, int64_t unit_id, const Visual *visual);
int64_t db_add_ruling(Db *db, const Ruling *ruling);
int64_t db_add_attempt_note(Db *db, int64_t unit_id, const AttemptNote *note);

int64_t db_add_approval_sample(Db *db, const char *part, bool simulated, int64_t unit_id);

/* The latest for that module, or 0. */
int64_t db_find_approval_sample(Db *db, const char *part, bool simulated);

/* NULL for id 0. */
ApprovalSample *db_approval_sample(Db *db, int64_t id);
