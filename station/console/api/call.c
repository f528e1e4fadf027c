/* The fields of a request, and its answer. */
#include "criteria/input/text.h"
#include "criteria/words.h"
#include "station/console/api/api.h"

#include <string.h>

static bool has_type(const Request *request, const char *type)
{
    size_t length = strlen(type);
    return request->content_type && g_ascii_strncasecmp(request->content_type, type, length) == 0 &&
           strchr("; ", request->content_type[length]);
}

static char *value_text(const json_t *value)
{
    if (json_is_string(value))
        return g_strdup(json_string_value(value));
    if (json_is_null(value))
        return g_strdup("");
    char digits[64] = {0};
    if (json_is_number(value) || json_is_boolean(value))
        json_dumpb(value, digits, sizeof digits - 1, JSON_ENCODE_ANY | JSON_STYLE);
    return *digits ? g_strdup(digits) : NULL;
}

static bool read_json(ApiCall *call, GError **error)
{
    const Request *request = call->request;
    json_error_t problem;
    g_autoptr(json_t) body = json_loadb(request->body ? request->body : "", request->body_length,
                                        JSON_REJECT_DUPLICATES, &problem);
    if (!json_is_object(body))
        return input_error(error, "the body is not a JSON object%s%s", body ? "" : ": ",
                           body ? "" : problem.text);
    const char *name = NULL;
    json_t *value = NULL;
    json_object_foreach(body, name, value)
    {
        char *text = value_text(value);
        if (!text)
            return input_error(error, "\"%s\" must be text, a number, true or false", name);
        g_hash_table_insert(call->fields, g_strdup(name), text);
    }
    return true;
}

/* No form can send these types, and a script of another site cannot without our consent. */
static bool read_body(ApiCall *call, const Route *route, GError **error)
{
    if (route->flags & ROUTE_TAKES_IMAGE)
        return has_type(call->request, "image/jpeg") || has_type(call->request, "image/png") ||
               http_error(error, HTTP_WRONG_TYPE, "a photo is sent as image/jpeg or image/png");
    if (!has_type(call->request, "application/json"))
        return http_error(error, HTTP_WRONG_TYPE, "the body must be sent as application/json");
    return read_json(call, error);
}

/* A path would let a request read this machine's files. */
static bool check_module(const ApiCall *call, GError **error)
{
    const char *module = api_text(call, "module");
    if (!module)
        return true;
    g_autoptr(GPtrArray) names = catalog_names(&call->station->catalog);
    for (unsigned i = 0; i < names->len; i++)
        if (g_ascii_strncasecmp(names->pdata[i], module, strlen(module)) == 0)
            return true;
    g_autofree char *choices = names_join((const char **)names->pdata, "and");
    return input_error(error, "unknown module \"%s\"; the station has %s", module, choices);
}

static bool check_required(const ApiCall *call, const Route *route, GError **error)
{
    g_auto(GStrv) fields = g_strsplit(route->fields, " ", -1);
    for (char **field = fields; *field && **field != '['; field++)
        if (!api_text(call, *field))
            return input_error(error, "\"%s\" is missing", *field);
    return true;
}

static bool check_known(const ApiCall *call, const Route *route, GError **error)
{
    g_auto(GStrv) known = g_strsplit_set(route->fields, " []", -1);
    g_autofree const char **given =
        (const char **)g_hash_table_get_keys_as_array(call->fields, NULL);
    for (const char **field = given; *field; field++)
        if (api_text(call, *field) && !g_strv_contains((const char **)known, *field))
            return input_error(error, "unknown field \"%s\"; %s takes %s",
                               text_excerpt(*field).text, route->path,
                               *route->fields ? route->fields : "none");
    return true;
}

bool api_read_fields(ApiCall *call, const Route *route, GError **error)
{
    const char *query = strchr(call->request->target, '?');
    call->fields = g_uri_parse_params(query ? query + 1 : "", -1, "&", G_URI_PARAMS_WWW_FORM, NULL);
    if (!call->fields)
        return input_error(error, "the query is not of the form name=value&name=value, in UTF-8");
    if (g_str_equal(route->method, "POST") &&
        !(read_body(call, route, error) && check_known(call, route, error)))
        return false;
    return check_required(call, route, error) && check_module(call, error);
}

const char *api_text(const ApiCall *call, const char *field)
{
    const char *text = g_hash_table_lookup(call->fields, field);
    return text && *text ? text : NULL;
}

bool api_flag(const ApiCall *call, const char *field, bool *value, GError **error)
{
    const char *text = api_text(call, field);
    if (text && !g_str_equal(text, "true") && !g_str_equal(text, "false"))
        return input_error(error, "\"%s\" must be true or false", field);
    *value = text ? g_str_equal(text, "true") : *value;
    return true;
}

bool api_count(const ApiCall *call, const char *field, uint32_t *value, GError **error)
{
    const char *text = api_text(call, field);
    return !text || count_parse(text, value) ||
           input_error(error, "\"%s\" must be a whole number", field);
}

PlanOptions api_plan_options(const ApiCall *call)
{
    return (PlanOptions){.standard = api_text(call, "standard"),
                         .level = api_text(call, "level"),
                         .type = api_text(call, "type"),
                         .fixed_n = api_text(call, "n"),
                         .fixed_ac = api_text(call, "c")};
}

void reply_json(Reply *reply, json_t *taken)
{
    char *text = json_dumps(taken, JSON_STYLE | JSON_COMPACT);
    json_decref(taken);
    reply->content_type = "application/json";
    reply->body = g_bytes_new_with_free_func(text, text ? strlen(text) : 0, free, text);
}

bool api_answer(ApiCall *call, json_t *json)
{
    if (json)
        reply_json(call->reply, json);
    return json != NULL;
}

bool api_answer_pdf(ApiCall *call, GBytes *pdf, const char *subject, const char *kind)
{
    if (!pdf)
        return false;
    call->reply->content_type = "application/pdf";
    call->reply->body = pdf;
    call->reply->file_name = g_strdup_printf("%s-%s.pdf", subject, kind);
    return true;
}
