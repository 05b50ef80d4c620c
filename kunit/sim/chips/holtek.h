/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIM_HOLTEK_H
#define SIM_HOLTEK_H

#include "../sim.h"

enum { RAM_DISPLAY, RAM_FADE, RAM_UCOM, RAM_USEG, RAM_MASK, RAMS };

/* In the order of the status read. */
struct holtek_registers {
	u8 bgs, scan, blink, cascade, system, ratio, luminance, mode, scroll, speed;
	u8 com_switch, row_switch[4], direct, pwm[4];
};

struct holtek_sim {
	struct sim_chip chip;
	struct holtek_registers reg;
	u8 ram[RAMS][256];
	bool written[RAMS][256];
	s64 ready_at;
	s64 blink_since, fade_since, scroll_since;
	int celsius;
	bool hot;

	/* The frame in progress. */
	int index;
	u8 command;
	int pointer;
	bool reading;
	int read_index;
	u8 out;
	bool sending, hurried;
};

#define to_holtek_sim(c) container_of(c, struct holtek_sim, chip)

static inline int holtek_sim_coms(const struct holtek_sim *h)
{
	return (h->reg.scan & 7) + 1;
}

void holtek_sim_begin(struct holtek_sim *h, s64 now);
void holtek_sim_end(struct holtek_sim *h);
void holtek_sim_write(struct holtek_sim *h, u8 byte, s64 now);
u8 holtek_sim_read(struct holtek_sim *h, s64 now);
void holtek_sim_supply(struct holtek_sim *h, enum sim_pin pin, bool level, s64 now);
void holtek_sim_spi_edge(struct sim_chip *chip, enum sim_pin pin, bool level, s64 now);
void holtek_sim_i2c_edge(struct sim_chip *chip, enum sim_pin pin, bool level, s64 now);
bool holtek_sim_dot_wired(const struct holtek_sim *h, int com, int row);
bool holtek_sim_scanning_com0(const struct holtek_sim *h, s64 now);
void holtek_sim_show_lit(struct seq_file *file, struct sim_chip *chip, s64 now);
void holtek_sim_show_direct(struct seq_file *file, struct sim_chip *chip, s64 now);

#endif
