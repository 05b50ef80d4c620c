/* SPDX-License-Identifier: GPL-2.0-only */
/* Mapping a regular panel with few questions. */
#ifndef WIRE_QUICK_H
#define WIRE_QUICK_H

#include "wire/wiring.h"

bool map_quickly(const struct display *display, struct wiring *wiring);

#endif
