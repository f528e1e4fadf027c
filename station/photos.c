#include "station/photos.h"

#include "criteria/input/text.h"

#include <string.h>

typedef struct {
    uint32_t width;
    uint32_t height;
} Pixels;

static uint32_t big_endian(const uint8_t *bytes, unsigned count)
{
    uint32_t value = 0;
    for (unsigned i = 0; i < count; i++)
        value = value << 8 | bytes[i];
    return value;
}

static bool read_png(const uint8_t *bytes, size_t length, Pixels *pixels)
{
    static const char start[] = "\x89PNG\r\n\x1a\n\0\0\0\rIHDR";
    enum { START = sizeof start - 1, SHORTEST = 57 };
    if (length < SHORTEST || memcmp(bytes, start, START) != 0 ||
        memcmp(bytes + length - 8, "IEND", 4) != 0)
        return false;
    *pixels = (Pixels){big_endian(bytes + START, 4), big_endian(bytes + START + 4, 4)};
    return true;
}

/* Walks the segments to the frame header: baseline, extended or progressive, as PDF allows. */
static bool read_jpeg(const uint8_t *bytes, size_t length, Pixels *pixels)
{
    enum { FRAME_HEADER = 9 };
    if (length < 2 || big_endian(bytes, 2) != 0xFFD8)
        return false;
    for (size_t at = 2; at + FRAME_HEADER <= length && bytes[at] == 0xFF;
         at += 2 + big_endian(bytes + at + 2, 2)) {
        if (bytes[at + 1] >= 0xC0 && bytes[at + 1] <= 0xC2) {
            *pixels = (Pixels){big_endian(bytes + at + 7, 2), big_endian(bytes + at + 5, 2)};
            return memmem(bytes + at, length - at, "\xFF\xD9", 2) != NULL;
        }
    }
    return false;
}

bool photo_examine(GBytes *image, PhotoFormat *format, GError **error)
{
    size_t length = 0;
    const uint8_t *bytes = g_bytes_get_data(image, &length);
    Pixels pixels = {0};
    *format = read_png(bytes, length, &pixels) ? PHOTO_PNG : PHOTO_JPEG;
    if ((*format == PHOTO_JPEG && !read_jpeg(bytes, length, &pixels)) ||
        MIN(pixels.width, pixels.height) == 0)
        return input_error(error, "the photo is not a whole JPEG or PNG file");
    return MAX(pixels.width, pixels.height) <= PHOTO_MOST_PIXELS ||
           input_error(error, "the photo has %u × %u pixels; the most is %d on a side",
                       pixels.width, pixels.height, PHOTO_MOST_PIXELS);
}

/* Within a transaction. */
static Unit *open_unit(Station *station, const char *lot_name, const char *serial, GError **error)
{
    g_autoptr(Lot) lot = open_lot_named(station, lot_name, error);
    return lot ? lot_unit_named(station, lot, serial, error) : NULL;
}

static bool has_room(Db *db, const Unit *unit, GError **error)
{
    g_autoptr(GPtrArray) photos = db_unit_photos(db, unit->id);
    return photos->len < UNIT_MOST_PHOTOS ||
           input_error(error, "unit %s already has %d photos", unit->serial, UNIT_MOST_PHOTOS);
}

bool station_attach_photo(Station *station, const char *lot, const char *serial,
                          const char *caption, GBytes *image, GError **error)
{
    PhotoFormat format = PHOTO_JPEG;
    g_autofree char *label = text_label("caption", caption, LONG_NAME_MOST_CHARACTERS, error);
    if (!label || !photo_examine(image, &format, error) || !station_begin(station, DB_WRITE, error))
        return false;
    g_autoptr(Unit) unit = open_unit(station, lot, serial, error);
    bool fits = unit && has_room(station->db, unit, error);
    if (fits)
        db_add_photo(station->db, unit->id, label, format, image);
    return db_end(station->db, fits, error);
}

static bool withdraw(Db *db, const Unit *unit, int64_t id, const char *reason, GError **error)
{
    g_autoptr(GPtrArray) photos = db_unit_photos(db, unit->id);
    for (unsigned i = 0; i < photos->len; i++) {
        if (((const Photo *)photos->pdata[i])->id == id) {
            db_withdraw_photo(db, id, reason);
            return true;
        }
    }
    return input_error(error, "unit %s has no such photo", unit->serial);
}

bool station_withdraw_photo(Station *station, const char *lot, const char *serial, int64_t id,
                            const char *reason, GError **error)
{
    g_autofree char *why = reason_parse(reason, error);
    if (!why || !station_begin(station, DB_WRITE, error))
        return false;
    g_autoptr(Unit) unit = open_unit(station, lot, serial, error);
    return db_end(station->db, unit && withdraw(station->db, unit, id, why, error), error);
}

GBytes *station_photo_image(Station *station, int64_t id, GError **error)
{
    if (!station_begin(station, DB_READ, error))
        return NULL;
    g_autoptr(GBytes) image = db_photo_image(station->db, id);
    return db_end(station->db, image || input_error(error, "there is no such photo"), error)
               ? g_steal_pointer(&image)
               : NULL;
}
