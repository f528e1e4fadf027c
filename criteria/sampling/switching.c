#include "criteria/sampling/switching.h"

enum { TIGHTEN_WITHIN = 5, RUN_TO_NORMAL = 5, DISCONTINUE_AFTER = 5 };
enum { RUN_TO_REDUCED = 10, SCORE_TO_REDUCED = 30 };

G_GNUC_PRINTF(3, 4)
static void switch_to(SwitchingState *state, Severity severity, const char *format, ...)
{
    SwitchingState next = {.severity = severity};
    va_list arguments;
    va_start(arguments, format);
    g_vsnprintf(next.why, sizeof next.why, format, arguments);
    va_end(arguments);
    *state = next;
}

SwitchingState switching_start(void)
{
    return (SwitchingState){.why = "inspection starts on normal"};
}

static unsigned next_score(unsigned score, const SwitchingEvent *lot)
{
    if (lot->ac < 2 || lot->plan_letter == '\0')
        return score + 2;
    SamplingScheme scheme = {.standard = lot->standard, .level = LEVEL_II};
    Aql tighter = {(uint8_t)(lot->aql.column - 1)};
    SamplingPlan plan = sampling_plan_at(&scheme, UINT32_MAX, tighter, lot->plan_letter);
    return (int32_t)lot->found <= plan.stages[0].ac ? score + 3 : 0;
}

static void step_normal(SwitchingState *state, const SwitchingEvent *lot)
{
    state->since_rejection++;
    if (lot->accepted && lot->severity == SEVERITY_NORMAL) {
        state->accepted_run++;
        state->score = next_score(state->score, lot);
    } else if (!lot->accepted && *state->rejected && state->since_rejection < TIGHTEN_WITHIN) {
        switch_to(state, SEVERITY_TIGHTENED, "lots %s and %s rejected", state->rejected, lot->name);
    } else if (!lot->accepted) {
        g_strlcpy(state->rejected, lot->name, sizeof state->rejected);
        state->accepted_run = state->score = state->since_rejection = 0;
    }
}

/* A lot opened before the switch was judged more mildly: it can break a run, but adds to none. */
static void step_tightened(SwitchingState *state, const SwitchingEvent *lot)
{
    if (!lot->accepted)
        state->accepted_run = 0;
    if (lot->severity != SEVERITY_TIGHTENED)
        return;
    if (lot->accepted) {
        if (++state->accepted_run == RUN_TO_NORMAL)
            switch_to(state, SEVERITY_NORMAL, "5 lots in a row accepted on tightened, up to %s",
                      lot->name);
        return;
    }
    g_strlcat(state->rejected, state->rejections++ > 0 ? ", " : "", sizeof state->rejected);
    g_strlcat(state->rejected, lot->name, sizeof state->rejected);
    if (state->rejections == DISCONTINUE_AFTER) {
        switch_to(state, SEVERITY_TIGHTENED, "lots %s rejected on tightened", state->rejected);
        state->discontinued = true;
    }
}

static void step_reduced(SwitchingState *state, const SwitchingEvent *lot)
{
    if (!lot->accepted)
        switch_to(state, SEVERITY_NORMAL, "lot %s rejected on reduced", lot->name);
    else if ((int32_t)lot->found > lot->ac)
        switch_to(state, SEVERITY_NORMAL, "lot %s had a count between Ac and Re on reduced",
                  lot->name);
}

void switching_step(SwitchingState *state, const SwitchingEvent *event)
{
    static void (*const steps[])(SwitchingState *, const SwitchingEvent *) = {
        step_normal, step_tightened, step_reduced};
    if (state->discontinued) {
        if (event->kind == EVENT_CORRECTIVE_ACTION)
            switch_to(state, SEVERITY_TIGHTENED,
                      "restarted after the corrective action recorded by %s", event->name);
    } else if (event->kind == EVENT_LOT) {
        steps[state->severity](state, event);
    } else if (event->kind == EVENT_REDUCED_APPROVED &&
               switching_allows_reduced(state, event->standard, NULL)) {
        switch_to(state, SEVERITY_REDUCED, "approved by %s after %u lots accepted", event->name,
                  state->accepted_run);
    } else if (event->kind == EVENT_NORMAL_RESTORED && state->severity == SEVERITY_REDUCED) {
        switch_to(state, SEVERITY_NORMAL, "restored by %s", event->name);
    }
}

bool switching_allows_reduced(const SwitchingState *state, Standard standard, GError **error)
{
    if (standard == STANDARD_C0)
        return input_error(error, "c=0 has no reduced inspection");
    if (state->severity != SEVERITY_NORMAL)
        return input_error(error, "inspection is %s, not normal", severity_name(state->severity));
    if (standard == STANDARD_ISO_2859_1)
        return state->score >= SCORE_TO_REDUCED ||
               input_error(error, "the switching score is %u, and reduced needs %d", state->score,
                           SCORE_TO_REDUCED);
    return state->accepted_run >= RUN_TO_REDUCED ||
           input_error(error, "%u lots in a row are accepted on normal, and reduced needs %d",
                       state->accepted_run, RUN_TO_REDUCED);
}

const char *switching_event_name(SwitchingEventKind kind)
{
    static const char *const names[] = {"lot", "reduced_approved", "normal_restored",
                                        "corrective_action"};
    return names[kind];
}
