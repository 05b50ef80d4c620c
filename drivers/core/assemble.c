// SPDX-License-Identifier: GPL-2.0-only
/* A display's life: putting its parts together, suspend, shutdown and unbinding. */

#include <linux/device.h>
#include <linux/module.h>
#include <linux/property.h>

#include "display/registry.h"
#include "engine/defaults.h"
#include "interfaces/adapter.h"
#include "interfaces/fb.h"
#include "interfaces/keys.h"
#include "interfaces/brightness.h"
#include "interfaces/sysfs-scrolling.h"
#include "interfaces/sysfs.h"
#include "leddisp.h"

/* It belongs to the device of its first module, which is the last to unbind. */
struct assembly {
	struct leddisp disp;
	struct leddisp_directory directory;
	const struct attribute_group *groups[8];
	struct leddisp_adapter *adapter;
};

/* The registry, and the coming and going of modules. */
static DEFINE_MUTEX(assembly_lock);

static struct assembly *assembly_of(struct leddisp_row *row)
{
	return container_of(row, struct assembly, disp.row);
}

/* Needs the row's lock. */
static void drop_last_module(struct leddisp *disp)
{
	leddisp_frame_remove(disp->frame, disp->row.last);
	leddisp_row_remove_last(&disp->row);
	if (disp->row.last) {
		leddisp_content_reshape(disp->content);
		leddisp_frame_update(disp->frame);
	} else if (disp->content) {
		leddisp_content_destroy(disp->content);
	}
}

static int make_content(struct assembly *assembly, struct device *dev)
{
	struct leddisp_content *content = leddisp_default_content(&assembly->disp.row, dev);

	if (IS_ERR(content))
		return PTR_ERR(content);

	assembly->disp.content = content;

	return leddisp_led_read_properties(&assembly->directory, dev);
}

static int add_module(struct assembly *assembly, struct leddisp_module *module,
		      struct leddisp_chip *const *chips, unsigned int count)
{
	struct leddisp *disp = &assembly->disp;
	int ret;

	guard(mutex)(&disp->row.lock);

	ret = leddisp_row_append(&disp->row, module, chips, count);
	if (ret)
		return ret;

	ret = module->previous ? leddisp_content_reshape(disp->content) :
				 make_content(assembly, chips[0]->dev);
	ret = ret ?: leddisp_frame_add(disp->frame, disp->content, module);
	if (ret)
		drop_last_module(disp);
	else
		leddisp_frame_start(disp->frame, module);

	return ret;
}

static int attach_adapter(struct assembly *assembly)
{
	struct leddisp_adapter *adapter = leddisp_adapter_attach(&assembly->directory);

	assembly->adapter = IS_ERR(adapter) ? NULL : adapter;

	return PTR_ERR_OR_ZERO(adapter);
}

static void detach_adapter(void *data)
{
	struct assembly *assembly = data;

	leddisp_adapter_detach(assembly->adapter);
	assembly->adapter = NULL;
}

static unsigned int kinds_of_digit(const struct leddisp_row *row)
{
	return leddisp_has_digit_of(row->layout, 7) + leddisp_has_digit_of(row->layout, 14);
}

/* Withdraw the interfaces that cannot change their size; return what end_reshape() needs. */
static unsigned int begin_reshape(struct assembly *assembly)
{
	leddisp_fb_hide(assembly->directory.fb);
	detach_adapter(assembly);

	return kinds_of_digit(&assembly->disp.row);
}

static int end_reshape(struct assembly *assembly, unsigned int kinds)
{
	struct kobject *kobj = &assembly->directory.led.dev->kobj;
	int ret = 0;

	/* The files are new, and udev must give them their owners again. */
	if (kinds != kinds_of_digit(&assembly->disp.row))
		ret = sysfs_update_group(kobj, &leddisp_linedisp_group);
	ret = ret ?: leddisp_fb_show(assembly->directory.fb) ?: attach_adapter(assembly);
	kobject_uevent(kobj, KOBJ_CHANGE);

	return ret;
}

