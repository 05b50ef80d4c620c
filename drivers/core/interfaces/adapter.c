// SPDX-License-Identifier: GPL-2.0-only
/* Text through the kernel's own linedisp, in place of sysfs-linedisp.c. */

#include <linux/device.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <linux/workqueue.h>

#include "adapter.h"
#include "line-display.h"

struct leddisp_adapter {
	struct linedisp linedisp;
	struct leddisp *disp;
	struct device *led_dev;
	struct work_struct work;
	spinlock_t lock;	/* @patterns */
	u32 patterns[LEDDISP_MAX_DIGITS];
};

static int adapter_map_type(struct linedisp *linedisp)
{
	struct leddisp_adapter *adapter = container_of(linedisp, struct leddisp_adapter, linedisp);

	return leddisp_has_digit_of(adapter->disp->row.layout, 7) ? LINEDISP_MAP_SEG7 :
								    LINEDISP_MAP_SEG14;
}

/* Called from a timer. */
static void adapter_update(struct linedisp *linedisp)
{
	struct leddisp_adapter *adapter = container_of(linedisp, struct leddisp_adapter, linedisp);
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
	struct leddisp_adapter *adapter = container_of(work, struct leddisp_adapter, work);
	u32 patterns[LEDDISP_MAX_DIGITS];

	guard(mutex)(&adapter->disp->row.lock);

	spin_lock_bh(&adapter->lock);
	memcpy(patterns, adapter->patterns, sizeof(patterns));
	spin_unlock_bh(&adapter->lock);

	leddisp_content_set_patterns(adapter->disp->content, patterns);
	leddisp_frame_kick(adapter->disp->frame);
}

static const struct linedisp_ops adapter_ops = {
	.get_map_type = adapter_map_type,
	.update = adapter_update,
};

void leddisp_adapter_detach(struct leddisp_adapter *adapter)
{
	if (!adapter)
		return;

	leddisp_linedisp_detach(&adapter->linedisp, adapter->led_dev);
	cancel_work_sync(&adapter->work);
	kfree(adapter);
}

struct leddisp_adapter *leddisp_adapter_attach(struct leddisp_directory *directory)
{
	struct leddisp *disp = directory->disp;
	const struct leddisp_layout *layout = disp->row.layout;
	struct leddisp_adapter *adapter;
	int ret;

	if (!leddisp_uses_adapter(disp))
		return NULL;

	if (leddisp_has_digit_of(layout, 7) && leddisp_has_digit_of(layout, 14))
		return ERR_PTR(dev_err_probe(disp->row.last->chips[0]->dev, -EINVAL,
					     "the kernel's linedisp needs digits of one kind\n"));

	adapter = kzalloc(sizeof(*adapter), GFP_KERNEL);
	if (!adapter)
		return ERR_PTR(-ENOMEM);

	adapter->disp = disp;
	adapter->led_dev = directory->led.dev;
	spin_lock_init(&adapter->lock);
	INIT_WORK(&adapter->work, adapter_work);

	ret = leddisp_linedisp_attach(&adapter->linedisp, adapter->led_dev, layout->num_digits,
				      &adapter_ops);
	if (ret) {
		cancel_work_sync(&adapter->work);
		kfree(adapter);
		return ERR_PTR(ret);
	}

	return adapter;
}

LEDDISP_IMPORT(LINEDISP);
