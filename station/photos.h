/* Attaching photos to the units of an open lot. Each function is one transaction. */
#pragma once

#include "db/photos.h"
#include "station/lots.h"

enum { PHOTO_MOST_BYTES = 4 * 1024 * 1024, PHOTO_MOST_PIXELS = 4096, UNIT_MOST_PHOTOS = 20 };

/* Whether it begins and ends as a JPEG or PNG does, and is of a size that a report can hold. The
 * picture itself is not decoded. */
bool photo_examine(GBytes *image, PhotoFormat *format, GError **error);

bool station_attach_photo(Station *station, const char *lot, const char *serial,
                          const char *caption, GBytes *image, GError **error);
bool station_withdraw_photo(Station *station, const char *lot, const char *serial, int64_t id,
                            const char *reason, GError **error);

GBytes *station_photo_image(Station *station, int64_t id, GError **error);
