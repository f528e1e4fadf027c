/* A supplier's history with one module and class, as the switching rules read it. */
#pragma once

#include "criteria/sampling/switching.h"
#include "db/db.h"

typedef struct {
    const char *supplier;
    const char *part;
    const char *class_name;
    bool simulated; /* the two kinds of lot share no history */
} HistoryKey;

/* An array of SwitchingEvent, oldest first. Resubmitted and void lots are left out, as are those
 * on a plan outside the switching rules, and those that closed before this class was decided. */
GArray *db_switching_events(Db *db, const HistoryKey *key);

/* What switching_step makes of those events. */
SwitchingState db_switching_state(Db *db, const HistoryKey *key);

/* The same, for a lot that this transaction has just closed. Called once for each of its classes,
 * it keeps db_switching_state from having to read the whole history. */
SwitchingState db_switching_after_closure(Db *db, const HistoryKey *key, int64_t lot_id);

void db_add_switching_action(Db *db, const HistoryKey *key, SwitchingEventKind kind,
                             Standard standard, const char *reason);
