// SPDX-License-Identifier: GPL-2.0-only
/* doctor: follows each display from the device tree to its LEDs, and stops at the first fault. */

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <limits.h>
#include <linux/gpio.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "doctor/doctor.h"
#include "lib/devicetree.h"
#include "lib/display.h"
#include "lib/files.h"

static int chips, problems;

void problem(const char *subject, const char *format, ...)
{
	va_list args;

	printf("%s: PROBLEM: ", subject);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	putchar('\n');
	problems++;
}

static bool leads_to(const char *dir, const char *link, const char *target)
{
	char path[PATH_MAX], real[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", dir, link);

	return realpath(path, real) && !strcmp(real, target);
}

/* Get the name of whoever holds a pin. */
static bool pin_owner(const uint32_t *cells, char owner[GPIO_MAX_NAME_SIZE])
{
	struct gpio_v2_line_info line = { .offset = cells[1] };
	glob_t found;
	size_t count = find_paths(&found, "/sys/bus/gpio/devices", "gpiochip*");

	for (size_t i = 0; i < count; i++) {
		uint32_t phandle[DT_MAX_CELLS];
		int fd;

		if (!dt_cells(found.gl_pathv[i], "of_node/phandle", phandle) ||
		    *phandle != cells[0])
			continue;

		snprintf(owner, GPIO_MAX_NAME_SIZE, "/dev/%s", base_name(found.gl_pathv[i]));
		fd = open(owner, O_RDONLY | O_CLOEXEC);
		if (fd >= 0) {
			ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &line);
			close(fd);
		}
	}
	globfree(&found);
	memcpy(owner, line.consumer, GPIO_MAX_NAME_SIZE);

	return line.flags & GPIO_V2_LINE_FLAG_USED;
}

/* Get the last thing that the driver logged about a device. */
static bool last_message(const char *device, char *message, size_t size)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char record[8192], prefix[128];
	ssize_t len;

	message[0] = '\0';
	snprintf(prefix, sizeof(prefix), " %s: ", device);
	while ((len = read(fd, record, sizeof(record) - 1)) > 0 || (len < 0 && errno == EPIPE)) {
		const char *text;

		record[len < 0 ? 0 : len] = '\0';
		record[strcspn(record, "\n")] = '\0';
		text = strstr(record, prefix);
		if (text && !strstr(text, "failed with error"))
			snprintf(message, size, "%s", text + strlen(prefix));
	}
	if (fd >= 0)
		close(fd);

	return message[0];
}

static const char *module_for(const char *node, const char *device, bool holtek)
{
	if (strstr(device, "/spi/"))
		return holtek ? "leddisp-ht16d35-spi" : "leddisp-titan-spi";
	if (strstr(device, "/i2c/"))
		return holtek ? "leddisp-ht16d35-i2c" : "leddisp-tm1650";

	return exists(node, "stb-gpios") ? "leddisp-titan-gpio" : "leddisp-titan-2wire";
}

static void examine_unbound(const char *node, const char *device, bool holtek)
{
	const char *module = module_for(node, device, holtek), *name = base_name(device);
	char text[256], owner[GPIO_MAX_NAME_SIZE];
	uint32_t cells[DT_MAX_CELLS];

	snprintf(text, sizeof(text), "subsystem/drivers/%s", module);
	if (!exists(device, text)) {
		problem(name, "the module is not loaded. Run 'sudo modprobe %s'.", module);
		return;
	}

	for (size_t i = 0; i < ARRAY_SIZE(dt_pins); i++) {
		/* If one of our own has it, the driver has said why it cannot be shared. */
		if (dt_cells(node, dt_pins[i].property, cells) == 3 && pin_owner(cells, owner) &&
		    strcmp(owner, "clk") && strcmp(owner, "dio") && strcmp(owner, "stb")) {
			problem(name, "%s (GPIO %u) is taken by '%s'. Free it, or give the overlay another %s=.",
				dt_pins[i].role, cells[1], owner, dt_pins[i].parameter);
			return;
		}
	}

	if (last_message(base_name(device), text, sizeof(text)))
		problem(name, "the driver refused it: %s", text);
	else
		problem(name, "the driver has not taken it. 'sudo dmesg' may say why.");
}

