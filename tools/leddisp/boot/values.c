// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <string.h>

#include "boot/overlay.h"
#include "boot/values.h"
#include "lib/files.h"
#include "lib/memory.h"

#define MAX_LABEL	32

/* The limits of the bindings. The first row that fits a chip counts. */
static const struct {
	const char *property, *compatible;
	uint32_t least, most, step;
	const char *allowed;
} ranges[] = {
	{ "default-brightness", "holtek,", 0, 64, 1, "0 to 64" },
	{ "default-brightness", "", 0, 8, 1, "0 to 8" },
	{ "holtek,current-sixteenths", "", 9, 16, 1, "9 to 16" },
	{ "titanmec,edge-delay-us", "", 0, 10000, 1, "0 to 10000" },
	{ "poll-interval", "", 1, 10000, 1, "1 to 10000" },
	{ "bits-per-pixel", "", 8, 32, 24, "8 or 32" },
	{ "rotation", "", 0, 270, 90, "0, 90, 180 or 270" },
	{ "reg", "holtek,ht16d35b", 0x68, 0x69, 1, "0x68 or 0x69" },
};

static int count_digits(const struct node *chip)
{
	const struct node *digit;
	int count = 0;

	for_each_child(digit, node_child(chip, "digits"))
		count++;

	return count;
}

static bool is_an_order(const char *seen, const char *names)
{
	for (; *seen; seen++)
		if (!strchr(names, tolower((unsigned char)*seen)) ||
		    strcasestr(seen + 1, copy_of(seen, 1)))
			return false;

	return true;
}

static bool is_a_pi5(const struct plan *plan)
{
	const struct model *model = plan->system->board.model;

	return model && starts_with(model->filters, "pi5");
}

/* Return NULL, or what is allowed in its place. */
static const char *judge(const struct plan *plan, const struct node *chip,
			 const struct property *property, bool on_chip)
{
	const char *name = property->name, *text = property->value;
	const char *digits = sprint("%.*s", count_digits(chip), "123456789abcdefg");
	uint32_t number = property_cell(property, 0);

	if (!strcmp(name, "rotation") && *digits)
		return number && number != 180 ? "0 or 180" : NULL;
	if (!strcmp(name, "spi-3wire") && is_a_pi5(plan) &&
	    !node_is_compatible(chip->parent, "spi-gpio"))
		return "left out on a Pi 5, whose SPI has no such mode";
	if (!strcmp(name, "font"))
		return strcmp(text, "legible") && strcmp(text, "linedisp") ? "legible or linedisp" :
									     NULL;
	if (!strcmp(name, "digit-order"))
		return is_an_order(text, digits) ? NULL :
		       sprint("what the module shows for %s, with no digit twice", digits);
	if (!strcmp(name, "label") && on_chip)
		return !*text || *text == '.' || strchr(text, '/') || strlen(text) > MAX_LABEL ?
		       "a file name of 1 to 32 characters" : NULL;

	for (size_t i = 0; i < ARRAY_SIZE(ranges) && (on_chip || strcmp(name, "reg")); i++)
		if (!strcmp(name, ranges[i].property) &&
		    node_is_compatible(chip, ranges[i].compatible))
			return number < ranges[i].least || number > ranges[i].most ||
			       (number - ranges[i].least) % ranges[i].step ? ranges[i].allowed :
									     NULL;

	return NULL;
}

static void check_chip(const struct plan *plan, const struct entry *entry, const struct node *chip,
		       struct finding **findings)
{
	const struct property *property;
	const struct node *node;

	for_each_node(node, chip) {
		for_each_property(property, node) {
			const char *allowed = judge(plan, chip, property, node == chip);

			if (allowed)
				find(findings, property->line ?: entry->line, "%s must be %s.",
				     property->parameter ?: property->name, allowed)
					->parameter = property->parameter;
		}
	}
}

static void check_leader(const struct entry *entry, struct finding **findings)
{
	static const char *const parts[] = { "digits", "matrix" };
	const struct entry *first = entry->leader;

	if (!first) {
		find(findings, entry->line, "it is to follow '%s', but no other line has that label.",
		     entry_follows(entry));
		return;
	}

	for (int i = 0; i < 64 && first != entry && first->leader; i++)
		first = first->leader;
	if (first == entry)
		find(findings, entry->line, "following '%s' leads round in a loop.",
		     entry_follows(entry));

	for (size_t i = 0; i < ARRAY_SIZE(parts); i++) {
		const struct node *own = node_child(entry->module, parts[i]);
		const struct node *theirs = node_child(first->module, parts[i]);

		if (own && (!theirs ||
			    node_cell(own, "height", 0) != node_cell(theirs, "height", 0)))
			find(findings, entry->line, "it cannot follow '%s': digits can follow only digits, and a matrix only one of the same height.",
			     entry_follows(entry));
	}
}

static void check_label(const struct plan *plan, const struct entry *entry,
			struct finding **findings)
{
	const char *follows = entry_follows(entry);

	for (const struct entry *other = plan->entries; other != entry; other = other->next) {
		const char *place = plan->config.lines[other->line].place;

		if (!entries_meet(plan, entry, other) || entry->hit >= 0)
			continue;

		if (follows && !strcmp(follows, entry_follows(other) ?: ""))
			find(findings, entry->line, "%s follows '%s' already. Give that one a label, and follow it.",
			     place, follows);
		else if (!follows && !entry_follows(other) &&
			 !strcmp(entry_label(entry), entry_label(other)))
			find(findings, entry->line, "%s has the label '%s' too. Give a second display its own with label=NAME, or first run 'sudo leddisp remove %s'.",
			     place, entry_label(entry), entry_label(entry))->remark = true;
		else
			continue;

		return;
	}
}

void check_values(const struct plan *plan, const struct entry *entry, struct finding **findings)
{
	const struct node *chip;

	for_each_chip(chip, entry->overlay)
		check_chip(plan, entry, chip, findings);

	if (entry_follows(entry))
		check_leader(entry, findings);
	check_label(plan, entry, findings);
}
