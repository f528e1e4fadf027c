/* A data logger's CSV, as loggers and spreadsheets save it, and what it adds to a run. */
#pragma once

#include "criteria/reliability/run.h"

/* As typed. What is NULL has to be plain from the file. */
typedef struct {
    const char *date_order; /* "dmy" or "mdy" */
    const char *unit;       /* "C" or "F" */
    const char *time_column;
    const char *temperature_column;
    const char *humidity_column;
    const char *encoding;
} LoggerOptions;

/* An array of Sample, oldest first, whose `at_s` are seconds since 1970. */
GArray *logger_read(const char *path, const LoggerOptions *options, GError **error);

typedef struct {
    unsigned added;
    unsigned known;   /* already on record */
    unsigned outside; /* of the times between the marks of start and end */
} LoggerCount;

/* Adds to the run's dose the readings that follow its last sample and lie between its marks. */
bool logger_import(Run *run, const GArray *readings, const Moment *now, LoggerCount *count,
                   GError **error);
