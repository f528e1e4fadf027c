/* lcdqa account */
#include "station/accounts.h"
#include "station/cli/cli.h"
#include "station/cli/terminal.h"

#include <stdio.h>

static bool run_list(Call *call, GError **error)
{
    g_autoptr(GPtrArray) accounts = station_accounts(call->station, error);
    if (!accounts)
        return false;
    g_autoptr(Table) table = table_new(NULL, "Name|Role");
    for (unsigned i = 0; i < accounts->len; i++) {
        const Account *account = accounts->pdata[i];
        table_field(table, account->name, account->role);
    }
    if (call->json)
        print_json(accounts_json(accounts));
    else if (accounts->len == 0)
        printf(
            "No accounts, so everyone may act as an engineer. \"lcdqa account add\" makes one.\n");
    else
        print_table(table);
    return true;
}

/* From standard input, so that it is in no list of processes and no shell history. */
static char *ask_password(GError **error)
{
    g_autofree char *password = terminal_read_secret("Password: ");
    g_autofree char *again = password && terminal_is_attended()
                                 ? terminal_read_secret("Once more: ")
                                 : g_strdup(password);
    if (password && g_strcmp0(password, again) == 0)
        return g_steal_pointer(&password);
    input_error(error, password ? "the two passwords differ" : "no password on standard input");
    return NULL;
}

static bool run_with_password(Call *call, GError **error)
{
    g_autofree char *password = ask_password(error);
    return password &&
           station_set_account(call->station, call->args[0], call->args[1], password, error) &&
           run_list(call, error);
}

static bool run_role(Call *call, GError **error)
{
    return station_set_account(call->station, call->args[0], call->args[1], NULL, error) &&
           run_list(call, error);
}

const CliCommand account_commands[] = {
    {"account add", "NAME operator|engineer", "Add an account; the password is asked for", NULL,
     run_with_password, NULL},
    {"account password", "NAME", "Change a password", NULL, run_with_password, NULL},
    {"account role", "NAME operator|engineer|disabled", "Change a role", NULL, run_role, NULL},
    {"account list", "", "List the accounts", NULL, run_list, NULL},
    {0},
};
