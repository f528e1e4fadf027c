/* Function: the controller answers, every data line works, and all visible RAM holds what is
 * written. A video panel has its EDID instead. */
#include "station/checks/checks.h"

#include "criteria/words.h"
#include "station/checks/edid_match.h"

typedef struct {
    uint32_t bytes;
    GString *first_fault;
} RamTest;

static const char *plane_name(const Bench *bench, unsigned plane)
{
    if (bench->traits.has_layers)
        return plane == 0 ? "layer 1, " : "layer 2, ";
    return plane == 0 ? "" : "text RAM, ";
}

static void note_read_back(const Bench *bench, Pattern pattern, unsigned plane,
                           const ReadBack *back, RamTest *test)
{
    test->bytes += back->bytes;
    if (back->wrong_dots > 0 && test->first_fault->len == 0)
        g_string_printf(test->first_fault,
                        "%u dot%s wrong in %spattern \"%s\", first at x %u, y %u: "
                        "wrote %02X, read %02X",
                        back->wrong_dots, plural(back->wrong_dots), plane_name(bench, plane),
                        pattern_name(pattern), back->x, back->y, back->written, back->read);
}

static bool test_ram(Bench *bench, Pattern first, RamTest *test, GError **error)
{
    for (unsigned plane = 0; plane < bench->traits.planes && test->first_fault->len == 0; plane++) {
        ReadBack backs[PATTERNS] = {0};
        for (Pattern pattern = first; pattern <= PATTERN_SCRAMBLE; pattern++)
            fixture_pattern(bench->fixture, pattern, plane, &backs[pattern]);
        if (!fixture_send(bench->fixture, error))
            return false;
        for (Pattern pattern = first; pattern <= PATTERN_SCRAMBLE; pattern++)
            note_read_back(bench, pattern, plane, &backs[pattern], test);
    }
    return true;
}

/* The walk at the pins finds shorts; the one through RAM finds open lines too.
 * The RAM is the same in a second bus mode, so one pattern is enough there. */
static bool check_controller(Bench *bench, Check *check, GError **error)
{
    static const char *const mode_names[] = {"8080", "6800"};
    BusMode modes[2] = {BUS_MODE_8080};
    unsigned mode_count = bench_bus_modes(bench, modes);
    g_autoptr(GString) first_fault = g_string_new(NULL);
    RamTest test = {0, first_fault};
    for (unsigned i = 0; i < mode_count; i++)
        if (!(i == 0 ? bench_start(bench, error) : bench_restart(bench, modes[i], error)) ||
            !bench_walk(bench, COMMAND_WALK_RAM, error) ||
            !test_ram(bench, i == 0 ? PATTERN_ALL_OFF : PATTERN_SCRAMBLE, &test, error))
            return false;
    /* Text would cover the later patterns, and the later checks expect the first mode. */
    bench->started = mode_count == 1 && (bench->traits.planes == 1 || bench->traits.has_layers);

    record_state(bench, check, QUANTITY_STATUS, true, "answers on the %s bus",
                 mode_count == 2 ? "8080 and the 6800" : mode_names[modes[0]]);
    record_state(bench, check, QUANTITY_DATA_BUS, true, "DB0 to DB7 sound");
    if (first_fault->len > 0)
        record_state(bench, check, QUANTITY_DISPLAY_RAM, false, "%s", first_fault->str);
    else
        record_state(bench, check, QUANTITY_DISPLAY_RAM, true, "%u bytes read back", test.bytes);
    return true;
}

static bool check_edid(Bench *bench, Check *check, GError **error)
{
    uint8_t block[EDID_BLOCK_BYTES];
    g_autoptr(GError) cause = NULL;
    if (!record_wanted(bench, check, QUANTITY_EDID, bench_can(bench, CAN_DDC)))
        return true;
    if (!bench_power_up(bench, error))
        return false;
    fixture_edid(bench->fixture, block);
    if (!fixture_send(bench->fixture, &cause)) {
        if (cause->code == FIXTURE_ERROR_NO_ANSWER) {
            record_state(bench, check, QUANTITY_EDID, false, "no answer on DDC");
            bench->blocked = true;
            return true;
        }
        g_propagate_error(error, g_steal_pointer(&cause));
        return false;
    }
    g_autofree char *mismatch = edid_identity_mismatch(bench->spec, block);
    g_autofree char *out_of_range = edid_timing_mismatch(bench->spec, block);
    record_state(bench, check, QUANTITY_EDID, !mismatch, "%s", mismatch ? mismatch : "matches");
    record_state(bench, check, QUANTITY_EDID_TIMING, !out_of_range, "%s",
                 out_of_range ? out_of_range : "within the ranges");
    return true;
}

bool check_function(Bench *bench, Check *check, GError **error)
{
    return spec_is_video(bench->spec) ? check_edid(bench, check, error)
                                      : check_controller(bench, check, error);
}
