/* lcdqa lot test and retest */
#include "criteria/input/serials.h"
#include "criteria/words.h"
#include "station/cli/cli.h"
#include "station/cli/terminal.h"

static struct {
    char *serials;
    gboolean no_look;
} options;

static const GOptionEntry test_entries[] = {
    TEXT_OPTION("serials", &options.serials, "FILE",
                "One serial a line; without it, each is asked for"),
    FLAG_OPTION("no-look", &options.no_look,
                "Skip the patterns; the findings will come from a file"),
    {0},
};

static bool stopped(GError **error)
{
    return terminal_stop_requested() &&
           !fixture_fault(error, "stopped by the operator; run the command again to go on");
}

static bool test_and_show(Session *session, const char *serial, UnitOutcome *outcome,
                          unsigned *index, GError **error)
{
    bool could_accept = !lot_has_reached_re(session->lot);
    if (!session_test(session, serial, outcome, index, error))
        return false;
    if (*outcome == UNIT_TESTED)
        terminal_progress(session, *index);
    if (could_accept && lot_has_reached_re(session->lot))
        tell("Re is reached. \"lcdqa lot close\" rejects the lot now; testing on only adds "
             "evidence.");
    return true;
}

/* A list cannot swap units. Unless someone says that each is seated, one unit would be tested
 * under every serial. */
static bool await_seating(Session *session, const char *serial, GError **error)
{
    UnitOutcome outcome = UNIT_TESTED;
    if (session->tester.rig->meters.fixture->identity.simulated)
        return true;
    if (!session_foresee(session, serial, &outcome, error))
        return false;
    g_autofree char *prompt = g_strdup_printf("Seat unit %s, then press Enter: ", serial);
    g_autofree char *line = outcome == UNIT_TESTED ? terminal_read_line(prompt) : g_strdup("");
    return line ||
           fixture_fault(
               error,
               "nobody confirmed that unit %s is seated; a real fixture needs a line on standard "
               "input for each unit",
               serial);
}

static bool test_listed(Session *session, const GPtrArray *serials, GError **error)
{
    unsigned surplus = 0;
    for (unsigned i = 0; i < serials->len; i++) {
        UnitOutcome outcome = UNIT_NOT_NEEDED;
        unsigned index = 0;
        bool nothing_left = surplus > 0 && session_units_left(session) == 0;
        if (!nothing_left && (stopped(error) || !await_seating(session, serials->pdata[i], error) ||
                              !test_and_show(session, serials->pdata[i], &outcome, &index, error)))
            return false;
        surplus += outcome == UNIT_NOT_NEEDED;
    }
    if (surplus > 0)
        tell("The sample is full: %u further serial%s in the file not needed.", surplus,
             plural(surplus));
    return true;
}

/* `scanned` holds the units of this run: an earlier run's may be scanned again to find the place.
 */
static bool test_scanned(Session *session, const char *serial, GHashTable *scanned, GError **error)
{
    UnitOutcome outcome = UNIT_TESTED;
    unsigned index = 0;
    if (!test_and_show(session, serial, &outcome, &index, error))
        return false;
    bool again =
        outcome != UNIT_NOT_NEEDED && !g_hash_table_add(scanned, GUINT_TO_POINTER(index + 1));
    if (outcome == UNIT_ALREADY_DONE && (again || terminal_is_attended()))
        return input_error(
            error, "serial \"%s\" is already counted, as unit %u; a unit cannot be counted twice",
            serial, index + 1);
    if (outcome == UNIT_ON_ANOTHER_FIXTURE)
        tell("Unit %s is on another fixture.", serial);
    else if (outcome == UNIT_NOT_NEEDED)
        tell("The sample is full without %s. \"lcdqa lot show\" lists the units that are "
             "unfinished.",
             serial);
    return true;
}

static bool can_go_on(const Session *session, const GError *error)
{
    return terminal_is_attended() && !terminal_stop_requested() && error->domain != DB_ERROR &&
           !session->tester.rig->meters.fixture->link.lost;
}

static bool test_as_scanned(Session *session, GError **error)
{
    g_autoptr(GHashTable) scanned = g_hash_table_new(NULL, NULL);
    for (uint32_t left; (left = session_units_left(session)) > 0;) {
        g_autofree char *prompt =
            g_strdup_printf("Seat a unit and scan its serial (%u to go; Ctrl-D ends): ", left);
        g_autofree char *line = terminal_read_line(prompt);
        if (!line)
            break;
        if (*g_strstrip(line) == '\0' || test_scanned(session, line, scanned, error))
            continue;
        if (!can_go_on(session, *error))
            return false;
        tell("%s", (*error)->message);
        g_clear_error(error);
    }
    return !stopped(error);
}

static Session *open_session(Call *call, bool looks, GError **error)
{
    if (!cli_require(cli_fixture, "--fixture", error))
        return NULL;
    Session *session =
        session_open(call->station, call->args[0], cli_fixture, terminal_operator(), looks, error);
    if (session && session->advice)
        tell("%s", session->advice);
    return session;
}

static bool run_test(Call *call, GError **error)
{
    g_autoptr(GPtrArray) serials =
        options.serials ? serials_read(options.serials, call->station->encoding, error) : NULL;
    if (options.serials && !serials)
        return false;
    g_autoptr(Session) session =
        open_session(call, terminal_is_attended() && !options.no_look, error);
    if (!session ||
        !(serials ? test_listed(session, serials, error) : test_as_scanned(session, error)))
        return false;
    tell("%u of %u units are drawn.", session->lot->standings->len, lot_sample_size(session->lot));
    return show_lot(call, call->args[0], false, error);
}

static bool run_retest(Call *call, GError **error)
{
    unsigned index = 0;
    g_autoptr(Session) session =
        cli_require(cli_reason, "--reason", error) ? open_session(call, false, error) : NULL;
    if (!session || !session_retest(session, call->args[1], cli_reason, &index, error))
        return false;
    terminal_progress(session, index);
    tell("This was attempt %u. An earlier failure still counts, unless an engineer sets that "
         "attempt aside.",
         unit_current_attempt(session->unit));
    return show_lot(call, call->args[0], false, error);
}

const CliCommand lot_test_commands[] = {
    {"lot test", "LOT", "Test a lot's units on a fixture", test_entries, run_test, fixture_entries},
    {"lot retest", "LOT SERIAL", "Test a unit again; every attempt is kept", reason_entries,
     run_retest, fixture_entries},
    {0},
};
