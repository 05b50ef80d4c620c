/* SPDX-License-Identifier: GPL-2.0-only */
/* Text that covers a display for a while. It exists only for that long. */
#ifndef LEDDISP_NOTICE_H
#define LEDDISP_NOTICE_H

#include <linux/minmax.h>

#include "layer.h"

/**
 * struct leddisp_notice - a notice
 * @layer: its picture
 * @ms: how long it stands once it has stopped scrolling, or 0 for ever
 * @ends: when that is over, or KTIME_MAX
 */
struct leddisp_notice {
	struct leddisp_layer layer;
	unsigned int ms;
	ktime_t ends;
};

static inline ktime_t leddisp_notice_due(const struct leddisp_notice *notice)
{
	return min(notice->layer.scroll.due, notice->ends);
}

struct leddisp_notice *leddisp_notice_create(const char *bytes, size_t len, unsigned int ms,
					     unsigned int outputs);
void leddisp_notice_destroy(struct leddisp_notice *notice);
void leddisp_notice_plan(struct leddisp_notice *notice, ktime_t now);

#endif
