#include "criteria/visual/findings_file.h"

#include "criteria/input/serials.h"
#include "criteria/input/sheet.h"

typedef struct {
    const Spec *spec;
    GPtrArray *units;
    GHashTable *by_serial;
} Import;

static void unit_findings_free(void *data)
{
    UnitFindings *unit = data;
    g_free(unit->serial);
    g_array_unref(unit->findings);
    g_free(unit);
}

static UnitFindings *unit_for(Import *import, const char *serial, unsigned line)
{
    UnitFindings *unit = g_hash_table_lookup(import->by_serial, serial);
    if (!unit) {
        unit = g_new(UnitFindings, 1);
        *unit = (UnitFindings){g_strdup(serial), line, g_array_new(FALSE, FALSE, sizeof(Finding))};
        g_ptr_array_add(import->units, unit);
        g_hash_table_insert(import->by_serial, unit->serial, unit);
    }
    return unit;
}

static bool add_row(const char *const *cells, unsigned line, void *context, GError **error)
{
    Import *import = context;
    Finding finding;
    g_autofree char *serial = serial_parse(cells[0], error);
    if (!serial || !finding_parse(import->spec, cells + 1, &finding, error))
        return false;
    UnitFindings *unit = unit_for(import, serial, line);
    if (finding.defect)
        g_array_append_val(unit->findings, finding);
    return unit->findings->len <= UNIT_MOST_FINDINGS ||
           input_error(error, "unit %s has more than %d findings", serial, UNIT_MOST_FINDINGS);
}

GPtrArray *findings_read(const Spec *spec, const char *path, const char *encoding, GError **error)
{
    /* The serial, then the fields in the order of FindingField. */
    static const SheetColumn columns[] = {
        {{"serial", "serial_number", "serial_no", "sn"}, true},
        {{"defect"}, true},
        {{"zone"}, false},
        {{"length_mm", "length"}, false},
        {{"width_mm", "width"}, false},
        {{"depth_mm", "depth"}, false},
        {{"pos_x_mm", "pos_x", "x_mm"}, false},
        {{"pos_y_mm", "pos_y", "y_mm"}, false},
        {{"power"}, false},
    };
    static const SheetLayout layout = {columns, G_N_ELEMENTS(columns), add_row};

    g_autoptr(GPtrArray) units = g_ptr_array_new_with_free_func(unit_findings_free);
    g_autoptr(GHashTable) by_serial = serial_table_new();
    Import import = {spec, units, by_serial};
    return sheet_read(path, encoding, &layout, &import, error) ? g_steal_pointer(&units) : NULL;
}
