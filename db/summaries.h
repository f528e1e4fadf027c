/* What is kept of each closed lot for trends, and for the history on later reports. */
#pragma once

#include "criteria/statistics/summary.h"
#include "db/lots.h"

/* Once the lot's closure is stored. */
void db_add_summary(Db *db, const Lot *lot);

typedef struct {
    int64_t id;
    char *name;
    char *supplier;
    char *supplier_key;
    char *part;
    char *date; /* on which it was opened */
    uint32_t size;
    bool accepted;
    bool resubmitted;
    uint32_t inspected;
    uint32_t defective;
} PastLot;

/* An array of PastLot: first submissions that reached a verdict, by supplier, by module, and then
 * oldest first. Of `filter`, the supplier, part, dates and `only_simulated` count; without that
 * the lots are real ones. */
GPtrArray *db_past_lots(Db *db, const LotFilter *filter);

/* An array of PastLot, oldest first: the last lots of this supplier and module that had reached a
 * verdict when `lot` was closed, itself included. For an open lot, as of now. */
GPtrArray *db_recent_lots(Db *db, const Lot *lot, unsigned most);

/* Adds the lot's to `counts`. */
void db_count_defects(Db *db, int64_t lot_id, GArray *counts);

/* An array of QuantityLevel. */
GArray *db_levels(Db *db, int64_t lot_id);

/* The switching state that a lot left in one class. */
typedef struct {
    char *class_name;
    char *state;
    char *why;
} StateAfter;

/* An array of StateAfter; empty for an open lot. */
GPtrArray *db_states_after(Db *db, int64_t lot_id);
