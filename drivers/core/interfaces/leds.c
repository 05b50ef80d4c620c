// SPDX-License-Identifier: GPL-2.0-only
/*
 * The display and its icons as LED class devices. Triggers call in from any
 * context, so the callbacks only note the new value and kick the frame engine.
 */

#include <linux/device.h>
#include <linux/led-class-multicolor.h>
#include <linux/leds.h>
#include <linux/property.h>
#include <linux/rcupdate.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "../display.h"
#include "sysfs.h"

#define DEFAULT_BLINK_MS	500

/* A plain icon uses only @lamp.led_cdev. */
struct icon_led {
	struct led_classdev_mc lamp;
	struct mc_subled channels[LEDDISP_MAX_CHANNELS];
	struct leddisp *disp;
	u8 *levels;
};

/* Of those that set a brightness, only the brightness file holds the one lock and not the other. */
static bool set_by_user(struct led_classdev *led)
{
#ifdef CONFIG_LEDS_TRIGGERS
	if (READ_ONCE(led->trigger))
		return in_task() && !rcu_preempt_depth() && mutex_is_locked(&led->led_access) &&
		       !rwsem_is_locked(&led->trigger_lock);
#endif
	return true;
}

/*
 * Most triggers ask for the maximum. The last brightness that a user chose is
 * their ceiling: it is in new_blink_brightness, where the LED core also puts
 * one that is written during a blink.
 */
static unsigned int limit_brightness(struct led_classdev *led, unsigned int brightness)
{
	if (brightness && set_by_user(led)) {
		WRITE_ONCE(led->blink_brightness, brightness);
		WRITE_ONCE(led->new_blink_brightness, brightness);
	}

	brightness = min_t(unsigned int, brightness, READ_ONCE(led->new_blink_brightness));
	WRITE_ONCE(led->brightness, brightness);

	return brightness;
}

/* The cpu trigger calls as a processor falls asleep, and work would wake it again. */
static void kick(struct leddisp *disp)
{
	if (!in_task() || !is_idle_task(current))
		leddisp_frame_kick(disp);
}

static void display_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct leddisp *disp = container_of(led, struct leddisp, led);

	if (!brightness)
		WRITE_ONCE(disp->frame.blink_ms, 0);

	WRITE_ONCE(disp->frame.brightness, limit_brightness(led, brightness));
	kick(disp);
}

static int display_blink(struct led_classdev *led, unsigned long *on_ms, unsigned long *off_ms)
{
	struct leddisp *disp = container_of(led, struct leddisp, led);
	unsigned int period_ms = 0;

	if (*on_ms == *off_ms && *on_ms < UINT_MAX / 2)
		period_ms = disp->chip->ops->fit_blink(disp->chip,
						       2 * (*on_ms ?: DEFAULT_BLINK_MS));

	WRITE_ONCE(disp->frame.blink_ms, period_ms);
	if (!period_ms) {
		/* The LED core blinks in software instead. */
		leddisp_frame_kick(disp);
		return -EINVAL;
	}

	*on_ms = period_ms / 2;
	*off_ms = period_ms / 2;
	display_set(led, min_t(unsigned int, READ_ONCE(led->new_blink_brightness),
			       led->max_brightness));

	return 0;
}

static void icon_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct icon_led *icon = container_of(led, struct icon_led, lamp.led_cdev);

	brightness = limit_brightness(led, brightness);
	if (!icon->lamp.num_colors)
		WRITE_ONCE(icon->levels[0], brightness);

	/* Not every kernel limits what is written to multi_intensity. */
	for (unsigned int i = 0; i < icon->lamp.num_colors; i++) {
		unsigned int intensity = min(READ_ONCE(icon->channels[i].intensity),
					     led->max_brightness);

		WRITE_ONCE(icon->levels[i],
			   DIV_ROUND_CLOSEST(brightness * intensity, led->max_brightness));
	}

	kick(icon->disp);
}

