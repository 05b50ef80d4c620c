/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's chips, side by side. */
#ifndef LEDDISP_ROW_H
#define LEDDISP_ROW_H

#include <linux/mutex.h>

#include "chip.h"

#define LEDDISP_MAX_CHIPS	16
#define LEDDISP_MAX_OUTPUTS	2048

/* Half of an LED's name; the rest is for its icons' functions. */
#define LEDDISP_MAX_LABEL	32

enum leddisp_counter {
	LEDDISP_BYTES,
	LEDDISP_TRANSACTIONS,
	LEDDISP_ERRORS,
	LEDDISP_RETRIES,
	LEDDISP_NUM_COUNTERS
};

/**
 * struct leddisp_module - the chips whose wiring one node describes
 * @row: their display
 * @previous: the module to its left, or NULL
 * @label: as in the node
 * @name: of its icons and keys; the label, made unlike those to its left
 * @chips: the node's own chip, and then its companions
 * @num_chips: how many
 * @layout: their wiring, with outputs counted from the first of them
 * @joined: the digits and pixels of the display up to here, if there is a @previous
 */
struct leddisp_module {
	struct leddisp_row *row;
	struct leddisp_module *previous;
	const char *label;
	char name[LEDDISP_MAX_LABEL + sizeof("-16")];
	struct leddisp_chip **chips;
	unsigned int num_chips;
	struct leddisp_layout layout;
	struct leddisp_layout *joined;
};

/**
 * struct leddisp_row - modules, which come and go at the right-hand end
 * @lock: all the state of the display and its chips, and their buses
 * @last: the rightmost module
 * @layout: all digits and pixels
 * @chips: from the left
 * @num_chips: how many
 * @num_grids: of them all
 * @num_outputs: likewise
 * @counters: of their buses
 */
struct leddisp_row {
	struct mutex lock;	/* see above */
	struct leddisp_module *last;
	const struct leddisp_layout *layout;
	struct leddisp_chip *chips[LEDDISP_MAX_CHIPS];
	unsigned int num_chips;
	unsigned int num_grids;
	unsigned int num_outputs;
	u64 counters[LEDDISP_NUM_COUNTERS];
};

int leddisp_row_append(struct leddisp_row *row, struct leddisp_module *module,
		       struct leddisp_chip *const *chips, unsigned int count);
void leddisp_row_remove_last(struct leddisp_row *row);

#endif
