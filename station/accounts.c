#include "station/accounts.h"

#include "criteria/input/names.h"
#include "criteria/input/text.h"

#include <sodium.h>
#include <string.h>

enum { SHORTEST_PASSWORD = 8, LONGEST_PASSWORD = 1024 };

static const Account *any_account(const GPtrArray *accounts, const char *name)
{
    for (unsigned i = 0; i < accounts->len; i++)
        if (g_ascii_strcasecmp(((const Account *)accounts->pdata[i])->name, name) == 0)
            return accounts->pdata[i];
    return NULL;
}

const Account *accounts_find(const GPtrArray *accounts, const char *name)
{
    const Account *account = any_account(accounts, name);
    return account && !g_str_equal(account->role, "disabled") ? account : NULL;
}

bool station_require_engineer(Station *station, GError **error)
{
    g_autoptr(GPtrArray) accounts = db_accounts(station->db);
    const Account *account = accounts_find(accounts, station->operator_name);
    if (accounts->len == 0 || (account && g_str_equal(account->role, "engineer")))
        return true;
    g_set_error(error, INPUT_ERROR, INPUT_ERROR_NOT_PERMITTED,
                "this needs an engineer, and %s is not one", station->operator_name);
    return false;
}

GPtrArray *station_accounts(Station *station, GError **error)
{
    if (!station_begin(station, DB_READ, error))
        return NULL;
    g_autoptr(GPtrArray) accounts = db_accounts(station->db);
    return db_end(station->db, true, error) ? g_steal_pointer(&accounts) : NULL;
}

/* Argon2id */
static bool hash_password(const char *password, char hash[crypto_pwhash_STRBYTES])
{
    return sodium_init() >= 0 &&
           crypto_pwhash_str(hash, password, strlen(password), crypto_pwhash_OPSLIMIT_INTERACTIVE,
                             crypto_pwhash_MEMLIMIT_INTERACTIVE) == 0;
}

bool account_has_password(const Account *account, const char *password)
{
    char unused[crypto_pwhash_STRBYTES];
    if (!account) {
        hash_password(password, unused);
        return false;
    }
    return sodium_init() >= 0 &&
           crypto_pwhash_str_verify(account->password_hash, password, strlen(password)) == 0;
}

static bool has_engineer(Db *db)
{
    g_autoptr(GPtrArray) accounts = db_accounts(db);
    for (unsigned i = 0; i < accounts->len; i++)
        if (g_str_equal(((const Account *)accounts->pdata[i])->role, "engineer"))
            return true;
    return false;
}

static bool store_account(Station *station, const char *name, const char *role, const char *hash,
                          GError **error)
{
    g_autoptr(GPtrArray) accounts = db_accounts(station->db);
    const Account *old = any_account(accounts, name);
    bool own_password = old && !role && g_ascii_strcasecmp(name, station->operator_name) == 0;
    if (!own_password && !station_require_engineer(station, error))
        return false;
    if (!old && (!role || !hash))
        return input_error(error, "there is no account \"%s\"; add it with a role and a password",
                           name);
    if (old && role && hash)
        return input_error(
            error, "there is an account \"%s\" already; change its password or its role instead",
            old->name);
    db_add_account(station->db, old ? old->name : name, role ? role : old->role,
                   hash ? hash : old->password_hash);
    return has_engineer(station->db) ||
           input_error(error, "at least one account must be an engineer's");
}

bool station_set_account(Station *station, const char *name, const char *role, const char *password,
                         GError **error)
{
    static const char *const roles[] = {"operator", "engineer", "disabled", NULL};
    char hash[crypto_pwhash_STRBYTES];
    g_autofree char *label = text_label("account's name", name, NAME_MOST_CHARACTERS, error);
    int index = label && role ? name_choose("role", role, roles, error) : 0;
    if (!label || index < 0)
        return false;
    if (password && (strlen(password) < SHORTEST_PASSWORD || strlen(password) > LONGEST_PASSWORD))
        return input_error(error, "a password has from %d to %d characters", SHORTEST_PASSWORD,
                           LONGEST_PASSWORD);
    if (password && !hash_password(password, hash))
        return input_error(error, "not enough memory to hash the password");
    return station_create_db(station, error) && station_begin(station, DB_WRITE, error) &&
           db_end(station->db,
                  store_account(station, label, role ? roles[index] : NULL, password ? hash : NULL,
                                error),
                  error);
}
