/* SPDX-License-Identifier: GPL-2.0-only */
/* The right spelling that is nearest to a wrong one, or NULL if none is near. */
#ifndef BOOT_SPELLING_H
#define BOOT_SPELLING_H

#include "boot/plan.h"

const char *nearest_parameter(const struct node *overlay, const char *wrong);

/* Of the overlays that describe a display. */
const char *nearest_overlay(const struct plan *plan, const char *wrong);

#endif
