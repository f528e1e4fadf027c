/* lcdqa-sim chamber */
#include "fixtures/instruments/chamber.h"
#include "criteria/input/names.h"
#include "criteria/input/sheet.h"
#include "criteria/units.h"
#include "fixtures/sim/chamber/front.h"
#include "fixtures/sim/terminal.h"
#include "station/sim/sim_cli.h"

#include <arpa/inet.h>
#include <errno.h>
#include <math.h>
#include <poll.h>
#include <stdio.h>
#include <unistd.h>

enum { IDLE_MS = 100, MOST_UNANSWERED_BYTES = 1024 };

static struct {
    char *faults;
    char *state;
    gboolean tcp;
    gboolean fahrenheit;
    int places;
    int speed;
} options = {.places = 1, .speed = 1};

static const GOptionEntry entries[] = {
    {"faults", 0, 0, G_OPTION_ARG_FILENAME, &options.faults, "What goes wrong, and when",
     "FILE.csv"},
    {"state", 0, 0, G_OPTION_ARG_FILENAME, &options.state,
     "Keep its state here, for serve --chamber", "FILE"},
    {"tcp", 0, 0, G_OPTION_ARG_NONE, &options.tcp, "A Watlow: serve Modbus TCP on 127.0.0.1", NULL},
    {"fahrenheit", 0, 0, G_OPTION_ARG_NONE, &options.fahrenheit, "A Watlow: work in Fahrenheit",
     NULL},
    {"places", 0, 0, G_OPTION_ARG_INT, &options.places, "An F4: decimal places (1)", "N"},
    {"speed", 0, 0, G_OPTION_ARG_INT, &options.speed, "Run so many times faster than life (1)",
     "N"},
    {0},
};

typedef struct {
    ChamberFront front;
    void (*answer)(ChamberFront *front, GByteArray *heard, GByteArray *said);
    GArray *incidents;
    GByteArray *heard;
    int listener; /* -1 on a pseudo-terminal */
    int line;     /* -1 until a client connects */
    int64_t told_s;
} Server;

static bool parse_hours(const char *text, double *seconds, GError **error)
{
    Number hours;
    if (!amount_parse(text, "h", &hours, error))
        return false;
    *seconds = round(3600 * decimal_to_double(hours.value));
    return (hours.value >= 0 && hours.value <= 1000 * DECIMAL_ONE) ||
           input_error(error, "\"%s\" is not from 0 to 1000 h", text);
}

static bool read_incident(const char *const *cells, unsigned line G_GNUC_UNUSED, void *incidents,
                          GError **error)
{
    int kind = name_choose("fault", cells[0], incident_names, error);
    Incident incident = {.kind = (IncidentKind)MAX(kind, 0)};
    if (kind < 0 || !parse_hours(cells[1], &incident.from_s, error) ||
        !parse_hours(cells[2], &incident.to_s, error))
        return false;
    incident.to_s += incident.from_s;
    g_array_append_val(incidents, incident);
    return true;
}

static bool listen_locally(Server *server, GError **error)
{
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof address;
    server->listener = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
    if (server->listener < 0 || bind(server->listener, &address, size) != 0 ||
        listen(server->listener, 1) != 0 || getsockname(server->listener, &address, &size) != 0)
        return fixture_fault(error, "cannot listen on 127.0.0.1: %s", g_strerror(errno));
    printf("tcp:127.0.0.1:%u\n", ntohs(address.sin_port));
    return true;
}

/* As the station's child, it is told the time on standard input: seconds, a line at a time. */
static bool take_time(Server *server)
{
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    while (poll(&input, 1, 0) > 0) {
        char text[256];
        ssize_t count = read(STDIN_FILENO, text, sizeof text);
        if (count <= 0)
            return false;
        for (const char *c = text; c < text + count; c++) {
            if (*c == '\n')
                climate_advance(server->front.climate, (double)server->told_s, server->incidents);
            server->told_s = g_ascii_isdigit(*c) ? server->told_s % INT32_MAX * 10 + *c - '0' : 0;
        }
    }
    return true;
}

