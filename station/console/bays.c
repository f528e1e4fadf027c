#include "station/console/bays.h"

#include "station/console/error.h"
#include "station/session.h"

#define LONGEST_POLL (2 * G_TIME_SPAN_SECOND)
#define KEEP_AWAKE (G_TIME_SPAN_SECOND / 2)
#define LONGEST_QUESTION (30 * G_TIME_SPAN_MINUTE) /* for a page that is left open overnight */
#define TRUSTED_FOR G_TIME_SPAN_HOUR /* then calibration and the golden unit are looked at anew */

typedef enum { BAY_FREE, BAY_CONNECTING, BAY_READY, BAY_TESTING } BayState;

typedef struct {
    Bays *bays;
    uint32_t number;
    const char *target;
    GThread *thread;
    int stop;

    /* Under the lock. The order stays as it is until the thread has carried it out. */
    BayState state;
    json_t *shown;
    OrderKind order;
    char *lot;
    char *serial;
    char *reason;
    char *by;
    uint32_t question; /* that awaits its answer, or 0 */

    /* The thread's own. */
    Operator person;
    Station *station;
    Session *session;
    int64_t connected_at;
    int64_t asked_at;
    bool left_alone;
} Bay;

struct Bays {
    const ConsoleSetup *setup;
    GMutex lock;
    GCond changed;
    uint32_t version;
    int64_t attended_at;
    bool closing;
    uint32_t count;
    Bay *all;
};

#define LOCK(bays) g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&(bays)->lock)

static void replace_text(char **text, const char *by)
{
    g_free(*text);
    *text = g_strdup(by);
}

static bool is_busy(const Bay *bay)
{
    return bay->state == BAY_CONNECTING || bay->state == BAY_TESTING;
}

/* The next three are called with the lock held. */
static void announce(Bays *bays)
{
    bays->version++;
    g_cond_broadcast(&bays->changed);
}

static void show(Bay *bay, json_t *changes)
{
    json_object_update_new(bay->shown, changes);
    announce(bay->bays);
}

static void enter_state(Bay *bay, BayState state)
{
    static const char *const names[] = {"free", "connecting", "ready", "testing"};
    bay->state = state;
    bay->question = 0;
    show(bay, json_pack("{s:s, s:s?, s:s?, s:n, s:n, s:n}", "state", names[state], "lot",
                        state == BAY_FREE ? NULL : bay->lot, "serial", bay->serial, "running",
                        "question", "scene"));
}

static void pose(void *context, const Question *question)
{
    Bay *bay = context;
    LOCK(bay->bays);
    bay->question = bay->bays->version;
    bay->asked_at = g_get_monotonic_time();
    show(bay, json_pack("{s:{s:I, s:s, s:s}, s:{s:s, s:i, s:o, s:o}}", "question", "id",
                        (json_int_t)bay->question, "kind",
                        question->kind == QUESTION_LOOK ? "look" : "stage", "text", question->text,
                        "scene", "picture", question->picture, "point", (int)question->point,
                        "length_mm", decimal_json(spec_dimension(question->spec, "viewing_length")),
                        "width_mm", decimal_json(spec_dimension(question->spec, "viewing_width"))));
}

/* What is stored next goes under the name of whoever confirmed. */
static Answer await_answer(void *context, const Question *question G_GNUC_UNUSED)
{
    Bay *bay = context;
    Bays *bays = bay->bays;
    LOCK(bays);
    if (bay->question != 0 && !g_atomic_int_get(&bay->stop))
        g_cond_wait_until(&bays->changed, &bays->lock, g_get_monotonic_time() + KEEP_AWAKE);
    if (bay->question == 0) {
        replace_text(&bay->station->operator_name, bay->by);
        return ANSWER_DONE;
    }
    int64_t now = g_get_monotonic_time();
    bay->left_alone =
        now - bay->asked_at > LONGEST_QUESTION ||
        now - bays->attended_at > bays->setup->unattended_ms * G_TIME_SPAN_MILLISECOND;
    return bay->left_alone || g_atomic_int_get(&bay->stop) ? ANSWER_STOP : ANSWER_PENDING;
}

static void on_check_start(void *context, CheckKind kind)
{
    Bay *bay = context;
    LOCK(bay->bays);
    show(bay, json_pack("{s:s}", "running", check_name(kind)));
}

