#include "station/evidence/verify.h"

#include "station/evidence/export.h"
#include "station/evidence/export_file.h"
#include "station/evidence/key.h"

typedef struct {
    ExportFile *file;
    json_t *tables;
} ExportedRows;

typedef struct {
    json_t *columns;
    RowVisitor visit;
    void *context;
} RowRelay;

static void relay_row(ExportFile *file G_GNUC_UNUSED, json_t *row, void *context)
{
    const RowRelay *relay = context;
    relay->visit(relay->context, relay->columns, row);
}

static void rows_of_export(void *source, SealSubject subject G_GNUC_UNUSED, const char *table,
                           RowVisitor visit, void *context)
{
    const ExportedRows *exported = source;
    json_t *held = json_object_get(exported->tables, table);
    export_file_list(exported->file, json_object_get(held, "rows"), relay_row,
                     &(RowRelay){json_object_get(held, "columns"), visit, context});
}

static const char *text_at(const json_t *object, const char *key)
{
    const char *text = json_string_value(json_object_get(object, key));
    return text ? text : "";
}

static void check_seals(Verification *verification, ExportFile *file, const json_t *lot)
{
    const char *name = text_at(lot, "lot");
    const json_t *seals = json_object_get(lot, "seals");
    unsigned closures = 0;
    unsigned dispositions = 0;
    for (size_t i = 0; i < json_array_size(seals); i++) {
        const json_t *seal = json_array_get(seals, i);
        g_autofree char *digest = statement_digest(text_at(seal, "statement"));
        g_autoptr(Statement) statement =
            statement_read(text_at(seal, "statement"), text_at(seal, "signature"));
        if (!statement || !g_str_equal(statement->lot_uid, text_at(lot, "id"))) {
            verification_fail(verification, name, "a seal is damaged or forged");
            continue;
        }
        verification_check_seal(verification, statement, digest, rows_of_export,
                                &(ExportedRows){file, json_object_get(seal, "tables")});
        closures += statement->subject.kind == SEAL_CLOSURE;
        dispositions += statement->subject.kind == SEAL_DISPOSITION;
    }
    if (g_str_equal(text_at(lot, "verdict"), "open"))
        g_ptr_array_add(verification->notes,
                        g_strdup_printf("Lot %s was open, so it has no seal.", name));
    else if (closures == 0 || dispositions < json_array_size(json_object_get(lot, "dispositions")))
        verification_fail(verification, name, "it has a record that no seal covers");
}

static void check_lot(ExportFile *file, json_t *lot, void *verification)
{
    const char *name = text_at(lot, "lot");
    g_autoptr(json_t) signed_by = json_incref(json_object_get(lot, "signed"));
    json_object_del(lot, "signed");
    g_autofree char *text = export_signed_text(lot);
    check_seals(verification, file, lot);
    if (!json_is_object(signed_by))
        verification_fail(verification, name, "it was exported without the station's key");
    else if (json_object_size(signed_by) != 2 ||
             !signature_holds(text_at(signed_by, "key"), text_at(signed_by, "signature"), text))
        verification_fail(verification, name, "it was changed after it was exported");
    else
        verification_check_key(verification, name, text_at(signed_by, "key"));
}

static bool check_head(const json_t *head, const char *path, GError **error)
{
    if (!g_str_equal(text_at(head, "format"), EXPORT_FORMAT) ||
        json_integer_value(json_object_get(head, "lots")) == 0)
        return input_error(error, "%s holds no lots from \"lcdqa export\"", path);
    return json_integer_value(json_object_get(head, "version")) == EXPORT_VERSION ||
           input_error(error, "%s is not of version %d, the one that this lcdqa reads", path,
                       EXPORT_VERSION);
}

Verification *station_verify_export(Station *station, const char *path, char **keys, GError **error)
{
    g_autoptr(Verification) verification = verification_new(station, keys, error);
    g_autoptr(json_t) head =
        verification ? export_file_read(path, check_lot, verification, error) : NULL;
    if (!head || !check_head(head, path, error))
        return NULL;
    if (verification->trusted->len == 0) {
        input_error(error, "--key is missing: give the public key that \"lcdqa key\" prints on "
                           "the station that closed the lot");
        return NULL;
    }
    verification_conclude(verification);
    return g_steal_pointer(&verification);
}
