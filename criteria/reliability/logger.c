#include "criteria/reliability/logger.h"

#include "criteria/input/dates.h"
#include "criteria/input/names.h"
#include "criteria/input/sheet.h"
#include "criteria/input/text.h"

#include <string.h>

typedef enum { SCALE_UNKNOWN, SCALE_CELSIUS, SCALE_FAHRENHEIT } Scale;

enum {
    TEMPERATURE,
    STAMP,
    UTC_STAMP,
    DATE,
    TIME,
    HUMIDITY,
    HUMIDITY_COLUMNS = 3,
    COLUMNS = HUMIDITY + HUMIDITY_COLUMNS
};

/* Headings are compared without their case, spaces and punctuation. */
static const SheetColumn usual_columns[COLUMNS] = {
    [STAMP] = {{"timestamp", "date time", "date and time", "datum zeit"}, false},
    [UTC_STAMP] = {{"timestamp utc", "date time utc", "time utc", "utc"}, false},
    [DATE] = {{"date", "datum", "日期"}, false},
    [TIME] = {{"time", "zeit", "uhrzeit", "时间"}, false},
    [HUMIDITY] = {{"humidity", "humidity rh", "humidity percent", "hum"}, false},
    {{"rh", "relative humidity", "relative humidity rh", "rh rh"}, false},
    {{"feuchte", "feuchte rf", "湿度", "湿度 rh"}, false},
};

static const struct {
    SheetColumn column;
    Scale scale;
} temperature_columns[] = {
    {{{"temperature °C", "temp °C", "temperatur °C", "温度 °C"}, true}, SCALE_CELSIUS},
    {{{"temperature C", "temp C", "temperature deg C", "temp deg C"}, true}, SCALE_CELSIUS},
    {{{"celsius", "celsius °C", "temperature celsius"}, true}, SCALE_CELSIUS},
    {{{"temperature °F", "temp °F", "temperature F", "temp F"}, true}, SCALE_FAHRENHEIT},
    {{{"fahrenheit", "fahrenheit °F", "temperature fahrenheit"}, true}, SCALE_FAHRENHEIT},
    {{{"temperature", "temp", "temperatur", "温度"}, true}, SCALE_UNKNOWN},
    /* Last, since these also match a row of units under the headings. */
    {{{"°C"}, true}, SCALE_CELSIUS},
    {{{"°F"}, true}, SCALE_FAHRENHEIT},
};

typedef struct {
    WrittenTime time;
    Sample sample;
    unsigned line;
} Row;

typedef struct {
    Scale scale;
    DateOrder order;
    GArray *rows;
} Log;

static Scale scale_named(const char *text)
{
    if (name_index(text, (const char *[]){"C", "°C", "deg C", "celsius", NULL}) >= 0)
        return SCALE_CELSIUS;
    return name_index(text, (const char *[]){"F", "°F", "deg F", "fahrenheit", NULL}) >= 0
               ? SCALE_FAHRENHEIT
               : SCALE_UNKNOWN;
}

/* A room at 80 °F must never pass for an oven, so the unit is not assumed. */
static bool read_temperature(const Log *log, const char *cell, Decimal *celsius, GError **error)
{
    const char *rest = cell;
    Number number;
    if (!decimal_scan(&rest, &number) || (*rest && !scale_named(rest)))
        return input_error(error, "\"%s\" is not a temperature", text_excerpt(cell).text);
    Scale scale = *rest ? scale_named(rest) : log->scale;
    if (scale == SCALE_UNKNOWN)
        return input_error(error, "nothing says whether %s is °C or °F; give --unit C or --unit F",
                           cell);
    double value = decimal_to_double(number.value);
    value = scale == SCALE_FAHRENHEIT ? (value - 32) / 1.8 : value;
    if (value <= -273 || value > 1000)
        return input_error(error, "%s is not a temperature that a chamber can have", cell);
    *celsius = scale == SCALE_FAHRENHEIT ? decimal_round(value, 2) : number.value;
    return true;
}

static bool read_humidity(const char *const *cells, Decimal *percent, GError **error)
{
    const char *cell = "";
    for (int i = HUMIDITY; !*cell && i < COLUMNS; i++)
        cell = cells[i];
    const char *rest = cell;
    Number number = {DECIMAL_NONE, 0};
    if (*cell &&
        (!decimal_scan(&rest, &number) || number.value < 0 || number.value > 110 * DECIMAL_ONE ||
         name_index(rest, (const char *[]){"", "rh", NULL}) < 0))
        return input_error(error, "\"%s\" is not a relative humidity in percent",
                           text_excerpt(cell).text);
    *percent = number.value;
    return true;
}

static bool read_time(const char *const *cells, WrittenTime *time, GError **error)
{
    const char *stamp = *cells[UTC_STAMP] ? cells[UTC_STAMP] : cells[STAMP];
    g_autofree char *joined = g_strjoin(" ", cells[DATE], *stamp ? stamp : cells[TIME], NULL);
    if (*g_strstrip(joined) == '\0')
        return input_error(error,
                           "the row has no time; if its heading is unusual, give --time-column");
    if (!time_scan(stamp, time, NULL) && !time_scan(joined, time, error))
        return false;
    time->has_offset = time->has_offset || *cells[UTC_STAMP];
    return true;
}

static bool take_scale(Log *log, Scale scale, GError **error)
{
    if (scale && log->scale && scale != log->scale)
        return input_error(error,
                           "the unit of the temperatures contradicts --unit or their heading");
    log->scale = scale ? scale : log->scale;
    return true;
}

