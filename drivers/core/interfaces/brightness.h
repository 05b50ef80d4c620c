/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LEDDISP_LEDS_H
#define LEDDISP_LEDS_H

#include "directory.h"

int leddisp_led_read_properties(struct leddisp_directory *directory, struct device *dev);
int devm_leddisp_led_register(struct leddisp_directory *directory, struct device *dev);
void leddisp_led_steady(struct leddisp_directory *directory);
void leddisp_led_reshape(struct leddisp_directory *directory);
int devm_leddisp_icons_register(struct leddisp_directory *directory,
				const struct leddisp_module *module);

#endif
