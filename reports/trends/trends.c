#include "reports/trends/trends.h"

static void track_free(void *data)
{
    Track *track = data;
    g_ptr_array_unref(track->lots);
    g_ptr_array_unref(track->levels);
    g_free(track);
}

static void stream_free(void *data)
{
    Stream *stream = data;
    g_ptr_array_unref(stream->lots);
    g_ptr_array_unref(stream->tracks);
    g_ptr_array_unref(stream->lot_levels);
    g_free(stream);
}

static void scorecard_free(void *data)
{
    Scorecard *card = data;
    g_array_unref(card->defects);
    g_ptr_array_unref(card->streams);
    g_free(card);
}

void trends_free(Trends *trends)
{
    g_free(trends->scope);
    g_ptr_array_unref(trends->scorecards);
    g_ptr_array_unref(trends->lots);
    g_free(trends);
}

static void *last_of(const GPtrArray *array)
{
    return array->len > 0 ? array->pdata[array->len - 1] : NULL;
}

const QuantityLevel *track_latest(const Track *track)
{
    return track->levels->pdata[track->levels->len - 1];
}

/* Values in another unit, after a change of the module's file, start a track of their own. */
static Track *track_for(Stream *stream, const QuantityLevel *level)
{
    for (unsigned i = 0; i < stream->tracks->len; i++) {
        const QuantityLevel *latest = track_latest(stream->tracks->pdata[i]);
        if (g_str_equal(latest->quantity, level->quantity) &&
            g_str_equal(latest->unit, level->unit))
            return stream->tracks->pdata[i];
    }
    Track *track = g_new0(Track, 1);
    track->lots = g_ptr_array_new();
    track->levels = g_ptr_array_new();
    g_ptr_array_add(stream->tracks, track);
    return track;
}

static void complete_stream(Db *db, Stream *stream)
{
    double inspected = 0;
    double defective = 0;
    if (stream->lots->len > TREND_MOST_LOTS)
        g_ptr_array_remove_range(stream->lots, 0, stream->lots->len - TREND_MOST_LOTS);
    for (unsigned i = 0; i < stream->lots->len; i++) {
        PastLot *lot = stream->lots->pdata[i];
        GArray *levels = db_levels(db, lot->id);
        g_ptr_array_add(stream->lot_levels, levels);
        inspected += lot->inspected;
        defective += lot->defective;
        for (unsigned q = 0; q < levels->len; q++) {
            QuantityLevel *level = &g_array_index(levels, QuantityLevel, q);
            Track *track = track_for(stream, level);
            g_ptr_array_add(track->lots, lot);
            g_ptr_array_add(track->levels, level);
        }
    }
    stream->centre = inspected > 0 ? defective / inspected : 0;
    for (unsigned i = 0; i < stream->tracks->len; i++) {
        Track *track = stream->tracks->pdata[i];
        track->drift =
            drift_assess((const QuantityLevel *const *)track->levels->pdata, track->levels->len);
    }
}

static void add_to_scorecard(Db *db, Scorecard *card, PastLot *lot)
{
    Stream *stream = last_of(card->streams);
    if (!stream || g_ascii_strcasecmp(stream->part, lot->part) != 0) {
        stream = g_new(Stream, 1);
        *stream =
            (Stream){lot->part, g_ptr_array_new(), 0, g_ptr_array_new_with_free_func(track_free),
                     g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref)};
        g_ptr_array_add(card->streams, stream);
    }
    g_ptr_array_add(stream->lots, lot);
    card->supplier = lot->supplier;
    card->lots++;
    card->accepted += lot->accepted;
    card->inspected += lot->inspected;
    card->defective += lot->defective;
    if (lot->defective > 0)
        db_count_defects(db, lot->id, card->defects);
}

static char *scope_text(const LotFilter *filter)
{
    GString *text = g_string_new(filter->supplier ? filter->supplier : "All suppliers");
    if (filter->part)
        g_string_append_printf(text, ", %s", filter->part);
    if (filter->from || filter->to)
        g_string_append(text, ", lots opened");
    if (filter->from)
        g_string_append_printf(text, " from %s", filter->from);
    if (filter->to)
        g_string_append_printf(text, " up to %s", filter->to);
    return g_string_free(text, FALSE);
}

Trends *trends_load(Db *db, const LotFilter *filter)
{
    Trends *trends = g_new(Trends, 1);
    *trends = (Trends){filter->only_simulated, scope_text(filter),
                       g_ptr_array_new_with_free_func(scorecard_free), db_past_lots(db, filter)};
    const char *key = NULL;
    for (unsigned i = 0; i < trends->lots->len; i++) {
        PastLot *lot = trends->lots->pdata[i];
        if (g_strcmp0(key, lot->supplier_key) != 0) {
            Scorecard card = {.defects = defect_counts_new(),
                              .streams = g_ptr_array_new_with_free_func(stream_free)};
            g_ptr_array_add(trends->scorecards, g_memdup2(&card, sizeof card));
        }
        key = lot->supplier_key;
        add_to_scorecard(db, trends->scorecards->pdata[trends->scorecards->len - 1], lot);
    }
    for (unsigned i = 0; i < trends->scorecards->len; i++) {
        Scorecard *card = trends->scorecards->pdata[i];
        defect_counts_rank(card->defects);
        for (unsigned s = 0; s < card->streams->len; s++)
            complete_stream(db, card->streams->pdata[s]);
    }
    return trends;
}

ChartedLot stream_chart_lot(const Stream *stream, const PastLot *lot)
{
    ChartedLot charted = {lot->inspected > 0 ? (double)lot->defective / lot->inspected : 0,
                          p_chart_limits(stream->centre, lot->inspected), false};
    charted.signal =
        charted.fraction > charted.limits.high || charted.fraction < charted.limits.low;
    return charted;
}
