/* Modules and sampling plans. */
#include "station/console/api/api.h"
#include "station/plan_query.h"
#include "station/printing.h"

/* A file with a mistake is listed with it, so that one bad file hides no other module. */
static bool list_modules(ApiCall *call, GError **error G_GNUC_UNUSED)
{
    g_autoptr(GPtrArray) names = catalog_names(&call->station->catalog);
    json_t *modules = json_array();
    for (unsigned i = 0; i < names->len; i++) {
        g_autoptr(GError) mistake = NULL;
        g_autoptr(Spec) spec = catalog_load(&call->station->catalog, names->pdata[i], &mistake);
        json_array_append_new(modules,
                              json_pack("{s:o, s:s?, s:o?}", "module", text_json(names->pdata[i]),
                                        "description", spec ? spec->description : NULL, "error",
                                        mistake ? text_json(mistake->message) : NULL));
    }
    return api_answer(call, json_pack("{s:o}", "modules", modules));
}

static bool inspection_sheet(ApiCall *call, GError **error)
{
    const char *module = api_text(call, "module");
    GBytes *pdf = station_inspection_sheet(call->station, module, api_text(call, "paper"), error);
    return api_answer_pdf(call, pdf, module, "sheet");
}

static bool look_up_plans(ApiCall *call, GError **error)
{
    PlanQuery query = {.lot_size = api_text(call, "lot_size"),
                       .aql = api_text(call, "aql"),
                       .module = api_text(call, "module"),
                       .severity = api_text(call, "severity"),
                       .plan = api_plan_options(call),
                       .distribution = api_text(call, "distribution")};
    if (!api_flag(call, "isolated", &query.isolated, error) ||
        !api_flag(call, "common_letter", &query.plan.common_letter, error))
        return false;
    g_autoptr(GPtrArray) answers = station_look_up_plans(call->station, &query, error);
    g_autoptr(json_t) plans = json_array();
    for (unsigned i = 0; answers && i < answers->len; i++)
        json_array_append_new(plans, plan_answer_json(answers->pdata[i], true));
    return answers && api_answer(call, json_pack("{s:O}", "plans", plans));
}

const Route plan_routes[] = {
    {"GET", "modules", "", list_modules, 0},
    {"GET", "module/sheet", "module", inspection_sheet, 0},
    {"GET", "plan", "lot_size", look_up_plans, 0},
    {0},
};
