/* Each boundary of each table, from both sides. The expected verdicts are read off the datasheets;
 * the dimensions that they lack are made up. */
#include "tests/support/findings.h"

/* Without note 14, so that each table's own counts show. */
#define TABLES_ALONE                                                                               \
    "rules: ~\ndimensions: {glass_thickness: 1.2, terminal_width: 3, tab_overlap: 1.5}\n"

static const VisualCase points[] = {
    {"9 * spot 0.10 0.10", "pass"},
    {"4 * spot 0.101 0.10", "minor"},
    {"3 * spot 0.2 0.2", "pass"},
    {"4 * spot 0.2 0.2", "minor"},
    {"3 * spot 0.201 0.201", "minor"},
    {"2 * spot 0.25 0.25", "pass"},
    {"3 * spot 0.25 0.25", "minor"},
    {"2 * spot 0.251 0.251", "minor"},
    {"spot 0.3 0.3", "pass"},
    {"2 * spot 0.3 0.3", "minor"},
    {"spot 0.301 0.301", "minor"},
    {"spot 0.32 0.28", "pass"},
    {"spot 0.32 0.281", "minor"},
    {"spot 0.28 0.28; bubble 0.28 0.28", "minor"},
    {"3 * spot 0.2 0.2; 2 * spot 0.25 0.25; dust 0.3 0.3", "pass"},
    {"board_dirt 0.3 0.3 zone B", "pass"},
    {"board_dirt 0.301 0.3 zone B", "minor"},
};

static const VisualCase short_lines[] = {
    {"9 * line 40 0.015", "pass"}, {"line 40 0.016", "minor"},
    {"2 * line 3.0 0.03", "pass"}, {"3 * line 3.0 0.03", "minor"},
    {"line 3.001 0.03", "minor"},  {"line 3.0 0.031", "minor"},
    {"2 * line 2.0 0.05", "pass"}, {"line 2.001 0.05", "minor"},
    {"line 2.0 0.051", "minor"},   {"2 * line 3 0.03; line 2 0.05", "minor"},
    {"2 * line 1.0 0.05", "pass"}, {"2 * line 1.0 0.051", "minor"},
    {"line 1.0 0.099", "pass"},    {"line 1.001 0.099", "minor"},
    {"line 1.0 0.1", "minor"},     {"line 0.5 0.1", "pass"},
    {"line 0.501 0.1", "minor"},   {"line 0.5 0.1; spot 0.3 0.3", "minor"},
};

static const VisualCase long_lines[] = {
    {"9 * line 40 0.015", "pass"},
    {"line 40 0.016", "minor"},
    {"2 * line 5.0 0.03", "pass"},
    {"line 5.001 0.03", "minor"},
    {"2 * line 5.0 0.05", "pass"},
    {"2 * line 5.0 0.051", "minor"},
    {"3 * line 5.0 0.05", "minor"},
    {"line 5.001 0.05", "minor"},
    {"2 * line 5 0.03; line 5 0.05", "minor"},
    {"line 5.0 0.099", "pass"},
    {"line 5.001 0.099", "minor"},
    {"line 5.0 0.1", "minor"},
    {"line 0.5 0.1", "pass"},
    {"line 0.501 0.1", "minor"},
};

static const VisualCase shared_edges[] = {
    {"chip_1 2 0.5 0.6", "pass"},     {"chip_1 2.001 0.5 0.6", "minor"},
    {"chip_1 2 0.501 0.6", "minor"},  {"chip_1 2 0.5 0.601", "minor"},
    {"chip_3 3 2 1.2", "pass"},       {"chip_3 3.001 2 1.2", "minor"},
    {"chip_3 3 2.001 1.2", "minor"},  {"chip_3 3 2 1.201", "minor"},
    {"chip_4 50 0.2 1.2", "pass"},    {"chip_4 50 0.201 1.2", "minor"},
    {"chip_4 50 0.2 1.201", "minor"}, {"chip_5 5 2 0.4", "pass"},
    {"chip_5 5.001 2 0.4", "minor"},  {"chip_5 5 2.001 0.4", "minor"},
    {"chip_5 5 2 0.401", "minor"},    {"protrusion 9 0.4", "pass"},
    {"protrusion 9 0.401", "minor"},  {"tab_offset 0.5 1", "pass"},
    {"tab_offset 0.501 1", "minor"},  {"tab_offset 0.5 1.001", "minor"},
};

