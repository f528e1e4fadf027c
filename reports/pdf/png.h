/* PNG files as plain pixels. libharu's own reader ends the program on a damaged one. */
#pragma once

#include <glib.h>
#include <stdint.h>

/* Three bytes a pixel, row by row, laid over white. NULL if it is no sound PNG, or is huge. */
uint8_t *png_pixels(GBytes *file, uint32_t *width, uint32_t *height);
