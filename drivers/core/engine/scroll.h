/* SPDX-License-Identifier: GPL-2.0-only */
/* How far a text has scrolled, and when it moves on. */
#ifndef LEDDISP_SCROLL_H
#define LEDDISP_SCROLL_H

#include <linux/ktime.h>

#include "style.h"

struct kernfs_node;

/**
 * struct leddisp_scroll - a text's progress
 * @position: the step that shows
 * @next_position: the step after it
 * @due: when to take that, or KTIME_MAX
 * @passed: how often the text has come round to its beginning
 * @finished: it has made all its passes, and stays until other text comes
 * @moving: it scrolls
 * @watcher: the file to notify when that changes, or NULL
 */
struct leddisp_scroll {
	size_t position;
	size_t next_position;
	ktime_t due;
	unsigned int passed;
	bool finished;
	bool moving;
	struct kernfs_node *watcher;
};

static inline bool leddisp_scroll_on_last_pass(const struct leddisp_scroll *scroll,
					       unsigned int passes)
{
	return passes && scroll->passed >= passes - 1;
}

void leddisp_scroll_restart(struct leddisp_scroll *scroll);
void leddisp_scroll_plan(struct leddisp_scroll *scroll, const struct leddisp_style *style,
			 bool too_long, ktime_t now);
void leddisp_scroll_step(struct leddisp_scroll *scroll, const struct leddisp_style *style,
			 ktime_t now);

#endif
