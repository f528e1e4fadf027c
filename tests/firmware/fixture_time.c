/* Prints the fixture's time for good units of each module, in simavr at the real baud rate,
 * beside the floor that the datasheets set for the same steps. docs/speed.md has the method. */
#include "tests/firmware/simavr/mega.h"
#include "tests/support/live_fixture.h"

#include <math.h>
#include <stdio.h>

typedef enum { PART_GLASS, PART_BUS, PART_START, PART_SUPPLIES, PART_LINE, PARTS } Part;

typedef struct {
    const Spec *spec;
    const char *remark;
    int units;
    double spent_ms[PARTS];
    double floor_ms[PARTS];
    BusProbe probe; /* both as the last request left them */
    Glass glass;
} Account;

static Part part_of(Command command, uint64_t cycles)
{
    if (command == COMMAND_WAIT && cycles * CYCLE_PS >= PROTOCOL_LONGEST_WAIT_MS * MILLISECOND)
        return PART_START; /* the warm-up */
    if (command == COMMAND_WAIT || command >= COMMAND_LIGHT)
        return PART_GLASS;
    if (command == COMMAND_START || command == COMMAND_SEQUENCE)
        return PART_START;
    return command >= COMMAND_BUS ? PART_BUS : PART_SUPPLIES;
}

static double figure(Decimal value)
{
    return value == DECIMAL_NONE ? 0 : decimal_to_double(value);
}

/* The slowest that the sheet allows; where it has no maximum, its typical value. */
static double response_ms(const Spec *spec, bool rises)
{
    Limit own = limit_or_default(spec, rises ? QUANTITY_RISE_TIME : QUANTITY_FALL_TIME);
    return figure(own.max != DECIMAL_NONE ? own.max : own.typ);
}

/* From 10 to 90 % the distance left shrinks ninefold. */
static double time_to_shrink_ms(const Spec *spec, bool rises, double factor)
{
    return response_ms(spec, rises) * log(fmax(factor, 1)) / log(9);
}

/* A reading must be within 1 % of its final value; a trace must end within 1 % of its step. */
static double glass_floor_ms(const Account *account, const Module *module, const uint8_t *request)
{
    bool on_is_bright = module->design->on_is_bright;
    if (request[0] == COMMAND_LIGHT_STEP)
        return time_to_shrink_ms(account->spec, request[1] != VIEW_BLANK, 100);
    if (request[0] == COMMAND_LIGHT_EDGE)
        return time_to_shrink_ms(account->spec, request[1] == on_is_bright, 100);
    if ((request[0] != COMMAND_LIGHT && request[0] != COMMAND_LIGHT_AT_REST) ||
        module->supply[RAIL_BACKLIGHT].voltage_mv == 0)
        return 0;
    Glass at_rest = {.level = module->glass.target};
    double from = glass_transmission(&account->glass, &module->unit, on_is_bright);
    double to = glass_transmission(&at_rest, &module->unit, on_is_bright);
    return time_to_shrink_ms(account->spec, at_rest.level > account->glass.level,
                             fabs(from - to) / (0.01 * to));
}

static double bus_floor_ms(const Account *account, const BusProbe *probe)
{
    const uint32_t *ns = account->spec->bus.interval_ns;
    uint32_t write_ns = MAX(ns[TIME_ADDRESS_SETUP] + ns[TIME_WRITE_PULSE], ns[TIME_DATA_SETUP]) +
                        MAX(ns[TIME_ADDRESS_HOLD], ns[TIME_DATA_HOLD]);
    uint32_t read_ns =
        ns[TIME_ADDRESS_SETUP] + MAX(ns[TIME_READ_PULSE], ns[TIME_ACCESS]) + ns[TIME_ADDRESS_HOLD];
    double busy_ns = 1000 * figure(limit_or_default(account->spec, QUANTITY_COMMAND_TIME).typ);
    double writes = (double)(probe->writes - account->probe.writes);
    double reads = (double)(probe->reads - account->probe.reads);
    double polls = (double)(probe->status_reads - account->probe.status_reads);
    return (writes * MAX(write_ns, ns[TIME_WRITE_CYCLE]) +
            (reads + polls) * MAX(read_ns, ns[TIME_READ_CYCLE]) + (writes + reads) * busy_ns) /
           1e6;
}

/* The waits of the controllers' start-up sequences, and T7 and T3 of the video panel. */
static double start_floor_ms(const Spec *spec)
{
    static const struct {
        const char *controller;
        double ms;
    } waits[] = {
        {"uc1617", 150 + 5}, {"st7920", 40 + 10}, {"dual_layer", 50 + 20}, {"lvds", 150 + 200}};
    for (size_t i = 0; i < G_N_ELEMENTS(waits); i++)
        if (g_str_equal(waits[i].controller, spec->display.controller))
            return waits[i].ms;
    return 0;
}

