/* Addresses and bits are taken from the processor's datasheet and the build guide, not from the
 * firmware's headers, so that a pin that moves in one of them is noticed. */
#include "tests/firmware/simavr/circuit.h"

#include <avr_adc.h>
#include <glib.h>
#include <math.h>

enum {
    DDRA = 0x21,
    PORTA = 0x22,
    DDRB = 0x24,
    PORTB = 0x25,
    PINC = 0x26,
    PIND = 0x29,
    DDRD = 0x2A,
    TCCR4A = 0xA0,
    TCCR4B = 0xA1,
    ICR4 = 0xA6,
    OCR4A = 0xA8,
    DDRH = 0x101,
    PORTH = 0x102,
    PINK = 0x106,
    PORTK = 0x108,
    DDRL = 0x10A,
    PORTL = 0x10B,
};
enum { LOGIC_ON = 1, BACKLIGHT_ON = 2, DRIVE_ON = 4, BUS_ON = 8, VIDEO_ON = 16 };
enum { DAC_LOGIC, DAC_BACKLIGHT, DAC_SINK, DAC_DRIVE };
enum { CYCLES_PER_US = 16, FOLLOW_CYCLES = 196 * CYCLES_PER_US, REFERENCE_MV = 4096 };

#define OWN_LOAD_MA 0.03 /* the monitors' inputs, behind the shunts */
#define DARK_OFFSET_CD 0.35
#define SAG 0.88

static bool has(const Circuit *circuit, Fault fault)
{
    return unit_has(&circuit->module.unit, fault);
}

/* A pin that is not an output is pulled down. */
static uint8_t outputs(const Circuit *circuit, unsigned port)
{
    return circuit->avr->data[port] & circuit->avr->data[port - 1];
}

static double regulator_volts(const Circuit *circuit, Rail rail)
{
    const double *dac = circuit->chips.dac_volts;
    const double volts[RAILS] = {1.5 * dac[DAC_LOGIC], 3 * dac[DAC_BACKLIGHT], 5 * dac[DAC_DRIVE]};
    return volts[rail];
}

static void apply_supply(Circuit *circuit, Rail rail)
{
    bool sinks = rail == RAIL_BACKLIGHT && circuit->cathode_on_sink;
    SupplySetting setting = {
        .voltage_mv = (uint16_t)lround(1000 * regulator_volts(circuit, rail)),
        .current_ua = sinks ? (uint32_t)lround(1e6 * circuit->chips.dac_volts[DAC_SINK] / 10) : 0};
    if (!(circuit->switches >> rail & 1) || (sinks && setting.current_ua == 0))
        setting = (SupplySetting){0};
    const SupplySetting *was = &circuit->module.supply[rail];
    if (was->voltage_mv != setting.voltage_mv || was->current_ua != setting.current_ua)
        module_supply(&circuit->module, circuit_now(circuit), rail, &setting);
}

static void apply_supplies(Circuit *circuit)
{
    if (circuit->switches & LOGIC_ON)
        apply_supply(circuit, RAIL_LOGIC);
    for (int rail = RAIL_DRIVE; rail >= RAIL_LOGIC; rail--)
        apply_supply(circuit, (Rail)rail);
}

static void apply_bus(Circuit *circuit)
{
    uint8_t control = outputs(circuit, PORTB);
    bool connected = circuit->switches & BUS_ON;
    bus_probe_drive(
        &circuit->probe, circuit->avr->cycle,
        &(SocketLines){.connected = connected,
                       .chip_selected = !(control & 0x01),
                       .select = control & 0x02,
                       .wr = control & 0x04,
                       .rd = control & 0x08,
                       .in_reset = connected && !(control & 0x10),
                       .mode = control & 0x20 ? BUS_MODE_6800 : BUS_MODE_8080,
                       .data = connected && (control & 0x40) ? outputs(circuit, PORTA) : -1});
}

