// SPDX-License-Identifier: GPL-2.0-only
/*
 * Load on the display in $D, from seeded random numbers.
 *
 *   soak updates BOARD COUNT SEED   check the simulator after each of COUNT writes, while
 *                                   threads do all that should leave the picture alone
 *   soak abuse SEED                 use every interface at random, until killed; print a
 *                                   line once that has begun, and once it has ended well
 */

#include <fcntl.h>
#include <linux/fb.h>
#include <poll.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "chance.h"
#include "panel.h"
#include "util.h"

static __thread sigjmp_buf mapping_gone;
static const char *display;
static atomic_long accepted;

static void put(const char *path, const char *data, size_t len)
{
	int fd = open_led_file(path, O_WRONLY);

	if (fd >= 0) {
		accepted += write(fd, data, len) > 0;
		close(fd);
	}
}

static long get(const char *path, char *buf, size_t size)
{
	int fd = open_led_file(path, O_RDONLY);
	long len = fd < 0 ? -1 : read(fd, buf, size);

	if (fd >= 0)
		close(fd);

	return len;
}

static void press_keys(void)
{
	char command[64];

	if (roll(2))
		sprintf(command, "chip %s %d %d", roll(3) ? "release" : "press", roll(3), roll(8));
	else
		sprintf(command, "stick 5=%c", roll(2) ? 'z' : '0');
	try_write(SIM, "control", command, strlen(command));
	usleep(5000);
}

static void read_events(void)
{
	struct pollfd wait = { .events = POLLIN };
	char buf[512];

	wait.fd = open("/dev/input/event0", O_RDONLY | O_NONBLOCK);
	for (int i = roll(20); i >= 0; i--)
		if (poll(&wait, 1, 20) > 0 && read(wait.fd, buf, sizeof(buf)) < 0)
			break;
	if (!roll(4)) {
		try_write("/sys/class/input/event0/device", "inhibited", "1", 1);
		try_write("/sys/class/input/event0/device", "inhibited", "0", 1);
	}
	if (wait.fd >= 0)
		close(wait.fd);
}

static void disturb(void)
{
	static const char *const triggers[] = { "timer", "heartbeat", "default-on", "none" };
	static const char *const intervals[] = { "0", "20", "5000" };
	char path[256], buf[4096];
	const char *trigger = triggers[roll(ARRAY_SIZE(triggers))];

	write_text(display, "refresh_interval_ms", intervals[roll(ARRAY_SIZE(intervals))]);
	write_text(display, "brightness", roll(2) ? "1" : "7");
	if (pick_file(display, "::*/trigger", path, sizeof(path)))
		put(path, trigger, strlen(trigger));
	if (pick_file(display, "/{*,statistics/*,effects/*}", path, sizeof(path)))
		get(path, buf, sizeof(buf));
	usleep(20000);
}

static void abuse_files(void)
{
	static const char *const values[] = {
		"0", "1", "3", "8", "64", "180", "500", "-1", "\n", "left", "right", "up", "12:34",
		"a text that has to scroll", "24°C", "ff 7f 01", "timer", "heartbeat", "none",
		"blink", "fade", "off", "all fade 1 1", "all off", "pixel 1 1 on", "ff8000",
	};
	const char *value = values[roll(ARRAY_SIZE(values))];
	char path[256], buf[4096];
	long len;

	if (pick_file(display, "{,::*}/{[a-t]*,effects/*,statistics/*}", path, sizeof(path))) {
		/* What was read is a valid thing to write, and the only one for the maps. */
		len = get(path, buf, sizeof(buf));
		if (len > 0 && !roll(4))
			put(path, buf, len);
		else
			put(path, value, strlen(value));
	}
	usleep(500);
}

static void on_bus_error(int signal)
{
	siglongjmp(mapping_gone, signal);
}

