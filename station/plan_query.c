#include "station/plan_query.h"

#include "criteria/units.h"
#include "reports/plan_views.h"

enum { LOT_WITHOUT_END = 1000000000 };

static void answer_free(void *data)
{
    PlanAnswer *answer = data;
    g_free(answer->class_name);
    g_free(answer->subject);
    g_free(answer);
}

static PlanAnswer *add_answer(GPtrArray *answers, const PlanQuery *query, uint32_t lot_size,
                              double aql, GError **error)
{
    PlanAnswer *answer = g_new0(PlanAnswer, 1);
    Distribution *distribution = &answer->curve.distribution;
    g_ptr_array_add(answers, answer);
    answer->aql_percent = aql;
    answer->curve.lot_size = lot_size;
    *distribution =
        aql > 10 && !query->limiting_quality ? DISTRIBUTION_POISSON : DISTRIBUTION_BINOMIAL;
    bool counts_defects = *distribution == DISTRIBUTION_POISSON;
    if (query->isolated && query->distribution)
        input_error(error, "--isolated already chooses the distribution");
    else if (query->isolated)
        *distribution = DISTRIBUTION_HYPERGEOMETRIC;
    else if (query->distribution)
        distribution_parse(query->distribution, distribution, error);
    if (!*error && counts_defects && *distribution != DISTRIBUTION_POISSON)
        input_error(
            error, "an AQL above 10 counts defects, which only the Poisson distribution describes");
    if (!*error && !query->lot_size && *distribution == DISTRIBUTION_HYPERGEOMETRIC)
        input_error(error, "an isolated lot needs its --lot-size");
    return *error ? NULL : answer;
}

static char *subject_of(const SamplingScheme *scheme, const char *aql, uint32_t lot_size)
{
    g_autofree char *words = scheme_text(scheme);
    if (!aql)
        return g_strdup_printf("A plan of a fixed size, lot of %u", lot_size);
    return g_strdup_printf("AQL %s, lot of %u, %s, %s", aql, lot_size, words,
                           severity_name(scheme->severity));
}

static bool answer_module(Station *station, const PlanQuery *query, Severity severity,
                          GPtrArray *answers, GError **error)
{
    if (query->aql)
        return input_error(error, "a module has its own AQLs; give either --module or --aql");
    g_autoptr(Lot) lot =
        station_draft_lot(station, query->module, query->lot_size, &query->plan, severity, error);
    for (size_t i = 0; lot && i < lot->spec->class_count; i++) {
        const LotClass *class = &lot->classes[i];
        SamplingScheme scheme = lot->scheme;
        scheme.severity = severity;
        PlanAnswer *answer = add_answer(answers, query, lot->size,
                                        class->has_aql ? aql_percent(class->class->aql) : 0, error);
        if (!answer)
            return false;
        answer->class_name = g_strdup(class->class->name);
        answer->subject =
            subject_of(&scheme, class->has_aql ? aql_name(class->class->aql) : NULL, lot->size);
        answer->curve.plan = class->plan;
    }
    return lot != NULL;
}

static bool answer_table(const PlanQuery *query, Severity severity, GPtrArray *answers,
                         GError **error)
{
    PlanChoice choice = {.scheme = {.level = LEVEL_II, .severity = severity}};
    uint32_t lot_size = 0;
    Aql aql = {0};
    if (!lot_size_parse(query->lot_size, &lot_size, error) ||
        !plan_options_apply(&query->plan, &choice, error))
        return false;
    bool fixed = choice.fixed_n > 0;
    if (!query->aql && !fixed)
        return input_error(error, "give --aql, or --module, or a fixed plan with --n and --c");
    if ((query->aql && !aql_parse(query->aql, &aql, error)) ||
        !sampling_scheme_check(&choice.scheme, aql, error))
        return false;
    PlanAnswer *answer =
        add_answer(answers, query, lot_size, query->aql ? aql_percent(aql) : 0, error);
    if (!answer)
        return false;
    answer->subject = subject_of(&choice.scheme, fixed ? NULL : aql_name(aql), lot_size);
    answer->curve.plan = fixed ? sampling_plan_fixed(lot_size, choice.fixed_n, choice.fixed_ac)
                               : sampling_plan(&choice.scheme, lot_size, aql);
    return true;
}

static bool parse_percent(const char *option, const char *text, double *fraction, GError **error)
{
    Number number = {0};
    g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);
    bool parsed = amount_parse(valid, "%", &number, NULL);
    *fraction = decimal_to_double(number.value) / 100;
    return (parsed && *fraction > 0 && *fraction < 1) ||
           input_error(error, "%s takes a percentage above 0 and below 100", option);
}

static bool answer_design(const PlanQuery *query, GPtrArray *answers, GError **error)
{
    const PlanOptions *plan = &query->plan;
    const char *producer_risk = query->producer_risk ? query->producer_risk : "5";
    const char *consumer_risk = query->consumer_risk ? query->consumer_risk : "10";
    RiskTargets targets;
    uint32_t lot_size = LOT_WITHOUT_END;
    if (query->module || query->severity || plan->standard || plan->level || plan->type ||
        plan->fixed_n || plan->fixed_ac)
        return input_error(
            error, "--lq designs a plan of its own, and takes no table, module or fixed plan");
    if (!parse_percent("--aql", query->aql, &targets.acceptable_quality, error) ||
        !parse_percent("--lq", query->limiting_quality, &targets.limiting_quality, error) ||
        !parse_percent("--alpha", producer_risk, &targets.producer_risk, error) ||
        !parse_percent("--beta", consumer_risk, &targets.consumer_risk, error) ||
        (query->lot_size && !lot_size_parse(query->lot_size, &lot_size, error)))
        return false;
    PlanAnswer *answer =
        add_answer(answers, query, lot_size, 100 * targets.acceptable_quality, error);
    if (!answer)
        return false;
    answer->subject = g_strdup_printf("The smallest plan that rejects at most %g %% of lots at %g "
                                      "%% and accepts at most %g %% at %g %%",
                                      100 * targets.producer_risk, answer->aql_percent,
                                      100 * targets.consumer_risk, 100 * targets.limiting_quality);
    return plan_for_risks(&answer->curve, &targets, error);
}

static bool answer(Station *station, const PlanQuery *query, GPtrArray *answers, GError **error)
{
    Severity severity = SEVERITY_NORMAL;
    if (query->limiting_quality)
        return answer_design(query, answers, error);
    if (query->producer_risk || query->consumer_risk)
        return input_error(error, "--alpha and --beta go with --lq");
    if (!query->lot_size)
        return input_error(error, "give the size of the lot with --lot-size");
    if (query->severity && !severity_parse(query->severity, &severity, error))
        return false;
    return query->module ? answer_module(station, query, severity, answers, error)
                         : answer_table(query, severity, answers, error);
}

GPtrArray *station_look_up_plans(Station *station, const PlanQuery *query, GError **error)
{
    g_autoptr(GPtrArray) answers = g_ptr_array_new_with_free_func(answer_free);
    return answer(station, query, answers, error) ? g_steal_pointer(&answers) : NULL;
}

json_t *plan_answer_json(const PlanAnswer *answer, bool with_curve)
{
    json_t *json = plan_json(&answer->curve.plan, answer->curve.lot_size);
    json_object_update_new(json,
                           json_pack("{s:s*, s:s, s:f, s:o, s:o*}", "name", answer->class_name,
                                     "subject", answer->subject, "aql_percent", answer->aql_percent,
                                     "risks", risks_json(&answer->curve, answer->aql_percent), "oc",
                                     with_curve ? oc_json(&answer->curve) : NULL));
    return json;
}
