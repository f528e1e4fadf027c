#include "db/accounts.h"

#include "db/sql.h"

static void account_free(void *data)
{
    Account *account = data;
    g_free(account->name);
    g_free(account->role);
    g_free(account->password_hash);
    g_free(account);
}

GPtrArray *db_accounts(Db *db)
{
    GPtrArray *accounts = g_ptr_array_new_with_free_func(account_free);
    g_auto(Rows) rows = db_query(
        db, "SELECT max(id), name, role, password_hash FROM account GROUP BY name ORDER BY name",
        NULL);
    while (rows_next(&rows)) {
        Account *account = g_new(Account, 1);
        account->id = row_int(&rows);
        account->name = row_text(&rows);
        account->role = row_text(&rows);
        account->password_hash = row_text(&rows);
        g_ptr_array_add(accounts, account);
    }
    return accounts;
}

void db_add_account(Db *db, const char *name, const char *role, const char *password_hash)
{
    db_run(db,
           "INSERT INTO account (name, role, password_hash, " STAMP ") VALUES (?, ?, ?, " STAMP_NOW
           ")",
           ARGS(v_text(name), v_text(role), v_text(password_hash)));
}
