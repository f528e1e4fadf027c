/* Findings from a file, or typed one to a line, read and judged by every shipped module. The file
 * is also read as a list of serials. */
#include "criteria/input/serials.h"
#include "criteria/visual/findings_file.h"
#include "criteria/visual/typed_finding.h"
#include "tests/fuzz/target.h"

static GPtrArray *specs;

static void start(void)
{
    specs = KEEP(g_ptr_array_new(), g_ptr_array_unref);
    for (const char *const *name = shipped_modules; *name; name++)
        g_ptr_array_add(specs, (Spec *)module(*name));
}

/* A serial that was shown can be typed again, and names the same unit. */
static void check_serial(const char *serial)
{
    g_autofree char *again = serial_parse(serial, NULL);
    g_assert(is_sound_text(serial));
    g_assert_cmpstr(again, ==, serial);
}

static void feed_file(const uint8_t *bytes, size_t size)
{
    GError *error = NULL;
    const char *path = input_file("findings.csv", bytes, size);
    for (unsigned i = 0; i < specs->len; i++) {
        g_autoptr(GPtrArray) units = findings_read(specs->pdata[i], path, NULL, &error);
        g_assert(units || g_str_has_prefix(error->message, path));
        explained(units != NULL, &error);
        for (unsigned u = 0; units && u < units->len; u++) {
            const UnitFindings *unit = units->pdata[u];
            check_serial(unit->serial);
            check_judgement(specs->pdata[i], unit->findings);
        }
    }
    g_autoptr(GPtrArray) serials = serials_read(path, NULL, &error);
    explained(serials != NULL, &error);
    for (unsigned i = 0; serials && i < serials->len; i++)
        check_serial(serials->pdata[i]);
}

static void feed_typed(const uint8_t *bytes, size_t size)
{
    g_auto(GStrv) lines = input_lines(bytes, size);
    for (unsigned i = 0; i < specs->len; i++) {
        g_autoptr(GArray) findings = g_array_new(FALSE, FALSE, sizeof(Finding));
        for (char **line = lines; *line && findings->len < UNIT_MOST_FINDINGS; line++) {
            GError *error = NULL;
            Finding finding;
            if (explained(finding_parse_typed(specs->pdata[i], *line, &finding, &error), &error) &&
                finding.defect)
                g_array_append_val(findings, finding);
        }
        check_judgement(specs->pdata[i], findings);
    }
}

const FuzzTarget findings_target = {"findings", start, feed_file, NULL};
const FuzzTarget typed_finding_target = {"typed_finding", start, feed_typed, NULL};
