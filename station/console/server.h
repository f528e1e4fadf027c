/* The console on a socket. Each connection has a thread, so a slow one holds up no other. */
#pragma once

#include "station/console/console.h"
#include "station/station.h"

typedef struct {
    const char *address; /* numeric */
    uint16_t port;       /* 0 for any that is free */
    const char *certificate_path;
    const char *key_path;
    const char *const *hosts; /* these lists end with NULL, or are NULL */
    const char *const *fixtures;
    unsigned unattended_ms;
} ServerSetup;

typedef struct Server Server;

/* Refuses any address but loopback without accounts and TLS. `station` and what `setup` points to
 * must outlive the server. */
Server *server_start(Station *station, const ServerSetup *setup, GError **error);

/* Returns once every module is unpowered. */
void server_stop(Server *server);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Server, server_stop)

const char *server_url(const Server *server);
