// SPDX-License-Identifier: GPL-2.0-only
/*
 * Chips into displays. The chip whose node describes the display leads it,
 * and names the others as its companions. A device link makes the leader bind
 * after each companion, and unbind, suspend and shut down before it.
 */

#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>

#include "ht16d35.h"

#define COMPANIONS	"holtek,companions"

/* The longest command but for the RAMs'. */
#define HT_MIN_TRANSFER	5

static LIST_HEAD(companions);
static DEFINE_MUTEX(companions_lock);

static bool is_companion(const struct device_node *node)
{
	struct device_node *leader, *other;

	for_each_node_with_property(leader, COMPANIONS) {
		for (int i = 0; (other = of_parse_phandle(leader, COMPANIONS, i)); i++) {
			of_node_put(other);
			if (other == node && leader != node) {
				of_node_put(leader);
				return true;
			}
		}
	}

	return false;
}

static void companion_withdraw(void *data)
{
	struct ht16d35 *ht = data;

	guard(mutex)(&companions_lock);

	list_del(&ht->link);
}

static int companion_offer(struct ht16d35 *ht)
{
	mutex_lock(&companions_lock);
	list_add(&ht->link, &companions);
	mutex_unlock(&companions_lock);

	return devm_add_action_or_reset(ht->bus.dev, companion_withdraw, ht);
}

static int companion_take(struct ht16d35_panel *panel, const struct device_node *node)
{
	struct device *dev = panel->chip.dev;
	struct ht16d35 *ht;

	if (!node || node == dev->of_node)
		return dev_err_probe(dev, -EINVAL, COMPANIONS " must name other chips\n");

	guard(mutex)(&companions_lock);

	list_for_each_entry(ht, &companions, link) {
		if (ht->bus.dev->of_node != node)
			continue;

		if (ht->taken)
			return dev_err_probe(dev, -EBUSY, "%pOFP is part of a display already\n",
					     node);

		if (!device_link_add(dev, ht->bus.dev, DL_FLAG_AUTOPROBE_CONSUMER))
			return dev_err_probe(dev, -EINVAL, "cannot link to %pOFP\n", node);

		/* The link does not hold a chip that is still probing, or is already leaving. */
		if (READ_ONCE(ht->bus.dev->links.status) != DL_DEV_DRIVER_BOUND)
			break;

		ht->taken = true;
		panel->chips[panel->num_chips++] = ht;

		return 0;
	}

	return dev_err_probe(dev, -EPROBE_DEFER, "waiting for %pOFP\n", node);
}

static void companions_release(void *data)
{
	struct ht16d35_panel *panel = data;

	guard(mutex)(&companions_lock);

	for (unsigned int i = 1; i < panel->num_chips; i++)
		panel->chips[i]->taken = false;
}

static int companions_take(struct ht16d35_panel *panel)
{
	struct device *dev = panel->chip.dev;
	int count = device_property_count_u32(dev, COMPANIONS);
	int ret;

	if (count >= HT_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "a display has at most %u chips\n",
				     HT_MAX_CHIPS);

	ret = devm_add_action(dev, companions_release, panel);

	for (int i = 0; i < count && !ret; i++) {
		struct device_node *node = of_parse_phandle(dev->of_node, COMPANIONS, i);

		ret = companion_take(panel, node);
		of_node_put(node);
	}

	return ret;
}

static void ht16d35_explain(struct leddisp_chip *chip, int error, char *buf, size_t size)
{
	struct ht16d35_panel *panel = to_ht16d35_panel(chip);

	if (ht16d35_explain_power(panel, buf, size))
		return;

	for (unsigned int i = panel->num_chips; i--;)
		if (panel->chips[i]->error)
			snprintf(buf, size, "%s %s: check its power and wiring",
				 error == -ENXIO || error == -EREMOTEIO ?
				 "no ACK from the chip" : "the bus failed for the chip",
				 dev_name(panel->chips[i]->bus.dev));
}

static const struct leddisp_ops ht16d35_ops = {
	.prepare = ht16d35_prepare,
	.show = ht16d35_show,
	.power_on = ht16d35_power_on,
	.power_off = ht16d35_power_off,
	.explain = ht16d35_explain,
	.fit_blink = ht16d35_fit_blink,
};

static int panel_lead(struct ht16d35 *ht)
{
	struct ht16d35_panel *panel;

	panel = devm_kzalloc(ht->bus.dev, sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return -ENOMEM;

	panel->chip.dev = ht->bus.dev;
	panel->chip.name = ht->bus.name;
	panel->chip.ops = &ht16d35_ops;
	panel->chip.group = &ht16d35_effects_group;
	panel->chips[panel->num_chips++] = ht;

	return companions_take(panel) ?:
	       ht16d35_configure_panel(panel) ?:
	       devm_leddisp_register(&panel->chip) ?:
	       devm_ht16d35_readback_register(panel);
}

int devm_ht16d35_register(const struct ht16d35_bus *bus)
{
	struct device *dev = bus->dev;
	struct ht16d35 *ht;
	int ret;

	if (bus->max_len < HT_MIN_TRANSFER)
		return dev_err_probe(dev, -EINVAL, "the controller's transfers are too short\n");

	ht = devm_kzalloc(dev, sizeof(*ht), GFP_KERNEL);
	if (!ht)
		return -ENOMEM;

	ht->bus = *bus;
	ht->bus.max_len = min_t(size_t, bus->max_len, HT16D35_MAX_TRANSFER);
	ht->tx = devm_kmalloc(dev, HT16D35_MAX_TRANSFER, GFP_KERNEL);
	ht->rx = devm_kmalloc(dev, HT16D35_MAX_TRANSFER, GFP_KERNEL);
	if (!ht->tx || !ht->rx)
		return -ENOMEM;

	ret = ht16d35_configure_chip(ht);
	if (ret)
		return ret;

	if (!is_companion(dev->of_node))
		return panel_lead(ht);

	if (device_property_present(dev, COMPANIONS) || device_get_child_node_count(dev))
		return dev_err_probe(dev, -EINVAL,
				     "a companion's wiring and companions belong in its leader's node\n");

	return companion_offer(ht);
}
EXPORT_SYMBOL_LEDDISP(devm_ht16d35_register);

MODULE_AUTHOR("The leddisp project");
MODULE_DESCRIPTION("Holtek HT16D35A and HT16D35B LED controllers");
MODULE_LICENSE("GPL");
LEDDISP_IMPORT(LEDDISP);