static void abuse_framebuffer(void)
{
	volatile int fd = open("/dev/fb0", O_RDWR);
	char *volatile map = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);

	if (map != MAP_FAILED && !sigsetjmp(mapping_gone, 1)) {
		for (int i = roll(20); i; i--) {
			map[roll(200)] = roll(256);
			accepted += pwrite(fd, map, 16, roll(100)) > 0;
			if (!roll(4))
				fsync(fd);
			if (!roll(8))
				ioctl(fd, FBIOBLANK, roll(2));
			usleep(3000);
		}
	}

	if (map != MAP_FAILED)
		munmap(map, 4096);
	if (fd >= 0)
		close(fd);
	usleep(20000);
}

struct job {
	void (*step)(void);
	unsigned int seed;
};

static void *repeat(void *data)
{
	struct job *job = data;

	for (dice = job->seed;;)
		job->step();

	return NULL;
}

static void start(void (*step)(void))
{
	struct job *job = malloc(sizeof(*job));
	pthread_t thread;

	*job = (struct job){ step, rand_r(&dice) };
	if (pthread_create(&thread, NULL, repeat, job))
		errx(1, "no more threads");
}

static void write_digits(const struct panel *panel, unsigned int *want)
{
	char text[64], *at = text;

	for (int i = 0; i < panel->width; i++) {
		int numeral = roll(10), mark = roll(2) && (!panel->clock || i == 1);

		/* Sparse changes take other paths through the diff than dense ones. */
		if (roll(2))
			numeral = i % 10;
		want[i] = panel_numerals[numeral] | mark << 7;
		at += sprintf(at, "%d%s", numeral, !mark ? "" : panel->clock ? ":" : ".");
	}

	write_text(display, "message", text);
}

static void write_pixels(const struct panel *panel, unsigned int *want)
{
	int count = panel->width * panel->height, first = roll(count);
	int len = 1 + roll(roll(20) ? 6 : count);
	int depth = panel->wiring == UNICORN ? 4 : 1;
	unsigned char data[4 * PANEL_MAX_CELLS];
	static int fd = -1;

	if (fd < 0)
		fd = must_open("/dev/fb0", O_WRONLY);

	len = len < count - first ? len : count - first;
	for (int i = 0; i < len; i++) {
		unsigned int value = roll(1 << 24);

		memcpy(data + depth * i, &value, depth);
		want[first + i] = depth == 4 ? value >> 2 & 0x3f3f3f : (value >> 2 & 63) * 0x010101;
	}

	if (pwrite(fd, data, len * depth, first * depth) != len * depth)
		err(1, "/dev/fb0");
}

static void check_updates(const struct panel *panel, int count)
{
	unsigned int want[PANEL_MAX_CELLS] = { 0 }, lit[PANEL_MAX_CELLS];

	start(disturb);
	for (int update = 0; update < count; update++) {
		if (panel->segments)
			write_digits(panel, want);
		else
			write_pixels(panel, want);

		panel_read(panel, lit);
		for (int i = 0; i < panel->width * panel->height; i++)
			if (lit[i] != want[i])
				errx(1, "update %d: cell %d shows %x, not %x", update, i, lit[i],
				     want[i]);
	}

	printf("%d updates\n", count);
}

static void await_a_write(const char *line)
{
	long before = accepted;

	for (int i = 0; accepted == before; i++) {
		if (i == 6000)
			errx(1, "no write was accepted for a minute");
		usleep(10000);
	}

	puts(line);
	fflush(stdout);
}

int main(int argc, char **argv)
{
	sigset_t stop;

	display = getenv("D");
	if (!display || (argc != 3 && argc != 5))
		errx(2, "see soak.c for the commands");

	dice = atoi(argv[argc - 1]);
	signal(SIGBUS, on_bus_error);
	sigemptyset(&stop);
	sigaddset(&stop, SIGTERM);
	if (argc == 3)
		sigprocmask(SIG_BLOCK, &stop, NULL);

	start(press_keys);
	start(read_events);
	if (argc == 5) {
		check_updates(panel_find(argv[2]), atoi(argv[3]));
		return 0;
	}

	start(abuse_files);
	start(abuse_files);
	start(abuse_framebuffer);
	await_a_write("begun");
	sigwait(&stop, &argc);
	await_a_write("ended");

	return 0;
}
