// SPDX-License-Identifier: GPL-2.0-only
/* The files of the auxdisplay linedisp ABI. */

#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "display.h"
#include "font.h"

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct leddisp *disp = leddisp_of(dev);

	guard(mutex)(&disp->chip->lock);

	return sysfs_emit(buf, "%s\n", disp->content.message ?: "");
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct leddisp *disp = leddisp_of(dev);

	leddisp_fb_settle(disp);

	guard(mutex)(&disp->chip->lock);

	return leddisp_content_set_text(disp, buf, count) ?: leddisp_update(disp->chip) ?: count;
}
static DEVICE_ATTR_RW(message);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct leddisp *disp = leddisp_of(dev);

	guard(mutex)(&disp->chip->lock);

	return sysfs_emit(buf, "%u\n", disp->content.step_ms);
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct leddisp *disp = leddisp_of(dev);
	unsigned int ms;
	int ret;

	ret = kstrtouint(buf, 10, &ms);
	if (ret)
		return ret;

	guard(mutex)(&disp->chip->lock);

	leddisp_content_set_step(disp, ms);
	leddisp_frame_kick(disp);

	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct leddisp *disp = leddisp_of(dev);
	unsigned int count = disp->layout.num_digits;

	guard(mutex)(&disp->chip->lock);

	if (!count)
		count = (leddisp_view_width(&disp->content.view) + 1) / (LEDDISP_FONT_WIDTH + 1);

	return sysfs_emit(buf, "%u\n", count);
}
static DEVICE_ATTR_RO(num_chars);

static ssize_t map_show(struct leddisp *disp, const void *map, size_t size, char *buf)
{
	guard(mutex)(&disp->chip->lock);

	memcpy(buf, map, size);

	return size;
}

static ssize_t map_store(struct leddisp *disp, void *map, size_t size, const char *buf,
			 size_t count)
{
	if (count != size)
		return -EINVAL;

	guard(mutex)(&disp->chip->lock);

	memcpy(map, buf, size);
	leddisp_content_draw(disp);

	return leddisp_update(disp->chip) ?: count;
}

static ssize_t map_seg7_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct leddisp *disp = leddisp_of(dev);

	return map_show(disp, &disp->content.maps.seg7, sizeof(disp->content.maps.seg7), buf);
}

static ssize_t map_seg7_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct leddisp *disp = leddisp_of(dev);
	struct leddisp_maps *maps = &disp->content.maps;

	return map_store(disp, &maps->seg7, sizeof(maps->seg7), buf, count);
}
static DEVICE_ATTR_RW(map_seg7);

static ssize_t map_seg14_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct leddisp *disp = leddisp_of(dev);

	return map_show(disp, &disp->content.maps.seg14, sizeof(disp->content.maps.seg14), buf);
}

static ssize_t map_seg14_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	struct leddisp *disp = leddisp_of(dev);
	struct leddisp_maps *maps = &disp->content.maps;

	return map_store(disp, &maps->seg14, sizeof(maps->seg14), buf, count);
}
static DEVICE_ATTR_RW(map_seg14);

static struct attribute *linedisp_attrs[] = {
	&dev_attr_message.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_map_seg7.attr,
	&dev_attr_map_seg14.attr,
	NULL
};

static bool has_digit_of(const struct leddisp_layout *layout, unsigned int segments)
{
	for (unsigned int i = 0; i < layout->num_digits; i++)
		if (layout->digits[i].num_segments == segments)
			return true;

	return false;
}

static umode_t linedisp_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct leddisp *disp = leddisp_of(kobj_to_dev(kobj));
	bool visible = leddisp_has_text(disp);

	if (leddisp_uses_adapter(disp))
		visible = attr == &dev_attr_num_chars.attr && !LEDDISP_HAVE_LINEDISP_ATTACH;
	else if (attr == &dev_attr_map_seg7.attr)
		visible = has_digit_of(&disp->layout, 7);
	else if (attr == &dev_attr_map_seg14.attr)
		visible = has_digit_of(&disp->layout, 14);

	return visible ? attr->mode : 0;
}

const struct attribute_group leddisp_linedisp_group = {
	.attrs = linedisp_attrs,
	.is_visible = linedisp_is_visible,
};
