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

/* The same target, with the path of its file made absolute, so that it holds in any folder. */
char *simulator_target_anywhere(const char *target);

/* The same target, with its units in the simulated chamber that keeps its state in that file. */
char *simulator_target_in_chamber(const char *target, const char *state_path);

/* Serves `spec` itself, so that a lot's simulated units follow the file it was opened with. */
Simulator *simulator_serve_module(const char *target, const Spec *spec, const char *encoding,
                                  GError **error);

/* `arguments` follow the program's name, and end with NULL. */
Simulator *simulator_start(const char *const *arguments, GError **error);

/* Moves a simulated chamber's clock. It does so before it answers the next request on its port. */
bool simulator_tell_time(const Simulator *simulator, int64_t time_s, GError **error);

void simulator_stop(Simulator *simulator);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Simulator, simulator_stop)
