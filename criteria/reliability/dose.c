#include "criteria/reliability/dose.h"

#include <stdlib.h>

#define ROOM_TOLERANCE_C (3 * DECIMAL_ONE)
#define RUNAWAY_C (15 * DECIMAL_ONE)

/* Rounded up, so that no test is cut short. */
static int64_t seconds_of(Decimal amount, int64_t unit_s)
{
    const int64_t millionth = DECIMAL_ONE / DECIMAL_INPUT_STEP;
    return amount > 0 ? (amount / DECIMAL_INPUT_STEP * unit_s + millionth - 1) / millionth : 0;
}

Conditions conditions_of(const ReliabilitySpec *spec, const ReliabilityTest *test)
{
    return (Conditions){
        .temperature_c = test->temperature_c,
        .cold_c = test->cold_c,
        .humidity_rh = test->humidity_rh,
        .tolerance_c = spec->tolerance_c,
        .tolerance_rh = spec->tolerance_rh,
        .hold_s = test->cycles ? seconds_of(test->dwell_min, 60) : seconds_of(test->hours, 3600),
        .transfer_s = seconds_of(test->transfer_min, 60),
        .cycles = test->cycles,
    };
}

int64_t conditions_duration_s(const Conditions *conditions)
{
    int64_t dwells = 2 * (int64_t)conditions->cycles;
    return dwells ? dwells * conditions->hold_s + (dwells - 1) * conditions->transfer_s
                  : conditions->hold_s;
}

bool conditions_runaway(const Conditions *conditions, Decimal temperature_c)
{
    Decimal lowest = conditions->cycles ? conditions->cold_c : conditions->temperature_c;
    return temperature_c > MAX(conditions->temperature_c, ROOM_C) + RUNAWAY_C ||
           temperature_c < MIN(lowest, ROOM_C) - RUNAWAY_C;
}

static bool is_within(Decimal value, Decimal wanted, Decimal tolerance)
{
    return value != DECIMAL_NONE && wanted != DECIMAL_NONE && llabs(value - wanted) <= tolerance;
}

bool is_room_temperature(Decimal temperature_c)
{
    return is_within(temperature_c, ROOM_C, ROOM_TOLERANCE_C);
}

/* One missed sample is forgiven, but never so long a time that a door could open unseen. */
int64_t longest_step_s(const Conditions *conditions, int64_t usual_s)
{
    enum { LONGEST_S = 30 * 60, LEAST_S = 10 };
    int64_t longest = conditions->cycles ? MIN(conditions->hold_s / 3, LONGEST_S) : LONGEST_S;
    return MIN(MAX(usual_s * 5 / 2, LEAST_S), longest);
}

void dose_init(Dose *dose, const Conditions *conditions)
{
    *dose = (Dose){.conditions = *conditions,
                   .samples = g_array_new(FALSE, FALSE, sizeof(Sample)),
                   .spans = g_array_new(FALSE, FALSE, sizeof(Span))};
}

void dose_clear(Dose *dose)
{
    g_clear_pointer(&dose->samples, g_array_unref);
    g_clear_pointer(&dose->spans, g_array_unref);
}

static Band band_of(const Conditions *conditions, const Sample *sample)
{
    if (conditions->humidity_rh != DECIMAL_NONE &&
        !is_within(sample->humidity_rh, conditions->humidity_rh, conditions->tolerance_rh))
        return BAND_NONE;
    if (is_within(sample->temperature_c, conditions->temperature_c, conditions->tolerance_c))
        return BAND_MAIN;
    return is_within(sample->temperature_c, conditions->cold_c, conditions->tolerance_c)
               ? BAND_COLD
               : BAND_NONE;
}

bool conditions_hold(const Conditions *conditions, const Sample *sample)
{
    return band_of(conditions, sample) != BAND_NONE;
}

static Decimal temperature_of(const Conditions *conditions, Band band)
{
    return band == BAND_COLD ? conditions->cold_c : conditions->temperature_c;
}

/* A dwell outlasts a small excursion, but not a quarter of the way to the other end. */
static void follow_visit(Dose *dose, const Sample *sample, Band band)
{
    const Conditions *conditions = &dose->conditions;
    if (conditions->cycles && dose->visiting != BAND_NONE && band != dose->visiting &&
        !is_within(sample->temperature_c, temperature_of(conditions, dose->visiting),
                   (conditions->temperature_c - conditions->cold_c) / 4)) {
        dose->short_dwells += dose->dwell_s < conditions->hold_s;
        dose->visiting = BAND_NONE;
    }
    if (band == BAND_NONE || band == dose->visiting)
        return;
    dose->visiting = band;
    dose->dwell_s = 0;
    if (dose->counted != band)
        dose->room_s = conditions->transfer_s; /* it has arrived, by whatever way */
}

