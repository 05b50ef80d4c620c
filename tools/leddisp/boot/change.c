// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "boot/base.h"
#include "boot/blob.h"
#include "boot/change.h"
#include "boot/edit.h"
#include "boot/judge.h"
#include "boot/overlay.h"
#include "lib/files.h"
#include "lib/memory.h"

static struct plan *plan_of(struct system *system, struct file *file)
{
	struct plan *boot = plan_boot(system);

	return file == system->config ? boot : plan_other(boot, file, NULL);
}

static struct entry *twin_of(const struct plan *plan, const struct entry *wanted, enum verdict least)
{
	struct entry *entry;

	for_each_entry(entry, plan)
		if (entry_equals(entry, wanted) && plan->config.lines[entry->line].applies >= least)
			return entry;

	return NULL;
}

static struct finding *findings_on(const struct plan *plan, const struct entry *entry, bool remarks)
{
	struct finding *own = NULL;

	for (const struct finding *found = judge_plan(plan); found; found = found->next)
		if ((remarks || !found->remark) &&
		    (finding_concerns(found, entry) || (remarks && found->line > entry->line)))
			find(&own, 0, "%s", found->text);

	return own;
}

static struct addition append(struct system *system, struct file *file, const char *helper,
			      const char *line)
{
	struct addition added = { 0 };

	if (helper)
		edit_append(file, plan_of(system, file), helper);
	edit_append(file, plan_of(system, file), line);

	added.plan = plan_of(system, file);
	added.entry = plan_last(added.plan);
	added.refusals = findings_on(added.plan, added.entry, true);

	return added;
}

/* A line that is there already but cannot work where it stands is moved to the end. */
static struct addition add_to(struct system *system, struct file *file, const char *line,
			      const struct entry *wanted)
{
	struct addition added = { .plan = plan_of(system, file) }, helped;
	struct file before;

	added.entry = twin_of(added.plan, wanted, YES);
	if (added.entry && !findings_on(added.plan, added.entry, false))
		return added;

	if (added.entry) {
		bool *goes = allocate(added.plan->config.count);

		goes[added.entry->line] = true;
		edit_remove(added.plan, goes);
	}

	before = *file;
	added = append(system, file, NULL, line);
	if (added.entry->failure != NO_LABEL || !starts_with(added.entry->missing, "spi"))
		return added;

	*file = before;
	helped = append(system, file, MAINLINE_SPI, line);

	return helped.entry->failure == NO_LABEL ? added : helped;
}

/* The line by itself, which may be refused for what a file's reader would let pass. */
static struct addition read_alone(struct system *system, const char *line)
{
	struct file *file = file_of_text("", "");
	struct addition alone = { .plan = plan_boot(system) };
	const struct setting *setting;

	edit_append(file, plan_other(alone.plan, file, NULL), line);
	alone.plan = plan_other(alone.plan, file, NULL);
	alone.entry = plan_last(alone.plan);

	if (!alone.entry->ours)
		alone.refusals = findings_on(alone.plan, alone.entry, true);
	if (!alone.entry->ours && !alone.refusals)
		find(&alone.refusals, 0, "'%s' is no overlay for a display. 'sudo leddisp add' alone lists the modules.",
		     alone.entry->name);

	for (setting = alone.entry->settings; setting && entry_module(alone.entry);
	     setting = setting->next) {
		if (setting->goes == TO_OVERLAY && !setting->fault)
			continue;

		/* What is wrong with it may be known already, with a better spelling. */
		alone.refusals = alone.refusals ?: findings_on(alone.plan, alone.entry, true);
		if (setting->goes == TO_BASE ||
		    (setting->goes == TO_NOTHING && setting->line != alone.entry->line))
			find(&alone.refusals, 0, "'%s' is no parameter of %s.", setting->name,
			     alone.entry->name);
	}

	return alone;
}

struct addition change_add(struct system *system, const char *line)
{
	struct addition added = { 0 }, alone;

	for (const char *at = line; *at; at++) {
		if ((unsigned char)*at < ' ') {
			find(&added.refusals, 0, "a line cannot have a control character in it.");
			return added;
		}
	}

