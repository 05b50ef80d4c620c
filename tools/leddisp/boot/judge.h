/* SPDX-License-Identifier: GPL-2.0-only */
/* Everything that would keep a plan's displays from working. */
#ifndef BOOT_JUDGE_H
#define BOOT_JUDGE_H

#include "boot/finding.h"

struct finding *judge_plan(const struct plan *plan);

#endif
