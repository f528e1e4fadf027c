/* A simulated lot from goods-in to its verdict, through the same functions as a real one. */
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
