/* lcdqa-sim replay */
#include "fixtures/sim/replay.h"
#include "criteria/input/text.h"
#include "fixtures/sim/controller.h"
#include "reports/files.h"
#include "station/sim/population.h"
#include "station/sim/sim_cli.h"

#include <string.h>

static char *output;
static const GOptionEntry entries[] = {
    {"output", 'o', 0, G_OPTION_ARG_FILENAME, &output, "The picture to write", "FILE.pbm"},
    {0},
};

static bool run_replay(const SimCall *call, GError **error)
{
    const char *path = call->args[1];
    if (!output)
        return input_error(error, "-o FILE.pbm is missing");
    g_autoptr(Spec) spec = sim_load_module(call, call->args[0], error);
    g_autoptr(Population) population = spec ? population_new(spec, error) : NULL;
    if (population && !controller_model(population->design.controller))
        return input_error(error, "%s takes video, and has no bus to replay", spec->part);
    g_autofree char *trace =
        population ? text_read(path, call->encoding, (size_t)64 << 20, error) : NULL;
    if (!trace)
        return false;
    unsigned bad_line = 0;
    g_autofree char *picture = replay_trace(&population->design, trace, &bad_line);
    if (!picture)
        return input_error(error, "%s:%u: expected \"C xx\", \"D xx\", \"W microseconds\" or \"R\"",
                           path, bad_line);
    g_autoptr(GBytes) content = g_bytes_new(picture, strlen(picture));
    return file_write_whole(output, content, error);
}

const SimCommand replay_command = {"replay", "MODULE FILE.trace",
                                   "Feed a bus trace to the module's model, and draw its glass",
                                   entries, run_replay};
