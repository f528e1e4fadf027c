#include "station/checks/meters.h"

#include <math.h>

const char *const channel_names[CHANNELS + 1] = {"logic_current",
                                                 "backlight_current",
                                                 "backlight_voltage",
                                                 "lcd_voltage",
                                                 "luminance",
                                                 "colour",
                                                 NULL};

static const struct {
    uint32_t capability;
    Rail rail;
    Sense sense;
} channels[CHANNELS] = {
    [CHANNEL_LOGIC_CURRENT] = {CAN_LOGIC_CURRENT, RAIL_LOGIC, SENSE_CURRENT},
    [CHANNEL_BACKLIGHT_CURRENT] = {CAN_BACKLIGHT_CURRENT, RAIL_BACKLIGHT, SENSE_CURRENT},
    [CHANNEL_BACKLIGHT_VOLTAGE] = {CAN_BACKLIGHT_CURRENT, RAIL_BACKLIGHT, SENSE_VOLTAGE},
    [CHANNEL_LCD_VOLTAGE] = {CAN_LCD_VOLTAGE, RAIL_DRIVE, SENSE_VOLTAGE},
    [CHANNEL_LUMINANCE] = {CAN_LIGHT, RAILS, SENSE_LIGHT},
    [CHANNEL_COLOUR] = {CAN_COLOUR, RAILS, SENSE_LIGHT},
};

bool meters_can_read(const Meters *meters, Channel channel)
{
    return meters->instrument[channel] ||
           (meters->fixture->identity.capabilities & channels[channel].capability);
}

static bool keep_awake(void *fixture, GError **error)
{
    return fixture_keep_awake(fixture, error);
}

/* The fixture is asked again afterwards: a reading counts only if the power stayed on. */
static bool read_instrument(const Meters *meters, Channel channel, unsigned settle_ms,
                            InstrumentReading *reading, GError **error)
{
    Instrument *instrument = meters->instrument[channel];
    instrument->line.while_waiting = keep_awake;
    instrument->line.context = meters->fixture;
    fixture_wait(meters->fixture, settle_ms);
    return fixture_send(meters->fixture, error) &&
           instrument_read(instrument, channels[channel].sense, reading, error) &&
           keep_awake(meters->fixture, error);
}

static bool read_rail(const Meters *meters, Channel channel, unsigned settle_ms, double *value,
                      GError **error)
{
    RailReading reading = {0};
    if (settle_ms > 0)
        fixture_wait(meters->fixture, settle_ms);
    fixture_measure(meters->fixture, channels[channel].rail, &reading);
    if (!fixture_send(meters->fixture, error))
        return false;
    *value = channels[channel].sense == SENSE_CURRENT ? reading.current_ua / 1e3
                                                      : reading.voltage_uv / 1e6;
    return true;
}

double meters_luminance(const Meters *meters, double light, double dark_offset)
{
    return (light - dark_offset) * meters->factor[CHANNEL_LUMINANCE];
}

bool meters_read(const Meters *meters, Channel channel, unsigned settle_ms, double dark_offset,
                 double *value, GError **error)
{
    InstrumentReading reading = {0};
    bool read = false;
    *value = 0;
    if (meters->instrument[channel]) {
        /* Leads the wrong way round must not make a current look small. */
        read = read_instrument(meters, channel, settle_ms, &reading, error);
        *value = fabs(reading.value) * (channels[channel].sense == SENSE_CURRENT ? 1000 : 1);
    } else if (channel == CHANNEL_LUMINANCE) {
        fixture_light(meters->fixture, settle_ms, value);
        read = fixture_send(meters->fixture, error);
        *value = meters_luminance(meters, *value, dark_offset);
        return read;
    } else {
        read = read_rail(meters, channel, settle_ms, value, error);
    }
    *value *= meters->factor[channel];
    return read;
}

bool meters_read_colour(const Meters *meters, unsigned settle_ms, double xy[2], GError **error)
{
    InstrumentReading reading;
    if (!meters->instrument[CHANNEL_COLOUR]) {
        fixture_wait(meters->fixture, settle_ms);
        fixture_colour(meters->fixture, xy);
        return fixture_send(meters->fixture, error);
    }
    if (!read_instrument(meters, CHANNEL_COLOUR, settle_ms, &reading, error))
        return false;
    xy[0] = reading.x;
    xy[1] = reading.y;
    return true;
}
