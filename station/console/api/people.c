/* Signing in and out, and accounts. */
#include "station/console/api/api.h"

static int64_t now_s(void)
{
    return g_get_monotonic_time() / G_USEC_PER_SEC;
}

static void take_identity(ApiCall *call, const char *token)
{
    char *name = signed_in_name(call->console->sign_ins, call->accounts, token, now_s());
    const Account *account = name ? accounts_find(call->accounts, name) : NULL;
    call->role = account ? account->role : NULL;
    if (call->accounts->len == 0)
        call->role = "engineer";
    g_free(call->station->operator_name);
    call->station->operator_name = name ? name : g_strdup(call->console->setup.operator_name);
}

bool api_identify(ApiCall *call, GError **error)
{
    if (!(call->accounts = station_accounts(call->station, error)))
        return false;
    if (call->accounts->len == 0 && call->console->setup.networked)
        return http_error(error, HTTP_FORBIDDEN, "the database has no accounts any more");
    take_identity(call, call->request->token);
    return true;
}

static bool show_me(ApiCall *call, GError **error G_GNUC_UNUSED)
{
    return api_answer(call, json_pack("{s:s?, s:s?, s:b, s:s}", "name",
                                      call->role ? call->station->operator_name : NULL, "role",
                                      call->role, "accounts", call->accounts->len > 0, "version",
                                      station_version()));
}

static bool enter(ApiCall *call, GError **error)
{
    call->reply->token = sign_in(call->console->sign_ins, call->accounts, api_text(call, "name"),
                                 api_text(call, "password"), now_s(), error);
    if (!call->reply->token)
        return false;
    sign_out(call->console->sign_ins, call->request->token);
    take_identity(call, call->reply->token);
    return show_me(call, error);
}

static bool leave(ApiCall *call, GError **error)
{
    sign_out(call->console->sign_ins, call->request->token);
    call->reply->token = g_strdup("");
    take_identity(call, NULL);
    return show_me(call, error);
}

static bool list_accounts(ApiCall *call, GError **error)
{
    g_autoptr(GPtrArray) accounts = station_accounts(call->station, error);
    return accounts && api_answer(call, accounts_json(accounts));
}

/* A page left open must not be enough to take an account over, so the password is asked again. */
static bool confirm_identity(ApiCall *call, GError **error)
{
    g_autofree char *token =
        sign_in(call->console->sign_ins, call->accounts, call->station->operator_name,
                api_text(call, "own_password"), now_s(), error);
    if (token)
        sign_out(call->console->sign_ins, token);
    if (!token && g_error_matches(*error, HTTP_ERROR, HTTP_UNAUTHORIZED)) {
        g_clear_error(error);
        return http_error(error, HTTP_FORBIDDEN, "your own password is wrong");
    }
    return token != NULL;
}

static bool set_account(ApiCall *call, GError **error)
{
    if (!api_text(call, "role") && !api_text(call, "password"))
        return input_error(error, "give a role, a password or both");
    return confirm_identity(call, error) &&
           station_set_account(call->station, api_text(call, "name"), api_text(call, "role"),
                               api_text(call, "password"), error) &&
           list_accounts(call, error);
}

const Route people_routes[] = {
    {"GET", "me", "", show_me, ROUTE_FOR_ANYONE},
    {"POST", "sign-in", "name [password]", enter, ROUTE_FOR_ANYONE},
    {"POST", "sign-out", "", leave, ROUTE_FOR_ANYONE},
    {"GET", "accounts", "", list_accounts, 0},
    {"POST", "account", "name [own_password role password]", set_account, 0},
    {0},
};
