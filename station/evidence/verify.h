/* Holds stored or exported lots against their seals. */
#pragma once

#include "station/evidence/seal.h"

typedef struct {
    char *lot;
    char *problem;
} Mismatch;

typedef struct {
    char *lot;
    char *digest; /* as on its report */
} SealedLot;

typedef struct {
    GPtrArray *trusted;    /* public keys: those given, or else this station's */
    GPtrArray *signers;    /* the public keys that the seals name */
    GPtrArray *lots;       /* of SealedLot: those without a mismatch */
    GPtrArray *mismatches; /* of Mismatch */
    GPtrArray *notes;      /* what could not be checked */
    unsigned checked;      /* lots */
} Verification;

/* `keys` are public keys or files that hold one; it ends with NULL, or is NULL.
 * A mismatch is no error: these fail only where they cannot look. */

/* One lot, or with NULL all. Without a key to trust, each seal is held to the key that it names. */
Verification *station_verify(Station *station, const char *lot, char **keys, GError **error);

/* A JSON export. It needs a key to trust, and no database. */
Verification *station_verify_export(Station *station, const char *path, char **keys,
                                    GError **error);

void verification_free(Verification *verification);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Verification, verification_free)

/* For those two. */
Verification *verification_new(const Station *station, char **keys, GError **error);
void verification_fail(Verification *verification, const char *lot, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
void verification_conclude(Verification *verification);
void verification_check_key(Verification *verification, const char *lot, const char *key);
void verification_check_seal(Verification *verification, const Statement *statement,
                             const char *digest, RowSource rows, void *source);