/* Loggers put units in a row of their own, and note a new battery in one without a reading. */
static bool read_row(const char *const *cells, unsigned line, void *context, GError **error)
{
    Log *log = context;
    Row row = {.sample.set_c = DECIMAL_NONE, .line = line};
    if (log->rows->len == 0 && scale_named(cells[TEMPERATURE]))
        return take_scale(log, scale_named(cells[TEMPERATURE]), error);
    if (*cells[TEMPERATURE] == '\0')
        return true;
    if (!read_time(cells, &row.time, error) ||
        !read_temperature(log, cells[TEMPERATURE], &row.sample.temperature_c, error) ||
        !read_humidity(cells, &row.sample.humidity_rh, error))
        return false;
    log->order = log->order ? log->order : time_order(&row.time);
    g_array_append_val(log->rows, row);
    return true;
}

static bool take_options(const LoggerOptions *options, Log *log, GError **error)
{
    int order = options->date_order ? name_choose("date order", options->date_order,
                                                  (const char *[]){"dmy", "mdy", NULL}, error)
                                    : 0;
    log->order = options->date_order ? (DateOrder)(DATE_ORDER_DMY + order) : DATE_ORDER_UNKNOWN;
    log->scale = options->unit ? scale_named(options->unit) : SCALE_UNKNOWN;
    return order >= 0 && (!options->unit || log->scale ||
                          input_error(error, "the unit \"%s\" is neither C nor F", options->unit));
}

static void name_columns(SheetColumn *columns, int from, int to, const char *name)
{
    for (int i = from; name && i < to; i++)
        columns[i] = (SheetColumn){{i == from ? name : NULL}, i == from};
}

/* Leaves the heading that the file has in `column`, which is one of the layout's. */
static bool find_temperatures(const char *path, const char *text, const SheetLayout *layout,
                              SheetColumn *column, Log *log, GError **error)
{
    for (size_t i = 0; i < G_N_ELEMENTS(temperature_columns); i++) {
        *column = temperature_columns[i].column;
        if (sheet_has_header(text, layout))
            return take_scale(log, temperature_columns[i].scale, error);
    }
    return input_error(error,
                       "%s:1: no header row with the temperature; if a heading is unusual, "
                       "give --temperature-column, --time-column or --humidity-column",
                       path);
}

static bool read_rows(const char *path, const char *text, const LoggerOptions *options, Log *log,
                      GError **error)
{
    SheetColumn columns[COLUMNS];
    const SheetLayout layout = {columns, COLUMNS, read_row};
    memcpy(columns, usual_columns, sizeof columns);
    name_columns(columns, STAMP, DATE, options->time_column);
    name_columns(columns, HUMIDITY, COLUMNS, options->humidity_column);
    name_columns(columns, TEMPERATURE, STAMP, options->temperature_column);
    return (options->temperature_column ||
            find_temperatures(path, text, &layout, &columns[TEMPERATURE], log, error)) &&
           sheet_parse(path, text, &layout, log, error) &&
           (log->rows->len > 0 || input_error(error, "%s holds no reading", path));
}

static bool is_newest_first(const Log *log)
{
    int64_t first = 0;
    int64_t last = 0;
    return time_resolve(&g_array_index(log->rows, Row, 0).time, log->order, 0, &first, NULL) &&
           time_resolve(&g_array_index(log->rows, Row, log->rows->len - 1).time, log->order, 0,
                        &last, NULL) &&
           last < first;
}

static GArray *resolve_rows(const char *path, const Log *log, GError **error)
{
    g_autoptr(GArray) samples = g_array_sized_new(FALSE, FALSE, sizeof(Sample), log->rows->len);
    bool backwards = is_newest_first(log);
    int64_t previous_s = 0;
    for (unsigned i = 0; i < log->rows->len; i++) {
        Row *row = &g_array_index(log->rows, Row, backwards ? log->rows->len - 1 - i : i);
        if (!time_resolve(&row->time, log->order, previous_s, &row->sample.at_s, error) ||
            (row->sample.at_s < previous_s &&
             !input_error(error, "the rows are not in the order of their time"))) {
            g_prefix_error(error, "%s:%u: ", path, row->line);
            return NULL;
        }
        previous_s = row->sample.at_s;
        g_array_append_val(samples, row->sample);
    }
    return g_steal_pointer(&samples);
}

/* "温度（℃）" becomes "温度(°C)". Line by line, since GLib holds it all at four bytes a character.
 */
static char *without_wide_characters(const char *text)
{
    GString *plain = g_string_new(NULL);
    for (size_t length = 0; *text; text += length) {
        length = strcspn(text, "\n");
        length += text[length] == '\n';
        g_autofree char *line = g_utf8_normalize(text, (gssize)length, G_NORMALIZE_NFKC);
        g_string_append(plain, line);
    }
    return g_string_free(plain, FALSE);
}

GArray *logger_read(const char *path, const LoggerOptions *options, GError **error)
{
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(Row));
    Log log = {.rows = rows};
    g_autofree char *text = take_options(options, &log, error)
                                ? text_read(path, options->encoding, SHEET_MOST_BYTES, error)
                                : NULL;
    g_autofree char *plain = text ? without_wide_characters(text) : NULL;
    return plain && read_rows(path, plain, options, &log, error) ? resolve_rows(path, &log, error)
                                                                 : NULL;
}
