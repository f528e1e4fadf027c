/* What builds up over time: reliability runs, and suppliers' trends. */
#include "reports/reliability/json.h"
#include "station/console/api/api.h"
#include "station/evidence/trends.h"
#include "station/reliability/runs.h"

enum { CHART_SAMPLES = 1500 };

static bool list_runs(ApiCall *call, GError **error)
{
    g_autoptr(GPtrArray) runs = station_list_runs(call->station, api_text(call, "lot"), error);
    return runs && api_answer(call, json_pack("{s:o}", "runs", runs_json(runs)));
}

static bool show_run(ApiCall *call, GError **error)
{
    return api_answer(call,
                      station_run_json(call->station, api_text(call, "run"), CHART_SAMPLES, error));
}

static bool run_report(ApiCall *call, GError **error)
{
    const char *run = api_text(call, "run");
    GBytes *pdf = station_run_report(call->station, run, api_text(call, "paper"), error);
    return api_answer_pdf(call, pdf, run, "reliability");
}

static bool read_trend_request(const ApiCall *call, TrendRequest *request, GError **error)
{
    *request = (TrendRequest){.supplier = api_text(call, "supplier"),
                              .module = api_text(call, "module"),
                              .from = api_text(call, "from"),
                              .to = api_text(call, "to")};
    return api_flag(call, "simulated", &request->simulated, error);
}

static bool show_trends(ApiCall *call, GError **error)
{
    TrendRequest request;
    return read_trend_request(call, &request, error) &&
           api_answer(call, station_trends_json(call->station, &request, error));
}

static bool trends_report(ApiCall *call, GError **error)
{
    TrendRequest request;
    if (!read_trend_request(call, &request, error))
        return false;
    GBytes *pdf = station_trends_pdf(call->station, &request, api_text(call, "paper"), error);
    return api_answer_pdf(call, pdf, request.supplier ? request.supplier : "suppliers", "trends");
}

const Route history_routes[] = {
    {"GET", "runs", "", list_runs, 0},
    {"GET", "run", "run", show_run, 0},
    {"GET", "run/report", "run", run_report, 0},
    {"GET", "trends", "", show_trends, 0},
    {"GET", "trends/report", "", trends_report, 0},
    {0},
};
