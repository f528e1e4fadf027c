/* The fixtures: giving them orders, and watching them. */
#include "criteria/input/serials.h"
#include "criteria/input/text.h"
#include "db/units.h"
#include "station/console/api/api.h"
#include "station/console/views.h"

static json_t *await_status(ApiCall *call, bool attending, GError **error)
{
    uint32_t known = 0;
    return api_count(call, "after", &known, error)
               ? bays_status(call->console->bays, known, attending)
               : NULL;
}

static bool show_fixtures(ApiCall *call, GError **error)
{
    return api_answer(call, await_status(call, false, error));
}

/* From the database, so that nothing is shown before it is stored. */
static bool add_records(Station *station, json_t *fixture, GError **error)
{
    const char *name = json_string_value(json_object_get(fixture, "lot"));
    const char *serial = json_string_value(json_object_get(fixture, "serial"));
    g_autoptr(Lot) lot = name ? lot_named(station, name, error) : NULL;
    if (!lot)
        return !name;
    int64_t id = serial ? db_find_unit(station->db, lot->id, serial) : 0;
    g_autoptr(Unit) unit = id ? db_unit(station->db, lot->spec, id) : NULL;
    json_object_set_new(fixture, "records",
                        json_pack("{s:o, s:o, s:o?}", "lot", lot_view(lot), "module",
                                  module_view(lot->spec), "unit",
                                  unit ? unit_view(station, lot->spec, unit) : NULL));
    return true;
}

static bool show_bench(ApiCall *call, GError **error)
{
    g_autoptr(json_t) status = await_status(call, true, error);
    if (!status || !station_begin(call->station, DB_READ, error))
        return false;
    json_t *fixtures = json_object_get(status, "fixtures");
    bool read = true;
    for (size_t i = 0; read && i < json_array_size(fixtures); i++)
        read = add_records(call->station, json_array_get(fixtures, i), error);
    return db_end(call->station->db, read, error) && api_answer(call, json_incref(status));
}

static bool give_order(ApiCall *call, Order order, GError **error)
{
    uint32_t number = 0;
    order.by = call->station->operator_name;
    return api_count(call, "fixture", &number, error) &&
           bay_order(call->console->bays, number, &order, error) && show_fixtures(call, error);
}

static bool take_lot(ApiCall *call, GError **error)
{
    g_autoptr(Lot) lot = station_lot(call->station, api_text(call, "lot"), error);
    return lot && give_order(call, (Order){.kind = ORDER_TAKE_LOT, .lot = lot->name}, error);
}

static bool release(ApiCall *call, GError **error)
{
    return give_order(call, (Order){.kind = ORDER_RELEASE}, error);
}

static bool order_test(ApiCall *call, OrderKind kind, const char *reason, GError **error)
{
    g_autofree char *serial = serial_parse(api_text(call, "serial"), error);
    return serial &&
           give_order(call, (Order){kind, NULL, api_text(call, "lot"), serial, reason}, error);
}

static bool test(ApiCall *call, GError **error)
{
    return order_test(call, ORDER_TEST, NULL, error);
}

static bool retest(ApiCall *call, GError **error)
{
    g_autofree char *reason = reason_parse(api_text(call, "reason"), error);
    return reason && order_test(call, ORDER_RETEST, reason, error);
}

static bool confirm(ApiCall *call, GError **error)
{
    uint32_t number = 0;
    uint32_t question = 0;
    return api_count(call, "fixture", &number, error) &&
           api_count(call, "question", &question, error) &&
           bay_confirm(call->console->bays, number, question, call->station->operator_name,
                       error) &&
           show_fixtures(call, error);
}

static bool stop(ApiCall *call, GError **error)
{
    uint32_t number = 0;
    return api_count(call, "fixture", &number, error) &&
           bay_stop(call->console->bays, number, error) && show_fixtures(call, error);
}

const Route bench_routes[] = {
    {"GET", "fixtures", "", show_fixtures, 0},
    {"GET", "bench", "", show_bench, 0},
    {"POST", "fixture/take", "fixture lot", take_lot, 0},
    {"POST", "fixture/release", "fixture", release, 0},
    {"POST", "fixture/test", "fixture lot serial", test, 0},
    {"POST", "fixture/retest", "fixture lot serial reason", retest, 0},
    {"POST", "fixture/confirm", "fixture question", confirm, 0},
    {"POST", "fixture/stop", "[fixture]", stop, 0},
    {0},
};
