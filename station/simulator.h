/* Starts lcdqa-sim as a child, which ends with this program. */
#pragma once

#include "criteria/spec/spec.h"

typedef struct {
    GPid pid;
    int lifeline; /* the child's standard input: it stops when this closes */
    char *port;
} Simulator;

/* "sim" or "sim:FAULTS.csv" */
bool is_simulator_target(const char *target);

/* Serves `spec` itself, so that a lot's simulated units follow the file it was opened with. */
Simulator *simulator_serve_module(const char *target, const Spec *spec, const char *encoding,
                                  GError **error);

/* `arguments` follow the program's name, and end with NULL. */
Simulator *simulator_start(const char *const *arguments, GError **error);

void simulator_stop(Simulator *simulator);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Simulator, simulator_stop)
