/* lcdqa plan */
#include "reports/files.h"
#include "reports/plan_views.h"
#include "station/cli/cli.h"
#include "station/plan_query.h"
#include "station/printing.h"

#include <stdio.h>

static PlanQuery query;
static struct {
    gboolean common_letter;
    gboolean isolated;
    gboolean table;
    gboolean plot;
    char *output;
    char *paper;
} options;

const GOptionEntry plan_option_entries[] = {
    TEXT_OPTION("standard", &query.plan.standard, "NAME", "mil-std-105e, iso-2859-1 or c0"),
    TEXT_OPTION("level", &query.plan.level, "LEVEL", "S-1 to S-4, I, II or III"),
    TEXT_OPTION("type", &query.plan.type, "TYPE", "single, double or multiple"),
    FLAG_OPTION("common-letter", &options.common_letter, "Put all classes on the largest letter"),
    TEXT_OPTION("n", &query.plan.fixed_n, "N", "A fixed plan: its sample size"),
    TEXT_OPTION("c", &query.plan.fixed_ac, "C", "A fixed plan: its acceptance number"),
    {0},
};

PlanOptions cli_plan_options(void)
{
    query.plan.common_letter = options.common_letter;
    return query.plan;
}

static const GOptionEntry entries[] = {
    TEXT_OPTION("lot-size", &query.lot_size, "N", "Units in the lot"),
    TEXT_OPTION("aql", &query.aql, "A", "Acceptable quality level, such as 0.65"),
    TEXT_OPTION("module", &query.module, "MODULE",
                "All of this module's classes, in place of --aql"),
    TEXT_OPTION("severity", &query.severity, "NAME", "normal, tightened or reduced"),
    FLAG_OPTION("isolated", &options.isolated, "Risks for this one lot (hypergeometric)"),
    TEXT_OPTION("distribution", &query.distribution, "NAME", "binomial, poisson or hypergeometric"),
    FLAG_OPTION("oc", &options.table, "Add the OC curve as a table"),
    FLAG_OPTION("plot", &options.plot, "Add the OC curve as a plot"),
    OUTPUT_OPTION(&options.output, "Write the OC curve as a one-page PDF"),
    TEXT_OPTION("paper", &options.paper, "SIZE", "a4 or letter"),
    TEXT_OPTION("lq", &query.limiting_quality, "PERCENT",
                "Design the smallest plan for this limiting quality"),
    TEXT_OPTION("alpha", &query.producer_risk, "PERCENT", "With --lq: the producer's risk (5)"),
    TEXT_OPTION("beta", &query.consumer_risk, "PERCENT", "With --lq: the consumer's risk (10)"),
    {0},
};

static void print_answer(const PlanAnswer *answer)
{
    g_autofree char *words = plan_answer(&answer->curve.plan, answer->curve.lot_size);
    g_autofree char *plot = options.plot ? oc_terminal_plot(&answer->curve) : NULL;
    printf("%s%s%s\n(%s)\n", answer->class_name ? answer->class_name : "",
           answer->class_name ? ": " : "", words, answer->subject);
    print_new_table(risk_table(&answer->curve, answer->aql_percent));
    if (options.table)
        print_new_table(oc_table(&answer->curve));
    if (plot)
        printf("\n%s", plot);
}

static bool write_pdf(const GPtrArray *answers, GError **error)
{
    if (answers->len > 1)
        return input_error(error,
                           "the PDF shows one plan; ask for it with --aql in place of --module");
    g_autoptr(GBytes) pdf = station_plan_sheet(answers->pdata[0], options.paper, error);
    if (!pdf || !file_write_whole(options.output, pdf, error))
        return false;
    tell("Wrote %s", options.output);
    return true;
}

static bool run_plan(Call *call, GError **error)
{
    query.plan = cli_plan_options();
    query.isolated = options.isolated;
    g_autoptr(GPtrArray) answers = station_look_up_plans(call->station, &query, error);
    if (!answers || (options.output && !write_pdf(answers, error)))
        return false;
    g_autoptr(json_t) classes = json_array();
    for (unsigned i = 0; i < answers->len; i++) {
        if (call->json) {
            json_array_append_new(
                classes, plan_answer_json(answers->pdata[i], options.table || options.plot));
            continue;
        }
        printf("%s", i > 0 ? "\n" : "");
        print_answer(answers->pdata[i]);
    }
    if (call->json)
        print_json(query.module ? json_pack("{s:O}", "classes", classes)
                                : json_incref(json_array_get(classes, 0)));
    return true;
}

const CliCommand plan_commands[] = {
    {"plan", "", "Look up a sampling plan and its risks", entries, run_plan, plan_option_entries},
    {0},
};
