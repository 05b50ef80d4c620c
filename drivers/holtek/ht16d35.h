/* SPDX-License-Identifier: GPL-2.0-only */
/* The HT16D35's registers, and the state that the files of its driver share. */
#ifndef HT16D35_H
#define HT16D35_H

#include <linux/bits.h>
#include <linux/kconfig.h>
#include <linux/list.h>

#include "bus.h"

#define HT_COMS			8
#define HT_ROWS			28
#define HT_DOTS			(HT_COMS * HT_ROWS)
#define HT_MAX_CHIPS		(LEDDISP_MAX_GRIDS / HT_COMS)
#define HT_MAX_GRAY		63
#define HT_MAX_DUTY		64
#define HT_DIRECT_PINS		4

#define HT_CMD_READ_FLAGS	0x70
#define   HT_FLAG_OVERHEATED	BIT(0)
#define HT_CMD_READ_STATUS	0x71

/* The registers, in the order in which the status command reads them. */
enum ht16d35_register {
	HT_BINARY,
	HT_SCAN,
#define   HT_SCAN_LOW		BIT(7)
	HT_PULSE,
#define   HT_PULSE_FADE		BIT(7)
	HT_CASCADE,
#define   HT_CASCADE_SLAVE	BIT(2)
#define   HT_CASCADE_EXTERNAL	BIT(1)
#define   HT_CASCADE_MASTER	BIT(0)
	HT_SYSTEM,
#define   HT_SYSTEM_OSCILLATOR	BIT(1)
#define   HT_SYSTEM_DISPLAY	BIT(0)
	HT_CURRENT,
	HT_BRIGHTNESS,
	HT_MODE,
#define   HT_MODE_THERMAL	BIT(7)
#define   HT_MODE_THERMAL_AUTO	BIT(6)
#define   HT_MODE_USEG		BIT(4)
#define   HT_MODE_MASK		BIT(3)
#define   HT_MODE_UCOM		BIT(2)
#define   HT_MODE_PULSE		BIT(1)
#define   HT_MODE_DOT_PULSE	BIT(0)
	HT_SCROLL,
#define   HT_SCROLL_ON		BIT(7)
#define   HT_SCROLL_Y		BIT(5)
#define   HT_SCROLL_X		BIT(4)
#define   HT_SCROLL_DOWN	BIT(1)
#define   HT_SCROLL_LEFT	BIT(0)
	HT_SPEED,
#define   HT_SPEED_Y		GENMASK(7, 4)
#define   HT_SPEED_X		GENMASK(3, 0)
	HT_COM_PINS,
	HT_ROW_PINS,				/* four bytes */
	HT_DIRECT = HT_ROW_PINS + 4,
#define   HT_DIRECT_ON		GENMASK(7, 4)
#define   HT_DIRECT_TAKEN	GENMASK(3, 0)
	HT_DUTY,				/* ROW27 down to ROW24 */
	HT_NUM_REGISTERS = HT_DUTY + HT_DIRECT_PINS
};

/* A byte of the fade RAM. */
#define HT_DOT_FADE		BIT(5)
#define HT_DOT_DELAY		GENMASK(3, 2)
#define HT_DOT_PERIOD		GENMASK(1, 0)

/* The RAMs, in the order of their commands. */
enum ht16d35_bank { HT_DISPLAY, HT_FADE, HT_UCOM, HT_USEG, HT_MASK, HT_NUM_BANKS };

/* RAM contents are kept without the chip's address holes. */
struct ht16d35_effect_ram {
	u8 fade[HT_DOTS];
	u8 ucom[HT_COMS];
	u8 useg[HT_ROWS];
	u8 mask[HT_ROWS];
};

enum { HT_OFF, HT_BLINK, HT_FADING };
enum { HT_LEFT = 1, HT_RIGHT };
enum { HT_UP = 1, HT_DOWN };

