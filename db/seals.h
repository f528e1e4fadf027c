/* Seals, and the rows that each covers. */
#pragma once

#include "db/db.h"

#include <jansson.h>
#include <stdint.h>

/* What is sealed: a lot when it is closed, and each disposition and ended reliability run of it. */
typedef enum { SEAL_CLOSURE, SEAL_DISPOSITION, SEAL_RUN, SEAL_KINDS } SealKind;
extern const char *const seal_kind_names[]; /* ends with NULL */

typedef struct {
    SealKind kind;
    int64_t row; /* the id of the lot, or of the later record */
} SealSubject;

/* The tables that a seal of this kind covers, in turn; NULL after the last. */
const char *db_sealed_table(SealKind kind, unsigned index);

/* Both are arrays. A blob, or text that is not UTF-8, is given as {"sha256": ...}. */
typedef void (*RowVisitor)(void *context, json_t *columns, json_t *row);

/* The subject's rows in one table, in a fixed order, with every column that it has now. */
void db_sealed_rows(Db *db, SealSubject subject, const char *table, RowVisitor visit,
                    void *context);

typedef struct {
    int64_t number;
    char *lot_uid;
    char *statement;
    char *signature;
} StoredSeal;

void db_add_seal(Db *db, const StoredSeal *seal);

/* Each is an array of StoredSeal, oldest first: a lot's, or up to `most` after a number. */
GPtrArray *db_lot_seals(Db *db, const char *lot_uid);
GPtrArray *db_seals_after(Db *db, int64_t number, unsigned most);
int64_t db_last_seal_number(Db *db);

/* A record that must have a seal. */
typedef struct {
    SealSubject subject;
    char *lot;
    char *lot_uid;
} DueSeal;

/* An array of DueSeal: of one lot, or with id 0 of all. */
GPtrArray *db_due_seals(Db *db, int64_t lot_id);

/* 0 for a reliability run without a lot. */
int64_t db_lot_of_run(Db *db, int64_t run_id);

/* NULL if there is no such lot. */
char *db_lot_name(Db *db, const char *lot_uid);
char *db_station_uid(Db *db);
