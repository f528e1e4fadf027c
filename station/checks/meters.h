/* Where each reading comes from: the fixture's own sensor or a bench instrument, times its
 * calibration factor. */
#pragma once

#include "fixtures/fixture.h"
#include "fixtures/instruments/instrument.h"

typedef enum {
    CHANNEL_LOGIC_CURRENT,     /* mA */
    CHANNEL_BACKLIGHT_CURRENT, /* mA */
    CHANNEL_BACKLIGHT_VOLTAGE, /* V */
    CHANNEL_LCD_VOLTAGE,       /* V */
    CHANNEL_LUMINANCE,         /* cd/m² */
    CHANNEL_COLOUR,
    CHANNELS
} Channel;

/* Ends with NULL. */
extern const char *const channel_names[CHANNELS + 1];

typedef struct {
    Fixture *fixture;
    Instrument *instrument[CHANNELS]; /* NULL where the fixture measures */
    double factor[CHANNELS];
} Meters;

bool meters_can_read(const Meters *meters, Channel channel);

/* `dark_offset` is that of the fixture's light sensor; an instrument takes off its own. */
bool meters_read(const Meters *meters, Channel channel, unsigned settle_ms, double dark_offset,
                 double *value, GError **error);
bool meters_read_colour(const Meters *meters, unsigned settle_ms, double xy[2], GError **error);

/* From a reading of the fixture's own light sensor. */
double meters_luminance(const Meters *meters, double light, double dark_offset);
