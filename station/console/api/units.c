/* A unit, and what people record of it. */
#include "station/console/api/api.h"
#include "station/console/views.h"
#include "station/photos.h"
#include "station/records.h"

typedef json_t *(*UnitReader)(ApiCall *call, const Lot *lot, const Unit *unit, GError **error);

/* Answers with what `read` makes of the request's unit, at one moment. */
static bool answer_from_unit(ApiCall *call, UnitReader read, GError **error)
{
    Station *station = call->station;
    if (!station_begin(station, DB_READ, error))
        return false;
    g_autoptr(Lot) lot = lot_named(station, api_text(call, "lot"), error);
    g_autoptr(Unit) unit =
        lot ? lot_unit_named(station, lot, api_text(call, "serial"), error) : NULL;
    g_autoptr(json_t) json = unit ? read(call, lot, unit, error) : NULL;
    return db_end(station->db, json != NULL, error) && api_answer(call, json_incref(json));
}

static json_t *read_unit(ApiCall *call, const Lot *lot, const Unit *unit,
                         GError **error G_GNUC_UNUSED)
{
    return json_pack("{s:o, s:o, s:o}", "lot", lot_view(lot), "module", module_view(lot->spec),
                     "unit", unit_view(call->station, lot->spec, unit));
}

static bool show_unit(ApiCall *call, GError **error)
{
    return answer_from_unit(call, read_unit, error);
}

static bool list_inspections(ApiCall *call, GError **error)
{
    g_autoptr(GPtrArray) inspections =
        station_inspections(call->station, api_text(call, "serial"), error);
    return inspections && api_answer(call, inspections_json(inspections));
}

static FindingRequest finding_request(const ApiCall *call)
{
    static const char *const names[FINDING_FIELDS] = {
        [FIELD_DEFECT] = "defect",  [FIELD_ZONE] = "zone",      [FIELD_LENGTH] = "length_mm",
        [FIELD_WIDTH] = "width_mm", [FIELD_DEPTH] = "depth_mm", [FIELD_X] = "pos_x_mm",
        [FIELD_Y] = "pos_y_mm",     [FIELD_POWER] = "power"};
    FindingRequest request = {api_text(call, "lot"), api_text(call, "serial"), {0}, "console"};
    for (int i = 0; i < FINDING_FIELDS; i++)
        request.fields[i] = api_text(call, names[i]) ? api_text(call, names[i]) : "";
    return request;
}

static json_t *read_judgement(ApiCall *call, const Lot *lot, const Unit *unit, GError **error)
{
    FindingRequest request = finding_request(call);
    Finding finding;
    if (!finding_parse(lot->spec, request.fields, &finding, error))
        return NULL;
    g_autoptr(GArray) findings = unit_findings_so_far(call->station, lot->spec, unit);
    g_array_append_vals(findings, &finding, finding.defect != NULL);
    return judgement_view(lot->spec, findings);
}

static bool foresee_finding(ApiCall *call, GError **error)
{
    return answer_from_unit(call, read_judgement, error);
}

static bool add_finding(ApiCall *call, GError **error)
{
    FindingRequest request = finding_request(call);
    return station_add_finding(call->station, &request, error) && show_unit(call, error);
}

static bool withdraw_finding(ApiCall *call, GError **error)
{
    FindingRequest request = finding_request(call);
    return station_withdraw_finding(call->station, &request, api_text(call, "reason"), error) &&
           show_unit(call, error);
}

static bool measure(ApiCall *call, GError **error)
{
    g_autoptr(Check) check =
        station_measure_by_hand(call->station, api_text(call, "lot"), api_text(call, "serial"),
                                api_text(call, "quantity"), api_text(call, "value"), error);
    return check && show_unit(call, error);
}

static bool rule(ApiCall *call, GError **error)
{
    bool conforms = false;
    return api_flag(call, "conforms", &conforms, error) &&
           station_rule_on_review(call->station, api_text(call, "lot"), api_text(call, "serial"),
                                  api_text(call, "class"), conforms, api_text(call, "reason"),
                                  error) &&
           show_unit(call, error);
}

static bool set_aside(ApiCall *call, GError **error)
{
    uint32_t attempt = 0;
    return api_count(call, "attempt", &attempt, error) &&
           station_set_attempt_aside(call->station, api_text(call, "lot"), api_text(call, "serial"),
                                     attempt, api_text(call, "reason"), error) &&
           show_unit(call, error);
}

static bool attach_photo(ApiCall *call, GError **error)
{
    g_autoptr(GBytes) image = g_bytes_new_static(call->request->body, call->request->body_length);
    return station_attach_photo(call->station, api_text(call, "lot"), api_text(call, "serial"),
                                api_text(call, "caption"), image, error) &&
           show_unit(call, error);
}

static bool withdraw_photo(ApiCall *call, GError **error)
{
    uint32_t id = 0;
    return api_count(call, "id", &id, error) &&
           station_withdraw_photo(call->station, api_text(call, "lot"), api_text(call, "serial"),
                                  id, api_text(call, "reason"), error) &&
           show_unit(call, error);
}

static bool show_photo(ApiCall *call, GError **error)
{
    uint32_t id = 0;
    PhotoFormat format = PHOTO_JPEG;
    g_autoptr(GBytes) image =
        api_count(call, "id", &id, error) ? station_photo_image(call->station, id, error) : NULL;
    if (!image || !photo_examine(image, &format, error))
        return false;
    call->reply->content_type = format == PHOTO_PNG ? "image/png" : "image/jpeg";
    call->reply->body = g_steal_pointer(&image);
    return true;
}

/* With `text`, so that a finding can be sent back as it was listed. */
#define FINDING "defect [zone length_mm width_mm depth_mm pos_x_mm pos_y_mm power text]"

const Route unit_routes[] = {
    {"GET", "unit", "lot serial", show_unit, 0},
    {"GET", "inspections", "serial", list_inspections, 0},
    {"GET", "finding/judge", "lot serial defect", foresee_finding, 0},
    {"POST", "finding/add", "lot serial " FINDING, add_finding, 0},
    {"POST", "finding/withdraw", "lot serial reason " FINDING, withdraw_finding, 0},
    {"POST", "unit/measure", "lot serial quantity value", measure, 0},
    {"POST", "unit/rule", "lot serial conforms reason [class]", rule, 0},
    {"POST", "unit/set-aside", "lot serial attempt reason", set_aside, 0},
    {"GET", "photo", "id", show_photo, 0},
    {"POST", "photo/add", "lot serial caption", attach_photo, ROUTE_TAKES_IMAGE},
    {"POST", "photo/withdraw", "lot serial id reason", withdraw_photo, 0},
    {0},
};
