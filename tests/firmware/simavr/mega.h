/* The Mega 2560's firmware, the very ELF, running in simavr behind a pseudo-terminal. A thread
 * serves it. Its clock stands still between requests, so nothing depends on the host's speed.
 * The line is overheard to learn which unit is seated and what the video source shows. */
#pragma once

#include "fixtures/firmware/frame.h"
#include "fixtures/firmware/wire.h"
#include "fixtures/sim/terminal.h"
#include "station/sim/population.h"
#include "tests/firmware/simavr/circuit.h"

typedef struct Mega Mega;

/* One command, alone or in a batch, as the firmware has just finished it. */
typedef struct {
    Wire request; /* the command and its arguments */
    uint64_t cycles;
} MegaStep;

/* Runs on the serving thread. */
typedef void (*MegaWatcher)(Mega *mega, const MegaStep *step, void *context);

typedef struct {
    uint32_t number; /* in the serial number chip */
    uint8_t absent_chip;
    bool no_jumper;
    MegaWatcher watcher;
    void *context;
} MegaOptions;

struct Mega {
    const char *path;
    Population *population; /* plant faults here */
    Circuit circuit;        /* the thread uses it only while it serves a request */

    MegaOptions options;
    avr_t *avr;
    Terminal *terminal;
    GThread *thread;
    GMutex lock;
    int stop;
    FrameReader requests;
    FrameReader replies;
    bool replied;
    Wire steps; /* what is left of the request */
    bool in_batch;
    uint64_t step_began;
    uint64_t serving_cycles; /* from each request's first bit to its reply's last; resent ones left
                                out */
    uint32_t last_request;
    uint64_t request_began;
};

/* Returns once the firmware has booted; what it said then is on the line. */
Mega *mega_start(const Spec *spec, MegaOptions options);
void mega_stop(Mega *mega);

/* Stops the thread between two requests, so that the circuit can be looked at and changed. */
Circuit *mega_hold(Mega *mega);
void mega_release(Mega *mega);

/* While it is held: lets time pass with the line silent. */
void mega_idle(Mega *mega, double milliseconds);

/* What the firmware has set its serial line to. */
double mega_baud(const Mega *mega);

typedef struct {
    unsigned flash;
    unsigned variables;
    unsigned stack; /* the deepest so far */
} MegaMemory;
MegaMemory mega_memory(const Mega *mega);
