#include "station/console/api/api.h"
#include "station/photos.h"
#include "tools/embedded.h"

#include <string.h>

extern const EmbeddedFile console_pages[];
extern const size_t console_pages_count;

static const Route *const route_groups[] = {people_routes, lot_routes,  unit_routes,
                                            bench_routes,  plan_routes, history_routes};

Console *console_new(const ConsoleSetup *setup)
{
    Console *console = g_new(Console, 1);
    console->setup = *setup;
    console->sign_ins = sign_ins_new();
    console->bays = bays_new(&console->setup);
    return console;
}

void console_wind_down(Console *console)
{
    bays_wind_down(console->bays);
}

void console_free(Console *console)
{
    bays_free(console->bays);
    sign_ins_free(console->sign_ins);
    g_free(console);
}

size_t console_body_limit(const char *content_type)
{
    bool image = content_type && g_str_has_prefix(content_type, "image/");
    return image ? PHOTO_MOST_BYTES : CONSOLE_MOST_JSON_BYTES;
}

static bool is_among_hosts(const char *host, const char *const *names)
{
    for (; names && *names; names++) {
        size_t length = strlen(*names);
        if (g_ascii_strncasecmp(host, *names, length) != 0)
            continue;
        const char *port = host + length;
        if (*port == '\0' || (*port == ':' && port[1 + strspn(port + 1, "0123456789")] == '\0'))
            return true;
    }
    return false;
}

/* Host keeps out a site that points its own name at this machine; Origin, one that does not. */
static bool check_sender(const ConsoleSetup *setup, const Request *request, GError **error)
{
    static const char *const loopback[] = {"localhost", "127.0.0.1", "[::1]", NULL};
    const char *host = request->host ? request->host : "";
    if (!is_among_hosts(host, loopback) && !is_among_hosts(host, setup->hosts))
        return http_error(error, HTTP_FORBIDDEN,
                          "the console does not answer to the name \"%s\"; see --host", host);
    g_autofree char *own = g_strconcat(setup->tls ? "https://" : "http://", host, NULL);
    return !request->origin || g_ascii_strcasecmp(request->origin, own) == 0 ||
           http_error(error, HTTP_FORBIDDEN, "the console takes no requests from other sites");
}

static const char *page_type(const char *name)
{
    if (g_str_has_suffix(name, ".js"))
        return "text/javascript; charset=utf-8";
    if (g_str_has_suffix(name, ".css"))
        return "text/css; charset=utf-8";
    return g_str_has_suffix(name, ".svg") ? "image/svg+xml" : "text/html; charset=utf-8";
}

static bool serve_page(const Request *request, const char *path, Reply *reply, GError **error)
{
    if (!g_str_equal(request->method, "GET") && !g_str_equal(request->method, "HEAD"))
        return http_error(error, HTTP_WRONG_METHOD, "a page takes only GET");
    const char *name = g_str_equal(path, "/") ? "index.html" : path + (*path == '/');
    for (size_t i = 0; i < console_pages_count; i++) {
        if (g_str_equal(console_pages[i].name, name)) {
            reply->content_type = page_type(name);
            reply->body = g_bytes_new_static(console_pages[i].bytes, console_pages[i].length);
            return true;
        }
    }
    return http_error(error, HTTP_NOT_FOUND, "there is no page %s", path);
}

static const Route *find_route(const char *path)
{
    for (size_t i = 0; i < G_N_ELEMENTS(route_groups); i++)
        for (const Route *route = route_groups[i]; route->path; route++)
            if (g_str_equal(route->path, path))
                return route;
    return NULL;
}

static bool run_route(ApiCall *call, const Route *route, GError **error)
{
    if (!api_identify(call, error))
        return false;
    if (!call->role && !(route->flags & ROUTE_FOR_ANYONE))
        return http_error(error, HTTP_UNAUTHORIZED, "sign in first");
    if (!api_read_fields(call, route, error) || !route->run(call, error))
        return false;
    if (g_str_equal(route->method, "POST"))
        bays_announce(call->console->bays);
    return true;
}

static bool serve_api(Console *console, const Request *request, const char *path, Reply *reply,
                      GError **error)
{
    const ConsoleSetup *setup = &console->setup;
    const Route *route = find_route(path);
    if (!route)
        return http_error(error, HTTP_NOT_FOUND, "there is no route /api/%s", path);
    if (!g_str_equal(route->method, request->method))
        return http_error(error, HTTP_WRONG_METHOD, "/api/%s takes only %s", path, route->method);
    g_autoptr(Station) station =
        station_new(setup->db_path, setup->operator_name, setup->encoding, error);
    ApiCall call = {.console = console, .request = request, .station = station, .reply = reply};
    bool done = station && run_route(&call, route, error);
    g_clear_pointer(&call.fields, g_hash_table_unref);
    g_clear_pointer(&call.accounts, g_ptr_array_unref);
    return done;
}

static bool serve(Console *console, const Request *request, Reply *reply, GError **error)
{
    size_t limit = console_body_limit(request->content_type);
    if (!check_sender(&console->setup, request, error))
        return false;
    if (request->body_length > limit)
        return http_error(error, HTTP_TOO_LARGE, "the body is over %zu KiB", limit / 1024);
    g_autofree char *path = g_strndup(request->target, strcspn(request->target, "?"));
    return g_str_has_prefix(path, "/api/")
               ? serve_api(console, request, path + strlen("/api/"), reply, error)
               : serve_page(request, path, reply, error);
}

static unsigned status_of(const GError *error)
{
    if (error->domain == INPUT_ERROR)
        return error->code == INPUT_ERROR_NOT_PERMITTED ? HTTP_FORBIDDEN : HTTP_BAD_REQUEST;
    return error->domain == HTTP_ERROR ? (unsigned)error->code : HTTP_STATION_FAULT;
}

Reply console_handle(Console *console, const Request *request)
{
    g_autoptr(GError) error = NULL;
    Reply reply = {.status = HTTP_OK};
    if (serve(console, request, &reply, &error))
        return reply;
    if (!error)
        g_set_error(&error, HTTP_ERROR, HTTP_STATION_FAULT,
                    "a stored record cannot be shown; run \"lcdqa db check\"");
    reply.status = status_of(error);
    reply_json(&reply, json_pack("{s:o}", "error", text_json(error->message)));
    return reply;
}

void reply_clear(Reply *reply)
{
    g_clear_pointer(&reply->body, g_bytes_unref);
    g_clear_pointer(&reply->token, g_free);
    g_clear_pointer(&reply->file_name, g_free);
}
