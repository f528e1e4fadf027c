/* A bench instrument on a pseudo-terminal, served by a thread until the case ends. It speaks the
 * bytes that its maker documents, and refuses what the real one would. */
#pragma once

#include "tests/support/test.h"

typedef enum { METER_SOUND, METER_OVER, METER_UNDER, METER_REFUSES, METER_SILENT } MeterMood;

typedef struct {
    MeterMood mood;
    double amperes;
    double volts;
    double cd_per_m2;
    double x;
    double y;
    const char *instead; /* sent in place of a reading; or NULL */
} MeterScene;

typedef struct MeterModel MeterModel;

/* `type` is as in the station file. */
MeterModel *meter_model(const char *type, MeterScene scene);
const char *meter_port(const MeterModel *meter);
void meter_show(MeterModel *meter, MeterScene scene);

/* Waits until it has heard `last`, and returns all that it has heard. */
const char *meter_heard(MeterModel *meter, const char *last);

/* Unasked, as a reply that was long on its way. */
void meter_send(MeterModel *meter, const char *bytes);
