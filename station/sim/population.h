/* The simulator's units: a module's file says what a good one is like, and FAULTS.csv which are
 * not. This is where the two halves meet, since fixtures/ knows nothing of module files. */
#pragma once

#include "criteria/spec/spec.h"
#include "fixtures/sim/design.h"

typedef struct {
    Design design;       /* its texts belong to the spec */
    GHashTable *planted; /* serial to Planted */
    GPtrArray *owned;
    const char *chamber; /* the state file of a simulated chamber that the units are in; or NULL */
} Population;

Population *population_new(const Spec *spec, GError **error);
void population_free(Population *population);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Population, population_free)

/* `fault` is a fault's name, or a trait's with its exact `value`. */
bool population_plant(Population *population, const char *serial, const char *fault,
                      const char *value, GError **error);
bool population_read_faults(Population *population, const char *path, const char *encoding,
                            GError **error);

/* A UnitSource. */
SimUnit population_unit(const char *serial, void *population);
