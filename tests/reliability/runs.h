/* What the tests of whole runs share. A run's units are U-1, U-2 and so on. */
#pragma once

#include "tests/support/command.h"

/* The options that give a run so many units, each with a clean visual record. */
const char *with_units(unsigned count);

/* Gives the final visual record, with `more` rows as write_findings takes them. */
const Ran *look_finally(const char *name, unsigned count, const char *more);

/* A file for the module AMG12832AR with this laid over its "reliability" section. */
const char *module_testing(const char *reliability);

/* The kinds of the run's events, with a space before and after each. */
const char *journal(const Ran *ran);

/* Until the query on the case's database gives 1. */
void await_true(const char *sql);
