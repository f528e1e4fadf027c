/* The time in the chamber. For the files of this folder. */
#pragma once

#include "station/reliability/ledger.h"

/* Records that the units are in the chamber, if that is free, answers and has no alarm. */
bool begin_exposure(Ledger *ledger, GError **error);

/* Drives the run's chamber until it is back at room temperature, or it has to stop. */
bool expose_in_chamber(Ledger *ledger, GError **error);

/* For an operating test in a chamber without a port: keeps the units on until the end is marked. */
bool hold_powered(Ledger *ledger, GError **error);

/* If the chamber may still stand at a set point of this run's. */
bool release_chamber(Ledger *ledger, GError **error);
