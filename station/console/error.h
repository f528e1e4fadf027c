/* A request that is turned away before it reaches the station. The code is its HTTP status. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define HTTP_ERROR (g_quark_from_static_string("lcdqa-http-error"))

enum {
    HTTP_OK = 200,
    HTTP_BAD_REQUEST = 400,
    HTTP_UNAUTHORIZED = 401,
    HTTP_FORBIDDEN = 403,
    HTTP_NOT_FOUND = 404,
    HTTP_WRONG_METHOD = 405,
    HTTP_CONFLICT = 409,
    HTTP_TOO_LARGE = 413,
    HTTP_WRONG_TYPE = 415,
    HTTP_TOO_MANY_REQUESTS = 429,
    HTTP_STATION_FAULT = 500,
};

static inline bool http_refused(void)
{
    return false;
}

/* Sets `error` and gives false, as input_error does. */
#define http_error(error, status, ...)                                                             \
    (g_set_error(error, HTTP_ERROR, status, __VA_ARGS__), http_refused())
