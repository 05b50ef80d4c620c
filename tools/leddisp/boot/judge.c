// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <string.h>

#include "boot/clashes.h"
#include "boot/judge.h"
#include "boot/parameter.h"
#include "boot/spelling.h"
#include "boot/typing.h"
#include "boot/values.h"
#include "lib/files.h"
#include "lib/memory.h"

/* Blanks in a name are most likely where the dtoverlay command has them. */
static const char *advice_on_name(const struct plan *plan, const char *name)
{
	const char *start = name + strspn(name, " \t\"'");
	const char *nearest = nearest_overlay(plan, copy_of(start, strcspn(start, " \t=")));

	if (!nearest)
		return plan_is_ours(plan, name) ? "Check the name, and install leddisp-overlays." :
						  NULL;

	return sprint("Did you mean %s?%s", nearest,
		      strpbrk(name, " \t=") ? " Only commas may stand between its parameters." : "");
}

static const char *advice_on_label(const struct plan *plan, const char *label)
{
	if (starts_with(label, "spi") && node_property(node_child(plan->tree, "__symbols__"), "spi"))
		return " It needs dtoverlay=" MAINLINE_SPI " on a line above, which 'sudo leddisp add' puts there.";
	if (!strcmp(label, "gpio") || !strcmp(label, "i2c1"))
		return " Overlays need a Pi's own device tree, or a mainline one for a Pi up to the 4.";

	return "";
}

static const char *advice_on_target(const struct plan *plan, const char *path)
{
	if (starts_with(path, "spi1") && node_find(plan->tree, "spi1"))
		return " SPI1 needs dtoverlay=spi1-3cs on a line above.";
	if (starts_with(path, "i2c"))
		return " Use i2c1, or give the bus's whole path to i2c-path=.";

	return "";
}

static void check_failure(const struct plan *plan, const struct entry *entry,
			  struct finding **findings)
{
	const char *missing = entry->missing, *advice;

	if (entry->failure == NO_FILE) {
		advice = advice_on_name(plan, entry->name);
		if (advice)
			find(findings, entry->line, "there is no %s. %s", missing, advice);
	} else if (!entry->ours) {
		return;
	} else if (entry->failure == DAMAGED_FILE) {
		find(findings, entry->line, "%s is damaged, or cannot be read. Install it again.",
		     missing);
	} else if (entry->failure == NO_LABEL) {
		find(findings, entry->line, "the overlay cannot load: this Pi's device tree has no label '%s'.%s",
		     missing, advice_on_label(plan, missing));
	} else if (entry->failure == NO_TARGET) {
		find(findings, entry->line, "the overlay cannot load: this Pi's device tree has no '%s'.%s",
		     missing, advice_on_target(plan, missing));
	}
}

static const char *list_parameters(const struct node *overlay)
{
	const struct property *parameter;
	const char *list = "";

	for_each_property(parameter, parameters_of(overlay))
		list = sprint("%.500s%s %s", list, *list ? "," : "", parameter->name);

	return *list ? sprint("It has%s.", list) : "It has none.";
}

/* A dtparam line may be meant for the base tree of another model, so it must look like ours. */
static void check_unknown(const struct entry *entry, const struct setting *setting,
			  struct finding **findings)
{
	const char *nearest = nearest_parameter(entry->overlay, setting->name);

	if (nearest)
		find(findings, setting->line, "%s has no parameter '%s'. Did you mean %s%s?",
		     entry->name, setting->name, nearest, setting->whole + strlen(setting->name));
	else if (setting->line == entry->line)
		find(findings, setting->line, "%s has no parameter '%s'. %s", entry->name,
		     setting->name, list_parameters(entry->overlay));
}

static const char *advice_on_number(const struct setting *setting)
{
	const char *digits = setting->value + strcspn(setting->value, "0123456789");

	while (digits[0] == '0' && isdigit((unsigned char)digits[1]))
		digits++;

	return *digits && setting->uses & AS_NUMBER ?
	       sprint(" Did you mean %s=%.*s?", setting->name, (int)strspn(digits, "0123456789"),
		      digits) : "";
}

/* Return NULL, or why a value does not do what it seems to say. */
static const char *misleads(const struct setting *setting)
{
	const char *value = setting->value;
	uint64_t number;
	bool is_number = parameter_number(value, &number);

	if (!setting->uses)
		return is_number && !number ? "it cannot be switched off, so leave it out" : NULL;
	if (setting->uses & AS_SWITCH)
		return is_number && *value && (number || !value[1] || !isdigit((uint8_t)*value)) ?
		       NULL : "its value must be on or off";
	if (setting->bare || (setting->uses & AS_NUMBER && !*value))
		return "it needs = and a value";
	if (setting->uses & AS_NUMBER && value[0] == '0' && isdigit((uint8_t)value[1]) && number > 7)
		return "the firmware reads a number that begins with 0 as octal";

	return setting->uses & AS_NUMBER && number > UINT32_MAX ? "that number is out of range" :
								  NULL;
}

static void check_settings(const struct entry *entry, struct finding **findings)
{
	for (const struct setting *setting = entry->settings; setting; setting = setting->next) {
		const char *why = setting->goes == TO_OVERLAY ? setting->fault ?: misleads(setting) :
								NULL;

		if (setting->goes == TO_NOTHING)
			check_unknown(entry, setting, findings);
		else if (why)
			find(findings, setting->line, "%s: %s.%s", setting->whole, why,
			     advice_on_number(setting));
	}
}

/* A parameter goes to the last overlay only, so another's line may have come between. */
static void check_strays(const struct plan *plan, const struct entry *entry,
			 const struct entry *display, struct finding **findings)
{
	for (const struct setting *setting = entry->settings; setting; setting = setting->next) {
		if (setting->goes != TO_NOTHING || setting->line == entry->line)
			continue;

		if (plan_is_ours(plan, setting->name) && setting->bare &&
		    !strchr(setting->name, '.'))
			find(findings, setting->line, "%s is an overlay, so its line must begin with dtoverlay=.",
			     setting->name);
		else if (display && !entry->failure &&
			 parameter_exists(display->overlay, setting->name))
			find(findings, setting->line, "%s does not reach %s, since %s stands between them. Move it up.",
			     setting->whole, display->name, plan->config.lines[entry->line].place);
	}
}

struct finding *judge_plan(const struct plan *plan)
{
	const struct entry *entry, *display = NULL;
	struct finding *findings = NULL;

	check_typing(plan, &findings);
	for_each_entry(entry, plan) {
		check_failure(plan, entry, &findings);
		check_strays(plan, entry, display, &findings);
		if (!entry->ours || !entry->overlay)
			continue;

		check_settings(entry, &findings);
		check_values(plan, entry, &findings);
		display = entry;
	}
	check_clashes(plan, &findings);

	return findings;
}
