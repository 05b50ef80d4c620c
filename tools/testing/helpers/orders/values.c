// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include "../chance.h"
#include "../util.h"
#include "values.h"

#define DAY_MS	(24 * 3600 * 1000)

const char *const alignments[2] = { "left", "right" };
const char *const pulses[3] = { "off", "blink", "fade" };

static bool has_cascade(const struct row *row)
{
	for (int i = 0; i < row->num_modules; i++)
		if (row->modules[i].kind->cascade)
			return true;

	return false;
}

enum action values_pick_action(const struct row *row)
{
	static const enum action common[] = {
		MESSAGE, MESSAGE, MESSAGE, BLINK, BLINK, BLINK_PERIOD, SCROLL_STEP, ALIGN,
		BRIGHTNESS, BRIGHTNESS, TRIGGER, REFRESH, NOTICE, NOTICE, NOTICE_MS, PEEK, LISTEN,
	};
	static const enum action effects[] = {
		PULSE, PULSE_PERIOD, MASK, MASK, DOT_PULSE, UCOM, USEG,
	};
	enum action action;

	if (has_effects(row) && !roll(3)) {
		action = effects[roll(ARRAY_SIZE(effects))];

		return action == DOT_PULSE && has_cascade(row) ? MASK : action;
	}

	if (row->matrix && !roll(3))
		return roll(4) ? PIXELS : BLANK;

	return !row->matrix && !roll(6) ? SEGMENTS : common[roll(ARRAY_SIZE(common))];
}

char *spell_bytes(char *to, const unsigned char *bytes, int count)
{
	for (int i = 0; i < count; i++)
		to += sprintf(to, "%02x ", bytes[i]);

	return to;
}

char *spell_table(char *to, enum action table, int shift)
{
	for (int pin = 0; table == UCOM && pin < HEIGHT; pin++)
		to += sprintf(to, "%02x ", 1 << (pin + shift) % HEIGHT);
	for (int pin = 0; table == USEG && pin < CHIP_COLUMNS; pin++)
		to += sprintf(to, "%d ", (pin + shift) % CHIP_COLUMNS);

	return to;
}

static void fill_data(struct operation *op, int count, int limit)
{
	op->count = count < MAX_DATA ? count : MAX_DATA;
	for (int i = 0; i < op->count; i++)
		op->data[i] = roll(limit);
}

/* Some texts are too long, and scroll. A letter on a matrix takes five or six columns. */
static void fill_message(struct operation *op, int columns)
{
	const char *glyphs = op->row->matrix ? "EHLT" : "0123456789";

	op->count = 1 + roll(op->row->matrix ? columns / 5 + 1 : columns + 2);
	for (int i = 0; i < op->count; i++)
		op->text[i] = glyphs[roll(strlen(glyphs))];
}

static void fill_dots(struct operation *op, int columns)
{
	const char *on = op->action == MASK ? "on" : "blink 1 0";

	op->x = op->row->matrix && roll(3) ? (int)roll(columns) : ALL;
	op->y = roll(HEIGHT);
	op->value = op->x == ALL ? !roll(3) : !!roll(4);
	if (op->x == ALL)
		sprintf(op->text, "all %s", op->value ? on : "off");
	else
		sprintf(op->text, "pixel %d %d %s", op->x, op->y, op->value ? on : "off");
}

static void fill_tables(struct operation *op, int places)
{
	char *to = op->text;

	fill_data(op, roll(4) ? places : 0, op->action == UCOM ? HEIGHT : 3);
	sprintf(to, "off");
	for (int i = 0; i < op->count; i++)
		to = spell_table(to, op->action, op->data[i]);
}

static void fill_number(struct operation *op, int value)
{
	op->value = value;
	sprintf(op->text, "%d", value);
}

static void fill_word(struct operation *op, const char *const *words, int value)
{
	op->value = value;
	sprintf(op->text, "%s", words[value]);
}

/* Every beat is slow, because bit-banging costs a debug kernel dearly. */
void values_fill(struct operation *op, int modules)
{
	static const char *const triggers[] = { "none", "timer" };
	static const int notice_times[] = { 0, 0, 20, 200, DAY_MS, DAY_MS };
	int columns = row_columns(op->row, modules);

	switch (op->action) {
	case MESSAGE:
		fill_message(op, columns);
		break;
	case SEGMENTS:
		fill_data(op, columns - roll(2), 256);
		spell_bytes(op->text, op->data, op->count);
		break;
	case BLINK:
		if (roll(2))
			fill_data(op, op->row->matrix ? 4 : columns, op->row->matrix ? 2 : 256);
		sprintf(spell_bytes(op->text, op->data, op->count), "\n");
		break;
	case BLINK_PERIOD:
		fill_number(op, 400 + 100 * roll(3));
		break;
	case SCROLL_STEP:
		fill_number(op, roll(3) ? 0 : 300);
		break;
	case ALIGN:
		fill_word(op, alignments, roll(2));
		break;
	case BRIGHTNESS:
		fill_number(op, roll(8) ? 1 + roll(max_brightness(op->row->modules)) : 0);
		break;
	case TRIGGER:
		fill_word(op, triggers, roll(2));
		break;
	case REFRESH:
		fill_number(op, roll(3) ? 0 : 4000);
		break;
	case NOTICE:
		if (roll(4))
			fill_message(op, columns);
		else
			sprintf(op->text, "\n");
		break;
	case NOTICE_MS:
		fill_number(op, notice_times[roll(ARRAY_SIZE(notice_times))]);
		break;
	case PULSE:
		fill_word(op, pulses, roll(2) ? 0 : 1 + roll(2));
		break;
	case PULSE_PERIOD:
		fill_number(op, 1 << roll(3));
		break;
	case MASK:
	case DOT_PULSE:
		fill_dots(op, columns);
		break;
	case UCOM:
	case USEG:
		fill_tables(op, row_places(op->row, modules));
		break;
	case PIXELS:
		fill_data(op, MAX_DATA, 256);
		op->value = roll(columns * HEIGHT);
		sprintf(op->text, "at %d: %02x %02x ...", op->value, op->data[0], op->data[1]);
		break;
	case BLANK:
		fill_number(op, !roll(3));
		break;
	default:
		op->value = rand_r(&dice);
	}
}
