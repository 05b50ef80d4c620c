// SPDX-License-Identifier: GPL-2.0-only
/*
 * Every chip that is bound. A chip that needs another, be it a companion or the
 * module that it follows, waits until that one is here. A device link then has
 * it bind after the other, and unbind, suspend and shut down before it.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/jhash.h>
#include <linux/list.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "registry.h"

#define FOLLOWS	"follows"

struct entry {
	struct list_head link;
	struct leddisp_chip *chip;
};

static LIST_HEAD(entries);

int leddisp_registry_add(struct leddisp_chip *chip)
{
	struct entry *entry = kzalloc(sizeof(*entry), GFP_KERNEL);

	if (!entry)
		return -ENOMEM;

	entry->chip = chip;
	list_add_tail(&entry->link, &entries);

	return 0;
}

void leddisp_registry_remove(struct leddisp_chip *chip)
{
	struct entry *entry;

	list_for_each_entry(entry, &entries, link) {
		if (entry->chip == chip) {
			list_del(&entry->link);
			kfree(entry);
			return;
		}
	}
}

static int depend_on(struct device *dev, struct device *other)
{
	if (!device_link_add(dev, other, DL_FLAG_AUTOPROBE_CONSUMER))
		return dev_err_probe(dev, -EINVAL, "cannot link to %s\n", dev_name(other));

	/* The link does not hold a chip that is still probing, or is already leaving. */
	if (READ_ONCE(other->links.status) != DL_DEV_DRIVER_BOUND)
		return dev_err_probe(dev, -EPROBE_DEFER, "waiting for %s\n", dev_name(other));

	return 0;
}

static bool names(const struct device_node *leader, const char *property,
		  const struct device_node *node)
{
	struct device_node *other;

	for (int i = 0; (other = of_parse_phandle(leader, property, i)); i++) {
		of_node_put(other);
		if (other == node)
			return true;
	}

	return false;
}

/* Return 1 if another node's wiring covers the chip, 0 if not, or an error. */
int leddisp_is_companion(const struct leddisp_chip *chip)
{
	struct device *dev = chip->dev;
	struct device_node *leader;

	if (!chip->companions)
		return 0;

	for_each_node_with_property(leader, chip->companions) {
		if (leader == dev->of_node || !names(leader, chip->companions, dev->of_node))
			continue;

		of_node_put(leader);
		if (device_property_present(dev, chip->companions) ||
		    device_property_present(dev, FOLLOWS) || device_get_child_node_count(dev))
			return dev_err_probe(dev, -EINVAL,
					     "a companion's wiring and companions belong in its leader's node\n");

		return 1;
	}

	return 0;
}

static int find_companion(const struct leddisp_chip *chip, const struct device_node *node,
			  struct leddisp_chip **companion)
{
	struct device *dev = chip->dev;
	struct entry *entry;

	if (!node || node == dev->of_node)
		return dev_err_probe(dev, -EINVAL, "%s must name other chips\n", chip->companions);

	list_for_each_entry(entry, &entries, link) {
		if (entry->chip->dev->of_node != node)
			continue;

		if (entry->chip->module || entry->chip->ops != chip->ops)
			return dev_err_probe(dev, -EBUSY, "%pOFP is part of a display already\n",
					     node);

		*companion = entry->chip;

		return depend_on(dev, entry->chip->dev);
	}

	return dev_err_probe(dev, -EPROBE_DEFER, "waiting for %pOFP\n", node);
}

/* Return how many there are, or an error. */
int leddisp_find_companions(const struct leddisp_chip *chip, struct leddisp_chip **companions)
{
	int count = chip->companions ? device_property_count_u32(chip->dev, chip->companions) : 0;

	if (count > LEDDISP_MAX_COMPANIONS)
		return dev_err_probe(chip->dev, -EINVAL, "a chip has at most %u companions\n",
				     LEDDISP_MAX_COMPANIONS);

	for (int i = 0; i < count; i++) {
		struct device_node *node = of_parse_phandle(chip->dev->of_node, chip->companions,
							    i);
		int ret = find_companion(chip, node, &companions[i]);

		of_node_put(node);
		if (ret)
			return ret;

		for (int j = 0; j < i; j++)
			if (companions[j] == companions[i])
				return dev_err_probe(chip->dev, -EBUSY, "%s names a chip twice\n",
						     chip->companions);
	}

	return max(count, 0);
}

/* Take the reference to @node, and return one to the node that it follows, or NULL. */
static struct device_node *node_before(struct device_node *node)
{
	struct device_node *other, *found = NULL;
	const char *label;

	if (!of_property_read_string(node, FOLLOWS, &label)) {
		for_each_node_with_property(other, "label") {
			if (other == node || !of_device_is_available(other) ||
			    of_property_match_string(other, "label", label) ||
			    (found && of_find_property(other, FOLLOWS, NULL)))
				continue;

			of_node_put(found);
			found = of_node_get(other);
		}
	}
	of_node_put(node);

	return found;
}

/* A probe that waits is run again after each device that binds. */
static bool first_complaint(struct device *dev, const char *label)
{
	static u32 made[LEDDISP_MAX_CHIPS], count;
	u32 hash = jhash(label, strlen(label), jhash(dev_name(dev), strlen(dev_name(dev)), 0));

	for (unsigned int i = 0; i < ARRAY_SIZE(made); i++)
		if (made[i] == hash)
			return false;

	made[count++ % ARRAY_SIZE(made)] = hash;

	return true;
}

/* Say why the module that @dev follows is not there. */
static int wait_for(struct device *dev, const char *label)
{
	struct device_node *node = of_node_get(dev->of_node);
	unsigned int steps = 0;

	do {
		node = node_before(node);
	} while (node && node != dev->of_node && ++steps < LEDDISP_MAX_CHIPS);
	of_node_put(node);

	if (node == dev->of_node)
		return dev_err_probe(dev, -EINVAL, "following '%s' leads round in a loop\n", label);

	/* An overlay may yet bring it. */
	if (!node && !steps && first_complaint(dev, label))
		dev_err(dev, "no other module has the label '%s'\n", label);

	return dev_err_probe(dev, -EPROBE_DEFER, "waiting for a module with the label '%s'\n",
			     label);
}

/* Return the display that the chip continues, NULL if it starts one, or an error. */
struct leddisp_row *leddisp_find_row(const struct leddisp_chip *chip)
{
	struct device *dev = chip->dev;
	struct entry *entry;
	const char *label;

	if (device_property_read_string(dev, FOLLOWS, &label))
		return NULL;

	list_for_each_entry(entry, &entries, link) {
		struct leddisp_module *module = entry->chip->module;
		int ret;

		if (!module || strcmp(module->label, label))
			continue;

		if (module != module->row->last)
			ret = dev_err_probe(dev, -EBUSY, "another module follows '%s' already\n",
					    label);
		else
			ret = depend_on(dev, module->chips[0]->dev);

		return ret ? ERR_PTR(ret) : module->row;
	}

	return ERR_PTR(wait_for(dev, label));
}
