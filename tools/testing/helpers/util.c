// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "util.h"

static int open_in(const char *dir, const char *file, int flags)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", dir, file);

	return open(path, flags | O_CLOEXEC);
}

static long result_of(long result, int fd)
{
	result = result < 0 ? -errno : result;
	if (fd >= 0)
		close(fd);

	return result;
}

long try_read(const char *dir, const char *file, char *buf, size_t size)
{
	int fd = open_in(dir, file, O_RDONLY);
	long len = 0, more = fd;

	while (more >= 0 && (more = read(fd, buf + len, size - 1 - len)) > 0)
		len += more;
	buf[len] = '\0';

	return result_of(more < 0 ? more : len, fd);
}

int try_write(const char *dir, const char *file, const void *data, size_t len)
{
	int fd = open_in(dir, file, O_WRONLY);

	return result_of(fd < 0 ? -1 : write(fd, data, len), fd);
}

/*
 * The LED core publishes a device's files before it has set up their locks.
 * Reading max_brightness waits for that, and a file that was opened earlier is
 * then either ready or gone.
 */
int open_led_file(const char *path, int flags)
{
	int fd = open(path, flags), len = strlen("/sys/class/leds/");
	char led[256], buf[16];

	snprintf(led, sizeof(led), "%.*s", len + (int)strcspn(path + len, "/"), path);
	try_read(led, "max_brightness", buf, sizeof(buf));

	return fd;
}

static void must(long result, const char *dir, const char *file)
{
	if (result < 0)
		errx(1, "%s/%s: %s", dir, file, strerror(-result));
}

int must_open(const char *path, int flags)
{
	int fd = open(path, flags | O_CLOEXEC, 0644);

	if (fd < 0)
		err(1, "%s", path);

	return fd;
}

void write_text(const char *dir, const char *file, const char *text)
{
	must(try_write(dir, file, text, strlen(text)), dir, file);
}

long long read_number(const char *dir, const char *file)
{
	char buf[32];

	must(try_read(dir, file, buf, sizeof(buf)), dir, file);

	return atoll(buf);
}

int read_hex(const char *dir, const char *file, unsigned int *values, int max)
{
	char buf[4096], *at = buf, *end;
	int count;

	must(try_read(dir, file, buf, sizeof(buf)), dir, file);
	for (count = 0; count < max; count++, at = end) {
		values[count] = strtoul(at, &end, 16);
		if (end == at)
			break;
	}

	return count;
}

long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000000000LL + now.tv_nsec;
}
