/* The life of a lot: opened, closed or voided, and disposed of. Each function is one transaction.
 */
#pragma once

#include "db/lots.h"
#include "station/station.h"

/* As typed. What is NULL is left to the module's file. */
typedef struct {
    const char *standard;
    const char *level;
    const char *type;
    bool common_letter;
    const char *fixed_n;
    const char *fixed_ac;
} PlanOptions;

typedef struct {
    const char *name;
    const char *module;
    const char *size;
    const char *supplier;
    const char *purchase_order;
    const char *carton_size;
    const char *resubmits;
    bool simulated;
    PlanOptions plan;
} LotRequest;

bool station_open_lot(Station *station, const LotRequest *request, GError **error);

/* A lot that is not stored, for looking up a module's plans. */
Lot *station_draft_lot(Station *station, const char *module, const char *size,
                       const PlanOptions *options, Severity severity, GError **error);

bool carton_size_parse(const char *text, uint32_t *size, GError **error);

/* `options` laid over `choice`. */
bool plan_options_apply(const PlanOptions *options, PlanChoice *choice, GError **error);

Lot *station_lot(Station *station, const char *name, GError **error);
Unit *station_unit(Station *station, const Lot *lot, unsigned index, GError **error);
GPtrArray *station_inspections(Station *station, const char *serial, GError **error);
GPtrArray *station_list_lots(Station *station, const LotFilter *filter, GError **error);

/* For a LotFilter; either date may be NULL. */
bool lot_period_check(const char *from, const char *to, GError **error);

/* These three seal what they record. The first returns the verdict, or LOT_OPEN with an error. */
LotVerdict station_close_lot(Station *station, const char *name, GError **error);
bool station_void_lot(Station *station, const char *name, const char *reason, GError **error);
bool station_dispose_of_lot(Station *station, const char *name, const char *disposition,
                            const char *reason, GError **error);

/* Within a transaction. */
Lot *lot_named(Station *station, const char *name, GError **error);
Lot *open_lot_named(Station *station, const char *name, GError **error);
Unit *lot_unit_named(Station *station, const Lot *lot, const char *serial, GError **error);
