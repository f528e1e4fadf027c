/* Opening a lot: its spec, the severity that the supplier's history calls for, and its plans. */
#include "station/lots.h"

#include "criteria/input/text.h"
#include "db/history.h"
#include "db/units.h"

static bool parse_fixed_plan(const PlanOptions *options, PlanChoice *choice, GError **error)
{
    if (!options->fixed_n && !options->fixed_ac)
        return true;
    if (!options->fixed_n || !count_parse(options->fixed_n, &choice->fixed_n) ||
        choice->fixed_n == 0 || choice->fixed_n > PLAN_LARGEST_N)
        return input_error(error, "a fixed plan needs --n, a whole number from 1 to %d",
                           PLAN_LARGEST_N);
    if (!options->fixed_ac || !count_parse(options->fixed_ac, &choice->fixed_ac) ||
        choice->fixed_ac >= choice->fixed_n)
        return input_error(error, "a fixed plan needs --c, a whole number below --n");
    return !(options->standard || options->level || options->type || options->common_letter) ||
           input_error(error, "a fixed plan takes no standard, level, type or common letter");
}

bool plan_options_apply(const PlanOptions *options, PlanChoice *choice, GError **error)
{
    SamplingScheme *scheme = &choice->scheme;
    choice->common_letter = choice->common_letter || options->common_letter;
    return (!options->standard || standard_parse(options->standard, &scheme->standard, error)) &&
           (!options->level || level_parse(options->level, &scheme->level, error)) &&
           (!options->type || plan_type_parse(options->type, &scheme->type, error)) &&
           parse_fixed_plan(options, choice, error);
}

static Lot *start_lot(Station *station, const char *module, const char *size,
                      const PlanOptions *options, PlanChoice *choice, GError **error)
{
    g_autoptr(Lot) lot = lot_new();
    if (!lot_size_parse(size, &lot->size, error) ||
        !(lot->spec = catalog_load(&station->catalog, module, error)))
        return NULL;
    *choice = (PlanChoice){.scheme = lot->spec->scheme, .common_letter = lot->spec->common_letter};
    bool sound = plan_options_apply(options, choice, error) &&
                 sampling_scheme_check(&choice->scheme, (Aql){0}, error);
    return sound ? g_steal_pointer(&lot) : NULL;
}

Lot *station_draft_lot(Station *station, const char *module, const char *size,
                       const PlanOptions *options, Severity severity, GError **error)
{
    PlanChoice choice;
    g_autoptr(Lot) lot = start_lot(station, module, size, options, &choice, error);
    for (size_t i = 0; lot && i < lot->spec->class_count; i++)
        lot->classes[i].severity = severity;
    return lot && lot_make_plans(lot, &choice, error) ? g_steal_pointer(&lot) : NULL;
}

bool carton_size_parse(const char *text, uint32_t *size, GError **error)
{
    return (count_parse(text, size) && *size > 0) ||
           input_error(error, "carton size \"%s\" is not a number of units", text);
}

static bool read_request(const LotRequest *request, Lot *lot, GError **error)
{
    lot->simulated = request->simulated;
    lot->seed = g_strdup_printf("%08x%08x", g_random_int(), g_random_int());
    if (!lot->spec->display.controller)
        return input_error(error,
                           "the file of %s has no \"display\" section, so no fixture can test it; "
                           "\"lcdqa judge\" works without",
                           lot->spec->part);
    return (!request->carton_size ||
            carton_size_parse(request->carton_size, &lot->carton_size, error)) &&
           (lot->name = text_label("lot's name", request->name, NAME_MOST_CHARACTERS, error)) &&
           (lot->supplier =
                text_label("supplier", request->supplier, LONG_NAME_MOST_CHARACTERS, error)) &&
           (!request->purchase_order ||
            (lot->purchase_order = text_label("purchase order", request->purchase_order,
                                              LONG_NAME_MOST_CHARACTERS, error)));
}

static int64_t find_original(Station *station, const Lot *lot, const char *name, GError **error)
{
    g_autoptr(Lot) original = lot_named(station, name, error);
    if (!original)
        return 0;
    g_autofree char *supplier = supplier_key(lot->supplier);
    g_autofree char *original_supplier = supplier_key(original->supplier);
    if (original->verdict != LOT_REJECTED)
        return input_error(error, "lot %s is %s; only a rejected lot is resubmitted",
                           original->name, lot_verdict_name(original->verdict));
    if (!g_str_equal(supplier, original_supplier) || original->simulated != lot->simulated ||
        g_ascii_strcasecmp(original->spec->part, lot->spec->part) != 0)
        return input_error(error,
                           "lot %s is a %s lot of %s from %s; a resubmission must be the same",
                           original->name, original->simulated ? "simulated" : "real",
                           original->spec->part, original->supplier);
    return original->id;
}

/* Discontinuation holds for every plan: choosing another one is no way around it. */
static bool set_severity(Station *station, Lot *lot, size_t index, const PlanChoice *choice,
                         bool resubmitted, GError **error)
{
    const DefectClass *defined = &lot->spec->classes[index];
    LotClass *class = &lot->classes[index];
    HistoryKey key = {lot->supplier, lot->spec->part, defined->name, lot->simulated};
    SwitchingState state = db_switching_state(station->db, &key);
    if (state.discontinued)
        return input_error(error,
                           "inspection of %s from %s is discontinued in class %s: %s; an engineer "
                           "records the corrective action with \"lcdqa switching resume\"",
                           lot->spec->part, lot->supplier, defined->name, state.why);

    const char *why = state.why;
    if (defined->fixed_n > 0 || choice->fixed_n > 0 || choice->scheme.standard == STANDARD_C0)
        why = "this plan has no switching rules";
    else if (resubmitted && state.severity == SEVERITY_REDUCED)
        why = "a resubmitted lot is never on reduced";
    else
        class->severity = state.severity;
    class->why = g_strdup(why);
    return true;
}

static bool store_lot(Station *station, Lot *lot, const char *resubmits, const PlanChoice *choice,
                      GError **error)
{
    Db *db = station->db;
    if (db_find_lot(db, lot->name) != 0)
        return input_error(error,
                           "lot %s already exists; see \"lcdqa lot show\", or choose another name",
                           lot->name);
    int64_t original_id = resubmits ? find_original(station, lot, resubmits, error) : 0;
    if (resubmits && original_id == 0)
        return false;
    for (size_t i = 0; i < lot->spec->class_count; i++)
        if (!set_severity(station, lot, i, choice, resubmits != NULL, error))
            return false;
    if (!lot_make_plans(lot, choice, error))
        return false;
    lot->approved =
        db_approval_sample(db, db_find_approval_sample(db, lot->spec->part, lot->simulated));
    db_add_lot(db, lot, original_id);
    return true;
}

bool station_open_lot(Station *station, const LotRequest *request, GError **error)
{
    PlanChoice choice;
    g_autoptr(Lot) lot =
        start_lot(station, request->module, request->size, &request->plan, &choice, error);
    return lot && read_request(request, lot, error) &&
           (request->resubmits || station_create_db(station, error)) &&
           station_begin(station, DB_WRITE, error) &&
           db_end(station->db, store_lot(station, lot, request->resubmits, &choice, error), error);
}
