/* A line for each seal, in a file beside the database. The chain of seals cannot show that its
 * newest were taken out together with their lots; this can. */
#pragma once

#include "station/station.h"

typedef struct {
    char *station;
    char *lot;
    char *digest;
} LoggedSeal;

/* After the seal is committed. A failure is not the lot's, which is closed: `verify` tells of seals
 * that the log lacks. */
void seal_log_append(const Station *station, const LoggedSeal *seal);

/* An array of LoggedSeal; empty if there is no log. */
GPtrArray *seal_log_read(const Station *station, GError **error);
