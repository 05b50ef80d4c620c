// SPDX-License-Identifier: GPL-2.0-only

#include <stddef.h>

#include "setup/modules.h"

#define TWO_WIRES	"CLK", "DIO", NULL
#define STROBE		"CLK", "DIO", "STB"

const struct module modules[] = {
	{ "TM1637", "four digits, with a colon or dots", "tm1637", "tm1637-decimal", TWO_WIRES },
	{ "TM1637", "six digits", "tm1637-6digit", NULL, TWO_WIRES },
	{ "TM1637", "six digits, with buttons", "tm1637-keys", NULL, TWO_WIRES },
	{ "TM1638", "LED&KEY: eight digits, LEDs and buttons", "tm1638-ledkey", NULL, STROBE },
	{ "TM1638", "QYF: eight digits and 16 buttons", "tm1638-qyf", NULL, STROBE },
	{ "TM1638", "JY-LKM1638: with red and green LEDs", "tm1638-lkm", NULL, STROBE },
	{ "TM1650", "up to four digits", "tm1650", NULL, "SCL", "SDA", NULL },
	{ "TM1640", "16 digits", "tm1640", NULL, "SCLK", "DIN", NULL },
	{ "TM1640", "an 8x8 matrix", "tm1640-8x8", NULL, "SCLK", "DIN", NULL },
	{ "TM1640", "a 16x8 matrix", "tm1640-16x8", NULL, "SCLK", "DIN", NULL },
	{ "TM1651", "a battery bar", "tm1651-battery", NULL, TWO_WIRES },
	{ "TM1628", "up to seven digits", "tm1628", NULL, STROBE },
	{ "TM1629A", "up to eight digits", "tm1629a", NULL, STROBE },
	{ "TM1629A", "up to 16 digits of common anode", "tm1629a-anode", NULL, STROBE },
	{ "TM1629A", "up to eight digits of 14 segments", "tm1629a-14seg", NULL, STROBE },
	{ "TT1629BX", "up to eight digits; also the TM1629B", "tt1629bx", NULL, STROBE },
	{ "HT16D35A", "a 28x8 matrix, on SPI", "ht16d35a", NULL, "CLK", "DIO", "CSB" },
	{ "HT16D35B", "a 28x8 matrix, on I2C", "ht16d35b", NULL, "SCL", "SDA", NULL },
	{ "HT16D35A", "Pimoroni's Unicorn HAT Mini", "unicorn-hat-mini", NULL, NULL, NULL, NULL },
	{ 0 }
};
