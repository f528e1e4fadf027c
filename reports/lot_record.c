#include "reports/lot_record.h"

#include "db/reliability/runs.h"

enum { RECENT_LOTS = 10 };

static void fixture_use_free(void *data)
{
    FixtureUse *use = data;
    fixture_session_free(use->session);
    g_ptr_array_unref(use->meters);
    g_free(use);
}

static void series_free(void *data)
{
    Series *series = data;
    measurement_free(series->example);
    g_array_unref(series->values);
    g_free(series->why_not_run);
    g_free(series);
}

static void count_session(LotRecord *record, int64_t id)
{
    for (unsigned i = record->fixtures->len; id != 0 && i-- > 0;) {
        FixtureUse *use = record->fixtures->pdata[i];
        if (use->session->id == id) {
            use->checks++;
            return;
        }
    }
    FixtureUse use = {db_session(record->db, id), NULL, 1};
    if (!use.session)
        return;
    use.meters = db_session_meters(record->db, id);
    g_ptr_array_add(record->fixtures, g_memdup2(&use, sizeof use));
}

static Series *series_of(LotRecord *record, const Measurement *measurement, unsigned rank)
{
    unsigned place = 0;
    for (unsigned i = 0; i < record->series->len; i++) {
        Series *series = record->series->pdata[i];
        if (g_str_equal(series->example->quantity, measurement->quantity))
            return series;
        place += series->rank <= rank;
    }
    Series *series = g_new0(Series, 1);
    series->example = measurement_copy(measurement);
    series->rank = rank;
    series->values = g_array_new(FALSE, FALSE, sizeof(Decimal));
    g_ptr_array_insert(record->series, (int)place, series);
    return series;
}

static void series_add(Series *series, const Measurement *measurement)
{
    if (measurement->result == RESULT_NOT_RUN) {
        series->not_run++;
        g_free(series->why_not_run);
        series->why_not_run = g_strdup(measurement->detail);
        return;
    }
    if (series->measured == series->failed) {
        measurement_free(series->example);
        series->example = measurement_copy(measurement);
    }
    series->measured++;
    series->failed += measurement->result == RESULT_FAIL;
    if (measurement->value != DECIMAL_NONE)
        g_array_append_val(series->values, measurement->value);
}

static void take_in_unit(LotRecord *record, const Unit *unit)
{
    const Spec *spec = record->lot->spec;
    lot_summary_add(record->summary, spec, unit);
    for (unsigned i = 0; i < unit->checks->len; i++)
        count_session(record, ((const Check *)unit->checks->pdata[i])->session_id);
    for (unsigned rank = 0; rank < CHECK_KINDS + spec->by_hand.count; rank++) {
        const Check *check =
            unit_check(unit, rank < CHECK_KINDS ? check_name((CheckKind)rank)
                                                : spec->by_hand.items[rank - CHECK_KINDS].name);
        for (unsigned i = 0; check && i < check->measurements->len; i++) {
            const Measurement *measurement = check->measurements->pdata[i];
            series_add(series_of(record, measurement, rank), measurement);
        }
    }
}

Unit *lot_record_unit(const LotRecord *record, unsigned index)
{
    return db_unit(record->db, record->lot->spec, lot_standing(record->lot, index)->id);
}

LotRecord *lot_record_load(Db *db, Lot *lot)
{
    LotRecord *record = g_new(LotRecord, 1);
    *record = (LotRecord){
        .db = db,
        .lot = lot,
        .fixtures = g_ptr_array_new_with_free_func(fixture_use_free),
        .waivers = db_waivers(db, lot->id),
        .series = g_ptr_array_new_with_free_func(series_free),
        .summary = lot_summary_new(),
        .photos = db_lot_photos(db, lot->id),
        .runs = db_list_runs(db, lot->id),
        .recent_lots = db_recent_lots(db, lot, RECENT_LOTS),
        .states_after = db_states_after(db, lot->id),
    };
    for (unsigned i = 0; i < lot->standings->len; i++) {
        g_autoptr(Unit) unit = lot_record_unit(record, i);
        take_in_unit(record, unit);
    }
    lot_summary_conclude(record->summary);
    return record;
}

void lot_record_free(LotRecord *record)
{
    GPtrArray *arrays[] = {record->series, record->fixtures,    record->waivers,     record->photos,
                           record->runs,   record->recent_lots, record->states_after};
    for (size_t i = 0; i < G_N_ELEMENTS(arrays); i++)
        g_ptr_array_unref(arrays[i]);
    lot_summary_free(record->summary);
    g_free(record->seal.digest);
    g_free(record->seal.key);
    lot_free(record->lot);
    g_free(record);
}
