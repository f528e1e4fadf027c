#include "db/calibration.h"

#include "db/sql.h"

static void meter_record_free(void *data)
{
    MeterRecord *record = data;
    g_free(record->channel);
    g_free(record->device);
    g_free(record->identity);
    g_free(record->due);
    g_free(record);
}

GPtrArray *meter_records_new(void)
{
    return g_ptr_array_new_with_free_func(meter_record_free);
}

MeterRecord *db_load_calibration(Db *db, const char *device, const char *channel,
                                 GPtrArray *records)
{
    MeterRecord *record = g_new(MeterRecord, 1);
    *record = (MeterRecord){g_strdup(channel), g_strdup(device), NULL, DECIMAL_ONE, NULL, true};
    g_auto(Rows) row = db_query(db,
                                "SELECT factor, due, due < date(now()) FROM calibration "
                                "WHERE device = ? AND channel = ? ORDER BY id DESC LIMIT 1",
                                ARGS(v_text(device), v_text(channel)));
    if (rows_next(&row)) {
        record->factor = row_decimal(&row);
        record->due = row_text(&row);
        record->overdue = row_int(&row);
    }
    g_ptr_array_add(records, record);
    return record;
}

void db_add_calibration(Db *db, const char *device, const char *channel, Decimal factor,
                        const char *due, const char *note)
{
    db_run(db,
           "INSERT INTO calibration (device, channel, factor, due, note, " STAMP ") "
           "VALUES (?, ?, ?, ?, ?, " STAMP_NOW ")",
           ARGS(v_text(device), v_text(channel), v_decimal(factor), v_text(due), v_text(note)));
}

void db_add_session_meters(Db *db, int64_t session_id, const GPtrArray *records)
{
    for (unsigned i = 0; i < records->len; i++) {
        const MeterRecord *record = records->pdata[i];
        db_run(db, "INSERT INTO session_meter VALUES (?, ?, ?, ?, ?, ?, ?)",
               ARGS(v_int(session_id), v_text(record->channel), v_text(record->device),
                    v_text(record->identity), v_decimal(record->factor), v_text(record->due),
                    v_int(record->overdue)));
    }
}

GPtrArray *db_session_meters(Db *db, int64_t session_id)
{
    GPtrArray *records = meter_records_new();
    g_auto(Rows) rows =
        db_query(db,
                 "SELECT channel, device, identity, factor, due, overdue FROM session_meter "
                 "WHERE session_id = ? ORDER BY device, channel",
                 ARGS(v_int(session_id)));
    while (rows_next(&rows)) {
        MeterRecord *record = g_new(MeterRecord, 1);
        record->channel = row_text(&rows);
        record->device = row_text(&rows);
        record->identity = row_text(&rows);
        record->factor = row_decimal(&rows);
        record->due = row_text(&rows);
        record->overdue = row_int(&rows);
        g_ptr_array_add(records, record);
    }
    return records;
}

void db_add_waiver(Db *db, int64_t lot_id, const char *reason)
{
    db_run(db, "INSERT INTO waiver (lot_id, reason, " STAMP ") VALUES (?, ?, " STAMP_NOW ")",
           ARGS(v_int(lot_id), v_text(reason)));
}

static void waiver_free(void *data)
{
    Waiver *waiver = data;
    g_free(waiver->reason);
    stamp_clear(&waiver->stamp);
    g_free(waiver);
}

GPtrArray *db_waivers(Db *db, int64_t lot_id)
{
    GPtrArray *waivers = g_ptr_array_new_with_free_func(waiver_free);
    g_auto(Rows) rows =
        db_query(db, "SELECT reason, operator, created_at FROM waiver WHERE lot_id = ? ORDER BY id",
                 ARGS(v_int(lot_id)));
    while (rows_next(&rows)) {
        Waiver *waiver = g_new(Waiver, 1);
        waiver->reason = row_text(&rows);
        waiver->stamp = row_stamp(&rows);
        g_ptr_array_add(waivers, waiver);
    }
    return waivers;
}

void db_add_golden_check(Db *db, const char *fixture_serial, int64_t approval_sample_id,
                         int64_t unit_id, const char *drift)
{
    db_run(db,
           "INSERT INTO golden_check (fixture_serial, approval_sample_id, unit_id, drift, " STAMP
           ") "
           "VALUES (?, ?, ?, ?, " STAMP_NOW ")",
           ARGS(v_text(fixture_serial), v_int(approval_sample_id), v_int(unit_id), v_text(drift)));
}

bool db_golden_check(Db *db, const char *fixture_serial, int64_t approval_sample_id, char **drift,
                     int64_t *age_s)
{
    g_auto(Rows) row =
        db_query(db,
                 "SELECT drift, unixepoch(now()) - unixepoch(created_at) FROM golden_check "
                 "WHERE fixture_serial = ? AND approval_sample_id = ? ORDER BY id DESC LIMIT 1",
                 ARGS(v_text(fixture_serial), v_int(approval_sample_id)));
    if (!rows_next(&row))
        return false;
    *drift = row_text(&row);
    *age_s = row_int(&row);
    return true;
}
