/* A run in the hands of one program: its rows, kept in step with the database, and its clock.
 * For the files of this folder. */
#pragma once

#include "station/reliability/workflow.h"

typedef struct {
    Station *station;
    const RunPace *pace;
    Run *run;
    Moment now;
    int64_t until_s;         /* the time at which to stop */
    unsigned stored_samples; /* of those in the run's dose */
    unsigned stored_events;
    int claim;
    bool overtaken; /* another program has changed the run: let go of it, and reload */
} Ledger;

/* `pace` may be NULL. */
Ledger *ledger_open(Station *station, const char *name, const RunPace *pace, GError **error);
void ledger_close(Ledger *ledger);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Ledger, ledger_close)

/* Replaces `run`, and so all that points into it. */
bool ledger_reload(Ledger *ledger, GError **error);

/* Makes this the one program that drives the run, and reloads it. */
bool ledger_claim(Ledger *ledger, GError **error);

/* A transaction that also stores the samples that are new. It is refused if the run is overtaken.
 * The one that gives the verdict is sealed. After a failure, the run in memory is not to be
 * trusted. */
bool ledger_begin(Ledger *ledger, GError **error);
bool ledger_end(Ledger *ledger, bool ok, GError **error);

/* Within a transaction: adds an event of now. */
void ledger_add(Ledger *ledger, EventKind kind, RunState state, const char *text);
void ledger_add_past(Ledger *ledger, EventKind kind, RunState state, const char *text,
                     int64_t ago_s);

/* Each is a transaction of its own. A note leaves the state as it is. */
bool ledger_enter(Ledger *ledger, EventKind kind, RunState state, const char *text, GError **error);
bool ledger_note(Ledger *ledger, EventKind kind, const char *text, GError **error);
bool ledger_note_by_engineer(Ledger *ledger, EventKind kind, const char *reason, GError **error);

/* Stored at once; on a virtual clock, many at a time. */
bool ledger_add_sample(Ledger *ledger, const Sample *sample, GError **error);

/* Until that time of the run, or until it has to stop. A virtual clock is there at once. */
bool ledger_wait(Ledger *ledger, int64_t at_s, GError **error);
bool ledger_must_stop(const Ledger *ledger);

/* Within a transaction: closes the run, if its units have decided it. */
void ledger_conclude(Ledger *ledger);
