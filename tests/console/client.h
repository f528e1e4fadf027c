/* A client of the console that needs no socket. Like a browser, it keeps the cookie. */
#pragma once

#include "station/console/console.h"
#include "tests/support/command.h"

typedef struct {
    Console *console;
    const char *token;
} Client;

/* On the case's database, as the operator "bench". It ends with the case. */
Client start_console(ConsoleSetup setup);

/* The reply's status, body and JSON, to be read with field(). An absent Host is "localhost". */
const Ran *send_request(Client *client, Request request);

const Ran *get(Client *client, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* The body is JSON with ' for ". */
const Ran *post(Client *client, const char *path, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Fails the case unless the status is 200. */
const Ran *done(const Ran *reply);

#define assert_reply(reply, wanted, part)                                                          \
    do {                                                                                           \
        const Ran *refusal = reply;                                                                \
        assert_contains(field(refusal, "error"), part);                                            \
        assert_int_equal(refusal->status, wanted);                                                 \
    } while (0)
