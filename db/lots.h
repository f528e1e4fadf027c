/* Lots: opening, reading, closing and listing them. */
#pragma once

#include "criteria/lot/lot.h"
#include "db/db.h"

/* Stores a lot with its spec and plans. `original_id` is the lot that it resubmits, or 0. */
int64_t db_add_lot(Db *db, const Lot *lot, int64_t original_id);

/* 0 if there is none of that name. */
int64_t db_find_lot(Db *db, const char *name);

/* With the standing of every unit. A closed lot has the tallies that it was closed with. */
Lot *db_lot(Db *db, int64_t id);

/* Takes in the units that other programs have drawn since, and the present state of one unit,
 * which it returns. `unit_id` may be 0. */
Unit *db_refresh_lot(Db *db, Lot *lot, int64_t unit_id);
void db_reload_standings(Db *db, Lot *lot);

bool db_lot_is_open(Db *db, int64_t id);

/* Records `verdict`, the lot's tallies, and its summary for trends. */
void db_close_lot(Db *db, const Lot *lot, LotVerdict verdict, const char *reason);
int64_t db_add_disposition(Db *db, int64_t lot_id, DispositionKind kind, const char *reason);

/* The spec that was stored with this id. */
int64_t db_add_spec(Db *db, const Spec *spec);
Spec *db_spec(Db *db, int64_t id);

typedef struct {
    int64_t id;
    char *name;
    char *part;
    char *supplier;
    uint32_t size;
    uint32_t drawn;
    bool simulated;
    LotVerdict verdict;
    char *opened_at;
    char *disposition; /* or NULL */
} LotEntry;

/* Each member that is set narrows the list. Dates are YYYY-MM-DD in UTC, both inclusive. */
typedef struct {
    const char *supplier;
    const char *part;
    const char *name_part; /* found anywhere in the name */
    const char *from;
    const char *to;
    bool only_open;
    bool only_real;
    bool only_simulated;
    uint32_t most;
} LotFilter;

/* An array of LotEntry, newest first. */
GPtrArray *db_list_lots(Db *db, const LotFilter *filter);

/* One time that a unit was taken in. */
typedef struct {
    char *lot;      /* its name, or NULL */
    char *purpose;  /* where there is no lot */
    char *supplier; /* these two are the lot's */
    LotVerdict lot_verdict;
    bool simulated;
    Stamp stamp;
    Spec *spec;
    Unit *unit;
    GPtrArray *photos;
} Inspection;

/* An array of Inspection, oldest first. */
GPtrArray *db_inspections(Db *db, const char *serial);
