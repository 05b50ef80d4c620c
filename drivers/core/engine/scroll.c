// SPDX-License-Identifier: GPL-2.0-only

#include <linux/sysfs.h>

#include "scroll.h"

void leddisp_scroll_restart(struct leddisp_scroll *scroll)
{
	scroll->position = 0;
	scroll->passed = 0;
	scroll->finished = false;
	scroll->due = KTIME_MAX;
}

/* The text has been drawn: decide whether it moves, and when. */
void leddisp_scroll_plan(struct leddisp_scroll *scroll, const struct leddisp_style *style,
			 bool too_long, ktime_t now)
{
	bool moving = too_long && style->step_ms && !scroll->finished;

	if (!too_long)
		leddisp_scroll_restart(scroll);

	if (!moving)
		scroll->due = KTIME_MAX;
	else if (scroll->due == KTIME_MAX)
		scroll->due = ktime_add_ms(now, style->step_ms);

	if (moving != scroll->moving && scroll->watcher)
		sysfs_notify_dirent(scroll->watcher);
	scroll->moving = moving;
}

/* Take a step, if one is due. */
void leddisp_scroll_step(struct leddisp_scroll *scroll, const struct leddisp_style *style,
			 ktime_t now)
{
	if (ktime_before(now, scroll->due))
		return;

	/* Keep the beat, but do not race to make up for steps that were missed. */
	scroll->due = ktime_add_ms(scroll->due, style->step_ms);
	if (ktime_before(scroll->due, now))
		scroll->due = KTIME_MAX;

	scroll->position = scroll->next_position;
	scroll->passed += !scroll->position;
}
