/* Who is signed in, and who must wait after wrong passwords. Kept in memory, and safe for any
 * thread. `now` is in seconds, on a clock that never goes back. */
#pragma once

#include "station/accounts.h"

enum {
    SIGN_IN_FREE_TRIES = 3,
    SIGN_IN_LONGEST_WAIT_S = 300,
    SIGN_IN_IDLE_S = 12 * 3600,
};

typedef struct SignIns SignIns;

SignIns *sign_ins_new(void);
void sign_ins_free(SignIns *sign_ins);

/* Returns a token. While `accounts` is empty, a name is enough. After the free tries, each wrong
 * password doubles the time for which that name is refused unheard. */
char *sign_in(SignIns *sign_ins, const GPtrArray *accounts, const char *name, const char *password,
              int64_t now, GError **error);

/* Whose token it is. NULL once it has lain idle, or the account has changed in any way. */
char *signed_in_name(SignIns *sign_ins, const GPtrArray *accounts, const char *token, int64_t now);

void sign_out(SignIns *sign_ins, const char *token);