TEST(lgm240128a1)
{
    static const VisualCase own[] = {
        {"9 * pinhole 0.10 0.10", "pass"}, {"2 * pinhole 0.101 0.101", "minor"},
        {"pinhole 0.2 0.2", "pass"},       {"pinhole 0.201 0.2", "minor"},
        {"chip_2 2 0.5 1.2", "pass"},      {"chip_2 2.001 0.5 1.2", "minor"},
        {"chip_2 2 0.501 1.2", "minor"},   {"chip_2 2 0.5 1.201", "minor"},
    };
    const Spec *spec = module_with("LGM240128A1", TABLES_ALONE);
    CHECK_VISUAL_CASES(spec, points);
    CHECK_VISUAL_CASES(spec, short_lines);
    CHECK_VISUAL_CASES(spec, shared_edges);
    CHECK_VISUAL_CASES(spec, own);
}

TEST(amg128128pr)
{
    static const VisualCase own[] = {
        {"9 * pinhole 0.099 0.099", "pass"}, {"2 * pinhole 0.10 0.10", "minor"},
        {"pinhole 0.141 0.141", "pass"},     {"pinhole 0.142 0.141", "minor"},
        {"chip_2 2 0.5 1.2", "pass"},        {"chip_2 2.001 0.5 1.2", "minor"},
        {"chip_2 2 0.501 1.2", "minor"},     {"chip_2 2 0.5 1.201", "minor"},
    };
    const Spec *spec = module_with("AMG128128PR", TABLES_ALONE);
    CHECK_VISUAL_CASES(spec, points);
    CHECK_VISUAL_CASES(spec, short_lines);
    CHECK_VISUAL_CASES(spec, shared_edges);
    CHECK_VISUAL_CASES(spec, own);
}

TEST(afa480272cb)
{
    static const VisualCase own[] = {
        {"9 * pinhole 0.0999 0.0999", "pass"}, {"pinhole 0.10 0.10", "minor"},
        {"chip_2 3 0.5 1.2", "pass"},          {"chip_2 3.001 0.5 1.2", "minor"},
        {"chip_2 3 0.501 1.2", "minor"},       {"chip_2 3 0.5 1.201", "minor"},
    };
    const Spec *spec = module_with("AFA480272CB", TABLES_ALONE);
    CHECK_VISUAL_CASES(spec, points);
    CHECK_VISUAL_CASES(spec, long_lines);
    CHECK_VISUAL_CASES(spec, shared_edges);
    CHECK_VISUAL_CASES(spec, own);
}

TEST(note_14)
{
    static const VisualCase own[] = {
        {"2 * spot 0.15 0.15", "pass"},
        {"3 * spot 0.15 0.15", "minor"},
        {"spot 0.15 0.15; line 1 0.03; pinhole 0.14 0.14", "minor"},
        {"2 * spot 0.15 0.15; 5 * spot 0.1 0.1; 3 * spot 0.9 0.9 zone B", "pass"},
        {"spot 0.15 0.15 at 10 10; spot 0.15 0.15 at 16 18.000001", "pass"},
        {"spot 0.15 0.15 at 10 10; spot 0.15 0.15 at 16 18", "minor"},
        {"spot 0.15 0.15 at 10 10; spot 0.1 0.1 at 10 11", "pass"},
        {"spot 0.15 0.15 at - -", "pass"},
        {"spot 0.15 0.15 at - -; spot 0.15 0.15", "review"},
    };
    CHECK_VISUAL_CASES(module("LGM240128A1"), own);
    CHECK_VISUAL_CASES(module("AMG128128PR"), own);
    CHECK_VISUAL_CASES(module("AFA480272CB"), own);
}

