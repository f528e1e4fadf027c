/* The browser console without its socket: a request goes in and a reply comes out.
 * docs/api.md describes the requests. Any number of threads may call console_handle at once. */
#pragma once

#include <glib.h>
#include <stdbool.h>

enum { CONSOLE_MOST_JSON_BYTES = 64 * 1024 };

/* What it points to must outlive the console. The lists end with NULL, or are NULL. */
typedef struct {
    const char *db_path;
    const char *operator_name;   /* who is at work while there are no accounts */
    const char *encoding;        /* or NULL */
    const char *const *fixtures; /* as for rig_open */
    const char *const *hosts;    /* the names that it answers to, besides those of loopback */
    bool tls;
    bool networked;         /* other machines can reach it, so it never works without accounts */
    unsigned unattended_ms; /* how long a question waits with no page showing it */
} ConsoleSetup;

/* A header that is absent is NULL. */
typedef struct {
    const char *method;
    const char *target; /* "/api/lot?lot=A%201" */
    const char *host;
    const char *origin;
    const char *content_type;
    const char *token; /* the value of the cookie CONSOLE_COOKIE */
    const void *body;
    size_t body_length; /* over console_body_limit, `body` is not read */
} Request;

#define CONSOLE_COOKIE "lcdqa"

typedef struct {
    unsigned status;
    const char *content_type;
    GBytes *body;
    char *token;     /* for the cookie from now on, "" to remove it; or NULL */
    char *file_name; /* under which to save it; or NULL */
} Reply;

typedef struct Console Console;

Console *console_new(const ConsoleSetup *setup);

/* Stops every test and ends every wait, so that the last requests return. */
void console_wind_down(Console *console);

/* Returns once every module is unpowered. */
void console_free(Console *console);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Console, console_free)

size_t console_body_limit(const char *content_type);

Reply console_handle(Console *console, const Request *request);
void reply_clear(Reply *reply);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reply, reply_clear)
