/* SPDX-License-Identifier: GPL-2.0-only */
/* Follows each chip from the running device tree to its LEDs, and stops at the first fault. */
#ifndef DOCTOR_CHIPS_H
#define DOCTOR_CHIPS_H

#include "lib/display.h"

/* A @node is the path of its directory. */
void examine_chip(const char *node);

/* Return how many there are. */
int examine_chips(void);

/* Give a chip that was loaded just now some seconds to become part of a display. */
bool await_display(const char *node, struct display *display);

#endif
