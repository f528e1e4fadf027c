/* The circuit of docs/fixture.md around a simulated ATmega2560, with a module in its socket.
 * Its amplifiers and switches are ideal, and have no noise. */
#pragma once

#include "tests/firmware/simavr/bus_probe.h"
#include "tests/firmware/simavr/chips.h"

#include <sim_avr.h>

typedef struct {
    /* Set these at any time. */
    bool cathode_on_sink; /* the adapter is that of a backlight with a regulated current */
    bool no_jumper;       /* the one that marks the fixture as simulated */
    bool lid_open;
    bool ddc_shorted;
    double inrush_ma; /* on the logic supply, for the first 5 ms */

    Module module;
    Chips chips;
    BusProbe probe;
    I2cWire wires[2]; /* the circuit's own bus, and DDC */
    const char *harm;
    uint8_t switches;
    uint64_t switched_at; /* in cycles */

    avr_t *avr;
    uint64_t logic_on_at;
    uint8_t edid[PROTOCOL_EDID_BYTES];
    uint8_t edid_pointer;
} Circuit;

/* Takes over the processor's pins. Seat a module first. */
void circuit_attach(Circuit *circuit, avr_t *avr);

/* What has been done that would damage a real module, or NULL. */
const char *circuit_harm(const Circuit *circuit);

static inline Picoseconds circuit_now(const Circuit *circuit)
{
    return circuit->avr->cycle * CYCLE_PS;
}
