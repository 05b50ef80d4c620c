// SPDX-License-Identifier: GPL-2.0-only
/* From a picture and its effects to the HT16D35's commands, in a safe order. */

#include <linux/bitfield.h>
#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/kernel.h>
#include <linux/log2.h>
#include <linux/string.h>

#include "../core/display/diff.h"
#include "ht16d35.h"

#define HT_CMD_WRITE(bank)	(0x80 + 2 * (bank))
#define HT_CMD_READ(bank)	(0x81 + 2 * (bank))
#define HT_CMD_RESET		0xcc

#define HT_COM_STRIDE		32
#define HT_RESET_US		1000
#define HT_CLOCK_KHZ		4920
#define HT_COM_CLOCKS		4160
#define HT_NUM_PERIODS		3

/* A burst's command and address, and its I2C address or chip-select hold. */
#define HT_BURST_OVERHEAD	3

/* The oscillator itself may be 12% off. */
#define HT_BLINK_SLACK_PERCENT	15

static const u8 register_commands[HT_NUM_REGISTERS] = {
	[HT_BINARY] = 0x31, [HT_SCAN] = 0x32, [HT_PULSE] = 0x33, [HT_CASCADE] = 0x34,
	[HT_SYSTEM] = 0x35, [HT_CURRENT] = 0x36, [HT_BRIGHTNESS] = 0x37, [HT_MODE] = 0x38,
	[HT_SCROLL] = 0x20, [HT_SPEED] = 0x21, [HT_COM_PINS] = 0x41, [HT_ROW_PINS] = 0x42,
	[HT_DIRECT] = 0x43, [HT_DUTY] = 0x44, 0x45, 0x46, 0x47,
};

/* The order of the datasheet's flow charts, which the chip's role in a cascade ends. */
static const u8 before_start[] = {
	HT_COM_PINS, HT_ROW_PINS, HT_DIRECT, HT_BINARY, HT_SCAN, HT_CURRENT, HT_BRIGHTNESS,
};

/* Effects must find their RAM written. */
static const u8 after_ram[] = {
	HT_DUTY, HT_DUTY + 1, HT_DUTY + 2, HT_DUTY + 3, HT_PULSE, HT_SPEED, HT_MODE, HT_SCROLL,
};

/* A slave must never be left running without a clock: the master is first on, last off. */
static struct ht16d35 *in_start_order(struct ht16d35_panel *panel, unsigned int i)
{
	return panel->chips[(panel->master + i) % panel->num_chips];
}

static struct ht16d35 *in_stop_order(struct ht16d35_panel *panel, unsigned int i)
{
	return in_start_order(panel, panel->num_chips - 1 - i);
}

static int transfer(struct ht16d35_panel *panel, struct ht16d35 *ht, size_t tx_len, size_t rx_len)
{
	int ret = ht->bus.transfer(ht->bus.dev, ht->tx, tx_len, ht->rx, rx_len);

	leddisp_account(&panel->chip, ht->tx, tx_len, rx_len, ret);

	return ret;
}

/* Most updates change only RAM, and need not look at each register. */
static bool registers_due(const struct ht16d35 *ht, bool full)
{
	return full || memcmp(ht->registers, ht->wanted, HT_NUM_REGISTERS);
}

static void write_register(struct ht16d35_panel *panel, struct ht16d35 *ht, u8 reg, bool full)
{
	size_t len = reg == HT_ROW_PINS ? 4 : 1;

	if (ht->error || (!full && !memcmp(&ht->registers[reg], &ht->wanted[reg], len)))
		return;

	ht->tx[0] = register_commands[reg];
	memcpy(&ht->tx[1], &ht->wanted[reg], len);
	memcpy(&ht->registers[reg], &ht->wanted[reg], len);
	ht->error = transfer(panel, ht, 1 + len, 0);
}

static size_t bank_size(const struct ht16d35_panel *panel, enum ht16d35_bank bank)
{
	switch (bank) {
	case HT_DISPLAY:
		return panel->binary ? HT_ROWS : panel->coms * HT_ROWS;
	case HT_FADE:
		return panel->binary ? 0 : panel->coms * HT_ROWS;
	case HT_UCOM:
		return HT_COMS;
	case HT_MASK:
		return panel->binary ? 0 : HT_ROWS;
	default:
		return HT_ROWS;
	}
}

/* A burst skips the four addresses after each COM's rows, but must not start on one. */
static u8 address_of(size_t index)
{
	return index / HT_ROWS * HT_COM_STRIDE + index % HT_ROWS;
}

static void write_bank(struct ht16d35_panel *panel, struct ht16d35 *ht, enum ht16d35_bank bank,
		       const u8 *want, u8 *held)
{
	struct leddisp_diff diff = {
		.want = want,
		.held = __test_and_set_bit(bank, &ht->known_banks) ? held : NULL,
		.size = bank_size(panel, bank),
		.overhead = HT_BURST_OVERHEAD,
		.max_len = ht->bus.max_len - 2,
	};

	while (!ht->error && leddisp_diff_next(&diff)) {
		ht->tx[0] = HT_CMD_WRITE(bank);
		ht->tx[1] = address_of(diff.start);
		memcpy(&ht->tx[2], &want[diff.start], diff.len);
		ht->error = transfer(panel, ht, 2 + diff.len, 0);
	}

	memcpy(held, want, diff.size);
}

