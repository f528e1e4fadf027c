#include "criteria/input/names.h"
#include "station/cli/cli.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

/* In the order of the help. */
static const CliCommand *const groups[] = {
    demo_commands,        serve_commands,  plan_commands,   lot_commands,      lot_test_commands,
    lot_record_commands,  unit_commands,   report_commands, evidence_commands, switching_commands,
    reliability_commands, module_commands, edid_commands,   fixture_commands,  sample_commands,
    account_commands,     db_commands,
};

static struct {
    char *db;
    char *operator_name;
    char *encoding;
    gboolean json;
} common;

static const GOptionEntry common_options[] = {
    TEXT_OPTION("db", &common.db, "FILE", "The database; else $LCDQA_DB, else the data folder"),
    TEXT_OPTION("operator", &common.operator_name, "NAME", "Who is at work; else the login name"),
    TEXT_OPTION("encoding", &common.encoding, "NAME",
                "Of files, where it cannot be told: windows-1252, gbk"),
    FLAG_OPTION("json", &common.json, "Answer with one JSON object"),
    {0},
};

bool cli_require(const char *value, const char *option, GError **error)
{
    return value || input_error(error, "%s is missing; see --help", option);
}

static GPtrArray *all_commands(void)
{
    GPtrArray *commands = g_ptr_array_new();
    for (size_t i = 0; i < G_N_ELEMENTS(groups); i++)
        for (const CliCommand *command = groups[i]; command->name; command++)
            g_ptr_array_add(commands, (void *)command);
    return commands;
}

static bool is_in_group(const CliCommand *command, const char *group)
{
    return g_str_has_prefix(command->name, group) && command->name[strlen(group)] == ' ';
}

static void print_help(const GPtrArray *commands, const char *group)
{
    g_autoptr(Table) table = table_new("Commands:", "|");
    for (unsigned i = 0; i < commands->len; i++) {
        const CliCommand *command = commands->pdata[i];
        if (!group || is_in_group(command, group))
            table_field(table, command->name, command->summary);
    }
    printf("lcdqa: incoming inspection and reliability tests for LCD modules\n\nUsage: lcdqa "
           "COMMAND [OPTIONS]\n");
    print_table(table);
    printf("\nEvery command takes --help, --json, --db FILE and --operator NAME.\n");
}

/* The common options may stand before the command. Returns the index of its next word, or 0. */
static int next_word(char **argv, int from)
{
    for (int i = from; argv[i]; i++) {
        if (argv[i][0] != '-')
            return i;
        if (argv[i + 1] &&
            g_strv_contains((const char *[]){"--db", "--operator", "--encoding", NULL}, argv[i]))
            i++;
    }
    return 0;
}

static void remove_word(char **argv, int index)
{
    for (; argv[index]; index++)
        argv[index] = argv[index + 1];
}

/* Takes the command's words out of `argv`. With only a group's name, `group` is set to it. */
static const CliCommand *find_command(const GPtrArray *commands, char **argv, const char **group,
                                      GError **error)
{
    int first = next_word(argv, 1);
    int second = first ? next_word(argv, first + 1) : 0;
    if (!first) {
        input_error(error, "no command is given; see \"lcdqa --help\"");
        return NULL;
    }
    g_autofree char *both = g_strjoin(" ", argv[first], second ? argv[second] : NULL, NULL);
    g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(1, NULL, TRUE);
    const CliCommand *found = NULL;
    for (unsigned i = 0; i < commands->len; i++) {
        const CliCommand *command = commands->pdata[i];
        if (g_str_equal(command->name, both) || (!found && g_str_equal(command->name, argv[first])))
            found = command;
        *group = is_in_group(command, argv[first]) ? argv[first] : *group;
        g_ptr_array_add(names, (char *)command->name);
    }
    if (found && strchr(found->name, ' '))
        remove_word(argv, second);
    if (found)
        remove_word(argv, first);
    else if (*group && !second)
        input_error(error, "\"%s\" needs a command after it; see \"lcdqa %s --help\"", *group,
                    *group);
    else if (name_choose("command", *group ? both : argv[first], (const char **)names->pdata,
                         error) >= 0)
        input_error(error, "commands are written in lower case; see \"lcdqa --help\"");
    return found;
}

