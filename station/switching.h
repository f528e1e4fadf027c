/* The switching state of a supplier and module, and the steps in it that need an engineer. */
#pragma once

#include "db/history.h"
#include "station/station.h"

typedef struct {
    const char *supplier;
    const char *module;
    const char *class_name; /* NULL for every class that the step applies to */
    const char *standard;   /* NULL for the module's */
    bool simulated;

    const char *reason;
    const char *limit_numbers; /* for reduced under 105E: the path of Table VIII, */
    bool drop_limit_numbers;   /* or the agreement to do without it */
} SwitchingRequest;

typedef struct {
    Spec *spec;
    Standard standard;
    SwitchingState states[SPEC_MOST_CLASSES];
} SwitchingStatus;

SwitchingStatus *station_switching_status(Station *station, const SwitchingRequest *request,
                                          GError **error);
void switching_status_free(SwitchingStatus *status);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwitchingStatus, switching_status_free)

bool station_switch(Station *station, SwitchingEventKind kind, const SwitchingRequest *request,
                    GError **error);
