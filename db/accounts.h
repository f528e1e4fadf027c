/* The accounts of operators and engineers. */
#pragma once

#include "db/db.h"

#include <stdint.h>

typedef struct {
    int64_t id; /* changes with the role or the password */
    char *name;
    char *role; /* "operator", "engineer" or "disabled" */
    char *password_hash;
} Account;

/* An array of Account, by name: each as it stands now. */
GPtrArray *db_accounts(Db *db);

void db_add_account(Db *db, const char *name, const char *role, const char *password_hash);
