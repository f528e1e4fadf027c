#include "station/evidence/export.h"

#include "criteria/input/names.h"
#include "criteria/input/text.h"
#include "db/seals.h"
#include "db/units.h"
#include "reports/export/outline.h"
#include "reports/export/sheets.h"
#include "reports/files.h"
#include "station/evidence/key.h"
#include "station/lots.h"

#include <string.h>

typedef enum { FORMAT_CSV, FORMAT_XLSX, FORMAT_JSON } Format;

typedef struct {
    Db *db;
    Format format;
    int sheet;    /* of a CSV file */
    GArray *lots; /* their ids, oldest first */
    SigningKey *key;
} Export;

char *export_signed_text(const json_t *outline)
{
    g_autofree char *digest = outline_digest(outline);
    return g_strconcat(EXPORT_FORMAT " ", digest, NULL);
}

typedef struct {
    LongList rows;
    json_t *outline;
} TableWriter;

static void write_row(void *context, json_t *columns, json_t *row)
{
    TableWriter *table = context;
    json_object_set(table->outline, "columns", columns);
    long_list_add(&table->rows, row);
}

/* Like those below, it returns the outline of what it wrote. */
static json_t *write_table(FILE *file, Db *db, SealSubject subject, const char *name)
{
    fputs("{\"rows\": ", file);
    TableWriter table = {long_list_begin(file), json_pack("{s:[]}", "columns")};
    db_sealed_rows(db, subject, name, write_row, &table);
    json_object_set_new(table.outline, "rows", long_list_end(&table.rows));
    fputs(", \"columns\": ", file);
    json_dumpf(json_object_get(table.outline, "columns"), file, JSON_STYLE);
    fputc('}', file);
    return table.outline;
}

/* Read without judging it: a seal that is broken is exported as it is, and fails to verify. */
static json_t *write_seal(FILE *file, Db *db, const StoredSeal *seal)
{
    g_autoptr(json_t) statement = json_loads(seal->statement, 0, NULL);
    const char *kind = json_string_value(json_object_get(statement, "kind"));
    int index = kind ? name_index(kind, seal_kind_names) : -1;
    SealSubject subject = {index >= 0 ? (SealKind)index : SEAL_KINDS,
                           json_integer_value(json_object_get(statement, "row"))};
    json_t *outline = json_pack("{s:o, s:o}", "statement", text_json(seal->statement), "signature",
                                text_json(seal->signature));
    json_t *tables = json_object();
    json_open_object(outline, "tables", file);
    fputc('{', file);
    const char *name;
    for (unsigned i = 0; (name = db_sealed_table(subject.kind, i)); i++) {
        fprintf(file, "%s\n\"%s\": ", i > 0 ? "," : "", name);
        json_object_set_new(tables, name, write_table(file, db, subject, name));
    }
    fputs("}}", file);
    json_object_set_new(outline, "tables", tables);
    return outline;
}

static json_t *write_seals(FILE *file, Db *db, const Lot *lot)
{
    g_autoptr(GPtrArray) stored = db_lot_seals(db, lot->uid);
    json_t *outline = json_array();
    fputc('[', file);
    for (unsigned i = 0; i < stored->len; i++) {
        fputs(i > 0 ? ",\n" : "\n", file);
        json_array_append_new(outline, write_seal(file, db, stored->pdata[i]));
    }
    fputc(']', file);
    return outline;
}

static json_t *write_units(FILE *file, Db *db, const Lot *lot)
{
    LongList units = long_list_begin(file);
    for (unsigned i = 0; i < lot->standings->len; i++) {
        g_autoptr(Unit) unit = db_unit(db, lot->spec, lot_standing(lot, i)->id);
        g_autoptr(json_t) json = unit_json(lot->spec, unit, true);
        long_list_add(&units, json);
    }
    return long_list_end(&units);
}

static void write_lot(FILE *file, const Export *export, const Lot *lot)
{
    g_autoptr(json_t) outline = lot_json(lot);
    json_open_object(outline, "units", file);
    json_object_set_new(outline, "units", write_units(file, export->db, lot));
    fputs(", \"seals\": ", file);
    json_object_set_new(outline, "seals", write_seals(file, export->db, lot));
    if (!export->key) {
        fputs(", \"signed\": null}", file);
        return;
    }
    g_autofree char *text = export_signed_text(outline);
    g_autofree char *signature = signing_key_sign(export->key, text);
    fprintf(file, ", \"signed\": {\"key\": \"%s\", \"signature\": \"%s\"}}",
            export->key->public_hex, signature);
}