static void remove_module(struct leddisp_module *module)
{
	struct assembly *assembly = assembly_of(module->row);
	struct device *dev = module->chips[0]->dev;
	unsigned int kinds = module->previous ? begin_reshape(assembly) : 0;

	mutex_lock(&module->row->lock);
	drop_last_module(&assembly->disp);
	mutex_unlock(&module->row->lock);

	if (module->previous && end_reshape(assembly, kinds))
		dev_warn(dev, "the display that it leaves has lost an interface\n");
}

static void module_release(void *module)
{
	guard(mutex)(&assembly_lock);

	remove_module(module);
}

static int continue_display(struct assembly *assembly, struct leddisp_module *module,
			    struct leddisp_chip *const *chips, unsigned int count)
{
	unsigned int kinds = begin_reshape(assembly);
	struct device *dev = chips[0]->dev;
	const char *message = "";
	u32 rotation = 0;
	int ret, end;

	device_property_read_string(dev, "default-message", &message);
	device_property_read_u32(dev, "rotation", &rotation);
	if (message[0] || rotation)
		dev_warn(dev, "text and rotation are those of the display's first module\n");

	ret = add_module(assembly, module, chips, count);
	end = end_reshape(assembly, kinds);
	if (!ret && end)
		remove_module(module);
	else if (!ret)
		leddisp_led_reshape(&assembly->directory);

	return ret ?: end;
}

static void frame_release(void *frame)
{
	leddisp_frame_destroy(frame);
}

static struct assembly *devm_assembly_alloc(struct device *dev)
{
	struct assembly *assembly = devm_kzalloc(dev, sizeof(*assembly), GFP_KERNEL);

	if (!assembly || devm_mutex_init(dev, &assembly->disp.row.lock))
		return NULL;

	assembly->directory.disp = &assembly->disp;
	assembly->disp.frame = leddisp_frame_create(&assembly->disp.row);
	if (!assembly->disp.frame ||
	    devm_add_action_or_reset(dev, frame_release, assembly->disp.frame))
		return NULL;

	return assembly;
}

/* Put the module at the end of the display that it follows, or in a new one. */
static int place_module(struct leddisp_module *module, struct leddisp_chip *chip)
{
	struct leddisp_chip *chips[1 + LEDDISP_MAX_COMPANIONS] = { chip };
	struct assembly *assembly;
	struct leddisp_row *row;
	int companions;

	guard(mutex)(&assembly_lock);

	companions = leddisp_find_companions(chip, &chips[1]);
	if (companions < 0)
		return companions;

	row = leddisp_find_row(chip);
	if (IS_ERR(row))
		return PTR_ERR(row);

	if (row)
		return continue_display(assembly_of(row), module, chips, 1 + companions);

	assembly = devm_assembly_alloc(chip->dev);

	return assembly ? add_module(assembly, module, chips, 1 + companions) : -ENOMEM;
}

static int devm_directory_register(struct assembly *assembly, struct leddisp_chip *chip)
{
	struct leddisp_directory *directory = &assembly->directory;
	const struct attribute_group *groups[ARRAY_SIZE(assembly->groups)] = {
		&leddisp_linedisp_group, &leddisp_style_group, &leddisp_digits_group,
		&leddisp_chips_group, &leddisp_statistics_group, &leddisp_scrolling_group,
		chip->group,
	};

	memcpy(assembly->groups, groups, sizeof(groups));
	directory->led.groups = assembly->groups;
	directory->fb = devm_leddisp_fb_create(&assembly->disp, chip->dev);

	return PTR_ERR_OR_ZERO(directory->fb) ?:
	       devm_leddisp_led_register(directory, chip->dev) ?:
	       devm_leddisp_scrolling_watch(directory, chip->dev) ?:
	       attach_adapter(assembly) ?:
	       devm_add_action_or_reset(chip->dev, detach_adapter, assembly);
}

static bool keeps_picture(const struct leddisp_module *module)
{
	return device_property_read_bool(module->row->chips[0]->dev, "retain-state-shutdown");
}

/* The picture that stays is the lit half of whatever blinks. */
static void keep_picture(void *data)
{
	static const u32 nothing[LEDDISP_MAX_DIGITS];
	struct leddisp_module *module = data;
	struct assembly *assembly = assembly_of(module->row);

	guard(mutex)(&module->row->lock);

	leddisp_content_set_blink(assembly->disp.content, nothing);
	leddisp_led_steady(&assembly->directory);
	leddisp_frame_freeze(assembly->disp.frame, module);
}

