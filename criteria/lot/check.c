#include "criteria/lot/check.h"

#include "criteria/units.h"

#include <math.h>

void stamp_clear(Stamp *stamp)
{
    g_free(stamp->by);
    g_free(stamp->at);
}

void approval_sample_free(ApprovalSample *sample)
{
    g_free(sample->serial);
    stamp_clear(&sample->stamp);
    g_free(sample);
}

void measurement_free(Measurement *measurement)
{
    g_free(measurement->quantity);
    g_free(measurement->title);
    g_free(measurement->unit);
    g_free(measurement->class_name);
    g_free(measurement->clause);
    g_free(measurement->reading);
    g_free(measurement->detail);
    g_free(measurement);
}

Check *check_new(const char *name)
{
    Check *check = g_new0(Check, 1);
    check->name = g_strdup(name);
    check->result = RESULT_NOT_RUN;
    check->measurements = g_ptr_array_new_with_free_func((GDestroyNotify)measurement_free);
    return check;
}

void check_free(Check *check)
{
    g_free(check->name);
    g_free(check->note);
    g_ptr_array_unref(check->measurements);
    stamp_clear(&check->stamp);
    g_free(check);
}

Measurement *measurement_copy(const Measurement *borrowed)
{
    Measurement *copy = g_memdup2(borrowed, sizeof *borrowed);
    char **texts[] = {&copy->quantity, &copy->title,   &copy->unit,  &copy->class_name,
                      &copy->clause,   &copy->reading, &copy->detail};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        *texts[i] = g_strdup(*texts[i]);
    return copy;
}

Measurement *check_add(Check *check, const Measurement *borrowed)
{
    Measurement *copy = measurement_copy(borrowed);
    g_ptr_array_add(check->measurements, copy);
    return copy;
}

Measurement *check_state(Check *check, const Limit *limit, Result result, const char *detail)
{
    return check_add(check, &(Measurement){.quantity = (char *)limit->name,
                                           .title = (char *)limit->title,
                                           .result = result,
                                           .value = DECIMAL_NONE,
                                           .min = limit->min,
                                           .max = limit->max,
                                           .places = limit->places,
                                           .unit = (char *)limit->unit,
                                           .class_name = (char *)limit->class_name,
                                           .clause = (char *)limit->source.clause,
                                           .reading = (char *)limit->source.reading,
                                           .detail = (char *)detail});
}

static void narrow_to_tolerance(Measurement *measurement, Decimal tolerance, Decimal approved)
{
    /* Two places finer than the value, which for whole percents is exact. */
    Decimal margin =
        decimal_round(fabs(decimal_to_double(approved)) * decimal_to_double(tolerance) / 100,
                      measurement->places + 2);
    measurement->min = MAX(measurement->min, approved - margin);
    if (measurement->max == DECIMAL_NONE || approved + margin < measurement->max)
        measurement->max = approved + margin;
    measurement->detail =
        g_strdup_printf("±%s %% of the approval sample's %s", decimal_text(tolerance, 0).text,
                        amount_text(approved, measurement->places, measurement->unit).text);
}

Measurement *check_judge_value(Check *check, const Limit *limit, Decimal value, int places,
                               Decimal approved)
{
    Measurement *measurement = check_state(check, limit, RESULT_RECORDED, NULL);
    measurement->value = value;
    measurement->places = places;
    if (limit->tolerance != DECIMAL_NONE && approved != DECIMAL_NONE)
        narrow_to_tolerance(measurement, limit->tolerance, approved);
    else if (limit->tolerance != DECIMAL_NONE)
        measurement->detail = g_strdup("no approval sample to compare with");

    bool has_max = measurement->max != DECIMAL_NONE;
    if (measurement->min != DECIMAL_NONE || has_max)
        measurement->result = value < measurement->min || (has_max && value > measurement->max)
                                  ? RESULT_FAIL
                                  : RESULT_PASS;
    return measurement;
}

const Measurement *check_find(const Check *check, const char *quantity)
{
    for (unsigned i = 0; i < check->measurements->len; i++) {
        const Measurement *measurement = check->measurements->pdata[i];
        if (g_str_equal(measurement->quantity, quantity))
            return measurement;
    }
    return NULL;
}

void check_conclude(Check *check, bool blocked)
{
    bool lacking = blocked;
    check->result = check->measurements->len > 0 && !blocked ? RESULT_RECORDED : RESULT_NOT_RUN;
    for (unsigned i = 0; i < check->measurements->len; i++) {
        const Measurement *measurement = check->measurements->pdata[i];
        lacking = lacking || measurement->result == RESULT_NOT_RUN;
        if (measurement->result != RESULT_PASS || !quantity_is_guard(measurement->quantity))
            check->result = MAX(check->result, measurement->result);
    }
    if (lacking)
        check->progress = blocked ? CHECK_BLOCKED : CHECK_UNFINISHED;
    else
        check->progress = CHECK_FINISHED;
}

void check_abandon(Check *check, const char *cause)
{
    g_ptr_array_set_size(check->measurements, 0);
    check->result = RESULT_ERROR;
    check->progress = CHECK_UNFINISHED;
    check->note = g_strdup(cause);
}

Limit limit_or_default(const Spec *spec, Quantity quantity)
{
    const Limit *limit = spec_limit(spec, quantity);
    const QuantityInfo *info = quantity_info(quantity);
    return limit ? *limit
                 : (Limit){.name = info->name,
                           .title = info->title,
                           .min = DECIMAL_NONE,
                           .typ = DECIMAL_NONE,
                           .max = DECIMAL_NONE,
                           .unit = info->unit ? info->unit : "",
                           .class_name = "major",
                           .tolerance = DECIMAL_NONE};
}

char *bounds_text(Decimal min, Decimal max, int places, const char *unit)
{
    if (min != DECIMAL_NONE && max != DECIMAL_NONE)
        return g_strdup_printf("%s to %s", decimal_text(min, places).text,
                               amount_text(max, places, unit).text);
    if (min != DECIMAL_NONE)
        return g_strdup_printf("at least %s", amount_text(min, places, unit).text);
    if (max != DECIMAL_NONE)
        return g_strdup_printf("at most %s", amount_text(max, places, unit).text);
    return g_strdup("");
}

char *measurement_text(const Measurement *measurement)
{
    GString *text = g_string_new(measurement->title);
    bool has_value = measurement->value != DECIMAL_NONE;
    if (has_value)
        g_string_append_printf(
            text, " %s",
            amount_text(measurement->value, measurement->places, measurement->unit).text);
    if (has_value && measurement->result == RESULT_FAIL) {
        bool under = measurement->value < measurement->min;
        g_string_append_printf(text, ": %s of %s", under ? "under the minimum" : "over the maximum",
                               amount_text(under ? measurement->min : measurement->max,
                                           measurement->places, measurement->unit)
                                   .text);
    }
    if (measurement->detail)
        g_string_append_printf(text, "%s %s", has_value ? "," : ":", measurement->detail);
    return g_string_free(text, FALSE);
}
