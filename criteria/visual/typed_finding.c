#include "criteria/visual/typed_finding.h"

#include "criteria/input/names.h"

static bool is_filler(const char *word)
{
    return *word == '\0' || g_str_equal(word, "×") || g_ascii_strcasecmp(word, "x") == 0 ||
           g_ascii_strcasecmp(word, "mm") == 0;
}

bool finding_parse_typed(const Spec *spec, const char *line, Finding *finding, GError **error)
{
    static const char *const keywords[] = {"at", "zone", "power", NULL};
    static const FindingField spans[][2] = {
        {FIELD_X, FIELD_Y}, {FIELD_ZONE, FIELD_ZONE}, {FIELD_POWER, FIELD_POWER}};
    const char *fields[FINDING_FIELDS] = {"", "", "", "", "", "", "", ""};
    g_autofree char *valid = g_utf8_make_valid(line, -1);
    g_auto(GStrv) words = g_strsplit_set(valid, " \t", -1);
    g_autoptr(GString) defect = g_string_new(NULL);
    unsigned next = FIELD_LENGTH;
    unsigned last = FIELD_DEPTH;
    for (char **word = words; *word; word++) {
        int keyword = name_index(*word, keywords);
        if (is_filler(*word))
            continue;
        if (keyword >= 0) {
            next = spans[keyword][0];
            last = spans[keyword][1];
        } else if (next == FIELD_LENGTH && g_ascii_isalpha(**word)) {
            g_string_append_printf(defect, "%s%s", defect->len > 0 ? " " : "", *word);
        } else if (next <= last) {
            fields[next++] = *word;
        } else {
            return input_error(
                error, "\"%s\" is one word too many; write it as in: spot 0.2 0.15 at 30 12 zone A",
                *word);
        }
    }
    fields[FIELD_DEFECT] = defect->str;
    return finding_parse(spec, fields, finding, error);
}
