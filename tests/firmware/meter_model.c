#include "tests/firmware/meter_model.h"

#include "fixtures/sim/terminal.h"

#include <string.h>
#include <unistd.h>

/* Returns the reply, or NULL for none. */
typedef char *Dialect(MeterModel *meter, const char *command);

struct MeterModel {
    Dialect *answer;
    const char *ending;
    MeterScene scene;
    bool remote;
    bool shows_xy;
    const char *queued_error;
    GString *heard;
    size_t line_start;
    Terminal *terminal;
    GThread *thread;
    GMutex lock;
    int stop;
};

static char *multimeter_reading(MeterModel *meter, double value)
{
    if (!meter->remote || meter->scene.mood == METER_REFUSES) {
        meter->queued_error = "+550,\"Command not allowed in local\"";
        return NULL;
    }
    return meter->scene.instead
               ? g_strdup(meter->scene.instead)
               : g_strdup_printf("%+.8E\r\n", meter->scene.mood == METER_OVER ? 9.9e37 : value);
}

static char *multimeter(MeterModel *meter, const char *command)
{
    if (g_str_equal(command, "*IDN?"))
        return g_strdup("HEWLETT-PACKARD,34401A,0,11-5-2\r\n");
    if (g_str_equal(command, "MEAS:CURR:DC? DEF,DEF"))
        return multimeter_reading(meter, meter->scene.amperes);
    if (g_str_equal(command, "MEAS:VOLT:DC? DEF,DEF"))
        return multimeter_reading(meter, meter->scene.volts);
    if (g_str_equal(command, "SYST:ERR?")) {
        const char *queued = g_steal_pointer(&meter->queued_error);
        return g_strconcat(queued ? queued : "+0,\"No error\"", "\r\n", NULL);
    }
    if (g_str_equal(command, "SYST:REM") || g_str_equal(command, "SYST:LOC"))
        meter->remote = g_str_equal(command, "SYST:REM");
    else
        meter->queued_error = g_str_equal(command, "*CLS") ? NULL : "-113,\"Undefined header\"";
    return NULL;
}

/* The other figures differ from these three, so that a wrong line shows. */
static char *topcon(MeterModel *meter, const char *command)
{
    const MeterScene *scene = &meter->scene;
    if (g_str_equal(command, "MA"))
        return g_strdup("OK\r\n");
    if (!g_str_equal(command, "ST") || scene->mood == METER_REFUSES)
        return g_strdup("NO\r\n");
    if (scene->instead)
        return g_strdup(scene->instead);
    return g_strdup_printf("OK\r\nD%d\r\nTF\r\nMA\r\nX3\r\nY3\r\nZ3\r\nUC\r\nF4\r\nK0\r\nFG0\r\n"
                           "GK0\r\n%.3E\r\n1.111E+00\r\n2.222E+00\r\n3.333E+00\r\n%.4f\r\n%.4f\r\n"
                           "0.1978\r\n0.4683\r\n6504\r\n0.0032\r\nEND\r\n",
                           scene->mood == METER_OVER ? 2 : scene->mood == METER_UNDER,
                           scene->cd_per_m2, scene->x, scene->y);
}

static char *minolta(MeterModel *meter, const char *command)
{
    static const char *const refusals[] = {
        [METER_OVER] = "ER50\r", [METER_UNDER] = "ER52\r", [METER_REFUSES] = "ER10\r"};
    const MeterScene *scene = &meter->scene;
    if (g_str_has_prefix(command, "COM,")) {
        meter->remote = g_str_equal(command, "COM,1");
        return g_strdup("OK00\r");
    }
    meter->shows_xy |= g_str_equal(command, "MDS,0");
    if (meter->remote && (g_str_equal(command, "SCS,3") || g_str_equal(command, "MDS,0")))
        return g_strdup("OK00\r");
    if (!meter->remote || !meter->shows_xy || !g_str_equal(command, "MES"))
        return g_strdup("ER10\r");
    if (scene->instead || scene->mood != METER_SOUND)
        return g_strdup(scene->instead ? scene->instead : refusals[scene->mood]);
    return g_strdup_printf("OK00,P1 %.0f;%.0f;%.1f\r", 1e4 * scene->x, 1e4 * scene->y,
                           scene->cd_per_m2);
}

static void hear(MeterModel *meter, uint8_t byte)
{
    GString *heard = g_string_append_c(meter->heard, (char)byte);
    const char *line = heard->str + meter->line_start;
    if (!g_str_has_suffix(line, meter->ending))
        return;
    g_autofree char *command = g_strndup(line, strlen(line) - strlen(meter->ending));
    g_autofree char *reply =
        meter->scene.mood == METER_SILENT ? NULL : meter->answer(meter, command);
    meter->line_start = heard->len;
    for (const char *next = reply; next && *next; next++)
        terminal_queue((uint8_t)*next, meter->terminal);
}

static void *serve(void *context)
{
    MeterModel *meter = context;
    while (!g_atomic_int_get(&meter->stop)) {
        uint8_t bytes[64];
        size_t count = terminal_exchange(meter->terminal, bytes, sizeof bytes, 5);
        g_autoptr(GMutexLocker) held G_GNUC_UNUSED = g_mutex_locker_new(&meter->lock);
        for (size_t i = 0; i < count; i++)
            hear(meter, bytes[i]);
    }
    return NULL;
}

static void release(void *context)
{
    MeterModel *meter = context;
    g_atomic_int_set(&meter->stop, 1);
    g_thread_join(meter->thread);
    terminal_close(meter->terminal);
    g_string_free(meter->heard, TRUE);
    g_free(meter);
}

MeterModel *meter_model(const char *type, MeterScene scene)
{
    static const struct {
        const char *type;
        Dialect *answer;
        const char *ending;
    } dialects[] = {{"scpi-dmm", multimeter, "\n"},
                    {"topcon-bm7a", topcon, "\r\n"},
                    {"minolta-ca210", minolta, "\r"}};
    MeterModel *meter = g_new0(MeterModel, 1);
    for (size_t i = 0; i < G_N_ELEMENTS(dialects); i++) {
        if (g_str_equal(dialects[i].type, type)) {
            meter->answer = dialects[i].answer;
            meter->ending = dialects[i].ending;
        }
    }
    meter->scene = scene;
    meter->queued_error = "-410,\"Query INTERRUPTED\""; /* left by whoever used it last */
    meter->heard = g_string_new(NULL);
    meter->terminal = terminal_open(NULL);
    require(meter->answer && meter->terminal);
    meter->thread = g_thread_new("meter", serve, meter);
    return keep(meter, release);
}

const char *meter_port(const MeterModel *meter)
{
    return meter->terminal->path;
}

void meter_show(MeterModel *meter, MeterScene scene)
{
    g_autoptr(GMutexLocker) held G_GNUC_UNUSED = g_mutex_locker_new(&meter->lock);
    meter->scene = scene;
}

const char *meter_heard(MeterModel *meter, const char *last)
{
    for (int waited_ms = 0;; waited_ms++) {
        g_usleep(G_TIME_SPAN_MILLISECOND);
        g_autoptr(GMutexLocker) held G_GNUC_UNUSED = g_mutex_locker_new(&meter->lock);
        if (g_str_has_suffix(meter->heard->str, last) || waited_ms > 30000)
            return text("%s", meter->heard->str);
    }
}

void meter_send(MeterModel *meter, const char *bytes)
{
    require(write(meter->terminal->fd, bytes, strlen(bytes)) > 0);
}
