#include "station/switching.h"

#include "criteria/input/names.h"
#include "criteria/input/text.h"
#include "criteria/sampling/limit_numbers.h"
#include "station/accounts.h"

void switching_status_free(SwitchingStatus *status)
{
    g_clear_pointer(&status->spec, spec_free);
    g_free(status);
}

static SwitchingStatus *load_module(Station *station, const SwitchingRequest *request,
                                    GError **error)
{
    g_autoptr(SwitchingStatus) status = g_new0(SwitchingStatus, 1);
    g_autofree char *supplier =
        text_label("supplier", request->supplier, LONG_NAME_MOST_CHARACTERS, error);
    if (!supplier || !(status->spec = catalog_load(&station->catalog, request->module, error)))
        return NULL;
    status->standard = status->spec->scheme.standard;
    return !request->standard || standard_parse(request->standard, &status->standard, error)
               ? g_steal_pointer(&status)
               : NULL;
}

static HistoryKey key_of(const SwitchingRequest *request, const Spec *spec, size_t class)
{
    return (HistoryKey){request->supplier, spec->part, spec->classes[class].name,
                        request->simulated};
}

static void load_states(Station *station, const SwitchingRequest *request, SwitchingStatus *status)
{
    for (size_t i = 0; i < status->spec->class_count; i++) {
        HistoryKey key = key_of(request, status->spec, i);
        status->states[i] = db_switching_state(station->db, &key);
    }
}

SwitchingStatus *station_switching_status(Station *station, const SwitchingRequest *request,
                                          GError **error)
{
    g_autoptr(SwitchingStatus) status = load_module(station, request, error);
    if (!status || !station_begin(station, DB_READ, error))
        return NULL;
    load_states(station, request, status);
    return db_end(station->db, true, error) ? g_steal_pointer(&status) : NULL;
}

/* Returns the ground for the approval, which goes on the record. */
static char *check_limit_numbers(Station *station, const SwitchingRequest *request,
                                 const SwitchingStatus *status, size_t class, GError **error)
{
    if (status->standard == STANDARD_ISO_2859_1)
        return g_strdup_printf("switching score %u", status->states[class].score);
    if (request->drop_limit_numbers)
        return g_strdup("limit numbers dropped by agreement");
    if (!request->limit_numbers) {
        input_error(
            error,
            "MIL-STD-105E also asks for the limit numbers of Table VIII: give your copy with "
            "--limit-numbers FILE, or record the agreement with --drop-limit-numbers");
        return NULL;
    }
    HistoryKey key = key_of(request, status->spec, class);
    g_autoptr(GArray) events = db_switching_events(station->db, &key);
    g_autoptr(GArray) run = g_array_new(FALSE, FALSE, sizeof(SwitchingEvent));
    for (unsigned i = events->len; i-- > 0 && run->len < status->states[class].accepted_run;) {
        const SwitchingEvent *event = &g_array_index(events, SwitchingEvent, i);
        if (event->kind == EVENT_LOT && event->severity == SEVERITY_NORMAL)
            g_array_append_vals(run, event, 1);
    }
    return limit_numbers_check(request->limit_numbers, station->encoding,
                               status->spec->classes[class].aql,
                               (const SwitchingEvent *)(void *)run->data, run->len, error);
}

static char *ground_for(Station *station, SwitchingEventKind kind, const SwitchingRequest *request,
                        const SwitchingStatus *status, size_t class, GError **error)
{
    const SwitchingState *state = &status->states[class];
    if (kind == EVENT_REDUCED_APPROVED)
        return switching_allows_reduced(state, status->standard, error)
                   ? check_limit_numbers(station, request, status, class, error)
                   : NULL;
    if (kind == EVENT_CORRECTIVE_ACTION ? state->discontinued : state->severity == SEVERITY_REDUCED)
        return g_strdup(state->why);
    input_error(error, "inspection is not %s",
                kind == EVENT_CORRECTIVE_ACTION ? "discontinued" : "reduced");
    return NULL;
}

static bool record_step(Station *station, SwitchingEventKind kind, const SwitchingRequest *request,
                        SwitchingStatus *status, const char *reason, GError **error)
{
    g_autoptr(GError) refusal = NULL;
    unsigned recorded = 0;
    load_states(station, request, status);
    for (size_t i = 0; i < status->spec->class_count; i++) {
        HistoryKey key = key_of(request, status->spec, i);
        if (request->class_name && !name_equal(request->class_name, key.class_name))
            continue;
        g_autoptr(GError) cause = NULL;
        g_autofree char *ground = ground_for(station, kind, request, status, i, &cause);
        g_autofree char *words = ground ? g_strdup_printf("%s (%s)", reason, ground) : NULL;
        if (ground)
            db_add_switching_action(station->db, &key, kind, status->standard, words);
        else if (!refusal)
            g_propagate_prefixed_error(&refusal, g_steal_pointer(&cause),
                                       "class %s: ", key.class_name);
        recorded += ground != NULL;
    }
    if (recorded > 0)
        return true;
    return refusal ? input_error(error, "%s", refusal->message)
                   : input_error(error, "%s has no class \"%s\"", status->spec->part,
                                 request->class_name);
}

bool station_switch(Station *station, SwitchingEventKind kind, const SwitchingRequest *request,
                    GError **error)
{
    g_autofree char *why = reason_parse(request->reason, error);
    g_autoptr(SwitchingStatus) status = why ? load_module(station, request, error) : NULL;
    return status && station_begin(station, DB_WRITE, error) &&
           db_end(station->db,
                  station_require_engineer(station, error) &&
                      record_step(station, kind, request, status, why, error),
                  error);
}
