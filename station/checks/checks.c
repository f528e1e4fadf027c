#include "station/checks/checks.h"

#include <math.h>

const CheckKind check_order[CHECK_KINDS] = {CHECK_CURRENT, CHECK_FUNCTION, CHECK_CONTRAST,
                                            CHECK_TIMING};

bool record_wanted(Bench *bench, Check *check, Quantity quantity, bool possible)
{
    Limit limit = limit_or_default(bench->spec, quantity);
    if (!limit.excluded && !possible)
        check_state(check, &limit, RESULT_NOT_RUN, "this station cannot measure it");
    return !limit.excluded && possible;
}

void record_value(Bench *bench, Check *check, Quantity quantity, double value)
{
    Limit limit = limit_or_default(bench->spec, quantity);
    int places = quantity_info(quantity)->places;
    if (!limit.excluded)
        check_judge_value(check, &limit, decimal_round(value, places), places,
                          bench->approved ? bench->approved->value[quantity] : DECIMAL_NONE);
}

void record_state(Bench *bench, Check *check, Quantity quantity, bool sound, const char *format,
                  ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *detail = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    Limit limit = limit_or_default(bench->spec, quantity);
    if (!limit.excluded)
        check_state(check, &limit, sound ? RESULT_PASS : RESULT_FAIL, detail);
}

bool record_light(Bench *bench, Check *check, double brightest)
{
    static const double least_cd = 0.2;
    bool lit = brightest >= least_cd;
    record_state(bench, check, QUANTITY_BACKLIGHT_LIGHT, lit, lit ? "lit" : "no light");
    bench->blocked = bench->blocked || !lit;
    return lit;
}

bool bench_is_dark(const Bench *bench)
{
    return bench_failed(bench, QUANTITY_BACKLIGHT_CIRCUIT) ||
           bench_failed(bench, QUANTITY_BACKLIGHT_LIGHT);
}

double contrast_of(double bright, double dark)
{
    static const double resolution_cd = 0.001;
    return fmax(bright, resolution_cd) / fmax(dark, resolution_cd);
}

void bench_recall(Bench *bench, const Check *check)
{
    for (int i = 0; i < QUANTITIES; i++) {
        const Measurement *measurement = check_find(check, quantity_info((Quantity)i)->name);
        if (measurement && measurement->result == RESULT_FAIL)
            bench->failed |= UINT64_C(1) << i;
    }
}

static bool is_blocked(const Bench *bench, CheckKind kind)
{
    bool deaf = bench_failed(bench, QUANTITY_STATUS) || bench_failed(bench, QUANTITY_DATA_BUS);
    return bench_failed(bench, QUANTITY_SHORT_CIRCUIT) ||
           (deaf && (kind == CHECK_CONTRAST || kind == CHECK_TIMING)) ||
           (kind == CHECK_CONTRAST && bench_is_dark(bench));
}

/* What the module did to cut a check short is a failure that no site can exclude. */
static void record_breakdown(Bench *bench, Check *check, const GError *cause)
{
    static const Quantity quantities[] = {[FIXTURE_ERROR_TRIPPED] = QUANTITY_SHORT_CIRCUIT,
                                          [FIXTURE_ERROR_NO_ANSWER] = QUANTITY_STATUS,
                                          [FIXTURE_ERROR_BAD_LINE] = QUANTITY_DATA_BUS};
    Limit limit = limit_or_default(bench->spec, quantities[cause->code]);
    g_ptr_array_remove(check->measurements, (Measurement *)check_find(check, limit.name));
    check_state(check, &limit, RESULT_FAIL, cause->message);
    bench->blocked = true;
}

/* A limit in the file that no check has measured must not pass unnoticed. */
static void record_omissions(const Bench *bench, Check *check, CheckKind kind)
{
    const Limits *limits = &bench->spec->measured;
    for (size_t i = 0; i < limits->count; i++) {
        const Limit *limit = &limits->items[i];
        if (quantity_named(limit->name)->check == kind && !limit->excluded &&
            !quantity_is_guard(limit->name) && !check_find(check, limit->name))
            check_state(check, limit, RESULT_NOT_RUN,
                        bench->blocked ? "the unit's fault prevents it"
                                       : "this station cannot measure it");
    }
}

Check *check_run(Bench *bench, CheckKind kind, GError **error)
{
    static bool (*const checks[CHECK_KINDS])(Bench *, Check *, GError **) = {
        check_function, check_contrast, check_current, check_timing};
    g_autoptr(GError) cause = NULL;
    Check *check = check_new(check_name(kind));
    bench->blocked = is_blocked(bench, kind);
    if (!bench->blocked &&
        !(checks[kind](bench, check, &cause) && fixture_send(bench->fixture, &cause))) {
        if (cause->domain != FIXTURE_ERROR || cause->code == FIXTURE_ERROR_FAULT) {
            check_abandon(check, cause->message);
            g_propagate_error(error, g_steal_pointer(&cause));
            return check;
        }
        record_breakdown(bench, check, cause);
    }
    record_omissions(bench, check, kind);
    check_conclude(check, bench->blocked);
    bench_recall(bench, check);
    return check;
}