static void apply_switches(Circuit *circuit)
{
    uint8_t changed = circuit->switches ^ outputs(circuit, PORTL);
    if (!changed)
        return;
    circuit->switches ^= changed;
    circuit->switched_at = circuit->avr->cycle;
    if (changed & circuit->switches & LOGIC_ON)
        circuit->logic_on_at = circuit->avr->cycle;
    if (circuit->switches && !(circuit->switches & LOGIC_ON))
        circuit->harm = "something was switched on without the logic supply";
    if (changed & VIDEO_ON)
        module_video(&circuit->module, circuit_now(circuit), circuit->switches & VIDEO_ON,
                     circuit->module.raster);
    apply_supplies(circuit);
    apply_bus(circuit);
}

static void apply_i2c(Circuit *circuit)
{
    for (int i = 0; i < 2; i++) {
        unsigned pulled = circuit->avr->data[DDRD] >> 2 * i;
        i2c_wire_drive(&circuit->wires[i], circuit->avr->cycle, pulled & 1, pulled & 2);
    }
    apply_supplies(circuit);
}

static void on_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *circuit)
{
    avr->data[address] = value;
    if (address == DDRD)
        apply_i2c(circuit);
    else if (address >= DDRL)
        apply_switches(circuit);
    else
        apply_bus(circuit);
}

static uint8_t read_senses(const Circuit *circuit)
{
    const Monitor *monitors = circuit->chips.monitors;
    unsigned grounded = (monitors[MONITOR_LOGIC].alert || monitors[MONITOR_FINE].alert) |
                        monitors[MONITOR_BACKLIGHT].alert << 1 |
                        !(circuit->lid_open || has(circuit, FAULT_LID_OPEN)) << 2 |
                        !circuit->no_jumper << 3;
    return (uint8_t)(circuit->avr->data[PORTK] & ~grounded);
}

static uint8_t on_read(avr_t *avr, avr_io_addr_t address, void *context)
{
    Circuit *circuit = context;
    const I2cWire *wires = circuit->wires;
    if (address == PINC)
        return bus_probe_sample(&circuit->probe, avr->cycle);
    if (address == PINK)
        return read_senses(circuit);
    return (uint8_t)((!wires[0].scl_low) | i2c_wire_sda(&wires[0]) << 1 | !wires[1].scl_low << 2 |
                     (i2c_wire_sda(&wires[1]) && !circuit->ddc_shorted) << 3);
}

static bool ddc_present(void *context, uint8_t device)
{
    Circuit *circuit = context;
    return device == 0x50 && module_edid(&circuit->module, circuit->edid);
}

static void ddc_write(void *circuit, uint8_t device G_GNUC_UNUSED, unsigned position, uint8_t byte)
{
    if (position > 0)
        ((Circuit *)circuit)->harm = "the EDID was written to";
    ((Circuit *)circuit)->edid_pointer = byte;
}

static uint8_t ddc_read(void *context, uint8_t device G_GNUC_UNUSED, unsigned position)
{
    const Circuit *circuit = context;
    return circuit->edid[(circuit->edid_pointer + position) % PROTOCOL_EDID_BYTES];
}

/* From timer 4's registers, in fast PWM on OC4A: the module's model knows only a mean duty. */
static unsigned duty_percent(const Circuit *circuit)
{
    const uint8_t *data = circuit->avr->data;
    if (data[TCCR4A] != 0x82 || data[TCCR4B] != 0x1A || !(data[DDRH] & 0x08))
        return outputs(circuit, PORTH) & 0x08 ? 100 : 0;
    double high = 1 + data[OCR4A] + 256 * data[OCR4A + 1];
    return (unsigned)lround(100 * high / (1 + data[ICR4] + 256 * data[ICR4 + 1]));
}