static void led_close_files(void *data)
{
	struct led_classdev *led = data;

	guard(mutex)(&led->led_access);

	led_sysfs_disable(led);
}

/*
 * The LED core removes an LED's trigger before its files. A write in between
 * would set another, which would then outlive the LED.
 */
static int devm_led_close_files_first(struct device *dev, struct led_classdev *led)
{
	return devm_add_action_or_reset(dev, led_close_files, led);
}

static int icon_read_properties(struct device *dev, const struct leddisp_icon *wiring,
				struct led_classdev *led)
{
	u32 limit = wiring->max_level, brightness;

	fwnode_property_read_u32(wiring->node, "max-brightness", &limit);
	brightness = limit;
	fwnode_property_read_u32(wiring->node, "default-brightness", &brightness);
	if (!limit || limit > wiring->max_level || brightness > limit)
		return dev_err_probe(dev, -EINVAL, "%pfwP: brightness ends at %u on this output\n",
				     wiring->node, wiring->max_level);

	led->max_brightness = limit;
	led->new_blink_brightness = brightness ?: limit;
	if (fwnode_property_match_string(wiring->node, "default-state", "on") >= 0)
		led->brightness = brightness;

	return 0;
}

static int icon_register(struct leddisp *disp, unsigned int index)
{
	const struct leddisp_icon *wiring = &disp->layout.icons[index];
	unsigned int lines = disp->chip->geometry.lines;
	struct device *dev = disp->chip->dev;
	char fallback[32];
	struct led_init_data names = {
		.fwnode = wiring->node,
		.default_label = fallback,
		.devicename = dev_name(disp->led.dev),
		.devname_mandatory = true,
	};
	struct led_classdev *led;
	struct icon_led *icon;
	int ret;

	icon = devm_kzalloc(dev, sizeof(*icon), GFP_KERNEL);
	if (!icon)
		return -ENOMEM;

	icon->disp = disp;
	icon->levels = disp->frame.icons[index].levels;
	led = &icon->lamp.led_cdev;
	led->brightness_set = icon_set;
	ret = icon_read_properties(dev, wiring, led);
	if (ret)
		return ret;

	if (wiring->lamp) {
		icon->lamp.subled_info = icon->channels;
		icon->lamp.num_colors = wiring->channels;
		for (unsigned int i = 0; i < wiring->channels; i++) {
			icon->channels[i].color_index = wiring->colors[i];
			icon->channels[i].intensity = led->max_brightness;
		}
	}
	icon_set(led, led->brightness);

	snprintf(fallback, sizeof(fallback), ":led-%u-%u",
		 wiring->outputs[0] / lines, wiring->outputs[0] % lines);

	/* Without the multicolor class a lamp is a white icon. */
	if (IS_REACHABLE(CONFIG_LEDS_CLASS_MULTICOLOR) && wiring->lamp)
		ret = devm_led_classdev_multicolor_register_ext(dev, &icon->lamp, &names);
	else
		ret = devm_led_classdev_register_ext(dev, led, &names);

	return ret ?: devm_led_close_files_first(dev, led);
}

int devm_leddisp_leds_register(struct leddisp *disp)
{
	int ret;

	disp->groups[0] = &leddisp_linedisp_group;
	disp->groups[1] = &leddisp_display_group;
	disp->groups[2] = &leddisp_statistics_group;
	disp->groups[3] = disp->chip->group;
	disp->led.groups = disp->groups;
	disp->led.brightness_set = display_set;
	if (disp->chip->ops->fit_blink)
		disp->led.blink_set = display_blink;

	ret = devm_led_classdev_register(disp->chip->dev, &disp->led) ?:
	      devm_led_close_files_first(disp->chip->dev, &disp->led);

	for (unsigned int i = 0; !ret && i < disp->layout.num_icons; i++)
		ret = icon_register(disp, i);

	return ret;
}
