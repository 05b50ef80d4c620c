/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef COMMANDS_H
#define COMMANDS_H

#include "display.h"

/* The options of all commands; main.c refuses those that a command does not take. */
struct options {
	int json, blink, twelve_hour, once, fahrenheit, wait, hex, up, watch, quick;
	const char *format, *sensor, *output, *root;
	int count;
};

/* A command returns the exit status. Its arguments end with NULL, and are of a valid number. */
typedef int command_fn(char **args, const struct options *options);

command_fn run_list, run_text, run_number, run_bar, run_brightness, run_clear, run_clock,
	   run_temperature, run_keys, run_image, run_doctor, run_wire, run_console,
	   run_timer, run_view;

/* What errors call a display's framebuffer. */
#define FRAMEBUFFER "device/graphics"

/* Exit, saying why, unless the framebuffer can be opened. */
void require_framebuffer(const struct display *display);

/* Return 0 or a negative errno. */
int draw_bar(const struct display *display, const char *percent);

const char *key_name(int code);
int key_code(const char *name);

#endif
