#include "criteria/reliability/clock.h"

#include <glib.h>

Moment moment_after(const Moment *known, int64_t seen_s, const Clocks *now)
{
    const Clocks *then = &known->clocks;
    int64_t seen_since_s = MAX(seen_s - known->at_s, 0);
    int64_t proven_s = MAX(now->uptime_s - then->uptime_s, seen_since_s);
    int64_t passed_s = proven_s;
    if (!g_str_equal(then->boot, now->boot)) {
        proven_s = seen_since_s + now->uptime_s;
        passed_s = MAX(proven_s, now->wall_s - then->wall_s);
    }
    return (Moment){known->at_s + passed_s, known->proven_s + proven_s, *now};
}

Moment moment_advanced(const Moment *known, int64_t seconds)
{
    Moment later = *known;
    later.at_s += seconds;
    later.proven_s += seconds;
    later.clocks.wall_s += seconds;
    return later;
}

int64_t moment_wall_step_s(const Moment *earlier, const Moment *later)
{
    return later->clocks.wall_s - earlier->clocks.wall_s - (later->at_s - earlier->at_s);
}
