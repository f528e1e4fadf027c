/* A module file, read and linted. One without errors must also be fit for use. */
#include "criteria/input/text.h"
#include "criteria/spec/catalog.h"
#include "criteria/visual/finding.h"
#include "reports/instruction.h"
#include "tests/fuzz/target.h"

#include <string.h>

static const char *folders[2];

static void start(void)
{
    folders[0] = source_path("criteria/modules");
}

/* "extends" may name any path, and a run must not depend on the machine's other files. */
static bool leaves_catalog(const char *path)
{
    g_autofree char *yaml = text_read(path, NULL, YAML_MOST_BYTES, NULL);
    g_autoptr(Node) tree = yaml ? yaml_tree_parse(path, yaml, NULL) : NULL;
    const Node *base = node_get(tree, "extends");
    return base && base->text && (*base->text == '/' || strstr(base->text, ".."));
}

/* A lot keeps the snapshot, and must find in it the spec that it was opened on. */
static void check_snapshot(const Spec *spec)
{
    GError *error = NULL;
    g_autofree char *snapshot = spec_snapshot(spec);
    g_autoptr(Spec) copy = spec_from_snapshot(snapshot, &error);
    g_assert_no_error(error);
    g_autofree char *again = spec_snapshot(copy);
    g_assert_cmpstr(again, ==, snapshot);
}

static void judge_every_defect(const Spec *spec)
{
    static const char *const sizes[] = {"0.05", "0.2", "3"};
    g_autoptr(GArray) findings = g_array_new(FALSE, FALSE, sizeof(Finding));
    for (size_t i = 0; i < spec->visual.defect_count; i++) {
        for (size_t s = 0; s < G_N_ELEMENTS(sizes); s++) {
            const char *name = spec->visual.defects[i].name;
            const char *at = s > 0 ? sizes[s] : "";
            const char *fields[] = {name, "", sizes[s], sizes[s / 2], "0.1", at, at, "on"};
            GError *error = NULL;
            Finding finding;
            if (explained(finding_parse(spec, fields, &finding, &error), &error) && finding.defect)
                g_array_append_val(findings, finding);
        }
    }
    check_judgement(spec, findings);
}

static void feed(const uint8_t *bytes, size_t size)
{
    GError *error = NULL;
    const char *path = input_file("module.yaml", bytes, size);
    if (leaves_catalog(path))
        return;
    g_autoptr(GPtrArray) problems = problems_new();
    g_autoptr(Spec) spec = catalog_check(&(Catalog){folders, NULL}, path, problems, &error);
    explained(spec != NULL, &error);
    for (unsigned i = 0; i < problems->len; i++) {
        const Problem *problem = problems->pdata[i];
        g_assert(is_sound_text(problem->text) && is_sound_text(problem->file) && problem->line > 0);
    }
    if (!spec || problems_count(problems, PROBLEM_ERROR) > 0)
        return;
    check_snapshot(spec);
    judge_every_defect(spec);
    g_ptr_array_unref(instruction_tables(spec));
}

const FuzzTarget module_target = {"module", start, feed, "criteria/modules"};