static avr_cycle_count_t follow_monitors(avr_t *avr G_GNUC_UNUSED, avr_cycle_count_t when,
                                         void *context)
{
    Circuit *circuit = context;
    Module *module = &circuit->module;
    Monitor *monitors = circuit->chips.monitors;
    uint64_t now_us = when / CYCLES_PER_US;
    module->duty_percent = module->model ? 100 : duty_percent(circuit);
    bool charging = (circuit->switches & LOGIC_ON) &&
                    when < circuit->logic_on_at + UINT64_C(5000) * CYCLES_PER_US;
    double logic_a =
        (module_milliamps(module, RAIL_LOGIC) + OWN_LOAD_MA + charging * circuit->inrush_ma) / 1e3;
    double backlight_a = (module_milliamps(module, RAIL_BACKLIGHT) + OWN_LOAD_MA) / 1e3;
    double sag = has(circuit, FAULT_SUPPLY_SAG) ? SAG : 1;
    double anode_v = regulator_volts(circuit, RAIL_BACKLIGHT);
    monitor_follow(&monitors[MONITOR_LOGIC], now_us, 0.1 * logic_a,
                   sag * regulator_volts(circuit, RAIL_LOGIC));
    monitor_follow(&monitors[MONITOR_BACKLIGHT], now_us, 0.1 * backlight_a, sag * anode_v);
    monitor_follow(&monitors[MONITOR_FINE], now_us, 0.4 * logic_a,
                   circuit->cathode_on_sink ? anode_v - module_volts(module, RAIL_BACKLIGHT) : 0);
    monitor_follow(&monitors[MONITOR_GLASS], now_us, 0, sag * module_volts(module, RAIL_DRIVE) / 2);
    return when + FOLLOW_CYCLES;
}

static void on_conversion(avr_irq_t *irq G_GNUC_UNUSED, uint32_t value G_GNUC_UNUSED, void *context)
{
    Circuit *circuit = context;
    double light = module_light(&circuit->module, circuit_now(circuit)) + DARK_OFFSET_CD;
    double millivolts = has(circuit, FAULT_LIGHT_SENSOR) ? 0 : 4 * light;
    for (int input = 0; input < 5; input++) {
        /* simavr truncates where the converter rounds, which half a step makes up for. */
        double level = MIN(millivolts * (1 << 2 * input) + 2, REFERENCE_MV);
        avr_raise_irq(avr_io_getirq(circuit->avr, AVR_IOCTL_ADC_GETIRQ, ADC_IRQ_ADC0 + input),
                      (uint32_t)lround(level));
    }
}

void circuit_attach(Circuit *circuit, avr_t *avr)
{
    static const I2cDevices ddc_devices = {ddc_present, ddc_write, ddc_read};
    static const unsigned written[] = {DDRA, PORTA, DDRB, PORTB, DDRD, DDRL, PORTL};
    static const unsigned read[] = {PINC, PIND, PINK};
    circuit->avr = avr;
    circuit->probe = (BusProbe){.module = &circuit->module, .lines.data = -1};
    circuit->wires[0] = (I2cWire){.devices = &chips_devices, .context = &circuit->chips};
    circuit->wires[1] = (I2cWire){.devices = &ddc_devices, .context = circuit};
    chips_power_on(&circuit->chips);
    for (size_t i = 0; i < G_N_ELEMENTS(written); i++) {
        avr->io[AVR_DATA_TO_IO(written[i])].w.c = on_write;
        avr->io[AVR_DATA_TO_IO(written[i])].w.param = circuit;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(read); i++) {
        avr->io[AVR_DATA_TO_IO(read[i])].r.c = on_read;
        avr->io[AVR_DATA_TO_IO(read[i])].r.param = circuit;
    }
    avr->vcc = avr->avcc = 5000;
    avr->aref = REFERENCE_MV;
    avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_ADC_GETIRQ, ADC_IRQ_OUT_TRIGGER),
                            on_conversion, circuit);
    avr_cycle_timer_register(avr, FOLLOW_CYCLES, follow_monitors, circuit);
}

const char *circuit_harm(const Circuit *circuit)
{
    if (circuit->probe.clashed)
        return "the fixture drove the data lines during a read";
    return circuit->harm ? circuit->harm : module_harm(&circuit->module);
}
