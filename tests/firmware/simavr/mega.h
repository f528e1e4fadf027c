/* The Mega 2560's firmware, the very ELF, running in simavr behind a pseudo-terminal. A thread
 * serves it. Its clock stands still between requests, so nothing depends on the host's speed.
 * The line is overheard to learn which unit is seated and what the video source shows. */
#pragma once

#include "fixtures/firmware/frame.h"
#include "fixtures/sim/terminal.h"
#include "station/sim/population.h"
#include "tests/firmware/simavr/circuit.h"

typedef struct Mega Mega;

/* A request and its reply, from the first bit of one to the last of the other. */
typedef struct {
    const uint8_t *request; /* its body: sequence, command, arguments */
    uint64_t cycles;
    uint64_t line_cycles; /* of which the line was busy, at most */
    unsigned bytes;
} Exchange;

/* Runs on the serving thread. A request that is sent again is not shown again. */
typedef void (*MegaWatcher)(Mega *mega, const Exchange *exchange, void *context);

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
    uint32_t last_request;
    Exchange exchange;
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
