#include "station/evidence/verify.h"

#include "criteria/input/text.h"
#include "criteria/words.h"
#include "station/evidence/key.h"
#include "station/evidence/seal_log.h"

static void mismatch_free(void *data)
{
    Mismatch *mismatch = data;
    g_free(mismatch->lot);
    g_free(mismatch->problem);
    g_free(mismatch);
}

static void sealed_lot_free(void *data)
{
    SealedLot *lot = data;
    g_free(lot->lot);
    g_free(lot->digest);
    g_free(lot);
}

Verification *verification_new(const Station *station, char **keys, GError **error)
{
    g_autoptr(Verification) verification = g_new(Verification, 1);
    *verification = (Verification){g_ptr_array_new_with_free_func(g_free),
                                   g_ptr_array_new_with_free_func(g_free),
                                   g_ptr_array_new_with_free_func(sealed_lot_free),
                                   g_ptr_array_new_with_free_func(mismatch_free),
                                   g_ptr_array_new_with_free_func(g_free),
                                   0};
    /* Keys that are given stand alone, so that a key file which was swapped vouches for nothing. */
    g_autoptr(SigningKey) own = NULL;
    if (!keys && !signing_key_find(station, &own, error))
        return NULL;
    if (own)
        g_ptr_array_add(verification->trusted, g_strdup(own->public_hex));
    for (; keys && *keys; keys++) {
        char *key = public_key_parse(*keys, error);
        if (!key)
            return NULL;
        g_ptr_array_add(verification->trusted, key);
    }
    return g_steal_pointer(&verification);
}

void verification_free(Verification *verification)
{
    g_ptr_array_unref(verification->trusted);
    g_ptr_array_unref(verification->signers);
    g_ptr_array_unref(verification->lots);
    g_ptr_array_unref(verification->mismatches);
    g_ptr_array_unref(verification->notes);
    g_free(verification);
}

void verification_fail(Verification *verification, const char *lot, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    Mismatch mismatch = {g_utf8_make_valid(lot, -1), g_strdup_vprintf(format, arguments)};
    va_end(arguments);
    GPtrArray *all = verification->mismatches;
    const Mismatch *last = all->len > 0 ? all->pdata[all->len - 1] : NULL;
    bool repeats = last && g_str_equal(last->lot, mismatch.lot) &&
                   g_str_equal(last->problem, mismatch.problem);
    g_ptr_array_add(all, g_memdup2(&mismatch, sizeof mismatch));
    if (repeats)
        g_ptr_array_remove_index(all, all->len - 1);
}

static bool holds_text(GPtrArray *texts, const char *text)
{
    return g_ptr_array_find_with_equal_func(texts, text, g_str_equal, NULL);
}

void verification_check_key(Verification *verification, const char *lot, const char *key)
{
    if (!holds_text(verification->signers, key))
        g_ptr_array_add(verification->signers, g_strdup(key));
    if (verification->trusted->len > 0 && !holds_text(verification->trusted, key))
        verification_fail(verification, lot, "it is signed by another key, %s", key);
}

void verification_check_seal(Verification *verification, const Statement *statement,
                             const char *digest, RowSource rows, void *source)
{
    g_autofree char *changes = statement_compare(statement, rows, source);
    verification_check_key(verification, statement->lot, statement->key);
    if (changes)
        verification_fail(verification, statement->lot, "its records differ from the seal (%s)",
                          changes);
    if (statement->subject.kind == SEAL_CLOSURE)
        g_ptr_array_add(
            verification->lots,
            g_memdup2(&(SealedLot){g_strdup(statement->lot), g_strdup(digest)}, sizeof(SealedLot)));
}

void verification_conclude(Verification *verification)
{
    g_autoptr(GHashTable) failed = g_hash_table_new(g_str_hash, g_str_equal);
    for (unsigned i = 0; i < verification->mismatches->len; i++)
        g_hash_table_add(failed, ((Mismatch *)verification->mismatches->pdata[i])->lot);
    verification->checked = verification->lots->len;
    for (unsigned i = verification->lots->len; i-- > 0;)
        if (g_hash_table_contains(failed, ((SealedLot *)verification->lots->pdata[i])->lot))
            g_ptr_array_remove_index(verification->lots, i);
}

/* One pass along the chain of seals. */
typedef struct {
    Db *db;
    Verification *verification;
    const char *only;    /* the name of the one lot to check, or NULL */
    GHashTable *digests; /* of the seals that were met, and of those already missed */
    GHashTable *sealed;  /* the subjects that were met */
} Audit;

static bool concerns(const Audit *audit, const char *lot)
{
    return !audit->only || g_ascii_strcasecmp(audit->only, lot) == 0;
}

static char *subject_key(const char *lot_uid, SealSubject subject)
{
    return g_strdup_printf("%s %d %" G_GINT64_FORMAT, lot_uid, subject.kind, subject.row);
}

