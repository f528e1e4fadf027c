#include "tests/support/command.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { SANITIZER_STATUS = 99, PATIENCE_MS = 120000 };

#define FORMATTED(line, format)                                                                    \
    va_list arguments;                                                                             \
    va_start(arguments, format);                                                                   \
    const char *line = keep(g_strdup_vprintf(format, arguments), g_free);                          \
    va_end(arguments)

static GPid spawn(const char *line, int input, int output, int errors)
{
    char **argv = NULL;
    GPid pid = 0;
    GError *error = NULL;
    require(g_shell_parse_argv(
        g_str_has_prefix(line, "lcdqa") ? text("'%s'%s", build_path(""), line) : line, NULL, &argv,
        NULL));
    KEEP(argv, g_strfreev);
    if (!g_spawn_async_with_fds(NULL, argv, NULL, G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_SEARCH_PATH,
                                NULL, NULL, &pid, input, output, errors, &error))
        fail_msg("%s", error->message);
    return pid;
}

static int await_exit(GPid pid)
{
    int status = 0;
    waitpid(pid, &status, 0);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

static void release_json(void *json)
{
    json_decref(json);
}

static const Ran *run_line(const char *input, const char *line)
{
    int fds[] = {open(write_file(".in", input), O_RDONLY | O_CLOEXEC),
                 open(write_file(".out", ""), O_WRONLY | O_CLOEXEC),
                 open(write_file(".err", ""), O_WRONLY | O_CLOEXEC)};
    Ran *ran = keep(g_new0(Ran, 1), g_free);
    ran->status = await_exit(spawn(line, fds[0], fds[1], fds[2]));
    for (size_t i = 0; i < G_N_ELEMENTS(fds); i++)
        close(fds[i]);
    ran->out = read_file(".out");
    ran->err = read_file(".err");
    ran->json = keep(json_loads(ran->out, 0, NULL), release_json);
    if (ran->status == SANITIZER_STATUS || strstr(ran->err, "Sanitizer") ||
        strstr(ran->err, "runtime error") || strstr(ran->err, "GLib-")) {
        fputs(ran->err, stderr);
        fail_msg("%s", line);
    }
    return ran;
}

const Ran *run(const char *format, ...)
{
    FORMATTED(line, format);
    return run_line("", line);
}

const Ran *run_with_input(const char *input, const char *format, ...)
{
    FORMATTED(line, format);
    return run_line(input, line);
}

const Ran *lcdqa(const char *format, ...)
{
    FORMATTED(line, format);
    const Ran *ran = run("lcdqa %s --json", line);
    if (ran->status != 0 || !json_is_object(ran->json))
        fail_msg("lcdqa %s: status %d: %s", line, ran->status, ran->err);
    return ran;
}

void check_refused(int status, const char *part, const char *arguments, const char *file, int line)
{
    const Ran *ran = run("lcdqa %s", arguments);
    check_contains(ran->err, part, true, file, line);
    _assert_int_equal((uintmax_t)ran->status, (uintmax_t)status, file, line);
}

json_t *json_at(json_t *json, const char *path)
{
    char **steps = KEEP(g_strsplit(path, ".", -1), g_strfreev);
    for (char **step = steps; *step; step++)
        json = json_is_array(json) ? json_array_get(json, strtoul(*step, NULL, 10))
                                   : json_object_get(json, *step);
    return json;
}

const char *field(const Ran *ran, const char *path)
{
    json_t *json = json_at(ran->json, path);
    if (!json || json_is_string(json))
        return json ? json_string_value(json) : "(absent)";
    return keep(json_dumps(json, JSON_ENCODE_ANY | JSON_COMPACT | JSON_REAL_PRECISION(15)), free);
}

double number(const Ran *ran, const char *path)
{
    json_t *json = json_at(ran->json, path);
    if (!json_is_number(json))
        fail_msg("%s is %s, not a number", path, field(ran, path));
    return json_number_value(json);
}

static void release_child(void *data)
{
    Child *child = data;
    if (child->pid != 0)
        finish(child, SIGKILL);
    close(child->input);
    close(child->output);
    g_string_free(child->heard, TRUE);
    g_free(child);
}

static Child *adopt(GPid pid, int input, int output)
{
    Child *child = g_new(Child, 1);
    *child = (Child){pid, input, output, g_string_new(NULL), 0};
    signal(SIGPIPE, SIG_IGN);
    return keep(child, release_child);
}

Child *start(const char *format, ...)
{
    FORMATTED(line, format);
    int in[2];
    int out[2];
    require(pipe2(in, O_CLOEXEC) == 0 && pipe2(out, O_CLOEXEC) == 0);
    GPid pid = spawn(line, in[0], out[1], out[1]);
    close(in[0]);
    close(out[1]);
    return adopt(pid, in[1], out[0]);
}

Child *start_at_terminal(const char *format, ...)
{
    FORMATTED(line, format);
    int keyboard = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    require(keyboard >= 0 && grantpt(keyboard) == 0 && unlockpt(keyboard) == 0);
    int terminal = open(ptsname(keyboard), O_RDWR | O_NOCTTY | O_CLOEXEC);
    GPid pid = spawn(line, terminal, terminal, terminal);
    close(terminal);
    return adopt(pid, keyboard, fcntl(keyboard, F_DUPFD_CLOEXEC, 0));
}

/* False once it has closed its output, or said nothing for too long. */
static bool listen_to(Child *child, int timeout_ms)
{
    char bytes[4096];
    struct pollfd output = {.fd = child->output, .events = POLLIN};
    ssize_t count = poll(&output, 1, timeout_ms) > 0 ? read(child->output, bytes, sizeof bytes) : 0;
    g_string_append_len(child->heard, bytes, MAX(count, 0));
    return count > 0;
}

const char *await_text(Child *child, const char *part)
{
    while (!strstr(child->heard->str + child->seen, part))
        if (!listen_to(child, PATIENCE_MS))
            assert_contains(child->heard->str + child->seen, part);
    const char *from = child->heard->str + child->seen;
    size_t length = (size_t)(strstr(from, part) - from) + strlen(part);
    child->seen += length;
    return keep(g_strndup(from, length), g_free);
}

const char *await_line(Child *child)
{
    return g_strchomp((char *)await_text(child, "\n"));
}

void type_text(Child *child, const char *keys)
{
    assert_int_equal(write(child->input, keys, strlen(keys)), strlen(keys));
}

int finish(Child *child, int signal_number)
{
    if (signal_number != 0)
        kill(child->pid, signal_number);
    while (listen_to(child, signal_number == SIGKILL ? 0 : PATIENCE_MS))
        continue;
    int status = await_exit(child->pid);
    child->pid = 0;
    while (listen_to(child, 0))
        continue;
    return status;
}

static const char *write_lines(const char *name, const char *head, const char *lot, unsigned count,
                               const char *ending, const char *tail)
{
    g_autoptr(GString) lines = g_string_new(head);
    for (unsigned i = 1; i <= count; i++)
        g_string_append_printf(lines, "%s-%u%s\n", lot, i, ending);
    return write_file(name, g_string_append(lines, tail)->str);
}

const char *write_serials(const char *lot, unsigned count)
{
    return write_lines("serials.txt", "", lot, count, "", "");
}

const char *write_findings(const char *lot, unsigned count, const char *more)
{
    return write_lines("findings.csv", "serial,defect,zone,length_mm,width_mm,pos_x_mm,pos_y_mm\n",
                       lot, count, ",none", more);
}

const Ran *inspect_lot(const char *lot, const char *open_options, const char *faults,
                       const char *findings)
{
    unsigned count = (unsigned)number(
        lcdqa("lot open %s --supplier Acme --simulated %s", lot, open_options), "sample_size");
    write_file("faults.csv", text("serial,fault,value\n%s", faults));
    lcdqa("lot test %s --fixture sim:faults.csv --serials %s", lot, write_serials(lot, count));
    return lcdqa("lot findings %s %s", lot, write_findings(lot, count, findings));
}

const char *query(const char *sql)
{
    const Ran *ran =
        run_with_input(sql, "sqlite3 -cmd '.timeout 60000' '%s'", g_getenv("LCDQA_DB"));
    return g_strchomp((char *)text("%s%s", ran->out, ran->err));
}

const char *pdf_text(const char *path)
{
    assert_int_equal(run("qpdf --check '%s'", path)->status, 0);
    g_autoptr(GRegex) spaces = g_regex_new("\\s+", 0, 0, NULL);
    return keep(g_regex_replace_literal(spaces, run("pdftotext -layout '%s' -", path)->out, -1, 0,
                                        " ", 0, NULL),
                g_free);
}
