/* The simulated fixture on a pseudo-terminal, served by a thread of the test itself, so that a
 * test can tamper with the line and look at the module. There is one at a time. */
#pragma once

#include "criteria/lot/unit.h"
#include "fixtures/sim/sim_board.h"
#include "station/checks/checks.h"
#include "station/sim/population.h"
#include "tests/support/test.h"

/* May change the bytes on their way. It runs on the fixture's thread. */
typedef void (*Tamper)(GByteArray *bytes, bool to_fixture, void *context);

typedef struct {
    uint32_t lacks;       /* capabilities */
    uint32_t bus_step_ps; /* 0 for the simulator's own */
    Tamper tamper;
    void *context;
} LiveOptions;

typedef struct {
    const Spec *spec;
    Population *population; /* plant faults here */
    const char *path;
    Meters meters;       /* set by live_connect */
    bool takes_its_time; /* as for a unit outside a lot */
} LiveFixture;

LiveFixture *live_fixture(const Spec *spec, LiveOptions options);
Fixture *live_connect(LiveFixture *live);

/* Ends the thread and closes the far end of the line. */
void live_hang_up(LiveFixture *live);

/* As if the fixture had heard nothing for so long. */
void live_idle(LiveFixture *live, uint32_t milliseconds);

/* A copy, for its supplies and what has harmed it. */
Module live_module(LiveFixture *live);

/* Runs the four checks as the station does, until one is an error. Free it with unit_free. */
Unit *live_test(LiveFixture *live, const char *serial);

const Measurement *measured(const Unit *unit, Quantity quantity);
