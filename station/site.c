#include "station/site.h"

#include "criteria/input/names.h"
#include "criteria/input/text.h"
#include "criteria/spec/fields.h"
#include "station/simulator.h"

static void read_framing(Reader *reader, const Node *map, PortSettings *settings)
{
    const char *framing = field_text(reader, map, "framing", OPTIONAL);
    uint32_t baud = field_count(reader, map, "baud", OPTIONAL);
    settings->baud = baud > 0 ? baud : settings->baud;
    if (!framing)
        return;
    if (!g_regex_match_simple("^[78][NEO][12]$", framing, G_REGEX_CASELESS, 0)) {
        reader_error(reader, node_get(map, "framing"), "framing \"%s\" is not like 8N1 or 7E2",
                     framing);
        return;
    }
    settings->data_bits = (uint8_t)(framing[0] - '0');
    settings->parity = g_ascii_toupper(framing[1]);
    settings->stop_bits = (uint8_t)(framing[2] - '0');
}

static double field_or(Reader *reader, const Node *map, const char *key, const char *unit,
                       double absent)
{
    Decimal value = field_positive(reader, map, key, OPTIONAL, unit);
    return value == DECIMAL_NONE ? absent : decimal_to_double(value);
}

static unsigned read_timeout_ms(Reader *reader, const Node *map, double absent_s)
{
    static const double longest_s = 120;
    return (unsigned)(1000 * MIN(field_or(reader, map, "timeout", "s", absent_s), longest_s));
}

static unsigned read_channels(Reader *reader, const Node *map, const InstrumentDriver *driver)
{
    unsigned channels = 0;
    for (const char *const *name = field_texts(reader, map, "measures"); *name; name++) {
        GError *error = NULL;
        int channel = name_choose("quantity", *name, channel_names, &error);
        if (channel < 0)
            reader_take_error(reader, node_get(map, "measures"), &error);
        else if ((channel >= CHANNEL_LUMINANCE) != driver->senses_light)
            reader_error(reader, node_get(map, "measures"), "a %s cannot measure %s", driver->type,
                         *name);
        else
            channels |= 1U << channel;
    }
    if (!node_get(map, "measures"))
        reader_error(reader, map, "%s lacks \"measures\"", map->key);
    return channels;
}

static InstrumentSetup read_instrument(Reader *reader, const Node *map)
{
    const char *types[8] = {0};
    for (size_t i = 0; instrument_drivers[i]; i++)
        types[i] = instrument_drivers[i]->type;
    const InstrumentDriver *driver =
        instrument_drivers[field_choice(reader, map, "type", REQUIRED, types)];
    InstrumentSetup setup = {
        .name = map->key,
        .driver = driver,
        .port = field_text(reader, map, "port", REQUIRED),
        .settings = driver->settings,
        .timeout_ms = read_timeout_ms(reader, map, driver->senses_light ? 10 : 3),
        .fixture = field_text(reader, map, "fixture", OPTIONAL),
        .channels = read_channels(reader, map, driver),
    };
    read_framing(reader, map, &setup.settings);
    return setup;
}

static void read_instruments(Reader *reader, Site *site)
{
    const Node *section = field_map(reader, reader->root, "instruments", OPTIONAL, NULL);
    site->instruments = reader_new(reader, InstrumentSetup, node_count(section));
    for (unsigned i = 0; i < node_count(section); i++) {
        const Node *map =
            as_map(reader, node_at(section, i),
                   KEYS("type", "port", "baud", "framing", "timeout", "fixture", "measures"));
        if (!map)
            continue;
        InstrumentSetup setup = read_instrument(reader, map);
        for (const InstrumentSetup *other = site->instruments;
             other < site->instruments + site->instrument_count; other++)
            if ((other->channels & setup.channels) &&
                (!other->fixture || !setup.fixture || g_str_equal(other->fixture, setup.fixture)))
                reader_error(reader, map, "%s measures what %s already does", setup.name,
                             other->name);
        site->instruments[site->instrument_count++] = setup;
    }
}

