#include "criteria/lot/unit.h"

static void visual_free(void *data)
{
    Visual *visual = data;
    g_free(visual->source);
    g_free(visual->correction);
    g_array_unref(visual->findings);
    g_ptr_array_unref(visual->reasons);
    stamp_clear(&visual->stamp);
    g_free(visual);
}

static void ruling_free(void *data)
{
    Ruling *ruling = data;
    g_free(ruling->class_name);
    g_free(ruling->reason);
    stamp_clear(&ruling->stamp);
    g_free(ruling);
}

static void note_free(void *data)
{
    AttemptNote *note = data;
    g_free(note->reason);
    stamp_clear(&note->stamp);
    g_free(note);
}

Unit *unit_new(void)
{
    Unit *unit = g_new0(Unit, 1);
    unit->checks = g_ptr_array_new_with_free_func((GDestroyNotify)check_free);
    unit->visuals = g_ptr_array_new_with_free_func(visual_free);
    unit->rulings = g_ptr_array_new_with_free_func(ruling_free);
    unit->notes = g_ptr_array_new_with_free_func(note_free);
    return unit;
}

void unit_free(Unit *unit)
{
    g_free(unit->serial);
    g_ptr_array_unref(unit->checks);
    g_ptr_array_unref(unit->visuals);
    g_ptr_array_unref(unit->rulings);
    g_ptr_array_unref(unit->notes);
    g_free(unit);
}

const AttemptNote *unit_note(const Unit *unit, unsigned attempt, AttemptNoteKind kind)
{
    for (unsigned i = 0; i < unit->notes->len; i++) {
        const AttemptNote *note = unit->notes->pdata[i];
        if (note->attempt == attempt && note->kind == kind)
            return note;
    }
    return NULL;
}

static bool counts(const Unit *unit, const Check *check)
{
    return !unit_note(unit, check->attempt, NOTE_SET_ASIDE);
}

unsigned unit_last_attempt(const Unit *unit)
{
    unsigned last = 0;
    for (unsigned i = 0; i < unit->checks->len; i++)
        last = MAX(last, ((const Check *)unit->checks->pdata[i])->attempt);
    for (unsigned i = 0; i < unit->notes->len; i++)
        last = MAX(last, ((const AttemptNote *)unit->notes->pdata[i])->attempt);
    return last;
}

unsigned unit_current_attempt(const Unit *unit)
{
    unsigned current = 0;
    for (unsigned i = 0; i < unit->checks->len; i++) {
        const Check *check = unit->checks->pdata[i];
        current = check->by_hand ? current : MAX(current, check->attempt);
    }
    for (unsigned i = 0; i < unit->notes->len; i++) {
        const AttemptNote *note = unit->notes->pdata[i];
        current = note->kind == NOTE_RETEST ? MAX(current, note->attempt) : current;
    }
    return current > 0 && !unit_note(unit, current, NOTE_SET_ASIDE) ? current
                                                                    : unit_last_attempt(unit) + 1;
}

const Check *unit_check(const Unit *unit, const char *name)
{
    const Check *best = NULL;
    for (unsigned i = 0; i < unit->checks->len; i++) {
        const Check *check = unit->checks->pdata[i];
        if (!g_str_equal(check->name, name) || !counts(unit, check))
            continue;
        if (check->result == RESULT_FAIL)
            return check;
        if (!best || check->progress >= best->progress)
            best = check;
    }
    return best;
}

static bool attempt_failed(const Unit *unit, unsigned attempt)
{
    for (unsigned i = 0; i < unit->checks->len; i++) {
        const Check *check = unit->checks->pdata[i];
        if (check->attempt == attempt && check->result == RESULT_FAIL)
            return true;
    }
    return false;
}

const Measurement *unit_measurement(const Unit *unit, Quantity quantity)
{
    const QuantityInfo *info = quantity_info(quantity);
    const Check *check = unit_check(unit, check_name(info->check));
    return check ? check_find(check, info->name) : NULL;
}

/* Being blocked is an excuse only beside the failure that caused it. */
bool unit_needs_check(const Unit *unit, CheckKind kind, unsigned attempt)
{
    for (unsigned i = 0; i < unit->checks->len; i++) {
        const Check *check = unit->checks->pdata[i];
        if (!g_str_equal(check->name, check_name(kind)) || !counts(unit, check) ||
            (attempt != 0 && check->attempt != attempt))
            continue;
        if (check->progress == CHECK_FINISHED ||
            (check->progress == CHECK_BLOCKED && attempt_failed(unit, check->attempt)))
            return false;
    }
    return true;
}

const Visual *unit_last_visual(const Unit *unit)
{
    return unit->visuals->len > 0 ? unit->visuals->pdata[unit->visuals->len - 1] : NULL;
}

/* The index of the oldest visual record that no correction has replaced. */
static unsigned first_standing_visual(const Unit *unit)
{
    unsigned first = 0;
    for (unsigned i = 0; i < unit->visuals->len; i++)
        first = ((const Visual *)unit->visuals->pdata[i])->correction ? i : first;
    return first;
}

