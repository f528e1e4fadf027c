#include "station/printing.h"

#include "criteria/input/names.h"
#include "reports/acceptance.h"
#include "station/lots.h"

bool site_letterhead(const Site *site, const char *paper, Letterhead *letterhead, GError **error)
{
    int letter = paper ? name_choose("paper", paper, (const char *[]){"a4", "letter", NULL}, error)
                       : site->letter_paper;
    *letterhead = (Letterhead){letter == 1, site->company, site->form_number, site->logo};
    return letter >= 0;
}

LotRecord *station_lot_record(Station *station, const char *lot, GError **error)
{
    if (!station_begin(station, DB_READ, error))
        return NULL;
    Lot *found = lot_named(station, lot, error);
    g_autoptr(LotRecord) record = found ? lot_record_load(station->db, found) : NULL;
    return db_end(station->db, record != NULL, error) ? g_steal_pointer(&record) : NULL;
}

GBytes *station_acceptance_report(Station *station, const char *lot, const char *paper,
                                  GError **error)
{
    Letterhead letterhead;
    g_autoptr(Site) site = site_load(error);
    if (!site || !site_letterhead(site, paper, &letterhead, error))
        return NULL;
    g_autoptr(LotRecord) record = station_lot_record(station, lot, error);
    return record ? acceptance_pdf(record, &letterhead, error) : NULL;
}
