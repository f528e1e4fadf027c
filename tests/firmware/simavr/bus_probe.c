#include "tests/firmware/simavr/bus_probe.h"

#include "tests/firmware/simavr/i2c_wire.h"

#include <glib.h>

/* simavr reads a pin at once. The chip's synchroniser and the shifters take up to two cycles. */
enum { INPUT_DELAY_CYCLES = 2 };

static bool is_strobed(const SocketLines *lines)
{
    return lines->connected && lines->chip_selected &&
           (lines->mode == BUS_MODE_6800 ? lines->rd : !lines->rd || !lines->wr);
}

static bool same_address(const SocketLines *one, const SocketLines *other)
{
    return one->chip_selected == other->chip_selected && one->select == other->select &&
           (one->mode == BUS_MODE_8080 || one->wr == other->wr);
}

static uint32_t measure(BusProbe *probe, BusTime time, uint64_t cycles)
{
    keep_shortest(&probe->shortest[time], MAX(cycles, 1));
    return (uint32_t)MIN(cycles * CYCLE_PS, UINT32_MAX);
}

static void count_strobe(BusProbe *probe)
{
    const ControllerModel *model = probe->module->model;
    bool is_status =
        probe->strobe.is_read && model && probe->strobe.select == model->command_select;
    probe->writes += !probe->strobe.is_read;
    probe->reads += probe->strobe.is_read && !is_status;
    probe->status_reads += is_status && !probe->polling;
    probe->polling = is_status;
}

static void begin_strobe(BusProbe *probe, uint64_t cycle, const SocketLines *lines)
{
    measure(probe, probe->strobe.is_read ? TIME_READ_CYCLE : TIME_WRITE_CYCLE,
            cycle - probe->began_at);
    probe->began_at = cycle;
    probe->strobe = (BusCycle){
        .mode = lines->mode,
        .is_read = lines->mode == BUS_MODE_6800 ? lines->wr : !lines->rd,
        .select = lines->select,
        .address_setup_ps = measure(probe, TIME_ADDRESS_SETUP, cycle - probe->address_at),
    };
    count_strobe(probe);
}

static void end_strobe(BusProbe *probe, uint64_t cycle)
{
    BusCycle *strobe = &probe->strobe;
    strobe->pulse_ps = measure(probe, strobe->is_read ? TIME_READ_PULSE : TIME_WRITE_PULSE,
                               cycle - probe->began_at);
    probe->ended_at = cycle;
    probe->holding_address = true;
    probe->holding_data = !strobe->is_read;
    if (probe->holding_data) {
        strobe->data = (uint8_t)MAX(probe->lines.data, 0);
        strobe->data_setup_ps = measure(probe, TIME_DATA_SETUP, cycle - probe->data_at);
    }
}

/* A write reaches the module once both of its hold times are known. */
static void end_holds(BusProbe *probe, uint64_t cycle)
{
    BusCycle *strobe = &probe->strobe;
    if (!probe->holding_address && !probe->holding_data)
        return;
    if (probe->holding_address && probe->address_at == cycle) {
        strobe->address_hold_ps = measure(probe, TIME_ADDRESS_HOLD, cycle - probe->ended_at);
        probe->holding_address = false;
    }
    if (probe->holding_data && probe->data_at == cycle) {
        strobe->data_hold_ps = measure(probe, TIME_DATA_HOLD, cycle - probe->ended_at);
        probe->holding_data = false;
    }
    if (!probe->holding_address && !probe->holding_data && !strobe->is_read)
        module_cycle(probe->module, probe->began_at * CYCLE_PS, strobe);
}

void bus_probe_drive(BusProbe *probe, uint64_t cycle, const SocketLines *lines)
{
    if (is_strobed(&probe->lines) && !is_strobed(lines))
        end_strobe(probe, cycle);
    if (!same_address(&probe->lines, lines))
        probe->address_at = cycle;
    if (probe->lines.data != lines->data)
        probe->data_at = cycle;
    end_holds(probe, cycle);
    if (!is_strobed(&probe->lines) && is_strobed(lines))
        begin_strobe(probe, cycle, lines);
    if (probe->lines.in_reset != lines->in_reset)
        module_reset_line(probe->module, cycle * CYCLE_PS, lines->in_reset);
    probe->clashed |= is_strobed(lines) && probe->strobe.is_read && lines->data >= 0;
    probe->lines = *lines;
}

/* The pulse lasts at least until this instruction ends, and no hold can undo a byte once read. */
uint8_t bus_probe_sample(BusProbe *probe, uint64_t cycle)
{
    if (!is_strobed(&probe->lines) || !probe->strobe.is_read)
        return module_data_lines(probe->module, (uint8_t)MAX(probe->lines.data, 0));
    uint64_t elapsed = cycle - probe->began_at;
    BusCycle read = probe->strobe;
    read.sampled_ps = measure(probe, TIME_ACCESS, elapsed - MIN(elapsed, INPUT_DELAY_CYCLES));
    read.pulse_ps = (uint32_t)((elapsed + 1) * CYCLE_PS);
    read.address_hold_ps = UINT32_MAX;
    return module_cycle(probe->module, probe->began_at * CYCLE_PS, &read);
}
