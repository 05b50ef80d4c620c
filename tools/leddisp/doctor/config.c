// SPDX-License-Identifier: GPL-2.0-only
/* doctor: the lines of config.txt, as the firmware reads them. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "doctor/doctor.h"
#include "lib/files.h"

#define LINE_LIMIT	98
#define MAX_ENTRIES	128
#define MAX_PINS	12
#define MAX_INCLUDES	4

/* Pins of one role may be shared; a pin without one may not. */
enum role { ALONE, TWO_WIRE_CLK, TWO_WIRE_DIO, STROBE_CLK, STROBE_DIO, SPI_BUS, I2C_BUS };

/* A dtoverlay line with the dtparam lines after it, or a setting of the base tree. */
struct entry {
	char place[96], section[32], name[64], parameters[512];
	char node[64];		/* the name that its node gets, if the overlay is ours */
	bool ours;
	struct pin {
		int number;
		enum role role;
	} pins[MAX_PINS];
	int num_pins;
};

static struct entry entries[MAX_ENTRIES];
static int num_entries;

/* Return the last value of a parameter, or NULL. The list has a comma before each. */
static const char *value_of(const struct entry *entry, const char *name)
{
	const char *found = NULL;
	size_t len = strlen(name);

	for (const char *at = entry->parameters; (at = strchr(at, ',')); at++)
		if (!strncmp(at + 1, name, len) && strchr("=,", at[1 + len]))
			found = at + 1 + len + (at[1 + len] == '=');

	return found;
}

static int number_of(const struct entry *entry, const char *name, int fallback)
{
	const char *value = value_of(entry, name);

	if (!value)
		return fallback;
	if (!strncmp(value, "off", 3))
		return 0;

	return *value >= '0' && *value <= '9' ? strtol(value, NULL, 0) : 1;
}

static int use(struct entry *entry, int number, enum role role)
{
	if (entry->num_pins < MAX_PINS)
		entry->pins[entry->num_pins++] = (struct pin){ number, role };

	return number;
}

static void use_range(struct entry *entry, int first, int last, enum role role)
{
	while (first <= last)
		use(entry, first++, role);
}

static void place_on_spi(struct entry *entry, bool both)
{
	static const int selects[2][3] = { { 8, 7 }, { 18, 17, 16 } };
	int bus = 0, cs = !!number_of(entry, "cs", 0);

	for (int i = 0; i < 5; i++) {
		char name[16];

		snprintf(name, sizeof(name), "spi%d-%d", i > 1, i > 1 ? i - 2 : i);
		if (value_of(entry, name)) {
			bus = i > 1;
			cs = bus ? i - 2 : i;
		}
	}

	use_range(entry, bus ? 19 : 9, bus ? 21 : 11, SPI_BUS);
	snprintf(entry->node, sizeof(entry->node), "spi %d", use(entry, selects[bus][cs], ALONE));
	if (!both)
		return;

	use(entry, 7, ALONE);
	for (int i = 0; i < 4 && number_of(entry, "buttons", 1); i++)
		use(entry, ((int[]){ 5, 6, 16, 24 })[i], ALONE);
}

static void place_on_i2c(struct entry *entry, int address)
{
	const char *bus = strstr(entry->parameters, ",i2c") ?: ",i2c1";

	if (!strncmp(bus, ",i2c1", 5))
		use_range(entry, 2, 3, I2C_BUS);
	snprintf(entry->node, sizeof(entry->node), "%.*s %d", (int)strcspn(bus + 1, ","), bus + 1,
		 number_of(entry, "addr", address));
}

/* Tell an overlay's bus by the names in it. Return false if there is no such file. */
static bool place_ours(struct entry *entry, const char *overlays)
{
	static char blob[1 << 16];
	char file[96];
	int len;

	snprintf(file, sizeof(file), "%s.dtbo", entry->name);
	len = read_bytes(overlays, file, blob, sizeof(blob));
	if (len < 0)
		return false;

	if (!memmem(blob, len, "leddisp@", 8))
		return true;

	entry->ours = true;
	if (memmem(blob, len, "stb-gpios", 9)) {
		sprintf(entry->node, "%d %d %d", use(entry, number_of(entry, "stb", 22), ALONE),
			use(entry, number_of(entry, "clk", 27), STROBE_CLK),
			use(entry, number_of(entry, "dio", 17), STROBE_DIO));
	} else if (memmem(blob, len, "dio-gpios", 9)) {
		sprintf(entry->node, "%d %d", use(entry, number_of(entry, "clk", 23), TWO_WIRE_CLK),
			use(entry, number_of(entry, "dio", 24), TWO_WIRE_DIO));
	} else if (memmem(blob, len, "sda-gpios", 9) && !strstr(entry->parameters, ",i2c")) {
		sprintf(entry->node, "%d %d", use(entry, number_of(entry, "clk", 23), ALONE),
			use(entry, number_of(entry, "dio", 24), ALONE));
	} else if (memmem(blob, len, "spidev0", 7)) {
		place_on_spi(entry, memmem(blob, len, "companions", 10));
	} else {
		place_on_i2c(entry, memmem(blob, len, "tm1650", 6) ? 0x24 : 0x68);
	}

	return true;
}

