#include "station/console/server.h"

#include "criteria/input/text.h"
#include "station/accounts.h"
#include "station/console/http_library.h"

#include <errno.h>
#include <netdb.h>
#include <string.h>
#include <unistd.h>

enum { MOST_CONNECTIONS = 128, SILENT_CONNECTION_S = 30, MOST_PEM_BYTES = 1024 * 1024 };

struct Server {
    Console *console;
    struct MHD_Daemon *daemon;
    char **hosts;
    char *certificate;
    char *key;
    char *url;
};

/* A request while it arrives. */
typedef struct {
    char *target;
    GByteArray *body; /* NULL until the headers are in */
} Arrival;

/* The only place where the library shows the query undecoded. */
static void *begin_arrival(void *unused G_GNUC_UNUSED, const char *target,
                           struct MHD_Connection *connection G_GNUC_UNUSED)
{
    Arrival arrival = {g_strdup(target ? target : ""), NULL};
    return g_memdup2(&arrival, sizeof arrival);
}

static void end_arrival(void *unused G_GNUC_UNUSED, struct MHD_Connection *connection G_GNUC_UNUSED,
                        void **state, enum MHD_RequestTerminationCode why G_GNUC_UNUSED)
{
    g_autofree Arrival *arrival = g_steal_pointer(state);
    if (arrival) {
        g_free(arrival->target);
        g_clear_pointer(&arrival->body, g_byte_array_unref);
    }
}

static void add_headers(const Server *server, const Reply *reply, struct MHD_Response *response)
{
    static const char *const always[][2] = {
        {"Content-Security-Policy",
         "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"},
        {"X-Content-Type-Options", "nosniff"},
        {"Cross-Origin-Resource-Policy", "same-origin"},
        {"Cache-Control", "no-store"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(always); i++)
        http.add_response_header(response, always[i][0], always[i][1]);
    http.add_response_header(response, "Content-Type", reply->content_type);
    if (reply->token) {
        g_autofree char *cookie =
            g_strconcat(CONSOLE_COOKIE "=", reply->token, "; Path=/; HttpOnly; SameSite=Strict",
                        server->key ? "; Secure" : "", *reply->token ? "" : "; Max-Age=0", NULL);
        http.add_response_header(response, "Set-Cookie", cookie);
    }
    if (reply->file_name) {
        g_autofree char *name = g_uri_escape_string(reply->file_name, NULL, FALSE);
        g_autofree char *disposition = g_strconcat("attachment; filename*=UTF-8''", name, NULL);
        http.add_response_header(response, "Content-Disposition", disposition);
    }
}

static const char *header(struct MHD_Connection *connection, const char *name)
{
    return http.lookup_connection_value(connection, MHD_HEADER_KIND, name);
}

static enum MHD_Result answer(const Server *server, struct MHD_Connection *connection,
                              const char *method, const Arrival *arrival, size_t body_length)
{
    Request request = {
        .method = method,
        .target = arrival->target,
        .host = header(connection, "Host"),
        .origin = header(connection, "Origin"),
        .content_type = header(connection, "Content-Type"),
        .token = http.lookup_connection_value(connection, MHD_COOKIE_KIND, CONSOLE_COOKIE),
        .body = arrival->body->data,
        .body_length = body_length};
    g_auto(Reply) reply = console_handle(server->console, &request);
    size_t length = 0;
    const void *bytes = g_bytes_get_data(reply.body, &length);
    struct MHD_Response *response =
        http.create_response_from_buffer(length, (void *)bytes, MHD_RESPMEM_MUST_COPY);
    if (!response)
        return MHD_NO;
    add_headers(server, &reply, response);
    enum MHD_Result queued = http.queue_response(connection, reply.status, response);
    http.destroy_response(response);
    return queued;
}

/* Called once with the headers, then for each piece of the body, then once more. */
static enum MHD_Result receive(void *server, struct MHD_Connection *connection,
                               const char *path G_GNUC_UNUSED, const char *method,
                               const char *version G_GNUC_UNUSED, const char *piece,
                               size_t *piece_length, void **state)
{
    Arrival *arrival = *state;
    size_t limit = console_body_limit(header(connection, "Content-Type"));
    if (!arrival->body) {
        const char *announced = header(connection, "Content-Length");
        arrival->body = g_byte_array_new();
        return announced && g_ascii_strtoull(announced, NULL, 10) > limit
                   ? answer(server, connection, method, arrival, limit + 1)
                   : MHD_YES;
    }
    if (*piece_length == 0)
        return answer(server, connection, method, arrival, arrival->body->len);
    /* No reply can be sent in the middle of a body, so one that overruns ends the connection. */
    if (*piece_length > limit - arrival->body->len)
        return MHD_NO;
    g_byte_array_append(arrival->body, (const uint8_t *)piece, (unsigned)*piece_length);
    *piece_length = 0;
    return MHD_YES;
}

typedef struct addrinfo Address;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Address, freeaddrinfo)

static Address *parse_address(const ServerSetup *setup, GError **error)
{
    Address hints = {.ai_flags = AI_NUMERICHOST | AI_NUMERICSERV, .ai_socktype = SOCK_STREAM};
    Address *address = NULL;
    g_autofree char *port = g_strdup_printf("%u", setup->port);
    if (getaddrinfo(setup->address, port, &hints, &address) == 0)
        return address;
    input_error(error, "\"%s\" is not an IP address, such as 127.0.0.1", setup->address);
    return NULL;
}

static bool is_loopback(const Address *address)
{
    const void *socket_address = address->ai_addr;
    if (address->ai_family == AF_INET6)
        return IN6_IS_ADDR_LOOPBACK(&((const struct sockaddr_in6 *)socket_address)->sin6_addr);
    return ntohl(((const struct sockaddr_in *)socket_address)->sin_addr.s_addr) >> 24 ==
           IN_LOOPBACKNET;
}

