/* A logger's CSV, read with and without options, and imported into each test of a module. */
#include "criteria/reliability/logger.h"
#include "tests/fuzz/target.h"

static const Spec *spec;

static void start(void)
{
    spec = module("AMG12832AR");
}

static void check_readings(const GArray *readings)
{
    g_assert(readings->len > 0);
    const Sample *first = &g_array_index(readings, Sample, 0);
    for (const Sample *sample = first; sample < first + readings->len; sample++) {
        g_assert(sample == first || sample->at_s >= sample[-1].at_s);
        g_assert(sample->temperature_c > -274 * DECIMAL_ONE);
        g_assert(sample->humidity_rh == DECIMAL_NONE || sample->humidity_rh >= 0);
    }
}

/* Importing a file a second time must add nothing to the dose. */
static void import_twice(const GArray *readings, const ReliabilityTest *test)
{
    GError *error = NULL;
    Run *run = run_new();
    run->spec = (Spec *)spec;
    g_assert(run_choose_test(run, test->name, NULL));
    RunEvent began = {EVENT_EXPOSURE_BEGAN, .state = RUN_EXPOSURE,
                      .moment.clocks.wall_s = g_array_index(readings, Sample, 0).at_s};
    g_array_append_val(run->events, began);

    const Moment now = {.at_s = INT64_C(365) * 24 * 3600};
    LoggerCount first;
    LoggerCount second;
    if (explained(logger_import(run, readings, &now, &first, &error), &error)) {
        g_assert(first.added > 0 && first.added + first.outside <= readings->len);
        g_assert(logger_import(run, readings, &now, &second, NULL));
        g_assert(second.added == 0 && second.known == first.added);
    }
    run->spec = NULL;
    run_free(run);
}

static void feed(const uint8_t *bytes, size_t size)
{
    static const LoggerOptions options[] = {{0}, {.date_order = "mdy", .unit = "F"}};
    const char *path = input_file("logger.csv", bytes, size);
    for (size_t i = 0; i < G_N_ELEMENTS(options); i++) {
        GError *error = NULL;
        g_autoptr(GArray) readings = logger_read(path, &options[i], &error);
        if (!explained(readings != NULL, &error) || !readings)
            continue;
        check_readings(readings);
        for (size_t t = 0; t < spec->reliability.count; t++)
            if (spec->reliability.tests[t].exposure != EXPOSURE_ESD)
                import_twice(readings, &spec->reliability.tests[t]);
    }
}

const FuzzTarget logger_target = {"logger", start, feed, NULL};
