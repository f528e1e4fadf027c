#include "reports/reliability/thinning.h"

enum { KEPT_OF_STRETCH = 5 };

static void keep_extremes(const Sample *samples, unsigned from, unsigned to, bool *kept)
{
    unsigned coldest = from;
    unsigned hottest = from;
    unsigned driest = from;
    unsigned wettest = from;
    for (unsigned i = from; i < to; i++) {
        coldest = samples[i].temperature_c < samples[coldest].temperature_c ? i : coldest;
        hottest = samples[i].temperature_c > samples[hottest].temperature_c ? i : hottest;
        driest = samples[i].humidity_rh < samples[driest].humidity_rh ? i : driest;
        wettest = samples[i].humidity_rh > samples[wettest].humidity_rh ? i : wettest;
    }
    kept[from] = kept[coldest] = kept[hottest] = kept[driest] = kept[wettest] = true;
}

GArray *samples_thinned(const Dose *dose, unsigned most)
{
    const Sample *samples = (const Sample *)dose->samples->data;
    unsigned count = dose->samples->len;
    unsigned stretch = count <= most ? 1 : count / MAX(most / KEPT_OF_STRETCH, 1) + 1;
    g_autofree bool *kept = g_new0(bool, count + 1);
    for (unsigned from = 0; from < count; from += stretch)
        keep_extremes(samples, from, MIN(from + stretch, count), kept);

    GArray *thinned = g_array_new(FALSE, FALSE, sizeof(Sample));
    for (unsigned i = 0; i < count; i++)
        if (kept[i] || samples[i].after_gap || i + 1 == count || samples[i + 1].after_gap)
            g_array_append_val(thinned, samples[i]);
    return thinned;
}
