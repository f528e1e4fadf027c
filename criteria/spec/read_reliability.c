/* The "reliability" section. */
#include "criteria/spec/fields.h"

static const char *const exposures[] = {"storage", "operating", "cycling", "esd", NULL};

const char *exposure_name(Exposure exposure)
{
    return exposures[exposure];
}

static void read_soak(Reader *reader, const Node *map, ReliabilityTest *test)
{
    as_map(reader, map,
           KEYS("title", "exposure", "temperature", "humidity", "duration", SOURCE_KEYS));
    test->temperature_c = field_amount(reader, map, "temperature", REQUIRED, "°C").value;
    test->humidity_rh = field_positive(reader, map, "humidity", OPTIONAL, "%");
    test->hours = field_positive(reader, map, "duration", REQUIRED, "h");
    if (test->humidity_rh > 100 * DECIMAL_ONE)
        reader_error(reader, node_get(map, "humidity"), "humidity is over 100 %%");
}

static void read_cycling(Reader *reader, const Node *map, ReliabilityTest *test)
{
    as_map(reader, map,
           KEYS("title", "exposure", "cold", "hot", "dwell", "transfer", "cycles", SOURCE_KEYS));
    test->cold_c = field_amount(reader, map, "cold", REQUIRED, "°C").value;
    test->temperature_c = field_amount(reader, map, "hot", REQUIRED, "°C").value;
    test->dwell_min = field_positive(reader, map, "dwell", REQUIRED, "min");
    test->transfer_min = field_positive(reader, map, "transfer", OPTIONAL, "min");
    test->cycles = field_count(reader, map, "cycles", REQUIRED);
    if (test->temperature_c != DECIMAL_NONE && test->cold_c >= test->temperature_c)
        reader_error(reader, map, "%s: cold must be below hot", map->key);
    if (node_get(map, "cycles") && test->cycles == 0)
        reader_error(reader, map, "%s: cycles must be above zero", map->key);
}

static void read_esd(Reader *reader, const Node *map, ReliabilityTest *test)
{
    as_map(reader, map, KEYS("title", "exposure", "contact", "air", SOURCE_KEYS));
    test->contact_kv = field_positive(reader, map, "contact", REQUIRED, "kV");
    test->air_kv = field_positive(reader, map, "air", REQUIRED, "kV");
}

static ReliabilityTest read_test(Reader *reader, const Node *map, const Source *section)
{
    ReliabilityTest test = {
        .name = map->key,
        .title = field_title(reader, map),
        .exposure = (Exposure)field_choice(reader, map, "exposure", REQUIRED, exposures),
        .temperature_c = DECIMAL_NONE,
        .cold_c = DECIMAL_NONE,
        .humidity_rh = DECIMAL_NONE,
        .transfer_min = DECIMAL_NONE,
        .source = field_source(reader, map),
    };
    if (!test.source.clause)
        test.source.clause = section->clause;
    if (test.exposure == EXPOSURE_CYCLING)
        read_cycling(reader, map, &test);
    else if (test.exposure == EXPOSURE_ESD)
        read_esd(reader, map, &test);
    else
        read_soak(reader, map, &test);
    return test;
}

void read_reliability(Reader *reader, const Node *root)
{
    ReliabilitySpec *reliability = &reader->spec->reliability;
    const Node *map = field_map(reader, root, "reliability", OPTIONAL,
                                KEYS("recovery", "temperature_tolerance", "humidity_tolerance",
                                     "contrast_retained", "tests", SOURCE_KEYS));
    Source source = field_source(reader, map);
    reliability->recovery_hours = field_positive(reader, map, "recovery", REQUIRED, "h");
    reliability->tolerance_c = field_positive(reader, map, "temperature_tolerance", REQUIRED, "°C");
    reliability->tolerance_rh = field_positive(reader, map, "humidity_tolerance", REQUIRED, "%");
    reliability->contrast_retained =
        field_positive(reader, map, "contrast_retained", OPTIONAL, "%");

    const Node *tests = field_map(reader, map, "tests", REQUIRED, NULL);
    reliability->tests = reader_new(reader, ReliabilityTest, node_count(tests));
    for (unsigned i = 0; i < node_count(tests); i++)
        if (as_map(reader, node_at(tests, i), NULL))
            reliability->tests[reliability->count++] =
                read_test(reader, node_at(tests, i), &source);
}
