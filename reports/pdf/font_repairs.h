/* Two faults of libharu 2.3 with embedded TrueType fonts, mended through its own structures. */
#pragma once

#include <hpdf.h>

/* Embeds every part of a character's glyph. libharu leaves out parts that are numbered over 32767,
 * and parts of parts, so many Chinese characters would print as fragments. */
void font_embed_character(HPDF_Font font, HPDF_UNICODE character);

/* libharu's map back to Unicode uses an operator that is not allowed there, which leaves searching
 * and copying to each viewer's guess. */
void font_mend_unicode_map(HPDF_Font font);
