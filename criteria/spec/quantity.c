#include "criteria/spec/quantity.h"

#include <string.h>

static const QuantityInfo quantities[QUANTITIES] = {
    [QUANTITY_STATUS] = {"status", "Controller status", NULL, 0, CHECK_FUNCTION},
    [QUANTITY_DATA_BUS] = {"data_bus", "Data bus", NULL, 0, CHECK_FUNCTION},
    [QUANTITY_DISPLAY_RAM] = {"display_ram", "Display RAM", NULL, 0, CHECK_FUNCTION},
    [QUANTITY_EDID] = {"edid", "EDID identity", NULL, 0, CHECK_FUNCTION},
    [QUANTITY_EDID_TIMING] = {"edid_timing", "EDID timing", NULL, 0, CHECK_FUNCTION},

    [QUANTITY_BACKLIGHT_LIGHT] = {"backlight_light", "Backlight output", NULL, 0, CHECK_CONTRAST},
    [QUANTITY_CONTRAST_RATIO] = {"contrast_ratio", "Contrast ratio", "", 2, CHECK_CONTRAST},
    [QUANTITY_DRIVE_VOLTAGE] = {"drive_voltage", "Drive at peak contrast", "V", 2, CHECK_CONTRAST},
    [QUANTITY_LCD_VOLTAGE] = {"lcd_voltage", "LCD voltage", "V", 2, CHECK_CONTRAST},
    [QUANTITY_LUMINANCE] = {"luminance", "Luminance", "cd/m²", 1, CHECK_CONTRAST},
    [QUANTITY_GREY_LEVELS] = {"grey_levels", "Grey levels", NULL, 0, CHECK_CONTRAST},
    [QUANTITY_WARM_UP] = {"warm_up", "Warm-up", "min", 1, CHECK_CONTRAST},
    [QUANTITY_UNIFORMITY_5] = {"uniformity_5", "Uniformity, 5 points", "", 3, CHECK_CONTRAST},
    [QUANTITY_UNIFORMITY_13] = {"uniformity_13", "Uniformity, 13 points", "", 3, CHECK_CONTRAST},
    [QUANTITY_CROSSTALK] = {"crosstalk", "Crosstalk", "%", 2, CHECK_CONTRAST},
    [QUANTITY_RED_X] = {"red_x", "Red x", "", 4, CHECK_CONTRAST},
    [QUANTITY_RED_Y] = {"red_y", "Red y", "", 4, CHECK_CONTRAST},
    [QUANTITY_GREEN_X] = {"green_x", "Green x", "", 4, CHECK_CONTRAST},
    [QUANTITY_GREEN_Y] = {"green_y", "Green y", "", 4, CHECK_CONTRAST},
    [QUANTITY_BLUE_X] = {"blue_x", "Blue x", "", 4, CHECK_CONTRAST},
    [QUANTITY_BLUE_Y] = {"blue_y", "Blue y", "", 4, CHECK_CONTRAST},
    [QUANTITY_WHITE_X] = {"white_x", "White x", "", 4, CHECK_CONTRAST},
    [QUANTITY_WHITE_Y] = {"white_y", "White y", "", 4, CHECK_CONTRAST},
    [QUANTITY_NTSC_GAMUT] = {"ntsc_gamut", "NTSC gamut", "%", 1, CHECK_CONTRAST},
    [QUANTITY_DIMMING] = {"dimming", "Backlight control", NULL, 0, CHECK_CONTRAST},
    [QUANTITY_LAYERS] = {"layers", "Layers and mix mode", NULL, 0, CHECK_CONTRAST},

    [QUANTITY_SHORT_CIRCUIT] = {"short_circuit", "Short circuit", NULL, 0, CHECK_CURRENT},
    [QUANTITY_LOGIC_CURRENT] = {"logic_current", "Logic current", "mA", 2, CHECK_CURRENT},
    [QUANTITY_LOGIC_POWER] = {"logic_power", "Logic power", "W", 3, CHECK_CURRENT},
    [QUANTITY_INRUSH_CURRENT] = {"inrush_current", "Inrush current", "mA", 0, CHECK_CURRENT},
    [QUANTITY_BACKLIGHT_CIRCUIT] = {"backlight_circuit", "Backlight circuit", NULL, 0,
                                    CHECK_CURRENT},
    [QUANTITY_BACKLIGHT_CURRENT] = {"backlight_current", "Backlight current", "mA", 1,
                                    CHECK_CURRENT},
    [QUANTITY_BACKLIGHT_VOLTAGE] = {"backlight_voltage", "Backlight voltage", "V", 2,
                                    CHECK_CURRENT},
    [QUANTITY_BACKLIGHT_POWER] = {"backlight_power", "Backlight power", "W", 3, CHECK_CURRENT},

    [QUANTITY_BUS_TIMING] = {"bus_timing", "Read-back at tightest timing", NULL, 0, CHECK_TIMING},
    [QUANTITY_COMMAND_TIME] = {"command_time", "Instruction time", "µs", 1, CHECK_TIMING},
    [QUANTITY_CLEAR_TIME] = {"clear_time", "Clear time", "ms", 3, CHECK_TIMING},
    [QUANTITY_POWER_SEQUENCE] = {"power_sequence", "Power sequence", NULL, 0, CHECK_TIMING},
    [QUANTITY_RISE_TIME] = {"rise_time", "Rise time", "ms", 1, CHECK_TIMING},
    [QUANTITY_FALL_TIME] = {"fall_time", "Fall time", "ms", 1, CHECK_TIMING},
    [QUANTITY_RESPONSE_TIME] = {"response_time", "Rise plus fall", "ms", 1, CHECK_TIMING},
};

const QuantityInfo *quantity_info(Quantity quantity)
{
    return &quantities[quantity];
}

const QuantityInfo *quantity_named(const char *name)
{
    for (int i = 0; i < QUANTITIES; i++)
        if (strcmp(quantities[i].name, name) == 0)
            return &quantities[i];
    return NULL;
}

bool quantity_is_guard(const char *name)
{
    const QuantityInfo *info = quantity_named(name);
    return info == &quantities[QUANTITY_SHORT_CIRCUIT] ||
           info == &quantities[QUANTITY_BACKLIGHT_CIRCUIT] ||
           info == &quantities[QUANTITY_BACKLIGHT_LIGHT];
}

const char *check_name(CheckKind check)
{
    static const char *const names[CHECK_KINDS] = {"function", "contrast", "current", "timing"};
    return names[check];
}
