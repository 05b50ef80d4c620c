/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BASELINE_H
#define BASELINE_H

void baseline_show(const char *text);

#endif