TEST(afe1024768i)
{
    static const VisualCase own[] = {
        {"9 * pinhole 0.149 0.149", "pass"},
        {"pinhole 0.15 0.15", "minor"},
        {"3 * bright_dot", "pass"},
        {"4 * bright_dot", "minor"},
        {"3 * dark_dot", "pass"},
        {"4 * dark_dot", "minor"},
        {"2 * dark_dot; bright_dot", "pass"},
        {"2 * dark_dot; 2 * bright_dot", "review"},
        {"3 * dark_dot; 3 * bright_dot", "review"},
        {"dark_dot at 10 10; bright_dot at 13 14.001", "pass"},
        {"dark_dot at 10 10; bright_dot at 13 14", "minor"},
        {"board_scratch 3 0.03 zone B", "pass"},
        {"board_scratch 3.001 0.03 zone B", "minor"},
    };
    const Spec *spec = module("AFE1024768I");
    CHECK_VISUAL_CASES(spec, points);
    CHECK_VISUAL_CASES(spec, short_lines);
    CHECK_VISUAL_CASES(spec, own);
}

TEST(afe1024768i_chips)
{
    static const VisualCase own[] = {
        {"surface_chip 50 0.3 0.5", "pass"},      {"surface_chip 50 0.301 0.5", "minor"},
        {"surface_chip 50 0.3 0.501", "minor"},   {"surface_chip 40 0.999 1", "pass"},
        {"surface_chip 40.001 0.999 1", "minor"}, {"surface_chip 40 1 1", "minor"},
        {"surface_chip 40 0.999 1.001", "minor"}, {"surface_chip 40 1.999 0.5", "pass"},
        {"surface_chip 40 2 0.5", "minor"},       {"surface_chip 40 1.999 0.501", "minor"},
        {"terminal_chip 50 0.3 0.5", "pass"},     {"terminal_chip 50 0.301 0.5", "minor"},
        {"terminal_chip 50 0.3 0.501", "minor"},  {"terminal_chip 40 1.5 1", "pass"},
        {"terminal_chip 40.001 1.5 1", "minor"},  {"terminal_chip 40 1.501 1", "minor"},
        {"terminal_chip 40 1.5 1.001", "minor"},  {"terminal_chip 1 3 1", "pass"},
        {"terminal_chip 1.001 3 1", "minor"},     {"terminal_chip 1 3.001 1", "minor"},
        {"terminal_chip 1 3 1.001", "minor"},     {"terminal_chip 2 3 0.5", "pass"},
        {"terminal_chip 2.001 3 0.5", "minor"},   {"terminal_chip 2 3.001 0.5", "minor"},
        {"terminal_chip 2 3 0.501", "minor"},     {"side_chip 40 0.999 2", "pass"},
        {"side_chip 40.001 0.999 2", "minor"},    {"side_chip 40 1 2", "minor"},
        {"side_chip 40 0.999 2.001", "minor"},    {"side_chip 40 1.499 0.5", "pass"},
        {"side_chip 40.001 1.499 0.5", "minor"},  {"side_chip 40 1.5 0.5", "minor"},
        {"side_chip 40 1.499 0.501", "minor"},    {"corner_chip 50 0.5 0.5", "pass"},
        {"corner_chip 50 0.501 0.5", "minor"},    {"corner_chip 50 0.5 0.501", "minor"},
        {"corner_chip 45 2 0.5", "pass"},         {"corner_chip 45.001 2 0.5", "minor"},
        {"corner_chip 45 2.001 0.5", "minor"},    {"corner_chip 45 2 0.501", "minor"},
        {"terminal_crack 1 1 1", "pass"},         {"terminal_crack 1.001 1 1", "minor"},
        {"terminal_crack 2 1 0.999", "pass"},     {"terminal_crack 2.001 1 0.999", "minor"},
        {"poor_cut 50 0.3 0.5", "pass"},          {"poor_cut 50 0.301 0.5", "minor"},
        {"poor_cut 50 0.3 0.501", "minor"},       {"poor_cut 40.001 0.3 0.5", "pass"},
        {"poor_cut 40 0.3 0.5", "review"},        {"poor_cut 40 2 1", "review"},
        {"poor_cut 40 2 1.001", "minor"},
    };
    const char *dimensions =
        "dimensions: {glass_length: 320, glass_width: 180, glass_thickness: 1, terminal_width: 3,\n"
        "  seal_distance: 1, seal_middle_distance: 1.5, seal_inner_distance: 2}\n";
    CHECK_VISUAL_CASES(module_with("AFE1024768I", dimensions), own);

    /* Only on a narrow glass does the second row for corners take what the third does not. */
    static const VisualCase narrow[] = {{"corner_chip 40 1 0.5", "pass"},
                                        {"corner_chip 40.001 1 0.5", "minor"},
                                        {"corner_chip 40 1.001 0.5", "minor"}};
    CHECK_VISUAL_CASES(module_with("AFE1024768I", "dimensions: {glass_length: 320, glass_width: "
                                                  "100, glass_thickness: 1, terminal_width: 3}"),
                       narrow);
}