static bool check_argument_count(const CliCommand *command, char **args, GError **error)
{
    g_auto(GStrv) words = g_strsplit(command->arguments, " ", -1);
    unsigned given = g_strv_length(args);
    unsigned most = g_strv_length(words);
    if (given > most)
        return input_error(error, "\"%s\" is one argument too many; usage: lcdqa %s %s", args[most],
                           command->name, command->arguments);
    return given == most || *words[given] == '[' ||
           input_error(error, "%s is missing; usage: lcdqa %s %s", words[given], command->name,
                       command->arguments);
}

static bool run_command(const CliCommand *command, char **argv, Call *call, GError **error)
{
    g_autofree char *program = g_strconcat("lcdqa ", command->name, NULL);
    g_set_prgname(program);
    g_auto(GStrv) args = NULL;
    const GOptionEntry positional[] = {
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &args, NULL, NULL}, {0}};
    const GOptionEntry *entries[] = {command->options, command->more_options, common_options,
                                     positional};
    g_autoptr(GOptionContext) context = g_option_context_new(command->arguments);
    g_option_context_set_summary(context, command->summary);
    for (size_t i = 0; i < G_N_ELEMENTS(entries); i++)
        if (entries[i])
            g_option_context_add_main_entries(context, entries[i], NULL);

    g_autoptr(GError) cause = NULL;
    int argc = (int)g_strv_length(argv);
    if (!g_option_context_parse(context, &argc, &argv, &cause))
        return input_error(error, "%s; see \"%s --help\"", cause->message, program);
    call->args = args ? args : (char *[]){NULL};
    call->json = common.json;
    if (!check_argument_count(command, call->args, error))
        return false;
    g_autoptr(Station) station = call->station =
        station_new(common.db, common.operator_name, common.encoding, error);
    return station && command->run(call, error);
}

static bool dispatch(char **argv, Call *call, GError **error)
{
    const char *const *words = (const char *const *)argv;
    g_autoptr(GPtrArray) commands = all_commands();
    const char *group = NULL;
    if (g_strcmp0(argv[1], "--version") == 0)
        return printf("lcdqa %s\n", station_version()) > 0;
    const CliCommand *command = find_command(commands, argv, &group, error);
    if (command)
        return run_command(command, argv, call, error);
    if (!g_strv_contains(words, "--help") && !g_strv_contains(words, "-h") &&
        g_strcmp0(argv[1], "help") != 0)
        return false;
    g_clear_error(error);
    print_help(commands, group);
    return true;
}

/* GLib's own would print the help in the C locale's ASCII, with "?" for anything else. */
static void print_as_it_is(const char *text)
{
    fputs(text, stdout);
}

int main(int argc G_GNUC_UNUSED, char **argv)
{
    g_autoptr(GError) error = NULL;
    Call call = {.json = g_strv_contains((const char *const *)argv, "--json")};
    signal(SIGPIPE, SIG_IGN); /* a closed pipe must not end the program with a module powered */
    g_set_print_handler(print_as_it_is);
    if (!dispatch(argv, &call, &error)) {
        g_assert(error != NULL);
        g_autofree char *message = g_utf8_make_valid(error->message, -1);
        call.status = error->domain == INPUT_ERROR ? EXIT_WRONG_INPUT : EXIT_FAULT;
        tell("lcdqa: %s%s", message,
             g_error_matches(error, INPUT_ERROR, INPUT_ERROR_NOT_PERMITTED)
                 ? "; name one with --operator"
                 : "");
        if (call.json)
            print_json(json_pack("{s:s, s:i}", "error", message, "status", call.status));
    }
    if ((fflush(stdout) != 0 || ferror(stdout)) && errno != EPIPE) {
        tell("lcdqa: cannot write the answer: %s", g_strerror(errno));
        return EXIT_FAULT;
    }
    return (int)call.status;
}
