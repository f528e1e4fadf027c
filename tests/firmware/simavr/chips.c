#include "tests/firmware/simavr/chips.h"

#include <glib.h>
#include <math.h>

enum { ID_CHIP = 0x50, DAC = 0x60 };
enum { CONFIGURATION, SHUNT, VOLTAGE, MASK = 6, LIMIT };

static Monitor *monitor_at(Chips *chips, uint8_t device)
{
    static const uint8_t addresses[MONITORS] = {0x40, 0x41, 0x44, 0x45};
    for (int i = 0; i < MONITORS; i++)
        if (addresses[i] == device)
            return &chips->monitors[i];
    return NULL;
}

void chips_power_on(Chips *chips)
{
    for (int i = 0; i < MONITORS; i++)
        chips->monitors[i] = (Monitor){.registers[CONFIGURATION] = 0x4127};
}

void monitor_follow(Monitor *monitor, uint64_t now_us, double shunt_volts, double volts)
{
    static const unsigned conversion_us[] = {140, 204, 332, 588, 1100, 2116, 4156, 8244};
    static const unsigned averages[] = {1, 4, 16, 64, 128, 256, 512, 1024};
    static const double offset_volts = 10e-6; /* the datasheet's worst */
    uint16_t *registers = monitor->registers;
    unsigned setting = registers[CONFIGURATION];
    if ((setting & 7) != 7 || now_us < monitor->due_us)
        return;
    if (monitor->due_us != 0) {
        double steps = round((shunt_volts + offset_volts) / 2.5e-6);
        registers[SHUNT] = (uint16_t)(int16_t)CLAMP(steps, INT16_MIN, INT16_MAX);
        registers[VOLTAGE] = (uint16_t)lround(volts / 1.25e-3);
        monitor->alert =
            (registers[MASK] & 0x8000) && (int16_t)registers[SHUNT] > (int16_t)registers[LIMIT];
    }
    unsigned round_us = averages[setting >> 9 & 7] *
                        (conversion_us[setting >> 6 & 7] + conversion_us[setting >> 3 & 7]);
    monitor->due_us = now_us + round_us;
}

static bool present(void *context, uint8_t device)
{
    Chips *chips = context;
    return device != chips->absent &&
           (device == ID_CHIP || device == DAC || monitor_at(chips, device));
}

/* Only the multi-write is modelled. Without its own reference, the DAC scales its 5 V supply. */
static void write_dac(Chips *chips, uint8_t command, uint16_t word)
{
    double full_volts = word & 0x8000 ? (word & 0x1000 ? 4.096 : 2.048) : 5;
    bool powered_down = word & 0x6000;
    if ((command & 0xF9) == 0x40)
        chips->dac_volts[command >> 1 & 3] = powered_down ? 0 : full_volts * (word & 0x0FFF) / 4096;
}

static void write_byte(void *context, uint8_t device, unsigned position, uint8_t byte)
{
    Chips *chips = context;
    Monitor *monitor = monitor_at(chips, device);
    chips->written[position % 3] = byte;
    uint16_t word = (uint16_t)(chips->written[1] << 8 | chips->written[2]);
    if (monitor && position == 0)
        monitor->pointer = byte % G_N_ELEMENTS(monitor->registers);
    if (monitor && position == 2) {
        monitor->registers[monitor->pointer] = word;
        monitor->due_us = monitor->pointer == CONFIGURATION ? 0 : monitor->due_us;
    }
    if (device == DAC && position % 3 == 2)
        write_dac(chips, chips->written[0], word);
}

static uint8_t read_byte(void *context, uint8_t device, unsigned position)
{
    Chips *chips = context;
    uint8_t address = (uint8_t)(chips->written[0] + position);
    const Monitor *monitor = monitor_at(chips, device);
    if (monitor && position == 0) /* both halves are of one conversion */
        chips->written[2] = (uint8_t)monitor->registers[monitor->pointer];
    if (monitor)
        return position == 0 ? (uint8_t)(monitor->registers[monitor->pointer] >> 8)
                             : chips->written[2];
    bool is_number = device == ID_CHIP && address >= 0xFC;
    return (uint8_t)(is_number ? chips->number >> 8 * (0xFF - address) : 0xFF);
}

const I2cDevices chips_devices = {present, write_byte, read_byte};
