// SPDX-License-Identifier: GPL-2.0-only
/* The supplies. Every VDD comes on before any LED_VDD, and goes off after them all. */

#include <linux/device.h>
#include <linux/regulator/consumer.h>

#include "ht16d35.h"

struct supply {
	struct regulator *regulator;
	struct device *dev;
	const char *name;
};

static struct supply supply_at(struct ht16d35_panel *panel, unsigned int index)
{
	struct ht16d35 *ht = panel->chips[index % panel->num_chips];

	if (index < panel->num_chips)
		return (struct supply){ ht->vdd, ht->bus.dev, "vdd" };

	return (struct supply){ ht->led_vdd, ht->bus.dev, "led-vdd" };
}

static bool all_are_on(const struct ht16d35_panel *panel)
{
	return panel->supplies_on == 2 * panel->num_chips;
}

int ht16d35_power_on(struct leddisp_chip *chip)
{
	struct ht16d35_panel *panel = to_ht16d35_panel(chip);

	for (; !all_are_on(panel); panel->supplies_on++) {
		struct supply supply = supply_at(panel, panel->supplies_on);
		int ret = supply.regulator ? regulator_enable(supply.regulator) : 0;

		if (ret)
			return ret;
	}

	ht16d35_reset(panel);

	return 0;
}

/* If one stays on, so must those before it. */
void ht16d35_power_off(struct leddisp_chip *chip)
{
	struct ht16d35_panel *panel = to_ht16d35_panel(chip);

	for (; panel->supplies_on; panel->supplies_on--) {
		struct supply supply = supply_at(panel, panel->supplies_on - 1);
		int ret = supply.regulator ? regulator_disable(supply.regulator) : 0;

		if (ret) {
			dev_err(supply.dev, "cannot switch off %s-supply (%pe)\n", supply.name,
				ERR_PTR(ret));
			return;
		}
	}
}

/* Return false if the supplies are not at fault. */
bool ht16d35_explain_power(struct ht16d35_panel *panel, char *buf, size_t size)
{
	struct supply supply;

	if (all_are_on(panel))
		return false;

	supply = supply_at(panel, panel->supplies_on);
	snprintf(buf, size, "cannot switch on %s-supply of %s", supply.name, dev_name(supply.dev));

	return true;
}
