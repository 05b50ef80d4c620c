/* SPDX-License-Identifier: GPL-2.0-only */
/* What the core offers to a chip family, and what it asks of one. */
#ifndef LEDDISP_H
#define LEDDISP_H

#include <linux/bits.h>
#include <linux/mutex.h>
#include <linux/pm.h>
#include <linux/types.h>

#include "compat.h"
#include "render/layout.h"

struct attribute_group;
struct device;
struct leddisp;
struct leddisp_chip;

#define LEDDISP_MAX_KEY_ROWS		4
#define LEDDISP_KEY_STRIDE		16
#define LEDDISP_KEY(row, column)	BIT_ULL((row) * LEDDISP_KEY_STRIDE + (column))

/**
 * struct leddisp_picture - what a display should show
 * @levels: a level for each output
 * @brightness: of the whole display; 0 is off
 * @blink_ms: a period that &leddisp_ops.fit_blink returned, or 0
 */
struct leddisp_picture {
	const u8 *levels;
	unsigned int brightness;
	unsigned int blink_ms;
};

/**
 * struct leddisp_scan - one reading of the keys, as LEDDISP_KEY() bits
 * @down: the keys that read as pressed
 * @unsure: those of them that may be an artefact of the others
 */
struct leddisp_scan {
	u64 down;
	u64 unsure;
};

/**
 * struct leddisp_ops - a chip family
 * @prepare: check the layout and configure for it, once, before all else
 * @show: make the chip show a picture. With @full nothing is known of the
 *	chip's state, and all of it must be sent without a flicker.
 * @read_keys: optional
 * @power_on: optional; called before @show until it has succeeded
 * @power_off: optional; undo it, or what it did before failing. The display is dark.
 * @explain: optional; say what a bus error means, and what to check
 * @fit_blink: optional, atomic; the chip's blink period near @period_ms, or 0
 *
 * All but @prepare and @fit_blink run under &leddisp_chip.lock.
 */
struct leddisp_ops {
	int (*prepare)(struct leddisp_chip *chip, struct leddisp_layout *layout);
	int (*show)(struct leddisp_chip *chip, const struct leddisp_picture *picture, bool full);
	int (*read_keys)(struct leddisp_chip *chip, struct leddisp_scan *scan);
	int (*power_on)(struct leddisp_chip *chip);
	void (*power_off)(struct leddisp_chip *chip);
	void (*explain)(struct leddisp_chip *chip, int error, char *buf, size_t size);
	unsigned int (*fit_blink)(struct leddisp_chip *chip, unsigned long period_ms);
};

/**
 * struct leddisp_chip - one display's controller, or several acting as one
 * @dev: the device whose node describes the display; the core owns its drvdata
 * @name: the chip's name
 * @ops: the family's operations
 * @group: optional further sysfs files
 * @geometry: the outputs
 * @max_brightness: the highest global brightness
 * @key_rows: the key matrix, or 0
 * @key_columns: likewise
 * @available: for each grid, the lines that can be lit. The core fills this from
 *	@geometry, and &leddisp_ops.prepare may narrow it.
 * @lock: the state of the display and the chip; set up by the core
 * @display: private to the core
 */
struct leddisp_chip {
	struct device *dev;
	const char *name;
	const struct leddisp_ops *ops;
	const struct attribute_group *group;
	struct leddisp_geometry geometry;
	unsigned int max_brightness;
	unsigned int key_rows;
	unsigned int key_columns;
	u32 available[LEDDISP_MAX_GRIDS];
	struct mutex lock;	/* see above */
	struct leddisp *display;
};

int devm_leddisp_register(struct leddisp_chip *chip);
void leddisp_shutdown(struct device *dev);
extern const struct dev_pm_ops leddisp_pm_ops;

/* For the files in &leddisp_chip.group. */
struct leddisp_chip *leddisp_chip_of(struct device *led_dev);

/* These need &leddisp_chip.lock. */
int leddisp_update(struct leddisp_chip *chip);
bool leddisp_is_off(struct leddisp_chip *chip);
int leddisp_pixel_outputs(struct leddisp_chip *chip, unsigned int x, unsigned int y,
			  const u16 **outputs);
void leddisp_account(struct leddisp_chip *chip, const u8 *sent, size_t sent_len,
		     size_t read_len, int error);

#endif
