/* From raw readings to figures. Nothing here touches a fixture. */
#pragma once

#include "fixtures/fixture.h"

/* "DB3 stuck low", or NULL if the lines are sound. A wrong byte that no line explains is named
 * only if `strict`: in a walk through RAM it is more likely a bad cell. */
char *walk_diagnosis(const uint8_t seen[PROTOCOL_WALK_STEPS], bool strict);

/* Of a first-order change that takes this long from 10 to 90 %. */
double half_life(double transition_time);

/* How far a first-order change with the half-life `halving` moved over the last `lag`, as a
 * multiple of how far it has left to go. */
double moved_per_left(double lag, double halving);

/* Of the first-order change that made `share` of its move over `span` in the last `lag` of it. */
double half_life_from_tail(double share, double lag, double span);

/* The time from 10 to 90 % of the way between the first and the final light of the trace.
 * False if the light hardly moves. */
bool transition_time_ms(const LightTrace *trace, double dark_offset, double *time_ms);

/* Where evenly spaced values peak, as an index with a fraction. */
double peak_position(const double *values, size_t count);

/* The area of the triangle of red, green and blue, in percent of NTSC 1953's, in CIE 1931. */
double ntsc_gamut_percent(const double x[3], const double y[3]);
