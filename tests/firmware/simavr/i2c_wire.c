#include "tests/firmware/simavr/i2c_wire.h"

static void clock_rises(I2cWire *wire)
{
    if (++wire->bits <= 8 && wire->phase != I2C_READING)
        wire->byte = (uint8_t)(wire->byte << 1 | i2c_wire_sda(wire));
    else if (wire->bits == 9 && i2c_wire_sda(wire))
        wire->phase = I2C_IDLE; /* not acknowledged */
}

static bool acknowledges(I2cWire *wire)
{
    if (wire->phase == I2C_ADDRESS) {
        wire->device = wire->byte >> 1;
        return wire->devices->present(wire->context, wire->device);
    }
    if (wire->phase == I2C_WRITING)
        wire->devices->write(wire->context, wire->device, wire->position++, wire->byte);
    return wire->phase == I2C_WRITING;
}

static void clock_falls(I2cWire *wire)
{
    if (wire->bits == 9) {
        wire->bits = 0;
        if (wire->phase == I2C_ADDRESS)
            wire->phase = wire->byte & 1 ? I2C_READING : I2C_WRITING;
        if (wire->phase == I2C_READING)
            wire->byte = wire->devices->read(wire->context, wire->device, wire->position++);
    }
    wire->device_low = wire->bits == 8
                           ? acknowledges(wire)
                           : wire->phase == I2C_READING && !(wire->byte & 0x80 >> wire->bits);
}

void i2c_wire_drive(I2cWire *wire, uint64_t cycle, bool scl_low, bool sda_low)
{
    bool sda_was = i2c_wire_sda(wire);
    wire->master_low = sda_low;
    if (scl_low != wire->scl_low) {
        keep_shortest(scl_low ? &wire->shortest_high : &wire->shortest_low, cycle - wire->edge_at);
        wire->edge_at = cycle;
        wire->scl_low = scl_low;
        if (wire->phase != I2C_IDLE)
            (scl_low ? clock_falls : clock_rises)(wire);
    } else if (!scl_low && sda_was != i2c_wire_sda(wire)) { /* a start or a stop */
        wire->phase = sda_was ? I2C_ADDRESS : I2C_IDLE;
        wire->bits = wire->position = 0;
    }
}
