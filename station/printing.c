#include "station/printing.h"

#include "criteria/input/dates.h"
#include "criteria/input/names.h"
#include "reports/acceptance.h"
#include "reports/certificate.h"
#include "reports/inspection_sheet.h"
#include "reports/lot_views.h"
#include "reports/nonconformance.h"
#include "reports/plan_views.h"
#include "reports/tag.h"
#include "station/evidence/seal.h"
#include "station/lots.h"

#include <string.h>

typedef enum { ACCEPTANCE, NONCONFORMANCE, CERTIFICATE, TAG } DocumentKind;

Site *site_with_letterhead(const char *paper, Letterhead *letterhead, GError **error)
{
    g_autoptr(Site) site = site_load(error);
    if (!site)
        return NULL;
    int letter = paper ? name_choose("paper", paper, (const char *[]){"a4", "letter", NULL}, error)
                       : site->letter_paper;
    *letterhead = (Letterhead){letter == 1, site->company, site->form_number, site->logo};
    return letter >= 0 ? g_steal_pointer(&site) : NULL;
}

static bool check_nonconformance(const LotRecord *record, const char *reply_by, GError **error)
{
    const Lot *lot = record->lot;
    if (lot->verdict == LOT_OPEN || lot->verdict == LOT_VOID)
        return input_error(error, "lot %s is %s; a nonconformance report follows a verdict",
                           lot->name, lot_verdict_name(lot->verdict));
    if (record->summary->defective == 0)
        return input_error(error, "lot %s has no nonconforming unit to report", lot->name);
    if (reply_by && !date_check(reply_by, error))
        return false;
    return !reply_by || strncmp(reply_by, lot->closed.at, strlen(reply_by)) >= 0 ||
           input_error(error, "the reply date %s is before the lot was closed", reply_by);
}

static bool check_certificate(const LotRecord *record, GError **error)
{
    const Lot *lot = record->lot;
    const Disposition *disposition = lot_disposition(lot);
    if (lot->verdict != LOT_ACCEPTED)
        return input_error(error, "lot %s is %s; only an accepted lot has a certificate", lot->name,
                           lot_verdict_name(lot->verdict));
    if (disposition && disposition->kind != DISPOSITION_ACCEPT &&
        disposition->kind != DISPOSITION_USE_AS_IS)
        return input_error(error, "lot %s has the disposition \"%s\", so it has no certificate",
                           lot->name, disposition_name(disposition->kind));
    return !record->seal.broken ||
           input_error(error, "the records of lot %s differ from their seal; run \"lcdqa verify\"",
                       lot->name);
}

static GBytes *draw_document(const LotRecord *record, DocumentKind kind, const char *reply_by,
                             const Letterhead *letterhead, GError **error)
{
    if (kind == NONCONFORMANCE)
        return check_nonconformance(record, reply_by, error)
                   ? nonconformance_pdf(record, reply_by, letterhead, error)
                   : NULL;
    if (kind == CERTIFICATE)
        return check_certificate(record, error) ? certificate_pdf(record, letterhead, error) : NULL;
    return (kind == TAG ? tags_pdf : acceptance_pdf)(record, letterhead, error);
}

GBytes *station_lot_document(Station *station, const char *lot, const char *kind,
                             const PrintOptions *options, GError **error)
{
    static const char *const kinds[] = {"acceptance", "nonconformance", "certificate", "tag", NULL};
    PrintOptions given = options ? *options : (PrintOptions){0};
    Letterhead letterhead;
    int index = name_choose("document", kind, kinds, error);
    g_autoptr(Site) site =
        index >= 0 ? site_with_letterhead(given.paper, &letterhead, error) : NULL;
    if (!site || !station_begin(station, DB_READ, error))
        return NULL;
    Lot *found = lot_named(station, lot, error);
    g_autoptr(LotRecord) record = found ? lot_record_load(station->db, found) : NULL;
    if (record)
        seal_mark_record(station->db, record);
    g_autoptr(GBytes) pdf =
        record ? draw_document(record, (DocumentKind)index, given.reply_by, &letterhead, error)
               : NULL;
    return db_end(station->db, pdf != NULL, error) ? g_steal_pointer(&pdf) : NULL;
}

GBytes *station_inspection_sheet(Station *station, const char *module, const char *paper,
                                 GError **error)
{
    Letterhead letterhead;
    g_autoptr(Site) site = site_with_letterhead(paper, &letterhead, error);
    if (!site)
        return NULL;
    g_autoptr(Spec) spec = catalog_load(&station->catalog, module, error);
    return spec ? inspection_sheet_pdf(spec, &letterhead, error) : NULL;
}

GBytes *station_plan_sheet(const PlanAnswer *answer, const char *paper, GError **error)
{
    Letterhead letterhead;
    g_autoptr(Site) site = site_with_letterhead(paper, &letterhead, error);
    return site ? oc_pdf(&letterhead, answer->subject, &answer->curve, answer->aql_percent, error)
                : NULL;
}
