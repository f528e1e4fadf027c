/* The firmware core on the simulated board. The input's first byte chooses the module, and its
 * second a fault. Each piece after them is a command and its arguments. */
#include "fixtures/firmware/core.h"
#include "fixtures/sim/sim_board.h"
#include "station/sim/population.h"
#include "tests/fuzz/target.h"

#include <string.h>

static GPtrArray *populations;
static unsigned fault;

static struct {
    FrameReader reader;
    unsigned count;
    uint16_t sequence;
} replies;

static void start(void)
{
    populations = KEEP(g_ptr_array_new(), g_ptr_array_unref);
    for (const char *const *name = shipped_modules; *name; name++)
        g_ptr_array_add(populations, KEEP(population_new(module(*name), NULL), population_free));
}

static SimUnit faulty_unit(const char *serial, void *population)
{
    SimUnit unit = population_unit(serial, population);
    unit.faults |= fault < FAULTS ? 1U << fault : 0;
    return unit;
}

static void hear(uint8_t byte, void *unused G_GNUC_UNUSED)
{
    bool ends_frame = byte == FRAME_FLAG && replies.reader.length > 0;
    uint16_t length = frame_read(&replies.reader, byte);
    if (!ends_frame)
        return;
    g_assert(length >= 4 && replies.reader.body[3] <= STATUS_NO_ANSWER);
    replies.sequence = (uint16_t)(replies.reader.body[0] | replies.reader.body[1] << 8);
    replies.count++;
}

static void say(uint8_t byte, void *unused G_GNUC_UNUSED)
{
    core_receive(byte);
}

/* Whatever came before, a request gets one reply, and the same again without being redone. */
static void request(Piece piece)
{
    uint16_t sequence = (uint16_t)(replies.sequence + 1);
    uint8_t body[FRAME_MOST_BODY] = {(uint8_t)sequence, (uint8_t)(sequence >> 8)};
    uint16_t length = (uint16_t)MIN(2 + piece.size, sizeof body);
    memcpy(body + 2, piece.bytes, length - 2U);
    body[2] &= (uint8_t)~PROTOCOL_REPLY_BIT;
    replies.count = 0;
    frame_write(body, length, say, NULL);
    g_assert(replies.count == 1 && replies.sequence == sequence);
    g_assert(replies.reader.body[2] == (body[2] | PROTOCOL_REPLY_BIT));

    FrameReader first = replies.reader;
    Picoseconds done_at = sim_board_now();
    frame_write(body, length, say, NULL);
    g_assert(replies.count == 2 && sim_board_now() == done_at);
    g_assert(memcmp(first.body, replies.reader.body, sizeof first.body) == 0);
}

static bool is_on(Rail rail)
{
    return sim_board_module()->supply[rail].voltage_mv > 0;
}

static void feed(const uint8_t *bytes, size_t size)
{
    enum { MOST_PIECES = 24 }; /* a pattern is tens of thousands of bus cycles */
    if (size < 2)
        return;
    Population *population = populations->pdata[bytes[0] % populations->len];
    fault = bytes[1];
    sim_board_start(&(SimBoardSetup){&population->design, faulty_unit, population, hear, NULL,
                                     "FUZZ", SIM_ALL_CAPABILITIES, SIM_BUS_STEP_PS});
    Piece rest = {bytes + 2, size - 2};
    Piece piece;
    for (int count = 0; count < MOST_PIECES && next_piece(&rest, &piece); count++) {
        if (piece.size > 0 && piece.bytes[0] != PIECE_RAW) {
            request(piece);
        } else {
            for (size_t i = 1; i < piece.size; i++)
                core_receive(piece.bytes[i]);
            core_receive(FRAME_FLAG);
        }
        core_poll();
        g_assert(is_on(RAIL_LOGIC) || !is_on(RAIL_DRIVE));
    }
    sim_board_idle(PROTOCOL_SILENCE_MS);
    g_assert(!is_on(RAIL_LOGIC) && !is_on(RAIL_BACKLIGHT) && !is_on(RAIL_DRIVE));
    sim_board_stop();
}

const FuzzTarget firmware_target = {"firmware", start, feed, NULL};
