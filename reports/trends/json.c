#include "reports/json.h"
#include "reports/trends/views.h"

static json_t *rounded_json(double value)
{
    return decimal_json(decimal_round(value, DECIMAL_PLACES));
}

static json_t *p_chart_json(const Stream *stream)
{
    json_t *lots = json_array();
    for (unsigned i = 0; i < stream->lots->len; i++) {
        const PastLot *lot = stream->lots->pdata[i];
        ChartedLot charted = stream_chart_lot(stream, lot);
        json_array_append_new(
            lots, json_pack("{s:s, s:s, s:s, s:I, s:I, s:o, s:o, s:o, s:b}", "lot", lot->name,
                            "date", lot->date, "verdict", lot->accepted ? "accepted" : "rejected",
                            "inspected", (json_int_t)lot->inspected, "defective",
                            (json_int_t)lot->defective, "fraction", rounded_json(charted.fraction),
                            "lower", rounded_json(charted.limits.low), "upper",
                            rounded_json(charted.limits.high), "signal", charted.signal));
    }
    return json_pack("{s:o, s:o}", "centre", rounded_json(stream->centre), "lots", lots);
}

static json_t *track_json(const Track *track)
{
    json_t *lots = json_array();
    for (unsigned i = 0; i < track->levels->len; i++) {
        const QuantityLevel *level = track->levels->pdata[i];
        json_array_append_new(
            lots,
            json_pack("{s:s, s:I, s:o, s:o, s:o, s:o}", "lot",
                      ((const PastLot *)track->lots->pdata[i])->name, "n", (json_int_t)level->count,
                      "median", decimal_json(level->median), "spread", decimal_json(level->spread),
                      "least", decimal_json(level->least), "most", decimal_json(level->most)));
    }
    const QuantityLevel *latest = track_latest(track);
    const Drift *drift = &track->drift;
    g_autofree char *text = drift_text(track);
    return json_pack(
        "{s:s, s:s, s:s, s:o, s:o, s:s, s:b, s:s, s:o, s:o, s:o}", "quantity", latest->quantity,
        "title", latest->title, "unit", latest->unit, "min", decimal_json(latest->min), "max",
        decimal_json(latest->max), "state", drift_state_name(drift->state), "flagged",
        drift_is_flagged(drift), "text", text, "slope",
        track->levels->len >= DRIFT_LEAST_LOTS ? rounded_json(drift->slope) : json_null(),
        "lots_to_limit",
        drift->state == DRIFT_APPROACHING ? rounded_json(drift->lots_to_limit) : json_null(),
        "lots", lots);
}

static json_t *stream_json(const Stream *stream)
{
    json_t *drifts = json_array();
    for (unsigned i = 0; i < stream->tracks->len; i++)
        json_array_append_new(drifts, track_json(stream->tracks->pdata[i]));
    return json_pack("{s:s, s:o, s:o}", "module", stream->part, "p_chart", p_chart_json(stream),
                     "drifts", drifts);
}

static json_t *scorecard_json(const Scorecard *card)
{
    json_t *defects = json_array();
    json_t *modules = json_array();
    for (unsigned i = 0; i < card->defects->len; i++) {
        const DefectCount *count = &g_array_index(card->defects, DefectCount, i);
        json_array_append_new(defects, json_pack("{s:s, s:I}", "defect", count->defect, "units",
                                                 (json_int_t)count->units));
    }
    for (unsigned i = 0; i < card->streams->len; i++)
        json_array_append_new(modules, stream_json(card->streams->pdata[i]));
    Interval interval = proportion_interval(card->defective, card->inspected);
    return json_pack(
        "{s:s, s:I, s:I, s:I, s:I, s:I, s:I, s:I, s:o, s:o}", "supplier", card->supplier, "lots",
        (json_int_t)card->lots, "accepted", (json_int_t)card->accepted, "inspected",
        (json_int_t)card->inspected, "defective", (json_int_t)card->defective, "ppm",
        (json_int_t)ppm_of(scorecard_fraction(card)), "ppm_low", (json_int_t)ppm_of(interval.low),
        "ppm_high", (json_int_t)ppm_of(interval.high), "top_defects", defects, "modules", modules);
}

json_t *trends_json(const Trends *trends)
{
    json_t *suppliers = json_array();
    for (unsigned i = 0; i < trends->scorecards->len; i++)
        json_array_append_new(suppliers, scorecard_json(trends->scorecards->pdata[i]));
    return json_pack("{s:b, s:o}", "simulated", trends->simulated, "suppliers", suppliers);
}
