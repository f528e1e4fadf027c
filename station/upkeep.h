/* Looking after the database file. */
#pragma once

#include "station/station.h"

/* Safe while others write. It replaces no file. */
bool station_back_up(Station *station, const char *path, GError **error);

/* A sentence for each piece of damage: none if the database is sound. */
GPtrArray *station_find_damage(Station *station, GError **error);