static ChamberSetup read_chamber(Reader *reader, const Node *map)
{
    ChamberSetup setup = chamber_defaults(
        chamber_drivers[field_choice(reader, map, "type", REQUIRED, chamber_types)]);
    setup.name = map->key;
    setup.port = field_text(reader, map, "port", REQUIRED);
    setup.timeout_ms = read_timeout_ms(reader, map, setup.timeout_ms / 1000.0);
    setup.has_humidity = field_flag(reader, map, "humidity", setup.has_humidity);
    setup.address =
        node_get(map, "address") ? field_count(reader, map, "address", OPTIONAL) : setup.address;
    setup.run_event = field_count(reader, map, "run_event", OPTIONAL);
    setup.humidity_event = field_count(reader, map, "humidity_event", OPTIONAL);
    setup.alarm_register = field_count(reader, map, "alarm_register", OPTIONAL);
    setup.alarm_clear = field_count(reader, map, "alarm_clear", OPTIONAL);
    read_framing(reader, map, &setup.settings);
    if (setup.address > 247 || MAX(setup.run_event, setup.humidity_event) > 4 ||
        MAX(setup.alarm_register, setup.alarm_clear) > UINT16_MAX)
        reader_error(reader, map, "%s: addresses run to 247, events to 4 and registers to 65535",
                     map->key);
    if (setup.address == 0 && setup.driver != &espec_driver)
        reader_error(reader, map, "%s: Modbus address 0 is a broadcast, which nothing answers",
                     map->key);
    if (g_str_equal(map->key, "manual") || is_simulator_target(map->key))
        reader_error(reader, map, "\"%s\" has its own meaning; give the chamber another name",
                     map->key);
    return setup;
}

static void read_chambers(Reader *reader, Site *site)
{
    const Node *section = field_map(reader, reader->root, "chambers", OPTIONAL, NULL);
    site->chambers = reader_new(reader, ChamberSetup, node_count(section));
    for (unsigned i = 0; i < node_count(section); i++)
        if (as_map(reader, node_at(section, i),
                   KEYS("type", "port", "baud", "framing", "timeout", "address", "humidity",
                        "run_event", "humidity_event", "alarm_register", "alarm_clear")))
            site->chambers[site->chamber_count++] = read_chamber(reader, node_at(section, i));
}

static void read_site(Reader *reader, Site *site)
{
    const Node *root = as_map(reader, reader->root,
                              KEYS("company", "form_number", "logo", "paper", "golden_check",
                                   "fixtures", "instruments", "chambers"));
    const Node *golden = field_map(reader, root, "golden_check", OPTIONAL, KEYS("drift", "shift"));
    const char *logo = field_text(reader, root, "logo", OPTIONAL);
    g_autofree char *file = g_canonicalize_filename(root->file, NULL);
    g_autofree char *folder = g_path_get_dirname(file);
    site->company = field_text(reader, root, "company", OPTIONAL);
    site->form_number = field_text(reader, root, "form_number", OPTIONAL);
    site->logo = logo ? reader_keep(reader, g_canonicalize_filename(logo, folder)) : NULL;
    site->letter_paper = field_choice(reader, root, "paper", OPTIONAL, KEYS("a4", "letter"));
    site->drift_percent = field_or(reader, golden, "drift", "%", 5);
    site->shift_hours = field_or(reader, golden, "shift", "h", 8);
    site->fixtures = field_texts(reader, root, "fixtures");
    read_instruments(reader, site);
    read_chambers(reader, site);
}

static char *site_path(void)
{
    const char *named = g_getenv("LCDQA_STATION");
    if (named && *named)
        return g_strdup(named);
    const char *folders[] = {g_get_user_config_dir(), "/etc"};
    for (size_t i = 0; i < G_N_ELEMENTS(folders); i++) {
        g_autofree char *path = g_build_filename(folders[i], "lcdqa", "station.yaml", NULL);
        if (g_file_test(path, G_FILE_TEST_EXISTS))
            return g_steal_pointer(&path);
    }
    return NULL;
}

Site *site_load(GError **error)
{
    g_autofree char *path = site_path();
    g_autofree char *text = path ? text_read(path, NULL, YAML_MOST_BYTES, error) : g_strdup("{}");
    Node *tree = text ? yaml_tree_parse(path ? path : "station.yaml", text, error) : NULL;
    if (!tree)
        return NULL;
    g_autoptr(Site) site = g_new0(Site, 1);
    g_autoptr(GPtrArray) problems = problems_new();
    site->tree = tree;
    site->owned = g_ptr_array_new_with_free_func(g_free);
    read_site(&(Reader){tree, problems, site->owned, NULL}, site);
    return problems_are_harmless(problems, error) ? g_steal_pointer(&site) : NULL;
}

void site_free(Site *site)
{
    node_free(site->tree);
    g_ptr_array_unref(site->owned);
    g_free(site);
}
