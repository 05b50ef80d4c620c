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

#include "brightness.h"

#define DEFAULT_BLINK_MS	500

/* A plain icon uses only @lamp.led_cdev. */
struct icon_led {
	struct led_classdev_mc lamp;
	struct mc_subled channels[LEDDISP_MAX_CHANNELS];
	struct leddisp *disp;
	u8 *levels[LEDDISP_MAX_CHANNELS];
};

static bool has_trigger(struct led_classdev *led)
{
#ifdef CONFIG_LEDS_TRIGGERS
	return READ_ONCE(led->trigger);
#else
	return false;
#endif
}

/* Of all that set a brightness, only its file holds the one lock and not the other. */
static bool set_by_user(struct led_classdev *led)
{
#ifdef CONFIG_LEDS_TRIGGERS
	if (has_trigger(led))
		return in_task() && !rcu_preempt_depth() && mutex_is_locked(&led->led_access) &&
		       !rwsem_is_locked(&led->trigger_lock);
#endif
	return true;
}

static unsigned int chosen_brightness(struct led_classdev *led)
{
	return min_t(unsigned int, READ_ONCE(led->new_blink_brightness), led->max_brightness);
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

	brightness = min(brightness, chosen_brightness(led));
	WRITE_ONCE(led->brightness, brightness);

	return brightness;
}

/* The cpu trigger calls as a processor falls asleep, and work would wake it again. */
static void kick(struct leddisp *disp)
{
	if (!in_task() || !is_idle_task(current))
		leddisp_frame_kick(disp->frame);
}

static struct leddisp *display_of(struct led_classdev *led)
{
	return container_of(led, struct leddisp_directory, led)->disp;
}

static void display_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct leddisp *disp = display_of(led);

	if (!brightness)
		leddisp_frame_set_blink(disp->frame, 0);

	leddisp_frame_set_brightness(disp->frame, limit_brightness(led, brightness));
	kick(disp);
}

static int display_blink(struct led_classdev *led, unsigned long *on_ms, unsigned long *off_ms)
{
	struct leddisp *disp = display_of(led);
	struct leddisp_chip *chip = disp->row.chips[0];
	unsigned int period_ms = 0;

	/* Modules have no clock in common. */
	if (*on_ms == *off_ms && *on_ms < UINT_MAX / 2 && READ_ONCE(disp->row.last) == chip->module)
		period_ms = chip->ops->fit_blink(chip, 2 * (*on_ms ?: DEFAULT_BLINK_MS));

	leddisp_frame_set_blink(disp->frame, period_ms);
	if (!period_ms) {
		/* The LED core blinks in software instead. */
		leddisp_frame_kick(disp->frame);
		return -EINVAL;
	}

	*on_ms = period_ms / 2;
	*off_ms = period_ms / 2;
	display_set(led, chosen_brightness(led));

	return 0;
}

static void icon_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct icon_led *icon = container_of(led, struct icon_led, lamp.led_cdev);

	brightness = limit_brightness(led, brightness);
	if (!icon->lamp.num_colors)
		WRITE_ONCE(*icon->levels[0], brightness);

	/* Not every kernel limits what is written to multi_intensity. */
	for (unsigned int i = 0; i < icon->lamp.num_colors; i++) {
		unsigned int intensity = min(READ_ONCE(icon->channels[i].intensity),
					     led->max_brightness);

		WRITE_ONCE(*icon->levels[i],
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

static int icon_register(struct leddisp *disp, const struct leddisp_module *module,
			 const char *prefix, const struct leddisp_icon *wiring)
{
	unsigned int lines = module->chips[0]->geometry.lines;
	struct device *dev = module->chips[0]->dev;
	char fallback[32];
	struct led_init_data names = {
		.fwnode = wiring->node,
		.default_label = fallback,
		.devicename = prefix,
		.devname_mandatory = true,
	};
	struct led_classdev *led;
	struct icon_led *icon;
	int ret;

	icon = devm_kzalloc(dev, sizeof(*icon), GFP_KERNEL);
	if (!icon)
		return -ENOMEM;

	icon->disp = disp;
	for (unsigned int i = 0; i < wiring->channels; i++)
		icon->levels[i] = leddisp_frame_icon(disp->frame, module, wiring->outputs[i]);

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

int devm_leddisp_icons_register(struct leddisp_directory *directory,
				const struct leddisp_module *module)
{
	const char *prefix = module->previous ? module->name : dev_name(directory->led.dev);
	int ret = 0;

	for (unsigned int i = 0; !ret && i < module->layout.num_icons; i++)
		ret = icon_register(directory->disp, module, prefix, &module->layout.icons[i]);

	return ret;
}

int leddisp_led_read_properties(struct leddisp_directory *directory, struct device *dev)
{
	const struct leddisp_chip *chip = directory->disp->row.chips[0];
	u32 limit = chip->max_brightness, brightness;
	struct led_classdev *led = &directory->led;

	device_property_read_u32(dev, "max-brightness", &limit);
	if (!limit || limit > chip->max_brightness)
		return dev_err_probe(dev, -EINVAL, "max-brightness must be 1 to %u\n",
				     chip->max_brightness);

	brightness = limit;
	device_property_read_u32(dev, "default-brightness", &brightness);
	if (brightness > limit)
		return dev_err_probe(dev, -EINVAL, "default-brightness must be 0 to %u\n", limit);

	device_property_read_string(dev, "linux,default-trigger", &led->default_trigger);
	led->name = chip->module->label;
	led->max_brightness = limit;
	led->brightness = brightness;
	led->new_blink_brightness = brightness ?: limit;
	led->brightness_set = display_set;
	if (chip->ops->fit_blink)
		led->blink_set = display_blink;
	leddisp_frame_set_brightness(directory->disp->frame, brightness);

	return 0;
}

int devm_leddisp_led_register(struct leddisp_directory *directory, struct device *dev)
{
	return devm_led_classdev_register(dev, &directory->led) ?:
	       devm_led_close_files_first(dev, &directory->led);
}

/* A chip that was blinking by itself now has others to keep time with. */
void leddisp_led_reshape(struct leddisp_directory *directory)
{
	struct led_classdev *led = &directory->led;

	guard(mutex)(&led->led_access);

	if (led->blink_set && led->blink_delay_on && !test_bit(LED_BLINK_ONESHOT, &led->work_flags))
		led_blink_set(led, &led->blink_delay_on, &led->blink_delay_off);
}

/* For a last picture: a trigger may have the display dark just now. */
void leddisp_led_steady(struct leddisp_directory *directory)
{
	struct led_classdev *led = &directory->led;

	leddisp_frame_set_blink(directory->disp->frame, 0);
	if (has_trigger(led))
		leddisp_frame_set_brightness(directory->disp->frame, chosen_brightness(led));
}