static void on_check_stored(void *context, const Check *check G_GNUC_UNUSED)
{
    Bay *bay = context;
    LOCK(bay->bays);
    show(bay, json_pack("{s:n}", "running"));
}

static void disconnect(Bay *bay)
{
    g_clear_pointer(&bay->session, session_close);
    g_clear_pointer(&bay->station, station_free);
}

static bool connect_fixture(Bay *bay, const char *by, GError **error)
{
    const ConsoleSetup *setup = bay->bays->setup;
    disconnect(bay);
    bay->connected_at = g_get_monotonic_time();
    bay->station = station_new(setup->db_path, by, setup->encoding, error);
    if (bay->station)
        bay->session = session_open(bay->station, bay->lot, bay->target, &bay->person, true, error);
    return bay->session != NULL;
}

static bool is_fit(const Bay *bay)
{
    return bay->session && !bay->session->tester.rig->meters.fixture->link.lost &&
           g_get_monotonic_time() - bay->connected_at < TRUSTED_FOR;
}

/* Returns the outcome's name. */
static const char *test_unit(Bay *bay, const char *by, GError **error)
{
    static const char *const names[] = {"tested", "already_done", "on_another_fixture",
                                        "not_needed"};
    UnitOutcome outcome = UNIT_TESTED;
    unsigned index = 0;
    bay->left_alone = false;
    if (!is_fit(bay) && !connect_fixture(bay, by, error))
        return "fault";
    replace_text(&bay->station->operator_name, by);
    if (bay->order == ORDER_RETEST
            ? session_retest(bay->session, bay->serial, bay->reason, &index, error)
            : session_test(bay->session, bay->serial, &outcome, &index, error))
        return names[outcome];
    if ((*error)->domain == DB_ERROR || !(bay->left_alone || g_atomic_int_get(&bay->stop)))
        return "fault";
    g_clear_error(error);
    return bay->left_alone ? "unattended" : "stopped";
}

/* Called with the lock, which it gives up while it works. */
static void carry_out_order(Bay *bay)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *by = g_strdup(bay->by);
    const char *outcome = NULL;
    g_mutex_unlock(&bay->bays->lock);
    if (bay->order == ORDER_RELEASE)
        disconnect(bay);
    else if (bay->order == ORDER_TAKE_LOT)
        connect_fixture(bay, by, &error);
    else
        outcome = test_unit(bay, by, &error);
    g_mutex_lock(&bay->bays->lock);
    enter_state(bay, bay->session || outcome ? BAY_READY : BAY_FREE);
    show(bay, json_pack("{s:s?, s:o, s:s?}", "outcome", outcome, "error",
                        error ? text_json(error->message) : json_null(), "advice",
                        bay->session ? bay->session->advice : NULL));
}

static void *work(void *data)
{
    Bay *bay = data;
    Bays *bays = bay->bays;
    g_mutex_lock(&bays->lock);
    while (!bays->closing) {
        if (is_busy(bay))
            carry_out_order(bay);
        else
            g_cond_wait(&bays->changed, &bays->lock);
    }
    g_mutex_unlock(&bays->lock);
    disconnect(bay);
    return NULL;
}

Bays *bays_new(const ConsoleSetup *setup)
{
    Bays *bays = g_new0(Bays, 1);
    g_mutex_init(&bays->lock);
    g_cond_init(&bays->changed);
    bays->setup = setup;
    /* So that a page from before a restart knows no version, and no question, of this run. */
    bays->version = (uint32_t)g_random_int_range(1, 1 << 28);
    bays->count = setup->fixtures ? g_strv_length((char **)setup->fixtures) : 0;
    bays->all = g_new0(Bay, bays->count);
    LOCK(bays);
    for (uint32_t i = 0; i < bays->count; i++) {
        Bay *bay = &bays->all[i];
        *bay = (Bay){.bays = bays, .number = i + 1, .target = setup->fixtures[i]};
        bay->person = (Operator){pose, await_answer, on_check_start, on_check_stored,
                                 bay,  "console",    &bay->stop};
        bay->shown = json_pack("{s:i, s:o, s:n, s:n, s:n}", "fixture", (int)bay->number, "port",
                               text_json(is_simulator_target(bay->target) ? "sim" : bay->target),
                               "outcome", "error", "advice");
        enter_state(bay, BAY_FREE);
        bay->thread = g_thread_new("bay", work, bay);
    }
    return bays;
}

