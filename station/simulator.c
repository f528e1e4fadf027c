#include "station/simulator.h"

#include "fixtures/link/error.h"
#include "station/station.h"

#include <glib/gstdio.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define BEFORE_CHAMBER "\x1F"

bool is_simulator_target(const char *target)
{
    return g_str_equal(target, "sim") || g_str_has_prefix(target, "sim:");
}

static const char *faults_of(const char *target)
{
    return g_str_has_prefix(target, "sim:") ? target + strlen("sim:") : NULL;
}

char *simulator_target_anywhere(const char *target)
{
    g_autofree char *path =
        faults_of(target) ? g_canonicalize_filename(faults_of(target), NULL) : NULL;
    return path ? g_strconcat("sim:", path, NULL) : g_strdup(target);
}

char *simulator_target_in_chamber(const char *target, const char *state_path)
{
    return g_strconcat("sim:", faults_of(target) ? faults_of(target) : "", BEFORE_CHAMBER,
                       state_path, NULL);
}

static char *read_line(int fd)
{
    GString *line = g_string_new(NULL);
    for (char c = 0; read(fd, &c, 1) == 1 && c != '\n';)
        g_string_append_c(line, c);
    return g_string_free(line, FALSE);
}

/* In its own process group, so that Ctrl-C reaches the station alone, which then powers off. */
static void leave_terminal_group(void *unused G_GNUC_UNUSED)
{
    setpgid(0, 0);
}

Simulator *simulator_start(const char *const *arguments, GError **error)
{
    g_autofree char *program = station_program_path("lcdqa-sim");
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, program);
    g_strv_builder_addv(builder, (const char **)arguments);
    g_strv_builder_add(builder, "--child");
    g_auto(GStrv) command = g_strv_builder_end(builder);

    g_autoptr(GError) cause = NULL;
    Simulator started = {0};
    int output = -1;
    if (!g_spawn_async_with_pipes(
            NULL, command, NULL, G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_CLOEXEC_PIPES,
            leave_terminal_group, NULL, &started.pid, &started.lifeline, &output, NULL, &cause)) {
        fixture_fault(error, "cannot start the simulator: %s", cause->message);
        return NULL;
    }
    started.port = read_line(output);
    close(output);
    g_autoptr(Simulator) simulator = g_memdup2(&started, sizeof started);
    if (g_str_has_prefix(simulator->port, "input: "))
        input_error(error, "%s", simulator->port + strlen("input: "));
    else if (*simulator->port == '\0' || strchr(simulator->port, ' '))
        fixture_fault(error, "the simulator did not start. %s", simulator->port);
    else
        return g_steal_pointer(&simulator);
    return NULL;
}

Simulator *simulator_serve_module(const char *target, const Spec *spec, const char *encoding,
                                  GError **error)
{
    g_autoptr(GError) cause = NULL;
    g_autofree char *path = NULL;
    g_autofree char *yaml = spec_snapshot(spec);
    int fd = g_file_open_tmp("lcdqa-XXXXXX.yaml", &path, &cause);
    if (fd < 0 || close(fd) != 0 ||
        !g_file_set_contents_full(path, yaml, -1, G_FILE_SET_CONTENTS_NONE, 0600, &cause)) {
        fixture_fault(error, "cannot start the simulator: %s",
                      cause ? cause->message : "no temporary file");
        return NULL;
    }
    g_auto(GStrv) files = g_strsplit(faults_of(target) ? faults_of(target) : "", BEFORE_CHAMBER, 2);
    const char *chamber = files[0] ? files[1] : NULL;
    const char *arguments[9] = {"serve", path};
    size_t count = 2;
    if (faults_of(target) && (!chamber || *files[0])) {
        arguments[count++] = "--faults";
        arguments[count++] = files[0] ? files[0] : "";
    }
    if (chamber) {
        arguments[count++] = "--chamber";
        arguments[count++] = chamber;
    }
    if (encoding) {
        arguments[count++] = "--encoding";
        arguments[count++] = encoding;
    }
    Simulator *simulator = simulator_start(arguments, error);
    g_unlink(path);
    return simulator;
}

bool simulator_tell_time(const Simulator *simulator, int64_t time_s, GError **error)
{
    return dprintf(simulator->lifeline, "%" G_GINT64_FORMAT "\n", time_s) > 0 ||
           fixture_fault(error, "the simulated chamber has ended");
}

void simulator_stop(Simulator *simulator)
{
    close(simulator->lifeline);
    waitpid(simulator->pid, NULL, 0);
    g_free(simulator->port);
    g_free(simulator);
}
