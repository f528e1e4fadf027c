#include "tests/support/findings.h"

#include "criteria/visual/typed_finding.h"

#include <string.h>

GArray *findings_of(const Spec *spec, const char *written)
{
    enum { PER_ROW = 4, APART_MM = 11 };
    GArray *findings = KEEP(g_array_new(FALSE, FALSE, sizeof(Finding)), g_array_unref);
    for (char **item = KEEP(g_strsplit(written, ";", -1), g_strfreev); *item; item++) {
        const char *star = strchr(*item, '*');
        for (unsigned long left = star ? strtoul(*item, NULL, 10) : 1; left > 0; left--) {
            GError *error = NULL;
            Finding finding;
            if (!finding_parse_typed(spec, star ? star + 1 : *item, &finding, &error))
                fail_msg("%s: %s", *item, error->message);
            if (!strstr(*item, " at ")) {
                finding.x = findings->len % PER_ROW * DECIMAL_ONE * APART_MM;
                finding.y = findings->len / PER_ROW * DECIMAL_ONE * APART_MM;
            }
            g_array_append_val(findings, finding);
        }
    }
    return findings;
}

const char *reasons_for(const Spec *spec, const GArray *findings)
{
    g_autoptr(GPtrArray) reasons = visual_judge(spec, findings);
    GString *lines = g_string_new(NULL);
    for (unsigned i = 0; i < reasons->len; i++) {
        g_autofree char *sentence = reason_sentence(reasons->pdata[i]);
        g_string_append_printf(lines, "%s%s", i > 0 ? "\n" : "", sentence);
    }
    return keep(g_string_free(lines, FALSE), g_free);
}

Verdict verdict_for(const Spec *spec, const GArray *findings)
{
    g_autoptr(GPtrArray) reasons = visual_judge(spec, findings);
    return reasons_verdict(spec, reasons);
}

void check_visual_cases(const Spec *spec, const VisualCase *cases, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        GArray *findings = findings_of(spec, cases[i].findings);
        const char *verdict = verdict_name(verdict_for(spec, findings));
        if (!g_str_equal(verdict, cases[i].verdict))
            fail_msg("%s, %s: %s, not %s: %s", spec->part, cases[i].findings, verdict,
                     cases[i].verdict, reasons_for(spec, findings));
    }
}
