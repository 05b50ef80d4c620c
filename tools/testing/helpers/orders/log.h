/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's log, wave by wave. The runner judges all of it afterwards. */
#ifndef LOG_H
#define LOG_H

#include "picture.h"

/* Start at the log's present end. */
void log_open(void);

/* Return false, and say @why, if the lines since the last call do not suit @wave. */
bool log_check(const struct wave *wave, char why[WHY_SIZE]);

#endif