static void converse(Server *server)
{
    uint8_t bytes[256];
    ssize_t count = read(server->line, bytes, sizeof bytes);
    g_autoptr(GByteArray) said = g_byte_array_new();
    g_byte_array_append(server->heard, bytes, (unsigned)MAX(count, 0));
    server->answer(&server->front, server->heard, said);
    if (said->len > 0)
        count = server->listener >= 0 ? send(server->line, said->data, said->len, MSG_NOSIGNAL)
                                      : write(server->line, said->data, said->len);
    if (count <= 0 || server->heard->len > MOST_UNANSWERED_BYTES)
        g_byte_array_set_size(server->heard, 0);
    if (count <= 0 && server->listener >= 0) {
        close(server->line);
        server->line = -1;
    }
}

static void serve(const SimCall *call, Server *server)
{
    Climate *climate = server->front.climate;
    double origin_s = climate->time_s - options.speed * (double)g_get_monotonic_time() / 1e6;
    while (sim_keeps_running(&(SimCall){0})) {
        struct pollfd watched[] = {{server->line >= 0 ? server->line : server->listener, POLLIN, 0},
                                   {call->child ? STDIN_FILENO : -1, POLLIN, 0}};
        poll(watched, G_N_ELEMENTS(watched), IDLE_MS);
        if (call->child && !take_time(server))
            return;
        if (!call->child)
            climate_advance(climate,
                            origin_s + options.speed * (double)g_get_monotonic_time() / 1e6,
                            server->incidents);
        if (watched[0].revents && server->line >= 0)
            converse(server);
        else if (watched[0].revents)
            server->line = accept4(server->listener, NULL, NULL, SOCK_CLOEXEC);
    }
}

static const ChamberDriver *choose_type(const char *type, GError **error)
{
    int index = name_choose("type of chamber", type, chamber_types, error);
    if (index < 0)
        return NULL;
    if (chamber_drivers[index] == &espec_driver && (options.tcp || options.fahrenheit))
        input_error(error, "--tcp and --fahrenheit are for the Watlows");
    else if (options.places < 0 || options.places > 2 || options.speed < 1 ||
             options.speed > 100000)
        input_error(error, "--places runs from 0 to 2, and --speed from 1 to 100000");
    else
        return chamber_drivers[index];
    return NULL;
}

static bool run_chamber(const SimCall *call, GError **error)
{
    static const SheetColumn columns[] = {{{"fault"}, true}, {{"at"}, true}, {{"for"}, true}};
    static const SheetLayout layout = {columns, G_N_ELEMENTS(columns), read_incident};
    const ChamberDriver *driver = choose_type(call->args[0], error);
    g_autoptr(GArray) incidents = g_array_new(FALSE, FALSE, sizeof(Incident));
    if (!driver ||
        (options.faults && !sheet_read(options.faults, call->encoding, &layout, incidents, error)))
        return false;
    g_autoptr(Climate) climate = climate_map(options.state, error);
    g_autoptr(Terminal) terminal = climate && !options.tcp ? terminal_open(error) : NULL;
    g_autoptr(GByteArray) heard = g_byte_array_new();
    Server server = {.front = {climate, driver == &watlow_f4t_driver, options.tcp,
                               options.fahrenheit, (unsigned)options.places, 0},
                     .answer = driver == &espec_driver ? espec_answer : watlow_answer,
                     .incidents = incidents,
                     .heard = heard,
                     .listener = -1,
                     .line = terminal ? terminal->fd : -1};
    if (!climate || (options.tcp ? !listen_locally(&server, error) : !terminal))
        return false;
    if (terminal)
        printf("%s\n", terminal->path);
    fflush(stdout);
    serve(call, &server);
    return true;
}

const SimCommand chamber_command = {
    "chamber", "TYPE", "Print a port, and be a watlow-f4, watlow-f4t or espec chamber on it",
    entries, run_chamber};
