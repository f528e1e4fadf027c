/* The sections that tell the fixture how to drive a module: "display", "fixture", "bus", "edid"
 * and "power_sequence". */
#include "criteria/spec/fields.h"

#include "criteria/input/names.h"

static const char *const bus_keys[] = {
    "address_setup", "address_hold", "write_pulse", "read_pulse", "data_setup", "data_hold",
    "access",        "write_cycle",  "read_cycle",  "modes",      SOURCE_KEYS,  NULL};

const char *bus_interval_name(BusInterval interval)
{
    return bus_keys[interval];
}

/* A setting written in `unit`, as thousandths of it; 0 where absent. */
static uint32_t read_thousandths(Reader *reader, const Node *map, const char *key, Need need,
                                 const char *unit, uint32_t most)
{
    Decimal value = field_positive(reader, map, key, need, unit);
    if (value > most * DECIMAL_ONE)
        reader_error(reader, node_get(map, key), "%s is over %u %s", key, most, unit);
    else if (value != DECIMAL_NONE)
        return (uint32_t)(value / (DECIMAL_ONE / 1000));
    return 0;
}

static uint32_t read_millivolts(Reader *reader, const Node *map, const char *key)
{
    return read_thousandths(reader, map, key, REQUIRED, "V", 60);
}

static Supply read_supply(Reader *reader, const Node *fixture, const char *key)
{
    const Node *map = field_map(reader, fixture, key, REQUIRED, KEYS("voltage", "current", "trip"));
    return (Supply){
        .voltage_mv = read_millivolts(reader, map, "voltage"),
        .current_ua = read_thousandths(reader, map, "current", OPTIONAL, "mA", 10000),
        .trip_ua = read_thousandths(reader, map, "trip", REQUIRED, "mA", 10000),
    };
}

static void read_fixture(Reader *reader, const Node *root, Need need)
{
    FixtureSpec *fixture = &reader->spec->fixture;
    const Node *map =
        field_map(reader, root, "fixture", need, KEYS("logic", "backlight", "drive", SOURCE_KEYS));
    const Node *drive = field_map(reader, map, "drive", OPTIONAL, KEYS("from", "to"));
    fixture->logic = read_supply(reader, map, "logic");
    fixture->backlight = read_supply(reader, map, "backlight");
    fixture->drive_from_mv = read_millivolts(reader, drive, "from");
    fixture->drive_to_mv = read_millivolts(reader, drive, "to");
    fixture->source = field_source(reader, map);
    if (drive && fixture->drive_from_mv >= fixture->drive_to_mv)
        reader_error(reader, drive, "drive: \"from\" must be below \"to\"");
}

static void read_display(Reader *reader, const Node *root)
{
    enum { MOST_DOTS = 8192 };
    DisplaySpec *display = &reader->spec->display;
    const Node *map = field_map(reader, root, "display", OPTIONAL,
                                KEYS("controller", "columns", "rows", "glass", SOURCE_KEYS));
    const char *controller = field_text(reader, map, "controller", REQUIRED);
    display->controller = controller ? reader_keep(reader, name_normalise(controller)) : NULL;
    display->columns = field_count(reader, map, "columns", REQUIRED);
    display->rows = field_count(reader, map, "rows", REQUIRED);
    display->on_is_bright =
        field_choice(reader, map, "glass", REQUIRED, KEYS("positive", "negative"));
    display->source = field_source(reader, map);
    if (map && (MIN(display->columns, display->rows) == 0 ||
                MAX(display->columns, display->rows) > MOST_DOTS))
        reader_error(reader, map, "columns and rows run from 1 to %d", MOST_DOTS);
}

static uint32_t read_nanoseconds(Reader *reader, const Node *map, const char *key)
{
    enum { LONGEST_NS = 10000 };
    Decimal value = field_amount(reader, map, key, REQUIRED, "ns").value;
    if (value == DECIMAL_NONE)
        return 0;
    if (value >= 0 && value <= LONGEST_NS * DECIMAL_ONE && value % DECIMAL_ONE == 0)
        return (uint32_t)(value / DECIMAL_ONE);
    reader_error(reader, node_get(map, key), "%s is whole nanoseconds, from 0 to %d", key,
                 LONGEST_NS);
    return 0;
}

static void read_bus(Reader *reader, const Node *root, Need need)
{
    BusSpec *bus = &reader->spec->bus;
    const Node *map = field_map(reader, root, "bus", need, bus_keys);
    const char *const *modes = field_texts(reader, map, "modes");
    bus->has_8080 = g_strv_contains(modes, "8080");
    bus->has_6800 = g_strv_contains(modes, "6800");
    if (map &&
        (!modes[0] || g_strv_length((char **)modes) != (unsigned)bus->has_8080 + bus->has_6800))
        reader_error(reader, map, "bus: modes are 8080, 6800 or both");
    for (int i = 0; i < BUS_INTERVALS; i++)
        bus->interval_ns[i] = read_nanoseconds(reader, map, bus_keys[i]);
    bus->source = field_source(reader, map);
}

static void read_edid(Reader *reader, const Node *root, Need need)
{
    EdidSpec *edid = &reader->spec->edid;
    const Node *map = field_map(reader, root, "edid", need,
                                KEYS("maker", "product_code", "text", "timing", SOURCE_KEYS));
    edid->maker = field_text(reader, map, "maker", REQUIRED);
    edid->text = field_text(reader, map, "text", OPTIONAL);
    edid->timing = read_ranges(reader, map, "timing",
                               KEYS("frame_rate", "pixel_clock", "horizontal_period",
                                    "horizontal_blanking", "vertical_period", "vertical_blanking"));
    edid->source = field_source(reader, map);

    guint64 code = 0;
    const char *text = field_text(reader, map, "product_code", REQUIRED);
    bool hex = text && g_ascii_strncasecmp(text, "0x", 2) == 0;
    if (text &&
        !g_ascii_string_to_unsigned(text + (hex ? 2 : 0), hex ? 16 : 10, 0, 0xFFFF, &code, NULL))
        reader_error(reader, node_get(map, "product_code"),
                     "product_code: \"%s\" is not a 16-bit number such as 0x303C", text);
    edid->product_code = (uint32_t)code;
}

void read_hardware(Reader *reader, const Node *root)
{
    Spec *spec = reader->spec;
    read_display(reader, root);
    const char *controller = spec->display.controller;
    bool is_video = g_strcmp0(controller, "lvds") == 0;
    read_fixture(reader, root, controller ? REQUIRED : OPTIONAL);
    read_bus(reader, root, controller && !is_video ? REQUIRED : OPTIONAL);
    read_edid(reader, root, is_video ? REQUIRED : OPTIONAL);
    spec->power_sequence = read_ranges(reader, root, "power_sequence", NULL);
}