/* The pins of the base tree's buses, and of the stock overlays that take one. */
static void place_other(struct entry *entry)
{
	static const struct {
		const char *name, *parameter;
		int pin;
	} stock[] = {
		{ "w1-gpio", "gpiopin", 4 }, { "gpio-ir", "gpio_pin", 18 },
		{ "gpio-ir-tx", "gpio_pin", 18 }, { "pps-gpio", "gpiopin", 18 },
		{ "gpio-fan", "gpiopin", 12 }, { "gpio-shutdown", "gpio_pin", 3 },
		{ "gpio-poweroff", "gpiopin", 26 }, { "gpio-key", "gpio", 3 },
		{ "gpio-led", "gpio", 4 }, { "dht11", "gpiopin", 4 }, { "pwm", "pin", 18 },
		{ "i2c-gpio", "i2c_gpio_sda", 23 }, { "i2c-gpio", "i2c_gpio_scl", 24 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(stock); i++)
		if (!strcmp(entry->name, stock[i].name))
			use(entry, number_of(entry, stock[i].parameter, stock[i].pin), ALONE);

	if (number_of(entry, "spi", 0))
		use_range(entry, 7, 11, SPI_BUS);
	if (number_of(entry, "i2c_arm", 0))
		use_range(entry, 2, 3, I2C_BUS);
	if (number_of(entry, "enable_uart", 0))
		use_range(entry, 14, 15, ALONE);
}

static struct entry *add_entry(const char *place, const char *section, const char *name)
{
	struct entry *entry = &entries[num_entries < MAX_ENTRIES ? num_entries++ : MAX_ENTRIES - 1];

	*entry = (struct entry){ 0 };
	snprintf(entry->place, sizeof(entry->place), "%s", place);
	snprintf(entry->section, sizeof(entry->section), "%s", section);
	snprintf(entry->name, sizeof(entry->name), "%.*s", (int)strcspn(name, ",:"), name);

	return entry;
}

static void add_parameters(struct entry *entry, const char *list)
{
	size_t len = strlen(entry->parameters);

	snprintf(entry->parameters + len, sizeof(entry->parameters) - len, ",%s", list);
}

static bool sounds_like_ours(const char *text)
{
	return strstr(text, "tm16") || strstr(text, "tt16") || strstr(text, "ht16d") ||
	       strstr(text, "unicorn");
}

static void read_config(const char *boot, const char *file, char section[32], int depth)
{
	char *text = malloc(1 << 16), *rest = text, *line, place[96];
	struct entry *overlay = NULL;

	if (!text)
		return;

	read_bytes(boot, file, text, 1 << 16);
	for (int number = 1; (line = strsep(&rest, "\n")); number++) {
		bool parameters;

		line[strcspn(line, "\r")] = '\0';
		line += strspn(line, " \t");
		parameters = !strncmp(line, "dtparam=", 8);
		snprintf(place, sizeof(place), "%.64s:%d", file, number);
		if (line[0] == '[')
			snprintf(section, 32, "%s", strcmp(line, "[all]") ? line : "");
		if (line[0] == '#' || !strcmp(section, "[none]"))
			continue;

		if (sounds_like_ours(line) && line[0] && strstr(line + 1, "dtoverlay="))
			problem(place, "two lines have run together. Start a new one at the last dtoverlay=.");
		if (strlen(line) > LINE_LIMIT &&
		    sounds_like_ours(parameters && overlay ? overlay->name : line))
			problem(place, "the firmware ignores '%s', after the 98th character. Move parameters to a dtparam= line below.",
				line + LINE_LIMIT);

		if (!strncmp(line, "include ", 8) && depth < MAX_INCLUDES) {
			read_config(boot, line + 8, section, depth + 1);
		} else if (!strncmp(line, "dtoverlay=", 10)) {
			overlay = add_entry(place, section, line + 10);
			line += strcspn(line, ",:");
			add_parameters(overlay, line + !!*line);
		} else if (parameters || !strncmp(line, "enable_uart=", 12)) {
			add_parameters(add_entry(place, section, ""), parameters ? line + 8 : line);
			if (parameters && overlay)
				add_parameters(overlay, line + 8);
		}
	}
	free(text);
}

static bool clash(const struct entry *a, struct pin x, const struct entry *b, struct pin y)
{
	/* spidev gives up a chip select. */
	if (a->ours != b->ours && !strncmp((a->ours ? a : b)->node, "spi", 3) &&
	    (x.role == SPI_BUS || y.role == SPI_BUS))
		return false;

	return x.number == y.number && (x.role != y.role || x.role == ALONE);
}

static void compare(const struct entry *first, const struct entry *second)
{
	/* Lines for different models never meet. */
	if ((!first->ours && !second->ours) ||
	    (first->section[0] && second->section[0] && strcmp(first->section, second->section)))
		return;

	if (!strcmp(first->node, second->node)) {
		problem(second->place, "this line merges with %s into one display. Give it other pins, or another address.",
			first->place);
		return;
	}

	for (int i = 0; i < first->num_pins; i++) {
		for (int j = 0; j < second->num_pins; j++) {
			if (clash(first, first->pins[i], second, second->pins[j])) {
				problem(second->place, "GPIO %d is used by %s too. Give one of them another pin.",
					first->pins[i].number, first->place);
				return;
			}
		}
	}
}

int examine_config(const char *boot, const char *overlays, bool loaded)
{
	char section[32] = "";
	int ours = 0;

	read_config(boot, "config.txt", section, 0);

	for (struct entry *entry = entries; entry < entries + num_entries; entry++) {
		bool found = place_ours(entry, overlays);

		if (!entry->ours)
			place_other(entry);
		for (struct entry *earlier = entries; earlier < entry; earlier++)
			compare(earlier, entry);
		if (!entry->ours && !sounds_like_ours(entry->name))
			continue;

		ours++;
		if (!found)
			problem(entry->name, "there is no %s/%s.dtbo. Check the name, and install leddisp-overlays.",
				overlays, entry->name);
		else if (!loaded)
			problem(entry->name, "the overlay is in config.txt, but not loaded. Reboot, and check its parameters.");
	}

	return ours;
}
