/* What the station can measure: the names that a module file's "measured" section may use. */
#pragma once

#include <stdbool.h>

typedef enum { CHECK_FUNCTION, CHECK_CONTRAST, CHECK_CURRENT, CHECK_TIMING, CHECK_KINDS } CheckKind;

typedef enum {
    QUANTITY_STATUS,
    QUANTITY_DATA_BUS,
    QUANTITY_DISPLAY_RAM,
    QUANTITY_EDID,
    QUANTITY_EDID_TIMING,

    QUANTITY_BACKLIGHT_LIGHT,
    QUANTITY_CONTRAST_RATIO,
    QUANTITY_DRIVE_VOLTAGE,
    QUANTITY_LCD_VOLTAGE,
    QUANTITY_LUMINANCE,
    QUANTITY_GREY_LEVELS,
    QUANTITY_WARM_UP,
    QUANTITY_UNIFORMITY_5,
    QUANTITY_UNIFORMITY_13,
    QUANTITY_CROSSTALK,
    QUANTITY_RED_X,
    QUANTITY_RED_Y,
    QUANTITY_GREEN_X,
    QUANTITY_GREEN_Y,
    QUANTITY_BLUE_X,
    QUANTITY_BLUE_Y,
    QUANTITY_WHITE_X,
    QUANTITY_WHITE_Y,
    QUANTITY_NTSC_GAMUT,
    QUANTITY_DIMMING,
    QUANTITY_LAYERS,

    QUANTITY_SHORT_CIRCUIT,
    QUANTITY_LOGIC_CURRENT,
    QUANTITY_LOGIC_POWER,
    QUANTITY_INRUSH_CURRENT,
    QUANTITY_BACKLIGHT_CIRCUIT,
    QUANTITY_BACKLIGHT_CURRENT,
    QUANTITY_BACKLIGHT_VOLTAGE,
    QUANTITY_BACKLIGHT_POWER,

    QUANTITY_BUS_TIMING,
    QUANTITY_COMMAND_TIME,
    QUANTITY_CLEAR_TIME,
    QUANTITY_POWER_SEQUENCE,
    QUANTITY_RISE_TIME,
    QUANTITY_FALL_TIME,
    QUANTITY_RESPONSE_TIME,

    QUANTITIES
} Quantity;

typedef struct {
    const char *name;
    const char *title;
    const char *unit; /* NULL for what is only sound or faulty */
    int places;       /* the resolution at which it is compared and printed */
    CheckKind check;
} QuantityInfo;

const QuantityInfo *quantity_info(Quantity quantity);

/* A guard can fail its check but not pass it: that a unit has no short says nothing of how much
 * current it draws. */
bool quantity_is_guard(const char *name);

/* NULL for a name that the station does not measure. */
const QuantityInfo *quantity_named(const char *name);

const char *check_name(CheckKind check);
