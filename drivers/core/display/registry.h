/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding the other chips of a display. The caller serialises all of this. */
#ifndef LEDDISP_REGISTRY_H
#define LEDDISP_REGISTRY_H

#include "row.h"

#define LEDDISP_MAX_COMPANIONS	5

int leddisp_registry_add(struct leddisp_chip *chip);
void leddisp_registry_remove(struct leddisp_chip *chip);
int leddisp_is_companion(const struct leddisp_chip *chip);
int leddisp_find_companions(const struct leddisp_chip *chip, struct leddisp_chip **companions);
struct leddisp_row *leddisp_find_row(const struct leddisp_chip *chip);

#endif
