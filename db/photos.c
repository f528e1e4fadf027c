#include "db/photos.h"

#include "db/sql.h"

#define STANDING_PHOTOS                                                                            \
    "SELECT p.id, unit_id, serial, caption, format = 'png', p.operator, p.created_at "             \
    "FROM photo p JOIN unit ON unit.id = unit_id "                                                 \
    "WHERE NOT EXISTS (SELECT 1 FROM photo_withdrawal WHERE photo_id = p.id) "

int64_t db_add_photo(Db *db, int64_t unit_id, const char *caption, PhotoFormat format,
                     GBytes *image)
{
    return db_run(db,
                  "INSERT INTO photo (unit_id, caption, format, image, " STAMP ") "
                  "VALUES (?, ?, ?, ?, " STAMP_NOW ")",
                  ARGS(v_int(unit_id), v_text(caption),
                       v_text(format == PHOTO_PNG ? "png" : "jpeg"),
                       v_blob(g_bytes_get_data(image, NULL), g_bytes_get_size(image))));
}

void db_withdraw_photo(Db *db, int64_t photo_id, const char *reason)
{
    db_run(db,
           "INSERT INTO photo_withdrawal (photo_id, reason, " STAMP ") VALUES (?, ?, " STAMP_NOW
           ")",
           ARGS(v_int(photo_id), v_text(reason)));
}

static void photo_free(void *data)
{
    Photo *photo = data;
    g_free(photo->serial);
    g_free(photo->caption);
    stamp_clear(&photo->stamp);
    g_free(photo);
}

static GPtrArray *load_photos(Db *db, const char *sql, int64_t id)
{
    GPtrArray *photos = g_ptr_array_new_with_free_func(photo_free);
    g_auto(Rows) rows = db_query(db, sql, ARGS(v_int(id)));
    while (rows_next(&rows)) {
        Photo *photo = g_new(Photo, 1);
        photo->id = row_int(&rows);
        photo->unit_id = row_int(&rows);
        photo->serial = row_text(&rows);
        photo->caption = row_text(&rows);
        photo->format = row_int(&rows) ? PHOTO_PNG : PHOTO_JPEG;
        photo->stamp = row_stamp(&rows);
        g_ptr_array_add(photos, photo);
    }
    return photos;
}

GPtrArray *db_lot_photos(Db *db, int64_t lot_id)
{
    return load_photos(db, STANDING_PHOTOS "AND lot_id = ? ORDER BY position, p.id", lot_id);
}

GPtrArray *db_unit_photos(Db *db, int64_t unit_id)
{
    return load_photos(db, STANDING_PHOTOS "AND unit_id = ? ORDER BY p.id", unit_id);
}

GBytes *db_photo_image(Db *db, int64_t photo_id)
{
    g_auto(Rows) row = db_query(db, "SELECT image FROM photo WHERE id = ?", ARGS(v_int(photo_id)));
    if (!rows_next(&row))
        return NULL;
    const void *bytes = sqlite3_column_blob(row.statement, 0);
    return g_bytes_new(bytes, (size_t)sqlite3_column_bytes(row.statement, 0));
}
