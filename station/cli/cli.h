/* The command line: a table of commands, each a thin face on the station's functions. */
#pragma once

#include "reports/json.h"
#include "reports/table.h"
#include "station/lots.h"

typedef enum {
    EXIT_DONE = 0,
    EXIT_REJECTED = 1, /* or a mismatch */
    EXIT_WRONG_INPUT = 2,
    EXIT_FAULT = 3,
} ExitStatus;

typedef struct {
    Station *station;
    char **args; /* the positional ones, as many as the command allows */
    bool json;
    ExitStatus status; /* of a command that succeeds */
} Call;

typedef struct {
    const char *name;      /* "lot open" */
    const char *arguments; /* "LOT [SERIAL]": brackets mark what may be left out */
    const char *summary;
    const GOptionEntry *options; /* or NULL */
    bool (*run)(Call *call, GError **error);
    const GOptionEntry *more_options; /* that it shares with other commands, or NULL */
} CliCommand;

/* Each ends with an empty row. */
extern const CliCommand account_commands[];
extern const CliCommand db_commands[];
extern const CliCommand demo_commands[];
extern const CliCommand edid_commands[];
extern const CliCommand evidence_commands[];
extern const CliCommand fixture_commands[];
extern const CliCommand lot_commands[];
extern const CliCommand lot_record_commands[];
extern const CliCommand lot_test_commands[];
extern const CliCommand module_commands[];
extern const CliCommand plan_commands[];
extern const CliCommand reliability_commands[];
extern const CliCommand report_commands[];
extern const CliCommand sample_commands[];
extern const CliCommand serve_commands[];
extern const CliCommand switching_commands[];
extern const CliCommand unit_commands[];

/* As bytes, so that the locale does not touch them. */
#define TEXT_OPTION(name, target, placeholder, help)                                               \
    {                                                                                              \
        name, 0, 0, G_OPTION_ARG_FILENAME, target, help, placeholder                               \
    }
#define FLAG_OPTION(name, target, help)                                                            \
    {                                                                                              \
        name, 0, 0, G_OPTION_ARG_NONE, target, help, NULL                                          \
    }
#define OUTPUT_OPTION(target, help)                                                                \
    {                                                                                              \
        "output", 'o', 0, G_OPTION_ARG_FILENAME, target, help, "FILE"                              \
    }

bool cli_require(const char *value, const char *option, GError **error);

/* The options that choose a plan, for `plan` and `lot open`. */
extern const GOptionEntry plan_option_entries[];
PlanOptions cli_plan_options(void);

/* --reason and --fixture, which several commands take. */
extern const GOptionEntry reason_entries[], fixture_entries[];
extern char *cli_reason;
extern char *cli_fixture;

/* output.c. Answers go to standard output, and all else to standard error. */
void print_json(json_t *taken);
void print_table(const Table *table); /* after an empty line; nothing if it has no rows */
void print_new_table(Table *taken);
void tell(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Writes the file and says so. */
bool deliver_file(const Call *call, const char *path, GBytes *content, GError **error);

/* lot.c: what every command on a lot ends with. */
bool show_lot(Call *call, const char *name, bool in_full, GError **error);
