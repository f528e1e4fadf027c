/* lcdqa-sim serve */
#include "criteria/input/names.h"
#include "fixtures/firmware/core.h"
#include "fixtures/fixture.h"
#include "fixtures/sim/sim_board.h"
#include "fixtures/sim/terminal.h"
#include "station/sim/population.h"
#include "station/sim/sim_cli.h"

#include <stdio.h>

enum { IDLE_MS = 20 };

static struct {
    char *faults;
    char *serial;
    char **without;
    char *chamber;
} options;

static const GOptionEntry entries[] = {
    {"faults", 0, 0, G_OPTION_ARG_FILENAME, &options.faults, "The units that are not good",
     "FAULTS.csv"},
    {"serial", 0, 0, G_OPTION_ARG_FILENAME, &options.serial, "The fixture's own serial (SIM-1)",
     "TEXT"},
    {"without", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options.without,
     "Lack a capability, such as light", "NAME"},
    {"chamber", 0, 0, G_OPTION_ARG_FILENAME, &options.chamber,
     "The state file of a simulated chamber that the units are in", "FILE"},
    {0},
};

static bool choose_capabilities(uint32_t *capabilities, GError **error)
{
    const char *names[CAPABILITIES + 1] = {0};
    for (unsigned bit = 0; bit < CAPABILITIES; bit++)
        names[bit] = capability_name(bit);
    *capabilities = SIM_ALL_CAPABILITIES;
    for (char **name = options.without; name && *name; name++) {
        int bit = name_choose("capability", *name, names, error);
        if (bit < 0)
            return false;
        *capabilities &= ~(1U << bit);
    }
    return true;
}

static void serve(const SimCall *call, Terminal *terminal)
{
    int64_t counted_us = g_get_monotonic_time();
    for (size_t count = 0; count > 0 || sim_keeps_running(call);) {
        uint8_t bytes[FRAME_MOST_ENCODED];
        count = terminal_exchange(terminal, bytes, sizeof bytes, IDLE_MS);
        int64_t idle_ms = (g_get_monotonic_time() - counted_us) / 1000;
        sim_board_idle((uint32_t)idle_ms);
        for (size_t i = 0; i < count; i++)
            core_receive(bytes[i]);
        counted_us = count > 0 ? g_get_monotonic_time() : counted_us + idle_ms * 1000;
    }
}

static bool run_serve(const SimCall *call, GError **error)
{
    SimBoardSetup setup = {.unit_source = population_unit,
                           .send = terminal_queue,
                           .serial = options.serial ? options.serial : "SIM-1",
                           .bus_step_ps = SIM_BUS_STEP_PS};
    g_autoptr(Spec) spec = sim_load_module(call, call->args[0], error);
    g_autoptr(Population) population = spec ? population_new(spec, error) : NULL;
    if (!population ||
        (options.faults &&
         !population_read_faults(population, options.faults, call->encoding, error)) ||
        !choose_capabilities(&setup.capabilities, error))
        return false;
    g_autoptr(Terminal) terminal = terminal_open(error);
    if (!terminal)
        return false;
    population->chamber = options.chamber;
    setup.design = &population->design;
    setup.unit_context = population;
    setup.send_context = terminal;
    sim_board_start(&setup);
    printf("%s\n", terminal->path);
    fflush(stdout);
    serve(call, terminal);
    sim_board_stop();
    return true;
}

const SimCommand serve_command = {"serve", "MODULE",
                                  "Print the path of a pseudo-terminal, and be a fixture on it",
                                  entries, run_serve};
