/* The console's fixtures. A bay is one fixture with a thread and a Station of its own. Requests
 * leave it orders and read what it shows, and it waits for none of them: only a question waits,
 * and only while some page is showing it. Bays count from 1. */
#pragma once

#include "reports/json.h"
#include "station/console/console.h"

typedef struct Bays Bays;

Bays *bays_new(const ConsoleSetup *setup);
void bays_wind_down(Bays *bays);
void bays_free(Bays *bays);

typedef enum { ORDER_TAKE_LOT, ORDER_TEST, ORDER_RETEST, ORDER_RELEASE } OrderKind;

typedef struct {
    OrderKind kind;
    const char *by;
    const char *lot; /* a test is refused unless the bay is on this lot */
    const char *serial;
    const char *reason; /* of a retest */
} Order;

/* Returns at once. What comes of the order is shown by bays_status. */
bool bay_order(Bays *bays, uint32_t number, const Order *order, GError **error);

/* A question has a number, so that a key pressed twice cannot confirm what nobody has seen. */
bool bay_confirm(Bays *bays, uint32_t number, uint32_t question, const char *by, GError **error);

/* Ends the test under way, which cuts the power. Number 0 stops every bay. */
bool bay_stop(Bays *bays, uint32_t number, GError **error);

/* {version, fixtures}. While the version is `known`, waits two seconds at most for a change.
 * `attending` says that the caller puts the questions before an operator. */
json_t *bays_status(Bays *bays, uint32_t known, bool attending);

/* Moves the version on, because records have changed. */
void bays_announce(Bays *bays);
