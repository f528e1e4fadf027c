/* A run's own time, worked out from readings of the machine's clocks.
 *
 * Within one boot it follows the time since boot, which nobody can set. Across a reboot only the
 * wall clock knows how long the machine was off: that time is shown, but is not proven. */
#pragma once

#include <stdint.h>

typedef struct {
    int64_t wall_s; /* since 1970 */
    int64_t uptime_s;
    char boot[40]; /* differs from boot to boot */
} Clocks;

typedef struct {
    int64_t at_s;     /* since the run was opened */
    int64_t proven_s; /* the part of that which does not rest on the wall clock */
    Clocks clocks;
} Moment;

/* `known` is the last moment on record, and `seen_s` the last time on record since, if later. */
Moment moment_after(const Moment *known, int64_t seen_s, const Clocks *now);

/* On a virtual clock. */
Moment moment_advanced(const Moment *known, int64_t seconds);

/* By how much the wall clock was set between the two. */
int64_t moment_wall_step_s(const Moment *earlier, const Moment *later);
