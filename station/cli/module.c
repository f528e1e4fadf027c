/* lcdqa module and judge: what needs a module's file and no database. */
#include "criteria/visual/findings_file.h"
#include "criteria/visual/judge.h"
#include "criteria/words.h"
#include "reports/instruction.h"
#include "station/cli/cli.h"

#include <stdio.h>

static bool run_list(Call *call, GError **error G_GNUC_UNUSED)
{
    g_autoptr(GPtrArray) names = catalog_names(&call->station->catalog);
    g_autoptr(Table) table = table_new(NULL, "Module|Controller|Description");
    g_autoptr(json_t) list = json_array();
    for (unsigned i = 0; i < names->len; i++) {
        g_autoptr(GError) broken = NULL;
        g_autoptr(Spec) spec = catalog_load(&call->station->catalog, names->pdata[i], &broken);
        g_autofree char *path = catalog_find(&call->station->catalog, names->pdata[i], NULL);
        g_autofree char *name = g_utf8_make_valid(names->pdata[i], -1);
        g_autofree char *file = g_utf8_make_valid(path, -1);
        const char *controller = spec ? spec->display.controller : NULL;
        const char *description =
            spec ? spec->description : "has errors: see \"lcdqa module check\"";
        table_text(table, name);
        table_text(table, controller);
        table_text(table, description);
        json_array_append_new(list, json_pack("{s:s, s:s?, s:s?, s:s?, s:s, s:b}", "name", name,
                                              "part", spec ? spec->part : NULL, "controller",
                                              controller, "description", description, "file", file,
                                              "usable", spec != NULL));
    }
    if (call->json)
        print_json(json_pack("{s:O}", "modules", list));
    else
        print_table(table);
    return true;
}

static bool run_show(Call *call, GError **error)
{
    g_autoptr(Spec) spec = catalog_load(&call->station->catalog, call->args[0], error);
    if (!spec)
        return false;
    if (call->json) {
        print_json(spec_json(spec));
        return true;
    }
    g_autoptr(GPtrArray) tables = instruction_tables(spec);
    for (unsigned i = 0; i < tables->len; i++)
        print_table(tables->pdata[i]);
    return true;
}

static int by_level(gconstpointer one, gconstpointer other)
{
    return (int)(*(Problem *const *)one)->level - (int)(*(Problem *const *)other)->level;
}

static bool run_check(Call *call, GError **error)
{
    g_autoptr(GPtrArray) problems = problems_new();
    g_autoptr(Spec) spec = catalog_check(&call->station->catalog, call->args[0], problems, error);
    if (!spec)
        return false;
    g_autoptr(json_t) list = json_array();
    g_ptr_array_sort(problems, by_level);
    for (unsigned i = 0; i < problems->len; i++) {
        const Problem *problem = problems->pdata[i];
        g_autofree char *file = g_utf8_make_valid(problem->file, -1);
        json_array_append_new(list,
                              json_pack("{s:s, s:s, s:i, s:o}", "level",
                                        problem_level_name(problem->level), "file", file, "line",
                                        (int)problem->line, "text", text_json(problem->text)));
        if (!call->json)
            printf("%s:%u: %s: %s\n", file, problem->line, problem_level_name(problem->level),
                   problem->text);
    }
    unsigned errors = problems_count(problems, PROBLEM_ERROR);
    unsigned warnings = problems_count(problems, PROBLEM_WARNING);
    if (call->json)
        print_json(json_pack("{s:s?, s:b, s:i, s:i, s:O}", "part", spec->part, "usable",
                             errors == 0, "errors", (int)errors, "warnings", (int)warnings,
                             "problems", list));
    else
        printf("%u error%s, %u warning%s. %s\n", errors, plural(errors), warnings, plural(warnings),
               errors ? "No lot can open on this file." : "Lots can open on this file.");
    g_autoptr(GError) first = NULL;
    if (!problems_are_harmless(problems, &first)) {
        tell("lcdqa: %s", first->message);
        call->status = EXIT_WRONG_INPUT;
    }
    return true;
}

/* A unit that passes shows why it does; any other, only what is wrong. */
static GPtrArray *telling_reasons(const Spec *spec, const GArray *findings)
{
    GPtrArray *reasons = visual_judge(spec, findings);
    bool passes = reasons_verdict(spec, reasons) == VERDICT_PASS;
    while (!passes && ((const Reason *)reasons->pdata[reasons->len - 1])->result == RESULT_PASS)
        g_ptr_array_set_size(reasons, (int)reasons->len - 1);
    return reasons;
}

static bool run_judge(Call *call, GError **error)
{
    g_autoptr(Spec) spec = catalog_load(&call->station->catalog, call->args[0], error);
    g_autoptr(GPtrArray) units =
        spec ? findings_read(spec, call->args[1], call->station->encoding, error) : NULL;
    if (!units)
        return false;
    g_autoptr(Table) table = table_new(NULL, "Serial|Verdict|Why");
    g_autoptr(json_t) list = json_array();
    for (unsigned i = 0; i < units->len; i++) {
        const UnitFindings *unit = units->pdata[i];
        g_autoptr(GPtrArray) reasons = telling_reasons(spec, unit->findings);
        const char *verdict = verdict_name(reasons_verdict(spec, reasons));
        json_array_append_new(list, json_pack("{s:s, s:s, s:o}", "serial", unit->serial, "verdict",
                                              verdict, "reasons", reasons_json(reasons)));
        for (unsigned r = 0; r < MAX(reasons->len, 1); r++) {
            table_text(table, r == 0 ? unit->serial : NULL);
            table_text(table, r == 0 ? verdict : NULL);
            table_take(table, reasons->len > 0 ? reason_sentence(reasons->pdata[r])
                                               : g_strdup("nothing found"));
        }
    }
    if (call->json)
        print_json(json_pack("{s:s, s:O}", "module", spec->part, "units", list));
    else
        print_table(table);
    return true;
}

const CliCommand module_commands[] = {
    {"module list", "", "List the modules", NULL, run_list, NULL},
    {"module show", "MODULE", "Print a module's inspection instruction", NULL, run_show, NULL},
    {"module check", "MODULE", "Find the slips in a module's file", NULL, run_check, NULL},
    {"judge", "MODULE FINDINGS.csv", "Judge visual findings, without a lot", NULL, run_judge, NULL},
    {0},
};
