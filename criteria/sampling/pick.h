/* Which units of a lot to draw. Anyone can repeat it from the seed: draw i takes the first eight
 * bytes of SHA-256 of "seed:i" (i from 0) as a big-endian number, modulo the lot size, and passes
 * over a unit that is already drawn. */
#pragma once

#include <glib.h>
#include <stdint.h>

/* `count` distinct uint32_t below `lot_size`. A longer list starts with the shorter one. */
GArray *pick_units(const char *seed, uint32_t lot_size, uint32_t count);
