/* The devices' side of an I2C bus, decoded from the levels of its two lines. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    /* `position` counts the bytes since the address. */
    bool (*present)(void *context, uint8_t device);
    void (*write)(void *context, uint8_t device, unsigned position, uint8_t byte);
    uint8_t (*read)(void *context, uint8_t device, unsigned position);
} I2cDevices;

typedef struct {
    const I2cDevices *devices;
    void *context;
    uint64_t shortest_low; /* of the clock, in processor cycles; 0 before the first */
    uint64_t shortest_high;

    bool scl_low;
    bool master_low; /* who holds the data line */
    bool device_low;
    uint64_t edge_at;
    enum { I2C_IDLE, I2C_ADDRESS, I2C_WRITING, I2C_READING } phase;
    uint8_t device;
    uint8_t byte;
    unsigned bits;
    unsigned position;
} I2cWire;

void i2c_wire_drive(I2cWire *wire, uint64_t cycle, bool scl_low, bool sda_low);

static inline bool i2c_wire_sda(const I2cWire *wire)
{
    return !wire->master_low && !wire->device_low;
}

static inline void keep_shortest(uint64_t *shortest, uint64_t length)
{
    *shortest = *shortest == 0 || length < *shortest ? length : *shortest;
}
