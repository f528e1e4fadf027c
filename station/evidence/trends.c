#include "station/evidence/trends.h"

#include "criteria/input/text.h"
#include "reports/trends/views.h"
#include "station/lots.h"
#include "station/printing.h"

/* A part number on record will do, though its module's file is gone. */
static char *part_named(Station *station, const char *module, GError **error)
{
    g_autoptr(GPtrArray) lots = db_list_lots(station->db, &(LotFilter){.part = module, .most = 1});
    if (lots->len > 0)
        return g_strdup(((const LotEntry *)lots->pdata[0])->part);
    g_autoptr(Spec) spec = catalog_load(&station->catalog, module, error);
    return spec ? g_strdup(spec->part) : NULL;
}

static Trends *load_trends(Station *station, const TrendRequest *request, GError **error)
{
    g_autofree char *supplier = NULL;
    g_autofree char *part = NULL;
    if (!lot_period_check(request->from, request->to, error) ||
        (request->supplier && !(supplier = text_label("supplier", request->supplier,
                                                      LONG_NAME_MOST_CHARACTERS, error))) ||
        (request->module && !(part = part_named(station, request->module, error))))
        return NULL;
    return trends_load(station->db, &(LotFilter){.supplier = supplier,
                                                 .part = part,
                                                 .from = request->from,
                                                 .to = request->to,
                                                 .only_simulated = request->simulated});
}

Trends *station_trends(Station *station, const TrendRequest *request, GError **error)
{
    if (!station_begin(station, DB_READ, error))
        return NULL;
    g_autoptr(Trends) trends = load_trends(station, request, error);
    return db_end(station->db, trends != NULL, error) ? g_steal_pointer(&trends) : NULL;
}

json_t *station_trends_json(Station *station, const TrendRequest *request, GError **error)
{
    g_autoptr(Trends) trends = station_trends(station, request, error);
    return trends ? trends_json(trends) : NULL;
}

GBytes *station_trends_pdf(Station *station, const TrendRequest *request, const char *paper,
                           GError **error)
{
    Letterhead letterhead;
    g_autoptr(Site) site = site_with_letterhead(paper, &letterhead, error);
    if (!site)
        return NULL;
    g_autoptr(Trends) trends = station_trends(station, request, error);
    return trends ? trends_pdf(trends, &letterhead, error) : NULL;
}
