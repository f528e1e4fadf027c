/* lcdqa edid */
#include "station/cli/cli.h"
#include "station/edid_file.h"

static char *edid_module;
static const GOptionEntry edid_entries[] = {
    TEXT_OPTION("module", &edid_module, "MODULE", "Say whether it is this module's"),
    {0},
};

static json_t *edid_json(const EdidFile *file)
{
    const Edid *edid = &file->edid;
    json_t *texts = json_array();
    for (size_t i = 0; i < edid->text_count; i++)
        json_array_append_new(texts, json_string(edid->texts[i]));
    g_autofree char *version = g_strdup_printf("%u.%u", edid->version, edid->revision);
    json_t *json =
        json_pack("{s:s, s:i, s:i, s:i, s:i, s:b, s:s?, s:i, s:s, s:o}", "maker", edid->maker,
                  "product_code", edid->product_code, "h_active", (int)edid->h_active, "v_active",
                  (int)edid->v_active, "pixel_clock_khz", (int)edid->pixel_clock_khz, "checksum_ok",
                  file->bad_checksum == NULL, "checksum_problem", file->bad_checksum, "bytes",
                  (int)file->length, "edid_version", version, "texts", texts);
    json_object_update_new(json, json_pack("{s:i, s:i, s:o, s:i, s:i, s:o, s:o}", "h_total",
                                           (int)(edid->h_active + edid->h_blanking), "v_total",
                                           (int)(edid->v_active + edid->v_blanking), "refresh_hz",
                                           decimal_json(decimal_round(edid_frame_rate_hz(edid), 6)),
                                           "width_mm", (int)edid->width_mm, "height_mm",
                                           (int)edid->height_mm, "white_x",
                                           decimal_json(decimal_round(edid->white_x, 4)), "white_y",
                                           decimal_json(decimal_round(edid->white_y, 4))));
    return json;
}

static Table *edid_table(const EdidFile *file)
{
    const Edid *edid = &file->edid;
    Table *table = table_new(NULL, "|");
    table_field(table, "Maker", edid->maker);
    table_text(table, "Product code");
    table_format(table, "%04X (%u)", edid->product_code, edid->product_code);
    for (size_t i = 0; i < edid->text_count; i++)
        table_field(table, "Text", edid->texts[i]);
    table_text(table, "Picture");
    table_format(table, "%u × %u, %u × %u mm", edid->h_active, edid->v_active, edid->width_mm,
                 edid->height_mm);
    table_text(table, "Timing");
    table_format(table, "%.2f MHz, %u × %u in all, %.2f Hz", edid->pixel_clock_khz / 1000.0,
                 edid->h_active + edid->h_blanking, edid->v_active + edid->v_blanking,
                 edid_frame_rate_hz(edid));
    table_field(table, "Checksum", file->bad_checksum ? file->bad_checksum : "right");
    return table;
}

static bool run_edid(Call *call, GError **error)
{
    g_autoptr(Spec) spec =
        edid_module ? catalog_load(&call->station->catalog, edid_module, error) : NULL;
    if (edid_module && (!spec || !spec->edid.maker))
        return spec && input_error(error, "%s has no EDID", spec->part);
    g_autoptr(EdidFile) file = edid_file_read(call->args[0], error);
    if (!file)
        return false;
    g_autofree char *mismatch = spec ? edid_file_mismatch(file, spec) : NULL;
    g_autoptr(json_t) json = edid_json(file);
    g_autoptr(Table) table = edid_table(file);
    if (spec) {
        json_object_update_new(
            json, json_pack("{s:b, s:s?}", "matches", mismatch == NULL, "mismatch", mismatch));
        table_text(table, spec->part);
        table_format(table, "%s%s", mismatch ? "does not match: " : "matches",
                     mismatch ? mismatch : "");
    }
    if (file->bad_checksum && call->json)
        tell("%s: checksum %s", call->args[0], file->bad_checksum);
    if (call->json)
        print_json(json_incref(json));
    else
        print_table(table);
    return true;
}

const CliCommand edid_commands[] = {
    {"edid", "FILE", "Decode an EDID, binary or hex text", edid_entries, run_edid, NULL},
    {0},
};
