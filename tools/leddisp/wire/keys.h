/* SPDX-License-Identifier: GPL-2.0-only */
/* Mapping a panel's keys, whose event device is @fd. */
#ifndef WIRE_KEYS_H
#define WIRE_KEYS_H

#include "wire/wiring.h"

void ask_keys(int fd, const struct display *display, struct wiring *wiring);

#endif
