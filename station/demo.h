/* A simulated lot from goods-in to its verdict, and a reliability run of it, through the same
 * functions as a real one. */
#pragma once

#include "station/session.h"

typedef struct {
    const char *module;
    const char *folder; /* takes the faults and findings files */

    /* Optional. */
    void (*on_unit)(void *context, const Session *session, unsigned index);
    void *context;
} Demo;

/* Returns the name of the closed lot. */
char *station_run_demo(Station *station, const Demo *demo, GError **error);

/* Sets `name` to that of the closed run; to NULL if the module has no test that suits. */
bool station_run_demo_reliability(Station *station, const Demo *demo, const char *lot, char **name,
                                  GError **error);
