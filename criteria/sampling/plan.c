#include "criteria/sampling/plan.h"

#include "criteria/sampling/tables.h"

#include <stdlib.h>
#include <string.h>

bool sampling_scheme_check(const SamplingScheme *scheme, Aql aql, GError **error)
{
    const char *standard = standard_title(scheme->standard);
    bool c0 = scheme->standard == STANDARD_C0;
    if (scheme->standard != STANDARD_MIL_STD_105E && scheme->type != PLAN_SINGLE)
        return input_error(error, "no table of %s %s plans is at hand; use single, or MIL-STD-105E",
                           standard, plan_type_name(scheme->type));
    if (c0 && scheme->severity != SEVERITY_NORMAL)
        return input_error(error, "c=0 has no %s table", severity_name(scheme->severity));
    if (c0 && scheme->level != LEVEL_II)
        return input_error(error, "c=0 has no table for level %s", level_name(scheme->level));
    if (c0 && aql_counts_defects(aql))
        return input_error(error, "c=0 has no plan for AQL %s; its table ends at 10",
                           aql_name(aql));
    return true;
}

static const char *next_cell(const char *cell)
{
    cell += strcspn(cell, " ");
    return cell + strspn(cell, " ");
}

static const char *cell_at(const char *cells, unsigned index)
{
    const char *cell = cells + strspn(cells, " ");
    while (index-- > 0)
        cell = next_cell(cell);
    return cell;
}

/* "3", "1/4" or "#/2" */
static Stage read_cell(const char *cell, uint32_t n)
{
    int32_t ac = *cell == '#' ? CANNOT_ACCEPT : (int32_t)strtol(cell, NULL, 10);
    const char *after = cell + strcspn(cell, "/ ");
    return (Stage){n, ac, (uint32_t)(*after == '/' ? strtol(after + 1, NULL, 10) : ac + 1)};
}

static SamplingPlan single_plan(const SamplingScheme *scheme, Aql aql, char letter)
{
    const PlanRow *row = single_plan_table(scheme->standard, scheme->severity);
    while (row->letter != letter)
        row++;
    int step = *cell_at(row->cells, aql.column) == 'v' ? 1 : -1;
    while (!g_ascii_isdigit(*cell_at(row->cells, aql.column)))
        row += step;
    return (SamplingPlan){.plan_letter = row->letter,
                          .stages = {read_cell(cell_at(row->cells, aql.column), row->n)},
                          .stage_count = 1};
}

/* A stage of a double plan is one size below the single plan's, of a multiple plan three.
 * 0 where the sizes run out. */
static uint32_t stage_size(uint32_t single_n, PlanType type)
{
    static const uint32_t sizes[] = {2,   3,   5,   8,   13,  20,   32,   50,  80,
                                     125, 200, 315, 500, 800, 1250, 2000, 3150};
    size_t steps = type == PLAN_DOUBLE ? 1 : 3;
    for (size_t i = steps; i < G_N_ELEMENTS(sizes); i++)
        if (sizes[i] == single_n)
            return sizes[i - steps];
    return 0;
}

static bool make_staged(SamplingPlan *plan, Severity severity, PlanType type)
{
    const StagedRow *row = staged_row(severity, (uint32_t)plan->stages[0].ac, plan->stages[0].re);
    const char *cells = row ? row->stages[type - PLAN_DOUBLE] : NULL;
    uint32_t n = stage_size(plan->stages[0].n, type);
    if (!cells || n == 0)
        return false;
    plan->stage_count = 0;
    for (const char *cell = cell_at(cells, 0); *cell; cell = next_cell(cell))
        plan->stages[plan->stage_count++] = read_cell(cell, n);
    return true;
}

static bool is_cell(const SamplingScheme *scheme, char letter, Aql aql, Severity severity,
                    const char *aql_text)
{
    return scheme->severity == severity && letter == 'A' && g_str_equal(aql_name(aql), aql_text);
}

static SamplingPlan staged_plan(const SamplingScheme *scheme, uint32_t lot_size, Aql aql,
                                char letter)
{
    SamplingPlan single = single_plan(scheme, aql, letter);
    SamplingPlan plan = single;
    if (is_cell(scheme, letter, aql, SEVERITY_NORMAL, "10") ||
        is_cell(scheme, letter, aql, SEVERITY_NORMAL, "15")) {
        single.remark = "This cell is doubtful: the one copy of the double table at hand refers "
                        "to the single plan here. Check it against the printed standard.";
        return single;
    }
    if (!make_staged(&plan, scheme->severity, scheme->type)) {
        if (!make_staged(&plan, scheme->severity, PLAN_DOUBLE)) {
            single.remark = "The table has no staged plan here, and refers to the single plan.";
            return single;
        }
        plan.remark = "The table has no multiple plan here, and refers to the double plan.";
    }
    single.remark = "The lot is too small for all the stages, so the single plan applies.";
    return plan.stage_count * plan.stages[0].n <= lot_size ? plan : single;
}

SamplingPlan sampling_plan_at(const SamplingScheme *scheme, uint32_t lot_size, Aql aql, char letter)
{
    if (scheme->standard == STANDARD_C0) {
        uint32_t n = c0_sample_size(lot_size, aql);
        return sampling_plan_fixed(lot_size, n > 0 ? n : lot_size, 0);
    }
    SamplingPlan plan = scheme->type == PLAN_SINGLE ? single_plan(scheme, aql, letter)
                                                    : staged_plan(scheme, lot_size, aql, letter);
    if (scheme->standard == STANDARD_ISO_2859_1 &&
        is_cell(scheme, letter, aql, SEVERITY_TIGHTENED, "10")) {
        plan = sampling_plan_fixed(lot_size, 2, 0);
        plan.plan_letter = letter;
        plan.remark = "This cell is disputed: other copies of the table have an arrow to 8 units, "
                      "1/2. Check it against the printed standard.";
    }
    plan.code_letter = code_letter_row(lot_size)->letters[2 * (size_t)scheme->level];
    plan.inspect_all = plan.stages[0].n >= lot_size;
    return plan;
}

SamplingPlan sampling_plan(const SamplingScheme *scheme, uint32_t lot_size, Aql aql)
{
    return sampling_plan_at(scheme, lot_size, aql,
                            code_letter_row(lot_size)->letters[2 * (size_t)scheme->level]);
}

SamplingPlan sampling_plan_fixed(uint32_t lot_size, uint32_t n, uint32_t ac)
{
    return (SamplingPlan){
        .stages = {{n, (int32_t)ac, ac + 1}}, .stage_count = 1, .inspect_all = n >= lot_size};
}

uint32_t plan_drawn_by(const SamplingPlan *plan, unsigned stage, uint32_t lot_size)
{
    uint32_t drawn = 0;
    for (unsigned i = 0; i <= stage; i++)
        drawn += plan->stages[i].n;
    return MIN(drawn, lot_size);
}

PlanType plan_type(const SamplingPlan *plan)
{
    return plan->stage_count > 2 ? PLAN_MULTIPLE : (PlanType)(plan->stage_count - 1);
}