/* What users asked for. Periods and speeds count from 0 for the fastest. */
struct ht16d35_effects {
	u8 pulse;
	u8 pulse_period;
	u8 scroll_x;
	u8 scroll_y;
	u8 speed_x;
	u8 speed_y;
	u8 modes;	/* the HT_MODE bits of the RAMs in use */
	struct ht16d35_effect_ram ram[HT_MAX_CHIPS];
};

/**
 * struct ht16d35 - one chip
 * @bus: how it is reached
 * @link: in the list of companions
 * @taken: it is a companion, and a panel has it
 * @vdd: its logic supply, or NULL
 * @led_vdd: its LED supply, or NULL
 * @tx: a buffer that is safe for DMA
 * @rx: another
 * @direct_pins: how many ROW pins, from the top, drive an LED of their own
 * @wanted: what its registers should hold
 * @registers: what they hold
 * @display: what its display RAM holds
 * @ram: what its other RAMs hold
 * @known_banks: the RAMs whose contents are known, a bit each
 * @failures: the updates in a row that it has failed
 * @error: its first error in this update; the other chips carry on
 */
struct ht16d35 {
	struct ht16d35_bus bus;
	struct list_head link;
	bool taken;
	struct regulator *vdd;
	struct regulator *led_vdd;
	u8 *tx;
	u8 *rx;
	unsigned int direct_pins;
	u8 wanted[HT_NUM_REGISTERS];
	u8 registers[HT_NUM_REGISTERS];
	u8 display[HT_DOTS];
	struct ht16d35_effect_ram ram;
	unsigned long known_banks;
	unsigned int failures;
	int error;
};

/**
 * struct ht16d35_panel - one or more chips as a display
 * @chip: for the core. Chip N has grids 8N to 8N + 7.
 * @chips: the chips, the described one first
 * @num_chips: how many
 * @master: the index of the cascade's master, or 0
 * @cascaded: the chips share one clock
 * @binary: outputs are on or off, not gray
 * @coms: how many COM pins each chip scans
 * @thermal: the HT_MODE bits for thermal protection
 * @supplies_on: how many supplies are on, in the order in which they come on
 * @effects: the hardware effects
 */
struct ht16d35_panel {
	struct leddisp_chip chip;
	struct ht16d35 *chips[HT_MAX_CHIPS];
	unsigned int num_chips;
	unsigned int master;
	bool cascaded;
	bool binary;
	unsigned int coms;
	u8 thermal;
	unsigned int supplies_on;
	struct ht16d35_effects effects;
};

static inline struct ht16d35_panel *to_ht16d35_panel(struct leddisp_chip *chip)
{
	return container_of(chip, struct ht16d35_panel, chip);
}

/* commands.c; all but the last two need the panel's lock */
int ht16d35_show(struct leddisp_chip *chip, const struct leddisp_picture *picture, bool full);
void ht16d35_reset(struct ht16d35_panel *panel);
int ht16d35_read(struct ht16d35_panel *panel, struct ht16d35 *ht, u8 command, u8 *buf, size_t len);
int ht16d35_read_bank(struct ht16d35_panel *panel, struct ht16d35 *ht, enum ht16d35_bank bank,
		      u8 buf[HT_DOTS]);
unsigned int ht16d35_frame_us(const struct ht16d35_panel *panel);
unsigned int ht16d35_fit_blink(struct leddisp_chip *chip, unsigned long period_ms);

/* config.c */
int ht16d35_configure_chip(struct ht16d35 *ht);
int ht16d35_configure_panel(struct ht16d35_panel *panel);
int ht16d35_prepare(struct leddisp_chip *chip, struct leddisp_layout *layout);

/* effects.c */
extern const struct attribute_group ht16d35_effects_group;

/* power.c; these need the panel's lock */
int ht16d35_power_on(struct leddisp_chip *chip);
void ht16d35_power_off(struct leddisp_chip *chip);
bool ht16d35_explain_power(struct ht16d35_panel *panel, char *buf, size_t size);

/* readback.c */
int devm_ht16d35_readback_register(struct ht16d35_panel *panel);

#endif
