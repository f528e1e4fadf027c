/* The operator at a terminal: prompts, typed findings, progress, and Ctrl-C. */
#pragma once

#include "station/session.h"

bool terminal_is_attended(void);

/* Makes SIGINT, SIGTERM and SIGHUP ask for a stop. Without a terminal, it poses no questions. */
const Operator *terminal_operator(void);
bool terminal_stop_requested(void);

/* The next line of standard input, without its end; NULL at the end of input, or on a stop. */
char *terminal_read_line(const char *prompt);

/* Without showing what is typed. */
char *terminal_read_secret(const char *prompt);

/* One line that is written over again on a terminal; elsewhere, a line for each unit. A unit that
 * is not sound gets lines that stay. */
void terminal_progress(const Session *session, unsigned index);
