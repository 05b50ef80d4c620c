/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UTIL_H
#define UTIL_H

#include <err.h>
#include <stddef.h>

#define ARRAY_SIZE(array) (sizeof(array) / sizeof(*(array)))
#define SIM "/sys/kernel/debug/leddisp-sim"

/* These return a negative errno if they fail. */
long try_read(const char *dir, const char *file, char *buf, size_t size);
int try_write(const char *dir, const char *file, const void *data, size_t len);

/* Open a file below /sys/class/leds, whose LED may be just appearing. Return as open() does. */
int open_led_file(const char *path, int flags);

/* These end the program if they fail. */
int must_open(const char *path, int flags);
void write_text(const char *dir, const char *file, const char *text);
long long read_number(const char *dir, const char *file);
int read_hex(const char *dir, const char *file, unsigned int *values, int max);

long long now_ns(void);

#endif
