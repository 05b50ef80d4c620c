// SPDX-License-Identifier: GPL-2.0-only
/* Text through the kernel's own linedisp, in place of sysfs-linedisp.c. */

#include <linux/device.h>
#include <linux/spinlock.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../display.h"
#include "line-display.h"

struct adapter {
	struct linedisp linedisp;
	struct leddisp *disp;
	struct work_struct work;
	spinlock_t lock;	/* @patterns */
	u32 patterns[LEDDISP_MAX_DIGITS];
};

static int adapter_map_type(struct linedisp *linedisp)
{
	struct adapter *adapter = container_of(linedisp, struct adapter, linedisp);

	return adapter->disp->layout.digits[0].num_segments == 7 ? LINEDISP_MAP_SEG7 :
								   LINEDISP_MAP_SEG14;
}

/* Called from a timer. */
static void adapter_update(struct linedisp *linedisp)
{
	struct adapter *adapter = container_of(linedisp, struct adapter, linedisp);
	struct linedisp_map *map = linedisp->map;

	spin_lock_bh(&adapter->lock);
	for (unsigned int i = 0; i < linedisp->num_chars; i++) {
		u8 c = linedisp->buf[i];
		int pattern = map->type == LINEDISP_MAP_SEG7 ? map_to_seg7(&map->map.seg7, c) :
							       map_to_seg14(&map->map.seg14, c);

		adapter->patterns[i] = max(pattern, 0);
	}
	spin_unlock_bh(&adapter->lock);

	schedule_work(&adapter->work);
}

static void adapter_work(struct work_struct *work)
{
	struct adapter *adapter = container_of(work, struct adapter, work);
	u32 patterns[LEDDISP_MAX_DIGITS];

	guard(mutex)(&adapter->disp->chip->lock);

	spin_lock_bh(&adapter->lock);
	memcpy(patterns, adapter->patterns, sizeof(patterns));
	spin_unlock_bh(&adapter->lock);

	leddisp_content_set_patterns(adapter->disp, patterns);
	leddisp_frame_kick(adapter->disp);
}

static const struct linedisp_ops adapter_ops = {
	.get_map_type = adapter_map_type,
	.update = adapter_update,
};

static void adapter_release(void *data)
{
	struct adapter *adapter = data;

	leddisp_linedisp_detach(&adapter->linedisp, adapter->disp->led.dev);
	cancel_work_sync(&adapter->work);
}

int devm_leddisp_adapter_register(struct leddisp *disp)
{
	const struct leddisp_layout *layout = &disp->layout;
	struct device *dev = disp->chip->dev;
	struct adapter *adapter;
	int ret;

	if (!leddisp_uses_adapter(disp))
		return 0;

	for (unsigned int i = 1; i < layout->num_digits; i++)
		if (layout->digits[i].num_segments != layout->digits[0].num_segments)
			return dev_err_probe(dev, -EINVAL,
					     "the kernel's linedisp needs digits of one kind\n");

	adapter = devm_kzalloc(dev, sizeof(*adapter), GFP_KERNEL);
	if (!adapter)
		return -ENOMEM;

	adapter->disp = disp;
	spin_lock_init(&adapter->lock);
	INIT_WORK(&adapter->work, adapter_work);

	ret = leddisp_linedisp_attach(&adapter->linedisp, disp->led.dev, layout->num_digits,
				      &adapter_ops);
	if (ret) {
		cancel_work_sync(&adapter->work);
		return ret;
	}

	return devm_add_action_or_reset(dev, adapter_release, adapter);
}

LEDDISP_IMPORT(LINEDISP);
