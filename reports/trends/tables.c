#include "criteria/units.h"
#include "criteria/words.h"
#include "reports/plan_views.h"
#include "reports/trends/views.h"

#include <math.h>

long ppm_of(double fraction)
{
    return lround(1e6 * fraction);
}

double scorecard_fraction(const Scorecard *card)
{
    return card->inspected > 0 ? (double)card->defective / (double)card->inspected : 0;
}

static char *top_defects_text(const GArray *defects)
{
    GString *text = g_string_new(NULL);
    for (unsigned i = 0; i < MIN(defects->len, TOP_DEFECTS); i++) {
        const DefectCount *count = &g_array_index(defects, DefectCount, i);
        g_string_append_printf(text, "%s%s (%u)", i > 0 ? ", " : "", count->defect, count->units);
    }
    return g_string_free(text, FALSE);
}

Table *scorecard_table(const Trends *trends)
{
    Table *table = table_new("Scorecard",
                             "Supplier|>Lots accepted|>Defective|>ppm|>95 % interval|Top defects");
    table->note = g_strdup("First submissions that reached a verdict. A unit is defective if it is "
                           "nonconforming in any class.");
    for (unsigned i = 0; i < trends->scorecards->len; i++) {
        const Scorecard *card = trends->scorecards->pdata[i];
        Interval interval = proportion_interval(card->defective, card->inspected);
        table_text(table, card->supplier);
        table_format(table, "%u of %u", card->accepted, card->lots);
        table_format(table, "%" G_GUINT64_FORMAT " of %" G_GUINT64_FORMAT, card->defective,
                     card->inspected);
        table_format(table, "%ld", ppm_of(scorecard_fraction(card)));
        table_format(table, "%ld to %ld", ppm_of(interval.low), ppm_of(interval.high));
        table_take(table, top_defects_text(card->defects));
    }
    return table;
}

char *drift_text(const Track *track)
{
    const QuantityLevel *latest = track_latest(track);
    const Drift *drift = &track->drift;
    if (drift->state == DRIFT_TOO_FEW)
        return g_strdup_printf("too few lots to tell (%d needed)", DRIFT_LEAST_LOTS);
    if (drift->state == DRIFT_STEADY)
        return g_strdup("steady");
    int places = MIN(latest->places + 1, DECIMAL_PLACES);
    g_autofree char *motion = g_strdup_printf(
        "%s %s a lot", drift->slope > 0 ? "rising" : "falling",
        amount_text(decimal_round(fabs(drift->slope), places), places, latest->unit).text);
    if (drift->state == DRIFT_MOVING)
        return g_steal_pointer(&motion);
    g_autofree char *limit = g_strdup_printf(
        "the %s of %s", drift->upper ? "maximum" : "minimum",
        amount_text(drift->upper ? latest->max : latest->min, 0, latest->unit).text);
    size_t lots = (size_t)fmax(round(drift->lots_to_limit), 1);
    if (drift->state == DRIFT_APPROACHING)
        return g_strdup_printf("%s: units will reach %s in about %zu lot%s", motion, limit, lots,
                               plural(lots));
    return g_strdup_printf("the latest lot's %s %s",
                           drift->state == DRIFT_BEYOND ? "median is beyond" : "3σ edge is past",
                           limit);
}

static void add_warnings(Table *table, const Scorecard *card, const Stream *stream)
{
    const PastLot *lot = stream->lots->pdata[stream->lots->len - 1];
    ChartedLot charted = stream_chart_lot(stream, lot);
    if (charted.fraction > charted.limits.high) {
        table_text(table, card->supplier);
        table_text(table, stream->part);
        table_format(table, "Lot %s: %u defective of %u is over the control limit", lot->name,
                     lot->defective, lot->inspected);
    }
    for (unsigned i = 0; i < stream->tracks->len; i++) {
        const Track *track = stream->tracks->pdata[i];
        if (!drift_is_flagged(&track->drift))
            continue;
        g_autofree char *text = drift_text(track);
        table_text(table, card->supplier);
        table_text(table, stream->part);
        table_format(table, "%s: %s", track_latest(track)->title, text);
    }
}

Table *warnings_table(const Trends *trends)
{
    Table *table = table_new("Warnings", "Supplier|Module|What");
    for (unsigned i = 0; i < trends->scorecards->len; i++) {
        const Scorecard *card = trends->scorecards->pdata[i];
        for (unsigned s = 0; s < card->streams->len; s++)
            add_warnings(table, card, card->streams->pdata[s]);
    }
    return table;
}

Table *p_chart_table(const Stream *stream)
{
    Table *table =
        table_new("Fraction defective",
                  "Lot|Opened|Verdict|>Inspected|>Defective|>Fraction|>Upper limit|Signal");
    g_autofree char *centre = percent_text(stream->centre);
    table->note = g_strdup_printf("The centre line is %s; the limits are 3σ from it.", centre);
    for (unsigned i = 0; i < stream->lots->len; i++) {
        const PastLot *lot = stream->lots->pdata[i];
        ChartedLot charted = stream_chart_lot(stream, lot);
        table_text(table, lot->name);
        table_text(table, lot->date);
        table_text(table, lot->accepted ? "accepted" : "rejected");
        table_format(table, "%u", lot->inspected);
        table_format(table, "%u", lot->defective);
        table_take(table, percent_text(charted.fraction));
        table_take(table, percent_text(charted.limits.high));
        const char *side = charted.fraction > stream->centre ? "over" : "under";
        table_text(table, charted.signal ? side : NULL);
        if (charted.signal)
            table_mark(table);
    }
    return table;
}

Table *drift_table(const Stream *stream)
{
    Table *table = table_new("Drift", "Quantity|Limit|>Lots|>First median|>Latest median|Trend");
    for (unsigned i = 0; i < stream->tracks->len; i++) {
        const Track *track = stream->tracks->pdata[i];
        const QuantityLevel *first = track->levels->pdata[0];
        const QuantityLevel *latest = track_latest(track);
        table_text(table, latest->title);
        table_take(table, bounds_text(latest->min, latest->max, 0, latest->unit));
        table_format(table, "%u", track->levels->len);
        table_text(table, amount_text(first->median, first->places, first->unit).text);
        table_text(table, amount_text(latest->median, latest->places, latest->unit).text);
        table_take(table, drift_text(track));
        if (drift_is_flagged(&track->drift))
            table_mark(table);
    }
    return table;
}
