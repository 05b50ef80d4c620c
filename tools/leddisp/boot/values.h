/* SPDX-License-Identifier: GPL-2.0-only */
/* Values that the firmware passes on, and that the drivers would refuse or could not use. */
#ifndef BOOT_VALUES_H
#define BOOT_VALUES_H

#include "boot/finding.h"

void check_values(const struct plan *plan, const struct entry *entry, struct finding **findings);

#endif
