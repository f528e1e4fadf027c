/* Requests to a console that has no socket and no fixture, on a database with the open lot "A",
 * whose units are A-1, under review, and A-2. A line of the input is "METHOD TARGET [BODY]". A line
 * "PHOTO TARGET" posts all that follows. */
#include "station/console/console.h"
#include "tests/fuzz/target.h"
#include "tests/reports/stored_lots.h"

#include <sqlite3.h>
#include <string.h>

#define DB_FILE "console.db"

static const ConsoleSetup setup = {.db_path = DB_FILE, .operator_name = "bench"};
static char *first_db;
static size_t first_db_size;

static void store_first_db(void)
{
    OPEN_LOT("A", .size = "2", FINDINGS("2 * spot 0.15 0.15 at - -"));
    Station *station = test_station();
    g_clear_pointer(&station->db, db_close);
    require(g_file_get_contents(station->db_path, &first_db, &first_db_size, NULL));
    keep(first_db, g_free);
}

/* Changes whenever another connection has committed. */
static int data_version(sqlite3 *db)
{
    sqlite3_stmt *query = NULL;
    sqlite3_prepare_v2(db, "PRAGMA data_version", -1, &query, NULL);
    g_assert(sqlite3_step(query) == SQLITE_ROW);
    int version = sqlite3_column_int(query, 0);
    sqlite3_finalize(query);
    return version;
}

/* No request is the station's fault, and a refusal says why. */
static void check_reply(const Reply *reply)
{
    size_t length = 0;
    const char *body = g_bytes_get_data(reply->body, &length);
    if (reply->status >= 500)
        g_error("status %u: %.*s", reply->status, (int)length, body);
    if (reply->status == 200 && !g_str_equal(reply->content_type, "application/json"))
        return;
    json_t *json = json_loadb(body, length, 0, NULL);
    g_assert(json_is_object(json));
    g_assert(reply->status == 200 ||
             is_sound_text(json_string_value(json_object_get(json, "error"))));
    json_decref(json);
}

static void send_request(Console *console, sqlite3 *db, Request request, char **token)
{
    int before = data_version(db);
    request.token = *token;
    g_auto(Reply) reply = console_handle(console, &request);
    check_reply(&reply);
    bool may_write = reply.status == 200 && g_str_equal(request.method, "POST");
    g_assert(may_write || data_version(db) == before);
    if (reply.token) {
        g_free(*token);
        *token = g_steal_pointer(&reply.token);
    }
}

static void feed(const uint8_t *bytes, size_t size)
{
    enum { MOST_REQUESTS = 12 };
    sqlite3 *db = NULL;
    sqlite3_open(input_file(DB_FILE, (const uint8_t *)first_db, first_db_size), &db);
    g_autoptr(Console) console = console_new(&setup);
    g_autofree char *token = NULL;
    g_auto(GStrv) lines = input_lines(bytes, size);
    for (size_t i = 0, at = 0; lines[i] && i < MOST_REQUESTS; i++) {
        g_auto(GStrv) words = g_strsplit(lines[i], " ", 3);
        at = MIN(at + strlen(lines[i]) + 1, size);
        if (g_strv_length(words) < 2)
            continue;
        const char *json = words[2] ? words[2] : "";
        Request request = {words[0],     words[1],
                           "localhost",  .content_type = "application/json",
                           .body = json, .body_length = strlen(json)};
        if (g_str_equal(words[0], "PHOTO"))
            request = (Request){"POST",
                                words[1],
                                "localhost",
                                .content_type = "image/png",
                                .body = bytes + at,
                                .body_length = size - at};
        send_request(console, db, request, &token);
    }
    sqlite3_close(db);
}

const FuzzTarget console_target = {"console", store_first_db, feed, NULL};
