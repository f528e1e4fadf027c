/* Who may do what. A station without accounts trusts everyone as an engineer.
 *
 * The console proves a name by its password. The command line takes the name that it is given:
 * whoever can write the database file needs no program's permission. */
#pragma once

#include "db/accounts.h"
#include "station/station.h"

/* Within a transaction. */
bool station_require_engineer(Station *station, GError **error);

/* Adds an account; or, with `role` or `password` NULL, changes the other of one that exists. */
bool station_set_account(Station *station, const char *name, const char *role, const char *password,
                         GError **error);

GPtrArray *station_accounts(Station *station, GError **error);

/* NULL if there is none, or it is disabled. */
const Account *accounts_find(const GPtrArray *accounts, const char *name);

/* Takes as long without an account as with one. */
bool account_has_password(const Account *account, const char *password);
