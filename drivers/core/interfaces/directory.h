/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's directory in /sys/class/leds: what its LED and its files work on. */
#ifndef LEDDISP_DIRECTORY_H
#define LEDDISP_DIRECTORY_H

#include <linux/device.h>
#include <linux/leds.h>

#include "../engine/engine.h"

struct leddisp_fb;

struct leddisp_directory {
	struct led_classdev led;
	struct leddisp *disp;
	struct leddisp_fb *fb;
};

static inline struct leddisp_directory *leddisp_directory_of(struct device *led_dev)
{
	return container_of(dev_get_drvdata(led_dev), struct leddisp_directory, led);
}

static inline struct leddisp *leddisp_of(struct device *led_dev)
{
	return leddisp_directory_of(led_dev)->disp;
}

#endif