static void expect_seal(Audit *audit, const char *lot, const char *digest, const char *witness)
{
    if (g_hash_table_add(audit->digests, g_strdup(digest)) && concerns(audit, lot))
        verification_fail(audit->verification, lot, "%s, and %s",
                          db_find_lot(audit->db, lot) ? "one of its seals is gone or altered"
                                                      : "the lot and its seal were removed",
                          witness);
}

static void audit_seal(Audit *audit, const StoredSeal *seal)
{
    Verification *verification = audit->verification;
    g_autoptr(Statement) statement = statement_read(seal->statement, seal->signature);
    g_autofree char *name = db_lot_name(audit->db, seal->lot_uid);
    char *digest = statement_digest(seal->statement);
    g_hash_table_add(audit->digests, digest);
    if (!statement || !g_str_equal(statement->lot_uid, seal->lot_uid)) {
        const char *lot = statement ? statement->lot : name;
        if (concerns(audit, lot ? lot : ""))
            verification_fail(verification, lot ? lot : "(unknown)",
                              "seal %" G_GINT64_FORMAT " is damaged or forged", seal->number);
        return;
    }
    if (statement->previous_lot && statement->previous_digest)
        expect_seal(audit, statement->previous_lot, statement->previous_digest,
                    "the next seal names it");
    g_hash_table_add(audit->sealed, subject_key(seal->lot_uid, statement->subject));
    if (!concerns(audit, statement->lot) && !(name && concerns(audit, name)))
        return;
    if (name)
        verification_check_seal(verification, statement, digest, rows_of_db, audit->db);
    else
        verification_fail(verification, statement->lot, "the lot was removed; its seal remains");
}

static void audit_chain(Audit *audit)
{
    enum { SEALS_AT_ONCE = 100 };
    for (int64_t after = INT64_MIN;;) {
        g_autoptr(GPtrArray) seals = db_seals_after(audit->db, after, SEALS_AT_ONCE);
        if (seals->len == 0)
            return;
        for (unsigned i = 0; i < seals->len; i++)
            audit_seal(audit, seals->pdata[i]);
        after = ((const StoredSeal *)seals->pdata[seals->len - 1])->number;
    }
}

static void audit_dues(Audit *audit)
{
    g_autoptr(GPtrArray) dues = db_due_seals(audit->db, 0);
    for (unsigned i = 0; i < dues->len; i++) {
        const DueSeal *due = dues->pdata[i];
        g_autofree char *key = subject_key(due->lot_uid, due->subject);
        if (concerns(audit, due->lot) && !g_hash_table_contains(audit->sealed, key))
            verification_fail(audit->verification, due->lot, "it has a %s that no seal covers",
                              seal_kind_names[due->subject.kind]);
    }
}

static void audit_log(Audit *audit, const GPtrArray *log)
{
    g_autofree char *station = db_station_uid(audit->db);
    size_t logged = 0;
    for (unsigned i = 0; i < log->len; i++) {
        const LoggedSeal *seal = log->pdata[i];
        if (g_strcmp0(seal->station, station) != 0)
            continue;
        logged++;
        expect_seal(audit, seal->lot, seal->digest,
                    "the log of seals names it (or this database is an older copy)");
    }
    size_t known = g_hash_table_size(audit->digests);
    if (logged < known)
        g_ptr_array_add(audit->verification->notes,
                        g_strdup_printf("The log beside the database lacks %zu seal%s, so the "
                                        "removal of the newest lots might not show.",
                                        known - logged, plural(known - logged)));
}

static bool conclude(const Audit *audit, GError **error)
{
    Verification *verification = audit->verification;
    verification_conclude(verification);
    if (verification->trusted->len == 0 && verification->signers->len > 0)
        g_ptr_array_add(verification->notes,
                        g_strdup("There is no key to trust here, so anyone could have made these "
                                 "seals. Give the station's public key with --key."));
    if (!audit->only || verification->lots->len + verification->mismatches->len > 0)
        return true;
    if (db_find_lot(audit->db, audit->only))
        return input_error(error, "lot %s is open; it is sealed when it is closed", audit->only);
    return input_error(error, "no lot \"%s\" is on record, and no seal names it", audit->only);
}

Verification *station_verify(Station *station, const char *lot, char **keys, GError **error)
{
    g_autofree char *only = lot ? text_label("lot's name", lot, NAME_MOST_CHARACTERS, error) : NULL;
    if (lot && !only)
        return NULL;
    if (!g_file_test(station->db_path, G_FILE_TEST_EXISTS)) {
        input_error(error, "there is no database at %s", station->db_path);
        return NULL;
    }
    /* The log is read first: a lot that is closed meanwhile is then not missed in the database. */
    g_autoptr(GPtrArray) log = seal_log_read(station, error);
    g_autoptr(Verification) verification = log ? verification_new(station, keys, error) : NULL;
    if (!verification || !station_begin(station, DB_READ, error))
        return NULL;
    g_autoptr(GHashTable) digests = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) sealed = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Audit audit = {station->db, verification, only, digests, sealed};
    audit_chain(&audit);
    audit_dues(&audit);
    audit_log(&audit, log);
    return db_end(station->db, conclude(&audit, error), error) ? g_steal_pointer(&verification)
                                                               : NULL;
}
