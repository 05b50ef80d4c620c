// SPDX-License-Identifier: GPL-2.0-only
/* A module's single LEDs and lamps, as LED class devices. */

#include <linux/device.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/rcupdate.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "directory.h"
#include "icons.h"
#include "led.h"

struct leddisp_icon_led {
	struct leddisp_led led;
	struct mc_subled channels[LEDDISP_MAX_CHANNELS];
	u8 *levels[LEDDISP_MAX_TOGETHER];
	unsigned int num_levels;
};

/* Return the level of one of an icon's outputs, when the icon has that brightness. */
static u8 output_level(const struct leddisp_icon_led *icon, unsigned int index,
		       unsigned int brightness)
{
	unsigned int full = icon->led.lamp.led_cdev.max_brightness, intensity;

	if (!icon->led.lamp.num_colors)
		return brightness;

	/* Not every kernel limits what is written to multi_intensity. */
	intensity = min(READ_ONCE(icon->channels[index].intensity), full);

	return DIV_ROUND_CLOSEST(brightness * intensity, full);
}

static void icon_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct leddisp_icon_led *icon = container_of(cdev, typeof(*icon), led.lamp.led_cdev);

	brightness = leddisp_led_limit(&icon->led, brightness);
	for (unsigned int i = 0; i < icon->num_levels; i++)
		WRITE_ONCE(*icon->levels[i], output_level(icon, i, brightness));

	leddisp_led_kick(&icon->led);
}

/*
 * In @levels, which has one for each of the module's outputs, light the icons that a trigger
 * is blinking, whichever phase they are in. The icons themselves do not change.
 */
void leddisp_icons_light_blinking(const struct leddisp_module *module, u8 *levels)
{
	for (unsigned int n = 0; n < module->layout.num_icons; n++) {
		const struct leddisp_icon_led *icon = &module->icons[n];
		unsigned int brightness = READ_ONCE(icon->led.ceiling);

		if (!test_bit(LED_BLINK_SW, &icon->led.lamp.led_cdev.work_flags))
			continue;

		for (unsigned int i = 0; i < icon->num_levels; i++) {
			u8 *level = &levels[module->layout.icons[n].outputs[i]];

			*level = max(*level, output_level(icon, i, brightness));
		}
	}
}

static int icon_read_properties(struct device *dev, const struct leddisp_icon *wiring,
				struct leddisp_led *led)
{
	u32 limit = wiring->max_level, brightness;

	fwnode_property_read_u32(wiring->node, "max-brightness", &limit);
	brightness = limit;
	fwnode_property_read_u32(wiring->node, "default-brightness", &brightness);
	if (!limit || limit > wiring->max_level || brightness > limit)
		return dev_err_probe(dev, -EINVAL, "%pfwP: brightness ends at %u on this output\n",
				     wiring->node, wiring->max_level);

	led->lamp.led_cdev.max_brightness = limit;
	led->ceiling = brightness ?: limit;
	if (fwnode_property_match_string(wiring->node, "default-state", "on") >= 0)
		led->lamp.led_cdev.brightness = brightness;

	return 0;
}

static int icon_register(struct leddisp *disp, const struct leddisp_module *module,
			 const char *prefix, unsigned int index)
{
	const struct leddisp_icon *wiring = &module->layout.icons[index];
	unsigned int lines = module->chips[0]->geometry.lines;
	struct leddisp_icon_led *icon = &module->icons[index];
	struct led_classdev *cdev = &icon->led.lamp.led_cdev;
	struct device *dev = leddisp_module_dev(module);
	char fallback[32];
	struct led_init_data names = {
		.fwnode = wiring->node,
		.default_label = fallback,
		.devicename = prefix,
		.devname_mandatory = true,
	};
	int ret;

	icon->led.disp = disp;
	icon->num_levels = wiring->channels;
	for (unsigned int i = 0; i < wiring->channels; i++)
		icon->levels[i] = &module->icon_levels[wiring->outputs[i]];

	cdev->brightness_set = icon_set;
	ret = icon_read_properties(dev, wiring, &icon->led);
	if (ret)
		return ret;

	if (wiring->lamp) {
		icon->led.lamp.subled_info = icon->channels;
		icon->led.lamp.num_colors = wiring->channels;
		for (unsigned int i = 0; i < wiring->channels; i++) {
			icon->channels[i].color_index = wiring->colors[i];
			icon->channels[i].intensity = cdev->max_brightness;
		}
	}
	icon_set(cdev, cdev->brightness);

	snprintf(fallback, sizeof(fallback), ":led-%u-%u",
		 wiring->outputs[0] / lines, wiring->outputs[0] % lines);

	return leddisp_led_register(&icon->led, dev, &names);
}

static int icons_register(struct leddisp *disp, struct leddisp_module *module)
{
	const char *prefix = module->previous ? module->name :
			     dev_name(leddisp_directory_dev(disp->directory));
	int ret = 0;

	module->icons = kcalloc(module->layout.num_icons, sizeof(*module->icons), GFP_KERNEL);
	if (!module->icons)
		return -ENOMEM;

	for (unsigned int i = 0; !ret && i < module->layout.num_icons; i++)
		ret = icon_register(disp, module, prefix, i);
	if (ret)
		leddisp_icons_unregister(module);

	return ret;
}

static void set_display(struct leddisp_module *module, struct leddisp *disp)
{
	for (unsigned int i = 0; i < module->layout.num_icons; i++)
		WRITE_ONCE(module->icons[i].led.disp, disp);
}

int leddisp_icons_attach(struct leddisp *disp, struct leddisp_module *module)
{
	if (!module->icons)
		return icons_register(disp, module);

	/* An icon that was written to just now had no display to tell. */
	set_display(module, disp);
	leddisp_frame_kick(disp->frame);

	return 0;
}

/* Another driver may hold an icon whose node can be named, for as long as its chip is bound. */
static bool may_be_held(const struct leddisp_module *module)
{
	for (unsigned int i = 0; i < module->layout.num_icons; i++) {
		const struct device_node *node = to_of_node(module->layout.icons[i].node);

		if (node && node->phandle)
			return true;
	}

	return false;
}

void leddisp_icons_detach(struct leddisp_module *module)
{
	if (module->icons && may_be_held(module)) {
		set_display(module, NULL);
		synchronize_rcu();
	} else {
		leddisp_icons_unregister(module);
	}
}

void leddisp_icons_unregister(struct leddisp_module *module)
{
	for (unsigned int i = 0; module->icons && i < module->layout.num_icons; i++)
		leddisp_led_unregister(&module->icons[i].led);

	kfree(module->icons);
	module->icons = NULL;
}
