/* Photos of units. */
#pragma once

#include "criteria/lot/check.h"
#include "db/db.h"

typedef enum { PHOTO_JPEG, PHOTO_PNG } PhotoFormat;

typedef struct {
    int64_t id;
    int64_t unit_id;
    char *serial;
    char *caption; /* "spot φ 0.35 mm" */
    PhotoFormat format;
    Stamp stamp;
} Photo;

int64_t db_add_photo(Db *db, int64_t unit_id, const char *caption, PhotoFormat format,
                     GBytes *image);
void db_withdraw_photo(Db *db, int64_t photo_id, const char *reason);

/* Each is an array of Photo without those withdrawn, by unit and then oldest first. */
GPtrArray *db_lot_photos(Db *db, int64_t lot_id);
GPtrArray *db_unit_photos(Db *db, int64_t unit_id);

/* The file as it was attached; NULL if there is no such photo. */
GBytes *db_photo_image(Db *db, int64_t photo_id);
