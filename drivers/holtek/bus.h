/* SPDX-License-Identifier: GPL-2.0-only */
/* Between the HT16D35's command set and the buses that carry it. */
#ifndef HT16D35_BUS_H
#define HT16D35_BUS_H

#include <linux/types.h>

#include "../core/leddisp.h"

/* A command, an address or a dummy byte, and a whole RAM. */
#define HT16D35_MAX_TRANSFER	(2 + 8 * 28)

/**
 * struct ht16d35_bus - how one chip is reached
 * @dev: the chip's device
 * @name: the chip's name
 * @transfer: one transaction: send @tx, then read @rx if @rx_len is not 0. Both
 *	buffers are safe for DMA.
 * @max_len: the most that it can send, or read, at once
 * @acks: the chip confirms what it is sent
 * @readable: the board lets the chip answer
 */
struct ht16d35_bus {
	struct device *dev;
	const char *name;
	int (*transfer)(struct device *dev, u8 *tx, size_t tx_len, u8 *rx, size_t rx_len);
	size_t max_len;
	bool acks;
	bool readable;
};

int devm_ht16d35_register(const struct ht16d35_bus *bus);

#endif
