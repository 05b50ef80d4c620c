// SPDX-License-Identifier: GPL-2.0-only
/*
 * The board comes on standard input. Each row's line is followed by its modules' from the left:
 *
 *   row digits|matrix keep|dark
 *   module LABEL KIND DRIVER DEVICE [DEVICE]
 *
 * A module's overlay is /tmp/LABEL.dtbo, and its simulated chips are LABEL and LABEL-2.
 * Only one row may be a matrix, so that any framebuffer is that row's.
 */

#include <stdio.h>
#include <string.h>

#include "../util.h"
#include "board.h"

struct row rows[MAX_ROWS];
int num_rows;

static const struct kind kinds[] = {
	{ "tm1637", "tm1637-decimal", .columns = 4 },
	{ "tm1640", "tm1640-8x8", .columns = 8 },
	{ "tm1638", "tm1638-ledkey", .columns = 8, .keys = true },
	{ "tm1629a", "tm1629a-spi", .columns = 8 },
	{ "tm1650", "tm1650", .columns = 4 },
	{ "ht16d35a", "ht16d35a", .columns = 28, .holtek = true },
	{ "ht16d35b", "ht16d35b", .columns = 28, .holtek = true, .readable = true },
	{ "companions", "ht16d35a", .columns = 3, .holtek = true },
	{ "cascade", "ht16d35b", .columns = 3, .holtek = true, .readable = true, .cascade = true },
};

static const struct kind *find_kind(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++)
		if (!strcmp(kinds[i].name, name))
			return &kinds[i];

	errx(2, "no kind of module '%s'", name);
}

static void add_chip(struct module *module, const char *device)
{
	struct row *row = module->row;
	struct chip *chip = &row->chips[row->num_chips];
	const char *suffix = module->num_chips ? "-2" : "";

	chip->module = module;
	chip->index = row->num_chips++;
	chip->place = row_places(row, row->num_modules);
	chip->first_column = row_columns(row, row->num_modules);
	sprintf(chip->name, "%s%s", module->label, suffix);
	sprintf(chip->sim, SIM "/%s%s", module->label, suffix);
	snprintf(chip->device, sizeof(chip->device), "%.255s", device);
	module->num_chips++;
}

static void add_module(struct row *row, const char *line)
{
	struct module *module = &row->modules[row->num_modules];
	char kind[16], devices[2][PATH_SIZE];
	int words;

	if (row->num_modules == MAX_MODULES)
		errx(2, "a row has at most %d modules", MAX_MODULES);

	words = sscanf(line, "module %7s %15s %255s %255s %255s", module->label, kind,
		       module->driver, devices[0], devices[1]);
	if (words < 4)
		errx(2, "not a module: %s", line);

	module->row = row;
	module->kind = find_kind(kind);
	module->index = row->num_modules++;
	module->chips = &row->chips[row->num_chips];
	for (int i = 0; i < words - 3; i++)
		add_chip(module, devices[i]);

	if (!module->index)
		stpcpy(stpcpy(row->display, "/sys/class/leds/"), module->label);
}

void board_read(void)
{
	char line[1024];

	while (fgets(line, sizeof(line), stdin)) {
		if (!strncmp(line, "row ", 4) && num_rows < MAX_ROWS) {
			rows[num_rows].index = num_rows;
			rows[num_rows].matrix = strstr(line, " matrix");
			rows[num_rows++].keep = strstr(line, " keep");
		} else if (num_rows) {
			add_module(&rows[num_rows - 1], line);
		}
	}

	if (!num_rows)
		errx(2, "the board has no row");
}

int row_columns(const struct row *row, int modules)
{
	int count = 0;

	for (int i = 0; i < modules; i++)
		count += row->modules[i].num_chips * row->modules[i].kind->columns;

	return count;
}

int row_places(const struct row *row, int modules)
{
	int count = 0;

	for (int i = 0; i < modules; i++)
		count += row->modules[i].num_chips * row->modules[i].kind->holtek;

	return count;
}

unsigned int chips_of(const struct module *module)
{
	return ((1U << module->num_chips) - 1) << module->chips->index;
}

int row_attached(const struct row *row, unsigned int bound)
{
	int count = 0;

	while (count < row->num_modules && !(chips_of(&row->modules[count]) & ~bound))
		count++;

	return count;
}