GArray *unit_findings(const Unit *unit)
{
    GArray *findings = g_array_new(FALSE, FALSE, sizeof(Finding));
    for (unsigned i = first_standing_visual(unit); i < unit->visuals->len; i++) {
        const Visual *visual = unit->visuals->pdata[i];
        g_array_append_vals(findings, visual->findings->data, visual->findings->len);
    }
    return findings;
}

/* A further finding reopens what was ruled acceptable, but not what was ruled nonconforming. */
static const Ruling *ruling_on(const Unit *unit, const char *class_name)
{
    const Visual *first = unit->visuals->pdata[first_standing_visual(unit)];
    for (unsigned i = 0; i < unit->rulings->len; i++) {
        const Ruling *ruling = unit->rulings->pdata[i];
        int64_t oldest = ruling->conforms ? unit_last_visual(unit)->id : first->id;
        if (ruling->visual_id >= oldest && g_strcmp0(ruling->class_name, class_name) == 0)
            return ruling;
    }
    return NULL;
}

static void add_visual_reasons(const Unit *unit, const Visual *visual, GPtrArray *reasons)
{
    for (unsigned i = 0; i < visual->reasons->len; i++) {
        Reason reason = *(const Reason *)visual->reasons->pdata[i];
        const Ruling *ruling =
            reason.result == RESULT_REVIEW ? ruling_on(unit, reason.class_name) : NULL;
        g_autofree char *ruled = NULL;
        if (ruling && !ruling->conforms) {
            ruled = g_strdup_printf("%s; ruled nonconforming by %s", reason.text, ruling->stamp.by);
            reason.text = ruled;
            reason.result = RESULT_FAIL;
        }
        if (reason.result == RESULT_FAIL || (reason.result == RESULT_REVIEW && !ruling))
            reasons_add(reasons, &reason);
    }
}

static void add_failed_measurements(const Check *check, GPtrArray *reasons)
{
    for (unsigned i = 0; i < check->measurements->len; i++) {
        const Measurement *failed = check->measurements->pdata[i];
        if (failed->result != RESULT_FAIL)
            continue;
        g_autofree char *text = measurement_text(failed);
        reasons_add(reasons, &(Reason){RESULT_FAIL, failed->class_name, failed->title, text,
                                       failed->clause, failed->reading});
    }
}

static uint32_t classes_with(const Spec *spec, const GPtrArray *reasons, Result result)
{
    uint32_t classes = 0;
    for (unsigned i = 0; i < reasons->len; i++) {
        const Reason *reason = reasons->pdata[i];
        int index = spec_class_index(spec, reason->class_name);
        if (reason->result == result)
            classes |= 1U << (index >= 0 ? index : spec_class_index(spec, "major"));
    }
    return classes;
}

GPtrArray *unit_reasons(const Spec *spec, const Unit *unit)
{
    GPtrArray *reasons = reasons_new();
    for (unsigned i = 0; i < unit->checks->len; i++)
        if (counts(unit, unit->checks->pdata[i]))
            add_failed_measurements(unit->checks->pdata[i], reasons);
    if (unit_last_visual(unit))
        add_visual_reasons(unit, unit_last_visual(unit), reasons);

    /* No ruling could change a class in which the unit already counts. */
    uint32_t failed = classes_with(spec, reasons, RESULT_FAIL);
    for (unsigned i = reasons->len; i-- > 0;) {
        const Reason *reason = reasons->pdata[i];
        int index = spec_class_index(spec, reason->class_name);
        if (reason->result == RESULT_REVIEW && index >= 0 && (failed >> index & 1))
            g_ptr_array_remove_index(reasons, i);
    }
    return reasons;
}

static bool is_tested(const Unit *unit)
{
    g_autoptr(GArray) findings = unit_findings(unit);
    for (unsigned i = 0; i < findings->len; i++)
        if (g_array_index(findings, Finding, i).defect->untestable)
            return true;
    for (int kind = 0; kind < CHECK_KINDS; kind++)
        if (unit_needs_check(unit, (CheckKind)kind, 0))
            return false;
    return true;
}

Standing unit_standing(const Spec *spec, const Unit *unit)
{
    g_autoptr(GPtrArray) reasons = unit_reasons(spec, unit);
    Standing standing = {
        .id = unit->id,
        .verdict = reasons_verdict(spec, reasons),
        .nonconforming = classes_with(spec, reasons, RESULT_FAIL),
        .under_review = classes_with(spec, reasons, RESULT_REVIEW),
        .tested = is_tested(unit),
        .seen = unit->visuals->len > 0,
    };
    for (size_t i = 0; i < spec->by_hand.count; i++)
        standing.by_hand |= (uint64_t)(unit_check(unit, spec->by_hand.items[i].name) != NULL) << i;
    if (!standing.tested || !standing.seen)
        standing.verdict = MAX(standing.verdict, VERDICT_INCOMPLETE);
    return standing;
}

bool standing_is_settled(const Standing *standing)
{
    return standing->tested && standing->seen && standing->under_review == 0;
}
