#include "criteria/input/dates.h"
#include "criteria/reliability/logger.h"

#include <stdlib.h>

/* On the run's clock, both ends included. */
typedef struct {
    int64_t from_s;
    int64_t to_s;
    int64_t wall_lead_s; /* of the wall clock over the run's, at its start */
} Period;

static Period *last_period(const GArray *periods)
{
    return periods->len > 0 ? &g_array_index(periods, Period, periods->len - 1) : NULL;
}

/* From each event of one kind to the last of another that follows it; else to `open_end_s`. */
static GArray *periods_between(const Run *run, EventKind opens, EventKind extends,
                               int64_t open_end_s)
{
    GArray *periods = g_array_new(FALSE, FALSE, sizeof(Period));
    for (unsigned i = 0; i < run->events->len; i++) {
        const RunEvent *event = &g_array_index(run->events, RunEvent, i);
        int64_t at_s = event->moment.at_s - event->ago_s;
        Period fresh = {at_s, MAX(at_s, open_end_s),
                        event->moment.clocks.wall_s - event->moment.at_s};
        if (event->kind == opens)
            g_array_append_val(periods, fresh);
        else if (event->kind == extends && last_period(periods) &&
                 (extends != EVENT_TICK || event->state == RUN_EXPOSURE))
            last_period(periods)->to_s = at_s;
    }
    return periods;
}

static const Period *period_at(const GArray *periods, int64_t time_s, bool on_wall_clock)
{
    for (unsigned i = 0; i < periods->len; i++) {
        const Period *period = &g_array_index(periods, Period, i);
        int64_t at_s = time_s - (on_wall_clock ? period->wall_lead_s : 0);
        if (at_s >= period->from_s && at_s <= period->to_s)
            return period;
    }
    return NULL;
}

static int compare_times(const void *one, const void *other)
{
    return (*(const int64_t *)one > *(const int64_t *)other) -
           (*(const int64_t *)one < *(const int64_t *)other);
}

static int64_t median_step_s(const GArray *readings)
{
    g_autoptr(GArray) steps = g_array_new(FALSE, FALSE, sizeof(int64_t));
    for (unsigned i = 1; i < readings->len; i++) {
        int64_t step_s =
            g_array_index(readings, Sample, i).at_s - g_array_index(readings, Sample, i - 1).at_s;
        if (step_s > 0)
            g_array_append_val(steps, step_s);
    }
    g_array_sort(steps, compare_times);
    return steps->len > 0 ? g_array_index(steps, int64_t, (steps->len - 1) / 2) : 0;
}

/* A spreadsheet drops the seconds. Of readings with one time, one outside the band speaks for all.
 */
static Sample take_reading(const Run *run, const GArray *readings, unsigned *index)
{
    Sample taken = g_array_index(readings, Sample, (*index)++);
    for (; *index < readings->len && g_array_index(readings, Sample, *index).at_s == taken.at_s;
         ++*index)
        if (conditions_hold(&run->dose.conditions, &taken))
            taken = g_array_index(readings, Sample, *index);
    return taken;
}

static bool is_known(const Dose *dose, const Sample *sample)
{
    G_STATIC_ASSERT(offsetof(Sample, at_s) == 0);
    const Sample *known =
        bsearch(sample, dose->samples->data, dose->samples->len, sizeof *sample, compare_times);
    return known && known->temperature_c == sample->temperature_c &&
           known->humidity_rh == sample->humidity_rh;
}

static bool has_humidity(const GArray *readings)
{
    for (unsigned i = 0; i < readings->len; i++)
        if (g_array_index(readings, Sample, i).humidity_rh != DECIMAL_NONE)
            return true;
    return false;
}

static bool none_inside(const GArray *readings, const Period *period, GError **error)
{
    return input_error(error,
                       "its readings run from %s to %s, and the exposure from %s to %s; check "
                       "the logger's clock, its time zone and the order of day and month",
                       time_text(g_array_index(readings, Sample, 0).at_s).text,
                       time_text(g_array_index(readings, Sample, readings->len - 1).at_s).text,
                       time_text(period->from_s + period->wall_lead_s).text,
                       time_text(period->to_s + period->wall_lead_s).text);
}

bool logger_import(Run *run, const GArray *readings, const Moment *now, LoggerCount *count,
                   GError **error)
{
    g_autoptr(GArray) exposed =
        periods_between(run, EVENT_EXPOSURE_BEGAN, EVENT_EXPOSURE_ENDED, now->at_s);
    g_autoptr(GArray) powered = periods_between(run, EVENT_POWERED, EVENT_TICK, 0);
    int64_t longest_s = longest_step_s(&run->dose.conditions, median_step_s(readings));
    *count = (LoggerCount){0};
    if (exposed->len == 0)
        return input_error(error, "the start of the exposure is not marked yet");
    if (run->dose.conditions.humidity_rh != DECIMAL_NONE && !has_humidity(readings))
        return input_error(
            error,
            "this test needs the humidity; if its heading is unusual, give --humidity-column");
    for (unsigned i = 0; i < readings->len;) {
        Sample sample = take_reading(run, readings, &i);
        const Sample *last = dose_last(&run->dose);
        const Period *period = period_at(exposed, sample.at_s, true);
        sample.at_s -= period ? period->wall_lead_s : 0;
        if (!period) {
            count->outside++;
        } else if (!last || sample.at_s > last->at_s) {
            const Period *power = period_at(powered, sample.at_s, false);
            sample.after_gap =
                last && (last->at_s < period->from_s || sample.at_s - last->at_s > longest_s);
            sample.unpowered = run->test->exposure == EXPOSURE_OPERATING &&
                               (!power || (last && last->at_s < power->from_s));
            dose_add(&run->dose, &sample);
            count->added++;
        } else if (is_known(&run->dose, &sample)) {
            count->known++;
        } else {
            return input_error(error,
                               "its reading of %s differs from what is on record for that time; "
                               "import one logger's files, oldest first",
                               time_text(sample.at_s + period->wall_lead_s).text);
        }
    }
    return count->added + count->known > 0 || none_inside(readings, last_period(exposed), error);
}
