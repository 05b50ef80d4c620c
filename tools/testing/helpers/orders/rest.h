/* SPDX-License-Identifier: GPL-2.0-only */
/* The checks at the end of a round. They return false, and say @why, if one fails. */
#ifndef REST_H
#define REST_H

#include "outcomes.h"
#include "picture.h"

bool rest_check_row(struct outcomes *outcomes, const struct row *row, char why[WHY_SIZE]);

long long rest_count_uevents(void);

/* Nothing is waiting to probe, and nothing has happened since @uevents were counted. */
bool rest_check_probing(long long uevents, char why[WHY_SIZE]);

#endif
