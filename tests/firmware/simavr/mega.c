#include "tests/firmware/simavr/mega.h"

#include <avr_uart.h>
#include <sim_elf.h>
#include <string.h>

enum { HERTZ = 16000000, CYCLES_PER_MS = HERTZ / 1000, BITS_PER_BYTE = 10 };
enum {
    GPIOR0 = 0x3E,
    UCSR0A = 0xC0,
    UBRR0L = 0xC4,
    RAM_START = 0x200,
    UNTOUCHED = 0xC5,
    LONGEST_WORK_MS = 8000
};

/* simavr has no way to free a processor. */
const char *__lsan_default_suppressions(void); // NOLINT(*-reserved-identifier,cert-dcl*)
const char *__lsan_default_suppressions(void)  // NOLINT(*-reserved-identifier,cert-dcl*)
{
    return "leak:libsimavr";
}

static void be_quiet(avr_t *avr G_GNUC_UNUSED, const int level G_GNUC_UNUSED,
                     const char *format G_GNUC_UNUSED, va_list arguments G_GNUC_UNUSED)
{
}

static void skip_sleep(avr_t *avr G_GNUC_UNUSED, avr_cycle_count_t cycles G_GNUC_UNUSED)
{
}

static elf_firmware_t *firmware(void)
{
    static elf_firmware_t elf;
    avr_global_logger_set(be_quiet);
    if (!elf.flash && elf_read_firmware(MEGA2560_ELF, &elf) != 0)
        g_error("cannot read %s", MEGA2560_ELF);
    return &elf;
}

static unsigned cycles_per_byte(const Mega *mega)
{
    const uint8_t *data = mega->avr->data;
    return BITS_PER_BYTE * (data[UCSR0A] & 2 ? 8 : 16) *
           (1 + data[UBRR0L] + 256 * data[UBRR0L + 1]);
}

double mega_baud(const Mega *mega)
{
    return (double)HERTZ * BITS_PER_BYTE / cycles_per_byte(mega);
}

/* simavr counts a parity bit that is not there. */
static void correct_line_speed(Mega *mega)
{
    for (avr_io_t *io = mega->avr->io_port; io; io = io->next)
        if (io->irq_ioctl_get == AVR_IOCTL_UART_GETIRQ('0'))
            ((avr_uart_t *)io)->cycles_per_byte = cycles_per_byte(mega);
}

static void on_output(avr_irq_t *irq G_GNUC_UNUSED, uint32_t byte, void *context)
{
    Mega *mega = context;
    terminal_queue((uint8_t)byte, mega->terminal);
    mega->replied |= frame_read(&mega->replies, (uint8_t)byte) > 0;
}

static avr_cycle_count_t wake(avr_t *avr G_GNUC_UNUSED, avr_cycle_count_t when G_GNUC_UNUSED,
                              void *due)
{
    *(bool *)due = true;
    return 0;
}

static void run_for(Mega *mega, uint64_t cycles, bool until_reply)
{
    bool due = false;
    avr_cycle_timer_register(mega->avr, cycles, wake, &due);
    while (!due && !(until_reply && mega->replied))
        if (avr_run(mega->avr) > cpu_Sleeping)
            g_error("the firmware crashed at %05X", mega->avr->pc);
    avr_cycle_timer_cancel(mega->avr, wake, &due);
}

void mega_idle(Mega *mega, double milliseconds)
{
    run_for(mega, (uint64_t)(milliseconds * CYCLES_PER_MS), false);
}

static void seat(Mega *mega, const char *serial)
{
    Circuit *circuit = &mega->circuit;
    SimUnit unit = population_unit(serial, mega->population);
    unit.faults |= (uint32_t)(*serial == '\0') << FAULT_NOT_SEATED;
    circuit->harm = circuit_harm(circuit);
    module_seat(&circuit->module, &mega->population->design, &unit);
}

static void follow_request(Mega *mega, Wire request)
{
    Module *module = &mega->circuit.module;

    uint8_t command = wire_get_u8(&request);
    if (command == COMMAND_UNIT) {
        char text[UINT8_MAX + 1];
        wire_get_text(&request, text, sizeof text);
        request.at += 3 * sizeof(uint16_t);
        wire_get_text(&request, text, sizeof text);
        seat(mega, text);
    } else if (command == COMMAND_SCENE) {
        module_video(module, circuit_now(&mega->circuit), module->video_on, wire_get_u8(&request));
        module->point = wire_get_u8(&request);
    }
}

