#include "station/checks/edid_match.h"

#include "criteria/lot/check.h"
#include "criteria/units.h"
#include "criteria/words.h"

static void match_text(const char *wanted, const Edid *edid, GString *text)
{
    for (size_t i = 0; i < edid->text_count; i++)
        if (g_str_equal(edid->texts[i], wanted))
            return;
    list_if(text, true, "text \"%s\", not \"%s\"", edid->texts[MAX(edid->text_count, 1) - 1],
            wanted);
}

char *edid_identity_mismatch(const Spec *spec, const uint8_t block[EDID_BLOCK_BYTES])
{
    const EdidSpec *wanted = &spec->edid;
    Edid edid = edid_decode(block);
    GString *text = g_string_new(NULL);
    uint8_t stored = block[EDID_BLOCK_BYTES - 1];
    list_if(text, !edid_has_header(block), "no EDID header");
    list_if(text, stored != edid_checksum(block), "checksum %02X, not %02X", stored,
            edid_checksum(block));
    list_if(text, g_ascii_strcasecmp(edid.maker, wanted->maker) != 0, "maker %s, not %s",
            edid.maker, wanted->maker);
    list_if(text, edid.product_code != wanted->product_code, "product code %04X, not %04X",
            edid.product_code, wanted->product_code);
    list_if(text, edid.h_active != spec->display.columns || edid.v_active != spec->display.rows,
            "%u × %u, not %u × %u", edid.h_active, edid.v_active, spec->display.columns,
            spec->display.rows);
    if (wanted->text)
        match_text(wanted->text, &edid, text);
    return g_string_free(text, text->len == 0);
}

char *edid_timing_mismatch(const Spec *spec, const uint8_t block[EDID_BLOCK_BYTES])
{
    Edid edid = edid_decode(block);
    const struct {
        const char *name;
        double value;
        const char *unit;
    } timings[] = {
        {"frame_rate", edid_frame_rate_hz(&edid), "Hz"},
        {"pixel_clock", edid.pixel_clock_khz, "kHz"},
        {"horizontal_period", edid.h_active + edid.h_blanking, ""},
        {"horizontal_blanking", edid.h_blanking, ""},
        {"vertical_period", edid.v_active + edid.v_blanking, ""},
        {"vertical_blanking", edid.v_blanking, ""},
    };
    GString *text = g_string_new(NULL);
    g_autoptr(Check) check = check_new("edid");
    for (size_t i = 0; i < G_N_ELEMENTS(timings); i++) {
        const Limit *limit = limits_find(&spec->edid.timing, timings[i].name);
        Number number = {decimal_round(timings[i].value, 2), 0};
        if (!limit || !unit_convert(&number, timings[i].unit, limit->unit, NULL))
            continue;
        const Measurement *judged = check_judge_value(check, limit, number.value, 0, DECIMAL_NONE);
        g_autofree char *words = measurement_text(judged);
        list_if(text, judged->result == RESULT_FAIL, "%s", words);
    }
    return g_string_free(text, text->len == 0);
}