static bool write_json(const Export *export, const char *path, GError **error)
{
    FILE *file = file_open(path, error);
    if (!file)
        return false;
    fprintf(file, "{\"format\": \"%s\", \"version\": %d, \"lots\": [", EXPORT_FORMAT,
            EXPORT_VERSION);
    for (unsigned i = 0; i < export->lots->len; i++) {
        g_autoptr(Lot) lot = db_lot(export->db, g_array_index(export->lots, int64_t, i));
        if (!lot)
            break;
        fputs(i > 0 ? ",\n" : "\n", file);
        write_lot(file, export, lot);
    }
    fputs("]}\n", file);
    return file_close(file, error);
}

static bool write_sheets(const Export *export, const char *path, GError **error)
{
    Workbook *book = export->format == FORMAT_CSV ? workbook_new_csv(path, export->sheet, error)
                                                  : workbook_new_xlsx(path, error);
    if (!book)
        return false;
    sheets_start(book);
    for (unsigned i = 0; i < export->lots->len; i++) {
        g_autoptr(Lot) lot = db_lot(export->db, g_array_index(export->lots, int64_t, i));
        if (!lot)
            break;
        sheets_add_lot(book, lot);
        for (unsigned u = 0; u < lot->standings->len; u++) {
            g_autoptr(Unit) unit = db_unit(export->db, lot->spec, lot_standing(lot, u)->id);
            sheets_add_unit(book, lot, unit);
        }
    }
    return workbook_finish(book, error);
}

static bool choose_format(const ExportRequest *request, Export *export, GError **error)
{
    static const char *const formats[] = {"csv", "xlsx", "json", NULL};
    const char *ending = strrchr(request->path, '.');
    int format = request->format ? name_choose("format", request->format, formats, error)
                                 : name_index(ending ? ending + 1 : "", formats);
    if (format < 0)
        return !request->format &&
               input_error(error, "%s ends in none of .csv, .xlsx and .json; name a --format",
                           request->path);
    export->format = (Format)format;
    if (request->table && export->format != FORMAT_CSV)
        return input_error(error, "--table goes with CSV; the other formats hold every table");
    export->sheet =
        name_choose("table", request->table ? request->table : "measurements", sheet_names, error);
    return export->sheet >= 0;
}

static bool choose_range(Db *db, const ExportRequest *request, GArray *ids, GError **error)
{
    g_autofree char *supplier = request->supplier ? text_label("supplier", request->supplier,
                                                               LONG_NAME_MOST_CHARACTERS, error)
                                                  : NULL;
    if ((request->supplier && !supplier) || !lot_period_check(request->from, request->to, error))
        return false;
    LotFilter filter = {.supplier = supplier,
                        .from = request->from,
                        .to = request->to,
                        .only_real = !request->simulated,
                        .only_simulated = request->simulated};
    g_autoptr(GPtrArray) entries = db_list_lots(db, &filter);
    for (unsigned i = entries->len; i-- > 0;)
        g_array_append_val(ids, ((const LotEntry *)entries->pdata[i])->id);
    return ids->len > 0 ||
           input_error(error, "no %s",
                       request->simulated ? "simulated lot matches"
                                          : "real lot matches; --simulated exports simulated ones");
}

static bool choose_lots(Station *station, const ExportRequest *request, GArray *ids, GError **error)
{
    bool ranged = request->from || request->to || request->supplier;
    if (ranged == (request->lot != NULL))
        return input_error(error, "name either a lot, or a range with --from, --to or --supplier");
    if (ranged)
        return choose_range(station->db, request, ids, error);
    g_autoptr(Lot) lot = lot_named(station, request->lot, error);
    if (lot)
        g_array_append_val(ids, lot->id);
    return lot != NULL;
}

bool station_export(Station *station, const ExportRequest *request, ExportOutcome *outcome,
                    GError **error)
{
    g_autoptr(GArray) lots = g_array_new(FALSE, FALSE, sizeof(int64_t));
    g_autoptr(SigningKey) key = NULL;
    Export export = {.lots = lots};
    if (!choose_format(request, &export, error) ||
        (export.format == FORMAT_JSON && !signing_key_find(station, &key, error)) ||
        !station_begin(station, DB_READ, error))
        return false;
    export.db = station->db;
    export.key = key;
    g_autofree char *partial =
        choose_lots(station, request, lots, error) ? file_begin(request->path, error) : NULL;
    bool written =
        partial && (export.format == FORMAT_JSON ? write_json(&export, partial, error)
                                                 : write_sheets(&export, partial, error));
    written = db_end(station->db, written, error);
    *outcome = (ExportOutcome){lots->len, export.format == FORMAT_JSON && !key};
    return partial && file_end(partial, request->path, written, error);
}
