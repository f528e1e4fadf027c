/* A logic analyser on the socket: it times the edges on the bus, in processor cycles, and hands
 * the module each strobe with the intervals that it measured. */
#pragma once

#include "fixtures/sim/module.h"

#define CYCLE_PS ((Picoseconds)62500)

typedef struct {
    bool connected; /* the level shifters are on */
    BusMode mode;
    bool chip_selected;
    bool select;
    bool wr; /* /WR, or R/W */
    bool rd; /* /RD, or E */
    bool in_reset;
    int data; /* -1 while the fixture lets the lines go */
} SocketLines;

typedef struct {
    Module *module;
    uint64_t shortest[BUS_TIMES]; /* 0 until it has been seen */
    uint64_t writes;
    uint64_t reads; /* a status that is polled again and again counts once */
    uint64_t status_reads;
    bool clashed; /* both sides drove the data lines */

    SocketLines lines;
    BusCycle strobe;
    uint64_t address_at; /* when each last changed */
    uint64_t data_at;
    uint64_t began_at;
    uint64_t ended_at;
    bool holding_address;
    bool holding_data;
    bool polling;
} BusProbe;

void bus_probe_drive(BusProbe *probe, uint64_t cycle, const SocketLines *lines);

/* What the processor reads from the data lines at that cycle. */
uint8_t bus_probe_sample(BusProbe *probe, uint64_t cycle);
