/* A seal is a signed statement of the digests of a lot's rows, table by table. Each also names the
 * seal before it, so that one cannot be taken out unnoticed. docs/reports.md has the format. */
#pragma once

#include "db/seals.h"
#include "reports/json.h"
#include "reports/lot_record.h"
#include "station/station.h"

/* Ends a transaction that wrote `subject` of `lot`: seals it and commits, or does neither. */
bool seal_and_commit(Station *station, const Lot *lot, SealSubject subject, GError **error);

/* The same for the transaction that ends a reliability run. One without a lot is not sealed. */
bool seal_run_and_commit(Station *station, int64_t run_id, GError **error);

/* A statement as read. Its texts belong to `json`. */
typedef struct {
    json_t *json;
    SealSubject subject;
    const char *lot;
    const char *lot_uid;
    const char *key;
    const char *previous_lot; /* both NULL for the first seal */
    const char *previous_digest;
    json_t *tables;
} Statement;

/* NULL unless `text` is a statement that the key which it names has signed. */
Statement *statement_read(const char *text, const char *signature);
void statement_free(Statement *statement);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Statement, statement_free)

/* What reports print, and what the next seal names. */
char *statement_digest(const char *text);

/* Visits one table's rows: those of the database, or of an exported file. */
typedef void (*RowSource)(void *source, SealSubject subject, const char *table, RowVisitor visit,
                          void *context);
void rows_of_db(void *db, SealSubject subject, const char *table, RowVisitor visit, void *context);

/* "measurement: altered; finding: 1 row removed", or NULL if all is as it was sealed. */
char *statement_compare(const Statement *statement, RowSource rows, void *source);

/* Within a transaction: checks the lot's own seals, for its reports. */
void seal_mark_record(Db *db, LotRecord *record);
