#include "tests/console/client.h"

#include <string.h>

Client start_console(ConsoleSetup setup)
{
    g_setenv("LCDQA_MODULES", build_path("criteria/modules"), TRUE);
    setup.db_path = text("%s", g_getenv("LCDQA_DB"));
    setup.operator_name = "bench";
    setup.unattended_ms = setup.unattended_ms ? setup.unattended_ms : 600000;
    return (Client){KEEP(console_new(&setup), console_free), NULL};
}

const Ran *send_request(Client *client, Request request)
{
    request.host = request.host ? request.host : "localhost";
    request.token = client->token;
    g_auto(Reply) reply = console_handle(client->console, &request);
    if (reply.token)
        client->token = text("%s", reply.token);
    size_t length = 0;
    const char *bytes = g_bytes_get_data(reply.body, &length);
    Ran *ran = KEEP(g_new0(Ran, 1), g_free);
    ran->status = (int)reply.status;
    ran->out = KEEP(g_strndup(bytes, length), g_free);
    ran->json = json_loads(ran->out, 0, NULL);
    if (ran->json)
        KEEP(ran->json, json_decref);
    return ran;
}

const Ran *get(Client *client, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *target = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return send_request(client, (Request){.method = "GET", .target = text("/api/%s", target)});
}

const Ran *post(Client *client, const char *path, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *body = g_strdelimit(g_strdup_vprintf(format, arguments), "'", '"');
    va_end(arguments);
    return send_request(client, (Request){.method = "POST",
                                          .target = text("/api/%s", path),
                                          .content_type = "application/json",
                                          .body = body,
                                          .body_length = strlen(body)});
}

const Ran *done(const Ran *reply)
{
    if (reply->status != 200)
        fail_msg("status %d: %s", reply->status, reply->out);
    return reply;
}
