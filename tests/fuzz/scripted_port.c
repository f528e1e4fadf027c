#include "tests/fuzz/scripted_port.h"

#include "fixtures/link/transport.h"

#include <errno.h>
#include <string.h>
#include <sys/eventfd.h>

static struct {
    uint8_t bytes[65536];
    size_t length;
    size_t at;
    OnWrite on_write;
} script;

void script_start(OnWrite on_write)
{
    script.length = script.at = 0;
    script.on_write = on_write;
}

void script_queue(const uint8_t *bytes, size_t length)
{
    for (size_t i = 0; i < length && script.length < sizeof script.bytes; i++)
        script.bytes[script.length++] = bytes[i];
}

/* In small helpings, so that frames span reads. */
static ssize_t read_script(Port *port G_GNUC_UNUSED, uint8_t *bytes, size_t room)
{
    size_t count = MIN(MIN(room, 61), script.length - script.at);
    memcpy(bytes, script.bytes + script.at, count);
    script.at += count;
    errno = EIO;
    return count > 0 ? (ssize_t)count : -1;
}

static ssize_t write_script(Port *port G_GNUC_UNUSED, const uint8_t *bytes, size_t length)
{
    if (script.on_write)
        script.on_write(bytes, length);
    return (ssize_t)length;
}

static void close_script(Port *port G_GNUC_UNUSED)
{
}

Port *open_script(const char *path, const PortSettings *settings,
                  GError **error) __asm__("__wrap_port_open");

Port *open_script(const char *path, const PortSettings *settings G_GNUC_UNUSED,
                  GError **error G_GNUC_UNUSED)
{
    static const Transport transport = {NULL, read_script, write_script, close_script};
    int always_ready = eventfd(1, EFD_CLOEXEC);
    Port *port = g_new(Port, 1);
    *port = (Port){&transport, g_strdup(path), .lock_fd = always_ready, .fd = always_ready};
    return port;
}