/* A chip is bound even while the modules or companions that it needs are not. */
static void examine_bound(const char *device)
{
	char text[256];

	if (read_bytes(device, "waiting", text, sizeof(text)) > 1)
		problem(base_name(device), "it is part of no display: %.*s.",
			(int)strcspn(text, "\n"), text);
}

static void examine_display(const struct display *display)
{
	char text[1024], path[PATH_MAX];

	read_line(display->path, "status", text, sizeof(text));
	snprintf(path, sizeof(path), "%s/outputs", display->path);

	if (strcmp(text, "ok")) {
		problem(display->name, "%s.", text);
	} else if (display_is_read_only(display)) {
		problem(display->name, "/sys is read-only here. In a container, mount /sys/devices/platform for writing.");
	} else if (access(path, W_OK)) {
		problem(display->name, "you may not write to it. Run 'sudo adduser $USER video', and log in again.");
	} else if (!display_number(display, "brightness")) {
		problem(display->name, "its brightness is 0. Run 'leddisp brightness 50%%'.");
	} else {
		read_line(display->path, "outputs", text, sizeof(text));
		printf("%s: ok%s\n", display->name,
		       text[strspn(text, "0 ")] ? "" : ", and blank. Try 'leddisp text 1234'.");

		read_line(display->path, "chip", text, sizeof(text));
		if (!display_number(display, "acknowledges"))
			printf("  A %s cannot confirm what it gets. If it stays dark, check its power and wires.\n",
			       text);
	}
}

/* The driver holds the chip's other addresses with dummies. */
static void examine_neighbours(const char *device)
{
	char name[32];
	glob_t found;
	size_t count = find_paths(&found, device, "../[0-9]*-00*");
	int others = 0;

	for (size_t i = 0; i < count; i++) {
		read_line(found.gl_pathv[i], "name", name, sizeof(name));
		if (!strcmp(name, "dummy") ||
		    !strcmp(base_name(found.gl_pathv[i]), base_name(device)))
			continue;

		problem(base_name(device), "it needs a bus to itself, but %s (%s) is on this one. Give it two other GPIOs.",
			base_name(found.gl_pathv[i]), name);
		others++;
	}
	globfree(&found);

	if (!others)
		printf("%s: it answers every address, so nothing else may be on this bus.\n",
		       base_name(device));
}

static void examine_chip(const char *node, bool holtek)
{
	struct display displays[MAX_DISPLAYS];
	int count = display_list(displays);
	const char *device = NULL;
	glob_t found;

	for (size_t i = find_paths(&found, "/sys/bus", "{platform,spi,i2c}/devices/*"); i--;)
		if (leads_to(found.gl_pathv[i], "of_node", node))
			device = found.gl_pathv[i];

	if (!device && exists(node, "../sda-gpios"))
		problem(base_name(node), "its bus has not started: a pin is taken, or the module i2c-gpio is missing.");
	else if (!device)
		problem(base_name(node), "its bus is off (i2c0 needs dtparam=i2c_vc=on), or another device has its address or chip select.");
	else if (!exists(device, "driver"))
		examine_unbound(node, device, holtek);
	else
		examine_bound(device);
	if (device && !holtek && strstr(device, "/i2c/"))
		examine_neighbours(device);
	globfree(&found);

	for (int i = 0; i < count; i++)
		if (leads_to(displays[i].path, "device/of_node", node) &&
		    (!chosen_display || !strcmp(chosen_display, displays[i].name)))
			examine_display(&displays[i]);
}

static int visit(const char *node, const struct stat *stat, int type, struct FTW *ftw)
{
	char text[256];
	int len = type == FTW_D ? read_bytes(node, "compatible", text, sizeof(text)) : 0;
	bool holtek = len > 0 && memmem(text, len, "holtek,ht16d35", 14);

	if (holtek || (len > 0 && (memmem(text, len, "titanmec,", 9) ||
				   memmem(text, len, "fdhisi,", 7)))) {
		if (read_bytes(node, "status", text, sizeof(text)) > 0 && strncmp(text, "ok", 2))
			return 0;

		chips++;
		examine_chip(node, holtek);
	}

	return 0;
}

int doctor_examine(const char *root)
{
	if (!root)
		nftw(DT_ROOT, visit, 16, FTW_PHYS);
	examine_installation(root ?: "", chips);

	return problems;
}
