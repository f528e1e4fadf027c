#include "station/evidence/key.h"

#include "criteria/input/text.h"
#include "db/durable.h"
#include "reports/files.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

void signing_key_free(SigningKey *key)
{
    sodium_memzero(key, sizeof *key);
    g_free(key);
}

char *signing_key_path(const Station *station)
{
    const char *named = g_getenv("LCDQA_KEY");
    return named && *named ? g_strdup(named) : path_beside_db(station, ".key");
}

static bool from_hex(const char *hex, uint8_t *bytes, size_t length)
{
    size_t read = 0;
    return sodium_init() >= 0 && hex &&
           sodium_hex2bin(bytes, length, hex, strlen(hex), " \r\n", &read, NULL) == 0 &&
           read == length;
}

static char *to_hex(const uint8_t *bytes, size_t length)
{
    return sodium_bin2hex(g_malloc(2 * length + 1), 2 * length + 1, bytes, length);
}

static SigningKey *key_from_text(const char *text)
{
    uint8_t seed[crypto_sign_SEEDBYTES];
    uint8_t public_key[crypto_sign_PUBLICKEYBYTES];
    if (!g_str_has_prefix(text, SECRET_KEY_MARK) ||
        !from_hex(text + strlen(SECRET_KEY_MARK), seed, sizeof seed))
        return NULL;
    SigningKey *key = g_new(SigningKey, 1);
    crypto_sign_seed_keypair(public_key, key->secret, seed);
    sodium_bin2hex(key->public_hex, sizeof key->public_hex, public_key, sizeof public_key);
    sodium_memzero(seed, sizeof seed);
    return key;
}

bool signing_key_find(const Station *station, SigningKey **key, GError **error)
{
    g_autofree char *path = signing_key_path(station);
    g_autofree char *text = NULL;
    g_autoptr(GError) cause = NULL;
    gsize length = 0;
    *key = NULL;
    if (g_file_get_contents(path, &text, &length, &cause)) {
        *key = key_from_text(text);
        sodium_memzero(text, length);
    }
    if (*key || g_error_matches(cause, G_FILE_ERROR, G_FILE_ERROR_NOENT))
        return true;
    g_set_error(error, OUTPUT_ERROR, 0, "cannot use the station's key %s: %s", path,
                cause ? cause->message : "it is damaged; restore it from its copy");
    return false;
}

/* Linked into place, so that of two programs that make a key at once, both use the first;
 * renamed where the file system has no links. */
static bool make_key_file(const char *path, GError **error)
{
    uint8_t seed[crypto_sign_SEEDBYTES];
    if (sodium_init() < 0)
        g_error("libsodium cannot start");
    randombytes_buf(seed, sizeof seed);
    g_autofree char *hex = to_hex(seed, sizeof seed);
    g_autofree char *text = g_strconcat(SECRET_KEY_MARK "\n", hex, "\n", NULL);
    g_autofree char *partial = g_strdup_printf("%s.%08x.partial", path, g_random_int());
    g_autoptr(GError) cause = NULL;
    bool made =
        g_file_set_contents_full(partial, text, -1, G_FILE_SET_CONTENTS_DURABLE, 0600, &cause) &&
        (link(partial, path) == 0 || errno == EEXIST || g_rename(partial, path) == 0) &&
        file_sync_folder(path);
    if (!made)
        g_set_error(error, OUTPUT_ERROR, 0, "cannot make the station's key %s: %s", path,
                    cause ? cause->message : g_strerror(errno));
    g_unlink(partial);
    return made;
}

SigningKey *signing_key_obtain(const Station *station, GError **error)
{
    g_autofree char *path = signing_key_path(station);
    SigningKey *key = NULL;
    if (signing_key_find(station, &key, error) && !key && make_key_file(path, error) &&
        signing_key_find(station, &key, error) && !key)
        g_set_error(error, OUTPUT_ERROR, 0, "the station's key %s is a link to nothing", path);
    return key;
}

char *signing_key_sign(const SigningKey *key, const char *text)
{
    uint8_t signature[crypto_sign_BYTES];
    crypto_sign_detached(signature, NULL, (const uint8_t *)text, strlen(text), key->secret);
    return to_hex(signature, sizeof signature);
}

bool signature_holds(const char *public_key, const char *signature, const char *text)
{
    uint8_t key[crypto_sign_PUBLICKEYBYTES];
    uint8_t bytes[crypto_sign_BYTES];
    return from_hex(public_key, key, sizeof key) && from_hex(signature, bytes, sizeof bytes) &&
           crypto_sign_verify_detached(bytes, (const uint8_t *)text, strlen(text), key) == 0;
}

char *public_key_parse(const char *text, GError **error)
{
    enum { MOST_BYTES = 4096 };
    uint8_t key[crypto_sign_PUBLICKEYBYTES];
    bool is_file = g_file_test(text, G_FILE_TEST_EXISTS);
    g_autofree char *hex = is_file ? text_read(text, NULL, MOST_BYTES, error) : g_strdup(text);
    if (hex && from_hex(g_strstrip(hex), key, sizeof key))
        return to_hex(key, sizeof key);
    if (hex)
        input_error(error,
                    "\"%s\" is not a public key: give the 64 hexadecimal digits that "
                    "\"lcdqa key\" prints, or a file that holds them",
                    text);
    return NULL;
}