static bool check_exposure(Station *station, const ServerSetup *setup, bool networked,
                           GError **error)
{
    g_autoptr(GPtrArray) accounts = station_accounts(station, error);
    if (!accounts)
        return false;
    if (!setup->certificate_path != !setup->key_path)
        return input_error(error, "TLS needs both --certificate and --key");
    if (networked && accounts->len == 0)
        return input_error(error,
                           "other machines could reach %s, so it needs accounts; see "
                           "\"lcdqa account add\"",
                           setup->address);
    return !networked || setup->key_path ||
           input_error(error,
                       "other machines could reach %s, so it needs TLS; give --certificate "
                       "and --key",
                       setup->address);
}

static char *read_pem(const char *path, GError **error)
{
    GString *bytes = bytes_read(path, MOST_PEM_BYTES, error);
    return bytes ? g_string_free(bytes, FALSE) : NULL;
}

static int open_listener(const Address *address, const ServerSetup *setup, GError **error)
{
    int listener = socket(address->ai_family, SOCK_STREAM | SOCK_CLOEXEC, 0);
    if (listener >= 0 &&
        setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int)) == 0 &&
        bind(listener, address->ai_addr, address->ai_addrlen) == 0 &&
        listen(listener, MOST_CONNECTIONS) == 0)
        return listener;
    input_error(error, "cannot listen on %s, port %u: %s", setup->address, setup->port,
                g_strerror(errno));
    if (listener >= 0)
        close(listener);
    return -1;
}

static bool start_daemon(Server *server, int listener, GError **error)
{
    struct MHD_OptionItem tls[] = {
        {MHD_OPTION_HTTPS_MEM_CERT, 0, server->certificate},
        {MHD_OPTION_HTTPS_MEM_KEY, 0, server->key},
        {MHD_OPTION_HTTPS_PRIORITIES, 0, (char *)"NORMAL:-VERS-TLS1.0:-VERS-TLS1.1"},
        {MHD_OPTION_END, 0, NULL}};
    unsigned flags = MHD_USE_THREAD_PER_CONNECTION | MHD_USE_POLL_INTERNAL_THREAD | MHD_USE_ITC |
                     (server->key ? MHD_USE_TLS : 0);
    server->daemon = http.start_daemon(
        flags, 0, NULL, NULL, receive, server, MHD_OPTION_LISTEN_SOCKET, listener,
        MHD_OPTION_URI_LOG_CALLBACK, begin_arrival, NULL, MHD_OPTION_NOTIFY_COMPLETED, end_arrival,
        NULL, MHD_OPTION_CONNECTION_LIMIT, (unsigned)MOST_CONNECTIONS,
        MHD_OPTION_CONNECTION_TIMEOUT, (unsigned)SILENT_CONNECTION_S, MHD_OPTION_ARRAY,
        server->key ? tls : &tls[G_N_ELEMENTS(tls) - 1], MHD_OPTION_END);
    return server->daemon ||
           input_error(error, "cannot start the server%s",
                       server->key ? "; are the certificate and the key a pair, in PEM?" : "");
}

/* The names that were given, then the address itself. */
static char **list_hosts(const ServerSetup *setup)
{
    g_autoptr(GStrvBuilder) hosts = g_strv_builder_new();
    g_autofree char *address =
        g_strdup_printf(strchr(setup->address, ':') ? "[%s]" : "%s", setup->address);
    if (setup->hosts)
        g_strv_builder_addv(hosts, (const char **)setup->hosts);
    g_strv_builder_add(hosts, address);
    return g_strv_builder_end(hosts);
}

static char *url_of(const Server *server, int listener)
{
    struct sockaddr_storage bound;
    socklen_t length = sizeof bound;
    char port[NI_MAXSERV] = "";
    if (getsockname(listener, (struct sockaddr *)&bound, &length) == 0)
        getnameinfo((struct sockaddr *)&bound, length, NULL, 0, port, sizeof port, NI_NUMERICSERV);
    return g_strdup_printf("%s://%s:%s/", server->key ? "https" : "http", server->hosts[0], port);
}

Server *server_start(Station *station, const ServerSetup *setup, GError **error)
{
    g_autoptr(Address) address = parse_address(setup, error);
    if (!address || !check_exposure(station, setup, !is_loopback(address), error) ||
        !http_library_load(error))
        return NULL;
    g_autoptr(Server) server = g_new0(Server, 1);
    if (setup->key_path && (!(server->certificate = read_pem(setup->certificate_path, error)) ||
                            !(server->key = read_pem(setup->key_path, error))))
        return NULL;
    int listener = open_listener(address, setup, error);
    if (listener < 0)
        return NULL;
    server->hosts = list_hosts(setup);
    server->url = url_of(server, listener);
    server->console = console_new(&(ConsoleSetup){.db_path = station->db_path,
                                                  .operator_name = station->operator_name,
                                                  .encoding = station->encoding,
                                                  .fixtures = setup->fixtures,
                                                  .hosts = (const char *const *)server->hosts,
                                                  .tls = server->key != NULL,
                                                  .networked = !is_loopback(address),
                                                  .unattended_ms = setup->unattended_ms});
    return start_daemon(server, listener, error) ? g_steal_pointer(&server) : NULL;
}

void server_stop(Server *server)
{
    if (server->console)
        console_wind_down(server->console);
    g_clear_pointer(&server->daemon, http.stop_daemon);
    g_clear_pointer(&server->console, console_free);
    g_strfreev(server->hosts);
    g_free(server->certificate);
    g_free(server->key);
    g_free(server->url);
    g_free(server);
}

const char *server_url(const Server *server)
{
    return server->url;
}