static double milliseconds(uint64_t cycles)
{
    return (double)cycles * (double)CYCLE_PS / (double)MILLISECOND;
}

static void book(Mega *mega, const MegaStep *step, void *context)
{
    static const double edid_ms = 9 * (3 + PROTOCOL_EDID_BYTES) / 100.0; /* at DDC's 100 kHz */
    Account *account = context;
    Circuit *circuit = &mega->circuit;
    Command command = step->request.bytes[0];
    if (command == COMMAND_HELLO)
        return;
    module_light(&circuit->module, circuit_now(circuit)); /* brings the glass up to now */
    account->spent_ms[PART_LINE] -= milliseconds(step->cycles);
    account->spent_ms[part_of(command, step->cycles)] += milliseconds(step->cycles);
    account->floor_ms[PART_GLASS] += glass_floor_ms(account, &circuit->module, step->request.bytes);
    account->floor_ms[PART_BUS] +=
        command == COMMAND_EDID ? edid_ms : bus_floor_ms(account, &circuit->probe);
    if (command == COMMAND_START || command == COMMAND_SEQUENCE)
        account->floor_ms[PART_START] += start_floor_ms(account->spec);
    account->probe = circuit->probe;
    if (command != COMMAND_WAIT) /* a wait belongs to the reading that follows it */
        account->glass = circuit->module.glass;
}

static void print_account(const Account *account)
{
    double per_unit = 1e3 * account->units; /* and in seconds */
    double spent_ms = 0;
    double floor_ms = 0;
    printf("| %s%s |", account->spec->part, account->remark);
    for (int part = 0; part < PARTS; part++) {
        printf(part < PART_SUPPLIES ? " %.2f (%.2f) |" : " %.2f |",
               account->spent_ms[part] / per_unit, account->floor_ms[part] / per_unit);
        spent_ms += account->spent_ms[part];
        floor_ms += account->floor_ms[part];
    }
    printf(" %.2f (%.2f) | %.2f |\n", spent_ms / per_unit, floor_ms / per_unit,
           spent_ms / floor_ms);
}

static bool passes(LiveFixture *live, int number)
{
    g_autofree char *serial = g_strdup_printf("U%d", number);
    g_autoptr(Unit) unit = live_test(live, serial);
    bool sound = unit->checks->len == CHECK_KINDS;
    for (unsigned i = 0; i < unit->checks->len; i++) {
        const Check *check = unit->checks->pdata[i];
        sound = sound && check->result != RESULT_FAIL && check->result != RESULT_ERROR;
    }
    return sound;
}

static bool time_units(const Spec *spec, const char *remark, int units)
{
    Account account = {.spec = spec, .remark = remark, .units = units};
    Mega *mega = mega_start(spec, (MegaOptions){.watcher = book, .context = &account});
    LiveFixture live = {spec, mega->population, mega->path, {0}, false};
    account.floor_ms[PART_START] =
        units * 60e3 * figure(limit_or_default(spec, QUANTITY_WARM_UP).min);
    bool sound = true;
    for (int number = 1; sound && number <= units; number++)
        sound = passes(&live, number);
    fixture_close(live.meters.fixture);
    mega_hold(mega);
    account.spent_ms[PART_LINE] += milliseconds(mega->serving_cycles);
    mega_release(mega);
    mega_stop(mega);
    if (sound)
        print_account(&account);
    else
        fprintf(stderr, "A good %s did not pass.\n", spec->part);
    return sound;
}

/* A warm-up adds its half hour to both sides and hides all else, so it is also left out. */
int main(void)
{
    enum { UNITS = 10 };
    bool sound = enter_case(NULL) == 0;
    printf("Fixture time per unit in seconds (and its floor), without the operator\n\n"
           "| Module | Glass | Bus | Start-up | Supplies | Line | All | Ratio |\n"
           "|---|---|---|---|---|---|---|---|\n");
    for (const char *const *name = shipped_modules; sound && *name; name++) {
        bool warms_up = spec_limit(module(*name), QUANTITY_WARM_UP) != NULL;
        sound = time_units(module(*name), "", warms_up ? 1 : UNITS) &&
                (!warms_up || time_units(module_with(*name, "measured:\n  warm_up: ~\n"),
                                         ", without warm-up", UNITS));
    }
    leave_case(NULL);
    return !sound;
}