static void time_change(Dose *dose, const Sample *sample, Band band)
{
    if (sample->after_gap)
        dose->last_band = BAND_NONE;
    if (band == BAND_NONE)
        return;
    if (dose->last_band != BAND_NONE && dose->last_band != band)
        dose->slowest_change_s = MAX(dose->slowest_change_s, sample->at_s - dose->last_band_s);
    dose->last_band = band;
    dose->last_band_s = sample->at_s;
}

static Span *last_span(const Dose *dose)
{
    return dose->spans->len > 0 ? &g_array_index(dose->spans, Span, dose->spans->len - 1) : NULL;
}

static void add_span(Dose *dose, SpanKind kind, const Sample *from, const Sample *to)
{
    if (!last_span(dose) || last_span(dose)->kind != kind) {
        Span fresh = {kind, from->at_s, from->at_s, from->temperature_c, from->temperature_c};
        g_array_append_val(dose->spans, fresh);
    }
    Span *span = last_span(dose);
    span->to_s = to->at_s;
    span->lowest_c = MIN(span->lowest_c, to->temperature_c);
    span->highest_c = MAX(span->highest_c, to->temperature_c);
    dose->seconds[kind] += to->at_s - from->at_s;
}

/* Leaving a band after its full time looks like a ramp, until the chamber comes back. */
static void recall_ramp(Dose *dose)
{
    Span *span = last_span(dose);
    if (!span || span->kind != SPAN_RAMP)
        return;
    span->kind = SPAN_EXCURSION;
    dose->seconds[SPAN_RAMP] -= span->to_s - span->from_s;
    dose->seconds[SPAN_EXCURSION] += span->to_s - span->from_s;
}

static void credit(Dose *dose, int64_t step_s)
{
    dose->dwell_s += step_s;
    if (dose->dwell_s >= dose->conditions.hold_s && dose->counted != dose->visiting) {
        dose->counted = dose->visiting;
        dose->dwells++;
        dose->room_s = 0;
    }
}

static void add_step(Dose *dose, const Sample *from, const Sample *to, Band was_visiting)
{
    Band band = band_of(&dose->conditions, to);
    bool stays = dose->visiting != BAND_NONE && dose->visiting == was_visiting;
    SpanKind kind = SPAN_RAMP;
    if (to->after_gap)
        kind = SPAN_GAP;
    else if (band != BAND_NONE && band == band_of(&dose->conditions, from))
        kind = from->unpowered || to->unpowered ? SPAN_UNPOWERED : SPAN_HELD;
    else if (stays && (band != BAND_NONE || dose->dwell_s < dose->conditions.hold_s))
        kind = SPAN_EXCURSION;

    if (kind == SPAN_EXCURSION)
        recall_ramp(dose);
    add_span(dose, kind, from, to);
    if (kind == SPAN_HELD)
        credit(dose, to->at_s - from->at_s);
    else if (kind != SPAN_GAP && is_room_temperature(from->temperature_c) &&
             is_room_temperature(to->temperature_c))
        dose->room_s += to->at_s - from->at_s;
}

void dose_add(Dose *dose, const Sample *sample)
{
    Band band = band_of(&dose->conditions, sample);
    Band was_visiting = dose->visiting;
    follow_visit(dose, sample, band);
    time_change(dose, sample, band);
    if (dose_last(dose))
        add_step(dose, dose_last(dose), sample, was_visiting);
    g_array_append_vals(dose->samples, sample, 1);
}

const Sample *dose_last(const Dose *dose)
{
    unsigned count = dose->samples->len;
    return count > 0 ? &g_array_index(dose->samples, Sample, count - 1) : NULL;
}

bool dose_is_in_band(const Dose *dose)
{
    return dose_last(dose) && conditions_hold(&dose->conditions, dose_last(dose));
}

uint32_t dose_cycles(const Dose *dose)
{
    return dose->dwells / 2;
}

bool dose_is_complete(const Dose *dose)
{
    return dose->conditions.cycles ? dose_cycles(dose) >= dose->conditions.cycles
                                   : dose->dwells > 0;
}

Decimal dose_set_point(const Dose *dose)
{
    const Conditions *conditions = &dose->conditions;
    if (!conditions->cycles)
        return conditions->temperature_c;
    if (dose->counted != BAND_NONE && dose->room_s < conditions->transfer_s)
        return ROOM_C;
    return temperature_of(conditions, dose->counted == BAND_COLD ? BAND_MAIN : BAND_COLD);
}

const char *span_name(SpanKind kind)
{
    return (const char *[]){"held", "ramp", "excursion", "unpowered", "gap"}[kind];
}
