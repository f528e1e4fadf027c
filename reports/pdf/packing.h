/* libharu holds every page's drawing uncompressed until the end, at about 50 kB a page. */
#pragma once

#include <hpdf.h>

/* Compresses what is on the page so far. More can be drawn on it, but it is packed only once. */
void page_pack(HPDF_Page page);
