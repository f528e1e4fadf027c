/* The units of an operating test, each kept lit on a fixture of its own, and checked at intervals.
 *
 * A fixture cuts the power when it hears nothing, so each has a thread that keeps it awake. If this
 * program dies, so do they, and the units go off. For the files of this folder. */
#pragma once

#include "station/reliability/ledger.h"

typedef struct Powered Powered;

/* Nothing is on yet. For a test that is not an operating one it holds no unit. */
Powered *powered_new(Ledger *ledger);
void powered_free(Powered *powered);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Powered, powered_free)

/* Switches on what is off. `stayed_on` tells whether all were on since the last call. A fixture's
 * fault is recorded and tried again next time; a unit that shorts is failed and left off. */
bool powered_attend(Powered *powered, bool *stayed_on, GError **error);

/* Checks units that are due after so much exposure. `more` tells that others may be left. */
bool powered_check(Powered *powered, int64_t exposed_s, bool *more, GError **error);

/* Cannot fail: a fixture that does not answer goes off by itself. Returns whether any was on. */
bool powered_cut(Powered *powered);
