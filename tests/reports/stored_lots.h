/* Lots with values that are known in advance, stored without a fixture, and ways to read pages. */
#pragma once

#include "station/lots.h"
#include "tests/support/command.h"

/* What is 0 or NULL has the default in its comment. */
typedef struct {
    const char *name;
    const char *supplier; /* Acme */
    const char *module;   /* LGM240128A1 */
    const char *size;     /* 8, which are all inspected */
    const char *serials;  /* their prefix, before a number from 1: the name and "-" */
    const char *purchase_order;
    const char *carton_size;
    const char *resubmits;
    bool simulated;
    PlanOptions plan;
    double rise_ms;              /* 200; the units have that −4, −2, +0, +2 and +4 in turn */
    unsigned slow;               /* so many of the last units have 375 ms instead, which fails */
    const char *const *findings; /* of the first units, as findings_of reads them; ends with NULL */
} StoredLot;

/* The case's station, with the operator anna. */
Station *test_station(void);

/* Opens the lot and inspects its sample. */
void store_lot(const StoredLot *stored);
LotVerdict close_lot(const char *name);
#define OPEN_LOT(...) store_lot(&(StoredLot){.name = __VA_ARGS__})
#define CLOSED_LOT(lot_name, ...)                                                                  \
    (store_lot(&(StoredLot){.name = lot_name, __VA_ARGS__}), close_lot(lot_name))
#define FINDINGS(...)                                                                              \
    .findings = (const char *const[])                                                              \
    {                                                                                              \
        __VA_ARGS__, NULL                                                                          \
    }

void dispose_of(const char *lot, const char *disposition, const char *reason);

/* For adding rows directly: begins a transaction, and commits it. */
Db *begin_writing(void);
void end_writing(void);
int64_t unit_id(const char *lot, const char *serial);

/* Returns the photo's id. */
int64_t attach_photo(const char *lot, const char *serial, const char *caption, GBytes *image);

/* A grey PNG of that size. */
GBytes *png_file(unsigned width, unsigned height);

/* Runs SQL as someone with the database file could: without its triggers and foreign keys.
 * Returns how many rows the last statement changed. */
int tamper(const char *sql);

/* Writes a lot's document as KIND.pdf, and returns that name. */
const char *document_of(const char *lot, const char *kind);
const char *write_pdf(const char *name, GBytes *taken);

unsigned page_count(const char *path);

/* From 1. Runs of white space are one space. */
const char *page_text(const char *path, unsigned page);

/* That every word lies within the margins, and none over another. */
void assert_tidy(const char *path);

unsigned occurrences(const char *text, const char *part);

/* `part` so many times. */
const char *repeated(const char *part, unsigned times);
