#include "station/sim/population.h"

#include "criteria/input/names.h"
#include "criteria/input/serials.h"
#include "criteria/input/sheet.h"
#include "criteria/input/text.h"
#include "criteria/reliability/outcome.h"
#include "criteria/units.h"
#include "fixtures/sim/chamber/climate.h"
#include "fixtures/sim/controller.h"

static double figure(Decimal value)
{
    return value == DECIMAL_NONE ? 0 : decimal_to_double(value);
}

static Rated rated(const Spec *spec, const char *name)
{
    const Limit *limit = limits_find(&spec->measured, name);
    return limit ? (Rated){figure(limit->min), figure(limit->typ), figure(limit->max)} : (Rated){0};
}

/* From the first window that the datasheet gives for another temperature. */
static double vop_per_degree(const Spec *spec)
{
    const char *name =
        trait_name(spec->fixture.drive_to_mv > 0 ? TRAIT_DRIVE_VOLTAGE : TRAIT_LCD_VOLTAGE);
    double typical = rated(spec, name).typ;
    for (size_t i = 0; typical > 0 && i < spec->reliability.count; i++) {
        Decimal temperature_c = spec->reliability.tests[i].temperature_c;
        const Limit *window = window_at(spec, name, temperature_c);
        if (window && window->typ > 0 && temperature_c != ROOM_C)
            return (figure(window->typ) / typical - 1) / figure(temperature_c - ROOM_C);
    }
    return 0;
}

static Design design_of(const Spec *spec)
{
    const FixtureSpec *setup = &spec->fixture;
    Design design = {
        .controller = spec->display.controller,
        .columns = (uint16_t)spec->display.columns,
        .rows = (uint16_t)spec->display.rows,
        .on_is_bright = spec->display.on_is_bright,
        .has_mode = {spec->bus.has_8080, spec->bus.has_6800},
        .response_max_ms = rated(spec, "response_time").max,
        .vop_per_c = vop_per_degree(spec),
        .backlight_max_ma =
            1e6 * rated(spec, "backlight_power").max / MAX(setup->backlight.voltage_mv, 1),
        .edid = {spec->edid.maker, (uint16_t)spec->edid.product_code, spec->edid.text},
    };
    for (int i = 0; i < BUS_TIMES; i++)
        design.bus_ns[i] = spec->bus.interval_ns[i];
    for (int i = 0; i < TRAITS; i++)
        design.rated[i] = rated(spec, trait_name((Trait)i));
    if (design.rated[TRAIT_DRIVE_VOLTAGE].typ == 0)
        design.rated[TRAIT_DRIVE_VOLTAGE].typ =
            (setup->drive_from_mv + setup->drive_to_mv) / 2000.0;
    return design;
}

Population *population_new(const Spec *spec, GError **error)
{
    const char *controller = spec->display.controller;
    if (!controller_model(controller) && g_strcmp0(controller, "lvds") != 0) {
        input_error(error, "the simulator has no model of the controller \"%s\"",
                    controller ? controller : "");
        return NULL;
    }
    Population *population = g_new(Population, 1);
    *population = (Population){design_of(spec), serial_table_new(),
                               g_ptr_array_new_with_free_func(g_free), NULL};
    return population;
}

void population_free(Population *population)
{
    g_hash_table_unref(population->planted);
    g_ptr_array_unref(population->owned);
    g_free(population);
}

static Planted *planted_in(Population *population, const char *serial)
{
    Planted *planted = g_hash_table_lookup(population->planted, serial);
    if (!planted) {
        char *key = g_strdup(serial);
        planted = g_new0(Planted, 1);
        g_ptr_array_add(population->owned, key);
        g_ptr_array_add(population->owned, planted);
        g_hash_table_insert(population->planted, key, planted);
    }
    return planted;
}

static bool plant_after(Population *population, const char *serial, const char *fault,
                        const char *value, double after_h, GError **error)
{
    const char *names[FAULTS + TRAITS + 2] = {[FAULTS + TRAITS] = "none"};
    for (int i = 0; i < FAULTS + TRAITS; i++)
        names[i] = i < FAULTS ? fault_name((Fault)i) : trait_name((Trait)(i - FAULTS));
    int index = name_choose("fault", fault, names, error);
    if (index < 0 || index == FAULTS + TRAITS)
        return index >= 0;
    Planted *planted = planted_in(population, serial);
    if (index < FAULTS) {
        planted->faults |= 1U << index;
        planted->fault_after_h[index] = after_h;
        return true;
    }
    Decimal exact = 0;
    if (!text_check_comma(value, error))
        return false;
    if (!decimal_parse(value, &exact) || exact <= 0 || exact > 100000 * DECIMAL_ONE)
        return input_error(error, "%s needs a number above zero in the column \"value\"",
                           names[index]);
    planted->fixed |= 1U << (index - FAULTS);
    planted->value[index - FAULTS] = decimal_to_double(exact);
    planted->value_after_h[index - FAULTS] = after_h;
    return true;
}

bool population_plant(Population *population, const char *serial, const char *fault,
                      const char *value, GError **error)
{
    return plant_after(population, serial, fault, value, 0, error);
}

static bool plant_row(const char *const *cells, unsigned line G_GNUC_UNUSED, void *population,
                      GError **error)
{
    g_autofree char *serial = serial_parse(cells[0], error);
    Number after = {0};
    return serial && (!*cells[3] || amount_parse(cells[3], "h", &after, error)) &&
           plant_after(population, serial, cells[1], cells[2], figure(after.value), error);
}

bool population_read_faults(Population *population, const char *path, const char *encoding,
                            GError **error)
{
    static const SheetColumn columns[] = {
        {{"serial"}, true}, {{"fault"}, true}, {{"value"}, false}, {{"after"}, false}};
    static const SheetLayout layout = {columns, G_N_ELEMENTS(columns), plant_row};
    return sheet_read(path, encoding, &layout, population, error);
}

SimUnit population_unit(const char *serial, void *population)
{
    const Population *all = population;
    Wear wear = all->chamber ? climate_wear(all->chamber) : (Wear){0};
    return sim_worn_unit(&all->design, serial, g_hash_table_lookup(all->planted, serial), &wear);
}
