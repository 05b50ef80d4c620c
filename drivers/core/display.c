// SPDX-License-Identifier: GPL-2.0-only
/* A display's life: registration, suspend, shutdown and unbinding. */

#include <linux/device.h>
#include <linux/module.h>
#include <linux/property.h>

#include "display.h"

/* Half of an LED's name; the rest is for its icons' functions. */
#define MAX_LABEL	32

static void layout_release(void *layout)
{
	leddisp_layout_free(layout);
}

static int read_layout(struct leddisp *disp)
{
	struct leddisp_chip *chip = disp->chip;
	char why[LEDDISP_WHY_SIZE];
	int ret;

	ret = devm_add_action(chip->dev, layout_release, &disp->layout);
	if (ret)
		return ret;

	ret = leddisp_layout_parse(&disp->layout, dev_fwnode(chip->dev), &chip->geometry, why);
	if (ret)
		return why[0] ? dev_err_probe(chip->dev, ret, "%s\n", why) : ret;

	disp->num_outputs = chip->geometry.grids * chip->geometry.lines;
	for (unsigned int grid = 0; grid < chip->geometry.grids; grid++)
		chip->available[grid] = chip->geometry.line_mask;

	return chip->ops->prepare(chip, &disp->layout);
}

static int read_led_properties(struct leddisp *disp)
{
	u32 limit = disp->chip->max_brightness, brightness;
	struct device *dev = disp->chip->dev;
	struct led_classdev *led = &disp->led;

	led->name = "display";
	device_property_read_string(dev, "label", &led->name);
	if (!led->name[0] || led->name[0] == '.' || strchr(led->name, '/') ||
	    strlen(led->name) > MAX_LABEL)
		return dev_err_probe(dev, -EINVAL,
				     "label must be a file name of 1 to %u characters\n",
				     MAX_LABEL);

	device_property_read_u32(dev, "max-brightness", &limit);
	if (!limit || limit > disp->chip->max_brightness)
		return dev_err_probe(dev, -EINVAL, "max-brightness must be 1 to %u\n",
				     disp->chip->max_brightness);

	brightness = limit;
	device_property_read_u32(dev, "default-brightness", &brightness);
	if (brightness > limit)
		return dev_err_probe(dev, -EINVAL, "default-brightness must be 0 to %u\n", limit);

	device_property_read_string(dev, "linux,default-trigger", &led->default_trigger);
	led->max_brightness = limit;
	led->brightness = brightness;
	disp->frame.brightness = brightness;
	led->new_blink_brightness = brightness ?: limit;

	return 0;
}

/**
 * devm_leddisp_register() - run a display until its device is unbound
 * @chip: the controller, which must last as long
 *
 * Return: 0, even if the chip does not answer; or why it cannot be used.
 */
int devm_leddisp_register(struct leddisp_chip *chip)
{
	struct leddisp *disp;
	int ret;

	disp = devm_kzalloc(chip->dev, sizeof(*disp), GFP_KERNEL);
	if (!disp)
		return -ENOMEM;

	disp->chip = chip;
	chip->display = disp;
	dev_set_drvdata(chip->dev, disp);

	/* Each part may use those before it, and is undone before them. */
	ret = devm_mutex_init(chip->dev, &chip->lock) ?:
	      read_layout(disp) ?:
	      read_led_properties(disp) ?:
	      devm_leddisp_content_init(disp) ?:
	      devm_leddisp_frame_init(disp);
	if (ret)
		return ret;

	leddisp_frame_start(disp);

	return devm_leddisp_fb_register(disp) ?:
	       devm_leddisp_keys_register(disp) ?:
	       devm_leddisp_leds_register(disp) ?:
	       devm_leddisp_adapter_register(disp);
}
EXPORT_SYMBOL_LEDDISP(devm_leddisp_register);

struct leddisp_chip *leddisp_chip_of(struct device *led_dev)
{
	return leddisp_of(led_dev)->chip;
}
EXPORT_SYMBOL_LEDDISP(leddisp_chip_of);

/* A chip that is part of another's display has none of its own. */
void leddisp_shutdown(struct device *dev)
{
	struct leddisp *disp = dev_get_drvdata(dev);

	if (disp)
		leddisp_frame_stop(disp);
}
EXPORT_SYMBOL_LEDDISP(leddisp_shutdown);

static int leddisp_suspend(struct device *dev)
{
	leddisp_shutdown(dev);

	return 0;
}

static int leddisp_resume(struct device *dev)
{
	struct leddisp *disp = dev_get_drvdata(dev);

	if (disp)
		leddisp_frame_start(disp);

	return 0;
}

const struct dev_pm_ops leddisp_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(leddisp_suspend, leddisp_resume)
};
EXPORT_SYMBOL_LEDDISP(leddisp_pm_ops);

static int __init leddisp_init(void)
{
	return leddisp_frame_module_init();
}
subsys_initcall(leddisp_init);

static void __exit leddisp_exit(void)
{
	leddisp_frame_module_exit();
}
module_exit(leddisp_exit);

MODULE_AUTHOR("The leddisp project");
MODULE_DESCRIPTION("Text, icons, pixels and keys for LED display controllers");
MODULE_LICENSE("GPL");
