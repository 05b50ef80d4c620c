/* SPDX-License-Identifier: GPL-2.0-only */
/* Mapping any panel, an output at a time. */
#ifndef WIRE_SLOW_H
#define WIRE_SLOW_H

#include "wire/wiring.h"

bool map_slowly(const struct display *display, struct wiring *wiring);

#endif
