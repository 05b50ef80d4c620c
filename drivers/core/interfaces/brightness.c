// SPDX-License-Identifier: GPL-2.0-only
/*
 * The brightness and blinking of a whole display, as its LED. Triggers call in
 * from any context, so the callbacks only note the new value and kick the frame.
 */

#include <linux/device.h>
#include <linux/property.h>

#include "brightness.h"
#include "directory.h"

#define DEFAULT_BLINK_MS	500

static void display_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct leddisp_led *led = to_leddisp_led(cdev);

	if (!brightness)
		leddisp_frame_set_blink(led->disp->frame, 0);

	leddisp_frame_set_brightness(led->disp->frame, leddisp_led_limit(led, brightness));
	leddisp_led_kick(led);
}

static int display_blink(struct led_classdev *cdev, unsigned long *on_ms, unsigned long *off_ms)
{
	struct leddisp_led *led = to_leddisp_led(cdev);
	struct leddisp *disp = led->disp;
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
	display_set(cdev, READ_ONCE(led->ceiling));

	return 0;
}

int leddisp_brightness_init(struct leddisp_led *led, struct leddisp *disp)
{
	const struct leddisp_chip *chip = disp->row.chips[0];
	struct led_classdev *cdev = &led->lamp.led_cdev;
	u32 limit = chip->max_brightness, brightness;
	struct device *dev = chip->dev;

	device_property_read_u32(dev, "max-brightness", &limit);
	if (!limit || limit > chip->max_brightness)
		return dev_err_probe(dev, -EINVAL, "max-brightness must be 1 to %u\n",
				     chip->max_brightness);

	brightness = limit;
	device_property_read_u32(dev, "default-brightness", &brightness);
	if (brightness > limit)
		return dev_err_probe(dev, -EINVAL, "default-brightness must be 0 to %u\n", limit);

	led->disp = disp;
	led->ceiling = brightness ?: limit;
	device_property_read_string(dev, "linux,default-trigger", &cdev->default_trigger);
	cdev->name = chip->module->label;
	cdev->max_brightness = limit;
	cdev->brightness = brightness;
	cdev->brightness_set = display_set;
	if (chip->ops->fit_blink)
		cdev->blink_set = display_blink;
	leddisp_frame_set_brightness(disp->frame, brightness);

	return 0;
}

/* A chip that was blinking by itself may now have others to keep time with. */
void leddisp_brightness_reshape(struct leddisp_led *led)
{
	struct led_classdev *cdev = &led->lamp.led_cdev;

	guard(mutex)(&cdev->led_access);

	if (leddisp_frame_blink(led->disp->frame))
		led_blink_set(cdev, &cdev->blink_delay_on, &cdev->blink_delay_off);
}

/* For a last picture: a trigger may have the display dark just now. */
unsigned int leddisp_steady_brightness(struct leddisp *disp)
{
	const struct leddisp_led *led = &disp->directory->led;

	return leddisp_led_has_trigger(led) ? READ_ONCE(led->ceiling) :
					      READ_ONCE(led->lamp.led_cdev.brightness);
}
