#include "station/sim/sim_cli.h"
#include "station/station.h"

#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

static const SimCommand *const commands[] = {&serve_command, &chamber_command, &replay_command};
static volatile sig_atomic_t signalled;

static void on_signal(int signal_number G_GNUC_UNUSED)
{
    signalled = 1;
}

bool sim_keeps_running(const SimCall *call)
{
    struct pollfd lifeline = {.fd = STDIN_FILENO, .events = POLLIN};
    return !signalled && !(call->child && poll(&lifeline, 1, 0) > 0);
}

/* As a child it is handed a lot's own copy, which is UTF-8 and was checked when the lot opened. */
Spec *sim_load_module(const SimCall *call, const char *module, GError **error)
{
    g_autofree char *yaml = NULL;
    if (call->child && g_file_get_contents(module, &yaml, NULL, NULL))
        return spec_from_snapshot(yaml, error);
    g_auto(GStrv) folders = station_module_folders();
    return catalog_load(&(Catalog){(const char *const *)folders, call->encoding}, module, error);
}

static bool run(const SimCommand *command, char **argv, SimCall *call, GError **error)
{
    g_autofree char *encoding = NULL;
    g_auto(GStrv) args = NULL;
    gboolean child = FALSE;
    const GOptionEntry common[] = {
        {"encoding", 0, 0, G_OPTION_ARG_FILENAME, &encoding, "Of files, where it cannot be told",
         "NAME"},
        {"child", 0, G_OPTION_FLAG_HIDDEN, G_OPTION_ARG_NONE, &child, NULL, NULL},
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &args, NULL, NULL},
        {0},
    };
    g_autofree char *program = g_strconcat("lcdqa-sim ", command->name, NULL);
    g_set_prgname(program);
    g_autoptr(GOptionContext) context = g_option_context_new(command->arguments);
    g_option_context_set_summary(context, command->summary);
    g_option_context_add_main_entries(context, command->options, NULL);
    g_option_context_add_main_entries(context, common, NULL);
    g_autoptr(GError) cause = NULL;
    int argc = (int)g_strv_length(argv);
    if (!g_option_context_parse(context, &argc, &argv, &cause))
        return input_error(error, "%s; see \"%s --help\"", cause->message, program);

    g_auto(GStrv) wanted = g_strsplit(command->arguments, " ", -1);
    *call = (SimCall){args, encoding, child};
    if ((args ? g_strv_length(args) : 0) != g_strv_length(wanted))
        return input_error(error, "usage: %s %s", program, command->arguments);
    return command->run(call, error);
}

static void print_usage(FILE *stream)
{
    fprintf(stream, "Usage:\n");
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        fprintf(stream, "  lcdqa-sim %s %s\n      %s\n", commands[i]->name, commands[i]->arguments,
                commands[i]->summary);
}

/* GLib's own would put "?" for what is not ASCII. */
static void print_as_it_is(const char *text)
{
    fputs(text, stdout);
}

int main(int argc, char **argv)
{
    g_set_print_handler(print_as_it_is);
    struct sigaction action = {.sa_handler = on_signal};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    for (size_t i = 0; argc > 1 && i < G_N_ELEMENTS(commands); i++) {
        g_autoptr(GError) error = NULL;
        SimCall call = {0};
        if (!g_str_equal(argv[1], commands[i]->name))
            continue;
        if (run(commands[i], argv + 1, &call, &error))
            return 0;
        /* lcdqa reads the cause where it expects the port. */
        bool is_input = error->domain == INPUT_ERROR;
        fprintf(call.child ? stdout : stderr, "%s: %s\n",
                call.child && is_input ? "input" : "lcdqa-sim", error->message);
        return is_input ? 2 : 3;
    }
    bool asked = argc > 1 && (g_str_equal(argv[1], "--help") || g_str_equal(argv[1], "-h"));
    print_usage(asked ? stdout : stderr);
    return asked ? 0 : 2;
}