	alone = read_alone(system, line);
	if (alone.refusals)
		return alone;

	added = add_to(system, system->config, line, alone.entry);
	if (system->custom && !added.refusals)
		added.refusals = add_to(system, system->custom, line, alone.entry).refusals;

	return added;
}

static const char *put_overlay(struct system *system, const char *directory, const char *name,
			       const struct file *blob)
{
	struct file *file = system_file(system, sprint("%s/%s.dtbo", directory, name));

	if (file_exists(file) && !overlay_next_chip(blob_read(file->text, file->len), NULL))
		return sprint("%s is there already, and is not a display's. Give yours another name",
			      file->path);

	file->text = blob->text;
	file->len = blob->len;

	return NULL;
}

/* flash-kernel fills the directory of a trial boot from its own, and then makes that the usual one. */
const char *change_overlay(struct system *system, const char *name, const struct file *blob)
{
	const char *kept = sprint("%s/etc/flash-kernel", system->root), *why;
	struct plan *plan = plan_boot(system);
	const struct file *old = system_file(system, sprint("%s/%s.dtbo", plan->overlays, name));
	const struct entry *entry;
	struct config trial;

	for_each_entry(entry, plan)
		if (!strcmp(entry->name, name) && file_exists(old) &&
		    (old->len != blob->len || memcmp(old->text, blob->text, blob->len)))
			return sprint("%s uses another overlay called %s. Give yours another name, or first run 'sudo leddisp remove %s'",
				      plan->config.lines[entry->line].place, name,
				      entry_label(entry));

	system->board.tryboot = true;
	config_read(&trial, system, system->config);
	system->board.tryboot = false;

	why = put_overlay(system, plan->overlays, name, blob);
	if (!why && exists(base_overlays(system, &trial), "README"))
		why = put_overlay(system, base_overlays(system, &trial), name, blob);
	if (!why && exists(kept, "."))
		why = put_overlay(system, sprint("%s/dtbs/overlays", kept), name, blob);

	return why;
}

static bool follows_one_of(const struct plan *plan, const struct entry *follower, const bool *gone)
{
	const struct entry *entry;

	for_each_entry(entry, plan)
		if (gone[entry->line] && !strcmp(entry_follows(follower) ?: "", entry_label(entry)))
			return true;

	return false;
}

static bool is_needed(const struct plan *plan, const struct entry *helper, const bool *gone,
		      bool by_those_gone)
{
	const struct entry *entry;

	for_each_entry(entry, plan)
		if (entry->needs == helper->line && gone[entry->line] == by_those_gone)
			return true;

	return false;
}

/* With the modules goes a helper that only they needed. */
static struct removal remove_from(struct system *system, struct file *file, const char *label,
				  bool followers)
{
	struct removal removal = { .plan = plan_of(system, file) };
	const struct entry *entry;
	bool more = true;

	removal.gone = allocate(removal.plan->config.count);
	while (more) {
		more = false;
		for_each_entry(entry, removal.plan) {
			if (removal.gone[entry->line] || !entry->ours ||
			    (strcmp(entry_label(entry), label) &&
			     !(followers && follows_one_of(removal.plan, entry, removal.gone))))
				continue;

			removal.gone[entry->line] = true;
			removal.any = true;
			more = true;
		}
	}

	for_each_entry(entry, removal.plan)
		if (!strcmp(entry->name, MAINLINE_SPI) &&
		    is_needed(removal.plan, entry, removal.gone, true) &&
		    !is_needed(removal.plan, entry, removal.gone, false))
			removal.gone[entry->line] = true;

	edit_remove(removal.plan, removal.gone);

	return removal;
}

struct removal change_remove(struct system *system, const char *label, bool followers)
{
	struct removal removal = remove_from(system, system->config, label, followers);

	if (system->custom)
		removal.any |= remove_from(system, system->custom, label, followers).any;

	return removal;
}

bool entry_will_last(const struct plan *plan, const struct entry *entry)
{
	struct file *custom = plan->system->custom;

	return !custom || twin_of(plan_other(plan, custom, NULL), entry, MAYBE);
}
