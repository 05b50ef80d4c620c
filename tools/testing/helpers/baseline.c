// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the usual TM1637 libraries do, from user space: three commands and all
 * four digits for any change, spinning 100 us after each transition.
 */

#include <fcntl.h>
#include <linux/gpio.h>
#include <sys/ioctl.h>

#include "baseline.h"
#include "panel.h"
#include "util.h"

enum { CLK = 1, DIO = 2 };

static int lines = -1;

static void set(int line, int high, bool wait)
{
	struct gpio_v2_line_values values = { .bits = high ? line : 0, .mask = line };
	long long until;

	if (ioctl(lines, GPIO_V2_LINE_SET_VALUES_IOCTL, &values))
		err(1, "cannot drive a line");

	for (until = now_ns() + 100000; wait && now_ns() < until;)
		;
}

static void claim_lines(void)
{
	struct gpio_v2_line_request request = {
		.offsets = { 23, 24 },
		.num_lines = 2,
		.config.flags = GPIO_V2_LINE_FLAG_OUTPUT | GPIO_V2_LINE_FLAG_OPEN_DRAIN,
		.config.num_attrs = 1,
		.config.attrs[0] = {
			.attr = { .id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = CLK | DIO },
			.mask = CLK | DIO,
		},
	};

	if (ioctl(must_open("/dev/gpiochip0", O_RDWR), GPIO_V2_GET_LINE_IOCTL, &request))
		err(1, "cannot claim the lines");
	lines = request.fd;
}

static void send(const unsigned char *bytes, int len)
{
	set(DIO, 0, true);

	for (int i = 0; i < len; i++) {
		for (int bit = 0; bit < 9; bit++) {
			set(CLK, 0, true);
			set(DIO, bit == 8 || bytes[i] >> bit & 1, true);
			set(CLK, 1, true);
		}
	}

	set(CLK, 0, false);
	set(DIO, 0, true);
	set(CLK, 1, true);
	set(DIO, 1, true);
}

void baseline_show(const char *text)
{
	unsigned char data[5] = { 0xc0 };

	if (lines < 0)
		claim_lines();

	for (int i = 0; *text; text++) {
		if (*text == ':')
			data[i] |= 0x80;
		else
			data[++i] = panel_numerals[*text - '0'];
	}

	send((unsigned char []){ 0x40 }, 1);
	send(data, 5);
	send((unsigned char []){ 0x8f }, 1);
}
