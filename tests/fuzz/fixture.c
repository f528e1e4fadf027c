/* The host's link and its reading of replies. Each piece is a command, which the host is made to
 * send, then the status and results that it hears. The first one answers HELLO. Results are put in
 * a batch's reply, unless the command is BATCH itself. */
#include "fixtures/fixture.h"
#include "tests/fuzz/scripted_port.h"
#include "tests/fuzz/target.h"

static Piece answer;

static void queue_byte(uint8_t byte, void *unused G_GNUC_UNUSED)
{
    script_queue(&byte, 1);
}

static void reply_to(const uint8_t *frame, size_t frame_length)
{
    FrameReader request = {0};
    uint16_t request_length = 0;
    for (size_t i = 0; i < frame_length; i++)
        request_length = frame_read(&request, frame[i]);
    g_assert(request_length >= 3);

    bool wraps = request.body[2] == COMMAND_BATCH && answer.bytes[0] != COMMAND_BATCH;
    Wire reply = {.bytes = request.body, .size = FRAME_MOST_BODY, .at = 3};
    request.body[2] |= PROTOCOL_REPLY_BIT;
    for (size_t i = 1; i < answer.size; i++) {
        wire_put_u8(&reply, answer.bytes[i]);
        if (i == 1 && wraps)
            wire_put_u16(&reply, (uint16_t)(answer.size - 2));
    }
    frame_write(request.body, reply.at, queue_byte, NULL);
}

static bool next_answer(Piece *rest)
{
    while (next_piece(rest, &answer)) {
        if (answer.size > 0 && answer.bytes[0] != PIECE_RAW)
            return true;
        script_queue(answer.bytes, answer.size);
    }
    return false;
}

static bool send_command(Fixture *fixture, Command command, GError **error)
{
    static const uint32_t wanted_ns[BUS_TIMES] = {100, 10, 80, 80, 80, 40, 150, 0, 0};
    uint8_t bytes[PROTOCOL_EDID_BYTES];
    uint32_t times[BUS_TIMES];
    double numbers[2];
    LightTrace trace;
    RailReading rail;
    SequenceReading sequence;
    ReadBack back;
    switch (command) {
    case COMMAND_UNIT:
        return fixture_unit(fixture, "A-1", "t6963c", &(Panel){0}, &(PanelTraits){0}, error);
    case COMMAND_MEASURE:
        fixture_measure(fixture, RAIL_LOGIC, &rail);
        break;
    case COMMAND_SEQUENCE:
        fixture_sequence(fixture, &(SequenceRequest){0}, &sequence);
        break;
    case COMMAND_BUS:
        fixture_bus(fixture, BUS_MODE_8080, wanted_ns, times);
        break;
    case COMMAND_WALK_PINS:
        fixture_walk(fixture, command, bytes);
        break;
    case COMMAND_PATTERN:
        fixture_pattern(fixture, PATTERN_ROWS, 0, &back);
        break;
    case COMMAND_BUSY_TIME:
        fixture_busy_time(fixture, false, times);
        break;
    case COMMAND_EDID:
        fixture_edid(fixture, bytes);
        break;
    case COMMAND_LIGHT:
        fixture_light(fixture, 0, numbers);
        break;
    case COMMAND_LIGHT_STEP:
        fixture_light_step(fixture, VIEW_BLANK, 1000, 9, &trace);
        break;
    case COMMAND_LIGHT_EDGE:
        fixture_light_edge(fixture, true, 50, 1000, &trace);
        break;
    case COMMAND_COLOUR:
        fixture_colour(fixture, numbers);
        break;
    case COMMAND_BATCH:
        fixture_light(fixture, 0, numbers);
        fixture_walk(fixture, COMMAND_WALK_RAM, bytes);
        break;
    default:
        return fixture_power_off(fixture, error);
    }
    return fixture_send(fixture, error);
}

/* Only OK succeeds, and only two statuses may count against the supplier. */
static bool check_outcome(bool succeeded, GError **error)
{
    int status = answer.size > 1 ? answer.bytes[1] : -1;
    g_assert(!succeeded || status == STATUS_OK);
    g_assert(!*error || g_error_matches(*error, FIXTURE_ERROR, FIXTURE_ERROR_FAULT) ||
             status == STATUS_TRIPPED || status == STATUS_NO_ANSWER);
    return explained(succeeded, error);
}

static void feed(const uint8_t *bytes, size_t size)
{
    GError *error = NULL;
    Piece rest = {bytes, size};
    script_start(reply_to);
    if (!next_answer(&rest))
        return;
    g_autoptr(Fixture) fixture = fixture_open("script", &error);
    if (!check_outcome(fixture != NULL, &error) || !fixture)
        return;
    g_assert(g_str_is_ascii(fixture->identity.model) && g_str_is_ascii(fixture->identity.serial));
    while (next_answer(&rest))
        check_outcome(send_command(fixture, (Command)answer.bytes[0], &error), &error);
}

const FuzzTarget fixture_target = {"fixture", NULL, feed, NULL};
