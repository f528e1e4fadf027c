/* Every fuzz target over its seeds and a few mutations of them, the same ones in every run. A
 * failure leaves its input in the build folder, as fuzz-input. */
#include "tests/fuzz/target.h"

#include <stdio.h>
#include <string.h>

static unsigned below(GRand *random, size_t end)
{
    return (unsigned)g_rand_int_range(random, 0, (int)end);
}

/* Changes a byte, or cuts a span, or copies one in from the donor. */
static void mutate(GString *input, GBytes *donor, GRand *random)
{
    enum { LONGEST_SPAN = 24 };
    size_t donor_size = 0;
    const char *donated = g_bytes_get_data(donor, &donor_size);
    size_t from = below(random, donor_size);
    size_t span = 1 + below(random, LONGEST_SPAN);
    size_t at = below(random, input->len + 1);
    unsigned kind = at < input->len ? below(random, 4) : 0;
    if (kind == 0)
        g_string_insert_len(input, (gssize)at, donated + from,
                            (gssize)MIN(span, donor_size - from));
    else if (kind == 1)
        g_string_erase(input, (gssize)at, (gssize)MIN(span, input->len - at));
    else if (kind == 2)
        input->str[at] = (char)below(random, 256);
    else
        input->str[at] = (char)(input->str[at] ^ 1 << below(random, 4));
}

static void exercise(const FuzzTarget *target, unsigned mutants)
{
    const GPtrArray *seeds = target_seeds(target);
    const char *last_input = build_path("fuzz-input");
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    if (target->start)
        target->start();
    for (unsigned i = 0; i < seeds->len + mutants; i++) {
        size_t size = 0;
        const char *seed = g_bytes_get_data(seeds->pdata[i % seeds->len], &size);
        g_autoptr(GString) input = g_string_new_len(seed, (gssize)size);
        for (unsigned n = i < seeds->len ? 0 : 1 + below(random, 3); n > 0; n--)
            mutate(input, seeds->pdata[below(random, seeds->len)], random);
        /* Of the exact size, so that ASan sees a read past its end. */
        g_autofree uint8_t *bytes = g_memdup2(input->str, input->len);
        input_file(last_input, bytes, input->len);
        target->feed(bytes, input->len);
    }
    remove(last_input);
}

#define FUZZ_TEST(name, mutants)                                                                   \
    TEST(name##_takes_any_input)                                                                   \
    {                                                                                              \
        exercise(&name##_target, mutants);                                                         \
    }

FUZZ_TEST(console, 12)
FUZZ_TEST(edid, 1000)
FUZZ_TEST(findings, 150)
FUZZ_TEST(firmware, 60)
FUZZ_TEST(fixture, 1000)
FUZZ_TEST(instrument, 500)
FUZZ_TEST(logger, 150)
FUZZ_TEST(module, 50)
FUZZ_TEST(typed_finding, 100)

RUN_CASES(CASE(console_takes_any_input), CASE(edid_takes_any_input), CASE(findings_takes_any_input),
          CASE(firmware_takes_any_input), CASE(fixture_takes_any_input),
          CASE(instrument_takes_any_input), CASE(logger_takes_any_input),
          CASE(module_takes_any_input), CASE(typed_finding_takes_any_input))
