/* SPDX-License-Identifier: GPL-2.0-only */
/* Adding and removing a display's lines in every file that needs it. Nothing is saved here. */
#ifndef BOOT_CHANGE_H
#define BOOT_CHANGE_H

#include "boot/finding.h"

/* The entry in the next boot's @plan; or @refusals, and then the edits are to be dropped. */
struct addition {
	struct plan *plan;
	struct entry *entry;
	struct finding *refusals;
};

/* @line is what follows "dtoverlay=". */
struct addition change_add(struct system *system, const char *line);

/* Put a compiled overlay where it will be found and kept. Return NULL, or why not. */
const char *change_overlay(struct system *system, const char *name, const struct file *blob);

/* The entries that were taken out of config.txt are those of @plan whose line @gone has. */
struct removal {
	struct plan *plan;
	bool *gone;
	bool any;
};

/* Of a display or a module, and those that follow it. */
struct removal change_remove(struct system *system, const char *label);

/* Of one module only, for another line to take its place. @entry may be of an earlier plan. */
struct removal change_make_way(struct system *system, const struct entry *entry);

/* Whether the line will still be there once the system has written config.txt anew. */
bool entry_will_last(const struct plan *plan, const struct entry *entry);

#endif
