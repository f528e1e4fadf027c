#include "tests/reports/stored_lots.h"

#include "db/photos.h"
#include "db/units.h"
#include "reports/files.h"
#include "station/printing.h"
#include "station/records.h"
#include "tests/support/findings.h"

#include <png.h>
#include <sqlite3.h>
#include <string.h>

static Station *station;

static void release_station(void *data G_GNUC_UNUSED)
{
    g_clear_pointer(&station, station_free);
}

static void succeed(bool done, GError **error)
{
    if (!done)
        fail_msg("%s", *error ? (*error)->message : "failed without an error");
}

Station *test_station(void)
{
    if (!station) {
        g_setenv("LCDQA_MODULES", source_path("criteria/modules"), TRUE);
        g_unsetenv("LCDQA_KEY");
        station = keep(station_new(NULL, "anna", NULL, NULL), release_station);
    }
    return station;
}

Db *begin_writing(void)
{
    require(station_create_db(test_station(), NULL) && station_begin(station, DB_WRITE, NULL));
    return station->db;
}

void end_writing(void)
{
    GError *error = NULL;
    succeed(db_end(station->db, true, &error), &error);
}

static void store_checks(Db *db, const Spec *spec, int64_t unit, int64_t session, double rise_ms)
{
    static const Quantity states[] = {QUANTITY_STATUS, QUANTITY_BACKLIGHT_LIGHT,
                                      QUANTITY_BACKLIGHT_CIRCUIT};
    for (int kind = 0; kind < CHECK_KINDS; kind++) {
        g_autoptr(Check) check = check_new(check_name((CheckKind)kind));
        Limit limit =
            limit_or_default(spec, kind == CHECK_TIMING ? QUANTITY_RISE_TIME : states[kind]);
        check->attempt = 1;
        check->session_id = session;
        if (kind == CHECK_TIMING)
            check_judge_value(check, &limit, decimal_round(rise_ms, 1), 1, DECIMAL_NONE);
        else
            check_state(check, &limit, RESULT_PASS, "sound");
        check_conclude(check, false);
        db_add_check(db, unit, check);
    }
}

static void store_sample(Db *db, const Lot *lot, const StoredLot *stored)
{
    FixtureSession fixture = {.port = (char *)"/dev/ttyACM0",
                              .model = (char *)"Bench fixture",
                              .serial = (char *)"FX-7",
                              .firmware = (char *)"1.0",
                              .software = (char *)"1.0.0"};
    int64_t session = db_add_session(db, &fixture);
    const char *const *findings = stored->findings;
    unsigned count = lot_sample_size(lot);
    for (unsigned i = 0; i < count; i++) {
        const char *serial = stored->serials ? text("%s%u", stored->serials, i + 1)
                                             : text("%s-%u", stored->name, i + 1);
        double rise_ms = (stored->rise_ms > 0 ? stored->rise_ms : 200) + 2.0 * (i % 5) - 4;
        Unit unit = {.id = db_add_unit(db, lot->id, serial), .visuals = g_ptr_array_new()};
        const GArray *seen = findings && *findings
                                 ? findings_of(lot->spec, *findings++)
                                 : KEEP(g_array_new(FALSE, FALSE, sizeof(Finding)), g_array_unref);
        store_checks(db, lot->spec, unit.id, session, i + stored->slow >= count ? 375 : rise_ms);
        require(unit_record_findings(station, lot->spec, &unit, seen, "terminal", NULL, NULL));
        g_ptr_array_unref(unit.visuals);
    }
}

void store_lot(const StoredLot *stored)
{
    GError *error = NULL;
    LotRequest request = {stored->name,
                          stored->module ? stored->module : "LGM240128A1",
                          stored->size ? stored->size : "8",
                          stored->supplier ? stored->supplier : "Acme",
                          stored->purchase_order,
                          stored->carton_size,
                          stored->resubmits,
                          stored->simulated,
                          stored->plan};
    succeed(station_open_lot(test_station(), &request, &error), &error);
    Db *db = begin_writing();
    g_autoptr(Lot) lot = lot_named(station, stored->name, NULL);
    store_sample(db, lot, stored);
    end_writing();
}

LotVerdict close_lot(const char *name)
{
    GError *error = NULL;
    LotVerdict verdict = station_close_lot(test_station(), name, &error);
    succeed(verdict != LOT_OPEN, &error);
    return verdict;
}

void dispose_of(const char *lot, const char *disposition, const char *reason)
{
    GError *error = NULL;
    succeed(station_dispose_of_lot(test_station(), lot, disposition, reason, &error), &error);
}

int64_t unit_id(const char *lot, const char *serial)
{
    return db_find_unit(station->db, db_find_lot(station->db, lot), serial);
}

