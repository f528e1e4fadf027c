/* The station's signing key (Ed25519). It is the file $LCDQA_KEY, else the database's name with
 * ".key" added, so that neither the database nor a backup of it holds the secret. */
#pragma once

#include "station/station.h"

#include <sodium.h>

typedef struct {
    uint8_t secret[crypto_sign_SECRETKEYBYTES];
    char public_hex[2 * crypto_sign_PUBLICKEYBYTES + 1];
} SigningKey;

void signing_key_free(SigningKey *key);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SigningKey, signing_key_free)

char *signing_key_path(const Station *station);

/* Sets `*key` to NULL if there is none yet. Fails on one that cannot be read. */
bool signing_key_find(const Station *station, SigningKey **key, GError **error);

/* Makes one if there is none yet. */
SigningKey *signing_key_obtain(const Station *station, GError **error);

/* Signatures and public keys are hexadecimal. */
char *signing_key_sign(const SigningKey *key, const char *text);
bool signature_holds(const char *public_key, const char *signature, const char *text);

/* A public key as typed, or the path of a file that holds it. */
char *public_key_parse(const char *text, GError **error);
