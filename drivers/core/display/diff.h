/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LEDDISP_DIFF_H
#define LEDDISP_DIFF_H

#include <linux/types.h>

/**
 * struct leddisp_diff - walks the bursts that bring a chip's RAM up to date
 * @want: what the RAM should hold
 * @held: what it holds, or NULL if that is unknown
 * @size: the length of both
 * @overhead: the cost of starting a burst, in bytes; no wider gap is bridged
 * @max_len: the longest burst that the bus can carry
 * @start: the current burst; zero before the first
 * @len: its length; zero before the first
 */
struct leddisp_diff {
	const u8 *want;
	const u8 *held;
	size_t size;
	size_t overhead;
	size_t max_len;
	size_t start;
	size_t len;
};

bool leddisp_diff_next(struct leddisp_diff *diff);

#endif