int64_t attach_photo(const char *lot, const char *serial, const char *caption, GBytes *image)
{
    Db *db = begin_writing();
    int64_t id = db_add_photo(db, unit_id(lot, serial), caption, PHOTO_PNG, image);
    end_writing();
    return id;
}

GBytes *png_file(unsigned width, unsigned height)
{
    png_image image = {
        .version = PNG_IMAGE_VERSION, .width = width, .height = height, .format = PNG_FORMAT_GRAY};
    g_autofree uint8_t *pixels = g_malloc((size_t)width * height);
    png_alloc_size_t length = (size_t)width * height + 1000;
    void *file = g_malloc(length);
    for (size_t i = 0; i < (size_t)width * height; i++)
        pixels[i] = (uint8_t)(i * 7);
    require(png_image_write_to_memory(&image, file, &length, 0, pixels, 0, NULL));
    return KEEP(g_bytes_new_take(file, length), g_bytes_unref);
}

int tamper(const char *sql)
{
    sqlite3 *db = NULL;
    sqlite3_open(g_getenv("LCDQA_DB"), &db);
    sqlite3_db_config(db, SQLITE_DBCONFIG_ENABLE_TRIGGER, 0, NULL);
    sqlite3_exec(db, "PRAGMA ignore_check_constraints = ON; PRAGMA synchronous = OFF", NULL, NULL,
                 NULL);
    if (sqlite3_exec(db, sql, NULL, NULL, NULL) != SQLITE_OK)
        fail_msg("%s: %s", sql, sqlite3_errmsg(db));
    int changes = sqlite3_changes(db);
    sqlite3_close(db);
    return changes;
}

const char *write_pdf(const char *name, GBytes *taken)
{
    g_autoptr(GBytes) pdf = taken;
    require(pdf != NULL);
    return write_bytes(name, g_bytes_get_data(pdf, NULL), g_bytes_get_size(pdf));
}

const char *document_of(const char *lot, const char *kind)
{
    GError *error = NULL;
    GBytes *pdf = station_lot_document(test_station(), lot, kind, NULL, &error);
    succeed(pdf != NULL, &error);
    return write_pdf(text("%s.pdf", kind), pdf);
}

unsigned page_count(const char *path)
{
    return (unsigned)strtoul(run("qpdf --show-npages '%s'", path)->out, NULL, 10);
}

const char *page_text(const char *path, unsigned page)
{
    g_autoptr(GRegex) spaces = g_regex_new("\\s+", 0, 0, NULL);
    const char *raw = run("pdftotext -layout -f %u -l %u '%s' -", page, page, path)->out;
    return keep(g_regex_replace_literal(spaces, raw, -1, 0, " ", 0, NULL), g_free);
}

typedef struct {
    double left, top, right, bottom;
    const char *line;
} Word;

static double attribute(const char *line, const char *name)
{
    const char *found = strstr(line, name);
    require(found != NULL);
    return g_ascii_strtod(found + strlen(name) + strlen("=\""), NULL);
}

/* A word's box is taller than its letters, so lines that merely follow each other may touch. */
static void assert_apart(const Word *word, const GArray *others)
{
    static const double slack = 3;
    for (unsigned i = 0; i < others->len; i++) {
        const Word *other = &g_array_index(others, Word, i);
        if (word->left + 0.5 < other->right && other->left + 0.5 < word->right &&
            word->top + slack < other->bottom && other->top + slack < word->bottom)
            fail_msg("these overlap: %s %s", word->line, other->line);
    }
}

void assert_tidy(const char *path)
{
    static const double side = 45;
    static const double head = 20;
    char **lines = KEEP(g_strsplit(run("pdftotext -bbox '%s' -", path)->out, "\n", -1), g_strfreev);
    GArray *words = KEEP(g_array_new(FALSE, FALSE, sizeof(Word)), g_array_unref);
    double width = 0;
    double height = 0;
    for (char **line = lines; *line; line++) {
        if (strstr(*line, "<page ")) {
            width = attribute(*line, "width");
            height = attribute(*line, "height");
            g_array_set_size(words, 0);
        }
        if (!strstr(*line, "<word "))
            continue;
        Word word = {attribute(*line, "xMin"), attribute(*line, "yMin"), attribute(*line, "xMax"),
                     attribute(*line, "yMax"), *line};
        if (word.left < side || word.right > width - side || word.top < head ||
            word.bottom > height - head)
            fail_msg("this is in the margin: %s", *line);
        assert_apart(&word, words);
        g_array_append_val(words, word);
    }
    assert_true(words->len > 0);
}

unsigned occurrences(const char *text, const char *part)
{
    unsigned count = 0;
    for (; (text = strstr(text, part)); text += strlen(part))
        count++;
    return count;
}

const char *repeated(const char *part, unsigned times)
{
    GString *all = g_string_new(NULL);
    for (unsigned i = 0; i < times; i++)
        g_string_append(all, part);
    return keep(g_string_free(all, FALSE), g_free);
}
