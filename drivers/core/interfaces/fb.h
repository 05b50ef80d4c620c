/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LEDDISP_FB_H
#define LEDDISP_FB_H

#include "../engine/engine.h"

/* NULL if the display has no matrix. */
struct leddisp_fb;

#ifdef CONFIG_LEDDISP_FB
struct leddisp_fb *devm_leddisp_fb_create(struct leddisp *disp, struct device *dev);
int leddisp_fb_show(struct leddisp_fb *fb);
void leddisp_fb_hide(struct leddisp_fb *fb);
void leddisp_fb_settle(struct leddisp_fb *fb);
#else
static inline struct leddisp_fb *devm_leddisp_fb_create(struct leddisp *disp, struct device *dev)
{
	return NULL;
}

static inline int leddisp_fb_show(struct leddisp_fb *fb)
{
	return 0;
}

static inline void leddisp_fb_hide(struct leddisp_fb *fb)
{
}

static inline void leddisp_fb_settle(struct leddisp_fb *fb)
{
}
#endif

#endif
