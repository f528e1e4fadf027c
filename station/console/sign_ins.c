#include "station/console/sign_ins.h"

#include "criteria/input/text.h"
#include "station/console/error.h"

#include <sodium.h>

enum { TOKEN_BYTES = 32, FAILURES_FORGOTTEN_S = 3600 };

typedef struct {
    char *name;
    int64_t account_id; /* 0 where there were no accounts */
    int64_t used_at;
} Visit;

typedef struct {
    unsigned count;
    int64_t refused_until;
} Failures;

struct SignIns {
    GMutex visits_lock;
    GHashTable *visits; /* by the token's digest, so that a lookup's time tells nothing of it */

    /* Held while a password is checked: guesses cannot run side by side, nor exhaust memory. */
    GMutex failures_lock;
    GHashTable *failures; /* by name, whether or not it has an account */
};

static void visit_free(void *data)
{
    g_free(((Visit *)data)->name);
    g_free(data);
}

SignIns *sign_ins_new(void)
{
    SignIns *sign_ins = g_new(SignIns, 1);
    g_mutex_init(&sign_ins->visits_lock);
    g_mutex_init(&sign_ins->failures_lock);
    sign_ins->visits = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, visit_free);
    sign_ins->failures = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    return sign_ins;
}

void sign_ins_free(SignIns *sign_ins)
{
    g_hash_table_unref(sign_ins->visits);
    g_hash_table_unref(sign_ins->failures);
    g_mutex_clear(&sign_ins->visits_lock);
    g_mutex_clear(&sign_ins->failures_lock);
    g_free(sign_ins);
}

static gboolean is_forgotten(void *name G_GNUC_UNUSED, void *failures, void *now)
{
    return *(int64_t *)now - ((Failures *)failures)->refused_until > FAILURES_FORGOTTEN_S;
}

static gboolean is_idle(void *digest G_GNUC_UNUSED, void *visit, void *now)
{
    return *(int64_t *)now - ((Visit *)visit)->used_at > SIGN_IN_IDLE_S;
}

static int64_t wait_after(unsigned failures)
{
    if (failures < SIGN_IN_FREE_TRIES)
        return 0;
    return MIN(INT64_C(5) << MIN(failures - SIGN_IN_FREE_TRIES, 16), SIGN_IN_LONGEST_WAIT_S);
}

static bool check_password(SignIns *sign_ins, const Account *account, const char *name,
                           const char *password, int64_t now, GError **error)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&sign_ins->failures_lock);
    g_autofree char *key = g_ascii_strdown(name, -1);
    g_hash_table_foreach_remove(sign_ins->failures, is_forgotten, &now);
    Failures *failures = g_hash_table_lookup(sign_ins->failures, key);
    if (failures && failures->count >= SIGN_IN_FREE_TRIES && now < failures->refused_until)
        return http_error(error, HTTP_TOO_MANY_REQUESTS,
                          "too many wrong passwords; try again in %d s",
                          (int)(failures->refused_until - now));
    if (account_has_password(account, password ? password : "")) {
        g_hash_table_remove(sign_ins->failures, key);
        return true;
    }
    if (!failures) {
        failures = g_new0(Failures, 1);
        g_hash_table_insert(sign_ins->failures, g_steal_pointer(&key), failures);
    }
    failures->refused_until = now + wait_after(++failures->count);
    return http_error(error, HTTP_UNAUTHORIZED, "the name or the password is wrong");
}

static char *digest_of(const char *token)
{
    return g_compute_checksum_for_string(G_CHECKSUM_SHA256, token ? token : "", -1);
}

char *sign_in(SignIns *sign_ins, const GPtrArray *accounts, const char *name, const char *password,
              int64_t now, GError **error)
{
    g_autofree char *label = text_label("name", name, NAME_MOST_CHARACTERS, error);
    const Account *account = label ? accounts_find(accounts, label) : NULL;
    if (!label ||
        (accounts->len > 0 && !check_password(sign_ins, account, label, password, now, error)))
        return NULL;
    if (sodium_init() < 0) {
        g_set_error(error, HTTP_ERROR, HTTP_STATION_FAULT, "there is no source of randomness");
        return NULL;
    }
    unsigned char secret[TOKEN_BYTES];
    char token[2 * TOKEN_BYTES + 1];
    randombytes_buf(secret, sizeof secret);
    sodium_bin2hex(token, sizeof token, secret, sizeof secret);

    Visit visit = {g_strdup(account ? account->name : label), account ? account->id : 0, now};
    g_mutex_lock(&sign_ins->visits_lock);
    g_hash_table_foreach_remove(sign_ins->visits, is_idle, &now);
    g_hash_table_insert(sign_ins->visits, digest_of(token), g_memdup2(&visit, sizeof visit));
    g_mutex_unlock(&sign_ins->visits_lock);
    return g_strdup(token);
}

char *signed_in_name(SignIns *sign_ins, const GPtrArray *accounts, const char *token, int64_t now)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&sign_ins->visits_lock);
    g_autofree char *digest = digest_of(token);
    Visit *visit = g_hash_table_lookup(sign_ins->visits, digest);
    if (!visit || is_idle(NULL, visit, &now))
        return NULL;
    const Account *account = accounts_find(accounts, visit->name);
    if (accounts->len > 0 ? !account || account->id != visit->account_id : visit->account_id != 0)
        return NULL;
    visit->used_at = now;
    return g_strdup(visit->name);
}

void sign_out(SignIns *sign_ins, const char *token)
{
    g_autofree char *digest = digest_of(token);
    g_mutex_lock(&sign_ins->visits_lock);
    g_hash_table_remove(sign_ins->visits, digest);
    g_mutex_unlock(&sign_ins->visits_lock);
}
