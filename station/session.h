/* Testing a lot on one fixture. Several sessions may work on one lot at once. */
#pragma once

#include "station/lots.h"
#include "station/tester.h"

typedef struct {
    Lot *lot;   /* kept up to date */
    Unit *unit; /* the one last tested, as stored */
    Tester tester;
    int claims;   /* the lock file in which each session marks the unit it has in hand */
    char *advice; /* what the operator should know before starting, or NULL */
} Session;

typedef enum {
    UNIT_TESTED,
    UNIT_ALREADY_DONE,
    UNIT_ON_ANOTHER_FIXTURE,
    UNIT_NOT_NEEDED, /* the sample is full without it */
} UnitOutcome;

Session *session_open(Station *station, const char *lot, const char *fixture,
                      const Operator *operator, bool looks, GError **error);
void session_close(Session *session);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Session, session_close)

/* What session_test would do with that serial, without doing it. */
bool session_foresee(Session *session, const char *serial, UnitOutcome *outcome, GError **error);

/* Draws the unit if it is new, and does what it still needs. `index` is its place in the lot,
 * unless it is not needed. */
bool session_test(Session *session, const char *serial, UnitOutcome *outcome, unsigned *index,
                  GError **error);

/* Runs every check again as a further attempt. The earlier ones still count. */
bool session_retest(Session *session, const char *serial, const char *reason, unsigned *index,
                    GError **error);

/* How many units this session could still work on, drawn or not. */
uint32_t session_units_left(const Session *session);
