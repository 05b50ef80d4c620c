// SPDX-License-Identifier: GPL-2.0-only

#include "lib/header.h"

static const signed char signals[HEADER_PINS / 2][2] = {
	{ PIN_3V3, PIN_5V }, { 2, PIN_5V }, { 3, PIN_GROUND }, { 4, 14 }, { PIN_GROUND, 15 },
	{ 17, 18 }, { 27, PIN_GROUND }, { 22, 23 }, { PIN_3V3, 24 }, { 10, PIN_GROUND },
	{ 9, 25 }, { 11, 8 }, { PIN_GROUND, 7 }, { 0, 1 }, { 5, PIN_GROUND },
	{ 6, 12 }, { 13, PIN_GROUND }, { 19, 16 }, { 26, 20 }, { PIN_GROUND, 21 },
};

int header_signal(int pin)
{
	return signals[(pin - 1) / 2][(pin - 1) % 2];
}

int header_pin(int gpio)
{
	for (int pin = 1; pin <= HEADER_PINS; pin++)
		if (gpio >= 0 && header_signal(pin) == gpio)
			return pin;

	return 0;
}
