// SPDX-License-Identifier: GPL-2.0-only

#include <endian.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "boot/board.h"
#include "lib/files.h"
#include "lib/header.h"
#include "lib/memory.h"

#define NEW_STYLE	(1 << 23)

/* The older Compute Modules bring out GPIOs that no header has. */
#define MODULE_GPIOS	46

static const struct model models[] = {
	{ 0x01, "Pi Model B", "pi1", "b", HEADER_GPIOS },
	{ 0x00, "Pi Model A", "pi1", "{a,b}", HEADER_GPIOS },
	{ 0x02, "Pi Model A Plus", "pi1", "{a,b}-plus", HEADER_GPIOS },
	{ 0x03, "Pi Model B Plus", "pi1", "b-plus", HEADER_GPIOS },
	{ 0x04, "Pi 2", "pi2", "2-b", HEADER_GPIOS },
	{ 0x06, "Compute Module", "pi1 cm1", "{cm,cm1-io1}", MODULE_GPIOS },
	{ 0x08, "Pi 3", "pi3", "3-b", HEADER_GPIOS },
	{ 0x09, "Pi Zero", "pi0", "zero", HEADER_GPIOS },
	{ 0x0a, "Compute Module 3", "pi3 cm3", "cm3*", MODULE_GPIOS },
	{ 0x0c, "Pi Zero W", "pi0 pi0w", "zero-w", HEADER_GPIOS },
	{ 0x0d, "Pi 3 Model B Plus", "pi3 pi3+", "3-b-plus", HEADER_GPIOS },
	{ 0x0e, "Pi 3 Model A Plus", "pi3 pi3+", "3-{a,b}-plus", HEADER_GPIOS },
	{ 0x10, "Compute Module 3 Plus", "pi3 pi3+ cm3+", "cm3*", MODULE_GPIOS },
	{ 0x11, "Pi 4", "pi4", "4-b", HEADER_GPIOS },
	{ 0x12, "Pi Zero 2 W", "pi0 pi0w pi02", "zero-2-w", HEADER_GPIOS },
	{ 0x13, "Pi 400", "pi4 pi400", "400", HEADER_GPIOS },
	{ 0x14, "Compute Module 4", "pi4 cm4", "{cm4,cm4-io}", HEADER_GPIOS },
	{ 0x15, "Compute Module 4S", "pi4 cm4s", "cm4s", MODULE_GPIOS },
	{ 0x17, "Pi 5", "pi5", "5-b", HEADER_GPIOS },
	{ 0x18, "Compute Module 5", "pi5 cm5", "cm5-cm5io", HEADER_GPIOS },
	{ 0x19, "Pi 500", "pi5 pi500", "500", HEADER_GPIOS },
	{ 0x1a, "Compute Module 5 Lite", "pi5 cm5", "cm5l-cm5io", HEADER_GPIOS },
	{ 0x1b, "Compute Module 0", "pi0 pi0w pi02 cm0", "cm0", HEADER_GPIOS },
};

#define for_each_model(model) for (model = models; model < models + ARRAY_SIZE(models); model++)

/* Old revision codes have no type, and another boot loader may pass on only the name. */
void board_read(struct board *board, const char *root)
{
	const char *tree = sprint("%s/proc/device-tree", root);
	const struct model *model;
	uint32_t revision[2];
	char name[96];

	*board = (struct board){ 0 };
	read_line(tree, "serial-number", board->serial, sizeof(board->serial));
	read_line(tree, "model", name, sizeof(name));
	if (read_bytes(tree, "system/linux,revision", revision, sizeof(revision)) == 4)
		board->revision = be32toh(*revision);

	for_each_model(model) {
		if (board->revision & NEW_STYLE) {
			if (model->type == (int)(board->revision >> 4 & 0xff))
				board->model = model;
		} else if (strstr(name, "Raspberry") && strstr(name, model->name) &&
			   (!board->model || strlen(model->name) > strlen(board->model->name))) {
			board->model = model;
		}
	}
}

static enum filter_kind kind_of(const char *name)
{
	if (!strcmp(name, "none"))
		return BY_NONE;
	if (!strcmp(name, "tryboot"))
		return BY_TRYBOOT;
	if (starts_with(name, "pi") || starts_with(name, "cm") || starts_with(name, "board-type="))
		return BY_MODEL;
	if (starts_with(name, "0x"))
		return BY_SERIAL;
	if (starts_with(name, "gpio"))
		return BY_GPIO;

	return starts_with(name, "EDID=") ? BY_EDID : BY_OTHER;
}

/* [HDMI:N] only says which port the lines about a screen are for. */
void filters_take(struct filters *filters, const char *name)
{
	if (!strcmp(name, "all"))
		*filters = (struct filters){ 0 };
	else if (!starts_with(name, "HDMI:"))
		filters->of[kind_of(name)] = name;
}

bool filters_any(const struct filters *filters)
{
	for (int kind = 0; kind < NUM_KINDS; kind++)
		if (filters->of[kind])
			return true;

	return false;
}

static bool fits(const struct model *model, const char *name)
{
	if (starts_with(name, "board-type="))
		return strtol(strchr(name, '=') + 1, NULL, 0) == model->type;

	return strstr(sprint(" %s ", model->filters), sprint(" %s ", name));
}

static bool a_model_fits(const char *a, const char *b)
{
	const struct model *model;

	for_each_model(model)
		if (fits(model, a) && fits(model, b))
			return true;

	return false;
}

static enum verdict judge(enum filter_kind kind, const char *name, const struct board *board)
{
	bool passes;

	if (kind == BY_NONE || kind == BY_TRYBOOT)
		passes = kind == BY_TRYBOOT && board->tryboot;
	else if (kind == BY_MODEL && board->model && a_model_fits(name, name))
		passes = fits(board->model, name);
	else if (kind == BY_SERIAL && board->serial[0])
		passes = (uint32_t)strtoull(name, NULL, 16) ==
			 (uint32_t)strtoull(board->serial, NULL, 16);
	else
		return MAYBE;

	return passes ? YES : NO;
}

enum verdict filters_judge(const struct filters *filters, const struct board *board,
			   const char **which)
{
	enum verdict all = YES;

	for (int kind = 0; kind < NUM_KINDS; kind++) {
		const char *name = filters->of[kind];
		enum verdict verdict = name ? judge(kind, name, board) : YES;

		/* What is shown may end up in a bug report. */
		if (verdict < all) {
			*which = kind == BY_SERIAL ? "0x..." : name;
			all = verdict;
		}
	}

	return all;
}

bool filters_exclude(const struct filters *a, const struct filters *b)
{
	for (int kind = 0; kind < NUM_KINDS; kind++) {
		const char *x = a->of[kind], *y = b->of[kind];

		if (!x || !y || !strcmp(x, y))
			continue;

		/* Two GPIOs may both be as they are wanted. */
		if (kind == BY_GPIO ? atoi(x + 4) == atoi(y + 4) :
				      kind != BY_MODEL || !a_model_fits(x, y))
			return true;
	}

	return false;
}
