/* The files of db/migrations, in order, built into the program by tools/embed. */
#pragma once

#include "tools/embedded.h"

extern const EmbeddedFile migrations[];
extern const size_t migrations_count;
