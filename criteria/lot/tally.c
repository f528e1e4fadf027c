/* From the standing of each unit to the verdict on the lot. */
#include "criteria/lot/lot.h"

#include "criteria/words.h"

/* The limits by hand that a class is sampled for. Only a class of a fixed size has any: the others
 * are inspected on the fixture and by eye. */
static uint64_t limits_of(const Spec *spec, const DefectClass *class)
{
    uint64_t limits = 0;
    for (size_t i = 0; class->fixed_n > 0 && i < spec->by_hand.count; i++) {
        const Limit *limit = &spec->by_hand.items[i];
        limits |= (uint64_t)(limit->pieces > 0 && g_str_equal(limit->class_name, class->name)) << i;
    }
    return limits;
}

static void count_further(const Lot *lot, LotClass *class)
{
    uint64_t by_hand = limits_of(lot->spec, class->class);
    for (; class->counted < MIN(class->sample, lot->standings->len); class->counted++) {
        const Standing *unit = lot_standing(lot, class->counted);
        bool nonconforming = unit->nonconforming & class->class->counts;
        class->settled += standing_is_settled(unit);
        class->found += nonconforming;
        class->inspected +=
            nonconforming || (by_hand ? (unit->by_hand & by_hand) != 0 : standing_is_settled(unit));
    }
}

/* After the last stage, a count between Ac and Re accepts; on reduced, that restores normal. */
static void tally_class(const Lot *lot, LotClass *class)
{
    class->decision = LOT_OPEN;
    for (;; class->stage++) {
        const Stage *stage = lot_class_stage(class);
        class->sample = plan_drawn_by(&class->plan, class->stage, lot->size);
        count_further(lot, class);
        bool complete = class->settled == class->sample;
        if (class->found >= stage->re)
            class->decision = LOT_REJECTED;
        else if (complete && ((int32_t) class->found <= stage->ac ||
                              class->stage + 1 == class->plan.stage_count))
            class->decision = LOT_ACCEPTED;
        if (class->decision != LOT_OPEN || !complete)
            return;
    }
}

void lot_tally_added(Lot *lot)
{
    for (size_t i = 0; i < lot->spec->class_count; i++)
        tally_class(lot, &lot->classes[i]);
}

void lot_tally(Lot *lot)
{
    for (size_t i = 0; i < lot->spec->class_count; i++) {
        LotClass *class = &lot->classes[i];
        class->stage = class->counted = class->settled = class->found = class->inspected = 0;
    }
    lot_tally_added(lot);
}

uint32_t lot_sample_size(const Lot *lot)
{
    uint32_t size = lot->standings->len;
    for (size_t i = 0; i < lot->spec->class_count; i++)
        size = MAX(size, lot->classes[i].sample);
    return size;
}

uint32_t lot_pieces_measured(const Lot *lot, const Limit *limit)
{
    uint32_t measured = 0;
    for (unsigned i = 0; i < lot->standings->len; i++)
        measured += (lot_standing(lot, i)->by_hand >> (limit - lot->spec->by_hand.items) & 1) != 0;
    return measured;
}

static uint32_t lot_pieces_wanted(const Lot *lot, const Limit *limit)
{
    return MIN(limit->pieces, lot->classes[spec_class_index(lot->spec, limit->class_name)].sample);
}

static void list_lacking_units(const Lot *lot, GString *lacking)
{
    uint32_t untested = 0;
    uint32_t unseen = 0;
    uint32_t reviews = 0;
    bool later_stage = false;
    for (unsigned i = 0; i < lot->standings->len; i++) {
        untested += !lot_standing(lot, i)->tested;
        unseen += !lot_standing(lot, i)->seen;
        reviews += lot_standing(lot, i)->under_review != 0;
    }
    for (size_t i = 0; i < lot->spec->class_count; i++)
        later_stage =
            later_stage || (lot->classes[i].stage > 0 && lot->classes[i].decision == LOT_OPEN);
    uint32_t undrawn = lot_sample_size(lot) - lot->standings->len;
    if (later_stage)
        list_if(lacking, undrawn > 0, "undecided: draw %u more", undrawn);
    else
        list_if(lacking, undrawn > 0, "%u of %u units not yet drawn", undrawn,
                lot_sample_size(lot));
    list_if(lacking, untested > 0, "%u unit%s without all checks", untested, plural(untested));
    list_if(lacking, unseen > 0, "%u unit%s without a visual record", unseen, plural(unseen));
    list_if(lacking, reviews > 0, "%u unit%s awaiting an engineer's ruling", reviews,
            plural(reviews));
}

/* A measurement by hand may be left out, and the report then says so; once begun it is finished. */
static void list_lacking_pieces(const Lot *lot, GString *lacking)
{
    for (size_t i = 0; i < lot->spec->by_hand.count; i++) {
        const Limit *limit = &lot->spec->by_hand.items[i];
        uint32_t measured = lot_pieces_measured(lot, limit);
        uint32_t wanted = lot_pieces_wanted(lot, limit);
        list_if(lacking, measured < wanted && (measured > 0 || limit->required),
                "%s measured on %u of %u pieces", limit->name, measured, wanted);
    }
}

bool lot_has_reached_re(const Lot *lot)
{
    for (size_t i = 0; i < lot->spec->class_count; i++)
        if (lot->classes[i].decision == LOT_REJECTED)
            return true;
    return false;
}

LotVerdict lot_outcome(const Lot *lot, GError **error)
{
    if (lot_has_reached_re(lot))
        return LOT_REJECTED;
    bool all_accept = true;
    for (size_t i = 0; i < lot->spec->class_count; i++)
        all_accept = all_accept && lot->classes[i].decision == LOT_ACCEPTED;
    g_autoptr(GString) lacking = g_string_new(NULL);
    list_lacking_units(lot, lacking);
    list_lacking_pieces(lot, lacking);
    if (all_accept && lacking->len == 0)
        return LOT_ACCEPTED;
    input_error(error, "%s", lacking->str);
    return LOT_OPEN;
}
