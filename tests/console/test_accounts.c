#include "station/console/error.h"
#include "station/console/sign_ins.h"
#include "tests/support/command.h"

static void add_engineer_and_operator(void)
{
    assert_int_equal(run_with_input("first secret\n", "lcdqa account add eng engineer")->status, 0);
    assert_int_equal(
        run_with_input("second secret\n", "lcdqa account add op operator --operator eng")->status,
        0);
}

static const GPtrArray *accounts_now(void)
{
    g_autoptr(Station) station = station_new(NULL, NULL, NULL, NULL);
    return KEEP(station_accounts(station, NULL), g_ptr_array_unref);
}

/* The HTTP status of an attempt. */
static int attempt(SignIns *sign_ins, const char *name, const char *password, int64_t now)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *token = sign_in(sign_ins, accounts_now(), name, password, now, &error);
    return token ? HTTP_OK : error->code;
}

static const char *holder(SignIns *sign_ins, const char *token, int64_t now)
{
    g_autofree char *name = signed_in_name(sign_ins, accounts_now(), token, now);
    return text("%s", name ? name : "nobody");
}

TEST(a_password_is_stored_as_a_salted_hash)
{
    run_with_input("same secret\n", "lcdqa account add one engineer");
    run_with_input("same secret\n", "lcdqa account add two engineer --operator one");
    assert_string_equal(
        query("SELECT count(DISTINCT password_hash) FROM account WHERE "
              "password_hash LIKE '$argon2id$%' AND NOT instr(password_hash, 'secret')"),
        "2");
}

TEST(adding_an_account_replaces_none)
{
    run_with_input("first secret\n", "lcdqa account add eng engineer");
    const Ran *ran =
        run_with_input("other secret\n", "lcdqa account add ENG engineer --operator eng");
    assert_int_equal(ran->status, 2);
    assert_contains(ran->err, "an account \"eng\" already");
}

TEST(only_an_engineer_changes_accounts_and_one_always_remains)
{
    assert_contains(run_with_input("first secret\n", "lcdqa account add op operator")->err,
                    "must be an engineer's");
    assert_contains(run_with_input("short\n", "lcdqa account add eng engineer")->err, "from 8");
    add_engineer_and_operator();
    assert_refused(2, "needs an engineer", "account role op engineer --operator op");
    assert_refused(2, "must be an engineer's", "account role eng disabled --operator eng");
    assert_contains(
        run_with_input("third secret\n", "lcdqa account password eng --operator op")->err,
        "needs an engineer");
    assert_int_equal(
        run_with_input("third secret\n", "lcdqa account password op --operator op")->status, 0);
    assert_string_equal(field(lcdqa("account list"), "accounts.1.role"), "operator");
}

TEST(wrong_passwords_are_slowed_name_by_name)
{
    add_engineer_and_operator();
    SignIns *sign_ins = KEEP(sign_ins_new(), sign_ins_free);
    for (int i = 0; i < 3; i++)
        assert_int_equal(attempt(sign_ins, "eng", "wrong", 100), HTTP_UNAUTHORIZED);
    assert_int_equal(attempt(sign_ins, "ENG", "first secret", 104), HTTP_TOO_MANY_REQUESTS);
    assert_int_equal(attempt(sign_ins, "op", "second secret", 104), HTTP_OK);
    assert_int_equal(attempt(sign_ins, "eng", "wrong", 105), HTTP_UNAUTHORIZED);
    assert_int_equal(attempt(sign_ins, "eng", "first secret", 114), HTTP_TOO_MANY_REQUESTS);
    assert_int_equal(attempt(sign_ins, "eng", "first secret", 115), HTTP_OK);
    assert_int_equal(attempt(sign_ins, "eng", "wrong", 115), HTTP_UNAUTHORIZED);
    assert_int_equal(attempt(sign_ins, "eng", "first secret", 115), HTTP_OK);
}

TEST(a_name_without_an_account_is_treated_like_any_other)
{
    add_engineer_and_operator();
    SignIns *sign_ins = KEEP(sign_ins_new(), sign_ins_free);
    for (int i = 0; i < 3; i++)
        assert_int_equal(attempt(sign_ins, "stranger", "first secret", 0), HTTP_UNAUTHORIZED);
    assert_int_equal(attempt(sign_ins, "stranger", "first secret", 0), HTTP_TOO_MANY_REQUESTS);
}

TEST(a_token_ends_when_idle_or_when_its_account_changes)
{
    SignIns *sign_ins = KEEP(sign_ins_new(), sign_ins_free);
    const char *unproven = KEEP(sign_in(sign_ins, accounts_now(), "eng", NULL, 0, NULL), g_free);
    assert_string_equal(holder(sign_ins, unproven, 0), "eng");
    add_engineer_and_operator();
    assert_string_equal(holder(sign_ins, unproven, 0), "nobody");

    const char *token =
        KEEP(sign_in(sign_ins, accounts_now(), "OP", "second secret", 0, NULL), g_free);
    assert_string_equal(holder(sign_ins, token, 43200), "op");
    assert_string_equal(holder(sign_ins, token, 86401), "nobody");
    assert_string_equal(holder(sign_ins, token, 86400), "op");
    lcdqa("account role op disabled --operator eng");
    assert_string_equal(holder(sign_ins, token, 86400), "nobody");
    assert_int_equal(attempt(sign_ins, "op", "second secret", 86400), HTTP_UNAUTHORIZED);
    lcdqa("account role op operator --operator eng");
    assert_string_equal(holder(sign_ins, token, 86400), "nobody");
}

RUN_CASES(CASE(adding_an_account_replaces_none), CASE(a_password_is_stored_as_a_salted_hash),
          CASE(only_an_engineer_changes_accounts_and_one_always_remains),
          CASE(wrong_passwords_are_slowed_name_by_name),
          CASE(a_name_without_an_account_is_treated_like_any_other),
          CASE(a_token_ends_when_idle_or_when_its_account_changes))
