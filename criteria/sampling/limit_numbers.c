#include "criteria/sampling/limit_numbers.h"

#include "criteria/decimal.h"
#include "criteria/input/sheet.h"

enum { LOTS_COUNTED = 10 };

typedef struct {
    uint32_t from;
    uint32_t to;
    uint32_t limit;
} LimitRow;

typedef struct {
    Aql aql;
    GArray *rows; /* of that AQL, where it has a number */
} Column;

static bool parse_units(const char *name, const char *text, uint32_t *count, GError **error)
{
    return count_parse(text, count) ||
           input_error(error, "%s \"%s\" is not a whole number; write digits only", name, text);
}

static bool add_row(const char *const *cells, unsigned line G_GNUC_UNUSED, void *context,
                    GError **error)
{
    Column *column = context;
    LimitRow row = {.to = UINT32_MAX};
    Aql aql;
    bool too_few = g_str_equal(cells[3], "*");
    if (!parse_units("units_from", cells[0], &row.from, error) ||
        (*cells[1] && !parse_units("units_to", cells[1], &row.to, error)) ||
        !aql_parse(cells[2], &aql, error) ||
        (!too_few && !parse_units("limit", cells[3], &row.limit, error)))
        return false;
    if (!too_few && aql.column == column->aql.column)
        g_array_append_val(column->rows, row);
    return true;
}

static const LimitRow *row_for(const GArray *rows, uint64_t units)
{
    for (unsigned i = 0; i < rows->len; i++) {
        const LimitRow *row = &g_array_index(rows, LimitRow, i);
        if (units >= row->from && units <= row->to)
            return row;
    }
    return NULL;
}

char *limit_numbers_check(const char *path, const char *encoding, Aql aql,
                          const SwitchingEvent *lots, size_t count, GError **error)
{
    static const SheetColumn columns[] = {
        {{"units_from"}, true}, {{"units_to"}, true}, {{"aql"}, true}, {{"limit"}, true}};
    static const SheetLayout layout = {columns, G_N_ELEMENTS(columns), add_row};
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(LimitRow));
    if (!sheet_read(path, encoding, &layout, &(Column){aql, rows}, error))
        return NULL;
    if (rows->len == 0) {
        input_error(error, "%s has no row with a limit number for AQL %s", path, aql_name(aql));
        return NULL;
    }

    uint32_t units = 0;
    uint32_t found = 0;
    for (size_t i = 0; i < count; i++) {
        units += lots[i].inspected;
        found += lots[i].found;
        const LimitRow *row = i + 1 >= LOTS_COUNTED ? row_for(rows, units) : NULL;
        if (!row)
            continue;
        g_autofree char *sum = g_strdup_printf("%u found in the %u units of the last %zu lots, and "
                                               "the limit number is %u",
                                               found, units, i + 1, row->limit);
        if (found <= row->limit)
            return g_steal_pointer(&sum);
        input_error(error, "%s", sum);
        return NULL;
    }
    input_error(error, "%s has no limit number for %u units at AQL %s; more lots are needed", path,
                units, aql_name(aql));
    return NULL;
}
