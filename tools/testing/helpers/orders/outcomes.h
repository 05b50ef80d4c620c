/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Operations that overlapped may have taken effect in any order, so the model keeps every state
 * that some order leads to. What is seen at rest strikes states out, and one must be left.
 */
#ifndef OUTCOMES_H
#define OUTCOMES_H

#include "model.h"

struct outcomes {
	struct state *states;
	int count;
};

void outcomes_init(struct outcomes *outcomes);

/* Return false if no order of the wave's operations on @row explains their results. */
bool outcomes_advance(struct outcomes *outcomes, const struct row *row, const struct wave *wave);

/* Keep the states that are marked in @keep. */
void outcomes_keep(struct outcomes *outcomes, const unsigned char *keep);

#endif
