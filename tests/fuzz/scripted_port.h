/* Stands in for port_open, through the linker's --wrap, so that no device is ever opened. The port
 * reads what is queued for it and then hangs up: nothing waits for a deadline. */
#pragma once

#include <stddef.h>
#include <stdint.h>

typedef void (*OnWrite)(const uint8_t *bytes, size_t length);

/* Empties the queue. `on_write` may be NULL. */
void script_start(OnWrite on_write);
void script_queue(const uint8_t *bytes, size_t length);