static void write_display(struct ht16d35_panel *panel, struct ht16d35 *ht, const u8 *levels)
{
	unsigned int rows = HT_ROWS - ht->direct_pins;
	u8 want[HT_DOTS] = {};

	for (unsigned int com = 0; com < panel->coms; com++, levels += HT_ROWS) {
		if (!panel->binary) {
			memcpy(&want[com * HT_ROWS], levels, rows);
			continue;
		}

		for (unsigned int row = 0; row < rows; row++)
			want[row] |= levels[row] ? 0x80 >> com : 0;
	}

	write_bank(panel, ht, HT_DISPLAY, want, ht->display);
}

static void write_rams(struct ht16d35_panel *panel, unsigned int index, const u8 *levels)
{
	const struct ht16d35_effect_ram *ram = &panel->effects.ram[index];
	struct ht16d35 *ht = panel->chips[index];
	u8 modes = panel->effects.modes;

	write_display(panel, ht, levels + index * HT_DOTS);
	if (modes & HT_MODE_DOT_PULSE)
		write_bank(panel, ht, HT_FADE, ram->fade, ht->ram.fade);
	if (modes & HT_MODE_UCOM)
		write_bank(panel, ht, HT_UCOM, ram->ucom, ht->ram.ucom);
	if (modes & HT_MODE_USEG)
		write_bank(panel, ht, HT_USEG, ram->useg, ht->ram.useg);
	if (modes & HT_MODE_MASK)
		write_bank(panel, ht, HT_MASK, ram->mask, ht->ram.mask);
}

unsigned int ht16d35_frame_us(const struct ht16d35_panel *panel)
{
	return DIV_ROUND_CLOSEST(panel->coms * HT_COM_CLOCKS * 1000, HT_CLOCK_KHZ);
}

/* The chip counts a power of two of frames, whichever comes near a second. */
static unsigned int period_ms_of(const struct ht16d35_panel *panel, unsigned int period)
{
	static const u16 frames[HT_COMS] = { 1024, 512, 512, 256, 256, 256, 128, 128 };

	return (frames[panel->coms - 1] << period) * ht16d35_frame_us(panel) / 1000;
}

unsigned int ht16d35_fit_blink(struct leddisp_chip *chip, unsigned long period_ms)
{
	struct ht16d35_panel *panel = to_ht16d35_panel(chip);

	/* Chips on their own oscillators would drift apart. */
	if (panel->num_chips > 1 && !panel->cascaded)
		return 0;

	for (unsigned int period = 0; period < HT_NUM_PERIODS; period++) {
		unsigned long ms = period_ms_of(panel, period);

		if (max(ms, period_ms) - min(ms, period_ms) <=
		    period_ms / 100 * HT_BLINK_SLACK_PERCENT)
			return ms;
	}

	return 0;
}

static void want_effects(const struct ht16d35_panel *panel, unsigned int blink_ms, u8 *wanted)
{
	const struct ht16d35_effects *effects = &panel->effects;
	unsigned int pulse = effects->pulse, period = effects->pulse_period;

	if (blink_ms) {
		pulse = HT_BLINK;
		period = ilog2(blink_ms / period_ms_of(panel, 0));
	}

	wanted[HT_PULSE] = pulse ? (pulse == HT_FADING ? HT_PULSE_FADE : 0) | (period + 1) : 0;
	wanted[HT_MODE] = panel->thermal | effects->modes | (pulse ? HT_MODE_PULSE : 0);
	wanted[HT_SPEED] = FIELD_PREP(HT_SPEED_X, effects->speed_x) |
			   FIELD_PREP(HT_SPEED_Y, effects->speed_y);
	wanted[HT_SCROLL] = (effects->scroll_x ? HT_SCROLL_ON | HT_SCROLL_X : 0) |
			    (effects->scroll_y ? HT_SCROLL_ON | HT_SCROLL_Y : 0) |
			    (effects->scroll_x == HT_LEFT ? HT_SCROLL_LEFT : 0) |
			    (effects->scroll_y == HT_DOWN ? HT_SCROLL_DOWN : 0);
}

static int first_error(const struct ht16d35_panel *panel)
{
	int ret = 0;

	for (unsigned int i = 0; i < panel->num_chips; i++)
		ret = ret ?: panel->chips[i]->error;

	return ret;
}

static void write_system(struct ht16d35_panel *panel, struct ht16d35 *ht, u8 value, bool full)
{
	ht->wanted[HT_SYSTEM] = value;
	write_register(panel, ht, HT_SYSTEM, full);
}

