/* The JSON API: a table of routes, each a thin face on the station's functions. */
#pragma once

#include "reports/json.h"
#include "station/accounts.h"
#include "station/console/bays.h"
#include "station/console/console.h"
#include "station/console/error.h"
#include "station/console/sign_ins.h"
#include "station/lots.h"

struct Console {
    ConsoleSetup setup;
    SignIns *sign_ins;
    Bays *bays;
};

typedef struct {
    Console *console;
    const Request *request;
    Station *station;    /* this request's own, in the name of whoever made it */
    GHashTable *fields;  /* of the query and the JSON body, as text */
    GPtrArray *accounts; /* as they stand now */
    const char *role;    /* "operator" or "engineer"; NULL if nobody is signed in */
    Reply *reply;
} ApiCall;

typedef struct {
    const char *method;
    const char *path;   /* below /api/ */
    const char *fields; /* "lot serial [class]". A POST takes no others, so a slip is not lost. */
    bool (*run)(ApiCall *call, GError **error);
    unsigned flags;
} Route;

enum { ROUTE_FOR_ANYONE = 1, ROUTE_TAKES_IMAGE = 2 };

/* Each ends with an empty row. */
extern const Route bench_routes[];
extern const Route history_routes[];
extern const Route lot_routes[];
extern const Route people_routes[];
extern const Route plan_routes[];
extern const Route unit_routes[];

/* Reads the query and the body into `fields`. */
bool api_read_fields(ApiCall *call, const Route *route, GError **error);

/* NULL for a field that is absent or empty. */
const char *api_text(const ApiCall *call, const char *field);

/* These leave `value` as it is for such a field. */
bool api_flag(const ApiCall *call, const char *field, bool *value, GError **error);
bool api_count(const ApiCall *call, const char *field, uint32_t *value, GError **error);

PlanOptions api_plan_options(const ApiCall *call);

/* Each takes its content over, and gives false for NULL, so that it can end a route. */
bool api_answer(ApiCall *call, json_t *json);
bool api_answer_pdf(ApiCall *call, GBytes *pdf, const char *subject, const char *kind);

void reply_json(Reply *reply, json_t *taken);

/* people.c: sets `accounts`, `role` and the station's operator from the request's token. */
bool api_identify(ApiCall *call, GError **error);
