#include "criteria/lot/lot.h"

#include "criteria/input/names.h"

static const char *const dispositions[] = {"accept", "return", "sort", "rework", "use-as-is", NULL};

static void disposition_free(void *data)
{
    Disposition *disposition = data;
    g_free(disposition->reason);
    stamp_clear(&disposition->stamp);
    g_free(disposition);
}

Lot *lot_new(void)
{
    Lot *lot = g_new0(Lot, 1);
    lot->standings = g_array_new(FALSE, TRUE, sizeof(Standing));
    lot->dispositions = g_ptr_array_new_with_free_func(disposition_free);
    return lot;
}

void lot_free(Lot *lot)
{
    char *texts[] = {lot->uid,      lot->station,        lot->name,
                     lot->supplier, lot->purchase_order, lot->resubmits,
                     lot->seed,     lot->spec_sha256,    lot->void_reason};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
    for (size_t i = 0; i < SPEC_MOST_CLASSES; i++) {
        g_free(lot->classes[i].why);
        g_free(lot->classes[i].remark);
    }
    g_clear_pointer(&lot->spec, spec_free);
    g_clear_pointer(&lot->approved, approval_sample_free);
    stamp_clear(&lot->opened);
    stamp_clear(&lot->closed);
    g_array_unref(lot->standings);
    g_ptr_array_unref(lot->dispositions);
    g_free(lot);
}

static SamplingScheme scheme_of(const Lot *lot, const LotClass *class)
{
    SamplingScheme scheme = lot->scheme;
    scheme.severity = class->severity;
    return scheme;
}

/* Letter S is no row of its own: only an arrow leads there. */
static void use_common_letter(Lot *lot)
{
    char largest = 'A';
    for (size_t i = 0; i < lot->spec->class_count; i++)
        largest = (char)CLAMP(lot->classes[i].plan.plan_letter, largest, 'R');
    for (size_t i = 0; i < lot->spec->class_count; i++) {
        LotClass *class = &lot->classes[i];
        SamplingScheme scheme = scheme_of(lot, class);
        if (class->has_aql && class->plan.plan_letter < largest)
            class->plan = sampling_plan_at(&scheme, lot->size, class->class->aql, largest);
    }
}

bool lot_make_plans(Lot *lot, const PlanChoice *choice, GError **error)
{
    lot->scheme = choice->scheme;
    lot->common_letter = choice->common_letter;
    for (size_t i = 0; i < lot->spec->class_count; i++) {
        LotClass *class = &lot->classes[i];
        const DefectClass *defined = class->class = &lot->spec->classes[i];
        SamplingScheme scheme = scheme_of(lot, class);
        class->has_aql = defined->fixed_n == 0 && choice->fixed_n == 0;
        if (defined->fixed_n > 0)
            class->plan = sampling_plan_fixed(lot->size, defined->fixed_n, defined->fixed_ac);
        else if (choice->fixed_n > 0)
            class->plan = sampling_plan_fixed(lot->size, choice->fixed_n, choice->fixed_ac);
        else if (sampling_scheme_check(&scheme, defined->aql, error))
            class->plan = sampling_plan(&scheme, lot->size, defined->aql);
        else
            return false;
    }
    if (lot->common_letter)
        use_common_letter(lot);
    for (size_t i = 0; i < lot->spec->class_count; i++)
        lot->classes[i].remark = g_strdup(lot->classes[i].plan.remark);
    lot_tally(lot);
    return true;
}

const Stage *lot_class_stage(const LotClass *class)
{
    return &class->plan.stages[class->stage];
}

const Standing *lot_standing(const Lot *lot, unsigned index)
{
    return &g_array_index(lot->standings, Standing, index);
}

char *supplier_key(const char *supplier)
{
    g_autofree char *folded = g_utf8_casefold(supplier, -1);
    g_autofree char *plain = g_utf8_normalize(folded, -1, G_NORMALIZE_NFKC);
    GString *key = g_string_new(NULL);
    for (const char *c = plain; *c; c = g_utf8_next_char(c))
        if (!g_unichar_isspace(g_utf8_get_char(c)))
            g_string_append_unichar(key, g_utf8_get_char(c));
    return g_string_free(key, FALSE);
}

const char *lot_verdict_name(LotVerdict verdict)
{
    static const char *const names[] = {"open", "accepted", "rejected", "void"};
    return names[verdict];
}

const char *disposition_name(DispositionKind kind)
{
    return dispositions[kind];
}

const char *disposition_title(DispositionKind kind)
{
    static const char *const titles[] = {"Accept", "Return to the supplier", "Sort 100 %", "Rework",
                                         "Use as is"};
    return titles[kind];
}

bool disposition_parse(const char *text, DispositionKind *kind, GError **error)
{
    int index = name_choose("disposition", text, dispositions, error);
    *kind = (DispositionKind)MAX(index, 0);
    return index >= 0;
}
