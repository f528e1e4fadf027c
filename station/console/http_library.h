/* libmicrohttpd, loaded when a server starts. Linked, it would bring in nine more libraries for
 * TLS, and starting them would be a large part of every other command's time. */
#pragma once

#include <glib.h>
#include <microhttpd.h>
#include <stdbool.h>

#define HTTP_FUNCTIONS(X)                                                                          \
    X(add_response_header)                                                                         \
    X(create_response_from_buffer)                                                                 \
    X(destroy_response)                                                                            \
    X(lookup_connection_value)                                                                     \
    X(queue_response)                                                                              \
    X(start_daemon)                                                                                \
    X(stop_daemon)

typedef struct {
#define AS_MEMBER(name) __typeof__(MHD_##name) *(name);
    HTTP_FUNCTIONS(AS_MEMBER)
#undef AS_MEMBER
} HttpLibrary;

/* `http.start_daemon` is MHD_start_daemon, once the library is loaded. */
extern HttpLibrary http;

bool http_library_load(GError **error);
