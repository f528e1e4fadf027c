/* The chips on the circuit's own I2C bus, after their datasheets: four INA226 monitors, an
 * MCP4728 DAC and a 24AA02UID with the serial number. */
#pragma once

#include "tests/firmware/simavr/i2c_wire.h"

typedef enum {
    MONITOR_LOGIC,
    MONITOR_BACKLIGHT,
    MONITOR_FINE,
    MONITOR_GLASS,
    MONITORS
} MonitorName;

typedef struct {
    uint16_t registers[8];
    uint8_t pointer;
    uint64_t due_us; /* the end of the conversions under way; 0 starts them afresh */
    bool alert;
} Monitor;

typedef struct {
    Monitor monitors[MONITORS];
    double dac_volts[4];
    uint32_t number;
    uint8_t absent; /* the address of a chip that does not answer; or 0 */

    uint8_t written[3];
} Chips;

/* Their context is a Chips. */
extern const I2cDevices chips_devices;

void chips_power_on(Chips *chips);

/* Gives a monitor what is at its inputs. It takes them in when its conversions end. */
void monitor_follow(Monitor *monitor, uint64_t now_us, double shunt_volts, double volts);
