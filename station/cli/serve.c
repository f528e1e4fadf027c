/* lcdqa serve */
#include "station/cli/cli.h"
#include "station/console/server.h"
#include "station/site.h"

#include <glib-unix.h>
#include <stdio.h>

static struct {
    char *address;
    char *port;
    char *certificate;
    char *key;
    char *unattended;
    char **hosts;
    char **fixtures;
} options;

static const GOptionEntry entries[] = {
    {"fixture", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options.fixtures,
     "A port, id:SERIAL, sim or sim:FAULTS.csv; once for each. Else the station file's", "FIXTURE"},
    TEXT_OPTION("port", &options.port, "N", "The TCP port (8640); 0 takes any that is free"),
    TEXT_OPTION("listen", &options.address, "ADDRESS",
                "The IP address (127.0.0.1); any but loopback needs accounts and TLS"),
    {"host", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options.hosts,
     "A name or address by which browsers reach it; once for each", "NAME"},
    TEXT_OPTION("unattended", &options.unattended, "SECONDS",
                "How long a question waits, powered, with no page showing it (10)"),
    TEXT_OPTION("certificate", &options.certificate, "FILE", "For TLS, in PEM"),
    TEXT_OPTION("key", &options.key, "FILE", "The certificate's private key, in PEM"),
    {0},
};

static gboolean quit(void *loop)
{
    g_main_loop_quit(loop);
    return G_SOURCE_CONTINUE;
}

static void announce(const Call *call, const Server *server)
{
    if (call->json)
        print_json(json_pack("{s:o}", "url", text_json(server_url(server))));
    else
        printf("The console is at %s (Ctrl-C ends it)\n", server_url(server));
    fflush(stdout);
}

static bool read_number(const char *option, const char *text, uint32_t least, uint32_t most,
                        uint32_t *value, GError **error)
{
    return !text || (count_parse(text, value) && *value >= least && *value <= most) ||
           input_error(error, "%s takes a number from %u up to %u", option, least, most);
}

static bool run_serve(Call *call, GError **error)
{
    uint32_t port = 8640;
    uint32_t unattended_s = 10;
    if (!read_number("--port", options.port, 0, UINT16_MAX, &port, error) ||
        !read_number("--unattended", options.unattended, 5, 1800, &unattended_s, error))
        return false;
    g_autoptr(Site) site = site_load(error);
    if (!site)
        return false;
    ServerSetup setup = {.address = options.address ? options.address : "127.0.0.1",
                         .port = (uint16_t)port,
                         .certificate_path = options.certificate,
                         .key_path = options.key,
                         .hosts = (const char *const *)options.hosts,
                         .fixtures = options.fixtures ? (const char *const *)options.fixtures
                                                      : site->fixtures,
                         .unattended_ms = 1000 * unattended_s};

    g_autoptr(GMainLoop) loop = g_main_loop_new(NULL, FALSE);
    g_unix_signal_add(SIGINT, quit, loop);
    g_unix_signal_add(SIGTERM, quit, loop);
    g_unix_signal_add(SIGHUP, quit, loop);
    g_autoptr(Server) server = server_start(call->station, &setup, error);
    if (!server)
        return false;
    announce(call, server);
    g_main_loop_run(loop);
    return true;
}

const CliCommand serve_commands[] = {
    {"serve", "", "Serve the operator's console to a browser", entries, run_serve, NULL},
    {0},
};