void bays_wind_down(Bays *bays)
{
    LOCK(bays);
    bays->closing = true;
    for (uint32_t i = 0; i < bays->count; i++)
        g_atomic_int_set(&bays->all[i].stop, 1);
    announce(bays);
}

void bays_free(Bays *bays)
{
    bays_wind_down(bays);
    for (Bay *bay = bays->all; bays->count > 0 && bay < bays->all + bays->count; bay++) {
        g_thread_join(bay->thread);
        json_decref(bay->shown);
        g_free(bay->lot);
        g_free(bay->serial);
        g_free(bay->reason);
        g_free(bay->by);
    }
    g_mutex_clear(&bays->lock);
    g_cond_clear(&bays->changed);
    g_free(bays->all);
    g_free(bays);
}

static Bay *find_bay(Bays *bays, uint32_t number, GError **error)
{
    if (number >= 1 && number <= bays->count)
        return &bays->all[number - 1];
    g_set_error(error, HTTP_ERROR, HTTP_NOT_FOUND, "there is no fixture %u", number);
    return NULL;
}

bool bay_order(Bays *bays, uint32_t number, const Order *order, GError **error)
{
    LOCK(bays);
    Bay *bay = find_bay(bays, number, error);
    bool tests = order->kind == ORDER_TEST || order->kind == ORDER_RETEST;
    if (!bay)
        return false;
    if (is_busy(bay) || bays->closing)
        return http_error(error, HTTP_CONFLICT, "fixture %u is busy", number);
    if (tests && (bay->state == BAY_FREE || g_ascii_strcasecmp(bay->lot, order->lot) != 0))
        return http_error(error, HTTP_CONFLICT, "fixture %u is not on lot %s", number, order->lot);
    bay->order = order->kind;
    if (!tests)
        replace_text(&bay->lot, order->lot);
    replace_text(&bay->serial, order->serial);
    replace_text(&bay->reason, order->reason);
    replace_text(&bay->by, order->by);
    g_atomic_int_set(&bay->stop, 0);
    bays->attended_at = g_get_monotonic_time();
    enter_state(bay, tests ? BAY_TESTING : BAY_CONNECTING);
    show(bay, json_pack("{s:n, s:n}", "outcome", "error"));
    return true;
}

bool bay_confirm(Bays *bays, uint32_t number, uint32_t question, const char *by, GError **error)
{
    LOCK(bays);
    Bay *bay = find_bay(bays, number, error);
    if (!bay)
        return false;
    if (question == 0 || question != bay->question)
        return http_error(error, HTTP_CONFLICT, "fixture %u is no longer asking that", number);
    bay->question = 0;
    replace_text(&bay->by, by);
    show(bay, json_pack("{s:n}", "question"));
    return true;
}

bool bay_stop(Bays *bays, uint32_t number, GError **error)
{
    LOCK(bays);
    if (number != 0 && !find_bay(bays, number, error))
        return false;
    for (uint32_t i = 0; i < bays->count; i++)
        if ((number == 0 || number == i + 1) && bays->all[i].state == BAY_TESTING)
            g_atomic_int_set(&bays->all[i].stop, 1);
    announce(bays);
    return true;
}

json_t *bays_status(Bays *bays, uint32_t known, bool attending)
{
    LOCK(bays);
    int64_t deadline = g_get_monotonic_time() + LONGEST_POLL;
    if (attending)
        bays->attended_at = g_get_monotonic_time();
    for (bool in_time = true; in_time && bays->version == known && !bays->closing;)
        in_time = g_cond_wait_until(&bays->changed, &bays->lock, deadline);
    json_t *fixtures = json_array();
    for (uint32_t i = 0; i < bays->count; i++)
        json_array_append_new(fixtures, json_deep_copy(bays->all[i].shown));
    return json_pack("{s:I, s:o}", "version", (json_int_t)bays->version, "fixtures", fixtures);
}

void bays_announce(Bays *bays)
{
    LOCK(bays);
    announce(bays);
}
