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
    g_array_unref(((Series *)data)->values);
    g_free(data);
}

static void count_session(Db *db, LotRecord *record, int64_t id)
{
    for (unsigned i = record->fixtures->len; id != 0 && i-- > 0;) {
        FixtureUse *use = record->fixtures->pdata[i];
        if (use->session->id == id) {
            use->checks++;
            return;
        }
    }
    FixtureUse use = {db_session(db, id), NULL, 1};
    if (!use.session)
        return;
    use.meters = db_session_meters(db, id);
    g_ptr_array_add(record->fixtures, g_memdup2(&use, sizeof use));
}

static Series *series_of(LotRecord *record, const Measurement *measurement)
{
    for (unsigned i = 0; i < record->series->len; i++) {
        Series *series = record->series->pdata[i];
        if (g_str_equal(series->example->quantity, measurement->quantity))
            return series;
    }
    Series *series = g_new0(Series, 1);
    series->example = measurement;
    series->values = g_array_new(FALSE, FALSE, sizeof(Decimal));
    g_ptr_array_add(record->series, series);
    return series;
}

static void add_to_series(LotRecord *record, const Check *check)
{
    for (unsigned i = 0; check && i < check->measurements->len; i++) {
        const Measurement *measurement = check->measurements->pdata[i];
        Series *series = series_of(record, measurement);
        bool measured = measurement->result != RESULT_NOT_RUN;
        if (measured && series->measured == series->failed)
            series->example = measurement; /* so that its detail is that of a sound unit */
        series->measured += measured;
        series->not_run += !measured;
        series->why_not_run = measured ? series->why_not_run : measurement->detail;
        series->failed += measurement->result == RESULT_FAIL;
        if (measurement->value != DECIMAL_NONE)
            g_array_append_val(series->values, measurement->value);
    }
}

static void collect_series(LotRecord *record, const char *name)
{
    for (unsigned i = 0; i < record->units->len; i++)
        add_to_series(record, unit_check(record->units->pdata[i], name));
}

LotRecord *lot_record_load(Db *db, Lot *lot)
{
    LotRecord *record = g_new(LotRecord, 1);
    *record = (LotRecord){
        .lot = lot,
        .units = g_ptr_array_new_with_free_func((GDestroyNotify)unit_free),
        .fixtures = g_ptr_array_new_with_free_func(fixture_use_free),
        .waivers = db_waivers(db, lot->id),
        .series = g_ptr_array_new_with_free_func(series_free),
        .summary = lot_summary_new(),
        .photos = db_lot_photos(db, lot->id),
        .images = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref),
        .runs = db_list_runs(db, lot->id),
        .recent_lots = db_recent_lots(db, lot, RECENT_LOTS),
        .states_after = db_states_after(db, lot->id),
    };
    for (unsigned i = 0; i < record->photos->len; i++)
        g_ptr_array_add(record->images,
                        db_photo_image(db, ((const Photo *)record->photos->pdata[i])->id));
    for (unsigned i = 0; i < lot->standings->len; i++) {
        Unit *unit = db_unit(db, lot->spec, lot_standing(lot, i)->id);
        g_ptr_array_add(record->units, unit);
        lot_summary_add(record->summary, lot->spec, unit);
        for (unsigned c = 0; c < unit->checks->len; c++)
            count_session(db, record, ((const Check *)unit->checks->pdata[c])->session_id);
    }
    lot_summary_conclude(record->summary);
    for (int kind = 0; kind < CHECK_KINDS; kind++)
        collect_series(record, check_name((CheckKind)kind));
    for (size_t i = 0; i < lot->spec->by_hand.count; i++)
        collect_series(record, lot->spec->by_hand.items[i].name);
    return record;
}

void lot_record_free(LotRecord *record)
{
    GPtrArray *arrays[] = {record->series,  record->units,       record->fixtures,
                           record->waivers, record->photos,      record->images,
                           record->runs,    record->recent_lots, record->states_after};
    for (size_t i = 0; i < G_N_ELEMENTS(arrays); i++)
        g_ptr_array_unref(arrays[i]);
    lot_summary_free(record->summary);
    g_free(record->seal.digest);
    g_free(record->seal.key);
    lot_free(record->lot);
    g_free(record);
}
