/* SPDX-License-Identifier: GPL-2.0-only */
/* The modules on the simulated board, and the rows that their overlays put them in. */
#ifndef BOARD_H
#define BOARD_H

#include <stdbool.h>

#define MAX_ROWS	2
#define MAX_MODULES	3			/* in a row */
#define MAX_CHIPS	(2 * MAX_MODULES)	/* likewise */
#define PATH_SIZE	256

/* A picture is made of columns. A digit is a column too, with its dot at the bottom. */
#define HEIGHT		8
#define CHIP_COLUMNS	28
#define MAX_COLUMNS	(MAX_MODULES * CHIP_COLUMNS)

struct kind {
	const char *name;
	const char *panel;	/* how each of its chips is wired */
	int columns;		/* of each chip */
	bool holtek;
	bool cascade;
	bool readable;		/* it has debugfs files and an alarm */
	bool keys;		/* and icons */
};

struct chip {
	struct module *module;
	int index;		/* in its row */
	int place;		/* among its row's HT16D35s */
	int first_column;
	char name[16];		/* in the simulator */
	char sim[PATH_SIZE];	/* its directory there */
	char device[PATH_SIZE];	/* a pattern that matches its directory in sysfs */
};

struct module {
	struct row *row;
	const struct kind *kind;
	int index;
	char label[8];
	char driver[PATH_SIZE];
	struct chip *chips;
	int num_chips;
};

struct row {
	int index;
	bool matrix, keep;
	char display[32];	/* its directory */
	struct module modules[MAX_MODULES];
	struct chip chips[MAX_CHIPS];
	int num_modules, num_chips;
};

extern struct row rows[MAX_ROWS];
extern int num_rows;

void board_read(void);

/* These two count over the first @modules of a row. */
int row_columns(const struct row *row, int modules);
int row_places(const struct row *row, int modules);

/* A set of a row's chips has a bit for each. */
unsigned int chips_of(const struct module *module);

/* How many modules are attached, if the set @bound is. */
int row_attached(const struct row *row, unsigned int bound);

static inline int max_brightness(const struct module *module)
{
	return module->kind->holtek ? 64 : 8;
}

static inline bool has_effects(const struct row *row)
{
	return row->modules[0].kind->holtek;
}

#endif
