/* What meters and the ESPEC chamber say. Each of them hears the whole input, from its greeting on.
 * Watlow's frames are libmodbus's to parse. */
#include "fixtures/instruments/instrument.h"
#include "fixtures/instruments/chamber.h"
#include "tests/fuzz/scripted_port.h"
#include "tests/fuzz/target.h"

#include <math.h>

enum { READINGS = 4, TIMEOUT_MS = 60000 };

/* No instrument's trouble is the module's doing. */
static bool went_well(bool succeeded, GError **error)
{
    g_assert(succeeded || g_error_matches(*error, FIXTURE_ERROR, FIXTURE_ERROR_FAULT));
    return explained(succeeded, error);
}

static void read_meter(const InstrumentDriver *driver)
{
    GError *error = NULL;
    g_autoptr(Instrument) meter =
        instrument_open(driver, "script", &driver->settings, TIMEOUT_MS, &error);
    went_well(meter != NULL, &error);
    for (int i = 0; meter && i < READINGS; i++) {
        InstrumentReading got;
        Sense sense = driver->senses_light ? SENSE_LIGHT : SENSE_CURRENT;
        if (!went_well(instrument_read(meter, sense, &got, &error), &error))
            continue;
        g_assert(fabs(got.value) < 9.9e37); /* SCPI's word for overload */
        g_assert(!driver->senses_light ||
                 (got.value >= 0 && MIN(got.x, got.y) > 0 && MAX(got.x, got.y) < 1));
    }
}

static void run_chamber(void)
{
    GError *error = NULL;
    ChamberSetup setup = chamber_defaults(&espec_driver);
    setup.port = "script";
    setup.has_humidity = true;
    g_autoptr(Chamber) chamber = chamber_open(&setup, NULL);
    for (int i = 0; i < READINGS; i++) {
        ChamberReading got;
        if (went_well(chamber_read(chamber, &got, &error), &error)) {
            g_assert(got.temperature_c > -273 && got.temperature_c < 1000);
            g_assert(isnan(got.humidity_rh) || (got.humidity_rh >= 0 && got.humidity_rh < 110));
        }
        went_well(chamber_set(chamber, 40, 90, &error), &error);
    }
}

static void play(const uint8_t *bytes, size_t size)
{
    script_start(NULL);
    script_queue(bytes, size);
}

static void feed(const uint8_t *bytes, size_t size)
{
    for (const InstrumentDriver *const *driver = instrument_drivers; *driver; driver++) {
        play(bytes, size);
        read_meter(*driver);
    }
    play(bytes, size);
    run_chamber();
}

const FuzzTarget instrument_target = {"instrument", NULL, feed, NULL};
