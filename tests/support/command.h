/* Runs the programs as a user would. A command line is split as by a shell, but none is used. */
#pragma once

#include "tests/support/test.h"

#include <jansson.h>

typedef struct {
    int status; /* 128 and up for a signal */
    const char *out;
    const char *err;
    json_t *json; /* the output, if it is JSON */
} Ran;

/* "lcdqa" and "lcdqa-sim" are the ones just built; other programs are looked for on the PATH. */
const Ran *run(const char *format, ...) G_GNUC_PRINTF(1, 2);
const Ran *run_with_input(const char *input, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Runs lcdqa with --json, and fails the case unless it exits with 0. */
const Ran *lcdqa(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* That lcdqa exits with `status` and says `part` on standard error. */
#define assert_refused(status, part, ...)                                                          \
    check_refused(status, part, text(__VA_ARGS__), __FILE__, __LINE__)
void check_refused(int status, const char *part, const char *arguments, const char *file, int line);

/* "classes.0.found" gives "2". A string comes without its quotes; what is absent, as "(absent)". */
const char *field(const Ran *ran, const char *path);
json_t *json_at(json_t *json, const char *path);
double number(const Ran *ran, const char *path);

/* A program in the background. It is killed when the case ends, if it still runs. */
typedef struct {
    GPid pid;
    int input;
    int output; /* with its standard error */
    GString *heard;
    size_t seen; /* how much of that earlier waits have passed */
} Child;

Child *start(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* On a pseudo-terminal, as if a person sat there. */
Child *start_at_terminal(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Waits until it says this, and returns what it said from the last wait up to there. */
const char *await_text(Child *child, const char *part);
const char *await_line(Child *child);
void type_text(Child *child, const char *keys);

/* Sends the signal, unless that is 0, and returns the exit status. */
int finish(Child *child, int signal_number);

/* A lot's serials are LOT-1, LOT-2 and so on. Each returns the file's name. */
const char *write_serials(const char *lot, unsigned count);

/* "none" for every unit, then `more` rows of
 * serial,defect,zone,length_mm,width_mm,pos_x_mm,pos_y_mm. */
const char *write_findings(const char *lot, unsigned count, const char *more);

/* Opens a simulated lot from the supplier Acme, and tests and looks at its first sample.
 * `faults` are rows of serial,fault,value. Returns the lot as it then stands. */
const Ran *inspect_lot(const char *lot, const char *open_options, const char *faults,
                       const char *findings);

/* The result of a query on the case's database. */
const char *query(const char *sql);

/* The text of a PDF, after qpdf has found its structure sound. Runs of white space are one space.
 */
const char *pdf_text(const char *path);
