/* Calibrations, waivers and golden-unit checks. */
#pragma once

#include "criteria/lot/check.h"
#include "db/db.h"

/* What reads one channel, and how its calibration stands. */
typedef struct {
    char *channel;
    char *device;
    char *identity; /* of an instrument, or NULL */
    Decimal factor;
    char *due; /* NULL if it was never calibrated */
    bool overdue;
} MeterRecord;

/* An empty array of MeterRecord. */
GPtrArray *meter_records_new(void);

/* Adds the record of that device and channel, by its latest calibration and today's date (UTC). */
MeterRecord *db_load_calibration(Db *db, const char *device, const char *channel,
                                 GPtrArray *records);

void db_add_calibration(Db *db, const char *device, const char *channel, Decimal factor,
                        const char *due, const char *note);

void db_add_session_meters(Db *db, int64_t session_id, const GPtrArray *records);
GPtrArray *db_session_meters(Db *db, int64_t session_id);

typedef struct {
    char *reason;
    Stamp stamp;
} Waiver;

void db_add_waiver(Db *db, int64_t lot_id, const char *reason);
GPtrArray *db_waivers(Db *db, int64_t lot_id);

void db_add_golden_check(Db *db, const char *fixture_serial, int64_t approval_sample_id,
                         int64_t unit_id, const char *drift);

/* The latest. False if there is none. */
bool db_golden_check(Db *db, const char *fixture_serial, int64_t approval_sample_id, char **drift,
                     int64_t *age_s);