/* The firmware writes each command to this register as it begins, and READY as it ends. */
static void on_announcement(avr_t *avr, avr_io_addr_t address G_GNUC_UNUSED, uint8_t command,
                            void *context)
{
    Mega *mega = context;
    if (command != COMMAND_READY) {
        mega->step_began = avr->cycle;
        return;
    }
    MegaStep step = {mega->in_batch ? wire_get_part(&mega->steps) : mega->steps,
                     avr->cycle - mega->step_began};
    follow_request(mega, step.request);
    if (mega->options.watcher)
        mega->options.watcher(mega, &step, mega->options.context);
}

static void take_byte(Mega *mega, uint8_t byte)
{
    uint16_t length = frame_read(&mega->requests, byte);
    mega->replied = false;
    avr_raise_irq(avr_io_getirq(mega->avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_INPUT), byte);
    if (length > 2) {
        mega->in_batch = mega->requests.body[2] == COMMAND_BATCH;
        uint16_t head = mega->in_batch ? 3 : 2;
        mega->steps = (Wire){.bytes = mega->requests.body + head, .size = length - head};
        run_for(mega, (uint64_t)LONGEST_WORK_MS * CYCLES_PER_MS, true);
    }
    run_for(mega, cycles_per_byte(mega), false); /* this byte, or the reply's last */
    if (length == 0)
        return;
    uint32_t crc = frame_crc(mega->requests.body, length);
    if (crc != mega->last_request && mega->requests.body[2] != COMMAND_HELLO)
        mega->serving_cycles += mega->avr->cycle - mega->request_began;
    mega->last_request = crc;
    mega->request_began = mega->avr->cycle;
}

static void *serve(void *context)
{
    Mega *mega = context;
    while (!g_atomic_int_get(&mega->stop)) {
        uint8_t bytes[FRAME_MOST_ENCODED];
        size_t count = terminal_exchange(mega->terminal, bytes, sizeof bytes, 10);
        mega_hold(mega);
        for (size_t i = 0; i < count; i++)
            take_byte(mega, bytes[i]);
        mega_release(mega);
    }
    return NULL;
}

static void boot(Mega *mega)
{
    elf_firmware_t *elf = firmware();
    uint32_t no_flags = 0; /* by default simavr echoes the line, and sleeps whenever it is polled */
    avr_t *avr = mega->avr = avr_make_mcu_by_name("atmega2560");
    avr_init(avr);
    elf->frequency = HERTZ;
    avr_load_firmware(avr, elf);
    memset(avr->data + RAM_START, UNTOUCHED, avr->ramend + 1U - RAM_START);
    avr->sleep = skip_sleep;
    avr->run_cycle_limit = CYCLES_PER_MS;
    avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &no_flags);
    avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUTPUT),
                            on_output, mega);
    avr_register_io_write(avr, GPIOR0, on_announcement, mega);
    circuit_attach(&mega->circuit, avr);
    mega_idle(mega, 20);
    correct_line_speed(mega);
}

Mega *mega_start(const Spec *spec, MegaOptions options)
{
    Mega *mega = g_new0(Mega, 1);
    mega->options = options;
    mega->terminal = terminal_open(NULL);
    mega->population = population_new(spec, NULL);
    if (!mega->terminal || !mega->population)
        g_error("cannot simulate %s", spec->part);
    mega->path = mega->terminal->path;
    mega->circuit = (Circuit){.cathode_on_sink = spec->fixture.backlight.current_ua > 0,
                              .no_jumper = options.no_jumper,
                              .chips = {.number = options.number, .absent = options.absent_chip}};
    seat(mega, "");
    boot(mega);
    mega->thread = g_thread_new("mega", serve, mega);
    return mega;
}

void mega_stop(Mega *mega)
{
    g_atomic_int_set(&mega->stop, 1);
    g_thread_join(mega->thread);
    avr_terminate(mega->avr);
    terminal_close(mega->terminal);
    module_clear(&mega->circuit.module);
    population_free(mega->population);
    g_free(mega);
}

Circuit *mega_hold(Mega *mega)
{
    g_mutex_lock(&mega->lock);
    return &mega->circuit;
}

void mega_release(Mega *mega)
{
    g_mutex_unlock(&mega->lock);
}

MegaMemory mega_memory(const Mega *mega)
{
    const elf_firmware_t *elf = firmware();
    unsigned lowest = RAM_START + elf->datasize + elf->bsssize;
    while (lowest < mega->avr->ramend && mega->avr->data[lowest] == UNTOUCHED)
        lowest++;
    return (MegaMemory){elf->flashsize, elf->datasize + elf->bsssize,
                        mega->avr->ramend + 1U - lowest};
}