/*
 * A refresh writes every register with the value that it should have already,
 * and toggles nothing, so an effect that is running goes on.
 */
int ht16d35_show(struct leddisp_chip *chip, const struct leddisp_picture *picture, bool full)
{
	struct ht16d35_panel *panel = to_ht16d35_panel(chip);
	unsigned int count = panel->num_chips;
	bool lit = picture->brightness && memchr_inv(picture->levels, 0, count * HT_DOTS);

	for (unsigned int i = 0; i < count; i++) {
		const u8 *com0 = &picture->levels[i * HT_DOTS];
		struct ht16d35 *ht = panel->chips[i];

		/* A chip that stayed away may have lost its power. */
		ht->failures = ht->error ? ht->failures + 1 : 0;
		if (ht->failures > 1)
			ht->registers[HT_SYSTEM] = 0;
		if (full)
			ht->known_banks = 0;

		ht->error = 0;
		if (picture->brightness)
			ht->wanted[HT_BRIGHTNESS] = picture->brightness;
		for (unsigned int pin = 0; pin < ht->direct_pins; pin++)
			ht->wanted[HT_DUTY + pin] = com0[HT_ROWS - 1 - pin];
		want_effects(panel, picture->blink_ms, ht->wanted);
	}

	for (unsigned int i = 0; i < count && !lit; i++)
		write_system(panel, in_stop_order(panel, i), 0, full);

	for (unsigned int i = 0; i < count; i++)
		for (size_t reg = 0; reg < ARRAY_SIZE(before_start); reg++)
			if (registers_due(panel->chips[i], full))
				write_register(panel, panel->chips[i], before_start[reg], full);

	/* A cascade with a chip that is not set up would fight over SYNC, or lack a clock. */
	for (unsigned int i = 0; i < count && !(panel->cascaded && first_error(panel)); i++)
		write_register(panel, in_stop_order(panel, i), HT_CASCADE, full);
	if (panel->cascaded && first_error(panel))
		return first_error(panel);

	for (unsigned int i = 0; i < count && lit; i++)
		if (!in_start_order(panel, i)->registers[HT_SYSTEM])
			write_system(panel, in_start_order(panel, i), HT_SYSTEM_OSCILLATOR, true);

	for (unsigned int i = 0; i < count && lit; i++)
		write_rams(panel, i, picture->levels);

	/* Chip by chip within each register, so that effects start together. */
	for (size_t reg = 0; reg < ARRAY_SIZE(after_ram); reg++)
		for (unsigned int i = 0; i < count; i++)
			write_register(panel, panel->chips[i], after_ram[reg], full);

	for (unsigned int i = 0; i < count && lit && !(panel->cascaded && first_error(panel)); i++)
		write_system(panel, in_start_order(panel, i),
			     HT_SYSTEM_OSCILLATOR | HT_SYSTEM_DISPLAY, full);

	return first_error(panel);
}

/* Errors are left for the full update that follows to find. */
void ht16d35_reset(struct ht16d35_panel *panel)
{
	/* A chip that has just got its power is resetting itself. */
	fsleep(HT_RESET_US);

	/* After a warm boot the chips may be running. */
	for (unsigned int i = 0; i < panel->num_chips; i++) {
		struct ht16d35 *ht = in_stop_order(panel, i);

		ht->error = 0;
		write_system(panel, ht, 0, true);
	}

	for (unsigned int i = 0; i < panel->num_chips; i++) {
		in_start_order(panel, i)->tx[0] = HT_CMD_RESET;
		transfer(panel, in_start_order(panel, i), 1, 0);
	}

	fsleep(HT_RESET_US);
}

/* The command is in ht->tx. Every read starts with a dummy byte. */
static int read_bytes(struct ht16d35_panel *panel, struct ht16d35 *ht, size_t tx_len,
		      u8 *buf, size_t len)
{
	int ret;

	if (leddisp_is_off(&panel->chip))
		return -ENODATA;

	if (1 + len > ht->bus.max_len)
		return -EMSGSIZE;

	ret = transfer(panel, ht, tx_len, 1 + len);
	if (!ret)
		memcpy(buf, &ht->rx[1], len);

	return ret;
}

int ht16d35_read(struct ht16d35_panel *panel, struct ht16d35 *ht, u8 command, u8 *buf, size_t len)
{
	ht->tx[0] = command;

	return read_bytes(panel, ht, 1, buf, len) ?: len;
}

/* Return the size of the RAM in the panel's mode. */
int ht16d35_read_bank(struct ht16d35_panel *panel, struct ht16d35 *ht, enum ht16d35_bank bank,
		      u8 buf[HT_DOTS])
{
	size_t size = bank_size(panel, bank), step = ht->bus.max_len - 1;
	int ret = 0;

	for (size_t at = 0; at < size && !ret; at += step) {
		ht->tx[0] = HT_CMD_READ(bank);
		ht->tx[1] = address_of(at);
		ret = read_bytes(panel, ht, 2, &buf[at], min(step, size - at));
	}

	return ret ?: size;
}