static const VisualCase amg12832ar_cases[] = {
    {"3 * spot 0.2 0.2", "pass"},
    {"4 * spot 0.2 0.2", "minor"},
    {"3 * spot 0.201 0.201", "minor"},
    {"2 * spot 0.25 0.25", "pass"},
    {"3 * spot 0.25 0.25", "minor"},
    {"2 * spot 0.251 0.251", "minor"},
    {"spot 0.3 0.3", "pass"},
    {"2 * spot 0.3 0.3", "minor"},
    {"spot 0.301 0.301", "minor"},
    {"3 * spot 0.01 0.01", "pass"},
    {"4 * spot 0.01 0.01", "minor"},
    {"2 * spot 0.1 0.1; 2 * pinhole 0.1 0.1", "minor"},
    {"3 * spot 0.1 0.1; 3 * bubble 0.1 0.1", "pass"},
    {"3 * bubble 0.3 0.3", "pass"},
    {"4 * bubble 0.3 0.3", "minor"},
    {"3 * bubble 0.301 0.301", "minor"},
    {"2 * bubble 0.5 0.5", "pass"},
    {"3 * bubble 0.5 0.5", "minor"},
    {"2 * bubble 0.501 0.501", "minor"},
    {"bubble 0.8 0.8", "pass"},
    {"2 * bubble 0.8 0.8", "minor"},
    {"bubble 0.801 0.801", "minor"},
    {"3 * line 5 0.02", "pass"},
    {"4 * line 5 0.02", "minor"},
    {"line 5.001 0.02", "minor"},
    {"line 5 0.021", "minor"},
    {"3 * line 3 0.03", "pass"},
    {"4 * line 3 0.03", "minor"},
    {"line 3.001 0.03", "minor"},
    {"2 * line 3 0.031", "minor"},
    {"line 3 0.05", "pass"},
    {"2 * line 3 0.05", "minor"},
    {"line 3.001 0.05", "minor"},
    {"line 3 0.051", "review"},
    {"line 0.3 0.1", "review"},
    {"line 0.499 0.101", "pass"},
    {"line 0.5 0.101", "minor"},
    {"deformed_dot 1 0.085", "pass"},
    {"deformed_dot 1 0.086", "minor"},
    {"conductor_chip 7.5 1 0.55", "pass"},
    {"conductor_chip 7.501 1 0.55", "minor"},
    {"conductor_chip 7.5 1.001 0.55", "minor"},
    {"conductor_chip 7.5 1 0.551", "minor"},
    {"conductor_chip 50 0.2 0.55", "pass"},
    {"conductor_chip 50 0.201 0.55", "minor"},
    {"conductor_chip 50 0.2 0.551", "minor"},
    {"2 * conductor_chip 1 1 0.5", "pass"},
    {"3 * conductor_chip 1 1 0.5", "minor"},
    {"ledge_chip 6 1.5 0.55", "pass"},
    {"ledge_chip 6.001 1.5 0.55", "minor"},
    {"ledge_chip 6 1.501 0.55", "minor"},
    {"ledge_chip 6 1.5 0.551", "minor"},
    {"ledge_chip 50 0.2 0.55", "pass"},
    {"ledge_chip 50 0.201 0.55", "minor"},
    {"ledge_chip 50 0.2 0.551", "minor"},
    {"2 * ledge_chip 1 1 0.5", "pass"},
    {"3 * ledge_chip 1 1 0.5", "minor"},
    {"corner_chip 50 50 1.1", "pass"},
    {"corner_chip 50 50 1.101", "minor"},
    {"2 * corner_chip 1 1 1", "pass"},
    {"3 * corner_chip 1 1 1", "minor"},
    {"seal_chip 7.5 0.4 0.55", "pass"},
    {"seal_chip 7.501 0.4 0.55", "minor"},
    {"seal_chip 7.5 0.401 0.55", "minor"},
    {"seal_chip 7.5 0.4 0.551", "minor"},
    {"2 * seal_chip 1 0.1 0.5", "pass"},
    {"3 * seal_chip 1 0.1 0.5", "minor"},
    {"3 * frame_mark 0.8 0.8", "pass"},
    {"4 * frame_mark 0.8 0.8", "minor"},
    {"3 * frame_mark 0.801 0.801", "minor"},
    {"frame_scratch 5 0.05", "pass"},
    {"frame_scratch 5.001 0.05", "minor"},
    {"frame_scratch 5 0.051", "minor"},
    {"2 * frame_scratch 5 0.05", "pass"},
    {"3 * frame_scratch 5 0.05", "minor"},
    {"3 * frame_dent 1.0 1.0", "pass"},
    {"4 * frame_dent 1.0 1.0", "minor"},
    {"3 * frame_dent 1.001 1.001", "minor"},
    {"frame_side_scratch 50 0.05", "pass"},
    {"frame_side_scratch 50 0.051", "minor"},
    {"3 * frame_side_scratch 9 0.05", "pass"},
    {"4 * frame_side_scratch 9 0.05", "minor"},
    {"cob_overflow 50 2", "pass"},
    {"cob_overflow 50 2.001", "minor"},
    {"cob_pinhole 0.25 0.25", "pass"},
    {"cob_pinhole 0.251 0.25", "minor"},
    {"cob_pinhole 0.25 0.251", "minor"},
    {"track_repair 1.3 1.3", "pass"},
    {"track_repair 1.301 1.3", "minor"},
    {"track_repair 1.3 1.301", "minor"},
    {"mask_repair 2.6 2.6", "pass"},
    {"mask_repair 2.601 2.6", "minor"},
    {"mask_repair 2.6 2.601", "minor"},
    {"4 * track_repair 1 1; 5 * mask_repair 1 1", "pass"},
    {"5 * track_repair 1 1; 5 * mask_repair 1 1", "minor"},
};

TEST(amg12832ar)
{
    CHECK_VISUAL_CASES(module_with("AMG12832AR", "dimensions: {glass_length: 60, glass_thickness: "
                                                 "1.1, terminal_width: 3, seal_distance: 0.8}"),
                       amg12832ar_cases);
}

RUN_CASES(CASE(lgm240128a1), CASE(amg128128pr), CASE(afa480272cb), CASE(note_14), CASE(afe1024768i),
          CASE(afe1024768i_chips), CASE(amg12832ar))
