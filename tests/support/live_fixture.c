#include "tests/support/live_fixture.h"

#include "fixtures/firmware/core.h"
#include "fixtures/sim/terminal.h"

#include <stdlib.h>

typedef struct {
    LiveFixture live;
    LiveOptions options;
    Terminal *terminal;
    GThread *thread;
    GMutex board;
    int stop;
    int quiet_rounds;
} Server;

static void *serve(void *data)
{
    Server *server = data;
    const LiveOptions *options = &server->options;
    g_autoptr(GByteArray) input = g_byte_array_new();
    while (!g_atomic_int_get(&server->stop)) {
        g_byte_array_set_size(input, FRAME_MOST_ENCODED);
        g_byte_array_set_size(
            input, (guint)terminal_exchange(server->terminal, input->data, input->len, 5));
        g_atomic_int_add(&server->quiet_rounds, input->len == 0);
        g_mutex_lock(&server->board);
        if (options->tamper)
            options->tamper(input, true, options->context);
        for (unsigned i = 0; i < input->len; i++)
            core_receive(input->data[i]);
        core_poll();
        if (options->tamper)
            options->tamper(server->terminal->output, false, options->context);
        g_mutex_unlock(&server->board);
    }
    return NULL;
}

void live_hang_up(LiveFixture *live)
{
    Server *server = (Server *)live;
    g_atomic_int_set(&server->stop, 1);
    if (server->thread)
        g_thread_join(g_steal_pointer(&server->thread));
    g_clear_pointer(&server->terminal, terminal_close);
}

static void release(void *data)
{
    Server *server = data;
    live_hang_up(&server->live);
    sim_board_stop();
    g_clear_pointer(&server->live.meters.fixture, fixture_close);
    population_free(server->live.population);
    g_free(server);
}

LiveFixture *live_fixture(const Spec *spec, LiveOptions options)
{
    Server *server = g_new0(Server, 1);
    server->options = options;
    server->terminal = terminal_open(NULL);
    require(server->terminal);
    server->live = (LiveFixture){
        spec, population_new(spec, NULL), text("%s", server->terminal->path), {0}, false};
    sim_board_start(&(SimBoardSetup){.design = &server->live.population->design,
                                     .unit_source = population_unit,
                                     .unit_context = server->live.population,
                                     .send = terminal_queue,
                                     .send_context = server->terminal,
                                     .serial = "LIVE-1",
                                     .capabilities = SIM_ALL_CAPABILITIES & ~options.lacks,
                                     .bus_step_ps = options.bus_step_ps ? options.bus_step_ps
                                                                        : SIM_BUS_STEP_PS});
    server->thread = g_thread_new("fixture", serve, server);
    return keep(server, release);
}

Fixture *live_connect(LiveFixture *live)
{
    GError *error = NULL;
    g_clear_pointer(&live->meters.fixture, fixture_close);
    live->meters.fixture = fixture_open(live->path, &error);
    if (error)
        fail_msg("%s", error->message);
    for (int i = 0; i < CHANNELS; i++)
        live->meters.factor[i] = 1;
    return live->meters.fixture;
}

void live_idle(LiveFixture *live, uint32_t milliseconds)
{
    Server *server = (Server *)live;
    int rounds = g_atomic_int_get(&server->quiet_rounds);
    while (g_atomic_int_get(&server->quiet_rounds) <
           rounds + 2) /* a last request may be on its way */
        g_usleep(500);
    g_mutex_lock(&server->board);
    sim_board_idle(milliseconds);
    g_mutex_unlock(&server->board);
}

Module live_module(LiveFixture *live)
{
    Server *server = (Server *)live;
    g_mutex_lock(&server->board);
    Module copy = *sim_board_module();
    copy.harm = module_harm(&copy);
    copy.chip = NULL;
    g_mutex_unlock(&server->board);
    return copy;
}

Unit *live_test(LiveFixture *live, const char *serial)
{
    static const Operator nobody = {0};
    g_autoptr(GError) error = NULL;
    Bench bench = {live->meters.fixture ? live->meters.fixture : live_connect(live), &live->meters,
                   live->spec, .operator= & nobody, .may_hurry = !live->takes_its_time};
    Unit *unit = unit_new();
    unit->serial = g_strdup(serial);
    bench_begin(&bench, serial, &error);
    for (int i = 0; i < CHECK_KINDS && !error; i++) {
        Check *check = check_run(&bench, check_order[i], &error);
        check->attempt = 1;
        g_ptr_array_add(unit->checks, check);
    }
    if (!bench.fixture->link.lost)
        bench_power_down(&bench, NULL);
    return unit;
}

const Measurement *measured(const Unit *unit, Quantity quantity)
{
    const Measurement *measurement = unit_measurement(unit, quantity);
    if (!measurement)
        fail_msg("%s has no %s", unit->serial, quantity_info(quantity)->name);
    return measurement;
}
