#include "station/lots.h"

#include "criteria/input/dates.h"
#include "criteria/input/serials.h"
#include "criteria/input/text.h"
#include "db/units.h"
#include "station/accounts.h"
#include "station/evidence/seal.h"

#include <string.h>

Lot *lot_named(Station *station, const char *name, GError **error)
{
    g_autofree char *label = text_label("lot's name", name, NAME_MOST_CHARACTERS, error);
    int64_t id = label ? db_find_lot(station->db, label) : 0;
    if (label && id == 0)
        input_error(error, "no lot \"%s\" in %s; \"lcdqa lot list\" shows those there are", label,
                    station->db_path);
    return id != 0 ? db_lot(station->db, id) : NULL;
}

Lot *open_lot_named(Station *station, const char *name, GError **error)
{
    g_autoptr(Lot) lot = lot_named(station, name, error);
    if (!lot || lot->verdict == LOT_OPEN)
        return g_steal_pointer(&lot);
    input_error(error, "lot %s is already closed as %s, and its records cannot change", lot->name,
                lot_verdict_name(lot->verdict));
    return NULL;
}

Unit *lot_unit_named(Station *station, const Lot *lot, const char *serial, GError **error)
{
    g_autofree char *label = serial_parse(serial, error);
    int64_t id = label ? db_find_unit(station->db, lot->id, label) : 0;
    if (label && id == 0)
        input_error(error, "serial \"%s\" is not in lot %s; a unit joins it in \"lcdqa lot test\"",
                    label, lot->name);
    return id != 0 ? db_unit(station->db, lot->spec, id) : NULL;
}

Lot *station_lot(Station *station, const char *name, GError **error)
{
    if (!station_begin(station, DB_READ, error))
        return NULL;
    g_autoptr(Lot) lot = lot_named(station, name, error);
    return db_end(station->db, lot != NULL, error) ? g_steal_pointer(&lot) : NULL;
}

Unit *station_unit(Station *station, const Lot *lot, unsigned index, GError **error)
{
    if (!station_begin(station, DB_READ, error))
        return NULL;
    g_autoptr(Unit) unit = db_unit(station->db, lot->spec, lot_standing(lot, index)->id);
    return db_end(station->db, true, error) ? g_steal_pointer(&unit) : NULL;
}

GPtrArray *station_inspections(Station *station, const char *serial, GError **error)
{
    g_autofree char *label = serial_parse(serial, error);
    if (!label || !station_begin(station, DB_READ, error))
        return NULL;
    g_autoptr(GPtrArray) inspections = db_inspections(station->db, label);
    return db_end(station->db, true, error) ? g_steal_pointer(&inspections) : NULL;
}

GPtrArray *station_list_lots(Station *station, const LotFilter *filter, GError **error)
{
    if (!station_begin(station, DB_READ, error))
        return NULL;
    g_autoptr(GPtrArray) entries = db_list_lots(station->db, filter);
    return db_end(station->db, true, error) ? g_steal_pointer(&entries) : NULL;
}

bool lot_period_check(const char *from, const char *to, GError **error)
{
    if ((from && !date_check(from, error)) || (to && !date_check(to, error)))
        return false;
    return !from || !to || strcmp(from, to) <= 0 ||
           input_error(error, "the period ends on %s, before it starts on %s", to, from);
}

static bool commit_closure(Station *station, const Lot *lot, LotVerdict verdict, const char *reason,
                           GError **error)
{
    db_close_lot(station->db, lot, verdict, reason);
    return seal_and_commit(station, lot, (SealSubject){SEAL_CLOSURE, lot->id}, error);
}

LotVerdict station_close_lot(Station *station, const char *name, GError **error)
{
    if (!station_begin(station, DB_WRITE, error))
        return LOT_OPEN;
    g_autoptr(Lot) lot = open_lot_named(station, name, error);
    LotVerdict verdict = lot ? lot_outcome(lot, error) : LOT_OPEN;
    if (verdict != LOT_OPEN)
        return commit_closure(station, lot, verdict, NULL, error) ? verdict : LOT_OPEN;
    if (lot)
        g_prefix_error(error, "lot %s cannot be closed yet: ", lot->name);
    db_end(station->db, false, error);
    return LOT_OPEN;
}

bool station_void_lot(Station *station, const char *name, const char *reason, GError **error)
{
    g_autofree char *why = reason_parse(reason, error);
    if (!why || !station_begin(station, DB_WRITE, error))
        return false;
    g_autoptr(Lot) lot = open_lot_named(station, name, error);
    /* A rejection must not vanish from the supplier's history this way. */
    if (!lot || (lot_has_reached_re(lot) && !station_require_engineer(station, error)))
        return db_end(station->db, false, error);
    return commit_closure(station, lot, LOT_VOID, why, error);
}

static bool check_disposition(const Lot *lot, DispositionKind kind, GError **error)
{
    if (lot->verdict == LOT_OPEN || lot->verdict == LOT_VOID)
        return input_error(error, "lot %s is %s; a disposition follows a verdict", lot->name,
                           lot_verdict_name(lot->verdict));
    return lot->verdict != LOT_REJECTED || kind != DISPOSITION_ACCEPT ||
           input_error(error, "lot %s is rejected; to take it all the same, choose use-as-is",
                       lot->name);
}

bool station_dispose_of_lot(Station *station, const char *name, const char *disposition,
                            const char *reason, GError **error)
{
    DispositionKind kind;
    if (!disposition_parse(disposition, &kind, error))
        return false;
    g_autofree char *why = reason_parse(reason, error);
    if (!why || !station_begin(station, DB_WRITE, error))
        return false;
    g_autoptr(Lot) lot = lot_named(station, name, error);
    if (!lot || !station_require_engineer(station, error) || !check_disposition(lot, kind, error))
        return db_end(station->db, false, error);
    SealSubject subject = {SEAL_DISPOSITION, db_add_disposition(station->db, lot->id, kind, why)};
    return seal_and_commit(station, lot, subject, error);
}
