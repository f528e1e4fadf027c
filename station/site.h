/* The station file: the company's name on reports, and the instruments and chambers at hand.
 * It is $LCDQA_STATION, else lcdqa/station.yaml in the user's configuration or in /etc. */
#pragma once

#include "criteria/input/yaml_tree.h"
#include "fixtures/instruments/chamber.h"
#include "station/checks/meters.h"

typedef struct {
    const char *name;
    const InstrumentDriver *driver;
    const char *port;
    PortSettings settings;
    unsigned timeout_ms;
    const char *fixture; /* the serial of the one fixture that it is wired to; or NULL */
    unsigned channels;   /* a bit for each Channel that it reads */
} InstrumentSetup;

typedef struct {
    const char *company;
    const char *form_number;
    const char *logo; /* the path of a PNG or JPEG */
    bool letter_paper;
    double drift_percent; /* that the golden unit may show */
    double shift_hours;
    InstrumentSetup *instruments;
    size_t instrument_count;
    ChamberSetup *chambers;
    size_t chamber_count;
    const char *const *fixtures; /* that the console offers */

    Node *tree;
    GPtrArray *owned;
} Site;

/* Without a file, the defaults. */
Site *site_load(GError **error);
void site_free(Site *site);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Site, site_free)
