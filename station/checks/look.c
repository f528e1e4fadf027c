/* The operator's look at the glass. */
#include "station/checks/checks.h"

static bool look_at_patterns(Bench *bench, Question *question, GError **error)
{
    static const struct {
        Pattern pattern;
        const char *text;
    } looks[] = {
        {PATTERN_ALL_ON, "Every dot is on"},
        {PATTERN_ALL_OFF, "Every dot is off"},
        {PATTERN_CHECKERBOARD, "An even checkerboard"},
        {PATTERN_ROWS, "Every second row is on"},
        {PATTERN_COLUMNS, "Every second column is on"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(looks); i++) {
        question->picture = pattern_name(looks[i].pattern);
        question->text = looks[i].text;
        if (!bench_show(bench, looks[i].pattern, error) || !bench_ask(bench, question, error))
            return false;
    }
    return true;
}

static bool look_at_rasters(Bench *bench, Question *question, GError **error)
{
    for (Raster raster = RASTER_WHITE; raster <= RASTER_BLUE; raster++) {
        g_autofree char *text =
            g_strdup_printf("Show the %s raster: it is even", raster_name(raster));
        question->picture = raster_name(raster);
        question->text = text;
        fixture_scene(bench->fixture, raster, 0);
        if (!bench_ask(bench, question, error))
            return false;
    }
    return true;
}

bool look_at_unit(Bench *bench, Notebook *notebook, GError **error)
{
    Question question = {.kind = QUESTION_LOOK, .spec = bench->spec, .notebook = notebook};
    if (!bench_failed(bench, QUANTITY_SHORT_CIRCUIT) && !bench_failed(bench, QUANTITY_STATUS) &&
        !bench_failed(bench, QUANTITY_DATA_BUS))
        return bench_start(bench, error) && bench_backlight_on(bench, error) &&
               (spec_is_video(bench->spec) ? look_at_rasters : look_at_patterns)(bench, &question,
                                                                                 error);

    question.picture = "unpowered";
    question.text = "It cannot show a pattern. The glass and the board are clean";
    return bench_power_down(bench, error) && bench_ask(bench, &question, error);
}
