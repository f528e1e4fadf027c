/* Lots, from opening to the report. */
#include "db/units.h"
#include "station/console/api/api.h"
#include "station/console/views.h"
#include "station/pick_list.h"
#include "station/printing.h"
#include "station/trust.h"

enum { MOST_CLOSED_LISTED = 100 };

static json_t *entry_view(Station *station, const LotEntry *entry, GError **error)
{
    g_autoptr(json_t) json = lot_entry_json(entry);
    if (entry->verdict != LOT_OPEN) {
        bool undisposed = entry->verdict != LOT_VOID && !entry->disposition;
        json_object_set_new(json, "needs", undisposed ? json_string("disposition") : json_null());
        return g_steal_pointer(&json);
    }
    g_autoptr(Lot) lot = station_lot(station, entry->name, error);
    if (!lot)
        return NULL;
    json_object_update_new(json, lot_view(lot));
    return g_steal_pointer(&json);
}

/* Every open lot, and the latest of the closed ones with and without a disposition. */
static bool list_lots(ApiCall *call, GError **error)
{
    LotFilter filter = {.name_part = api_text(call, "name")};
    g_autoptr(GPtrArray) entries = station_list_lots(call->station, &filter, error);
    g_autoptr(json_t) lots = json_array();
    unsigned closed[2] = {0};
    for (unsigned i = 0; entries && i < entries->len; i++) {
        const LotEntry *entry = entries->pdata[i];
        if (entry->verdict != LOT_OPEN && ++closed[entry->disposition != NULL] > MOST_CLOSED_LISTED)
            continue;
        if (json_array_append_new(lots, entry_view(call->station, entry, error)) != 0)
            return false;
    }
    return entries &&
           api_answer(call, json_pack("{s:O, s:I}", "lots", lots, "left_out",
                                      (json_int_t)(entries->len - json_array_size(lots))));
}

static json_t *read_lot(Station *station, const char *name, GError **error)
{
    g_autoptr(Lot) lot = lot_named(station, name, error);
    if (!lot)
        return NULL;
    json_t *units = json_array();
    for (unsigned i = 0; i < lot->standings->len; i++) {
        g_autoptr(Unit) unit = db_unit(station->db, lot->spec, lot_standing(lot, i)->id);
        json_array_append_new(units, unit_line(lot->spec, unit));
    }
    json_t *json = lot_view(lot);
    json_object_set_new(json, "units", units);
    return json;
}

static bool show_lot(ApiCall *call, GError **error)
{
    if (!station_begin(call->station, DB_READ, error))
        return false;
    g_autoptr(json_t) lot = read_lot(call->station, api_text(call, "lot"), error);
    return db_end(call->station->db, lot != NULL, error) && api_answer(call, json_incref(lot));
}

static bool open_lot(ApiCall *call, GError **error)
{
    LotRequest request = {.name = api_text(call, "lot"),
                          .module = api_text(call, "module"),
                          .size = api_text(call, "size"),
                          .supplier = api_text(call, "supplier"),
                          .purchase_order = api_text(call, "purchase_order"),
                          .carton_size = api_text(call, "carton_size"),
                          .resubmits = api_text(call, "resubmits"),
                          .plan = api_plan_options(call)};
    return api_flag(call, "simulated", &request.simulated, error) &&
           api_flag(call, "common_letter", &request.plan.common_letter, error) &&
           station_open_lot(call->station, &request, error) && show_lot(call, error);
}

static bool list_picks(ApiCall *call, GError **error)
{
    g_autoptr(Lot) lot = station_lot(call->station, api_text(call, "lot"), error);
    if (!lot)
        return false;
    g_autoptr(GArray) picks = lot_pick_list(lot, lot->carton_size);
    return api_answer(call, json_pack("{s:o}", "picks", picks_json(picks)));
}

static bool close_lot(ApiCall *call, GError **error)
{
    return station_close_lot(call->station, api_text(call, "lot"), error) != LOT_OPEN &&
           show_lot(call, error);
}

static bool void_lot(ApiCall *call, GError **error)
{
    return station_void_lot(call->station, api_text(call, "lot"), api_text(call, "reason"),
                            error) &&
           show_lot(call, error);
}

static bool dispose(ApiCall *call, GError **error)
{
    return station_dispose_of_lot(call->station, api_text(call, "lot"),
                                  api_text(call, "disposition"), api_text(call, "reason"), error) &&
           show_lot(call, error);
}

static bool waive(ApiCall *call, GError **error)
{
    return station_waive_calibration(call->station, api_text(call, "lot"), api_text(call, "reason"),
                                     error) &&
           show_lot(call, error);
}

static bool report(ApiCall *call, GError **error)
{
    const char *lot = api_text(call, "lot");
    const char *kind = api_text(call, "kind") ? api_text(call, "kind") : "acceptance";
    PrintOptions options = {api_text(call, "paper"), api_text(call, "reply_by")};
    GBytes *pdf = station_lot_document(call->station, lot, kind, &options, error);
    return api_answer_pdf(call, pdf, lot, kind);
}

const Route lot_routes[] = {
    {"GET", "lots", "", list_lots, 0},
    {"GET", "lot", "lot", show_lot, 0},
    {"GET", "lot/picks", "lot", list_picks, 0},
    {"GET", "lot/report", "lot", report, 0},
    {"POST", "lot/open",
     "lot module size supplier [purchase_order carton_size resubmits simulated standard level type "
     "n c common_letter]",
     open_lot, 0},
    {"POST", "lot/close", "lot", close_lot, 0},
    {"POST", "lot/void", "lot reason", void_lot, 0},
    {"POST", "lot/dispose", "lot disposition reason", dispose, 0},
    {"POST", "lot/waive", "lot reason", waive, 0},
    {0},
};
