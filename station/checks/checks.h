/* The four checks. */
#pragma once

#include "station/checks/bench.h"

/* Current comes first: it finds a short, or an empty socket, before anything else is blamed. */
extern const CheckKind check_order[CHECK_KINDS];

/* Always returns the check. What the module does wrong is in its measurements; a fault of the
 * station makes it RESULT_ERROR, and sets `error` too. */
Check *check_run(Bench *bench, CheckKind kind, GError **error);

/* Shows each pattern or raster to the operator, who notes what is wrong. */
bool look_at_unit(Bench *bench, Notebook *notebook, GError **error);

/* Takes the failures of a check that an earlier run stored into account. */
void bench_recall(Bench *bench, const Check *check);

/* For the files of this folder. */

bool check_function(Bench *bench, Check *check, GError **error);
bool check_contrast(Bench *bench, Check *check, GError **error);
bool check_video_optics(Bench *bench, Check *check, GError **error);
bool check_current(Bench *bench, Check *check, GError **error);
bool check_timing(Bench *bench, Check *check, GError **error);

/* Whether to measure it: not if the site excludes it, nor, which is recorded, unless `possible`. */
bool record_wanted(Bench *bench, Check *check, Quantity quantity, bool possible);

/* These do nothing for a quantity that the site excludes. */
void record_value(Bench *bench, Check *check, Quantity quantity, double value);
void record_state(Bench *bench, Check *check, Quantity quantity, bool sound, const char *format,
                  ...) G_GNUC_PRINTF(5, 6);

/* Fails the backlight, and blocks what needs light, if `brightest` is next to nothing. */
bool record_light(Bench *bench, Check *check, double brightest);
bool bench_is_dark(const Bench *bench);

/* Bright over dark, with the dark no finer than the sensor resolves. */
double contrast_of(double bright, double dark);
