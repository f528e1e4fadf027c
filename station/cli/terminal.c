#include "station/cli/terminal.h"

#include "criteria/visual/judge.h"
#include "criteria/visual/typed_finding.h"
#include "criteria/words.h"
#include "station/cli/cli.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <termios.h>
#include <unistd.h>

typedef enum { LINE_READY, LINE_PENDING, LINE_ENDED } LineState;
enum { LONGEST_LINE = 4096 };

static int stop_requested;
static char typed[LONGEST_LINE];
static size_t typed_length;

bool terminal_is_attended(void)
{
    return isatty(STDIN_FILENO);
}

bool terminal_stop_requested(void)
{
    return g_atomic_int_get(&stop_requested);
}

static void request_stop(int signal_number G_GNUC_UNUSED)
{
    g_atomic_int_set(&stop_requested, 1);
}

/* A byte at a time, so that nothing waits unseen in a buffer while poll sleeps. */
static LineState await_line(void)
{
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    while (!terminal_stop_requested() && poll(&input, 1, 1000) > 0) {
        char c = 0;
        ssize_t count = read(STDIN_FILENO, &c, 1);
        if (count < 0 && errno == EINTR)
            break;
        if (count <= 0 && typed_length == 0)
            return LINE_ENDED;
        if (count <= 0 || c == '\n') {
            typed[typed_length - (typed_length > 0 && typed[typed_length - 1] == '\r')] = '\0';
            typed_length = 0;
            return LINE_READY;
        }
        if (typed_length + 1 < sizeof typed)
            typed[typed_length++] = c;
    }
    return terminal_stop_requested() ? LINE_ENDED : LINE_PENDING;
}

static void show_prompt(const char *prompt)
{
    if (terminal_is_attended())
        fprintf(stderr, "%s%s", isatty(STDERR_FILENO) ? "\r\033[K" : "", prompt);
}

char *terminal_read_line(const char *prompt)
{
    LineState state = LINE_PENDING;
    show_prompt(prompt);
    while (state == LINE_PENDING)
        state = await_line();
    return state == LINE_READY ? g_strdup(typed) : NULL;
}

char *terminal_read_secret(const char *prompt)
{
    struct termios usual;
    bool hidden = tcgetattr(STDIN_FILENO, &usual) == 0;
    terminal_operator(); /* so that Ctrl-C cannot leave the echo off */
    if (hidden) {
        struct termios quiet = usual;
        quiet.c_lflag = (quiet.c_lflag & ~(tcflag_t)ECHO) | ECHONL;
        tcsetattr(STDIN_FILENO, TCSANOW, &quiet);
    }
    char *secret = terminal_read_line(prompt);
    if (hidden)
        tcsetattr(STDIN_FILENO, TCSANOW, &usual);
    return secret;
}

static void pose(void *context G_GNUC_UNUSED, const Question *question)
{
    g_autofree char *prompt = g_strdup_printf(
        question->kind == QUESTION_STAGE ? "  %s, then press Enter: "
                                         : "  %s? Enter if so, else the finding (? for help): ",
        question->text);
    const GArray *noted = question->notebook ? question->notebook->findings : NULL;
    g_autofree char *so_far = noted && noted->len > 0 ? findings_text(noted) : NULL;
    if (so_far)
        tell("  Noted so far: %s", so_far);
    show_prompt(prompt);
}

static void explain_findings(const Spec *spec)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (size_t i = 0; i < spec->visual.defect_count; i++)
        g_string_append_printf(names, "%s%s", i > 0 ? ", " : "", spec->visual.defects[i].name);
    tell("    DEFECT [LENGTH [WIDTH [DEPTH]]] [at X Y] [zone Z] [power on|off], in mm: spot 0.2 "
         "0.15 at 30 12\n"
         "    \"undo\" takes the last one back. Defects: %s",
         names->str);
}

static void show_judgement(const Question *question)
{
    g_autoptr(GPtrArray) reasons = visual_judge(question->spec, question->notebook->findings);
    for (unsigned i = 0; i < reasons->len; i++) {
        const Reason *reason = reasons->pdata[i];
        g_autofree char *sentence = reason_sentence(reason);
        tell("    %s: %s",
             reason->result == RESULT_FAIL ? reason->class_name : result_name(reason->result),
             sentence);
    }
}

