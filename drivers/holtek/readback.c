// SPDX-License-Identifier: GPL-2.0-only
/* On boards that can be read: the over-temperature alarm, and dumps in debugfs. */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/hwmon.h>
#include <linux/seq_file.h>

#include "ht16d35.h"

enum { DUMP_STATUS = HT_NUM_BANKS, DUMP_FLAGS, NUM_DUMPS };

static const char *const dump_names[NUM_DUMPS] = {
	"display", "fade", "ucom", "useg", "mask", "status", "flags",
};

struct dump {
	struct ht16d35_panel *panel;
	struct ht16d35 *ht;
	unsigned int what;
};

static int dump_show(struct seq_file *file, void *unused)
{
	const struct dump *dump = file->private;
	u8 buf[HT_DOTS];
	int len;

	guard(mutex)(&dump->panel->chip.lock);

	if (dump->what == DUMP_STATUS)
		len = ht16d35_read(dump->panel, dump->ht, HT_CMD_READ_STATUS, buf,
				   HT_NUM_REGISTERS);
	else if (dump->what == DUMP_FLAGS)
		len = ht16d35_read(dump->panel, dump->ht, HT_CMD_READ_FLAGS, buf, 1);
	else
		len = ht16d35_read_bank(dump->panel, dump->ht, dump->what, buf);

	for (int at = 0; at < len; at += HT_ROWS)
		seq_printf(file, "%*ph\n", min(len - at, HT_ROWS), &buf[at]);

	return min(len, 0);
}
DEFINE_SHOW_ATTRIBUTE(dump);

static void dumps_remove(void *dir)
{
	debugfs_remove_recursive(dir);
}

static int dumps_create(struct ht16d35_panel *panel, struct ht16d35 *ht)
{
	struct device *dev = panel->chip.dev;
	struct dentry *dir;
	struct dump *dumps;
	char name[48];

	dumps = devm_kcalloc(dev, NUM_DUMPS, sizeof(*dumps), GFP_KERNEL);
	if (!dumps)
		return -ENOMEM;

	snprintf(name, sizeof(name), "ht16d35-%s", dev_name(ht->bus.dev));
	dir = debugfs_create_dir(name, NULL);
	for (unsigned int i = 0; i < NUM_DUMPS; i++) {
		dumps[i] = (struct dump){ .panel = panel, .ht = ht, .what = i };
		debugfs_create_file(dump_names[i], 0400, dir, &dumps[i], &dump_fops);
	}

	return devm_add_action_or_reset(dev, dumps_remove, dir);
}

static umode_t alarm_is_visible(const void *data, enum hwmon_sensor_types type, u32 attr,
				int channel)
{
	const struct ht16d35_panel *panel = data;

	return channel < panel->num_chips && panel->chips[channel]->bus.readable ? 0444 : 0;
}

static int alarm_read(struct device *dev, enum hwmon_sensor_types type, u32 attr, int channel,
		      long *value)
{
	struct ht16d35_panel *panel = dev_get_drvdata(dev);
	u8 flags;
	int ret;

	guard(mutex)(&panel->chip.lock);

	ret = ht16d35_read(panel, panel->chips[channel], HT_CMD_READ_FLAGS, &flags, 1);
	if (ret < 0)
		return ret;

	*value = !!(flags & HT_FLAG_OVERHEATED);

	return 0;
}

static const u32 alarm_config[HT_MAX_CHIPS + 1] = { [0 ... HT_MAX_CHIPS - 1] = HWMON_T_ALARM };

static const struct hwmon_channel_info alarm_channel = {
	.type = hwmon_temp,
	.config = alarm_config,
};

static const struct hwmon_channel_info *alarm_channels[] = { &alarm_channel, NULL };

static const struct hwmon_ops alarm_ops = {
	.is_visible = alarm_is_visible,
	.read = alarm_read,
};

static const struct hwmon_chip_info alarm_info = {
	.ops = &alarm_ops,
	.info = alarm_channels,
};

int devm_ht16d35_readback_register(struct ht16d35_panel *panel)
{
	bool readable = false;
	int ret;

	for (unsigned int i = 0; i < panel->num_chips; i++) {
		if (!panel->chips[i]->bus.readable)
			continue;

		readable = true;
		ret = dumps_create(panel, panel->chips[i]);
		if (ret)
			return ret;
	}

	if (!IS_REACHABLE(CONFIG_HWMON) || !readable || !panel->thermal)
		return 0;

	return PTR_ERR_OR_ZERO(devm_hwmon_device_register_with_info(panel->chip.dev, "ht16d35",
								    panel, &alarm_info, NULL));
}
