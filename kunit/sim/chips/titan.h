/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIM_TITAN_H
#define SIM_TITAN_H

#include "../sim.h"

struct titan_mode_row {
	u8 command;
	int grids;
	u16 seg_pins;
};

struct titan_spec {
	int ram_size;
	int digit_bytes;
	u16 seg_pins;
	bool acknowledges;
	struct titan_mode_row modes[4];
	bool only_counts_up;	/* it has no fixed-address write */
	int key_bytes;
	int k_lines, ks_lines;
	bool ghosts;		/* keys without diodes: current finds a way round */
	int first_ks;
	/* From bit 7: the K pins as a-d, and as A-D for the even KS pin; ? is undefined. */
	const char *key_byte;
};

struct titan_sim {
	struct sim_chip chip;
	const struct titan_spec *spec;
	u8 ram[16];
	u16 written;
	int pointer;
	struct titan_mode_row mode;
	int duty;
	bool on, fixed, read_mode;
	int index;		/* of the byte in this frame */
	bool takes_data;
	bool reading;
	bool last_was_read;
	int key_bit;
	u8 key_bytes[5];
	u16 pressed[4];
};

#define to_titan_sim(c) container_of(c, struct titan_sim, chip)

void titan_sim_begin(struct titan_sim *t, s64 now);
bool titan_sim_byte(struct titan_sim *t, u8 byte, s64 now);
void titan_sim_two_wire_edge(struct sim_chip *chip, enum sim_pin pin, bool level, s64 now);
void titan_sim_strobe_edge(struct sim_chip *chip, enum sim_pin pin, bool level, s64 now);

#endif