/* False on a storage fault: the look must not end as if the finding were on record. */
static bool take_finding(const Question *question, const char *line)
{
    Notebook *notebook = question->notebook;
    g_autoptr(GError) error = NULL;
    Finding finding = {0};
    if (g_str_equal(line, "?")) {
        explain_findings(question->spec);
    } else if (g_ascii_strcasecmp(line, "undo") == 0) {
        if (notebook->take_back_last(notebook, &error))
            tell("    Taken back; %u left.", notebook->findings->len);
    } else if (finding_parse_typed(question->spec, line, &finding, &error) && finding.defect &&
               notebook->note(notebook, &finding, &error)) {
        show_judgement(question);
    }
    if (error)
        tell("    Not recorded: %s", error->message);
    return !error || error->domain != DB_ERROR;
}

static Answer await_answer(void *context G_GNUC_UNUSED, const Question *question)
{
    LineState state = await_line();
    if (state != LINE_READY)
        return state == LINE_PENDING ? ANSWER_PENDING : ANSWER_STOP;
    const char *line = g_strstrip(typed);
    if (*line == '\0' || g_ascii_strcasecmp(line, "none") == 0 || question->kind == QUESTION_STAGE)
        return ANSWER_DONE;
    if (!take_finding(question, line))
        return ANSWER_STOP;
    show_prompt("  Another finding, or Enter to go on: ");
    return ANSWER_PENDING;
}

static void on_check_stored(void *context G_GNUC_UNUSED, const Check *check)
{
    g_autoptr(GString) values = g_string_new(NULL);
    for (unsigned i = 0; i < check->measurements->len; i++) {
        const Measurement *measurement = check->measurements->pdata[i];
        g_autofree char *text = measurement_text(measurement);
        list_if(values, measurement->value != DECIMAL_NONE || measurement->result != RESULT_PASS,
                "%s", text);
    }
    tell("  %-9s %-9s %s", check->name, result_name(check->result), values->str);
}

const Operator *terminal_operator(void)
{
    static const Operator attended = {.pose = pose,
                                      .await = await_answer,
                                      .on_check_stored = on_check_stored,
                                      .where = "terminal",
                                      .stop = &stop_requested};
    static const Operator unattended = {.stop = &stop_requested};
    struct sigaction action = {.sa_handler = request_stop, .sa_flags = SA_RESTART};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    sigaction(SIGHUP, &action, NULL);
    return terminal_is_attended() ? &attended : &unattended;
}

static void append_counts(const Lot *lot, GString *line)
{
    for (size_t i = 0; i < lot->spec->class_count; i++) {
        const LotClass *class = &lot->classes[i];
        if (class->found > 0 || i < 2)
            g_string_append_printf(line, "  %s %u (Re %u)", class->class->name, class->found,
                                   lot_class_stage(class)->re);
    }
}

void terminal_progress(const Session *session, unsigned index)
{
    const Lot *lot = session->lot;
    const Standing *standing = lot_standing(lot, index);
    bool awaits_look = standing->verdict == VERDICT_INCOMPLETE && standing->tested;
    g_autoptr(GPtrArray) reasons = unit_reasons(lot->spec, session->unit);
    g_autoptr(GString) line = g_string_new(NULL);
    g_string_printf(line, "%sUnit %u of %u  %s  %s ", lot->simulated ? "SIMULATED  " : "",
                    index + 1, lot_sample_size(lot), session->unit->serial,
                    awaits_look ? "checks passed" : verdict_name(standing->verdict));
    append_counts(lot, line);
    if (awaits_look && isatty(STDERR_FILENO) && !session->tester.operator->pose) {
        fprintf(stderr, "\r\033[K\033[?7l%s\033[?7h",
                line->str); /* cut off at the edge, not wrapped */
        return;
    }
    tell("%s", line->str);
    for (unsigned i = 0; i < reasons->len; i++) {
        g_autofree char *sentence = reason_sentence(reasons->pdata[i]);
        tell("  %s", sentence);
    }
}
