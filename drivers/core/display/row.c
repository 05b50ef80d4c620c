// SPDX-License-Identifier: GPL-2.0-only
/* Adding a module to a display, and taking it away again. */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../render/join.h"
#include "row.h"

static int name_module(struct leddisp_module *module, struct device *dev)
{
	const char *label = "display";
	unsigned int position = 1;
	bool repeated = false;

	device_property_read_string(dev, "label", &label);
	if (!label[0] || label[0] == '.' || strchr(label, '/') || strlen(label) > LEDDISP_MAX_LABEL)
		return dev_err_probe(dev, -EINVAL,
				     "label must be a file name of 1 to %u characters\n",
				     LEDDISP_MAX_LABEL);

	for (struct leddisp_module *left = module->previous; left; left = left->previous) {
		repeated |= !strcmp(left->label, label);
		position++;
	}

	module->label = label;
	snprintf(module->name, sizeof(module->name), repeated ? "%s-%u" : "%s", label, position);

	return 0;
}

static int read_wiring(struct leddisp_module *module, char why[LEDDISP_WHY_SIZE])
{
	const struct leddisp_chip *first = module->chips[0];
	struct leddisp_geometry geometry = first->geometry;
	int ret;

	geometry.grids *= module->num_chips;
	ret = leddisp_layout_parse(&module->layout, dev_fwnode(first->dev), &geometry, why);
	if (ret || !module->previous)
		return ret;

	module->joined = kzalloc(sizeof(*module->joined), GFP_KERNEL);
	if (!module->joined)
		return -ENOMEM;

	return leddisp_layout_join(module->joined, module->row->layout, &module->layout,
				   first->first_output, why);
}

/* A companion has the outputs of the chip that names it. */
static void place_chip(struct leddisp_module *module, struct leddisp_chip *chip)
{
	struct leddisp_row *row = module->row;

	module->chips[module->num_chips++] = chip;
	chip->geometry = module->chips[0]->geometry;
	chip->module = module;
	chip->first_grid = row->num_grids;
	chip->first_output = row->num_outputs;
	chip->error = 0;
	memset32(chip->available, chip->geometry.line_mask, chip->geometry.grids);

	row->num_chips++;
	row->num_grids += chip->geometry.grids;
	row->num_outputs += leddisp_chip_outputs(chip);
}

/**
 * leddisp_row_append() - continue a display to the right
 * @row: the display, locked
 * @module: zeroed, and filled in here
 * @chips: the chip whose node describes the module, and then its companions
 * @count: how many
 *
 * Return: 0, or why the module cannot be there; the cause has then been logged.
 */
int leddisp_row_append(struct leddisp_row *row, struct leddisp_module *module,
		       struct leddisp_chip *const *chips, unsigned int count)
{
	struct device *dev = chips[0]->dev;
	char why[LEDDISP_WHY_SIZE] = "";
	int ret;

	if (row->num_chips + count > LEDDISP_MAX_CHIPS ||
	    row->num_outputs + count * leddisp_chip_outputs(chips[0]) > LEDDISP_MAX_OUTPUTS)
		return dev_err_probe(dev, -EINVAL,
				     "a display has at most %u chips and %u outputs\n",
				     LEDDISP_MAX_CHIPS, LEDDISP_MAX_OUTPUTS);

	module->row = row;
	module->previous = row->last;
	module->chips = &row->chips[row->num_chips];
	row->last = module;
	for (unsigned int i = 0; i < count; i++)
		place_chip(module, chips[i]);

	ret = name_module(module, dev) ?: read_wiring(module, why) ?:
	      chips[0]->ops->prepare(module);
	if (ret) {
		leddisp_row_remove_last(row);
		return why[0] ? dev_err_probe(dev, ret, "%s\n", why) : ret;
	}

	row->layout = module->joined ?: &module->layout;

	return 0;
}

void leddisp_row_remove_last(struct leddisp_row *row)
{
	struct leddisp_module *module = row->last;

	row->num_chips -= module->num_chips;
	row->num_grids = module->chips[0]->first_grid;
	row->num_outputs = module->chips[0]->first_output;
	row->last = module->previous;
	row->layout = row->last ? row->last->joined ?: &row->last->layout : NULL;

	for (unsigned int i = 0; i < module->num_chips; i++)
		module->chips[i]->module = NULL;

	if (module->joined)
		leddisp_layout_free(module->joined);
	kfree(module->joined);
	leddisp_layout_free(&module->layout);
}