/* Each part may use those before it, and is undone before them. */
static int devm_module_register(struct leddisp_chip *chip)
{
	struct leddisp_module *module;
	struct assembly *assembly;
	int ret;

	module = devm_kzalloc(chip->dev, sizeof(*module), GFP_KERNEL);
	if (!module)
		return -ENOMEM;

	ret = place_module(module, chip) ?:
	      devm_add_action_or_reset(chip->dev, module_release, module);
	if (ret)
		return ret;

	dev_set_drvdata(chip->dev, module);
	assembly = assembly_of(module->row);

	return devm_leddisp_keys_register(&assembly->disp, module) ?:
	       (module->previous ? 0 : devm_directory_register(assembly, chip)) ?:
	       devm_leddisp_icons_register(&assembly->directory, module) ?:
	       (keeps_picture(module) ? devm_add_action(chip->dev, keep_picture, module) : 0);
}

static void chip_withdraw(void *chip)
{
	guard(mutex)(&assembly_lock);

	leddisp_registry_remove(chip);
}

/**
 * devm_leddisp_register() - run a chip as part of a display until its device is unbound
 * @chip: the controller, which must last as long
 *
 * Return: 0, even if the chip does not answer; or why it cannot be used.
 */
int devm_leddisp_register(struct leddisp_chip *chip)
{
	int ret = leddisp_is_companion(chip);

	/* A companion only waits here for the chip whose node describes it. */
	if (!ret)
		ret = devm_module_register(chip);
	if (ret < 0)
		return ret;

	mutex_lock(&assembly_lock);
	ret = leddisp_registry_add(chip);
	mutex_unlock(&assembly_lock);

	return ret ?: devm_add_action_or_reset(chip->dev, chip_withdraw, chip);
}
EXPORT_SYMBOL_LEDDISP(devm_leddisp_register);

struct leddisp_row *leddisp_row_of(struct device *led_dev)
{
	return &leddisp_of(led_dev)->row;
}
EXPORT_SYMBOL_LEDDISP(leddisp_row_of);

int leddisp_update(struct leddisp_row *row)
{
	return leddisp_frame_update(assembly_of(row)->disp.frame);
}
EXPORT_SYMBOL_LEDDISP(leddisp_update);

/* Find the outputs of the pixel that the viewer sees at @x, @y; return how many. */
int leddisp_pixel_outputs(struct leddisp_row *row, unsigned int x, unsigned int y,
			  u16 outputs[LEDDISP_MAX_CHANNELS])
{
	const struct leddisp_view *view = leddisp_content_view(assembly_of(row)->disp.content);
	const u16 *channels;
	int count = 0;

	if (x >= leddisp_view_width(view) || y >= leddisp_view_height(view))
		return -ERANGE;

	channels = leddisp_view_outputs(view, x, y);
	for (unsigned int i = 0; i < view->matrix->channels; i++)
		if (channels[i] != LEDDISP_UNWIRED)
			outputs[count++] = channels[i];

	return count;
}
EXPORT_SYMBOL_LEDDISP(leddisp_pixel_outputs);

/* A companion has no module of its own. */
static int switch_module(struct device *dev,
			 void (*how)(struct leddisp_frame *frame,
				     const struct leddisp_module *module))
{
	struct leddisp_module *module = dev_get_drvdata(dev);

	if (!module)
		return 0;

	guard(mutex)(&module->row->lock);

	how(assembly_of(module->row)->disp.frame, module);

	return 0;
}

void leddisp_shutdown(struct device *dev)
{
	struct leddisp_module *module = dev_get_drvdata(dev);

	if (module && keeps_picture(module))
		keep_picture(module);
	else
		switch_module(dev, leddisp_frame_stop);
}
EXPORT_SYMBOL_LEDDISP(leddisp_shutdown);

static int leddisp_suspend(struct device *dev)
{
	return switch_module(dev, leddisp_frame_stop);
}

static int leddisp_resume(struct device *dev)
{
	return switch_module(dev, leddisp_frame_start);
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
