// SPDX-License-Identifier: GPL-2.0-only
/* The counters of a display's bus. */

#include <linux/device.h>
#include <linux/sysfs.h>

#include "sysfs.h"

struct counter_attribute {
	struct device_attribute attr;
	enum leddisp_counter counter;
};

static ssize_t counter_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct counter_attribute *file = container_of(attr, struct counter_attribute, attr);
	struct leddisp *disp = leddisp_of(dev);

	guard(mutex)(&disp->chip->lock);

	return sysfs_emit(buf, "%llu\n", disp->frame.counters[file->counter]);
}

static struct counter_attribute counter_files[] = {
	{ __ATTR(bytes, 0444, counter_show, NULL), LEDDISP_BYTES },
	{ __ATTR(transactions, 0444, counter_show, NULL), LEDDISP_TRANSACTIONS },
	{ __ATTR(errors, 0444, counter_show, NULL), LEDDISP_ERRORS },
	{ __ATTR(retries, 0444, counter_show, NULL), LEDDISP_RETRIES },
};

static struct attribute *statistics_attrs[] = {
	&counter_files[0].attr.attr,
	&counter_files[1].attr.attr,
	&counter_files[2].attr.attr,
	&counter_files[3].attr.attr,
	NULL
};

const struct attribute_group leddisp_statistics_group = {
	.name = "statistics",
	.attrs = statistics_attrs,
};
