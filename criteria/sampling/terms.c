/* The words of sampling, read and written. */
#include "criteria/sampling/plan.h"

#include "criteria/decimal.h"
#include "criteria/input/names.h"
#include "criteria/words.h"

enum { SMALLEST_LOT = 2 };

static const char *const aqls[] = {"0.010", "0.015", "0.025", "0.040", "0.065", "0.10", "0.15",
                                   "0.25",  "0.40",  "0.65",  "1.0",   "1.5",   "2.5",  "4.0",
                                   "6.5",   "10",    "15",    "25",    "40",    "65",   "100",
                                   "150",   "250",   "400",   "650",   "1000",  NULL};
static const char *const standards[] = {"mil-std-105e", "iso-2859-1", "c0", NULL};
static const char *const standard_titles[] = {"MIL-STD-105E", "ISO 2859-1", "c=0"};
static const char *const levels[] = {"S-1", "S-2", "S-3", "S-4", "I", "II", "III", NULL};
static const char *const severities[] = {"normal", "tightened", "reduced", NULL};
static const char *const types[] = {"single", "double", "multiple", NULL};

bool aql_counts_defects(Aql aql)
{
    return aql_percent(aql) > 10;
}

double aql_percent(Aql aql)
{
    return g_ascii_strtod(aqls[aql.column], NULL);
}

bool lot_size_parse(const char *text, uint32_t *lot_size, GError **error)
{
    if (!count_parse(text, lot_size))
        return input_error(error,
                           "lot size \"%s\" is not a number of units; write digits only, "
                           "such as 1200, up to %u",
                           text, UINT32_MAX);
    if (*lot_size < SMALLEST_LOT)
        return input_error(error, "lot size %u is too small: the sampling tables start at %d units",
                           *lot_size, SMALLEST_LOT);
    return true;
}

bool aql_parse(const char *text, Aql *aql, GError **error)
{
    Decimal wanted = DECIMAL_NONE;
    decimal_parse(text, &wanted);
    for (uint8_t column = 0; aqls[column]; column++) {
        Decimal listed = 0;
        if (decimal_parse(aqls[column], &listed) && listed == wanted) {
            aql->column = column;
            return true;
        }
    }
    g_autofree char *choices = names_join(aqls, "or");
    return input_error(error, "AQL \"%s\" is not in the table; use %s", text, choices);
}

bool standard_parse(const char *text, Standard *standard, GError **error)
{
    static const char *const twins[] = {"z1.4", "gb/t-2828.1", NULL}; /* the same tables */
    int index = name_index(text, twins);
    if (index < 0)
        index = name_choose("standard", text, standards, error);
    *standard = (Standard)MAX(index, 0);
    return index >= 0;
}

bool level_parse(const char *text, Level *level, GError **error)
{
    int index = name_choose("inspection level", text, levels, error);
    *level = (Level)MAX(index, 0);
    return index >= 0;
}

bool severity_parse(const char *text, Severity *severity, GError **error)
{
    int index = name_choose("severity", text, severities, error);
    *severity = (Severity)MAX(index, 0);
    return index >= 0;
}

bool plan_type_parse(const char *text, PlanType *type, GError **error)
{
    int index = name_choose("plan type", text, types, error);
    *type = (PlanType)MAX(index, 0);
    return index >= 0;
}

const char *plan_type_name(PlanType type)
{
    return types[type];
}

const char *aql_name(Aql aql)
{
    return aqls[aql.column];
}

const char *standard_name(Standard standard)
{
    return standards[standard];
}

const char *standard_title(Standard standard)
{
    return standard_titles[standard];
}

const char *level_name(Level level)
{
    return levels[level];
}

const char *severity_name(Severity severity)
{
    return severities[severity];
}
