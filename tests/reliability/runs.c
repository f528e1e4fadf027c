#include "tests/reliability/runs.h"

const char *with_units(unsigned count)
{
    return text("--serials %s --findings %s", write_serials("U", count),
                write_findings("U", count, ""));
}

const Ran *look_finally(const char *name, unsigned count, const char *more)
{
    return lcdqa("reliability resume %s --findings %s", name, write_findings("U", count, more));
}

const char *module_testing(const char *reliability)
{
    return write_file("own.yaml",
                      text("extends: AMG12832AR-B-Y6WFDY\nreliability: %s\n", reliability));
}

const char *journal(const Ran *ran)
{
    const char *kinds = " ";
    for (size_t i = 0; i < json_array_size(json_at(ran->json, "events")); i++)
        kinds = text("%s%s ", kinds, field(ran, text("events.%zu.kind", i)));
    return kinds;
}

void await_true(const char *sql)
{
    enum { TRIES = 1200, NAP_MS = 100 };
    for (int i = 0; *query(sql) != '1'; i++) {
        require(i < TRIES);
        g_usleep(NAP_MS * G_TIME_SPAN_MILLISECOND);
    }
}
